/* Filling the current buffer. */

/* Takes yylx_count bytes, which lie at yylx_limit, into the text. */
static void yylx_extend_text(size_t yylx_count YYLX_LAST_PARAM) {
    YYLX_GUTS
    YYLX_G(yylx_limit)[yylx_count] = YYLX_G(yylx_limit)[yylx_count + 1] = 0;
    if (YYLX_V(yy_c_buf_p) == YYLX_G(yylx_limit)) YYLX_V(yy_hold_char) = *YYLX_V(yy_c_buf_p);
    yylx_set_limit(YYLX_G(yylx_limit) + yylx_count YYLX_LAST_ARG);
}

#if !YY_WITH_CLASS
static int yylx_call_input(int yylx_most YYLX_LAST_PARAM);
#define YYLX_CALL_INPUT(yylx_most) yylx_call_input(yylx_most YYLX_LAST_ARG)

/* The default YY_INPUT. */
YYLX_UNUSED static int yylx_read(char *yylx_into, size_t yylx_most YYLX_LAST_PARAM) {
    YYLX_GUTS
#if YY_WITH_FEED
    if (!yyin) return yylx_read_queue(yylx_into, yylx_most YYLX_LAST_ARG);
#else
    if (!yyin) yyin = YYLX_G(yylx_buffer)->yy_input_file = stdin;
#endif
    return yylx_read_file(yyin, yylx_into, yylx_most, YYLX_G(yylx_buffer)->yy_is_interactive, &YYLX_G(yylx_surplus));
}

/* Takes what that has left in stdio's buffer. A child that exits would move the file's offset, which
   it shares with us, back over those bytes. */
static void yylx_take_surplus(YYLX_ONLY_PARAM) {
    YYLX_GUTS
    size_t yylx_count = YYLX_G(yylx_surplus);
    YYLX_G(yylx_surplus) = 0;
    if (YYLX_BUFFER_SIZE() - YYLX_G(yylx_buffer)->yylx_length < yylx_count) {
        yylx_move_text(0, yylx_size_for(YYLX_NEEDED_LENGTH() + yylx_count YYLX_LAST_ARG) YYLX_LAST_ARG);
    }
    yylx_extend_text(fread(YYLX_G(yylx_limit), 1, yylx_count, yyin) YYLX_LAST_ARG);
}
#endif

/* Acts on what a read has given, and gives how many bytes that adds. */
static int yylx_end_read(YY_BUFFER_STATE yylx_b, int yylx_count, int yylx_most YYLX_LAST_PARAM) {
    YYLX_GUTS
    if (yylx_count < 0 || yylx_count > yylx_most) {
        *YYLX_G(yylx_limit) = 0;
        YYLX_REPORT(YYLX_READ_FAILED);
        if (YYLX_G(yylx_cut_off) || YYLX_V(yy_c_buf_p) != YYLX_G(yylx_limit)) YYLX_G(yylx_cut_off) = YYLX_CUT_OFF;
        yylx_count = 0;
    }
#if YY_WITH_FEED
    if (!yylx_count && YYLX_IS_STARVED()) return 0;
#endif
    if (yylx_count && yylx_b->yy_buffer_status == YYLX_BUFFER_ENDED && YYLX_V(yy_c_buf_p) == YYLX_G(yylx_limit)) {
        yylx_b->yy_at_bol = 1;
    }
    yylx_extend_text((size_t)yylx_count YYLX_LAST_ARG);
    yylx_b->yy_buffer_status = yylx_count ? YY_BUFFER_NORMAL : YY_BUFFER_EOF_PENDING;
#if !YY_WITH_CLASS
    if (YYLX_G(yylx_surplus)) yylx_take_surplus(YYLX_ONLY_ARG);
#endif
    return yylx_count;
}

/* Adds input after yylx_limit. Gives 0 if there is no more. The scanner is in order at each call of
   a hook, which may throw or jump out. */
YYLX_NOINLINE static int yylx_fill(YYLX_ONLY_PARAM) {
    YYLX_GUTS
    YY_BUFFER_STATE yylx_b = YYLX_G(yylx_buffer);
    size_t yylx_room;
    int yylx_most, yylx_count;
    if (!yylx_b->yy_fill_buffer || yylx_b->yy_buffer_status == YY_BUFFER_EOF_PENDING) return 0;
    yylx_room = yylx_room_to_read(YYLX_ONLY_ARG);
    yylx_most = yylx_room < (size_t)(YY_READ_BUF_SIZE) ? (int)yylx_room : (int)(YY_READ_BUF_SIZE);
#if YY_WITH_FLEX_READS
    YYLX_G(yylx_awaits_refill) = 0;
    if (yylx_b->yy_buffer_status == YY_BUFFER_NEW) yylx_b->yy_buffer_status = YY_BUFFER_NORMAL;
#elif !YY_WITH_FEED
    if (!yyin) yyin = stdin;
#endif
    yylx_b->yy_input_file = YYLX_IN;
    YYLX_CHECK();
    yylx_count = YYLX_CALL_INPUT(yylx_most);
    return yylx_end_read(yylx_b, yylx_count, yylx_most YYLX_LAST_ARG);
}

/* The same for input and yyless. An action that catches a hook's jump itself can try again. */
static int yylx_fill_for_action(YYLX_ONLY_PARAM) {
    YYLX_GUTS
    int yylx_count;
    if (YYLX_G(yylx_cut_off) > YYLX_ACTION_READS) return 0;
    YYLX_G(yylx_cut_off) = YYLX_ACTION_READS;
    yylx_count = yylx_fill(YYLX_ONLY_ARG);
    if (YYLX_G(yylx_cut_off) == YYLX_ACTION_READS) YYLX_G(yylx_cut_off) = YYLX_NOT_CUT_OFF;
    return yylx_count;
}
