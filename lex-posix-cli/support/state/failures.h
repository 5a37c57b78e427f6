/* What can go wrong while scanning. failures.c has the words. */
enum {
    /* The scanner goes on after these, if the spec's YY_FATAL_ERROR returns. */
    YYLX_READ_FAILED, YYLX_WRITE_FAILED, YYLX_UNDERFLOW,
    YYLX_FIRST_FINAL_FAILURE,
    /* flex says what the memory was for. */
    YYLX_NO_BUFFER, YYLX_NO_GROWTH, YYLX_NO_HEADER, YYLX_NO_COPY, YYLX_NO_BUFFER_STACK,
    YYLX_NO_START_STACK, YYLX_NO_MEMORY,
    YYLX_ARRAY_FULL, YYLX_TOKEN_TOO_LONG, YYLX_LESS_TOO_MUCH, YYLX_LESS_IN_CHARACTER,
    YYLX_BAD_CONDITION, YYLX_NO_OTHER_MATCH, YYLX_NEGATIVE_LENGTH, YYLX_FED_TOO_LATE
};

#if YY_WITH_CLASS
#define YYLX_REPORT(yylx_why) YYLX_MEMBER(YYLX_REPORT_MEMBER)(yylx_why)
#else
static int yylx_report(int yylx_why YYLX_LAST_PARAM);
#define YYLX_REPORT(yylx_why) yylx_report(yylx_why YYLX_LAST_ARG)
#endif

YYLX_NORETURN YYLX_NOINLINE static void yylx_fail(int yylx_why YYLX_LAST_PARAM) {
    for (;;) YYLX_REPORT(yylx_why);
}
#define YYLX_FAIL(yylx_why) yylx_fail(yylx_why YYLX_LAST_ARG)
