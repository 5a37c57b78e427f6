/* Named groups. Just before an action that has some, its match is cut. The offsets count from
   yylx_groups_start in yytext, which is where the text that yymore kept ends. */

/* The offset is -1 if the group took no part in the match. */
struct yylx_place { int yylx_offset, yylx_length; };

YYLX_INLINE char *yylx_text_of_group(char *yylx_text, int yylx_offset) {
    return yylx_offset < 0 ? NULL : yylx_text + yylx_offset;
}

#define yygroup(yylx_name) yylx_text_of_group(yytext + yylx_groups_start, yylx_groups[yylx_group_##yylx_name].yylx_offset)
#define yygroupleng(yylx_name) (yylx_groups[yylx_group_##yylx_name].yylx_length + 0)

#if YY_WITH_ARRAY
#define YYLX_READABLE ((size_t)yyleng - YYLX_KEPT)
#else
#define YYLX_READABLE ((size_t)(YYLX_G(yylx_limit) - yytext) - YYLX_KEPT)
#endif
/* The cuts stay in bounds only on text that matches the rule, which yytext need not after REJECT. */
#if YY_WITH_REJECT
#define YYLX_MATCHED \
    YYLX_HAS_REJECTED() ? YYLX_G(yylx_saved) : yytext + YYLX_KEPT, YYLX_HAS_REJECTED() ? (size_t)yyleng - YYLX_KEPT : YYLX_READABLE
#else
#define YYLX_MATCHED yytext + YYLX_KEPT, YYLX_READABLE
#endif
#define YYLX_FIND_GROUPS(yylx_function) \
    yylx_groups_start = YYLX_KEPT; \
    yylx_function(yy_act, YYLX_MATCHED, 0, (size_t)yyleng - YYLX_KEPT, yylx_groups YYLX_LAST_ARG)
#define YYLX_CAPTURE(yylx_group, yylx_from, yylx_to) \
    (yylx_groups[yylx_group].yylx_offset = (int)(yylx_from), \
     yylx_groups[yylx_group].yylx_length = (int)((yylx_to) - (yylx_from)))

/* A set of bytes is a string of 256 bits. */
YYLX_INLINE int yylx_has_byte(const char *yylx_set, char yylx_byte) {
    return (unsigned char)yylx_set[(unsigned char)yylx_byte / 8] >> (unsigned char)yylx_byte % 8 & 1;
}

/* The first of three bytes from yylx_at on, or else yylx_to. */
YYLX_INLINE size_t yylx_cut_at_few(const char *yylx_text, size_t yylx_readable, size_t yylx_at, size_t yylx_to,
                                   int yylx_first, int yylx_second, int yylx_third) {
#if YYLX_VECTORS
    for (; YYLX_MOSTLY(yylx_at + 16 <= yylx_readable); yylx_at += 16) {
        yylx_bytes yylx_v = yylx_load((const unsigned char *)yylx_text + yylx_at);
        yylx_u64 yylx_stops =
            YYLX_PASSING(YYLX_IS(yylx_v, yylx_first) | YYLX_IS(yylx_v, yylx_second) | YYLX_IS(yylx_v, yylx_third));
        if (YYLX_MOSTLY(yylx_stops)) {
            yylx_at += YYLX_FIRST_LANE(yylx_stops);
            return yylx_at < yylx_to ? yylx_at : yylx_to;
        }
        if (yylx_at + 16 >= yylx_to) return yylx_to;
    }
#endif
    (void)yylx_readable;
    for (; yylx_at < yylx_to; ++yylx_at) {
        int yylx_byte = (unsigned char)yylx_text[yylx_at];
        if (yylx_byte == yylx_first || yylx_byte == yylx_second || yylx_byte == yylx_third) break;
    }
    return yylx_at;
}

/* The same as a call. Hundreds of them in line would take a compiler many seconds. */
YYLX_UNUSED YYLX_NOINLINE static size_t yylx_call_cut_at_few(const char *yylx_text, size_t yylx_readable, size_t yylx_at,
                                                            size_t yylx_to, int yylx_first, int yylx_second, int yylx_third) {
    return yylx_cut_at_few(yylx_text, yylx_readable, yylx_at, yylx_to, yylx_first, yylx_second, yylx_third);
}

YYLX_INLINE size_t yylx_cut_at_any(const char *yylx_text, size_t yylx_at, size_t yylx_to, const char *yylx_stops) {
    while (yylx_at < yylx_to && !yylx_has_byte(yylx_stops, yylx_text[yylx_at])) ++yylx_at;
    return yylx_at;
}

YYLX_UNUSED YYLX_NOINLINE static size_t yylx_call_cut_at_any(const char *yylx_text, size_t yylx_at, size_t yylx_to,
                                                            const char *yylx_stops) {
    return yylx_cut_at_any(yylx_text, yylx_at, yylx_to, yylx_stops);
}

#if YY_WITH_SEARCH
/* The end of the longest head whose rest is a tail. Mostly the tail's first byte leaves only one. */
YYLX_UNUSED static size_t yylx_cut_by_search(const char *yylx_text, size_t yylx_from, size_t yylx_to, unsigned yylx_head,
                                             unsigned yylx_tail, const char *yylx_tail_starts YYLX_LAST_PARAM) {
    size_t yylx_at = yylx_from, yylx_width, yylx_ends = 0, yylx_last = 0;
    unsigned yylx_state = yylx_head, yylx_class;
    for (; yylx_state && yylx_ends < 2; yylx_at += yylx_width) {
        if (yylx_accept[yylx_state] && (yylx_at == yylx_to || yylx_has_byte(yylx_tail_starts, yylx_text[yylx_at]))) {
            ++yylx_ends;
            yylx_last = yylx_at;
        }
        if (!(yylx_width = yylx_decode_matched(yylx_text + yylx_at, yylx_text + yylx_to, &yylx_class))) break;
        yylx_state = yylx_step(yylx_state, yylx_class);
    }
    if (yylx_ends == 1) return yylx_last;
    return yylx_from + yylx_search_split(yylx_text + yylx_from, yylx_to - yylx_from, yylx_head, yylx_tail YYLX_LAST_ARG);
}

/* Whether the text leads from yylx_state to a match. */
YYLX_UNUSED static int yylx_fills(const char *yylx_text, size_t yylx_at, size_t yylx_to, unsigned yylx_state) {
    size_t yylx_width;
    unsigned yylx_class;
    for (; yylx_state && (yylx_width = yylx_decode_matched(yylx_text + yylx_at, yylx_text + yylx_to, &yylx_class)) != 0;
         yylx_at += yylx_width) {
        yylx_state = yylx_step(yylx_state, yylx_class);
    }
    return yylx_accept[yylx_state] != 0;
}
#endif

#include "@groups"
