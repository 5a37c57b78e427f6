/* The engine: code for every state, tables for every state, or tables for those that have no code. */
#if YY_WITH_DIRECT
#if defined __GNUC__ && !defined __clang__
#define YYLX_FORGET_MARK() __asm__("" : "+r"(yy_act), "+r"(yylx_mark))
#else
#define YYLX_FORGET_MARK() ((void)0)
#endif
#include "@steps"
#endif
#if YY_WITH_MIXED
yylx_by_tables: YYLX_UNUSED;
#endif
#if YY_WITH_MIXED || !YY_WITH_DIRECT
    yylx_p = yylx_start;
    yylx_state = yylx_start_state(YYLX_ONLY_ARG);
yylx_in_tables: YYLX_UNUSED;
#include "fast/table_loop.c"
#endif
