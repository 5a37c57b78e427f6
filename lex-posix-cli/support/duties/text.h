/* A duty of the fast path: to make yytext of the token that it takes. */

#if YY_WITH_FAST_MORE
/* Where yytext will begin, at the earliest. */
#define YYLX_TEXT_START(yylx_start) (YYLX_V(yy_more_flag) ? (unsigned char *)YYLX_G(yylx_token) : (yylx_start))
#else
#define YYLX_TEXT_START(yylx_start) (yylx_start)
#endif

YYLX_INLINE void yylx_take_fast(char *yylx_start, char *yylx_stop YYLX_LAST_PARAM) {
    YYLX_GUTS
    size_t yylx_kept = 0;
#if YY_WITH_FAST_MORE
    YYLX_V(yy_more_len) = 0;
    if (YYLX_V(yy_more_flag)) {
        YYLX_V(yy_more_flag) = 0;
        /* A token that was passed over has used up the kept text. */
        if (yylx_start == YYLX_V(yy_c_buf_p)) yylx_find_kept(yylx_start YYLX_LAST_ARG);
    }
    yylx_kept = YYLX_KEPT;
#endif
#if YY_WITH_ANCHORS
    if (!yylx_kept) YYLX_G(yylx_began_line) = YY_AT_BOL();
#if YY_WITH_CONTEXT || YY_WITH_LOOKAHEAD
    if (yylx_stop != yylx_start)
#endif
    YYLX_TRACK_BOL((unsigned char)yylx_stop[-1] == YYLX_NEWLINE);
#endif
    YYLX_G(yylx_token) = yylx_start - yylx_kept;
#if YY_WITH_ARRAY
    YYLX_V(yy_c_buf_p) = yylx_start;
    yylx_set_text(0, (size_t)(yylx_stop - yylx_start) YYLX_LAST_ARG);
#else
    yytext = yylx_start - yylx_kept;
    yyleng = (int)(yylx_stop - yytext);
    YYLX_V(yy_c_buf_p) = yylx_stop;
    YYLX_V(yy_hold_char) = *yylx_stop;
    *yylx_stop = 0;
#endif
}
