/* The lines that end between yylx_p and yylx_stop. It may look at the bytes up to yylx_end. */
YYLX_INLINE int yylx_lines_ahead(const unsigned char *yylx_p, const unsigned char *yylx_stop,
                             const unsigned char *yylx_end) {
    if (yylx_stop - yylx_p == 1) return *yylx_p == YYLX_NEWLINE;
#if YYLX_VECTORS
    if (!YYLX_RARELY(yylx_end - yylx_stop < 16)) {
        static const yylx_bytes yylx_places = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15};
        unsigned yylx_count = 0;
        for (;; yylx_p += 16) {
            signed char yylx_left = (signed char)(yylx_stop - yylx_p < 16 ? yylx_stop - yylx_p : 16);
            yylx_bytes yylx_ones = (yylx_bytes)(YYLX_IS(yylx_load(yylx_p), YYLX_NEWLINE) & ((yylx_lanes)yylx_places < yylx_left)) & 1;
            yylx_u64 yylx_halves[2];
            __builtin_memcpy(yylx_halves, &yylx_ones, 16);
            /* The top byte of the product is the sum of all eight. */
            yylx_count += (unsigned)((yylx_halves[0] + yylx_halves[1]) * YYLX_U64(0x01010101, 0x01010101) >> 56);
            if (yylx_stop - yylx_p <= 16) return (int)yylx_count;
        }
    }
#endif
    (void)yylx_end;
    return yylx_count_lines((const char *)yylx_p, (const char *)yylx_stop);
}
