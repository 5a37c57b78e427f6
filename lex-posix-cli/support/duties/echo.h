/* A duty of the fast path: to write, in one piece, the echoed tokens that it has passed over. */
#if YY_WITH_ECHOES

YYLX_INLINE void yylx_write_passed(const char *yylx_from, char *yylx_to YYLX_LAST_PARAM) {
    YYLX_GUTS
    if (yylx_from == yylx_to) return;
    /* The cursor moves first, because a failed write may jump out. */
    YYLX_V(yy_hold_char) = *(YYLX_V(yy_c_buf_p) = yylx_to);
    yylx_write(yylx_from, (size_t)(yylx_to - yylx_from) YYLX_LAST_ARG);
}
#define YYLX_WRITE_PASSED(yylx_from, yylx_to) yylx_write_passed((char *)(yylx_from), (char *)(yylx_to) YYLX_LAST_ARG)
#else
#define YYLX_WRITE_PASSED(yylx_from, yylx_to) ((void)0)
#endif
