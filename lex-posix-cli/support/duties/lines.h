/* A duty of the fast path: to count the lines between two places. It may look up to yylx_end. */
#if !YY_WITH_LINES
#define YYLX_NOTE_LINES(yylx_from, yylx_to, yylx_end) ((void)0)
#define YYLX_NOTE_TOKEN_LINES(yylx_rule, yylx_from, yylx_to, yylx_end) ((void)0)
#else
#if YY_WITH_DIRECT
#include "fast/vector_lines.c"
#define YYLX_NOTE_LINES(yylx_from, yylx_to, yylx_end) YYLX_ADD_LINES(yylx_lines_ahead(yylx_from, yylx_to, yylx_end))
#else
#define YYLX_NOTE_LINES(yylx_from, yylx_to, yylx_end) YYLX_ADD_LINES(yylx_count_lines((char *)(yylx_from), (char *)(yylx_to)))
#endif
#define YYLX_NOTE_TOKEN_LINES(yylx_rule, yylx_from, yylx_to, yylx_end) \
    (yylx_spans_lines[yylx_rule] ? YYLX_NOTE_LINES(yylx_from, yylx_to, yylx_end) : (void)0)
#endif
