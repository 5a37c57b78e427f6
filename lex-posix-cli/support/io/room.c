/* Making room in the current buffer: after its text for a read, and before it for unput. */

#define YYLX_BUFFER_SIZE() YYLX_WIDE(YYLX_G(yylx_buffer)->yy_buf_size, YYLX_G(yylx_buffer)->yylx_size)
/* The text that is still needed starts here, and ends at yylx_limit. */
#define YYLX_NEEDED() (YYLX_G(yylx_token) < YYLX_V(yy_c_buf_p) ? YYLX_G(yylx_token) : YYLX_V(yy_c_buf_p))
#define YYLX_NEEDED_LENGTH() ((size_t)(YYLX_G(yylx_limit) - YYLX_NEEDED()))

/* Moves that text to yylx_front bytes from the start of the buffer, which gets yylx_size bytes. */
YYLX_NOINLINE static void yylx_move_text(size_t yylx_front, size_t yylx_size YYLX_LAST_PARAM) {
    YYLX_GUTS
    YY_BUFFER_STATE yylx_b = YYLX_G(yylx_buffer);
    char *yylx_old = yylx_b->yy_ch_buf, *yylx_from = YYLX_NEEDED(), *yylx_to;
    size_t yylx_length = YYLX_NEEDED_LENGTH();
    if (yylx_size != YYLX_BUFFER_SIZE()) {
        yylx_b->yy_ch_buf = (char *)yylx_resize(NULL, yylx_size + 2, 1, YYLX_NO_GROWTH YYLX_LAST_ARG);
        yylx_b->yylx_size = yylx_size;
        yylx_b->yy_buf_size = YYLX_NARROW(yylx_size);
    }
    if ((yylx_to = yylx_b->yy_ch_buf + yylx_front) == yylx_from) return;
    memmove(yylx_to, yylx_from, yylx_length + 2);
#define YYLX_MOVE(yylx_pointer) ((yylx_pointer) = yylx_to + ((yylx_pointer) - yylx_from))
#if !YY_WITH_ARRAY
    if (yytext >= yylx_from && yytext <= YYLX_G(yylx_limit)) YYLX_MOVE(yytext);
#endif
#if YY_WITH_MEMO
    if (YYLX_G(yylx_doomed_count)) YYLX_MOVE(YYLX_G(yylx_doomed_at));
#endif
#if YY_WITH_REJECT
    if (YYLX_G(yylx_choice_length)) YYLX_MOVE(YYLX_G(yylx_match_start));
#endif
    if (YYLX_G(yylx_text_end)) YYLX_MOVE(YYLX_G(yylx_text_end));
    YYLX_MOVE(YYLX_G(yylx_token));
    yylx_b->yy_buf_pos = YYLX_MOVE(YYLX_V(yy_c_buf_p));
    yylx_set_limit(yylx_to + yylx_length YYLX_LAST_ARG);
    if (yylx_old == yylx_b->yy_ch_buf) return;
    if (yylx_b->yy_is_our_buffer) yylx_free(yylx_old YYLX_LAST_ARG);
    yylx_b->yy_is_our_buffer = 1;
}

#if YY_WITH_FLEX_READS
/* A size for the buffer that holds yylx_least bytes. flex doubles it only when it is full. */
static size_t yylx_size_for(size_t yylx_least YYLX_LAST_PARAM) {
    YYLX_GUTS
    size_t yylx_size = YYLX_BUFFER_SIZE();
    if (yylx_least > YYLX_MOST_BYTES / 2) YYLX_FAIL(YYLX_NO_GROWTH);
    while (yylx_size < yylx_least) yylx_size = yylx_size ? yylx_size * 2 : 1;
    return yylx_size;
}

/* Makes room for a read, and says how much. flex moves the text each time, and holds a byte back. */
static size_t yylx_room_to_read(YYLX_ONLY_PARAM) {
    YYLX_GUTS
    yylx_move_text(0, yylx_size_for(YYLX_NEEDED_LENGTH() + 2 YYLX_LAST_ARG) YYLX_LAST_ARG);
    return YYLX_BUFFER_SIZE() - YYLX_G(yylx_buffer)->yylx_length - 1;
}
#else
/* A size for the buffer that holds yylx_least bytes. Leaving half of it free keeps the copying linear.
   The user's own memory is left as it is. */
static size_t yylx_size_for(size_t yylx_least YYLX_LAST_PARAM) {
    YYLX_GUTS
    size_t yylx_size = YYLX_BUFFER_SIZE();
    if (yylx_least <= yylx_size / 2 && YYLX_G(yylx_buffer)->yy_is_our_buffer) return yylx_size;
    if (yylx_least > YYLX_MOST_BYTES / 3) YYLX_FAIL(YYLX_NO_GROWTH);
    yylx_least = yylx_least * 3 + (size_t)(YY_BUF_SIZE);
    return yylx_least + (yylx_least == yylx_size);
}

/* Makes room for a read, and says how much. A YY_INPUT written for flex may count on 8 kB, which is
   half of the default buffer. */
static size_t yylx_room_to_read(YYLX_ONLY_PARAM) {
    YYLX_GUTS
    YY_BUFFER_STATE yylx_b = YYLX_G(yylx_buffer);
    if (yylx_b->yylx_length >= YYLX_BUFFER_SIZE() - YYLX_BUFFER_SIZE() / 2 || !yylx_b->yy_is_our_buffer) {
        yylx_move_text(0, yylx_size_for(YYLX_NEEDED_LENGTH() + 1 YYLX_LAST_ARG) YYLX_LAST_ARG);
    }
    return YYLX_BUFFER_SIZE() - yylx_b->yylx_length;
}
#endif

/* Makes room before the cursor, which is at the buffer's start: all that is free, so that the
   text moves again only when the buffer grows. */
YYLX_NOINLINE static void yylx_room_to_unput(YYLX_ONLY_PARAM) {
    YYLX_GUTS
    size_t yylx_length = YYLX_NEEDED_LENGTH(), yylx_size = yylx_size_for(yylx_length + 1 YYLX_LAST_ARG);
    yylx_move_text(yylx_size - yylx_length, yylx_size YYLX_LAST_ARG);
}
