/* The general matcher, which can do everything. */

/* Makes yytext of the kept prefix and the yylx_length bytes at the cursor. */
YYLX_INLINE void yylx_set_text(size_t yylx_prefix_length, size_t yylx_length YYLX_LAST_PARAM) {
    YYLX_GUTS
    char *yylx_start = YYLX_V(yy_c_buf_p);
    YYLX_V(yy_c_buf_p) = yylx_start + yylx_length;
    YYLX_V(yy_hold_char) = yylx_start[yylx_length];
#if YY_WITH_ARRAY
    if (yylx_prefix_length + yylx_length >= (size_t)(YYLMAX)) {
        YYLX_FAIL(YYLX_ARRAY_FULL);
    }
    memcpy(yytext + yylx_prefix_length, yylx_start, yylx_length);
#else
    yytext = YYLX_G(yylx_token);
    if (yytext + yylx_prefix_length != yylx_start) {
        /* input took bytes in between. Moving the new part, not the prefix, keeps yymore linear. */
        memmove(yytext + yylx_prefix_length, yylx_start, yylx_length);
        YYLX_G(yylx_text_end) = yytext + yylx_prefix_length + yylx_length;
    }
    if (yylx_prefix_length + yylx_length > INT_MAX) {
        YYLX_FAIL(YYLX_TOKEN_TOO_LONG);
    }
#endif
    yytext[yylx_prefix_length + yylx_length] = 0;
    yyleng = (int)(yylx_prefix_length + yylx_length);
}

/* Takes a match of yylx_length bytes at the cursor. */
static int yylx_take_match(int yylx_rule, size_t yylx_length YYLX_LAST_PARAM) {
    YYLX_GUTS
    char *yylx_start = YYLX_V(yy_c_buf_p);
    yylx_length = yylx_head_length(yylx_rule, yylx_start, yylx_length YYLX_LAST_ARG);
    YYLX_ADD_LINES(yylx_count_lines(yylx_start, yylx_start + yylx_length));
    if (!YYLX_KEPT) YYLX_G(yylx_began_line) = YY_AT_BOL();
    if (yylx_length) YYLX_TRACK_BOL((unsigned char)yylx_start[yylx_length - 1] == YYLX_NEWLINE);
    YYLX_G(yylx_bol_given) = 0;
    YYLX_V(yy_more_flag) = 0;
    YYLX_G(yylx_text_end) = NULL;
    yylx_set_text(YYLX_KEPT, yylx_length YYLX_LAST_ARG);
#if YY_WITH_FAST_MORE
    YYLX_G(yylx_fast) = !YYLX_G(yylx_text_end);
#else
    YYLX_G(yylx_fast) = !YYLX_KEPT && !YYLX_G(yylx_text_end);
#endif
#if YY_WITH_MEMO
    if (YYLX_G(yylx_doomed_count)) YYLX_G(yylx_fast) = 0;
#endif
    return yylx_rule;
}

#if !YY_WITH_ARRAY
/* Notes how much yymore keeps of the last token, which ends at yylx_end. */
YYLX_INLINE void yylx_find_kept(char *yylx_end YYLX_LAST_PARAM) {
    YYLX_GUTS
    if (YYLX_G(yylx_token) >= yylx_end) return;
    if (yytext > YYLX_G(yylx_token) && yytext <= yylx_end) YYLX_G(yylx_token) = yytext;
    YYLX_V(yy_more_len) = (int)(yylx_end - YYLX_G(yylx_token));
}
#endif

/* Leaves the last token behind, apart from what yymore keeps of it. If a hook jumps out before the
   next is taken, this can run again. */
