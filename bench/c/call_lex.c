/* Calls a plain lex scanner, ours or flex's. */
#include "contender.h"
#include "sql_actions.h"

extern int yyleng;
extern FILE *yyin, *yyout;
int yylex(void);
int yylex_destroy(void);
struct yy_buffer_state *yy_scan_buffer(char *base, size_t size);

int yywrap(void) {
    return 1;
}

static struct tally drain(void) {
    struct tally tally = {0};
    for (int kind; (kind = yylex()) != 0;) count(&tally, kind, yyleng);
    yylex_destroy();
    return (struct tally){tally.tokens, tally.checksum, {self.digest, 0}};
}

struct tally scan_memory(char *text, size_t size, FILE *echo) {
    yyout = echo;
#ifdef ON_A_FILE
    FILE *file = yyin = fopen(input_path, "rb");
    struct tally tally = drain();
    fclose(file);
    return tally;
#else
    yy_scan_buffer(text, size + 2);
    return drain();
#endif
}

struct tally scan_standard_input(void) {
    return drain();
}
