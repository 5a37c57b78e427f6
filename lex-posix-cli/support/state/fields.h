/* The state that flex has no name for. It starts as all zeros. */

/* A cold field is first: gcc would keep the address of a hot one in a register that it must save. */
char yylx_wrote;
/* The gate of the fast path is open. */
char yylx_fast;
#if YY_WITH_FLEX_READS
/* The rest of the buffer's text is the general matcher's. */
char yylx_awaits_refill;
#endif
#if YY_WITH_CLASS
/* No LexerOutput of a subclass waits for each match, so echoes may be written together. */
char yylx_writes_itself;
/* What YYLX_VERSION_OF gave before any subclass was made. */
const void *yylx_our_LexerInput, *yylx_our_LexerOutput;
#endif
/* The action has called yy_set_bol, which yyless must not undo. */
char yylx_bol_given;
/* How a read has failed in the middle of a token or an action. io/cut_off.c has the values. */
char yylx_cut_off;
int yylx_began_line;
/* The current buffer and the end of its text, where a NUL stands. Both follow flex's variables. */
YY_BUFFER_STATE yylx_buffer;
char *yylx_limit;
/* Where yytext began, whatever the action assigns to it. */
char *yylx_token;
/* Where yytext ends, once the cursor has left that place; NULL until then. */
char *yylx_text_end;
#if YY_WITH_PEEKING
/* How many bytes before yylx_limit are still in the stream, and the most that the last copy could take. */
size_t yylx_peeked, yylx_last_peek;
/* The stream, if those bytes are in the buffer of a FILE behind it. */
std::streambuf *yylx_stdio_stream;
#elif !YY_WITH_CLASS
/* How many bytes the last read left in stdio's buffer, which must not stay there. */
size_t yylx_surplus;
#endif
#if YY_WITH_FEED
/* What was fed and not yet read lies between these offsets. */
char *yylx_queue;
size_t yylx_queue_start, yylx_queue_end, yylx_queue_room;
int yylx_feed_status;
/* A search that waits for input, and the state that it started in. That is 0 if none waits. */
struct yylx_search yylx_search;
unsigned yylx_search_origin;
#endif
#if YY_WITH_MEMO
unsigned *yylx_doomed;
size_t yylx_doomed_count;
char *yylx_doomed_at;
#endif
#if YY_WITH_REJECT
/* The length of the match in hand, with its trailing context. It is 0 if REJECT has nothing to go on from. */
size_t yylx_choice_length;
/* The rule that won, until the first REJECT. After that it is 0, and yylx_choice is the next to try. */
int yylx_first_rule;
size_t yylx_choice;
char *yylx_saved;
size_t yylx_saved_length, yylx_saved_room;
unsigned *yylx_trail;
size_t yylx_trail_room;
/* Where the match was made. */
char *yylx_match_start;
int yylx_match_condition;
int yylx_match_line;
int yylx_match_bol;
#endif
#if YY_WITH_REJECT && !YY_WITH_LEX_COMPAT
struct yylx_change *yylx_changes;
size_t yylx_change_count, yylx_change_room;
#if YY_WITH_ARRAY
/* What yymore had kept, since yyless may give some of that back. */
int yylx_match_kept;
#endif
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
