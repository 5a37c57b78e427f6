/* YY_LESS_LINENO may be the user's own. It is a statement, and counts the lines in place of yyless. */
#undef yyless
#define yyless(yylx_keep) \
    do { \
        int yylx_kept = YYLX_INT(yylx_keep), yylx_line; \
        YY_LESS_LINENO(yylx_kept); \
        yylx_line = yylineno; \
        yylx_less(yylx_kept YYLX_LAST_GUTS); \
        yylineno = yylx_line; \
    } while (0)
