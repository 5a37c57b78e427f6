/* The stack of start conditions. */

#if YY_WITH_yy_push_state
YYLX_UNUSED static void yy_push_state(int yylx_new YYLX_LAST_PARAM) {
    YYLX_GUTS
    size_t yylx_room = (size_t)YYLX_V(yy_start_stack_depth);
    if (YYLX_V(yy_start_stack_ptr) > INT_MAX / 2) YYLX_FAIL(YYLX_NO_START_STACK);
    YYLX_V(yy_start_stack) = (int *)yylx_reserve(
        YYLX_V(yy_start_stack), &yylx_room, (size_t)YYLX_V(yy_start_stack_ptr), sizeof(int),
        YYLX_NO_START_STACK YYLX_LAST_ARG);
    YYLX_V(yy_start_stack_depth) = (int)yylx_room;
    YYLX_V(yy_start_stack)[YYLX_V(yy_start_stack_ptr)++] = YY_START;
    BEGIN yylx_new;
}
#endif

#if YY_WITH_yy_pop_state
YYLX_UNUSED static void yy_pop_state(YYLX_ONLY_PARAM) {
    YYLX_GUTS
    if (YYLX_V(yy_start_stack_ptr) > 0) {
        BEGIN YYLX_V(yy_start_stack)[--YYLX_V(yy_start_stack_ptr)];
    } else {
        YYLX_REPORT(YYLX_UNDERFLOW);
    }
}
#endif

#if YY_WITH_yy_top_state
/* With nothing pushed, the current condition. */
YYLX_UNUSED static int yy_top_state(YYLX_ONLY_PARAM) {
    YYLX_GUTS
    return YYLX_V(yy_start_stack_ptr) > 0 ? YYLX_V(yy_start_stack)[YYLX_V(yy_start_stack_ptr) - 1] : YY_START;
}
#endif
