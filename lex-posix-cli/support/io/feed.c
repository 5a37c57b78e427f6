/* Input that is pushed. yyfeed puts it in a queue, so that yytext stays where it is, and a buffer that
   has no file reads from there. */

enum { YYLX_FEED_OPEN, YYLX_FEED_FINISHED, YYLX_FEED_OVER };

static void yylx_empty_queue(YYLX_ONLY_PARAM) {
    YYLX_GUTS
    YYLX_G(yylx_queue_start) = YYLX_G(yylx_queue_end) = 0;
    /* One large piece must not cost memory for ever. */
    if (YYLX_G(yylx_queue_room) / 8 <= (size_t)(YY_BUF_SIZE)) return;
    yylx_free(YYLX_G(yylx_queue) YYLX_LAST_ARG);
    YYLX_G(yylx_queue) = NULL;
    YYLX_G(yylx_queue_room) = 0;
}

static void yylx_restart_feed(YYLX_ONLY_PARAM) {
    YYLX_GUTS
    yylx_empty_queue(YYLX_ONLY_ARG);
    YYLX_G(yylx_feed_status) = YYLX_FEED_OPEN;
}

void yyfeed(const void *yylx_bytes, yy_size_t yylx_length YYLX_LAST_PARAM) {
    YYLX_GUTS
    size_t yylx_waiting = YYLX_G(yylx_queue_end) - YYLX_G(yylx_queue_start);
    if (!yylx_length) return;
    if (YYLX_G(yylx_feed_status) == YYLX_FEED_FINISHED) YYLX_FAIL(YYLX_FED_TOO_LATE);
    if (yylx_length > YYLX_MOST_BYTES / 2 - YYLX_G(yylx_queue_end)) YYLX_FAIL(YYLX_NO_MEMORY);
    if (YYLX_G(yylx_queue_start) > yylx_waiting) {
        memcpy(YYLX_G(yylx_queue), YYLX_G(yylx_queue) + YYLX_G(yylx_queue_start), yylx_waiting);
        YYLX_G(yylx_queue_start) = 0;
        YYLX_G(yylx_queue_end) = yylx_waiting;
    }
    YYLX_G(yylx_queue) = (char *)yylx_reserve(YYLX_G(yylx_queue), &YYLX_G(yylx_queue_room),
                                              YYLX_G(yylx_queue_end) + yylx_length, 1, YYLX_NO_MEMORY YYLX_LAST_ARG);
    memcpy(YYLX_G(yylx_queue) + YYLX_G(yylx_queue_end), yylx_bytes, yylx_length);
    YYLX_G(yylx_queue_end) += yylx_length;
    YYLX_G(yylx_feed_status) = YYLX_FEED_OPEN;
}

void yyfinish(YYLX_ONLY_PARAM) {
    YYLX_GUTS
    if (YYLX_G(yylx_feed_status) == YYLX_FEED_OPEN) YYLX_G(yylx_feed_status) = YYLX_FEED_FINISHED;
}

static int yylx_read_queue(char *yylx_into, size_t yylx_most YYLX_LAST_PARAM) {
    YYLX_GUTS
    size_t yylx_waiting = YYLX_G(yylx_queue_end) - YYLX_G(yylx_queue_start);
    if (!yylx_waiting) return 0;
    if (yylx_most > yylx_waiting) yylx_most = yylx_waiting;
    memcpy(yylx_into, YYLX_G(yylx_queue) + YYLX_G(yylx_queue_start), yylx_most);
    YYLX_G(yylx_queue_start) += yylx_most;
    if (yylx_most == yylx_waiting) yylx_empty_queue(YYLX_ONLY_ARG);
    return (int)yylx_most;
}

#define YYLX_IS_FED() (YYLX_G(yylx_buffer)->yy_fill_buffer && !yyin)
/* A read that has brought nothing has not met the end. */
#define YYLX_IS_STARVED() (YYLX_IS_FED() && YYLX_G(yylx_feed_status) == YYLX_FEED_OPEN)
