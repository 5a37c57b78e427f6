/* Making buffers, and choosing the current one. */

/* Drops what the scanner knows about the text that it was in. */
static void yylx_forget_text(YYLX_ONLY_PARAM) {
    YYLX_GUTS
    YYLX_G(yylx_fast) = YYLX_G(yylx_more) = YYLX_G(yylx_bol_given) = YYLX_G(yylx_line_cut) = 0;
    YYLX_G(yylx_text_end) = NULL;
    YYLX_G(yylx_prefix) = 0;
#if YY_WITH_MEMO
    YYLX_G(yylx_doomed_count) = 0;
#endif
#if YY_WITH_REJECT
    YYLX_G(yylx_trail_length) = 0;
#endif
}

YYLX_NOINLINE static void yylx_enter_buffer(YY_BUFFER_STATE yylx_b YYLX_LAST_PARAM) {
    YYLX_GUTS
    yylx_forget_text(YYLX_ONLY_ARG);
    YYLX_G(yylx_buffer) = yylx_b;
    if (!yylx_b) return;
    YYLX_G(yylx_token) = YYLX_G(yylx_cursor) = yylx_b->yy_buf_pos;
    YYLX_G(yylx_limit) = yylx_b->yylx_buf_end;
    YYLX_G(yylx_hold) = *YYLX_G(yylx_cursor);
    YYLX_G(yylx_switched) = 1;
    yyin = yylx_b->yy_input_file;
#if !YY_WITH_ARRAY
    yytext = YYLX_G(yylx_cursor);
#endif
}

void yy_switch_to_buffer(YY_BUFFER_STATE yylx_b YYLX_LAST_PARAM) {
    YYLX_GUTS
    YY_BUFFER_STATE yylx_old = YYLX_G(yylx_buffer);
    if (yylx_old == yylx_b) return;
    if (yylx_old) {
        *YYLX_G(yylx_cursor) = YYLX_G(yylx_hold);
        yylx_old->yy_buf_pos = YYLX_G(yylx_cursor);
        yylx_old->yylx_buf_end = YYLX_G(yylx_limit);
    }
    yylx_enter_buffer(yylx_b YYLX_LAST_ARG);
}

/* A buffer that holds all of yylx_text, which has room for two NULs after it. */
YYLX_NOINLINE static YY_BUFFER_STATE yylx_wrap_text(char *yylx_text, size_t yylx_size YYLX_LAST_PARAM) {
    YY_BUFFER_STATE yylx_b = (YY_BUFFER_STATE)yylx_resize(NULL, 1, sizeof *yylx_b YYLX_LAST_ARG);
    memset(yylx_b, 0, sizeof *yylx_b);
    yylx_b->yy_ch_buf = yylx_b->yy_buf_pos = yylx_text;
    yylx_b->yy_buf_size = yylx_size;
    yylx_b->yylx_buf_end = yylx_text + yylx_size;
    yylx_b->yy_at_bol = yylx_b->yy_bs_lineno = 1;
    return yylx_b;
}

YYLX_NOINLINE static YY_BUFFER_STATE yylx_own_buffer(size_t yylx_size YYLX_LAST_PARAM) {
    char *yylx_text = (char *)yylx_resize(NULL, yylx_size + 2, 1 YYLX_LAST_ARG);
    YY_BUFFER_STATE yylx_b = yylx_wrap_text(yylx_text, yylx_size YYLX_LAST_ARG);
    yylx_text[yylx_size] = yylx_text[yylx_size + 1] = 0;
    yylx_b->yy_is_our_buffer = 1;
    return yylx_b;
}

void yy_flush_buffer(YY_BUFFER_STATE yylx_b YYLX_LAST_PARAM) {
    YYLX_GUTS
    if (!yylx_b) return;
    yylx_b->yy_buf_pos = yylx_b->yylx_buf_end = yylx_b->yy_ch_buf;
    yylx_b->yy_ch_buf[0] = yylx_b->yy_ch_buf[1] = 0;
    yylx_b->yy_at_bol = 1;
    yylx_b->yylx_at_end = 0;
    if (yylx_b == YYLX_G(yylx_buffer)) yylx_enter_buffer(yylx_b YYLX_LAST_ARG);
}

static void yy_init_buffer(YY_BUFFER_STATE yylx_b, FILE *yylx_file YYLX_LAST_PARAM) {
    yylx_b->yy_input_file = yylx_file;
    yylx_b->yy_fill_buffer = 1;
#if YY_WITH_INTERACTIVE
    yylx_b->yy_is_interactive = 1;
#endif
    yy_flush_buffer(yylx_b YYLX_LAST_ARG);
}

