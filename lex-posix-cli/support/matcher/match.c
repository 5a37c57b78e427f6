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

/* Takes a match of yylx_length bytes at the cursor, which were yylx_matched when it was found. */
static int yylx_take_match(int yylx_rule, const char *yylx_matched, size_t yylx_length YYLX_LAST_PARAM) {
    YYLX_GUTS
    char *yylx_start YYLX_UNUSED = YYLX_V(yy_c_buf_p);
    yylx_length = yylx_head_length(yylx_rule, yylx_matched, yylx_length YYLX_LAST_ARG);
    YYLX_ADD_LINES(yylx_count_lines(yylx_start, yylx_start + yylx_length));
    if (!YYLX_KEPT) YYLX_G(yylx_began_line) = YY_AT_BOL();
    if (yylx_length) YYLX_TRACK_BOL((unsigned char)yylx_start[yylx_length - 1] == YYLX_NEWLINE);
    YYLX_G(yylx_bol_given) = 0;
    YYLX_V(yy_more_flag) = 0;
    YYLX_G(yylx_text_end) = NULL;
    yylx_set_text(YYLX_KEPT, yylx_length YYLX_LAST_ARG);
    if (yylx_rule != YY_END_OF_BUFFER) YYLX_OPEN_GATE();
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
    YYLX_CLOSE_GATE();
    yylx_ensure_buffer(YYLX_ONLY_ARG);
    YYLX_STAY_CUT_OFF();
    yylx_end = YYLX_V(yy_c_buf_p);
    *yylx_end = YYLX_V(yy_hold_char);
    *YYLX_G(yylx_limit) = 0;
    YYLX_V(yy_more_len) = 0;
#if YY_WITH_ARRAY
    if (YYLX_V(yy_more_flag) && yyleng > 0) YYLX_V(yy_more_len) = yyleng;
#if YY_WITH_REJECT
    YYLX_G(yylx_match_kept) = YYLX_V(yy_more_len);
#endif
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
    YYLX_G(yylx_choice_length) = 0;
#endif
#if YY_WITH_ANCHORS
    /* Only the read can tell whether a new file, and so a line, starts here. */
    if (YYLX_V(yy_c_buf_p) == YYLX_G(yylx_limit)) yylx_fill(YYLX_ONLY_ARG);
#endif
}

/* Takes the next token and gives its rule, or YY_STATE_EOF of the start condition. */
YYLX_NOINLINE static int yylx_match(YYLX_ONLY_PARAM) {
    YYLX_GUTS
    do {
        size_t yylx_length = 0;
        int yylx_rule;
        yylx_begin_token(YYLX_ONLY_ARG);
        yylx_rule = yylx_longest_match(&yylx_length YYLX_LAST_ARG);
#if YY_WITH_FEED
        if (yylx_rule == YYLX_STARVED) {
#if !YY_WITH_ARRAY
            /* The last token's text may be gone. */
            yytext = YYLX_G(yylx_token);
            yyleng = (int)YYLX_KEPT;
#endif
            return yylx_rule;
        }
#endif
        if (yylx_rule) {
#if YY_WITH_REJECT
            yylx_save_match(YYLX_V(yy_c_buf_p), yylx_length YYLX_LAST_ARG);
            yylx_start_choices(yylx_rule, YYLX_V(yy_c_buf_p), yylx_length YYLX_LAST_ARG);
#endif
            return yylx_take_match(yylx_rule, YYLX_V(yy_c_buf_p), yylx_length YYLX_LAST_ARG);
        }
        /* At the end, yytext is what yymore has kept. */
        yylx_take_match(YY_END_OF_BUFFER, YYLX_V(yy_c_buf_p), 0 YYLX_LAST_ARG);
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
    YYLX_CLOSE_GATE();
    *YYLX_V(yy_c_buf_p) = YYLX_V(yy_hold_char);
    yylx_undo_changes(YYLX_ONLY_ARG);
    YYLX_V(yy_c_buf_p) = YYLX_G(yylx_match_start);
#if YY_WITH_ARRAY
    YYLX_V(yy_more_len) = YYLX_G(yylx_match_kept);
#else
    /* yylx_set_text has moved the match, over its own start. */
    if (YYLX_G(yylx_token) + YYLX_KEPT != YYLX_V(yy_c_buf_p)) {
        memcpy(YYLX_V(yy_c_buf_p), YYLX_G(yylx_saved), YYLX_G(yylx_saved_length));
    }
#endif
#if YY_WITH_LOOKAHEAD
    while (yylx_is_forbidden(yylx_rule YYLX_LAST_ARG)) yylx_rule = yylx_next_choice(YYLX_ONLY_ARG);
#endif
    YYLX_TRACK_BOL(YYLX_G(yylx_match_bol));
#if YY_WITH_LINES
    yylineno = YYLX_G(yylx_match_line);
#endif
    return yylx_take_match(yylx_rule, YYLX_G(yylx_saved), YYLX_G(yylx_choice_length) YYLX_LAST_ARG);
}
#endif
