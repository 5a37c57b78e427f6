/* Making, emptying and deleting buffers. */

/* A buffer that holds all of yylx_text, which has room for two NULs after it. If that is our own
   memory, a failure frees it. */
YYLX_NOINLINE static YY_BUFFER_STATE yylx_wrap_text(char *yylx_text, size_t yylx_size, int yylx_is_ours,
                                                    int yylx_failure YYLX_LAST_PARAM) {
    YY_BUFFER_STATE yylx_b = (YY_BUFFER_STATE)yylx_allocate(sizeof *yylx_b YYLX_LAST_ARG);
    if (!yylx_b) {
        if (yylx_is_ours) yylx_free(yylx_text YYLX_LAST_ARG);
        YYLX_FAIL(yylx_failure);
    }
    memset(yylx_b, 0, sizeof *yylx_b);
    yylx_b->yy_ch_buf = yylx_b->yy_buf_pos = yylx_text;
    yylx_b->yylx_size = yylx_b->yylx_length = yylx_size;
    yylx_b->yy_buf_size = yylx_b->yy_n_chars = YYLX_NARROW(yylx_size);
    yylx_b->yy_is_our_buffer = yylx_is_ours;
    yylx_b->yy_at_bol = yylx_b->yy_bs_lineno = 1;
    return yylx_b;
}

YY_BUFFER_STATE yy_create_buffer(YYLX_FILE *yylx_file, int yylx_size YYLX_LAST_PARAM) {
    size_t yylx_room = yylx_size > 0 ? (size_t)yylx_size : 1;
    char *yylx_text = (char *)yylx_resize(NULL, yylx_room + 2, 1, YYLX_NO_BUFFER YYLX_LAST_ARG);
    YY_BUFFER_STATE yylx_b = yylx_wrap_text(yylx_text, yylx_room, 1, YYLX_NO_BUFFER YYLX_LAST_ARG);
    yy_init_buffer(yylx_b, yylx_file YYLX_LAST_ARG);
    return yylx_b;
}

void yy_flush_buffer(YY_BUFFER_STATE yylx_b YYLX_LAST_PARAM) {
    YYLX_GUTS
    if (!yylx_b) return;
    yylx_b->yy_buf_pos = yylx_b->yy_ch_buf;
    yylx_b->yy_ch_buf[0] = yylx_b->yy_ch_buf[1] = 0;
    yylx_b->yy_n_chars = 0;
    yylx_b->yy_at_bol = 1;
    yylx_b->yy_buffer_status = YY_BUFFER_NEW;
    if (yylx_b != YY_CURRENT_BUFFER) return;
    yy_load_buffer_state(YYLX_ONLY_ARG);
#if YY_WITH_FEED
    if (YYLX_IS_FED()) yylx_restart_feed(YYLX_ONLY_ARG);
#endif
}

#if YY_WITH_READ || YY_WITH_TERMINAL_TEST
#if defined __STRICT_ANSI__ && !defined __cplusplus && !defined _WIN32
/* In strict ISO C, stdio.h hides it. */
extern int (fileno)(FILE *);
#endif
#endif

static void yy_init_buffer(YY_BUFFER_STATE yylx_b, YYLX_FILE *yylx_file YYLX_LAST_PARAM) {
#if YY_WITH_INTERACTIVE
    yylx_b->yy_is_interactive = 1;
#elif YY_WITH_TERMINAL_TEST
#if !defined YY_NO_UNISTD_H && (defined __unix__ || defined __APPLE__)
    int yylx_old_errno = errno;
    yylx_b->yy_is_interactive = yylx_file && isatty(fileno(yylx_file)) > 0;
    errno = yylx_old_errno;
#endif
#endif
    yylx_b->yy_input_file = yylx_file;
    yylx_b->yy_fill_buffer = 1;
    yy_flush_buffer(yylx_b YYLX_LAST_ARG);
}

void yyrestart(YYLX_FILE *yylx_file YYLX_LAST_PARAM) {
    YYLX_GUTS
    YY_BUFFER_STATE yylx_b = YY_CURRENT_BUFFER;
    if (!yylx_b) {
        YYLX_SET_IN(yylx_file);
        yylx_catch_up(YYLX_ONLY_ARG);
        yylx_b = YYLX_G(yylx_buffer);
    }
    yy_init_buffer(yylx_b, yylx_file YYLX_LAST_ARG);
}

void yy_delete_buffer(YY_BUFFER_STATE yylx_b YYLX_LAST_PARAM) {
    YYLX_GUTS
    if (!yylx_b) return;
    if (yylx_b == YY_CURRENT_BUFFER) YY_CURRENT_BUFFER_LVALUE = NULL;
    if (yylx_b == YYLX_G(yylx_buffer)) {
        YYLX_G(yylx_buffer) = NULL;
        yylx_forget_text(YYLX_ONLY_ARG);
    }
    if (yylx_b->yy_is_our_buffer) yylx_free(yylx_b->yy_ch_buf YYLX_LAST_ARG);
    yylx_free(yylx_b YYLX_LAST_ARG);
}
