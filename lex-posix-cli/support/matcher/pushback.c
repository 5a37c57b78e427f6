/* input, unput and yymore. */

YYLX_UNUSED static int yylx_keep_text(YYLX_ONLY_PARAM) {
    YYLX_GUTS
    YYLX_V(yy_more_flag) = 1;
#if !YY_WITH_FAST_MORE
    YYLX_CLOSE_GATE();
#endif
    return 1;
}

/* Notes where yytext ends, before the cursor leaves that place. */
YYLX_INLINE void yylx_leave_text(YYLX_ONLY_PARAM) {
    YYLX_GUTS
    if (YYLX_G(yylx_text_end)) return;
#if YY_WITH_LOOP_VARIABLES
    yylx_ensure_buffer(YYLX_ONLY_ARG);
#else
    if (!YYLX_G(yylx_buffer)) yylx_catch_up(YYLX_ONLY_ARG);
#endif
    YYLX_G(yylx_text_end) = YYLX_V(yy_c_buf_p);
    YYLX_CLOSE_GATE();
}

/* Moves the cursor, which is at yylx_at, over a byte, and gives that. */
YYLX_INLINE int yylx_pass_byte(char *yylx_at YYLX_LAST_PARAM) {
    YYLX_GUTS
    int yylx_byte = (unsigned char)YYLX_V(yy_hold_char);
    YYLX_V(yy_hold_char) = yylx_at[1];
    YYLX_V(yy_c_buf_p) = yylx_at + 1;
    YYLX_TRACK_BOL(yylx_byte == YYLX_NEWLINE);
#if YY_WITH_LINES
    if (YYLX_RARELY(yylx_byte == YYLX_NEWLINE)) YYLX_ADD_LINES(1);
#endif
#if YY_WITH_LEX_COMPAT
    YYLX_G(yylx_read_nul) = yylx_byte == 0;
#endif
    return yylx_byte;
}

YYLX_NOINLINE static int yylx_fetch_byte(YYLX_ONLY_PARAM) {
    YYLX_GUTS
    for (;;) {
        yylx_leave_text(YYLX_ONLY_ARG);
        *YYLX_V(yy_c_buf_p) = YYLX_V(yy_hold_char);
        if (YYLX_V(yy_c_buf_p) != YYLX_G(yylx_limit) && YYLX_CLAIM(YYLX_V(yy_c_buf_p) + 1)) break;
#if !YY_WITH_REJECT && !YY_WITH_FLEX_READS
        /* What input has taken is not needed again, so a long comment costs no memory. */
        if (YYLX_G(yylx_buffer)->yy_fill_buffer && YYLX_V(yy_c_buf_p) > YYLX_G(yylx_text_end)) {
            *(YYLX_V(yy_c_buf_p) = YYLX_G(yylx_text_end) + 1) = 0;
            yylx_set_limit(YYLX_V(yy_c_buf_p) YYLX_LAST_ARG);
#if YY_WITH_MEMO
            YYLX_G(yylx_doomed_count) = 0;
#endif
        }
#endif
#if YY_WITH_LEX_COMPAT
        if (!yylx_fill_for_action(YYLX_ONLY_ARG)) return 0;
#else
        if (!yylx_fill_for_action(YYLX_ONLY_ARG) && (YYLX_G(yylx_cut_off) || yylx_input_is_over(YYLX_ONLY_ARG))) return 0;
#endif
    }
#if YY_WITH_MEMO
    if (YYLX_G(yylx_doomed_count)) yylx_advance_doomed(YYLX_V(yy_c_buf_p) + 1 YYLX_LAST_ARG);
#endif
    if (YYLX_V(yy_c_buf_p) == YYLX_G(yylx_text_end)) {
        YYLX_NOTE_CHANGE(YYLX_V(yy_c_buf_p), 0);
        *YYLX_V(yy_c_buf_p) = 0;
    }
    return yylx_pass_byte(YYLX_V(yy_c_buf_p) YYLX_LAST_ARG);
}

