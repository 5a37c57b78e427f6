/* The hooks for input. As in flex they come after the rules, which may still define them. */

/* Here the scanner reports a failure itself, and a class may peek. */
#undef YYLX_DEFAULT_INPUT
#if YY_WITH_CLASS && !YY_WITH_PEEKING
#define YYLX_DEFAULT_INPUT(yylx_into, yylx_result, yylx_most) yylx_result = LexerInput(yylx_into, yylx_most)
#else
#define YYLX_DEFAULT_INPUT(yylx_into, yylx_result, yylx_most) yylx_result = yylx_read(yylx_into, (size_t)yylx_most YYLX_LAST_GUTS)
#endif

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
#else
static int yylx_call_wrap(YYLX_ONLY_PARAM) {
    YYLX_GUTS
    return yywrap(YYLX_ONLY_ARG);
}
#endif
