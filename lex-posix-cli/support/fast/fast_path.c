/* The fast path reads only what is in the buffer, and leaves a token to the general matcher on
   meeting a NUL, which may be the buffer's end. */
#if YY_WITH_LOOP_VARIABLES
if (YYLX_RARELY(YYLX_V(yy_more_flag) || !YYLX_IN_STEP())) YYLX_G(yylx_fast) = 0;
#endif
if (!YYLX_RARELY(!YYLX_G(yylx_fast))) {
    const unsigned char *const yylx_end = (const unsigned char *)YYLX_G(yylx_limit);
    unsigned char *yylx_p = (unsigned char *)YYLX_V(yy_c_buf_p), *yylx_start = yylx_p, *yylx_mark = yylx_p;
    unsigned yylx_c = *yylx_p = (unsigned char)YYLX_V(yy_hold_char);
#if YY_WITH_ECHOES
    const unsigned char *const yylx_unwritten = yylx_p;
#if YY_WITH_CLASS
#define YYLX_WRITE(yylx_text, yylx_length) yyout.write(yylx_text, yylx_length)
#else
#define YYLX_WRITE(yylx_text, yylx_length) yylx_write(yylx_text, (size_t)(yylx_length) YYLX_LAST_ARG)
#endif
/* The cursor moves first, because a failed write may jump out. */
#define YYLX_WRITE_PASSED() \
    if (yylx_start != yylx_unwritten) { \
        YYLX_V(yy_hold_char) = *(YYLX_V(yy_c_buf_p) = (char *)yylx_start); \
        YYLX_WRITE((const char *)yylx_unwritten, yylx_start - yylx_unwritten); \
    }
#else
#define YYLX_WRITE_PASSED()
#endif
#if YY_WITH_ANCHORS
#define YYLX_NOTE_LINE_START() (YY_AT_BOL() = yylx_p[-1] == YYLX_NEWLINE)
#else
#define YYLX_NOTE_LINE_START() ((void)0)
#endif
#if YY_WITH_DIRECT
#define YYLX_NOTE_LINES() YYLX_ADD_LINES(yylx_lines_ahead(yylx_start, yylx_p, yylx_end))
#else
#define YYLX_NOTE_LINES() YYLX_ADD_LINES(yylx_count_lines((char *)yylx_start, (char *)yylx_p))
#endif
#if defined __GNUC__ && !defined __clang__
#define YYLX_FORGET_MARK() __asm__("" : "+r"(yy_act), "+r"(yylx_mark))
#else
#define YYLX_FORGET_MARK() ((void)0)
#endif
#define YYLX_PASS_OVER() do { YYLX_NOTE_LINES(); YYLX_NOTE_LINE_START(); yylx_start = yylx_p; } while (0)
    yy_act = 0;
    (void)yylx_mark, (void)yylx_end;

#if YY_WITH_DIRECT
#include "@steps"
#endif
#if YY_WITH_MIXED
yylx_by_tables:
    yylx_c = *(yylx_p = yylx_start);
#endif
#if YY_WITH_MIXED || !YY_WITH_DIRECT
#include "fast/table_loop.c"
#endif

yylx_take:
#if YY_WITH_FAST_MORE
    if (YYLX_RARELY((char *)yylx_p - (YYLX_V(yy_more_flag) ? YYLX_G(yylx_token) : (char *)yylx_start) > INT_MAX)) goto yylx_give_up;
#else
    if (YYLX_RARELY(yylx_p - yylx_start > INT_MAX)) goto yylx_give_up;
#endif
#if YY_WITH_REJECT
    if (YYLX_RARELY(yylx_rejects[yy_act]) &&
        (yylx_rejects[yy_act] == YYLX_NEEDS_TRAIL || (size_t)(yylx_p - yylx_start) > sizeof YYLX_G(yylx_unwalked))) {
        goto yylx_give_up;
    }
#endif
    YYLX_WRITE_PASSED()
#if YY_WITH_REJECT
    YYLX_G(yylx_trail_length) = 0;
    if (YYLX_RARELY(yylx_rejects[yy_act])) yylx_put_off_trail((char *)yylx_start, (size_t)(yylx_p - yylx_start) YYLX_LAST_ARG);
#endif
#if YY_WITH_LINES
    if (yylx_spans_lines[yy_act]) YYLX_NOTE_LINES();
#endif
#if YY_WITH_FAST_MORE
    YYLX_V(yy_more_len) = 0;
    if (YYLX_V(yy_more_flag)) {
        YYLX_V(yy_more_flag) = 0;
        /* A token that was passed over has used up the kept text. */
        if ((char *)yylx_start == YYLX_V(yy_c_buf_p)) yylx_find_kept((char *)yylx_start YYLX_LAST_ARG);
    }
#endif
#if YY_WITH_ANCHORS && YY_WITH_FAST_MORE
    if (!YYLX_KEPT) YYLX_G(yylx_began_line) = YY_AT_BOL();
#elif YY_WITH_ANCHORS
    YYLX_G(yylx_began_line) = YY_AT_BOL();
#endif
#if YY_WITH_ANCHORS
    if (yylx_p != yylx_start) YYLX_NOTE_LINE_START();
#endif
#if YY_WITH_FAST_MORE
    yylx_start -= YYLX_KEPT;
#endif
    YYLX_G(yylx_token) = (char *)yylx_start;
#if YY_WITH_ARRAY
    YYLX_V(yy_c_buf_p) = (char *)yylx_start;
    yylx_set_text(0, (size_t)(yylx_p - yylx_start) YYLX_LAST_ARG);
#else
    yytext = (char *)yylx_start;
    yyleng = (int)(yylx_p - yylx_start);
    YYLX_V(yy_c_buf_p) = (char *)yylx_p;
    YYLX_V(yy_hold_char) = (char)*yylx_p;
    *yylx_p = 0;
#endif
    goto yylx_action;

yylx_give_up:
#if YY_WITH_FAST_MORE
    if ((char *)yylx_start != YYLX_V(yy_c_buf_p)) YYLX_V(yy_more_flag) = 0;
#endif
    YYLX_WRITE_PASSED()
    YYLX_V(yy_c_buf_p) = (char *)yylx_start;
    YYLX_V(yy_hold_char) = (char)*yylx_start;
}
