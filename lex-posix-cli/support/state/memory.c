/* Fatal errors and allocation. */

YYLX_NOINLINE static void yy_fatal_error(const char *yylx_message YYLX_LAST_PARAM) {
    YYLX_GUTS
    fprintf(stderr, "%s\n", yylx_message);
    exit(YY_EXIT_FAILURE);
}

#if YY_WITH_yyalloc
void *yyalloc(yy_size_t yylx_size YYLX_LAST_PARAM) {
    YYLX_GUTS
    return malloc(yylx_size);
}
#endif

#if YY_WITH_yyrealloc
void *yyrealloc(void *yylx_memory, yy_size_t yylx_size YYLX_LAST_PARAM) {
    YYLX_GUTS
    return realloc(yylx_memory, yylx_size);
}
#endif

#if YY_WITH_yyfree
void yyfree(void *yylx_memory YYLX_LAST_PARAM) {
    YYLX_GUTS
    free(yylx_memory);
}
#endif

/* Resizes yylx_memory, which may be NULL, to yylx_count items. */
YYLX_NOINLINE static void *yylx_resize(void *yylx_memory, size_t yylx_count, size_t yylx_item YYLX_LAST_PARAM) {
    YYLX_GUTS
    if (yylx_count > (size_t)-1 / 2 / yylx_item) yylx_memory = NULL;
    else if (yylx_memory) yylx_memory = yyrealloc(yylx_memory, yylx_count * yylx_item YYLX_LAST_ARG);
    else yylx_memory = yyalloc(yylx_count * yylx_item YYLX_LAST_ARG);
    if (!yylx_memory) YYLX_FAIL("scanner: out of memory");
    return yylx_memory;
}

/* Makes an array of *yylx_room items long enough to have the item yylx_index. */
static void *yylx_reserve(void *yylx_items, size_t *yylx_room, size_t yylx_index,
                        size_t yylx_item YYLX_LAST_PARAM) {
    if (yylx_index < *yylx_room) return yylx_items;
    yylx_items = yylx_resize(yylx_items, yylx_index * 2 + 16, yylx_item YYLX_LAST_ARG);
    *yylx_room = yylx_index * 2 + 16;
    return yylx_items;
}

static void yylx_release(void *yylx_memory YYLX_LAST_PARAM) {
    if (yylx_memory) yyfree(yylx_memory YYLX_LAST_ARG);
}
