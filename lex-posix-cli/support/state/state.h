#if YY_WITH_ARRAY
/* Not yet a macro, so that the definitions may either use it or define it. */
#ifndef YYLMAX
enum { YYLMAX = 8192 };
#endif
#endif

#if YY_WITH_FEED
/* Not yet a macro, so that the definitions may either use it or define it. */
#ifndef YY_NEED_INPUT
enum { YY_NEED_INPUT = -32767 };
#define YYLX_NEED_INPUT_WAS_OURS
#endif
#endif

#if YY_WITH_REJECT
/* yylx_saved has room for so many bytes at least, which one fixed move can copy. */
#define YYLX_SHORT_MATCH 32
#endif

/* How far the search for a match has come. Its offsets count from the cursor, so the text may move. */
struct yylx_search {
    unsigned yylx_state, yylx_matched;
    size_t yylx_at, yylx_length;
    /* How many doomed states walk beside it. */
    size_t yylx_walking;
};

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
#include "class/failures.h"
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
