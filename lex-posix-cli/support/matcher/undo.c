/* input, unput and yyless write over text that REJECT goes back to. While a match is in hand, each
   such byte is noted first. */
#if YY_WITH_REJECT && !YY_WITH_LEX_COMPAT

struct yylx_change {
    /* From yylx_token, or else from yytext where that is an array. */
    size_t yylx_offset;
    char yylx_is_in_text, yylx_byte;
};

YYLX_NOINLINE static void yylx_note_change(const char *yylx_at, int yylx_is_in_text YYLX_LAST_PARAM) {
    YYLX_GUTS
    const char *yylx_first = yylx_is_in_text ? yytext : YYLX_G(yylx_token);
    struct yylx_change *yylx_change;
    if (yylx_at < yylx_first) return;
    YYLX_G(yylx_changes) = (struct yylx_change *)yylx_reserve(
        YYLX_G(yylx_changes), &YYLX_G(yylx_change_room), YYLX_G(yylx_change_count), sizeof *yylx_change,
        YYLX_NO_MEMORY YYLX_LAST_ARG);
    yylx_change = YYLX_G(yylx_changes) + YYLX_G(yylx_change_count)++;
    yylx_change->yylx_offset = (size_t)(yylx_at - yylx_first);
    yylx_change->yylx_is_in_text = (char)yylx_is_in_text;
    yylx_change->yylx_byte = *yylx_at;
}
#define YYLX_NOTE_CHANGE(yylx_at, yylx_is_in_text) \
    (YYLX_G(yylx_choice_length) ? yylx_note_change(yylx_at, yylx_is_in_text YYLX_LAST_ARG) : (void)0)

static void yylx_undo_changes(YYLX_ONLY_PARAM) {
    YYLX_GUTS
    while (YYLX_G(yylx_change_count)) {
        const struct yylx_change *yylx_change = YYLX_G(yylx_changes) + --YYLX_G(yylx_change_count);
        (yylx_change->yylx_is_in_text ? yytext : YYLX_G(yylx_token))[yylx_change->yylx_offset] = yylx_change->yylx_byte;
    }
}
#else
#define YYLX_NOTE_CHANGE(yylx_at, yylx_is_in_text) ((void)0)
#endif
