/* A duty of the fast path: to read when flex reads. A token's reach is just past the last byte that
   flex's scanner would look at to find it. If that is past yylx_end, flex refills first. */

#if YY_WITH_FLEX_READS
/* The run's last token may be open, and only the general matcher can find where that starts. It stays
   in charge until it refills, or the run would be passed over again after each token. */
#define YYLX_AWAIT_REFILL(yylx_p, yylx_end, yylx_label) \
    if (YYLX_RARELY((yylx_p) == (yylx_end))) { YYLX_G(yylx_awaits_refill) = 1; goto yylx_label; }
#endif

#if YY_WITH_PEEKING
/* The farthest reach so far, and what to restore if the stream no longer has the bytes up to there. */
#define YYLX_DECLARE_REACH \
    const unsigned char *yylx_reach = yylx_origin; \
    size_t yylx_looks = 1; \
    const int yylx_origin_line YYLX_UNUSED = yylineno, yylx_origin_bol YYLX_UNUSED = YY_AT_BOL();
#define YYLX_CAN_GROW_IF(yylx_test) (yylx_looks = (yylx_test) != 0)
#define YYLX_NOTE_REACH(yylx_p, yylx_end, yylx_label) \
    (yylx_reach = (yylx_p) + yylx_looks > yylx_reach ? (yylx_p) + yylx_looks : yylx_reach, yylx_looks = 1)
#define YYLX_NOTE_RUN(yylx_p, yylx_end, yylx_label) \
    do { YYLX_AWAIT_REFILL(yylx_p, yylx_end, yylx_label) YYLX_NOTE_REACH(yylx_p, yylx_end, yylx_label); } while (0)
#if YY_WITH_LINES
#define YYLX_RESTORE_LINE() (yylineno = yylx_origin_line)
#else
#define YYLX_RESTORE_LINE() ((void)0)
#endif
#define YYLX_READ_IS_VOID() \
    (!YYLX_CLAIM((const char *)yylx_reach) && (YYLX_RESTORE_LINE(), YYLX_TRACK_BOL(yylx_origin_bol), 1))
#else
#define YYLX_DECLARE_REACH
#define YYLX_CAN_GROW_IF(yylx_test) ((void)0)
#define YYLX_READ_IS_VOID() 0
#if YY_WITH_BATCH
#define YYLX_NOTE_REACH(yylx_p, yylx_end, yylx_label) if (YYLX_RARELY((yylx_p) == (yylx_end))) goto yylx_label
#else
#define YYLX_NOTE_REACH(yylx_p, yylx_end, yylx_label) ((void)0)
#endif
#if YY_WITH_FLEX_READS
#define YYLX_NOTE_RUN(yylx_p, yylx_end, yylx_label) do { YYLX_AWAIT_REFILL(yylx_p, yylx_end, yylx_label) } while (0)
#else
#define YYLX_NOTE_RUN(yylx_p, yylx_end, yylx_label) ((void)0)
#endif
#endif
