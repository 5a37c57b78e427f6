/* The scanner's output. */

YYLX_UNUSED YYLX_NOINLINE static void yylx_write(const char *yylx_text, size_t yylx_length YYLX_LAST_PARAM) {
    YYLX_GUTS
    if (!yyout) yyout = stdout;
    YYLX_G(yylx_wrote) = 1;
    if (yylx_length == 1 ? putc(*yylx_text, yyout) == EOF
                       : fwrite(yylx_text, 1, yylx_length, yyout) != yylx_length) {
        YYLX_REPORT(YYLX_WRITE_FAILED);
    }
}
