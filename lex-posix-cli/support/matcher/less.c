/* yyless. */

#if YY_WITH_UNICODE
static int yylx_is_inside_character(const char *yylx_text, size_t yylx_at, size_t yylx_length) {
    size_t yylx_back = 0;
    unsigned yylx_class;
    if (yylx_at == yylx_length) return 0;
    while (yylx_back < 3 && yylx_back < yylx_at && (yylx_text[yylx_at - yylx_back] & 0xC0) == 0x80) ++yylx_back;
    return yylx_back && yylx_decode(yylx_text + (yylx_at - yylx_back), yylx_text + yylx_length, &yylx_class) > yylx_back;
}
#endif

YYLX_UNUSED static int yylx_less(int yylx_keep YYLX_LAST_PARAM) {
    YYLX_GUTS
    char *yylx_end = YYLX_G(yylx_text_end) ? YYLX_G(yylx_text_end) : YYLX_V(yy_c_buf_p);
    size_t yylx_count = (size_t)yylx_keep, yylx_length = (size_t)(yylx_end - YYLX_G(yylx_token));
    /* The part of yytext that is not in the buffer. */
    size_t yylx_outside = 0;
    if (!YYLX_G(yylx_buffer)) YYLX_FAIL(YYLX_LESS_TOO_MUCH);
#if YY_WITH_ARRAY
    yylx_length += yylx_outside = YYLX_KEPT;
#else
    yytext = YYLX_G(yylx_token);
#endif
#if YY_WITH_FEED
    YYLX_G(yylx_search_origin) = 0;
#elif YY_WITH_FLEX && !YY_WITH_ARRAY
    /* flex lets yytext grow again, over the input that follows it. */
    if (yylx_keep > 0 && yylx_count > yylx_length && !YYLX_G(yylx_text_end)) {
        YYLX_CLOSE_GATE();
        YYLX_DROP_PEEKED();
        *YYLX_V(yy_c_buf_p) = YYLX_V(yy_hold_char);
        while (yylx_count > (size_t)(YYLX_G(yylx_limit) - yytext) && yylx_fill_for_action(YYLX_ONLY_ARG)) YYLX_DROP_PEEKED();
        YYLX_V(yy_hold_char) = *(yylx_end = YYLX_V(yy_c_buf_p));
        yylx_length = (size_t)(YYLX_G(yylx_limit) - yytext);
#if YY_WITH_MEMO
        YYLX_G(yylx_doomed_count) = 0;
#endif
    }
#endif
    if (yylx_keep < 0 || yylx_count > yylx_length) {
        YYLX_FAIL(YYLX_LESS_TOO_MUCH);
    }
#if YY_WITH_UNICODE
    if (yylx_is_inside_character(yytext, yylx_count, yylx_length)) {
        YYLX_FAIL(YYLX_LESS_IN_CHARACTER);
    }
#endif
    YYLX_BOL_AFTER(yylx_count);
    if (yylx_count < yylx_outside || yylx_end < YYLX_V(yy_c_buf_p)) {
        /* The rest of yytext is not what lies before the cursor, so it goes back byte by byte. */
        while (yylx_length > yylx_count) yylx_put_back(yytext[--yylx_length] YYLX_LAST_ARG);
        if (yylx_count < yylx_outside) YYLX_V(yy_more_len) = (int)(yylx_outside = yylx_count);
        YYLX_G(yylx_text_end) = YYLX_G(yylx_token) + (yylx_count - yylx_outside);
#if !YY_WITH_ARRAY
        YYLX_NOTE_CHANGE(yytext + yylx_count, 0);
#endif
    } else if ((yylx_end = YYLX_G(yylx_token) + (yylx_count - yylx_outside)) > YYLX_V(yy_c_buf_p) && YYLX_G(yylx_text_end)) {
        /* unput has written over all that would go back, and a NUL here would cut into its bytes. */
        YYLX_G(yylx_text_end) = yylx_end;
#if !YY_WITH_ARRAY
        return yyleng = yylx_keep;
#endif
    } else {
        *YYLX_V(yy_c_buf_p) = YYLX_V(yy_hold_char);
        YYLX_ADD_LINES(yylx_count_lines(YYLX_V(yy_c_buf_p), yylx_end) - yylx_count_lines(yylx_end, YYLX_V(yy_c_buf_p)));
        YYLX_V(yy_c_buf_p) = yylx_end;
        YYLX_V(yy_hold_char) = *yylx_end;
        YYLX_G(yylx_text_end) = NULL;
    }
#if YY_WITH_ARRAY
    YYLX_NOTE_CHANGE(yytext + yylx_count, 1);
#endif
    yytext[yylx_count] = 0;
    return yyleng = yylx_keep;
}
