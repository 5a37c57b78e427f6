/* While an action runs, a NUL at the cursor ends yytext, and yylx_hold has the byte it covers. */
YYLX_FIELD char *yylx_cursor;
YYLX_FIELD char yylx_hold;
/* The fast path may take the next token: nothing below calls for the tables. */
YYLX_FIELD char yylx_fast;
/* yylex has run. Old specs clear it by this name, to run YY_USER_INIT again. */
YYLX_FIELD char yy_init;
YYLX_FIELD char yylx_more;
YYLX_FIELD char yylx_switched;
YYLX_FIELD char yylx_wrote;
/* The end of the buffer's text. A NUL stands there. */
YYLX_FIELD char *yylx_limit;
/* Where yytext began, whatever the action assigns to it. */
YYLX_FIELD char *yylx_token;
/* Where yytext ends, once the cursor has left that place; NULL until then. */
YYLX_FIELD char *yylx_text_end;
/* How much of yytext was kept by yymore. */
YYLX_FIELD size_t yylx_prefix;
YYLX_FIELD int yylx_condition;
YYLX_FIELD int yylx_began_line;
/* The action has called yy_set_bol, which yyless must not undo. */
YYLX_FIELD char yylx_bol_given;
/* input met the end in mid-line. The next file starts a line, but what unput gives back does not. */
YYLX_FIELD char yylx_line_cut;
YYLX_FIELD YY_BUFFER_STATE yylx_buffer;
/* The buffers under the current one. */
YYLX_FIELD YY_BUFFER_STATE *yy_buffer_stack;
YYLX_FIELD size_t yy_buffer_stack_top;
YYLX_FIELD size_t yy_buffer_stack_max;
#if YY_WITH_STACK
YYLX_FIELD int *yy_start_stack;
YYLX_FIELD int yy_start_stack_ptr;
YYLX_FIELD size_t yy_start_stack_depth;
#endif
#if YY_WITH_MEMO
YYLX_FIELD unsigned *yylx_doomed;
YYLX_FIELD size_t yylx_doomed_count;
YYLX_FIELD char *yylx_doomed_at;
#endif
#if YY_WITH_REJECT
YYLX_FIELD unsigned *yylx_trail;
YYLX_FIELD size_t yylx_trail_room;
YYLX_FIELD size_t yylx_trail_length;
YYLX_FIELD size_t yylx_choice;
/* What REJECT restores. */
YYLX_FIELD char *yylx_match_start;
YYLX_FIELD char yylx_end_byte;
YYLX_FIELD int yylx_match_line;
YYLX_FIELD int yylx_match_bol;
#endif
#if YY_WITH_LEX_COMPAT
/* The bytes of the match in hand, and how many of them are out of the input. */
YYLX_FIELD char *yylx_ahead;
YYLX_FIELD size_t yylx_ahead_room;
YYLX_FIELD size_t yylx_ahead_taken;
YYLX_FIELD char yylx_read_nul;
#endif