static void yylx_begin_token(YYLX_ONLY_PARAM) {
    YYLX_GUTS
    char *yylx_end;
    YYLX_NEED_BUFFER();
    yylx_end = YYLX_V(yy_c_buf_p);
    *yylx_end = YYLX_V(yy_hold_char);
    *YYLX_G(yylx_limit) = 0;
    YYLX_V(yy_more_len) = 0;
#if YY_WITH_ARRAY
    if (YYLX_V(yy_more_flag) && yyleng > 0) YYLX_V(yy_more_len) = yyleng;
    YYLX_G(yylx_token) = yylx_end;
    YYLX_G(yylx_text_end) = NULL;
#else
    if (YYLX_G(yylx_text_end) && YYLX_G(yylx_text_end) < yylx_end) yylx_end = YYLX_G(yylx_text_end);
    if (YYLX_V(yy_more_flag)) yylx_find_kept(yylx_end YYLX_LAST_ARG);
    if (!YYLX_KEPT) {
        YYLX_G(yylx_token) = YYLX_V(yy_c_buf_p);
        YYLX_G(yylx_text_end) = NULL;
    }
#endif
#if YY_WITH_MEMO && YY_WITH_LOOP_VARIABLES
    if (YYLX_G(yylx_doomed_count) && YYLX_G(yylx_doomed_at) < YYLX_V(yy_c_buf_p)) YYLX_G(yylx_doomed_count) = 0;
#endif
#if YY_WITH_REJECT
    YYLX_G(yylx_trail_length) = 0;
#endif
#if YY_WITH_ANCHORS
    /* Only the read can tell whether a new file, and so a line, starts here. */
    if (YYLX_V(yy_c_buf_p) == YYLX_G(yylx_limit)) yylx_fill(YYLX_ONLY_ARG);
#endif
}

/* Finds the longest match at the cursor, reading as much as that takes. Gives its rule, or 0 at
   the end of the input. */
static int yylx_longest_match(size_t *yylx_result YYLX_LAST_PARAM) {
    YYLX_GUTS
    unsigned yylx_state = yylx_start_state(YYLX_ONLY_ARG), yylx_matched = 0, yylx_class;
    size_t yylx_at = 0, yylx_length = 0, yylx_width;
#if YY_WITH_MEMO
    size_t yylx_walking = 0;
#endif
    for (;;) {
        yylx_width = yylx_decode(YYLX_V(yy_c_buf_p) + yylx_at, YYLX_G(yylx_limit), &yylx_class);
        if (YYLX_RARELY(!yylx_width)) {
            if (YYLX_IS_FINAL(yylx_state)) break;
            if (yylx_fill(YYLX_ONLY_ARG)) continue;
            if (YYLX_V(yy_c_buf_p) + yylx_at == YYLX_G(yylx_limit)) {
#if YY_WITH_LOOKAHEAD
                if ((yylx_state = yylx_step(yylx_state, YYLX_END_CLASS)) != 0) {
                    *yylx_result = yylx_at;
#if YY_WITH_MEMO
                    yylx_advance_doomed(YYLX_G(yylx_limit) YYLX_LAST_ARG);
#endif
                    return (int)yylx_accept[yylx_state];
                }
#endif
                break;
            }
            yylx_width = 1;
        }
        if (!(yylx_state = yylx_step(yylx_state, yylx_class))) break;
        yylx_at += yylx_width;
        if (yylx_accept[yylx_state]) {
            yylx_matched = yylx_state;
            yylx_length = yylx_at;
        }
#if YY_WITH_REJECT
        yylx_extend_trail(yylx_at, yylx_width, yylx_state YYLX_LAST_ARG);
#endif
#if YY_WITH_MEMO
        if (YYLX_RARELY(YYLX_G(yylx_doomed_count))) {
            unsigned *yylx_copy = YYLX_G(yylx_doomed) + YYLX_NUM_STATES;
            if (YYLX_V(yy_c_buf_p) + (yylx_at - yylx_width) == YYLX_G(yylx_doomed_at)) {
                yylx_walking = YYLX_G(yylx_doomed_count);
                memcpy(yylx_copy, YYLX_G(yylx_doomed), yylx_walking * sizeof *yylx_copy);
            }
            yylx_walking = yylx_step_all(yylx_copy, yylx_walking, yylx_class YYLX_LAST_ARG);
            if (yylx_is_among(yylx_state, yylx_copy, yylx_walking)) break;
        }
#endif
    }
#if YY_WITH_MEMO
    if (YYLX_G(yylx_doomed_count)) yylx_advance_doomed(YYLX_V(yy_c_buf_p) + yylx_length YYLX_LAST_ARG);
    if (yylx_at - yylx_length > YYLX_LONG_BACKUP) yylx_doom(yylx_matched, YYLX_V(yy_c_buf_p) + yylx_length YYLX_LAST_ARG);
#endif
#if YY_WITH_LOOKAHEAD
    yylx_length = yylx_less_lookahead((int)yylx_accept[yylx_matched], YYLX_V(yy_c_buf_p), yylx_length);
#endif
    *yylx_result = yylx_length;
    return (int)yylx_accept[yylx_matched];
}

