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
yylx_by_tables:
    yylx_c = *(yylx_p = yylx_start);
#endif
#if YY_WITH_MIXED || !YY_WITH_DIRECT
#include "fast/table_loop.c"
#endif
