/* Reading the tables. State 0 is dead, and rule 0 is none. */

YYLX_INLINE unsigned yylx_step(unsigned yylx_state, unsigned yylx_class) {
    size_t yylx_slot = (size_t)yylx_base[yylx_state] + yylx_class;
    return yylx_check[yylx_slot] == yylx_state ? yylx_next[yylx_slot] : yylx_rows[yylx_row[yylx_state] + yylx_class];
}

#define YYLX_IS_FINAL(yylx_state) (!yylx_base[yylx_state] && !yylx_row[yylx_state])

#if YY_WITH_UNICODE
#include "matcher/wide.c"
#endif

/* Finds the class of the symbol at yylx_text. Gives its length, or 0 if it is not all there. */
YYLX_INLINE size_t yylx_decode(const char *yylx_text, const char *yylx_end, unsigned *yylx_class) {
    *yylx_class = yylx_classes[(unsigned char)*yylx_text];
    if (yylx_text >= yylx_end) return 0;
#if YY_WITH_UNICODE
    if (*yylx_text & 0x80) return yylx_call_decode_wide(yylx_text, yylx_end, yylx_class);
#endif
    return 1;
}

/* The same within a match, where a character that is cut short is malformed. It gives 0 only at the end. */
YYLX_INLINE size_t yylx_decode_matched(const char *yylx_text, const char *yylx_end, unsigned *yylx_class) {
    size_t yylx_width = yylx_decode(yylx_text, yylx_end, yylx_class);
    return yylx_width ? yylx_width : yylx_text < yylx_end;
}

/* The length of the symbol that ends a text, which is not empty. */
YYLX_INLINE size_t yylx_last_width(const char *yylx_text, size_t yylx_length) {
#if YY_WITH_UNICODE
    if (YYLX_RARELY((yylx_text[yylx_length - 1] & 0xC0) == 0x80)) {
        const char *yylx_end = yylx_text + yylx_length;
        size_t yylx_width;
        unsigned yylx_class;
        for (yylx_width = 2; yylx_width <= 4 && yylx_width <= yylx_length; ++yylx_width) {
            if (yylx_decode(yylx_end - yylx_width, yylx_end, &yylx_class) == yylx_width) return yylx_width;
        }
    }
#endif
    (void)yylx_text, (void)yylx_length;
    return 1;
}

#if YY_WITH_SEARCH
/* Reads the symbol before *yylx_at, and moves that to its start. Gives the next state. */
YYLX_INLINE unsigned yylx_step_back(const char *yylx_text, size_t *yylx_at, unsigned yylx_state) {
    const char *yylx_end = yylx_text + *yylx_at;
    unsigned yylx_class;
    *yylx_at -= yylx_last_width(yylx_text, *yylx_at);
    yylx_decode(yylx_text + *yylx_at, yylx_end, &yylx_class);
    return yylx_step(yylx_state, yylx_class);
}

/* The length of the longest head of a match whose rest is a tail. */
YYLX_UNUSED YYLX_NOINLINE static size_t yylx_search_split(const char *yylx_text, size_t yylx_length, unsigned yylx_head,
                              unsigned yylx_tail YYLX_LAST_PARAM) {
    char yylx_few[512], *yylx_head_ends = yylx_few;
    size_t yylx_at = yylx_length, yylx_width, yylx_found = 0;
    unsigned yylx_class, yylx_state = yylx_tail, yylx_places = 0;
    /* If the tail can start in only one place, the head need not be read. */
    for (; yylx_state && yylx_places < 2; yylx_state = yylx_at ? yylx_step_back(yylx_text, &yylx_at, yylx_state) : 0) {
        if (!yylx_accept[yylx_state]) continue;
        ++yylx_places;
        yylx_found = yylx_at;
    }
    if (yylx_places == 1) return yylx_found;
    if (yylx_length >= sizeof yylx_few) yylx_head_ends = (char *)yylx_resize(NULL, yylx_length + 1, 1, YYLX_NO_MEMORY YYLX_LAST_ARG);
    memset(yylx_head_ends, 0, yylx_length + 1);
    for (yylx_at = 0; yylx_head; yylx_at += yylx_width) {
        yylx_head_ends[yylx_at] = yylx_accept[yylx_head] != 0;
        if (!(yylx_width = yylx_decode_matched(yylx_text + yylx_at, yylx_text + yylx_length, &yylx_class))) break;
        yylx_head = yylx_step(yylx_head, yylx_class);
    }
    for (yylx_at = yylx_length; yylx_at && !(yylx_head_ends[yylx_at] && yylx_accept[yylx_tail]);) {
        yylx_tail = yylx_step_back(yylx_text, &yylx_at, yylx_tail);
    }
    if (yylx_head_ends != yylx_few) yylx_free(yylx_head_ends YYLX_LAST_ARG);
    return yylx_at;
}
#endif

#if YY_WITH_CONTEXT
/* What yylx_has_context says of a rule: the length of its head is known, or that of its tail, or
   else yylx_heads and yylx_tails have the states to search from. */
enum { YYLX_BY_HEAD = 1, YYLX_BY_TAIL, YYLX_BY_SEARCH };

YYLX_INLINE size_t yylx_split(int yylx_rule, const char *yylx_text, size_t yylx_length YYLX_LAST_PARAM) {
    YYLX_GUTS
    (void)yylx_text;
#if YY_WITH_SEARCH
    if (yylx_has_context[yylx_rule] == YYLX_BY_SEARCH) {
        return yylx_search_split(yylx_text, yylx_length, yylx_heads[yylx_rule], yylx_tails[yylx_rule] YYLX_LAST_ARG);
    }
#endif
    return yylx_has_context[yylx_rule] == YYLX_BY_HEAD ? yylx_heads[yylx_rule] : yylx_length - yylx_tails[yylx_rule];
}
#endif

/* How much of a match is yytext, and not trailing context. */
YYLX_INLINE size_t yylx_head_length(int yylx_rule, const char *yylx_text, size_t yylx_length YYLX_LAST_PARAM) {
    YYLX_GUTS
#if YY_WITH_CONTEXT
    if (yylx_has_context[yylx_rule]) return yylx_split(yylx_rule, yylx_text, yylx_length YYLX_LAST_ARG);
#endif
    (void)yylx_rule, (void)yylx_text;
    return yylx_length;
}

#if YY_WITH_LINES
YYLX_INLINE int yylx_count_lines(const char *yylx_text, const char *yylx_end) {
    int yylx_count = 0;
    for (; yylx_text < yylx_end; ++yylx_text) yylx_count += (unsigned char)*yylx_text == YYLX_NEWLINE;
    return yylx_count;
}
#endif

static unsigned yylx_start_state(YYLX_ONLY_PARAM) {
    YYLX_GUTS
    if ((unsigned)YY_START >= YYLX_NUM_CONDITIONS) {
        YYLX_FAIL(YYLX_BAD_CONDITION);
    }
    return yylx_starts[YY_START * 2 + (YY_AT_BOL() != 0)];
}
