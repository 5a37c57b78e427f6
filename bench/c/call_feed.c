/* Calls a scanner of ours that has `%option feed`, with PIECE bytes at a time. */
#include "contender.h"
#include "sql_actions.h"

#define NEED_INPUT (-32767)

extern int yyleng;
extern FILE *yyout;
int yylex(void);
int yylex_destroy(void);
void yyfeed(const void *bytes, size_t length);
void yyfinish(void);

int yywrap(void) {
    return 1;
}

struct tally scan_memory(char *text, size_t size, FILE *echo) {
    struct tally tally = {0};
    yyout = echo;
    for (int kind; (kind = yylex()) != 0;) {
        if (kind != NEED_INPUT) {
            count(&tally, kind, yyleng);
        } else if (size == 0) {
            yyfinish();
        } else {
            size_t length = size < PIECE ? size : PIECE;
            yyfeed(text, length);
            text += length, size -= length;
        }
    }
    yylex_destroy();
    return (struct tally){tally.tokens, tally.checksum, {self.digest, 0}};
}

/* It is timed only in memory, so this tally agrees with no other. */
struct tally scan_standard_input(void) {
    return (struct tally){0};
}
