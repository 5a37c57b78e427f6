#ifndef YY_LESS_LINENO
#if YY_WITH_LINES
#define YY_LESS_LINENO(yylx_keep) \
    do { \
        int yylx_at = (yylx_keep); \
        while (yylx_at < yyleng) yylineno -= (yytext[yylx_at++] & 255) == YYLX_NEWLINE; \
    } while (0)
#else
#define YY_LESS_LINENO(yylx_keep)
#endif
#endif
