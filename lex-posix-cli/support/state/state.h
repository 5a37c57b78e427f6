#if YY_WITH_ARRAY
/* Not yet a macro, so that the definitions may either use it or define it. */
#ifndef YYLMAX
enum { YYLMAX = 8192 };
#endif
#endif

#if YY_WITH_REENTRANT
#define yyin yyg->yyin_r
#define yyout yyg->yyout_r
#define yytext yyg->yytext_r
#define yyleng yyg->yyleng_r
#define yyextra yyg->yyextra_r
#define yy_flex_debug yyg->yy_flex_debug_r
#define yylineno (YYLX_G(yylx_buffer)->yy_bs_lineno)
#define yycolumn (YYLX_G(yylx_buffer)->yy_bs_column)
#elif YY_WITH_CLASS
#include "class/access.h"
#include "class/overrides.h"
#if YY_WITH_PEEKING
#include "class/window.h"
#endif
#else
#include "state/variables.h"
static struct {
#include "state/fields.h"
} yylx_own;
#if !YY_WITH_ARRAY
char *yytext;
#endif
int yyleng;
FILE *yyin, *yyout;
int yylineno = 1;
extern int yy_flex_debug;
int yy_flex_debug = YYLX_DEBUG_AT_FIRST;
#endif
