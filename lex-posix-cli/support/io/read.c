/* Filling the current buffer. */

/* How many bytes stdio holds for a stream, where the C library shows it. */
#if defined __GLIBC__ && !defined __UCLIBC__
#define YYLX_BUFFERED(yylx_file) ((size_t)((yylx_file)->_IO_read_end - (yylx_file)->_IO_read_ptr))
#elif defined __APPLE__ || defined __FreeBSD__ || defined __NetBSD__
#define YYLX_BUFFERED(yylx_file) ((size_t)((yylx_file)->_r > 0 ? (yylx_file)->_r : 0))
#endif

/* Takes what has arrived, and never waits for more than a line. It goes through stdio, so that
   nothing which the program has already buffered is lost. */
YYLX_UNUSED static size_t yylx_read_arrived(FILE *yylx_file, char *yylx_into, size_t yylx_most, int yylx_by_line) {
    size_t yylx_count = 0;
    int yylx_byte = 0;
#ifdef __linux__
    /* What can seek here never waits. */
    if (!yylx_by_line && ftell(yylx_file) >= 0) return fread(yylx_into, 1, yylx_most, yylx_file);
#endif
    while (yylx_count < yylx_most && yylx_byte != '\n' && (yylx_byte = getc(yylx_file)) != EOF) {
        yylx_into[yylx_count++] = (char)yylx_byte;
#ifdef YYLX_BUFFERED
        if (!yylx_by_line) {
            size_t yylx_rest = YYLX_BUFFERED(yylx_file);
            return 1 + fread(yylx_into + 1, 1, yylx_rest < yylx_most ? yylx_rest : yylx_most - 1, yylx_file);
        }
#endif
    }
    return yylx_count;
}

#if YY_WITH_READ
#if defined __STRICT_ANSI__ && !defined __cplusplus
/* In strict ISO C, stdio.h hides it. */
extern int (fileno)(FILE *);
#endif
#endif

/* The default YY_INPUT. Gives -1 for a failure. */
YYLX_UNUSED static int yylx_read(char *yylx_into, size_t yylx_most YYLX_LAST_PARAM) {
    YYLX_GUTS
    int yylx_old_errno = errno;
    long yylx_count;
    do {
#if YY_WITH_READ
        yylx_count = (long)read(fileno(yyin), yylx_into, yylx_most);
#else
        int yylx_by_line = YYLX_G(yylx_buffer)->yy_is_interactive;
        if (ferror(yyin)) clearerr(yyin);
#if YY_WITH_NEVER_INTERACTIVE
        if (!yylx_by_line) yylx_count = (long)fread(yylx_into, 1, yylx_most, yyin);
        else
#endif
        yylx_count = (long)yylx_read_arrived(yyin, yylx_into, yylx_most, yylx_by_line);
        if (ferror(yyin)) {
            /* The bytes before a failure are scanned first, and the read is then tried again. */
            if (yylx_count == 0) yylx_count = -1;
            else clearerr(yyin);
        }
#endif
    } while (yylx_count < 0 && errno == EINTR);
    if (yylx_count >= 0) errno = yylx_old_errno;
    return (int)yylx_count;
}

/* Moves the text that is still needed to yylx_front bytes from the start of the buffer, which grows
   unless half of it is then free. */
YYLX_NOINLINE static void yylx_make_room(size_t yylx_front YYLX_LAST_PARAM) {
    YYLX_GUTS
    YY_BUFFER_STATE yylx_b = YYLX_G(yylx_buffer);
    char *yylx_old = yylx_b->yy_ch_buf, *yylx_to;
    char *yylx_from = YYLX_G(yylx_token) < YYLX_G(yylx_cursor) ? YYLX_G(yylx_token) : YYLX_G(yylx_cursor);
    size_t yylx_kept = (size_t)(YYLX_G(yylx_limit) - yylx_from), yylx_size = yylx_b->yy_buf_size;
    size_t yylx_needed = (yylx_front + yylx_kept + 1) * 2;
    if (yylx_needed > yylx_size || !yylx_b->yy_is_our_buffer) {
        /* Growing by a share of the text keeps the copying linear. */
        yylx_size = yylx_needed + yylx_needed / 2 + (size_t)(YY_BUF_SIZE);
        yylx_b->yy_ch_buf = (char *)yylx_resize(NULL, yylx_size + 2, 1 YYLX_LAST_ARG);
        yylx_b->yy_buf_size = yylx_size;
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
    YYLX_MOVE(YYLX_G(yylx_cursor));
    YYLX_MOVE(YYLX_G(yylx_limit));
    if (yylx_old != yylx_b->yy_ch_buf && yylx_b->yy_is_our_buffer) yyfree(yylx_old YYLX_LAST_ARG);
    yylx_b->yy_is_our_buffer = 1;
}

/* Adds input after yylx_limit. Gives 0 if there is no more. */
YYLX_NOINLINE static int yylx_fill(YYLX_ONLY_PARAM) {
    YYLX_GUTS
    YY_BUFFER_STATE yylx_b = YYLX_G(yylx_buffer);
    size_t yylx_room = yylx_b->yy_buf_size - (size_t)(YYLX_G(yylx_limit) - yylx_b->yy_ch_buf);
    char *yylx_into;
    int yylx_most, yylx_count = 0;
    if (!yylx_b->yy_fill_buffer || yylx_b->yylx_at_end) return 0;
    /* A YY_INPUT written for flex may count on 8 kB, which is half of the default buffer. */
    if (yylx_room <= yylx_b->yy_buf_size / 2 || !yylx_b->yy_is_our_buffer) {
        yylx_make_room(0 YYLX_LAST_ARG);
        yylx_room = yylx_b->yy_buf_size - (size_t)(YYLX_G(yylx_limit) - yylx_b->yy_ch_buf);
    }
    if (!yyin) yyin = stdin;
    yylx_b->yy_input_file = yyin;
    yylx_into = YYLX_G(yylx_limit);
    yylx_most = yylx_room < (size_t)(YY_READ_BUF_SIZE) ? (int)yylx_room : (int)(YY_READ_BUF_SIZE);
    {
        YY_INPUT(yylx_into, yylx_count, yylx_most);
    }
    if (yylx_count < 0 || yylx_count > yylx_most) {
        YY_FATAL_ERROR("scanner: reading the input failed");
        yylx_count = 0;
    }
    YYLX_G(yylx_limit) += yylx_count;
    YYLX_G(yylx_limit)[0] = YYLX_G(yylx_limit)[1] = 0;
    yylx_b->yylx_at_end = yylx_count == 0;
    return yylx_count;
}
