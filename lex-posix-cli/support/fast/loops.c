/* The run of a loop over the tables. For each of four ranges, yylx_loop_ranges has a vector that lifts the range
   to the top of the signed bytes, and a vector of the byte just below it there. */

/* It may stop early. */
YYLX_INLINE unsigned char *yylx_run_loop(size_t yylx_loop, unsigned char *yylx_p, const unsigned char *yylx_end) {
#if YYLX_VECTORS
    const unsigned char *yylx_ranges = yylx_loop_ranges + (yylx_loop - 1) * 128;
#define YYLX_IN_RANGE(yylx_at) \
    ((yylx_lanes)((yylx_lanes)(yylx_v + yylx_load(yylx_ranges + yylx_at)) > (yylx_lanes)yylx_load(yylx_ranges + yylx_at + 16)))
    for (; !YYLX_RARELY(yylx_end - yylx_p <= 16); yylx_p += 16) {
        yylx_bytes yylx_v = yylx_load(yylx_p);
        yylx_u64 yylx_stops = YYLX_FAILING(YYLX_IN_RANGE(0) | YYLX_IN_RANGE(32) | YYLX_IN_RANGE(64) | YYLX_IN_RANGE(96));
        if (YYLX_MOSTLY(yylx_stops)) return yylx_p + YYLX_FIRST_LANE(yylx_stops);
    }
#endif
    (void)yylx_loop, (void)yylx_end;
    return yylx_p;
}

/* Takes the run of a state that has one. In a counted repeat, that moves the state along its chain. */
YYLX_INLINE unsigned char *yylx_run_state(unsigned *yylx_state, unsigned char *yylx_p, const unsigned char *yylx_end) {
    size_t yylx_loop = yylx_loop_of[*yylx_state];
#if YY_WITH_CHAINS
    size_t yylx_room = yylx_chain_room[*yylx_state], yylx_length;
    if (yylx_room) {
        /* To run on to the end of a long line, for each token in it, would be quadratic. */
        if ((size_t)(yylx_end - yylx_p) > yylx_room + 16) yylx_end = yylx_p + yylx_room + 16;
        yylx_length = (size_t)(yylx_run_loop(yylx_loop, yylx_p, yylx_end) - yylx_p);
        if (yylx_length > yylx_room) yylx_length = yylx_room;
        *yylx_state = yylx_chains[yylx_chain_place[*yylx_state] + yylx_length];
        return yylx_p + yylx_length;
    }
#endif
    return yylx_run_loop(yylx_loop, yylx_p, yylx_end);
}
