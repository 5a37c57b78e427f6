/* The matcher of the 1975 lex: every byte passes through the macros input, unput and output, which
   the user's code may have replaced. */

YYLX_UNUSED static int yylx_put(int yylx_byte YYLX_LAST_PARAM) {
    char yylx_text = (char)yylx_byte;
    yylx_write(&yylx_text, 1 YYLX_LAST_ARG);
    return yylx_byte;
}

YYLX_UNUSED static void yylx_echo(YYLX_ONLY_PARAM) {
    YYLX_GUTS
    int yylx_at;
    for (yylx_at = 0; yylx_at < yyleng; ++yylx_at) {
        output((unsigned char)yytext[yylx_at]);
    }
}

/* Leaves yylx_length bytes of the match in hand out of the input. */
static void yylx_seek(size_t yylx_length YYLX_LAST_PARAM) {
    YYLX_GUTS
    while (YYLX_G(yylx_ahead_taken) > yylx_length) {
        int yylx_byte = (unsigned char)YYLX_G(yylx_ahead)[--YYLX_G(yylx_ahead_taken)];
        unput(yylx_byte);
    }
    for (; YYLX_G(yylx_ahead_taken) < yylx_length; ++YYLX_G(yylx_ahead_taken)) (void)input();
}

static void yylx_end_text(size_t yylx_length YYLX_LAST_PARAM) {
    YYLX_GUTS
    yytext[yylx_length] = 0;
    yyleng = (int)yylx_length;
}

/* Makes yytext of the kept text and the yylx_length bytes at yylx_text. */
YYLX_INLINE void yylx_set_text(const char *yylx_text, size_t yylx_length YYLX_LAST_PARAM) {
    YYLX_GUTS
    if (YYLX_KEPT + yylx_length >= (size_t)(YYLMAX)) {
        YYLX_FAIL(YYLX_ARRAY_FULL);
    }
    if (yylx_length == 1) yytext[YYLX_KEPT] = *yylx_text;
    else memcpy(yytext + YYLX_KEPT, yylx_text, yylx_length);
    yylx_end_text(YYLX_KEPT + yylx_length YYLX_LAST_ARG);
    YYLX_TRACK_BOL(yyleng ? (unsigned char)yytext[yyleng - 1] == YYLX_NEWLINE : YYLX_G(yylx_began_line));
    YYLX_G(yylx_bol_given) = 0;
    YYLX_V(yy_more_flag) = 0;
}

static int yylx_take_match(int yylx_rule, size_t yylx_length YYLX_LAST_PARAM) {
    YYLX_GUTS
    yylx_length = yylx_head_length(yylx_rule, YYLX_G(yylx_ahead), yylx_length YYLX_LAST_ARG);
    yylx_seek(yylx_length YYLX_LAST_ARG);
    yylx_set_text(YYLX_G(yylx_ahead), yylx_length YYLX_LAST_ARG);
    return yylx_rule;
}

#include "fast/classic.c"

static int yylx_longest_match(size_t *yylx_length YYLX_LAST_PARAM) {
    YYLX_GUTS
    unsigned yylx_state = yylx_start_state(YYLX_ONLY_ARG), yylx_matched = 0;
    for (YYLX_G(yylx_ahead_taken) = 0; !YYLX_IS_FINAL(yylx_state);) {
        int yylx_byte;
        YYLX_G(yylx_ahead) = (char *)yylx_reserve(YYLX_G(yylx_ahead), &YYLX_G(yylx_ahead_room),
                                                  YYLX_G(yylx_ahead_taken) + 1, 1, YYLX_NO_MEMORY YYLX_LAST_ARG);
        YYLX_G(yylx_read_nul) = 0;
        yylx_byte = input();
        /* Only the default input can tell a NUL from the end. */
        if (yylx_byte == EOF || (!yylx_byte && !YYLX_G(yylx_read_nul))) break;
        YYLX_G(yylx_ahead)[YYLX_G(yylx_ahead_taken)++] = (char)yylx_byte;
        yylx_state = yylx_step(yylx_state, yylx_classes[(unsigned char)yylx_byte]);
        if (yylx_accept[yylx_state]) {
            yylx_matched = yylx_state;
            *yylx_length = YYLX_G(yylx_ahead_taken);
        }
    }
    return (int)yylx_accept[yylx_matched];
}

