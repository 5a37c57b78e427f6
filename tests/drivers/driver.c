/* Runs lex.yy.c on each input in each way, and prints what the scanner did.
 *
 * Standard input holds the inputs, each as a decimal length, a colon and the bytes. The arguments
 * are the ways: a number is the most that one read gives, "inside" ends each read inside a character,
 * and "memory" scans the input in place.
 *
 * SHOW_MATCHES   define a YY_USER_ACTION
 * SHOW_LINES     print yylineno after each token
 * REENTRANT      the scanner is reentrant
 * READ_STREAM    leave reading to the scanner, from a file; the number then has no effect */

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { TURNS = 60, BLIND_TOKEN = 999 };

static char *source;
static size_t source_length, source_taken, piece_length;
static int turns_taken;

int turn(void)
{
    return ++turns_taken <= TURNS && turns_taken % 3 != 0;
}

int boundary(const char *text, int at)
{
    while (at > 0 && (text[at] & 0xC0) == 0x80)
        at--;
    return at;
}

void show_group(const char *text, int length)
{
    putchar(text ? '(' : '-');
    if (text) {
        fwrite(text, 1, (size_t) length, stdout);
        putchar(')');
    }
}

/* How far it is to the next cut inside a character. Each character of several bytes gets one, and
 * the cuts move on through its bytes. */
static size_t length_to_cut(void)
{
    static size_t cuts;
    size_t at = source_taken, rest = 0;
    while (at < source_length && (source[at++] & 0xC0) != 0xC0)
        continue;
    while (at + rest < source_length && (source[at + rest] & 0xC0) == 0x80)
        rest++;
    return at - source_taken + (rest ? cuts++ % rest : 0);
}

size_t read_piece(char *into, size_t room)
{
    size_t length = piece_length ? source_length - source_taken : length_to_cut();
    if (piece_length && length > piece_length)
        length = piece_length;
    if (length > room)
        length = room;
    memcpy(into, source + source_taken, length);
    source_taken += length;
    return length;
}

#ifndef READ_STREAM
#define YY_INPUT(buffer, result, room) ((result) = (int) read_piece(buffer, (size_t) (room)))
#endif
#ifdef SHOW_MATCHES
#define YY_USER_ACTION printf("<%d>", (int) yyleng);
#endif

#include "lex.yy.c"

#ifdef REENTRANT
static yyscan_t scanner;
#define SCANNER scanner
#define AND_SCANNER , scanner
int yywrap(yyscan_t unused) { (void) unused; return 1; }
#else
#define SCANNER
#define AND_SCANNER
int yywrap(void) { return 1; }
#endif

static void require(int holds, const char *what)
{
    if (!holds) {
        fprintf(stderr, "driver: %s\n", what);
        exit(3);
    }
}

static void print_tokens(void)
{
    int token;
    while ((token = yylex(SCANNER)) != 0) {
        printf("[%d:", token);
        if (token != BLIND_TOKEN) {
            const char *text = yyget_text(SCANNER);
            size_t length = (size_t) yyget_leng(SCANNER);
            require(text[length] == '\0', "yytext does not end in NUL");
            fwrite(text, 1, length, stdout);
        }
        putchar(']');
#ifdef SHOW_LINES
        printf("@%d", yyget_lineno(SCANNER));
#endif
    }
}

static void scan(const char *way)
{
    char *block = NULL;
    FILE *stream = NULL;
#ifdef REENTRANT
    require(yylex_init(&scanner) == 0, "yylex_init failed");
#endif
    turns_taken = 0;
    source_taken = 0;
    piece_length = (size_t) atol(way);
    if (strcmp(way, "memory") == 0) {
        /* Not a byte to spare, so that AddressSanitizer sees any read past the end. */
        block = (char *) calloc(source_length + 2, 1);
        memcpy(block, source, source_length);
        require(yy_scan_buffer(block, source_length + 2 AND_SCANNER) != NULL, "no buffer");
#ifdef SHOW_LINES
        yyset_lineno(1 AND_SCANNER);
#endif
    } else {
#ifdef READ_STREAM
        require((stream = tmpfile()) != NULL, "no temporary file");
        fwrite(source, 1, source_length, stream);
        rewind(stream);
        yyset_in(stream AND_SCANNER);
#endif
    }
    print_tokens();
    yylex_destroy(SCANNER);
    free(block);
    if (stream)
        fclose(stream);
    fputs("\n-- end of scan --\n", stdout);
    fflush(stdout);
}

int main(int argc, char **argv)
{
    unsigned long length;
    while (scanf("%lu:", &length) == 1) {
        int way;
        source_length = length;
        source = (char *) malloc(length + 1);
        require(fread(source, 1, length, stdin) == length, "an input is cut short");
        for (way = 1; way < argc; way++)
            scan(argv[way]);
        free(source);
    }
    return 0;
}
