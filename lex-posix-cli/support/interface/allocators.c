/* The allocators. As in flex they come after the rules, which may still make macros of them. */

#if YY_WITH_yyalloc
void *yyalloc(yy_size_t yylx_size YYLX_LAST_PUBLIC_PARAM) {
#if YY_WITH_REENTRANT
    YYLX_GUTS
#endif
    return malloc(yylx_size);
}
#endif

#if YY_WITH_yyrealloc
void *yyrealloc(void *yylx_memory, yy_size_t yylx_size YYLX_LAST_PUBLIC_PARAM) {
#if YY_WITH_REENTRANT
    YYLX_GUTS
#endif
    return realloc(yylx_memory, yylx_size);
}
#endif

#if YY_WITH_yyfree
void yyfree(void *yylx_memory YYLX_LAST_PUBLIC_PARAM) {
#if YY_WITH_REENTRANT
    YYLX_GUTS
#endif
    free(yylx_memory);
}
#endif

static void *yylx_allocate(size_t yylx_size YYLX_LAST_PARAM) {
    YYLX_GUTS
    return yyalloc(yylx_size YYLX_LAST_PUBLIC);
}

static void *yylx_reallocate(void *yylx_memory, size_t yylx_size YYLX_LAST_PARAM) {
    YYLX_GUTS
    return yyrealloc(yylx_memory, yylx_size YYLX_LAST_PUBLIC);
}

static void yylx_free(void *yylx_memory YYLX_LAST_PARAM) {
    YYLX_GUTS
    yyfree(yylx_memory YYLX_LAST_PUBLIC);
}