/* Leaves the last token behind, apart from what yymore keeps of it. This closes the gate. */
YYLX_NOINLINE static void yylx_begin_token(YYLX_ONLY_PARAM) {
    YYLX_GUTS
    int yylx_kept = YYLX_V(yy_more_flag) && yyleng > 0 ? yyleng : 0;
    yylx_ensure_buffer(YYLX_ONLY_ARG);
    if (YYLX_G(yylx_searching)) {
        /* That read was the search's own, and no action is half done. */
        if (YYLX_G(yylx_cut_off) == YYLX_ACTION_READS) YYLX_G(yylx_cut_off) = YYLX_NOT_CUT_OFF;
        yylx_seek(0 YYLX_LAST_ARG);
        YYLX_G(yylx_searching) = 0;
        YY_AT_BOL() = yylx_kept ? (unsigned char)yytext[yylx_kept - 1] == YYLX_NEWLINE : YYLX_G(yylx_began_line);
    }
    YYLX_STAY_CUT_OFF();
    yylx_forget_text(YYLX_ONLY_ARG);
    YYLX_V(yy_more_flag) = yylx_kept != 0;
    if (!(YYLX_V(yy_more_len) = yylx_kept)) YYLX_G(yylx_began_line) = YY_AT_BOL();
}

/* Takes the next token and gives its rule, or YY_STATE_EOF of the start condition. */
static int yylx_match(YYLX_ONLY_PARAM) {
    YYLX_GUTS
    do {
        size_t yylx_length = 0;
        int yylx_rule, yylx_bol YYLX_UNUSED;
        if (!YYLX_GATE_IS_OPEN()) yylx_begin_token(YYLX_ONLY_ARG);
        if (YYLX_INPUT_IS_OURS && (yylx_rule = yylx_match_in_buffer(YYLX_ONLY_ARG)) != 0) return yylx_rule;
        if (YYLX_WAS_OPENED()) yylx_begin_token(YYLX_ONLY_ARG);
        yylx_bol = YY_AT_BOL();
        YYLX_G(yylx_searching) = 1;
        yylx_rule = yylx_longest_match(&yylx_length YYLX_LAST_ARG);
        YYLX_G(yylx_searching) = 0;
        if (yylx_rule) {
#if YY_WITH_REJECT
            yylx_save_match(YYLX_G(yylx_ahead), yylx_length YYLX_LAST_ARG);
            yylx_start_choices(yylx_rule, YYLX_G(yylx_token), yylx_length YYLX_LAST_ARG);
#if YY_WITH_ANCHORS
            YYLX_G(yylx_match_bol) = yylx_bol;
#endif
#endif
            return yylx_take_match(yylx_rule, yylx_length YYLX_LAST_ARG);
        }
        yylx_end_text(YYLX_KEPT YYLX_LAST_ARG);
        YYLX_V(yy_more_flag) = 0;
    } while (!yylx_input_is_over(YYLX_ONLY_ARG));
    return YY_STATE_EOF(YY_START);
}

#if YY_WITH_REJECT
YYLX_UNUSED static int yylx_reject(YYLX_ONLY_PARAM) {
    YYLX_GUTS
    int yylx_rule = yylx_next_choice(YYLX_ONLY_ARG);
    return yylx_take_match(yylx_rule, YYLX_G(yylx_choice_length) YYLX_LAST_ARG);
}
#endif

YYLX_UNUSED static int yylx_less(int yylx_keep YYLX_LAST_PARAM) {
    YYLX_GUTS
    if (!YYLX_G(yylx_buffer) || yylx_keep < 0 || yylx_keep > yyleng) {
        YYLX_FAIL(YYLX_LESS_TOO_MUCH);
    }
    while (yyleng > yylx_keep) {
        int yylx_byte = (unsigned char)yytext[--yyleng];
        unput(yylx_byte);
        if (YYLX_G(yylx_ahead_taken)) --YYLX_G(yylx_ahead_taken);
    }
    yylx_end_text((size_t)yylx_keep YYLX_LAST_ARG);
    YYLX_BOL_AFTER(yylx_keep);
    return yylx_keep;
}
