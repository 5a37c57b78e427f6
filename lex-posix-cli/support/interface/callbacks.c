/* The hooks for input. As in flex they come after the rules, which may still define them. */

#if YY_WITH_CLASS
int yyFlexLexer::YYLX_INPUT_MEMBER() {
    int yylx_most = YYLX_ROOM_MEMBER;
#else
static int yylx_call_input(int yylx_most YYLX_LAST_PARAM) {
    YYLX_GUTS
#endif
    char *yylx_into YYLX_UNUSED = YYLX_G(yylx_limit);
    int yylx_count = 0;
    (void)yylx_most;
    {
        YY_INPUT(yylx_into, yylx_count, yylx_most);
    }
    return yylx_count;
}

#if YY_WITH_CLASS
int yyFlexLexer::YYLX_WRAP_MEMBER() {
    return yywrap();
}
#endif
