/* Whether the fast path may take the next token. It tests one flag, yylx_fast, which stands for all
   of yylx_suits_fast_path. Whatever may make that false closes the gate, and only the general
   matcher opens it again, once it has taken a token. */

#if YY_WITH_MEMO
#define YYLX_HAS_DOOMED() (YYLX_G(yylx_doomed_count) != 0)
#else
#define YYLX_HAS_DOOMED() 0
#endif

YYLX_INLINE int yylx_suits_fast_path(YYLX_ONLY_PARAM) {
    YYLX_GUTS
    int yylx_hindered = !YYLX_G(yylx_buffer) || YYLX_G(yylx_text_end) || YYLX_G(yylx_bol_given);
#if !YY_WITH_FAST_MORE
    yylx_hindered |= YYLX_KEPT != 0;
#endif
    yylx_hindered |= YYLX_HAS_DOOMED();
#if YY_WITH_FLEX_READS
    yylx_hindered |= YYLX_G(yylx_awaits_refill);
#endif
    return !yylx_hindered;
}

/* It is ajar while the fast path calls YY_INPUT. If that jumps out it counts as closed, and if it is
   still ajar afterwards the hook has changed nothing. */
enum { YYLX_CLOSED, YYLX_OPEN, YYLX_AJAR };
#define YYLX_WAS_OPENED() (YYLX_G(yylx_fast) == YYLX_OPEN)

#define YYLX_OPEN_GATE() (YYLX_G(yylx_fast) = (char)yylx_suits_fast_path(YYLX_ONLY_ARG))
#define YYLX_CLOSE_GATE() (YYLX_G(yylx_fast) = YYLX_CLOSED)

#if YY_WITH_LOOP_VARIABLES
/* The spec may assign to flex's variables, and that closes no gate. */
#define YYLX_GATE_IS_OPEN() (YYLX_WAS_OPENED() && !YYLX_V(yy_more_flag) && YYLX_IN_STEP())
#else
#define YYLX_GATE_IS_OPEN() YYLX_WAS_OPENED()
#endif
