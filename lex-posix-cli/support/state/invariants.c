/* What holds between the pointers into the current buffer, whenever user code can run: in an action,
   in a hook, and between calls of yylex.

     yy_ch_buf      yylx_token    yylx_text_end    yy_c_buf_p       yylx_limit    + yy_buf_size
     | used up      | yytext      | what input took | still to scan  | free        |

   All that lies before both yylx_token and the cursor may be dropped when the text moves, so no other
   pointer leads there. unput may take the cursor back past yylx_text_end, and past yylx_token.

   With YYLX_CHECK_INVARIANTS defined, a scanner checks each statement below, and exits if one is false.
   What a spec assigns to flex's variables is checked only once the scanner has caught up with it. */
#ifdef YYLX_CHECK_INVARIANTS
#define YYLX_CHECK() yylx_check_invariants(YYLX_ONLY_ARG)
#define YYLX_HOLDS(yylx_test) ((yylx_test) ? (void)0 : (fprintf(stderr, "scanner: broken invariant: %s\n", #yylx_test), exit(3)))
#define YYLX_ORDERED(yylx_low, yylx_middle, yylx_high) ((yylx_low) <= (yylx_middle) && (yylx_middle) <= (yylx_high))

YYLX_UNUSED static void yylx_check_invariants(YYLX_ONLY_PARAM) {
    YYLX_GUTS
    YY_BUFFER_STATE yylx_b = YYLX_G(yylx_buffer);
    char *yylx_at = YYLX_V(yy_c_buf_p), *yylx_end = YYLX_G(yylx_limit), *yylx_text = YYLX_G(yylx_token);
    YYLX_HOLDS(!YYLX_WAS_OPENED() || yylx_suits_fast_path(YYLX_ONLY_ARG));
    if (!YYLX_IN_STEP()) return;

    /* The text lies in the buffer, and a NUL follows it, which stops the fast path. */
    YYLX_HOLDS(YYLX_ORDERED(yylx_b->yy_ch_buf, yylx_end, yylx_b->yy_ch_buf + YYLX_BUFFER_SIZE()));
    YYLX_HOLDS(yylx_at == yylx_end ? !YYLX_V(yy_hold_char) : !YYLX_WAS_OPENED() || !*yylx_end);
    YYLX_HOLDS(YYLX_ORDERED(yylx_b->yy_ch_buf, yylx_at, yylx_end));
    YYLX_HOLDS(YYLX_ORDERED(yylx_b->yy_ch_buf, yylx_text, yylx_end));
    /* yytext ends at the cursor, until input or unput moves that. */
    YYLX_HOLDS(YYLX_ORDERED(yylx_text, YYLX_G(yylx_text_end) ? YYLX_G(yylx_text_end) : yylx_at, yylx_end));
#if YY_WITH_MEMO
    /* The doomed states are about text that is still to scan, which no action can change. */
    YYLX_HOLDS(!YYLX_G(yylx_doomed_count) || YYLX_ORDERED(yylx_at, YYLX_G(yylx_doomed_at), yylx_end));
#endif
#if YY_WITH_REJECT && !YY_WITH_LEX_COMPAT
    YYLX_HOLDS(!YYLX_WAS_OPENED() || YYLX_G(yylx_saved_room) >= YYLX_SHORT_MATCH);
    /* REJECT can go back to the match in hand. That is in the buffer, after the kept text, and saved. */
    if (YYLX_G(yylx_choice_length)) {
        YYLX_HOLDS(YYLX_ORDERED(yylx_text, YYLX_G(yylx_match_start), yylx_end));
        YYLX_HOLDS(YYLX_G(yylx_choice_length) <= (size_t)(yylx_end - YYLX_G(yylx_match_start)));
        YYLX_HOLDS(YYLX_G(yylx_choice_length) <= YYLX_G(yylx_saved_room));
#if !YY_WITH_ARRAY
        YYLX_HOLDS(YYLX_KEPT <= (size_t)(YYLX_G(yylx_match_start) - yylx_text));
#endif
    }
#endif
#if YY_WITH_FEED
    /* A search that waits has seen only text that is still to scan, and the general matcher takes it up. */
    YYLX_HOLDS(!YYLX_G(yylx_search_origin) || (!YYLX_WAS_OPENED() && YYLX_G(yylx_search).yylx_at <= (size_t)(yylx_end - yylx_at)));
#endif
#if YY_WITH_PEEKING
    /* The cursor has passed no byte that is still in the stream. */
    YYLX_HOLDS(YYLX_G(yylx_peeked) <= (size_t)(yylx_end - yylx_at));
#endif
}
#else
#define YYLX_CHECK() ((void)0)
#endif
