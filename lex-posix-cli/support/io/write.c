/* The scanner's output. */

YYLX_UNUSED YYLX_NOINLINE static void yylx_write(const char *yylx_text, size_t yylx_length YYLX_LAST_PARAM) {
    YYLX_GUTS
    if (!yyout) yyout = stdout;
    if (yylx_length == 1 ? putc(*yylx_text, yyout) == EOF
                         : fwrite(yylx_text, 1, yylx_length, yyout) != yylx_length) {
#if YY_WITH_IMITATION
        /* flex lets it fail, so a program may run with its standard output closed. */
    }
#else
        YYLX_REPORT(YYLX_WRITE_FAILED);
    }
    YYLX_G(yylx_wrote) = 1;
#endif
}