/* Takes the next token and gives its rule, or YY_STATE_EOF of the start condition. */
YYLX_NOINLINE static int yylx_match(YYLX_ONLY_PARAM) {
    YYLX_GUTS
    do {
        size_t yylx_length;
        int yylx_rule;
        yylx_begin_token(YYLX_ONLY_ARG);
        if ((yylx_rule = yylx_longest_match(&yylx_length YYLX_LAST_ARG)) != 0) {
#if YY_WITH_REJECT
            yylx_start_choices(yylx_length YYLX_LAST_ARG);
#if YY_WITH_LOOKAHEAD
            while ((int)yylx_choices[YYLX_G(yylx_choice)] != yylx_rule) ++YYLX_G(yylx_choice);
#endif
            yylx_note_place(YYLX_ONLY_ARG);
#endif
            return yylx_take_match(yylx_rule, yylx_length YYLX_LAST_ARG);
        }
        /* At the end, yytext is what yymore has kept. */
        yylx_take_match(YY_END_OF_BUFFER, 0 YYLX_LAST_ARG);
        YYLX_G(yylx_fast) = 0;
    } while (!yylx_input_is_over(YYLX_ONLY_ARG));
#if YY_WITH_IMITATION
    /* flex counts the NUL that ends its buffer. */
    yyleng += yyleng < INT_MAX;
#endif
    return YY_STATE_EOF(YY_START);
}

#if YY_WITH_REJECT
/* Undoes the match in hand, and takes the next choice. */
YYLX_UNUSED static int yylx_reject(YYLX_ONLY_PARAM) {
    YYLX_GUTS
    int yylx_rule = yylx_next_choice(YYLX_ONLY_ARG);
    char *yylx_end = YYLX_G(yylx_text_end);
    *YYLX_V(yy_c_buf_p) = YYLX_V(yy_hold_char);
    if (yylx_end && yylx_end < YYLX_V(yy_c_buf_p)) {
        char *yylx_part = YYLX_G(yylx_token);
#if !YY_WITH_ARRAY
        yylx_part += YYLX_KEPT;
#endif
        if (yylx_part >= YYLX_G(yylx_match_start)) *yylx_end = YYLX_G(yylx_end_byte);
        else if (yylx_part < yylx_end) memmove(YYLX_G(yylx_match_start), yylx_part, (size_t)(yylx_end - yylx_part));
        /* yyless has put some of the kept text back, just before the match. */
        else memmove(yylx_end, YYLX_G(yylx_match_start) - (yylx_part - yylx_end), (size_t)(yylx_part - yylx_end));
    }
    YYLX_V(yy_c_buf_p) = YYLX_G(yylx_match_start);
#if YY_WITH_LOOKAHEAD
    while (yylx_is_forbidden(yylx_rule, YYLX_V(yy_c_buf_p) + YYLX_G(yylx_trail_length), YYLX_G(yylx_limit))) {
        yylx_rule = yylx_next_choice(YYLX_ONLY_ARG);
    }
#endif
    YY_AT_BOL() = YYLX_G(yylx_match_bol);
#if YY_WITH_LINES
    yylineno = YYLX_G(yylx_match_line);
#endif
    return yylx_take_match(yylx_rule, YYLX_G(yylx_trail_length) YYLX_LAST_ARG);
}
#endif
