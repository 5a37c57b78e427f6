/* r(?!x). The automaton matches such a rule one symbol late, and takes the end of the input for a
   symbol too. */

/* How much of the yylx_length bytes that were read is the match, and not the symbol after it. */
YYLX_INLINE size_t yylx_less_lookahead(int yylx_rule, const char *yylx_text, size_t yylx_length) {
    return yylx_looks_ahead[yylx_rule] ? yylx_length - yylx_last_width(yylx_text, yylx_length) : yylx_length;
}

#if YY_WITH_REJECT
/* Whether the lookahead of REJECT's next choice fails. The saved match has the next symbol, unless the
   choice is as long as that. */
static int yylx_is_forbidden(int yylx_rule YYLX_LAST_PARAM) {
    YYLX_GUTS
    int yylx_is_saved = YYLX_G(yylx_choice_length) < YYLX_G(yylx_saved_length);
    const char *yylx_text = (yylx_is_saved ? YYLX_G(yylx_saved) : YYLX_G(yylx_match_start)) + YYLX_G(yylx_choice_length);
    const char *yylx_end = yylx_is_saved ? YYLX_G(yylx_saved) + YYLX_G(yylx_saved_length) : YYLX_G(yylx_limit);
    unsigned yylx_class;
    yylx_decode(yylx_text, yylx_end, &yylx_class);
    return yylx_text < yylx_end && yylx_forbidden[yylx_forbidden_row[yylx_rule] + yylx_class];
}
#endif
