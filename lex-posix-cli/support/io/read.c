/* Filling the current buffer. */

#if YY_WITH_CLASS
#define YYLX_CALL_INPUT(yylx_most) (YYLX_MEMBER(yy_lp) = (yylx_most), YYLX_MEMBER(yy_get_next_buffer)())
#else
static int yylx_call_input(int yylx_most YYLX_LAST_PARAM);
#define YYLX_CALL_INPUT(yylx_most) yylx_call_input(yylx_most YYLX_LAST_ARG)

/* The default YY_INPUT. */
YYLX_UNUSED static int yylx_read(char *yylx_into, size_t yylx_most YYLX_LAST_PARAM) {
    YYLX_GUTS
    if (!yyin) yyin = YYLX_G(yylx_buffer)->yy_input_file = stdin;
    return yylx_read_file(yyin, yylx_into, yylx_most, YYLX_G(yylx_buffer)->yy_is_interactive);
}
#endif

/* Moves the text that is still needed to yylx_front bytes from the start of the buffer, which grows
   unless half of it is then free. */
YYLX_NOINLINE static void yylx_make_room(size_t yylx_front YYLX_LAST_PARAM) {
    YYLX_GUTS
    YY_BUFFER_STATE yylx_b = YYLX_G(yylx_buffer);
    char *yylx_old = yylx_b->yy_ch_buf, *yylx_to;
    char *yylx_from = YYLX_G(yylx_token) < YYLX_V(yy_c_buf_p) ? YYLX_G(yylx_token) : YYLX_V(yy_c_buf_p);
    size_t yylx_kept = (size_t)(YYLX_G(yylx_limit) - yylx_from), yylx_needed = yylx_front + yylx_kept + 1;
    if (yylx_needed > YYLX_WIDE(yylx_b->yy_buf_size, yylx_b->yylx_size) / 2 || !yylx_b->yy_is_our_buffer) {
        /* Growing by a share of the text keeps the copying linear. */
        size_t yylx_size = yylx_needed * 3 + (size_t)(YY_BUF_SIZE);
        if (yylx_needed > YYLX_MOST_BYTES / 3) YYLX_FAIL(YYLX_NO_GROWTH);
        yylx_b->yy_ch_buf = (char *)yylx_resize(NULL, yylx_size + 2, 1, YYLX_NO_GROWTH YYLX_LAST_ARG);
        yylx_b->yylx_size = yylx_size;
        yylx_b->yy_buf_size = YYLX_NARROW(yylx_size);
    }
    yylx_to = yylx_b->yy_ch_buf + yylx_front;
    memmove(yylx_to, yylx_from, yylx_kept + 2);
#define YYLX_MOVE(yylx_pointer) ((yylx_pointer) = yylx_to + ((yylx_pointer) - yylx_from))
#if !YY_WITH_ARRAY
    if (yytext >= yylx_from && yytext <= YYLX_G(yylx_limit)) YYLX_MOVE(yytext);
#endif
#if YY_WITH_MEMO
    if (YYLX_G(yylx_doomed_count)) YYLX_MOVE(YYLX_G(yylx_doomed_at));
#endif
#if YY_WITH_REJECT
    if (YYLX_G(yylx_trail_length)) YYLX_MOVE(YYLX_G(yylx_match_start));
#endif
    if (YYLX_G(yylx_text_end)) YYLX_MOVE(YYLX_G(yylx_text_end));
    YYLX_MOVE(YYLX_G(yylx_token));
    yylx_b->yy_buf_pos = YYLX_MOVE(YYLX_V(yy_c_buf_p));
    yylx_set_limit(yylx_to + yylx_kept YYLX_LAST_ARG);
    if (yylx_old != yylx_b->yy_ch_buf && yylx_b->yy_is_our_buffer) yyfree(yylx_old YYLX_LAST_PUBLIC);
    yylx_b->yy_is_our_buffer = 1;
}

/* Adds input after yylx_limit. Gives 0 if there is no more. The scanner is in order at each call of
   a hook, which may throw or jump out. */
YYLX_NOINLINE static int yylx_fill(YYLX_ONLY_PARAM) {
    YYLX_GUTS
    YY_BUFFER_STATE yylx_b = YYLX_G(yylx_buffer);
    size_t yylx_size = YYLX_WIDE(yylx_b->yy_buf_size, yylx_b->yylx_size), yylx_room;
    int yylx_most, yylx_count;
    if (!yylx_b->yy_fill_buffer || yylx_b->yy_buffer_status == YY_BUFFER_EOF_PENDING) return 0;
    YYLX_G(yylx_fast) = 0;
    /* A YY_INPUT written for flex may count on 8 kB, which is half of the default buffer. */
    if (yylx_b->yylx_length >= yylx_size - yylx_size / 2 || !yylx_b->yy_is_our_buffer) {
        yylx_make_room(0 YYLX_LAST_ARG);
    }
    yylx_room = YYLX_WIDE(yylx_b->yy_buf_size, yylx_b->yylx_size) - yylx_b->yylx_length;
    yylx_most = yylx_room < (size_t)(YY_READ_BUF_SIZE) ? (int)yylx_room : (int)(YY_READ_BUF_SIZE);
#if !YY_WITH_IMITATION && !YY_WITH_CLASS
    if (!yyin) yyin = stdin;
#endif
    yylx_b->yy_input_file = YYLX_IN;
    yylx_count = YYLX_CALL_INPUT(yylx_most);
    if (yylx_count < 0 || yylx_count > yylx_most) {
        YYLX_REPORT(YYLX_READ_FAILED);
        yylx_count = 0;
    }
    YYLX_G(yylx_limit)[yylx_count] = YYLX_G(yylx_limit)[yylx_count + 1] = 0;
    if (YYLX_V(yy_c_buf_p) == YYLX_G(yylx_limit)) {
        YYLX_V(yy_hold_char) = *YYLX_V(yy_c_buf_p);
        if (yylx_count && yylx_b->yy_buffer_status == YYLX_BUFFER_ENDED) yylx_b->yy_at_bol = 1;
    }
    yylx_set_limit(YYLX_G(yylx_limit) + yylx_count YYLX_LAST_ARG);
    yylx_b->yy_buffer_status = yylx_count ? YY_BUFFER_NORMAL : YY_BUFFER_EOF_PENDING;
    return yylx_count;
}
