/* flex's variables, which a spec may read and write. yy_n_chars and yy_start have those names only
   if the spec's own text has them too. */

/* The cursor. While an action runs a NUL there ends yytext, and yy_hold_char has the byte under it. */
YYLX_FIELD char *yy_c_buf_p;
YYLX_FIELD char yy_hold_char;
/* The length of the current buffer's text. */
YYLX_FIELD int YYLX_TEXT_LENGTH;
YYLX_FIELD int YYLX_START_NUMBER;
/* yylex has run. Specs clear it to run YY_USER_INIT again. */
YYLX_FIELD int yy_init;
YYLX_FIELD int yy_more_flag;
/* How much of yytext was kept by yymore. */
YYLX_FIELD int yy_more_len;
YYLX_FIELD int yy_did_buffer_switch_on_eof;
/* The item at yy_buffer_stack_top is the current buffer, or NULL. */
YYLX_FIELD YY_BUFFER_STATE *yy_buffer_stack;
YYLX_FIELD size_t yy_buffer_stack_top;
YYLX_FIELD size_t yy_buffer_stack_max;
#if YY_WITH_STACK || YY_WITH_REENTRANT
YYLX_FIELD int *yy_start_stack;
YYLX_FIELD int yy_start_stack_ptr;
YYLX_FIELD int yy_start_stack_depth;
#endif
