struct yyguts_t {
    YY_EXTRA_TYPE yyextra_r;
    FILE *yyin_r, *yyout_r;
    int yyleng_r;
    int yy_flex_debug_r;
    int yylineno_r;
#include "state/variables.h"
    struct {
#include "state/fields.h"
    } yylx_own;
#if YY_WITH_BRIDGE
    YYSTYPE *yylval_r;
#endif
#if YY_WITH_LOCATIONS
    YYLTYPE *yylloc_r;
#endif
#if YY_WITH_ARRAY
    char yytext_r[YYLMAX];
#else
    char *yytext_r;
#endif
};

#if YY_WITH_BRIDGE
#define yylval yyg->yylval_r
#endif
#if YY_WITH_LOCATIONS
#define yylloc yyg->yylloc_r
#endif
