/* Fatal errors. */

#ifndef YY_EXIT_FAILURE
#define YY_EXIT_FAILURE 2
#endif

YYLX_NOINLINE static void yy_fatal_error(const char *yylx_message YYLX_LAST_PUBLIC_PARAM) {
#if YY_WITH_REENTRANT
    YYLX_GUTS
#endif
    fprintf(stderr, "%s\n", yylx_message);
    exit(YY_EXIT_FAILURE);
}

#if YY_WITH_CLASS
void yyFlexLexer::LexerError(const char *yylx_message) {
    std::cerr << yylx_message << std::endl;
    exit(YY_EXIT_FAILURE);
}
#endif

/* The spec's YY_FATAL_ERROR may need a string literal, and may return. */
#define YYLX_SAY(yylx_text) { YY_FATAL_ERROR(yylx_text); yylx_said = yylx_text; } break

#if YY_WITH_CLASS
int yyFlexLexer::YYLX_REPORT_MEMBER(int yylx_why) {
#else
YYLX_NOINLINE static int yylx_report(int yylx_why YYLX_LAST_PARAM) {
    YYLX_GUTS
#endif
    const char *yylx_said;
    switch (yylx_why) {
#if YY_WITH_IMITATION
    case YYLX_READ_FAILED: YYLX_SAY("input in flex scanner failed");
    case YYLX_UNDERFLOW: YYLX_SAY("start-condition stack underflow");
    case YYLX_NO_BUFFER: YYLX_SAY("out of dynamic memory in yy_create_buffer()");
    case YYLX_NO_GROWTH: YYLX_SAY("fatal error - scanner input buffer overflow");
    case YYLX_NO_HEADER: YYLX_SAY("out of dynamic memory in yy_scan_buffer()");
    case YYLX_NO_COPY: YYLX_SAY("out of dynamic memory in yy_scan_bytes()");
    case YYLX_NO_BUFFER_STACK: YYLX_SAY("out of dynamic memory in yyensure_buffer_stack()");
    case YYLX_NO_START_STACK: YYLX_SAY("out of memory expanding start-condition stack");
    case YYLX_ARRAY_FULL: YYLX_SAY("token too large, exceeds YYLMAX");
    case YYLX_NEGATIVE_LENGTH: YYLX_SAY("bad buffer in yy_scan_bytes()");
    default: YYLX_SAY("out of dynamic memory in yylex()");
#else
    case YYLX_READ_FAILED: YYLX_SAY("scanner: reading the input failed");
    case YYLX_UNDERFLOW: YYLX_SAY("scanner: start-condition stack underflow");
#if YY_WITH_LEX_COMPAT
    case YYLX_ARRAY_FULL: YYLX_SAY("scanner: a token is too long for %array; raise YYLMAX");
#elif YY_WITH_ARRAY
    case YYLX_ARRAY_FULL: YYLX_SAY("scanner: a token is too long for %array; raise YYLMAX or use %pointer");
#endif
    case YYLX_NEGATIVE_LENGTH: YYLX_SAY("scanner: yy_scan_bytes has a negative length");
    default: YYLX_SAY("scanner: out of memory");
#endif
    case YYLX_WRITE_FAILED: YYLX_SAY("scanner: writing the output failed");
    case YYLX_TOKEN_TOO_LONG: YYLX_SAY("scanner: a token is too long for yyleng, which is an int");
    case YYLX_LESS_TOO_MUCH: YYLX_SAY("scanner: yyless was asked to keep more than yytext has");
#if YY_WITH_UNICODE
    case YYLX_LESS_IN_CHARACTER: YYLX_SAY("scanner: yyless would cut yytext inside a character");
#endif
    case YYLX_BAD_CONDITION: YYLX_SAY("scanner: BEGIN was given no start condition");
#if YY_WITH_FEED
    case YYLX_FED_TOO_LATE: YYLX_SAY("scanner: yyfeed was called after yyfinish, before yylex had reached the end");
#endif
#if YY_WITH_REJECT
    case YYLX_NO_OTHER_MATCH: YYLX_SAY("scanner: REJECT has no other match to try");
#endif
    }
    if (yylx_why >= YYLX_FIRST_FINAL_FAILURE) yy_fatal_error(yylx_said YYLX_LAST_PUBLIC);
    return 0;
}
