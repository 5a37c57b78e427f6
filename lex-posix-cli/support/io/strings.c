/* Scanning memory. The stack is made first, so that no failure can strand the new buffer. */

#if YY_WITH_yy_scan_buffer
YY_BUFFER_STATE yy_scan_buffer(char *yylx_text, yy_size_t yylx_size YYLX_LAST_PARAM) {
    YY_BUFFER_STATE yylx_b;
    if (yylx_size < 2 || yylx_text[yylx_size - 2] || yylx_text[yylx_size - 1]) return NULL;
    yyensure_buffer_stack(YYLX_ONLY_ARG);
    yylx_b = yylx_wrap_text(yylx_text, yylx_size - 2, 0, YYLX_NO_HEADER YYLX_LAST_ARG);
    yy_switch_to_buffer(yylx_b YYLX_LAST_ARG);
    return yylx_b;
}
#endif

YYLX_UNUSED static YY_BUFFER_STATE yylx_scan_copy(const char *yylx_text, size_t yylx_size YYLX_LAST_PARAM) {
    YY_BUFFER_STATE yylx_b;
    char *yylx_copy;
    yyensure_buffer_stack(YYLX_ONLY_ARG);
    yylx_copy = (char *)yylx_resize(NULL, yylx_size + 2, 1, YYLX_NO_COPY YYLX_LAST_ARG);
    if (yylx_size) memcpy(yylx_copy, yylx_text, yylx_size);
    yylx_copy[yylx_size] = yylx_copy[yylx_size + 1] = 0;
    yylx_b = yylx_wrap_text(yylx_copy, yylx_size, 1, YYLX_NO_HEADER YYLX_LAST_ARG);
    yy_switch_to_buffer(yylx_b YYLX_LAST_ARG);
    return yylx_b;
}

#if YY_WITH_yy_scan_bytes
YY_BUFFER_STATE yy_scan_bytes(const char *yylx_text, int yylx_length YYLX_LAST_PARAM) {
    if (yylx_length < 0) YYLX_FAIL(YYLX_NEGATIVE_LENGTH);
    return yylx_scan_copy(yylx_text, (size_t)yylx_length YYLX_LAST_ARG);
}
#endif

#if YY_WITH_yy_scan_string
YY_BUFFER_STATE yy_scan_string(const char *yylx_text YYLX_LAST_PARAM) {
    return yylx_scan_copy(yylx_text, strlen(yylx_text) YYLX_LAST_ARG);
}
#endif
