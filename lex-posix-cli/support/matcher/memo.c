/* Keeps scanning linear. After a long backup, the state that the scan went on from is doomed: no
   match lies ahead of it. Later scans walk the doomed states along beside their own, and stop on
   meeting one.

   yylx_doomed has three parts of YYLX_NUM_STATES: the states that are doomed at yylx_doomed_at, which is
   never behind the cursor; a copy for a scan to walk; and marks for finding repeats. */

/* Moves a set of states over one symbol, and gives its new size. */
YYLX_NOINLINE static size_t yylx_step_all(unsigned *yylx_states, size_t yylx_count, unsigned yylx_class YYLX_LAST_PARAM) {
    YYLX_GUTS
    unsigned *yylx_marks = YYLX_G(yylx_doomed) + 2 * YYLX_NUM_STATES;
    size_t yylx_at, yylx_alive = 0;
    for (yylx_at = 0; yylx_at < yylx_count; ++yylx_at) {
        unsigned yylx_state = yylx_step(yylx_states[yylx_at], yylx_class);
        if (yylx_state && !yylx_marks[yylx_state]++) yylx_states[yylx_alive++] = yylx_state;
    }
    for (yylx_at = 0; yylx_at < yylx_alive; ++yylx_at) yylx_marks[yylx_states[yylx_at]] = 0;
    return yylx_alive;
}

static int yylx_is_among(unsigned yylx_state, const unsigned *yylx_states, size_t yylx_count) {
    while (yylx_count && yylx_states[yylx_count - 1] != yylx_state) --yylx_count;
    return yylx_count != 0;
}

YYLX_NOINLINE static void yylx_advance_doomed(const char *yylx_to YYLX_LAST_PARAM) {
    YYLX_GUTS
    while (YYLX_G(yylx_doomed_count) && YYLX_G(yylx_doomed_at) < yylx_to) {
        unsigned yylx_class;
        size_t yylx_width = yylx_decode(YYLX_G(yylx_doomed_at), YYLX_G(yylx_limit), &yylx_class);
        size_t yylx_count = yylx_width ? YYLX_G(yylx_doomed_count) : 0;
        YYLX_G(yylx_doomed_count) = yylx_step_all(YYLX_G(yylx_doomed), yylx_count, yylx_class YYLX_LAST_ARG);
        YYLX_G(yylx_doomed_at) += yylx_width;
    }
}

/* Records that nothing more matches from yylx_state at yylx_text. */
static void yylx_doom(unsigned yylx_state, char *yylx_text YYLX_LAST_PARAM) {
    YYLX_GUTS
    unsigned yylx_class;
    size_t yylx_width;
    if (!YYLX_G(yylx_doomed)) {
        YYLX_G(yylx_doomed) = (unsigned *)yylx_resize(NULL, 3 * YYLX_NUM_STATES, sizeof(unsigned), YYLX_NO_MEMORY YYLX_LAST_ARG);
        memset(YYLX_G(yylx_doomed), 0, 3 * YYLX_NUM_STATES * sizeof(unsigned));
    }
    if (!YYLX_G(yylx_doomed_count)) YYLX_G(yylx_doomed_at) = yylx_text;
    for (; yylx_text < YYLX_G(yylx_doomed_at); yylx_text += yylx_width) {
        if (!(yylx_width = yylx_decode(yylx_text, YYLX_G(yylx_limit), &yylx_class))) return;
        yylx_state = yylx_step(yylx_state, yylx_class);
    }
    if (yylx_state && yylx_text == YYLX_G(yylx_doomed_at) &&
        !yylx_is_among(yylx_state, YYLX_G(yylx_doomed), YYLX_G(yylx_doomed_count))) {
        YYLX_G(yylx_doomed)[YYLX_G(yylx_doomed_count)++] = yylx_state;
    }
}
