/* Allocation. */

static void *yylx_allocate(size_t yylx_size YYLX_LAST_PARAM);
static void *yylx_reallocate(void *yylx_memory, size_t yylx_size YYLX_LAST_PARAM);
static void yylx_free(void *yylx_memory YYLX_LAST_PARAM);

/* No block is larger, so that sums of sizes cannot wrap. */
#define YYLX_MOST_BYTES ((size_t)-1 / 2)

/* Resizes yylx_memory, which may be NULL, to yylx_count items. A failure leaves it as it was. */
YYLX_NOINLINE static void *yylx_resize(void *yylx_memory, size_t yylx_count, size_t yylx_item,
                                       int yylx_failure YYLX_LAST_PARAM) {
    if (yylx_count > YYLX_MOST_BYTES / yylx_item) yylx_memory = NULL;
    else if (yylx_memory) yylx_memory = yylx_reallocate(yylx_memory, yylx_count * yylx_item YYLX_LAST_ARG);
    else yylx_memory = yylx_allocate(yylx_count * yylx_item YYLX_LAST_ARG);
    if (!yylx_memory) YYLX_FAIL(yylx_failure);
    return yylx_memory;
}

/* Makes an array of *yylx_room items long enough to have the item yylx_index. */
YYLX_UNUSED static void *yylx_reserve(void *yylx_items, size_t *yylx_room, size_t yylx_index,
                                      size_t yylx_item, int yylx_failure YYLX_LAST_PARAM) {
    size_t yylx_count = yylx_index + yylx_index / 2 + 16;
    if (yylx_index < *yylx_room) return yylx_items;
    yylx_items = yylx_resize(yylx_items, yylx_count, yylx_item, yylx_failure YYLX_LAST_ARG);
    *yylx_room = yylx_count;
    return yylx_items;
}

#define YYLX_RELEASE(yylx_memory) ((yylx_memory) ? yylx_free(yylx_memory YYLX_LAST_ARG) : (void)0)
