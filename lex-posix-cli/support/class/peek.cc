/* flex's class takes a byte at a time from its stream, and user code counts on finding the rest there.
   To be fast all the same, the scanner peeks: the last yylx_peeked bytes of its text are only a copy of
   what the stream has buffered. Before user code runs, it claims those that flex would have read: it
   checks that they are still the stream's next bytes, and takes them out. If they are not, user code
   has used the stream. The copy is then dropped, and the token is scanned again. */

/* Copies up to yylx_most bytes from the stream, which is good, and gives their number. */
static int yylx_peek(char *yylx_into, size_t yylx_most YYLX_LAST_PARAM) {
    YYLX_GUTS
    yylx_window yylx_buffered = yylx_window_of_stream(yyin);
#ifdef YYLX_SKIP_IN_FILE
    YYLX_G(yylx_stdio_stream) = yylx_buffered.yylx_next ? NULL : dynamic_cast<YYLX_STDIO_STREAM *>(yyin.rdbuf());
    FILE *yylx_file = YYLX_G(yylx_stdio_stream) ? yylx_file_of(yyin) : NULL;
    if (yylx_file) yylx_buffered = yylx_window_of_file(yylx_file);
#endif
    /* Copies start small and double, so that those which are dropped cost little. */
    if (yylx_most > 2 * YYLX_G(yylx_last_peek) + 256) yylx_most = 2 * YYLX_G(yylx_last_peek) + 256;
    YYLX_G(yylx_last_peek) = yylx_most;
    if (yylx_most > yylx_buffered.yylx_length) yylx_most = yylx_buffered.yylx_length;
    if (yylx_most) memcpy(yylx_into, yylx_buffered.yylx_next, yylx_most);
    return static_cast<int>(YYLX_G(yylx_peeked) = yylx_most);
}

/* The default YY_INPUT. */
YYLX_UNUSED static int yylx_read(char *yylx_into, size_t yylx_most YYLX_LAST_PARAM) {
    YYLX_GUTS
    int yylx_count = YYLX_MEMBER(LexerInput)(yylx_into, static_cast<int>(yylx_most));
    if (yylx_count != 1 || !YYLX_IS_OURS(LexerInput)) return yylx_count;
    return 1 + yylx_peek(yylx_into + 1, yylx_most - 1 YYLX_LAST_ARG);
}

static void yylx_drop_peeked(YYLX_ONLY_PARAM) {
    YYLX_GUTS
    if (!YYLX_G(yylx_peeked)) return;
    yylx_set_limit(YYLX_G(yylx_limit) - YYLX_G(yylx_peeked) YYLX_LAST_ARG);
    YYLX_G(yylx_limit)[0] = YYLX_G(yylx_limit)[1] = 0;
    if (YYLX_V(yy_c_buf_p) == YYLX_G(yylx_limit)) YYLX_V(yy_hold_char) = 0;
    YYLX_G(yylx_peeked) = YYLX_G(yylx_last_peek) = 0;
}

/* Claims the bytes before yylx_reach, or drops all that were peeked at and gives false. The byte under
   the cursor must be in its place. */
YYLX_NOINLINE static bool yylx_claim(const char *yylx_reach YYLX_LAST_PARAM) {
    YYLX_GUTS
    const char *yylx_first = YYLX_G(yylx_limit) - YYLX_G(yylx_peeked);
    if (yylx_reach <= yylx_first) return true;
    size_t yylx_count = static_cast<size_t>(yylx_reach - yylx_first);
    yylx_window yylx_buffered = yylx_window_of_stream(yyin);
#ifdef YYLX_SKIP_IN_FILE
    FILE *yylx_file = yyin.rdbuf() == YYLX_G(yylx_stdio_stream) ? yylx_file_of(yyin) : NULL;
    if (yylx_file) yylx_buffered = yylx_window_of_file(yylx_file);
#endif
    if (yylx_count > yylx_buffered.yylx_length || memcmp(yylx_first, yylx_buffered.yylx_next, yylx_count) != 0) {
        yylx_drop_peeked(YYLX_ONLY_ARG);
        return false;
    }
    YYLX_G(yylx_peeked) -= yylx_count;
#ifdef YYLX_SKIP_IN_FILE
    if (yylx_file) {
        yylx_skip_in_stdio(yyin, yylx_file, yylx_count);
        return true;
    }
#endif
    yylx_skip_in_buffer(yyin.rdbuf(), yylx_count);
    return true;
}
