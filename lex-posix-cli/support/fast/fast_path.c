/* The fast path, inside yylex's loop. It reads only what is in the buffer, and passes over any
   number of tokens before it takes one, or gives one up to the general matcher.

   An engine finds the tokens. At the end of each it calls YYLX_STOP, takes off any trailing context
   with YYLX_CUT_CONTEXT, and then calls YYLX_PASS_OVER or goes to yylx_take. A NUL may be the buffer's
   end. There it goes to yylx_wants_text if the general matcher would read on, and to yylx_give_up if that
   is not sure. What else a token needs is done by the duties above, each of which is nothing in a scanner
   that lacks its feature. */
if (!YYLX_RARELY(!YYLX_GATE_IS_OPEN())) {
    const unsigned char *yylx_end = (const unsigned char *)YYLX_G(yylx_limit);
    /* The cursor, where the passed tokens begin. */
    unsigned char *yylx_origin = (unsigned char *)YYLX_V(yy_c_buf_p);
    /* The token's start, the next byte, and the end of the match to back up to, whose rule is yy_act. */
    unsigned char *yylx_start = yylx_origin, *yylx_p = yylx_origin, *yylx_mark = yylx_origin;
    unsigned yylx_c = *yylx_p = (unsigned char)YYLX_V(yy_hold_char);
    /* The length of the trailing context that follows yylx_p. */
    size_t yylx_context = 0;
    /* Where the tables are, once the token is theirs. */
    unsigned yylx_state = 0;
#if YY_WITH_SHORT_READS
    int yylx_is_open YYLX_UNUSED = 0;
#endif
    YYLX_DECLARE_REACH

/* The automaton stops before yylx_p. It has looked at that byte, unless YYLX_CAN_GROW_IF(0) came first. */
#define YYLX_STOP() YYLX_NOTE_REACH(yylx_p, yylx_end, yylx_give_up)
/* The same where it is sure to have come so far, and not just a run that looks for a word. */
#define YYLX_STOP_EXACTLY() YYLX_NOTE_REACH(yylx_p, yylx_end, yylx_wants_text)
/* The same for a gap or a sieve, which stop after a run of whole tokens. */
#define YYLX_STOP_RUN() YYLX_AWAIT_REFILL(yylx_p, yylx_end, yylx_give_up)
/* The same for a gap that is one token. */
#define YYLX_STOP_GAP() YYLX_AWAIT_REFILL(yylx_p, yylx_end, yylx_wants_text)
/* yylx_head is the length of yytext. It may use yylx_context, which is then that of the whole match. */
#define YYLX_CUT_CONTEXT(yylx_head) do { \
        yylx_context = (size_t)(yylx_p - yylx_start); \
        yylx_p = yylx_start + (yylx_head); \
        yylx_context -= (size_t)(yylx_p - yylx_start); \
    } while (0)
/* yylx_has_lines is 0 if the text is known to have no newline. */
#define YYLX_PASS_OVER(yylx_has_lines) do { \
        if (yylx_has_lines) YYLX_NOTE_LINES(yylx_start, yylx_p, yylx_end); \
        YYLX_TRACK_BOL((yylx_has_lines) && yylx_p[-1] == YYLX_NEWLINE); \
        yylx_start = yylx_p; \
        yylx_context = 0; \
    } while (0)
    yy_act = 0;
    (void)yylx_mark, (void)yylx_end, (void)yylx_context, (void)yylx_state, (void)yylx_c;
#if YY_WITH_SHORT_READS
#ifdef YYLX_OWN_INPUT
    if (!yylx_c) goto yylx_wants_text;
yylx_has_read:
#if YY_WITH_BATCH
    /* It looks past any byte, so no branch need depend on which this is. */
    if (yylx_p + 1 == yylx_end) { ++yylx_p; goto yylx_wants_text; }
#endif
/* Spares an entry its jump, if the one byte in the buffer does not settle the token. */
#define YYLX_IF_LAST_BYTE(yylx_can_grow) if (yylx_p + 1 == yylx_end && (yylx_can_grow)) { ++yylx_p; goto yylx_wants_text; }
#endif
#endif
#ifndef YYLX_IF_LAST_BYTE
#define YYLX_IF_LAST_BYTE(yylx_can_grow)
#endif

#include "fast/engines.c"

yylx_take:
    if (YYLX_RARELY(yylx_p - YYLX_TEXT_START(yylx_start) > INT_MAX)) goto yylx_give_up;
    if (YYLX_RARELY(YYLX_CANNOT_SAVE(yy_act, yylx_start, (size_t)(yylx_p - yylx_start) + yylx_context))) goto yylx_give_up;
    if (!YYLX_RARELY(YYLX_TOKEN_IS_VOID())) {
        YYLX_WRITE_PASSED(yylx_origin, yylx_start);
        YYLX_SAVE_CHOICES(yy_act, yylx_start, (size_t)(yylx_p - yylx_start) + yylx_context);
        YYLX_NOTE_TOKEN_LINES(yy_act, yylx_start, yylx_p, yylx_end);
        yylx_take_fast((char *)yylx_start, (char *)yylx_p YYLX_LAST_ARG);
        goto yylx_action;
    }
    yylx_start = yylx_origin;

yylx_wants_text: YYLX_UNUSED;
#if YY_WITH_SHORT_READS
    yylx_is_open = yylx_p == yylx_end;
#endif
yylx_give_up:
    if (yylx_start != yylx_origin && !YYLX_PASSED_ARE_VOID()) {
        /* A token that was passed over has used up the kept text. */
        YYLX_V(yy_more_flag) = 0;
        YYLX_WRITE_PASSED(yylx_origin, yylx_start);
        YYLX_V(yy_hold_char) = *(YYLX_V(yy_c_buf_p) = (char *)yylx_start);
    }
#if YY_WITH_SHORT_READS
#ifdef YYLX_OWN_INPUT
    if (yylx_is_open && yylx_end - yylx_start <= YYLX_SHORT_TOKEN && yylx_read_on(&yylx_start, &yylx_end YYLX_LAST_ARG)) {
        YYLX_V(yy_hold_char) = (char)(yylx_c = *(yylx_origin = yylx_p = yylx_mark = yylx_start));
        yylx_is_open = yy_act = 0;
        yylx_context = 0;
        goto yylx_has_read;
    }
#endif
#endif
}
