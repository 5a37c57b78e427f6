/* Line numbers and line starts. */

#if YY_WITH_LINES
YYLX_INLINE void yylx_add_lines(int yylx_count YYLX_LAST_PARAM) {
    YYLX_GUTS
    /* Past INT_MAX lines the count wraps, where a plain sum would be undefined. */
    yylineno = (int)((unsigned)yylineno + (unsigned)yylx_count);
#if YY_WITH_REENTRANT
    if (yylx_count > 0) yycolumn = 0;
#endif
}
#define YYLX_ADD_LINES(yylx_count) yylx_add_lines((yylx_count) YYLX_LAST_ARG)
#else
#define YYLX_ADD_LINES(yylx_count) ((void)0)
#endif

/* As in flex, line starts are followed only if some rule has a ^. */
#if YY_WITH_ANCHORS
#define YYLX_TRACK_BOL(yylx_on) (YY_AT_BOL() = (yylx_on))
#else
#define YYLX_TRACK_BOL(yylx_on) ((void)0)
#endif

/* After yyless, the line start follows the yylx_length bytes that were kept. flex leaves it alone. */
#if YY_WITH_IMITATION
#define YYLX_BOL_AFTER(yylx_length) ((void)0)
#else
#define YYLX_BOL_AFTER(yylx_length) \
    if (!YYLX_G(yylx_bol_given)) \
        YYLX_TRACK_BOL((yylx_length) ? (unsigned char)yytext[(yylx_length) - 1] == YYLX_NEWLINE \
                                     : YYLX_G(yylx_began_line))
#endif

YYLX_UNUSED static void yylx_give_bol(int yylx_on YYLX_LAST_PARAM) {
    YYLX_GUTS
    yylx_ensure_buffer(YYLX_ONLY_ARG);
    if (YYLX_G(yylx_buffer)->yy_buffer_status == YYLX_BUFFER_ENDED) YYLX_G(yylx_buffer)->yy_buffer_status = YY_BUFFER_NEW;
    YY_AT_BOL() = yylx_on;
    YYLX_G(yylx_bol_given) = 1;
    YYLX_CLOSE_GATE();
}
