/* A duty of the fast path: to save a match of yylx_length bytes, with its trailing context, if
   its action may REJECT. The general matcher takes one that needs more memory. */
#if YY_WITH_REJECT

/* A hook can reject for any action, and so can the user's own ECHO. */
#ifdef YYLX_OWN_ECHO
#define YYLX_MAY_REJECT(yylx_rule) 1
#else
#define YYLX_MAY_REJECT(yylx_rule) (YYLX_HAS_HOOKS || yylx_may_reject[yylx_rule])
#endif
#if YY_WITH_LOOKAHEAD && YY_WITH_UNICODE
/* A later choice may need the whole character after the match, and cannot wait for it. */
#define YYLX_NEXT_MAY_BE_CUT(yylx_next) (YYLX_RARELY(yylx_end - (yylx_next) < 4) && *(yylx_next) > 0x7F)
#else
#define YYLX_NEXT_MAY_BE_CUT(yylx_next) 0
#endif
/* The general matcher has made room for a short match, before it first opened the gate. */
#define YYLX_CANNOT_SAVE(yylx_rule, yylx_text, yylx_length) \
    (((YYLX_RARELY((yylx_length) > YYLX_SHORT_MATCH) && (yylx_length) > YYLX_G(yylx_saved_room)) || \
      YYLX_NEXT_MAY_BE_CUT((yylx_text) + (yylx_length))) && YYLX_MAY_REJECT(yylx_rule))
#define YYLX_SAVE_CHOICES(yylx_rule, yylx_text, yylx_length) \
    (YYLX_MAY_REJECT(yylx_rule) ? yylx_save_fast(yylx_rule, (char *)(yylx_text), yylx_length, (const char *)yylx_end YYLX_LAST_ARG) \
                                : (void)(YYLX_G(yylx_choice_length) = 0))

YYLX_INLINE void yylx_save_fast(int yylx_rule, char *yylx_text, size_t yylx_length, const char *yylx_end YYLX_LAST_PARAM) {
    YYLX_GUTS
    if (YYLX_RARELY(yylx_length > YYLX_SHORT_MATCH || yylx_end - yylx_text < YYLX_SHORT_MATCH)) {
        memcpy(YYLX_G(yylx_saved), yylx_text, yylx_length);
    } else {
        memcpy(YYLX_G(yylx_saved), yylx_text, YYLX_SHORT_MATCH);
    }
    yylx_start_choices(yylx_rule, yylx_text, yylx_length YYLX_LAST_ARG);
}
#else
#define YYLX_CANNOT_SAVE(yylx_rule, yylx_text, yylx_length) 0
#define YYLX_SAVE_CHOICES(yylx_rule, yylx_text, yylx_length) ((void)0)
#endif
