/* The start and the end of a scanner's life. */

/* Forgets all that the scanner holds, and frees nothing. */
static void yylx_clear_state(YYLX_ONLY_PARAM) {
    YYLX_GUTS
#if YY_WITH_CLASS
    memset(YYLX_FIELDS_MEMBER, 0, sizeof(yylx_fields));
#else
    memset(&YYLX_V(yylx_own), 0, sizeof YYLX_V(yylx_own));
#endif
    YYLX_V(yy_c_buf_p) = NULL;
    YYLX_V(yy_hold_char) = 0;
    YYLX_V(YYLX_TEXT_LENGTH) = YYLX_V(YYLX_START_NUMBER) = YYLX_V(yy_did_buffer_switch_on_eof) = 0;
    YYLX_V(yy_more_flag) = YYLX_V(yy_more_len) = 0;
    YYLX_V(yy_buffer_stack) = NULL;
    YYLX_V(yy_buffer_stack_top) = YYLX_V(yy_buffer_stack_max) = 0;
#if YY_WITH_STACK
    YYLX_V(yy_start_stack) = NULL;
    YYLX_V(yy_start_stack_ptr) = YYLX_V(yy_start_stack_depth) = 0;
#endif
}

static void yylx_free_state(YYLX_ONLY_PARAM) {
    YYLX_GUTS
    while (YY_CURRENT_BUFFER || (YYLX_V(yy_buffer_stack) && YYLX_V(yy_buffer_stack_top))) {
        yylx_pop_buffer(YYLX_ONLY_ARG);
    }
    YYLX_RELEASE(YYLX_V(yy_buffer_stack));
#if YY_WITH_STACK
    YYLX_RELEASE(YYLX_V(yy_start_stack));
#endif
#if YY_WITH_FEED
    YYLX_RELEASE(YYLX_G(yylx_queue));
#endif
#if YY_WITH_MEMO
    YYLX_RELEASE(YYLX_G(yylx_doomed));
#endif
#if YY_WITH_REJECT
    YYLX_RELEASE(YYLX_G(yylx_saved));
    YYLX_RELEASE(YYLX_G(yylx_trail));
#endif
#if YY_WITH_REJECT && !YY_WITH_LEX_COMPAT
    YYLX_RELEASE(YYLX_G(yylx_changes));
#endif
#if YY_WITH_LEX_COMPAT
    YYLX_RELEASE(YYLX_G(yylx_ahead));
#endif
}

#if YY_WITH_STDINIT && !YY_WITH_REENTRANT && !YY_WITH_CLASS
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
    if (yylx_result) *yylx_result = (yyscan_t)yylx_allocate(sizeof *yylx_model, (yyscan_t)yylx_model);
    if (!yylx_result || !*yylx_result) {
        errno = yylx_result ? ENOMEM : EINVAL;
        return 1;
    }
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

#if !YY_WITH_CLASS
static int yy_init_globals(YYLX_ONLY_PARAM) {
    YYLX_GUTS
    yylx_clear_state(YYLX_ONLY_ARG);
    YYLX_V(yy_init) = 0;
#ifdef YY_STDINIT
    yyin = stdin;
    yyout = stdout;
#else
    yyin = yyout = NULL;
#endif
#if YY_WITH_LINES && !YY_WITH_REENTRANT
    yylineno = 1;
#endif
    return 0;
}

int yylex_destroy(YYLX_ONLY_PARAM) {
    yylx_free_state(YYLX_ONLY_ARG);
    yy_init_globals(YYLX_ONLY_ARG);
#if YY_WITH_REENTRANT
    yylx_free(yyscanner, yyscanner);
#endif
    return 0;
}
#endif