YYLX_UNUSED static int yylx_next_byte(YYLX_ONLY_PARAM) {
#if !YY_WITH_PEEKING
    YYLX_GUTS
    /* An action's second byte and those after it mostly need nothing made ready. */
    char *yylx_at = YYLX_V(yy_c_buf_p), *yylx_text_end = YYLX_G(yylx_text_end);
    if (!YYLX_RARELY(!yylx_text_end || yylx_at == yylx_text_end || yylx_at == YYLX_G(yylx_limit) || YYLX_HAS_DOOMED())) {
        *yylx_at = YYLX_V(yy_hold_char);
        return yylx_pass_byte(yylx_at YYLX_LAST_ARG);
    }
#endif
    return yylx_fetch_byte(YYLX_ONLY_ARG);
}

YYLX_UNUSED static int yylx_put_back(int yylx_byte YYLX_LAST_PARAM) {
    YYLX_GUTS
    yylx_leave_text(YYLX_ONLY_ARG);
#if YY_WITH_FEED
    YYLX_G(yylx_search_origin) = 0;
#endif
    *YYLX_V(yy_c_buf_p) = YYLX_V(yy_hold_char);
    if (YYLX_V(yy_c_buf_p) == YYLX_G(yylx_buffer)->yy_ch_buf) yylx_room_to_unput(YYLX_ONLY_ARG);
    YYLX_NOTE_CHANGE(YYLX_V(yy_c_buf_p) - 1, 0);
    YYLX_V(yy_hold_char) = (char)yylx_byte;
    /* Giving back what input took leaves yytext whole. */
    if (--YYLX_V(yy_c_buf_p) != YYLX_G(yylx_text_end)) *YYLX_V(yy_c_buf_p) = (char)yylx_byte;
    YYLX_ADD_LINES(-((unsigned char)yylx_byte == YYLX_NEWLINE));
    return yylx_byte;
}

/* A macro with arguments may rename these functions, as in flex. Otherwise parentheses keep it off. */
#if YY_WITH_unput && !YY_WITH_CLASS
#ifndef YY_NO_UNPUT
#if YY_WITH_IMITATION
YYLX_UNUSED static void yyunput(int yylx_byte, char *yylx_text YYLX_LAST_PARAM) {
#else
YYLX_UNUSED static void (yyunput)(int yylx_byte, char *yylx_text YYLX_LAST_PARAM) {
#endif
    (void)yylx_text;
    yylx_put_back(yylx_byte YYLX_LAST_ARG);
}
#endif
#endif

#if YY_WITH_input && !YY_WITH_CLASS && !YY_WITH_FEED
#ifndef YY_NO_INPUT
#if YY_WITH_LEX_COMPAT
#define yyinput input
#elif YY_WITH_IMITATION && YY_WITH_REENTRANT
#ifdef __cplusplus
YYLX_UNUSED static int yyinput(YYLX_ONLY_PARAM) { return yylx_next_byte(YYLX_ONLY_ARG); }
#else
YYLX_UNUSED static int input(YYLX_ONLY_PARAM) { return yylx_next_byte(YYLX_ONLY_ARG); }
#endif
#else
#ifdef __cplusplus
YYLX_UNUSED static int (yyinput)(YYLX_ONLY_PARAM) { return yylx_next_byte(YYLX_ONLY_ARG); }
#endif
/* C++ written for flex is free to use the name. */
#if !defined __cplusplus || !YYLX_READS_AS_FLEX
YYLX_UNUSED static int (input)(YYLX_ONLY_PARAM) { return yylx_next_byte(YYLX_ONLY_ARG); }
#endif
#if !YY_WITH_IMITATION
#if !defined __cplusplus && !defined input && !defined yyinput
#define yyinput input
#endif
#endif
#endif
#endif
#endif
