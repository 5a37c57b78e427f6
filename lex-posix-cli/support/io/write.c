/* The scanner's output. */

static void yylx_report_write(YYLX_ONLY_PARAM) {
#if YY_WITH_IMITATION
#ifdef EBADF
    /* flex ignores every failure, so a program may run with its standard output closed. */
    if (errno == EBADF) return;
#endif
#endif
    YYLX_REPORT(YYLX_WRITE_FAILED);
}

YYLX_UNUSED YYLX_NOINLINE static void yylx_write(const char *yylx_text, size_t yylx_length YYLX_LAST_PARAM) {
    YYLX_GUTS
    if (!yyout) yyout = stdout;
    if (yylx_length == 1 ? putc(*yylx_text, yyout) == EOF
                         : fwrite(yylx_text, 1, yylx_length, yyout) != yylx_length) {
        yylx_report_write(YYLX_ONLY_ARG);
    }
    YYLX_G(yylx_wrote) = 1;
}

/* Streams other than standard output are the user's to close. */
static void yylx_flush_output(YYLX_ONLY_PARAM) {
    YYLX_GUTS
    if (yyout == stdout && fflush(yyout) != 0) yylx_report_write(YYLX_ONLY_ARG);
}
