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
}

/* Gives the next rule to try, which matches yylx_trail_length bytes. */
static int yylx_next_choice(YYLX_ONLY_PARAM) {
    YYLX_GUTS
    for (++YYLX_G(yylx_choice); !YYLX_G(yylx_trail_length) || !yylx_choices[YYLX_G(yylx_choice)];) {
        if (YYLX_G(yylx_trail_length) <= 1) YYLX_FAIL(YYLX_NO_OTHER_MATCH);
        YYLX_G(yylx_choice) = yylx_first_choice[YYLX_G(yylx_trail)[--YYLX_G(yylx_trail_length)]];
    }
    return (int)yylx_choices[YYLX_G(yylx_choice)];
}
