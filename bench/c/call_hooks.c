/* Calls a scanner that reads and writes through hooks.h. */
#include <stdlib.h>

#include "contender.h"
#include "hooks.h"

extern int yyleng;
int yylex(void);
int yylex_destroy(void);

static const char *next, *end;
static FILE *output;

int get_byte(void) {
    return next < end ? (unsigned char)*next++ : -1;
}

void put_byte(int byte) {
    putc_unlocked(byte, output);
}

int yywrap(void) {
    return 1;
}

struct tally scan_memory(char *text, size_t size, FILE *echo) {
    struct tally tally = {0};
    next = text, end = text + size, output = echo;
    for (int kind; (kind = yylex()) != 0;) count(&tally, kind, yyleng);
    yylex_destroy();
    return tally;
}

struct tally scan_standard_input(void) {
    fputs("the hooks read only from memory\n", stderr);
    exit(2);
}
