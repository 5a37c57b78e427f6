/* A spec's own YY_INPUT may give a byte or a word a call, so that most tokens need a read. The fast path
   then reads for itself, and scans the open token again. Going on in the tables instead is a sixth slower. */

/* A longer token is left to the general matcher, which scans nothing twice. */
#define YYLX_SHORT_TOKEN 16

/* As yylx_fill, where the gate is open, the file goes on and the buffer has room. If it gives 0 the token
   is the general matcher's, which makes whatever read this has not. Otherwise the text is between
   *yylx_start and *yylx_end, and the caller sets yy_hold_char. */
YYLX_INLINE int yylx_read_on(unsigned char **yylx_start, const unsigned char **yylx_end YYLX_LAST_PARAM) {
    YYLX_GUTS
    YY_BUFFER_STATE yylx_b = YYLX_G(yylx_buffer);
    char *yylx_open = (char *)*yylx_start, *yylx_into = YYLX_G(yylx_limit);
#if YY_WITH_FLEX_READS
    char *const yylx_front = yylx_b->yy_ch_buf;
#endif
    int yylx_length, yylx_most, yylx_count;
    if (YYLX_RARELY(YYLX_V(yy_more_flag) || YYLX_G(yylx_cut_off) || yylx_b != YY_CURRENT_BUFFER)) return 0;
    if (YYLX_RARELY(yylx_b->yy_buffer_status != YY_BUFFER_NORMAL || !yylx_b->yy_fill_buffer)) return 0;
    if (YYLX_RARELY(yylx_b->yy_buf_size == INT_MAX)) return 0;
#if YY_WITH_FLEX_READS
    yylx_length = (int)(yylx_into - yylx_open);
    if (YYLX_RARELY((yylx_most = yylx_b->yy_buf_size - yylx_length - 1) < 1)) return 0;
    if (yylx_length == 1) *yylx_front = *yylx_open;
    else if (yylx_length) memmove(yylx_front, yylx_open, (size_t)yylx_length);
    *(yylx_into = yylx_front + yylx_length) = 0;
    YYLX_V(yy_c_buf_p) = yylx_b->yy_buf_pos = yylx_open = yylx_front;
    YYLX_G(yylx_limit) = yylx_into;
    yylx_b->yylx_length = (size_t)(YYLX_V(YYLX_TEXT_LENGTH) = yylx_b->yy_n_chars = yylx_length);
    YYLX_G(yylx_awaits_refill) = 0;
#else
    yylx_length = (int)yylx_b->yylx_length;
    yylx_most = yylx_b->yy_buf_size - yylx_length;
    if (YYLX_RARELY(yylx_most <= yylx_length || !yylx_b->yy_is_our_buffer || !yyin)) return 0;
#endif
    YYLX_G(yylx_token) = yylx_open;
#if YY_WITH_FAST_MORE
    YYLX_V(yy_more_len) = 0;
#endif
#if YY_WITH_REJECT
    YYLX_G(yylx_choice_length) = 0;
#endif
    if ((size_t)yylx_most > (size_t)(YY_READ_BUF_SIZE)) yylx_most = (int)(YY_READ_BUF_SIZE);
    yylx_b->yy_input_file = yyin;
    YYLX_G(yylx_fast) = YYLX_AJAR;
    YYLX_CHECK();
    yylx_count = YYLX_CALL_INPUT(yylx_most);
    if (YYLX_RARELY(yylx_count <= 0 || yylx_count > yylx_most || YYLX_G(yylx_fast) != YYLX_AJAR)) {
        yylx_end_read(yylx_b, yylx_count, yylx_most YYLX_LAST_ARG);
        return 0;
    }
    YYLX_G(yylx_fast) = YYLX_OPEN;
    *yylx_start = (unsigned char *)yylx_open;
    *yylx_end = (const unsigned char *)(YYLX_G(yylx_limit) = yylx_into + yylx_count);
    yylx_b->yylx_length = (size_t)(YYLX_V(YYLX_TEXT_LENGTH) = yylx_b->yy_n_chars = yylx_length + yylx_count);
    yylx_b->yy_buffer_status = YY_BUFFER_NORMAL;
    yylx_into[yylx_count] = yylx_into[yylx_count + 1] = 0;
    return 1;
}
