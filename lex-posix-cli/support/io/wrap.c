/* The end of the input. */

#if YY_WITH_CLASS
#define YYLX_CALL_WRAP() YYLX_MEMBER(YYLX_WRAP_MEMBER)()
#else
static int yylx_call_wrap(YYLX_ONLY_PARAM);
#define YYLX_CALL_WRAP() yylx_call_wrap(YYLX_ONLY_ARG)
#endif

/* Asks yywrap for more input. Gives 1 if there is none. */
YYLX_NOINLINE static int yylx_input_is_over(YYLX_ONLY_PARAM) {
    YYLX_GUTS
    YY_BUFFER_STATE yylx_b = YYLX_G(yylx_buffer);
#if YY_WITH_CLASS
    yyin.clear();
#endif
    /* Nothing else would see a failure of the last write. */
    if (YYLX_G(yylx_wrote)) {
        YYLX_G(yylx_wrote) = 0;
        yylx_flush_output(YYLX_ONLY_ARG);
    }
    if (YYLX_G(yylx_cut_off)) YYLX_G(yylx_cut_off) = YYLX_CUT_OFF_AND_OVER;
#if YY_WITH_FEED
    if (YYLX_IS_FED()) YYLX_G(yylx_feed_status) = YYLX_FEED_OVER;
#endif
    YYLX_V(yy_did_buffer_switch_on_eof) = 0;
#if YY_WITH_IMITATION || YY_WITH_LEX_COMPAT
    /* flex starts the next file's line at once. So must we, if the spec's own input may bring it. */
    yylx_b->yy_buffer_status = YY_BUFFER_NEW;
    if (yylx_b->yy_fill_buffer) yylx_b->yy_at_bol = 1;
#else
    yylx_b->yy_buffer_status = YYLX_BUFFER_ENDED;
#endif
#if YY_WITH_MEMO
    YYLX_G(yylx_doomed_count) = 0;
#endif
    if (YYLX_CALL_WRAP()) return 1;
    YYLX_G(yylx_cut_off) = YYLX_NOT_CUT_OFF;
    yylx_b = YY_CURRENT_BUFFER;
    if (yylx_b && !YYLX_V(yy_did_buffer_switch_on_eof)) yylx_b->yy_fill_buffer = yylx_b->yy_at_bol = 1;
    return 0;
}
