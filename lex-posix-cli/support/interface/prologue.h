/* Our own names start with yylx_ or YYLX_, locals and labels too. Every other name that flex does
   not use is the spec's, and may be a macro, as start conditions are. */

#include <errno.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>

#if defined __GNUC__
#define YYLX_UNUSED __attribute__((__unused__))
#define YYLX_NORETURN __attribute__((__noreturn__))
#define YYLX_NOINLINE __attribute__((__noinline__))
#define YYLX_INLINE static __inline__ __attribute__((__always_inline__, __unused__))
#define YYLX_RARELY(yylx_test) __builtin_expect(!!(yylx_test), 0)
#else
#define YYLX_UNUSED
#define YYLX_NORETURN
#define YYLX_NOINLINE
#define YYLX_INLINE static
#define YYLX_RARELY(yylx_test) (yylx_test)
#endif
#define yynoreturn YYLX_NORETURN
#define yyconst const

/* One source serves both kinds of scanner: the state is either a struct or a set of statics. */
#if YY_WITH_REENTRANT
#define YYLX_G(yylx_field) (yyg->yylx_field)
#define YYLX_FIELD
#define YYLX_GUTS struct yyguts_t *yyg YYLX_UNUSED = (struct yyguts_t *)yyscanner;
#define YYLX_ONLY_ARG yyscanner
#define YYLX_LAST_ARG , yyscanner
/* As in flex, the words of actions use yyg: a function may have only that, or declare it for them. */
#define YYLX_ONLY_GUTS (yyscan_t)yyg
#define YYLX_LAST_GUTS , (yyscan_t)yyg
#else
#define YYLX_G(yylx_field) (yylx_field)
#define YYLX_FIELD static YYLX_UNUSED
#define YYLX_GUTS
#define YYLX_ONLY_ARG
#define YYLX_LAST_ARG
#define YYLX_ONLY_GUTS
#define YYLX_LAST_GUTS
#endif
