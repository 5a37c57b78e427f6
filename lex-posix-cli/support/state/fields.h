/* The state that flex has no name for. It starts as all zeros. */

/* A cold field is first: gcc would keep the address of a hot one in a register that it must save. */
char yylx_wrote;
/* The fast path may take the next token: nothing below calls for the tables. */
char yylx_fast;
#if YY_WITH_CLASS
/* No LexerOutput of a subclass waits for each match, so echoes may be written together. */
char yylx_is_no_subclass;
#endif
/* The action has called yy_set_bol, which yyless must not undo. */
char yylx_bol_given;
int yylx_began_line;
/* The current buffer and the end of its text, where a NUL stands. Both follow flex's variables. */
YY_BUFFER_STATE yylx_buffer;
char *yylx_limit;
/* Where yytext began, whatever the action assigns to it. */
char *yylx_token;
/* Where yytext ends, once the cursor has left that place; NULL until then. */
char *yylx_text_end;
#if YY_WITH_MEMO
unsigned *yylx_doomed;
size_t yylx_doomed_count;
char *yylx_doomed_at;
#endif
#if YY_WITH_REJECT
unsigned *yylx_trail;
size_t yylx_trail_room;
size_t yylx_trail_length;
size_t yylx_choice;
/* What REJECT restores. */
char *yylx_match_start;
char yylx_end_byte;
int yylx_match_line;
int yylx_match_bol;
#endif
#if YY_WITH_REJECT && YY_WITH_FAST_PATH
/* A match whose trail is not made yet, and the state it started in; else that is 0. */
char yylx_unwalked[32];
unsigned yylx_unwalked_state;
#endif
#if YY_WITH_LEX_COMPAT
/* The bytes of the match in hand, and how many of them are out of the input. */
char *yylx_ahead;
size_t yylx_ahead_room;
size_t yylx_ahead_taken;
char yylx_read_nul;
/* The search for a match has begun. It is still set if a hook has jumped out of it. */
char yylx_searching;
#endif
