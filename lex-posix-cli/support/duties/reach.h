/* A duty of the fast path: to read when flex reads. A token's reach is just past the last byte that
   flex's scanner would look at to find it. If that is past yylx_end, flex refills first. */

#if YY_WITH_FLEX_READS
/* A run's last token may be open, and only the general matcher can find where that starts. It stays
   in charge until it refills, or the run would be passed over again after each token. */
#define YYLX_AWAIT_REFILL(yylx_p, yylx_end, yylx_label) \
    do { if (YYLX_RARELY((yylx_p) == (yylx_end))) { YYLX_G(yylx_awaits_refill) = 1; goto yylx_label; } } while (0)
#else
#define YYLX_AWAIT_REFILL(yylx_p, yylx_end, yylx_label) ((void)0)
#endif

#if YY_WITH_PEEKING
#include "class/claim.cc"
/* The farthest reach so far, and what to restore if the stream no longer has the bytes up to there.
   A run notes none: it has looked only at the first byte of the next token. */
#define YYLX_DECLARE_REACH \
    const unsigned char *yylx_reach = yylx_origin; \
    size_t yylx_looks = 1; \
    const int yylx_origin_line YYLX_UNUSED = yylineno, yylx_origin_bol YYLX_UNUSED = YY_AT_BOL();
#define YYLX_CAN_GROW_IF(yylx_test) (yylx_looks = (yylx_test) != 0)
#define YYLX_FARTHER(yylx_place) ((yylx_place) > yylx_reach ? (yylx_place) : yylx_reach)
#define YYLX_NOTE_REACH(yylx_p, yylx_end, yylx_label) (yylx_reach = YYLX_FARTHER((yylx_p) + yylx_looks), yylx_looks = 1)
#if YY_WITH_LINES
#define YYLX_FORGET_PASSED() (yylineno = yylx_origin_line, YYLX_TRACK_BOL(yylx_origin_bol), 1)
#else
#define YYLX_FORGET_PASSED() (YYLX_TRACK_BOL(yylx_origin_bol), 1)
#endif
#define YYLX_TOKEN_IS_VOID() (!yylx_claim_token(yylx_reach, yylx_end, yylx_own_class::yyin, this) && YYLX_FORGET_PASSED())
#define YYLX_PASSED_ARE_VOID() \
    (!YYLX_CLAIM((const char *)YYLX_FARTHER(yylx_start + (yylx_start != yylx_end))) && YYLX_FORGET_PASSED())
#else
#define YYLX_DECLARE_REACH
#define YYLX_CAN_GROW_IF(yylx_test) ((void)0)
#define YYLX_TOKEN_IS_VOID() 0
#define YYLX_PASSED_ARE_VOID() 0
#if YY_WITH_BATCH
#define YYLX_NOTE_REACH(yylx_p, yylx_end, yylx_label) if (YYLX_RARELY((yylx_p) == (yylx_end))) goto yylx_label
#else
#define YYLX_NOTE_REACH(yylx_p, yylx_end, yylx_label) ((void)0)
#endif
#endif
