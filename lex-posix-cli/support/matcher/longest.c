/* The search for the longest match at the cursor, which reads as much as that takes. */

#if YY_WITH_BATCH
/* flex's batch scanner looks past a token even if that cannot grow. */
#define YYLX_STOPS_UNSEEN(yylx_state) 0
#else
#define YYLX_STOPS_UNSEEN(yylx_state) YYLX_IS_FINAL(yylx_state)
#endif

/* Goes on through the buffer's text. Gives 1 if the search is over, and 0 if it needs more. At the
   end of the input, a character that is cut short is taken for malformed bytes. */
static int yylx_walk(struct yylx_search *yylx_search, int yylx_is_last YYLX_LAST_PARAM) {
    YYLX_GUTS
    struct yylx_search yylx_s = *yylx_search;
    const char *yylx_text = YYLX_V(yy_c_buf_p), *yylx_end = YYLX_G(yylx_limit);
    int yylx_is_over = 1;
    for (;;) {
        unsigned yylx_class, yylx_target;
        size_t yylx_width = yylx_decode(yylx_text + yylx_s.yylx_at, yylx_end, &yylx_class);
        if (YYLX_RARELY(!yylx_width)) {
            if (!yylx_is_last || yylx_text + yylx_s.yylx_at == yylx_end) {
                yylx_is_over = YYLX_STOPS_UNSEEN(yylx_s.yylx_state);
                break;
            }
            yylx_width = 1;
        }
        if (!(yylx_target = yylx_step(yylx_s.yylx_state, yylx_class))) break;
        yylx_s.yylx_at += yylx_width;
#if YY_WITH_LOOPS
        if (yylx_target == yylx_s.yylx_state && yylx_loop_of[yylx_target] && !YYLX_HAS_DOOMED()) {
            unsigned char *yylx_from = (unsigned char *)YYLX_V(yy_c_buf_p) + yylx_s.yylx_at;
            yylx_s.yylx_at += (size_t)(yylx_run_loop(yylx_loop_of[yylx_target], yylx_from, (const unsigned char *)yylx_end) - yylx_from);
        }
#endif
        yylx_s.yylx_state = yylx_target;
        if (yylx_accept[yylx_target]) {
            yylx_s.yylx_matched = yylx_target;
            yylx_s.yylx_length = yylx_s.yylx_at;
        }
#if YY_WITH_MEMO
        if (YYLX_RARELY(YYLX_HAS_DOOMED())) {
            unsigned *yylx_copy = YYLX_G(yylx_doomed) + YYLX_NUM_STATES;
            if (yylx_text + (yylx_s.yylx_at - yylx_width) == YYLX_G(yylx_doomed_at)) {
                yylx_s.yylx_walking = YYLX_G(yylx_doomed_count);
                memcpy(yylx_copy, YYLX_G(yylx_doomed), yylx_s.yylx_walking * sizeof *yylx_copy);
            }
            yylx_s.yylx_walking = yylx_step_all(yylx_copy, yylx_s.yylx_walking, yylx_class YYLX_LAST_ARG);
            if (yylx_is_among(yylx_target, yylx_copy, yylx_s.yylx_walking)) break;
        }
#endif
    }
    *yylx_search = yylx_s;
    return yylx_is_over;
}

static void yylx_start_search(struct yylx_search *yylx_s YYLX_LAST_PARAM) {
    memset(yylx_s, 0, sizeof *yylx_s);
    yylx_s->yylx_state = yylx_start_state(YYLX_ONLY_ARG);
}

#if YY_WITH_PEEKING
/* Just past the last byte that the search has looked at. */
static const char *yylx_reach_of(const struct yylx_search *yylx_s, int yylx_is_over YYLX_LAST_PARAM) {
    YYLX_GUTS
    const char *yylx_unread = YYLX_V(yy_c_buf_p) + yylx_s->yylx_at;
    if (!yylx_is_over || yylx_unread == YYLX_G(yylx_limit)) return YYLX_G(yylx_limit);
    return yylx_unread + !YYLX_IS_FINAL(yylx_s->yylx_state);
}
#endif

#if YY_WITH_FEED
/* What stands for a rule while the match could grow with input that has not been fed. */
#define YYLX_STARVED (-1)
#endif

/* Gives the match's rule, or 0 at the end of the input, and its length with any trailing context. */
static int yylx_longest_match(size_t *yylx_length YYLX_LAST_PARAM) {
    YYLX_GUTS
    struct yylx_search yylx_s;
    int yylx_is_last = 0, yylx_is_over;
    yylx_start_search(&yylx_s YYLX_LAST_ARG);
#if YY_WITH_FEED
    if (yylx_s.yylx_state == YYLX_G(yylx_search_origin)) yylx_s = YYLX_G(yylx_search);
    YYLX_G(yylx_search_origin) = 0;
#endif
    for (;;) {
        yylx_is_over = yylx_walk(&yylx_s, yylx_is_last YYLX_LAST_ARG);
        if (!YYLX_CLAIM(yylx_reach_of(&yylx_s, yylx_is_over YYLX_LAST_ARG))) yylx_start_search(&yylx_s YYLX_LAST_ARG);
        else if (yylx_is_over || yylx_is_last) break;
        else yylx_is_last = !yylx_fill(YYLX_ONLY_ARG);
#if YY_WITH_FEED
        if (yylx_is_last && YYLX_IS_STARVED()) {
            YYLX_G(yylx_search) = yylx_s;
            YYLX_G(yylx_search_origin) = yylx_start_state(YYLX_ONLY_ARG);
            return YYLX_STARVED;
        }
#endif
    }
#if YY_WITH_LOOKAHEAD
    if (!yylx_is_over && (yylx_s.yylx_state = yylx_step(yylx_s.yylx_state, YYLX_END_CLASS)) != 0) {
#if YY_WITH_MEMO
        yylx_advance_doomed(YYLX_G(yylx_limit) YYLX_LAST_ARG);
#endif
        *yylx_length = yylx_s.yylx_at;
        return (int)yylx_accept[yylx_s.yylx_state];
    }
#endif
    *yylx_length = yylx_s.yylx_length;
#if YY_WITH_MEMO
    if (YYLX_G(yylx_doomed_count)) yylx_advance_doomed(YYLX_V(yy_c_buf_p) + *yylx_length YYLX_LAST_ARG);
    if (yylx_s.yylx_at - *yylx_length > YYLX_LONG_BACKUP) {
        yylx_doom(yylx_s.yylx_matched, YYLX_V(yy_c_buf_p) + *yylx_length YYLX_LAST_ARG);
    }
#endif
#if YY_WITH_LOOKAHEAD
    *yylx_length = yylx_less_lookahead((int)yylx_accept[yylx_s.yylx_matched], YYLX_V(yy_c_buf_p), *yylx_length);
#endif
    return (int)yylx_accept[yylx_s.yylx_matched];
}
