/* The choices for REJECT. An action may change the text, so they are found in yylx_saved, a copy of
   the match, and only once it rejects. yylx_trail[n] is then the state after n bytes. */

/* Notes that yylx_rule has matched the yylx_length bytes in yylx_saved, which start at yylx_start. */
YYLX_INLINE void yylx_start_choices(int yylx_rule, char *yylx_start, size_t yylx_length YYLX_LAST_PARAM) {
    YYLX_GUTS
    YYLX_G(yylx_first_rule) = yylx_rule;
    YYLX_G(yylx_choice_length) = yylx_length;
    YYLX_G(yylx_match_start) = yylx_start;
    YYLX_G(yylx_match_condition) = YY_START;
#if !YY_WITH_LEX_COMPAT
    YYLX_G(yylx_change_count) = 0;
#endif
#if YY_WITH_LINES
    YYLX_G(yylx_match_line) = yylineno;
#endif
#if YY_WITH_ANCHORS
    YYLX_G(yylx_match_bol) = YY_AT_BOL();
#endif
}

static void yylx_save_match(const char *yylx_text, size_t yylx_length YYLX_LAST_PARAM) {
    YYLX_GUTS
    YYLX_G(yylx_saved) = (char *)yylx_reserve(YYLX_G(yylx_saved), &YYLX_G(yylx_saved_room),
                                              yylx_length + YYLX_SHORT_MATCH, 1, YYLX_NO_MEMORY YYLX_LAST_ARG);
    memcpy(YYLX_G(yylx_saved), yylx_text, yylx_length);
}

static void yylx_make_trail(YYLX_ONLY_PARAM) {
    YYLX_GUTS
    const char *yylx_text = YYLX_G(yylx_saved);
    size_t yylx_at = 0, yylx_length = YYLX_G(yylx_choice_length), yylx_width, yylx_choice;
    unsigned yylx_state, yylx_class;
    if ((unsigned)YYLX_G(yylx_match_condition) >= YYLX_NUM_CONDITIONS) YYLX_FAIL(YYLX_BAD_CONDITION);
    yylx_state = yylx_starts[YYLX_G(yylx_match_condition) * 2 + (YYLX_G(yylx_match_bol) != 0)];
    if (yylx_length >= YYLX_G(yylx_trail_room)) {
        YYLX_G(yylx_trail) = (unsigned *)yylx_reserve(YYLX_G(yylx_trail), &YYLX_G(yylx_trail_room), yylx_length,
                                                      sizeof(unsigned), YYLX_NO_MEMORY YYLX_LAST_ARG);
    }
    while (yylx_at < yylx_length) {
        yylx_width = yylx_decode(yylx_text + yylx_at, yylx_text + yylx_length, &yylx_class);
        for (; yylx_width > 1; --yylx_width) YYLX_G(yylx_trail)[++yylx_at] = 0;
        YYLX_G(yylx_trail)[++yylx_at] = yylx_state = yylx_step(yylx_state, yylx_class);
    }
    yylx_choice = yylx_first_choice[yylx_state];
    while (yylx_choices[yylx_choice] && (int)yylx_choices[yylx_choice++] != YYLX_G(yylx_first_rule)) continue;
    YYLX_G(yylx_choice) = yylx_choice;
    YYLX_G(yylx_saved_length) = yylx_length;
    YYLX_G(yylx_first_rule) = 0;
}

/* The match in hand is a later choice, so yytext may no longer be the text that it matched. */
#define YYLX_HAS_REJECTED() (YYLX_G(yylx_choice_length) && !YYLX_G(yylx_first_rule))

/* Gives the next rule to try, which matches yylx_choice_length bytes. */
static int yylx_next_choice(YYLX_ONLY_PARAM) {
    YYLX_GUTS
    if (!YYLX_G(yylx_choice_length)) YYLX_FAIL(YYLX_NO_OTHER_MATCH);
    if (YYLX_G(yylx_first_rule)) yylx_make_trail(YYLX_ONLY_ARG);
    while (!yylx_choices[YYLX_G(yylx_choice)]) {
        if (YYLX_G(yylx_choice_length) == 1) YYLX_FAIL(YYLX_NO_OTHER_MATCH);
        YYLX_G(yylx_choice) = yylx_first_choice[YYLX_G(yylx_trail)[--YYLX_G(yylx_choice_length)]];
    }
    return (int)yylx_choices[YYLX_G(yylx_choice)++];
}