/* Specs call it after yy_init_buffer, which has already done all the rest. */
YYLX_UNUSED static void yy_load_buffer_state(YYLX_ONLY_PARAM) {
    YYLX_GUTS
    if (YYLX_G(yylx_buffer)) yyin = YYLX_G(yylx_buffer)->yy_input_file;
}

YY_BUFFER_STATE yy_create_buffer(FILE *yylx_file, int yylx_size YYLX_LAST_PARAM) {
    YY_BUFFER_STATE yylx_b = yylx_own_buffer(yylx_size > 0 ? (size_t)yylx_size : 1 YYLX_LAST_ARG);
    yy_init_buffer(yylx_b, yylx_file YYLX_LAST_ARG);
    return yylx_b;
}

YYLX_NOINLINE static void yylx_ensure_buffer(YYLX_ONLY_PARAM) {
    YYLX_GUTS
    if (YYLX_G(yylx_buffer)) return;
    yylx_enter_buffer(yy_create_buffer(yyin, YY_BUF_SIZE YYLX_LAST_ARG) YYLX_LAST_ARG);
}

void yyrestart(FILE *yylx_file YYLX_LAST_PARAM) {
    YYLX_GUTS
    yylx_ensure_buffer(YYLX_ONLY_ARG);
    yy_init_buffer(YYLX_G(yylx_buffer), yylx_file YYLX_LAST_ARG);
}

void yy_delete_buffer(YY_BUFFER_STATE yylx_b YYLX_LAST_PARAM) {
    YYLX_GUTS
    if (!yylx_b) return;
    if (yylx_b == YYLX_G(yylx_buffer)) yylx_enter_buffer(NULL YYLX_LAST_ARG);
    if (yylx_b->yy_is_our_buffer) yyfree(yylx_b->yy_ch_buf YYLX_LAST_ARG);
    yyfree(yylx_b YYLX_LAST_ARG);
}

void yypush_buffer_state(YY_BUFFER_STATE yylx_b YYLX_LAST_PARAM) {
    YYLX_GUTS
    if (!yylx_b) return;
    if (YYLX_G(yylx_buffer)) {
        YYLX_G(yy_buffer_stack) = (YY_BUFFER_STATE *)yylx_reserve(
            YYLX_G(yy_buffer_stack), &YYLX_G(yy_buffer_stack_max), YYLX_G(yy_buffer_stack_top),
            sizeof(YY_BUFFER_STATE) YYLX_LAST_ARG);
        YYLX_G(yy_buffer_stack)[YYLX_G(yy_buffer_stack_top)++] = YYLX_G(yylx_buffer);
    }
    yy_switch_to_buffer(yylx_b YYLX_LAST_ARG);
}

void yypop_buffer_state(YYLX_ONLY_PARAM) {
    YYLX_GUTS
    yy_delete_buffer(YYLX_G(yylx_buffer) YYLX_LAST_ARG);
    if (YYLX_G(yy_buffer_stack_top) == 0) return;
    yylx_enter_buffer(YYLX_G(yy_buffer_stack)[--YYLX_G(yy_buffer_stack_top)] YYLX_LAST_ARG);
}

#if YY_WITH_yy_scan_buffer
YY_BUFFER_STATE yy_scan_buffer(char *yylx_text, yy_size_t yylx_size YYLX_LAST_PARAM) {
    YY_BUFFER_STATE yylx_b;
    if (yylx_size < 2 || yylx_text[yylx_size - 2] || yylx_text[yylx_size - 1]) return NULL;
    yylx_b = yylx_wrap_text(yylx_text, yylx_size - 2 YYLX_LAST_ARG);
    yy_switch_to_buffer(yylx_b YYLX_LAST_ARG);
    return yylx_b;
}
#endif

YYLX_UNUSED static YY_BUFFER_STATE yylx_scan_copy(const char *yylx_text, size_t yylx_size YYLX_LAST_PARAM) {
    YY_BUFFER_STATE yylx_b = yylx_own_buffer(yylx_size YYLX_LAST_ARG);
    if (yylx_size) memcpy(yylx_b->yy_ch_buf, yylx_text, yylx_size);
    yy_switch_to_buffer(yylx_b YYLX_LAST_ARG);
    return yylx_b;
}

#if YY_WITH_yy_scan_bytes
YY_BUFFER_STATE yy_scan_bytes(const char *yylx_text, int yylx_length YYLX_LAST_PARAM) {
    YYLX_GUTS
    if (yylx_length < 0) YYLX_FAIL("scanner: yy_scan_bytes has a negative length");
    return yylx_scan_copy(yylx_text, (size_t)yylx_length YYLX_LAST_ARG);
}
#endif

#if YY_WITH_yy_scan_string
YY_BUFFER_STATE yy_scan_string(const char *yylx_text YYLX_LAST_PARAM) {
    return yylx_scan_copy(yylx_text, strlen(yylx_text) YYLX_LAST_ARG);
}
#endif
