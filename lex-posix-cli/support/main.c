#if YY_WITH_MAIN && YY_WITH_CLASS
int main() {
    YYLX_SUBCLASS yylx_lexer;
    yylx_lexer.yylex();
    return 0;
}
#elif YY_WITH_MAIN
int main(void) {
#if YY_WITH_REENTRANT
    yyscan_t yyscanner;
    if (yylex_init(&yyscanner) != 0) return YY_EXIT_FAILURE;
#endif
    yylex(YYLX_ONLY_ARG);
    return yylex_destroy(YYLX_ONLY_ARG);
}
#endif
