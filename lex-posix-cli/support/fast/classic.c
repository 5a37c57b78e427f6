/* While input and unput are the scanner's own, no one can see the classic matcher go round them. */

/* A header may have replaced them, so only the preprocessor knows. They are ours if what they expand to
   changes with the names of our functions. */
#define YYLX_SPELLED(yylx_code) #yylx_code
#define YYLX_SPELLED_SIZE(yylx_code) sizeof YYLX_SPELLED((yylx_code))
enum { YYLX_INPUT_SIZE = YYLX_SPELLED_SIZE(input()), YYLX_UNPUT_SIZE = YYLX_SPELLED_SIZE(unput(0)) };
#define yylx_next_byte yylx_
#define yylx_put_back yylx_
enum { YYLX_INPUT_IS_OURS = YYLX_SPELLED_SIZE(input()) != YYLX_INPUT_SIZE && YYLX_SPELLED_SIZE(unput(0)) != YYLX_UNPUT_SIZE };
#undef yylx_next_byte
#undef yylx_put_back

/* Takes the next token and gives its rule. It gives 0 if the search would read. */
YYLX_INLINE int yylx_match_in_buffer(YYLX_ONLY_PARAM) {
    YYLX_GUTS
    char *const yylx_start = YYLX_V(yy_c_buf_p), *const yylx_end = YYLX_G(yylx_limit);
    char *yylx_p = yylx_start, *yylx_mark = yylx_start;
    unsigned yylx_state = yylx_start_state(YYLX_ONLY_ARG), yylx_target;
    int yylx_rule = 0;
    size_t yylx_length;
    *yylx_start = YYLX_V(yy_hold_char);
    for (;; ++yylx_p, yylx_state = yylx_target) {
        /* While the state stays, the next step need not wait for this one. */
        for (;; ++yylx_p) {
            if (YYLX_RARELY(yylx_p == yylx_end)) return 0;
            if ((yylx_target = yylx_step(yylx_state, yylx_classes[(unsigned char)*yylx_p])) != yylx_state) break;
        }
        if (yylx_accept[yylx_state]) {
            yylx_rule = (int)yylx_accept[yylx_state];
            yylx_mark = yylx_p;
        }
        if (!yylx_target) break;
    }
    yylx_length = (size_t)(yylx_mark - yylx_start);
    if (YYLX_RARELY(!yylx_length)) return 0;
#if YY_WITH_REJECT
    YYLX_G(yylx_ahead) = (char *)yylx_reserve(YYLX_G(yylx_ahead), &YYLX_G(yylx_ahead_room), yylx_length, 1, YYLX_NO_MEMORY YYLX_LAST_ARG);
    memcpy(YYLX_G(yylx_ahead), yylx_start, yylx_length);
    yylx_save_match(yylx_start, yylx_length YYLX_LAST_ARG);
    yylx_start_choices(yylx_rule, yylx_start, yylx_length YYLX_LAST_ARG);
#endif
    YYLX_G(yylx_ahead_taken) = yylx_length = yylx_head_length(yylx_rule, yylx_start, yylx_length YYLX_LAST_ARG);
#if YY_WITH_LINES
    if (yylx_spans_lines[yylx_rule]) YYLX_ADD_LINES(yylx_count_lines(yylx_start, yylx_start + yylx_length));
#endif
#if YY_WITH_ANCHORS
    if (!YYLX_KEPT) YYLX_G(yylx_began_line) = YY_AT_BOL();
#endif
    YYLX_G(yylx_token) = yylx_start;
    YYLX_V(yy_hold_char) = *(YYLX_V(yy_c_buf_p) = yylx_start + yylx_length);
    yylx_set_text(yylx_start, yylx_length YYLX_LAST_ARG);
    YYLX_G(yylx_fast) = YYLX_KEPT ? YYLX_CLOSED : YYLX_OPEN;
    return yylx_rule;
}
