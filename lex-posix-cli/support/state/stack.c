/* The stack of start conditions. */

#if YY_WITH_yy_push_state
YYLX_UNUSED static void yy_push_state(int yylx_new YYLX_LAST_PARAM) {
    YYLX_GUTS
    YYLX_G(yy_start_stack) = (int *)yylx_reserve(YYLX_G(yy_start_stack), &YYLX_G(yy_start_stack_depth),
                                             (size_t)YYLX_G(yy_start_stack_ptr), sizeof(int) YYLX_LAST_ARG);
    YYLX_G(yy_start_stack)[YYLX_G(yy_start_stack_ptr)++] = YY_START;
    BEGIN yylx_new;
}
#endif

#if YY_WITH_yy_pop_state
YYLX_UNUSED static void yy_pop_state(YYLX_ONLY_PARAM) {
    YYLX_GUTS
    if (YYLX_G(yy_start_stack_ptr) > 0) {
        BEGIN YYLX_G(yy_start_stack)[--YYLX_G(yy_start_stack_ptr)];
    } else {
        YY_FATAL_ERROR("scanner: start-condition stack underflow");
    }
}
#endif

#if YY_WITH_yy_top_state
/* With nothing pushed, the current condition. */
YYLX_UNUSED static int yy_top_state(YYLX_ONLY_PARAM) {
    YYLX_GUTS
    return YYLX_G(yy_start_stack_ptr) > 0 ? YYLX_G(yy_start_stack)[YYLX_G(yy_start_stack_ptr) - 1] : YY_START;
}
#endif
