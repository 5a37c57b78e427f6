/* The start and the end of a scanner's life. */

#if YY_WITH_STDINIT && !YY_WITH_REENTRANT
#ifdef __GNUC__
/* stdin and stdout need not be constants, so they cannot be initialisers. */
__attribute__((__constructor__)) static void yylx_init_streams(void) {
    yyin = stdin;
    yyout = stdout;
}
#endif
#endif

#if YY_WITH_REENTRANT
static int yylx_create_scanner(struct yyguts_t *yylx_model, yyscan_t *yylx_result) {
    if (!yylx_result) return errno = EINVAL, 1;
    *yylx_result = (yyscan_t)yyalloc(sizeof *yylx_model, (yyscan_t)yylx_model);
    if (!*yylx_result) return errno = ENOMEM, 1;
    if (yylx_model) memcpy((void *)*yylx_result, (void *)yylx_model, sizeof *yylx_model);
    else memset((void *)*yylx_result, 0, sizeof *yylx_model);
#if YY_WITH_STDINIT
    ((struct yyguts_t *)*yylx_result)->yyin_r = stdin;
    ((struct yyguts_t *)*yylx_result)->yyout_r = stdout;
#endif
    return 0;
}

int yylex_init(yyscan_t *yylx_result) {
    return yylx_create_scanner(NULL, yylx_result);
}

/* The user's yyalloc may want yyextra before the scanner exists, so it is given a model. */
int yylex_init_extra(YY_EXTRA_TYPE yylx_extra, yyscan_t *yylx_result) {
    struct yyguts_t yylx_model;
    memset((void *)&yylx_model, 0, sizeof yylx_model);
    yylx_model.yyextra_r = yylx_extra;
    return yylx_create_scanner(&yylx_model, yylx_result);
}
#endif

int yylex_destroy(YYLX_ONLY_PARAM) {
    YYLX_GUTS
    while (YYLX_G(yylx_buffer) || YYLX_G(yy_buffer_stack_top)) yypop_buffer_state(YYLX_ONLY_ARG);
#define YYLX_RELEASE(yylx_field, yylx_room) \
    (yylx_release(YYLX_G(yylx_field) YYLX_LAST_ARG), YYLX_G(yylx_field) = NULL, YYLX_G(yylx_room) = 0)
    YYLX_RELEASE(yy_buffer_stack, yy_buffer_stack_max);
#if YY_WITH_STACK
    YYLX_RELEASE(yy_start_stack, yy_start_stack_depth);
    YYLX_G(yy_start_stack_ptr) = 0;
#endif
#if YY_WITH_MEMO
    YYLX_RELEASE(yylx_doomed, yylx_doomed_count);
#endif
#if YY_WITH_REJECT
    YYLX_RELEASE(yylx_trail, yylx_trail_room);
#endif
#if YY_WITH_LEX_COMPAT
    YYLX_RELEASE(yylx_ahead, yylx_ahead_room);
#endif
#if YY_WITH_REENTRANT
    yyfree(yyscanner, yyscanner);
#else
    yy_init = yylx_wrote = 0;
    yylx_condition = 0;
    yyin = yyout = NULL;
#if YY_WITH_STDINIT
    yyin = stdin;
    yyout = stdout;
#endif
#if YY_WITH_LINES
    yylineno = 1;
#endif
#endif
    return 0;
}
