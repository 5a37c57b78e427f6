/* The claim that the fast path makes for each token. It is yylx_claim for a few bytes, well inside both
   the copy and the stream's buffer. Comparing a fixed number of bytes takes no loop.
   To check before the token is 2 to 10% slower. To check against a second copy gains 2 to 5% for 8 kB.
   To compare no bytes gains 5 to 11%, but can miss a use of the stream. */
enum { YYLX_FEW = 32 };

YYLX_INLINE bool yylx_few_are_same(const unsigned char *yylx_ours, const unsigned char *yylx_theirs) {
#if YYLX_VECTORS
    /* Our first byte may just have been restored, and a wide load would wait for that store. */
    return *yylx_ours == *yylx_theirs &&
           !YYLX_FAILING((yylx_load(yylx_ours + 1) == yylx_load(yylx_theirs + 1)) &
                         (yylx_load(yylx_ours + 16) == yylx_load(yylx_theirs + 16)));
#else
    return memcmp(yylx_ours, yylx_theirs, YYLX_FEW) == 0;
#endif
}

typedef yyFlexLexer yylx_own_class;

/* yylx_in is yyin. As a base of the member, and not of a reference, it takes no table to find. */
YYLX_INLINE bool yylx_claim_token(const unsigned char *yylx_reach, const unsigned char *yylx_end,
                                  yylx_stream_base &yylx_in YYLX_LAST_PARAM) {
    YYLX_GUTS
    size_t yylx_peeked = YYLX_G(yylx_peeked);
    const unsigned char *yylx_first = yylx_end - yylx_peeked;
    size_t yylx_count = static_cast<size_t>(yylx_reach - yylx_first);
    if (YYLX_MOSTLY(yylx_count <= YYLX_FEW) && YYLX_MOSTLY(yylx_peeked >= YYLX_FEW) && YYLX_MOSTLY(yylx_in.good())) {
        yylx_window yylx_buffered = yylx_window_of_buffer(yylx_in.rdbuf());
        if (YYLX_MOSTLY(yylx_buffered.yylx_length >= YYLX_FEW) &&
            YYLX_MOSTLY(yylx_few_are_same(yylx_first, (const unsigned char *)yylx_buffered.yylx_next))) {
            yylx_skip_in_buffer(yylx_in.rdbuf(), yylx_count);
            YYLX_G(yylx_peeked) = yylx_peeked - yylx_count;
            return true;
        }
    }
    return yylx_reach <= yylx_first || yylx_claim((const char *)yylx_reach YYLX_LAST_ARG);
}
