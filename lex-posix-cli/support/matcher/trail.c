/* The states that a match went through, for REJECT: yylx_trail[n] is the state after n bytes. */

YYLX_INLINE void yylx_extend_trail(size_t yylx_length, size_t yylx_width, unsigned yylx_state YYLX_LAST_PARAM) {
    YYLX_GUTS
    if (yylx_length >= YYLX_G(yylx_trail_room)) {
        YYLX_G(yylx_trail) = (unsigned *)yylx_reserve(YYLX_G(yylx_trail), &YYLX_G(yylx_trail_room), yylx_length,
                                                sizeof(unsigned), YYLX_NO_MEMORY YYLX_LAST_ARG);
    }
    YYLX_G(yylx_trail)[yylx_length] = yylx_state;
    while (--yylx_width) YYLX_G(yylx_trail)[yylx_length - yylx_width] = 0;
}

/* Notes that the first choice is the winner after yylx_length bytes. */
static void yylx_start_choices(size_t yylx_length YYLX_LAST_PARAM) {
    YYLX_GUTS
    YYLX_G(yylx_trail_length) = yylx_length;
    YYLX_G(yylx_choice) = yylx_first_choice[YYLX_G(yylx_trail)[yylx_length]];
    YYLX_G(yylx_match_start) = YYLX_V(yy_c_buf_p);
#if YY_WITH_FAST_PATH
    YYLX_G(yylx_unwalked_state) = 0;
#endif
}

YYLX_INLINE void yylx_note_place(YYLX_ONLY_PARAM) {
    YYLX_GUTS
    YYLX_G(yylx_match_line) = yylineno;
    YYLX_G(yylx_match_bol) = YY_AT_BOL();
}

#if YY_WITH_FAST_PATH
/* The fast path makes no trail. It keeps a copy of the match, since the action may change the text. */
YYLX_INLINE void yylx_put_off_trail(char *yylx_text, size_t yylx_length YYLX_LAST_PARAM) {
    YYLX_GUTS
    if ((size_t)(YYLX_G(yylx_limit) - yylx_text) >= sizeof YYLX_G(yylx_unwalked)) {
        memcpy(YYLX_G(yylx_unwalked), yylx_text, sizeof YYLX_G(yylx_unwalked));
    } else {
        memcpy(YYLX_G(yylx_unwalked), yylx_text, yylx_length);
    }
    YYLX_G(yylx_unwalked_state) = yylx_start_state(YYLX_ONLY_ARG);
    YYLX_G(yylx_trail_length) = yylx_length;
    YYLX_G(yylx_match_start) = yylx_text;
    yylx_note_place(YYLX_ONLY_ARG);
}

static void yylx_make_trail(YYLX_ONLY_PARAM) {
    YYLX_GUTS
    const char *yylx_text = YYLX_G(yylx_unwalked);
    size_t yylx_at = 0, yylx_length = YYLX_G(yylx_trail_length), yylx_width;
    unsigned yylx_state = YYLX_G(yylx_unwalked_state), yylx_class;
    while (yylx_at < yylx_length) {
        if (!(yylx_width = yylx_decode(yylx_text + yylx_at, yylx_text + yylx_length, &yylx_class))) yylx_width = 1;
        yylx_state = yylx_step(yylx_state, yylx_class);
        yylx_extend_trail(yylx_at += yylx_width, yylx_width, yylx_state YYLX_LAST_ARG);
    }
    YYLX_G(yylx_choice) = yylx_first_choice[yylx_state];
    YYLX_G(yylx_unwalked_state) = 0;
}
#endif

/* Gives the next rule to try, which matches yylx_trail_length bytes. */
static int yylx_next_choice(YYLX_ONLY_PARAM) {
    YYLX_GUTS
#if YY_WITH_FAST_PATH
    if (YYLX_G(yylx_unwalked_state)) yylx_make_trail(YYLX_ONLY_ARG);
#endif
    for (++YYLX_G(yylx_choice); !YYLX_G(yylx_trail_length) || !yylx_choices[YYLX_G(yylx_choice)];) {
        if (YYLX_G(yylx_trail_length) <= 1) YYLX_FAIL(YYLX_NO_OTHER_MATCH);
        YYLX_G(yylx_choice) = yylx_first_choice[YYLX_G(yylx_trail)[--YYLX_G(yylx_trail_length)]];
    }
    return (int)yylx_choices[YYLX_G(yylx_choice)];
}
