/* The keys that keywords are looked up by. */

/* For each length, the bytes of a key's two halves that belong to the token. */
static const yylx_u64 yylx_key_masks[17][2] = {
#define YYLX_BYTES(yylx_count) (((yylx_u64)1 << 8 * (yylx_count)) - 1)
    {0, 0}, {YYLX_BYTES(1), 0}, {YYLX_BYTES(2), 0}, {YYLX_BYTES(3), 0}, {YYLX_BYTES(4), 0},
    {YYLX_BYTES(5), 0}, {YYLX_BYTES(6), 0}, {YYLX_BYTES(7), 0}, {~(yylx_u64)0, 0},
    {~(yylx_u64)0, YYLX_BYTES(1)}, {~(yylx_u64)0, YYLX_BYTES(2)}, {~(yylx_u64)0, YYLX_BYTES(3)},
    {~(yylx_u64)0, YYLX_BYTES(4)}, {~(yylx_u64)0, YYLX_BYTES(5)}, {~(yylx_u64)0, YYLX_BYTES(6)},
    {~(yylx_u64)0, YYLX_BYTES(7)}, {~(yylx_u64)0, ~(yylx_u64)0}
};

/* The eight bytes from yylx_offset on, as a little-endian number; zeros from yylx_end on. */
YYLX_INLINE yylx_u64 yylx_key_half(const unsigned char *yylx_p, size_t yylx_offset, const unsigned char *yylx_end) {
    yylx_u64 yylx_half = 0;
    size_t yylx_at = (size_t)(yylx_end - yylx_p);
#if defined __BYTE_ORDER__ && defined __ORDER_LITTLE_ENDIAN__ && !defined YY_NO_VECTORS
#if __BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__
    if (!YYLX_RARELY(yylx_at < 16)) {
        /* The first byte may just have been restored, and a wide load would wait for that store. */
        memcpy(&yylx_half, yylx_p + (yylx_offset ? yylx_offset : 1), 8);
        return yylx_offset ? yylx_half : yylx_half << 8 | *(const volatile unsigned char *)yylx_p;
    }
#endif
#endif
    if (yylx_at > yylx_offset + 8) yylx_at = yylx_offset + 8;
    while (yylx_at > yylx_offset) yylx_half = yylx_half << 8 | yylx_p[--yylx_at];
    return yylx_half;
}
