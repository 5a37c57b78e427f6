/* The class's output. */

YYLX_NOINLINE static void yylx_check_output(YYLX_ONLY_PARAM) {
    if (!yylx_write_has_failed(YYLX_MEMBER(yyout))) return;
#if YY_WITH_IMITATION
    /* flex ignores every failure, so a program may run with its standard output closed. */
    if (errno == EBADF) return;
#endif
    YYLX_REPORT(YYLX_WRITE_FAILED);
}

YYLX_INLINE void yylx_write(const char *yylx_text, size_t yylx_length YYLX_LAST_PARAM) {
    YYLX_GUTS
    YYLX_G(yylx_wrote) = 1;
    if (YYLX_RARELY(!YYLX_MEMBER(yyout).write(yylx_text, static_cast<std::streamsize>(yylx_length)))) {
        yylx_check_output(YYLX_ONLY_ARG);
    }
}

/* Streams other than standard output are the user's to close. */
static void yylx_flush_output(YYLX_ONLY_PARAM) {
    yylx_flush_if_standard(YYLX_MEMBER(yyout));
    yylx_check_output(YYLX_ONLY_ARG);
}
