/* The classes of characters that take several bytes. */

YYLX_INLINE unsigned yylx_leaf_class(size_t yylx_block, size_t yylx_low) {
    return yylx_wide_leaves[(size_t)yylx_wide_blocks[yylx_block] * 64 + yylx_low];
}

/* As yylx_decode_wide, for any character. */
YYLX_NOINLINE static size_t yylx_search_wide(const char *yylx_text, const char *yylx_end, unsigned *yylx_class) {
    unsigned long yylx_point = (unsigned char)*yylx_text;
    size_t yylx_width = yylx_point < 0xE0 ? 2 : yylx_point < 0xF0 ? 3 : 4, yylx_at, yylx_low, yylx_high;
    /* The second byte's range rules out overlong forms, surrogates and too high a value. */
    unsigned yylx_least = yylx_point == 0xE0 ? 0xA0 : yylx_point == 0xF0 ? 0x90 : 0x80;
    unsigned yylx_most = yylx_point == 0xED ? 0x9F : yylx_point == 0xF4 ? 0x8F : 0xBF;
    *yylx_class = yylx_classes[yylx_point];
    if (yylx_point < 0xC2 || yylx_point > 0xF4) return 1;
    yylx_point &= 0x7Fu >> yylx_width;
    for (yylx_at = 1; yylx_at < yylx_width; ++yylx_at) {
        unsigned yylx_byte = (unsigned char)yylx_text[yylx_at];
        if (yylx_text + yylx_at == yylx_end) return 0;
        if (yylx_byte < yylx_least || yylx_byte > yylx_most) return 1;
        yylx_point = yylx_point << 6 | (yylx_byte & 0x3F);
        yylx_least = 0x80;
        yylx_most = 0xBF;
    }
    if (yylx_width < 4) {
        *yylx_class = yylx_leaf_class(yylx_point >> 6 < YYLX_LAST_BLOCK ? (size_t)(yylx_point >> 6) : YYLX_LAST_BLOCK, (size_t)(yylx_point & 0x3F));
        if (*yylx_class != YYLX_NOT_LISTED) return yylx_width;
    }
    for (yylx_low = 0, yylx_high = YYLX_LAST_STRETCH; yylx_low < yylx_high;) {
        size_t yylx_middle = (yylx_low + yylx_high + 1) / 2;
        if (yylx_wide_starts[yylx_middle] <= yylx_point) yylx_low = yylx_middle;
        else yylx_high = yylx_middle - 1;
    }
    *yylx_class = yylx_wide_classes[yylx_low];
    return yylx_width;
}

/* Finds a character of two or three bytes in the leaves, and gives its length. For all else it gives 0.
   It reads no further than a NUL. The class may be YYLX_NOT_LISTED. */
YYLX_INLINE size_t yylx_list_wide(const unsigned char *yylx_p, unsigned *yylx_class) {
    size_t yylx_first = yylx_p[0], yylx_second, yylx_third, yylx_block;
    if (yylx_first - 0xC2 < 0x1E) {
        if (YYLX_RARELY((yylx_second = yylx_p[1] ^ 0x80u) > 0x3F)) return 0;
        *yylx_class = yylx_leaf_class(yylx_first - 0xC0, yylx_second);
        return 2;
    }
    if (yylx_first - 0xE0 > 0xF) return 0;
    if (YYLX_RARELY((yylx_second = yylx_p[1] ^ 0x80u) > 0x3F || (yylx_third = yylx_p[2] ^ 0x80u) > 0x3F)) return 0;
    yylx_block = (yylx_first - 0xE0) * 64 + yylx_second;
    /* An overlong form, or a surrogate. */
    if (YYLX_RARELY(yylx_block < 0x20 || yylx_block - 0x360 < 0x20)) return 0;
    *yylx_class = yylx_leaf_class(yylx_block < YYLX_LAST_BLOCK ? yylx_block : YYLX_LAST_BLOCK, yylx_third);
    return 3;
}

/* Decodes the character that starts with a byte above 127. Gives its length: 1 if it is
   malformed, and 0 if it reaches past yylx_end. */
YYLX_INLINE size_t yylx_decode_wide(const char *yylx_text, const char *yylx_end, unsigned *yylx_class) {
    unsigned yylx_found = YYLX_NOT_LISTED;
    size_t yylx_width = YYLX_RARELY(yylx_end - yylx_text < 3) ? 0 : yylx_list_wide((const unsigned char *)yylx_text, &yylx_found);
    if (YYLX_RARELY(yylx_found == YYLX_NOT_LISTED)) {
        unsigned yylx_searched;
        yylx_width = yylx_search_wide(yylx_text, yylx_end, &yylx_searched);
        yylx_found = yylx_searched;
    }
    *yylx_class = yylx_found;
    return yylx_width;
}

/* The same as a call, for the many places that seldom meet such a character. */
YYLX_UNUSED YYLX_NOINLINE static size_t yylx_call_decode_wide(const char *yylx_text, const char *yylx_end, unsigned *yylx_class) {
    return yylx_decode_wide(yylx_text, yylx_end, yylx_class);
}
