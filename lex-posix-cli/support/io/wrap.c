/* The end of the input. */

/* Asks yywrap for more input. Gives 1 if there is none. */
YYLX_NOINLINE static int yylx_input_is_over(YYLX_ONLY_PARAM) {
    YYLX_GUTS
    /* Nothing else would see a failure of the last write. Other streams are the user's to close. */
    if (YYLX_G(yylx_wrote) && yyout == stdout && fflush(yyout) != 0) {
        YY_FATAL_ERROR("scanner: writing the output failed");
    }
    YYLX_G(yylx_wrote) = YYLX_G(yylx_switched) = 0;
    /* The next read tries yyin again, which the program may change in between. */
    YYLX_G(yylx_buffer)->yylx_at_end = 0;
    if (YYLX_G(yylx_buffer)->yy_fill_buffer) YY_AT_BOL() = 1;
#if YY_WITH_MEMO
    YYLX_G(yylx_doomed_count) = 0;
#endif
#if YY_WITH_REENTRANT
    if (yywrap(yyscanner)) return 1;
#else
    if (yywrap()) return 1;
#endif
    if (YYLX_G(yylx_buffer) && !YYLX_G(yylx_switched)) YYLX_G(yylx_buffer)->yy_fill_buffer = YY_AT_BOL() = 1;
    return 0;
}
