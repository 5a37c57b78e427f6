/* Runs lex.yy.c on each script of standard input, and prints what happens. script.rs has the format.
 *
 * HOOKED     every match takes calls, through YY_USER_ACTION and in place of its action
 * REJECTS    the spec names REJECT
 * FED        the scanner has %option feed
 * REENTRANT  the scanner is reentrant
 * UNICODE    it has that option
 * NUL_AT_END is 1 under the name flex, where yyleng counts one at the end of the input, and else 0 */

#include <setjmp.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#ifdef REENTRANT
static void *scanner;
#define SCANNER scanner
#define AND_SCANNER , scanner
#define GUTS struct yyguts_t *yyg = (struct yyguts_t *)scanner;
#else
#define SCANNER
#define AND_SCANNER
#define GUTS
#endif

static struct { char letter; int number; } calls[200];
static int call_count, calls_made, piece, failure_period, reads, pushed, ended;
static char *source;
static int source_length, source_taken;
static jmp_buf *handler;

static int read_piece(char *into, int room);
static void show_group(const char *text, int length);
static int act(void);

#ifndef FED
#define YY_INPUT(into, result, room) result = read_piece(into, room)
#endif
#define YY_FATAL_ERROR(message) longjmp(*handler, strstr(message, "REJECT") || strstr(message, "yyless") ? 2 : 1)
#ifndef REJECTS
#define REJECT abort()
#endif
#define TAKE_CALLS { int letter = act(); if (letter == 'r') return 1000; if (letter == 'j') REJECT; }
#ifdef HOOKED
#define YY_USER_ACTION TAKE_CALLS break;
#define CALLS
#else
#define CALLS TAKE_CALLS
#endif

#include "lex.yy.c"

#ifdef REENTRANT
int yywrap(yyscan_t unused) { return ended = 1; }
#else
int yywrap(void) { return ended = 1; }
#endif

static int read_piece(char *into, int room)
{
    int length = source_length - source_taken;
    if (failure_period && ++reads % failure_period == 0) {
        memset(into, '?', (size_t) room);
        if (reads / failure_period % 2)
            return -1;
        longjmp(*handler, 1);
    }
    if (length > piece)
        length = piece;
    if (length > room)
        length = room;
    memcpy(into, source + source_taken, (size_t) length);
    source_taken += length;
    return length;
}

static void show_group(const char *text, int length)
{
    GUTS
    static volatile char seen;
    int at;
    if (!text)
        return;
    for (at = 0; at < length; at++)
        seen = text[at];
    printf("(%d+%d)", (int) (text - yytext), length);
}

/* Calls `work` again after a failed read. Gives -1 after a fatal error of the script's own making. */
static int persist(int (*work)(int), int number)
{
    jmp_buf here, *outer = handler;
    volatile int result = -1;
    handler = &here;
    if (setjmp(here) != 2) {
        handler = &here;
        result = work(number);
    }
    handler = outer;
    return result;
}

#ifdef FED
#define FILE_OF_BUFFER NULL
static int call_input(int unused) { return -1; }

/* It sometimes feeds ahead of need. */
static int call_yylex(int unused)
{
    int token = YY_NEED_INPUT;
    while (token == YY_NEED_INPUT) {
        if (reads++ % 3)
            token = yylex(SCANNER);
        if (token == YY_NEED_INPUT) {
            char bytes[200];
            int length = read_piece(bytes, sizeof bytes);
            length ? yyfeed(bytes, (size_t) length AND_SCANNER) : yyfinish(SCANNER);
        }
    }
    return token;
}
#else
#define FILE_OF_BUFFER stdin
static int call_input(int unused) { int byte; ended = 0; byte = input(SCANNER); return ended ? -1 : byte; }
static int call_yylex(int unused) { return yylex(SCANNER); }
#endif
static int call_yyless(int length) { GUTS yyless(length); return 0; }

static int next_token(void)
{
    int token;
    while ((token = persist(call_yylex, 0)) < 0 || (token == 0 && pushed)) {
        if (token == 0) {
            pushed--;
            yypop_buffer_state(SCANNER);
        }
    }
    printf("[%d]", token);
    return token;
}

static void drain(void)
{
    GUTS
    static char rest[1 << 16];
    int length = 0, byte;
    while ((byte = persist(call_input, 0)) >= 0)
        rest[length++] = (char) byte;
    printf("<rest>");
    fwrite(rest, 1, (size_t) length, stdout);
    printf("</rest>");
    while (length)
        unput(rest[--length]);
}

/* Makes calls until one ends the action, and gives that one's letter. */
static int act(void)
{
    GUTS
    printf("{%d ", yylineno);
    fwrite(yytext, 1, (size_t) yyleng, stdout);
    printf("}");
    while (calls_made < call_count) {
        int letter = calls[calls_made].letter, number = calls[calls_made++].number;
        switch (letter) {
        case 'm': yymore(); break;
        case 'l':
            number %= yyleng + 1;
#ifdef UNICODE
            while (number > 0 && number < yyleng && (yytext[number] & 0xC0) == 0x80)
                number--;
#endif
            persist(call_yyless, number);
            break;
        case 'i': printf("<%d>", persist(call_input, 0)); break;
        case 'u': unput(number); break;
        case 'p':
            if (yyleng && yytext[number %= yyleng] != '\n' && !(yytext[number] & 0x80))
                yytext[number] = '~';
            break;
        case 'b': BEGIN number; break;
        case '^': yy_set_bol(number); break;
        case 'n': if (!next_token()) yyleng -= NUL_AT_END; break;
        case 's':
            pushed++;
            yypush_buffer_state(YY_CURRENT_BUFFER AND_SCANNER);
            yy_scan_bytes(source, number < source_length ? number : source_length AND_SCANNER);
            yyleng = 0;
            break;
        case 'g': persist(call_yyless, yyleng + number); break;
        case 'd': drain(); break;
        case 'f': if (!pushed) yyrestart(FILE_OF_BUFFER AND_SCANNER), yyleng = 0; break;
        default: return letter;
        }
    }
    return '.';
}

static void scan(int buffer_size)
{
    /* Not a byte to spare, so that AddressSanitizer sees any read past the end. */
    char *block = (char *) calloc((size_t) source_length + 2, 1);
#ifdef REENTRANT
    yylex_init(&scanner);
#else
    yylineno = 1;
#endif
    calls_made = reads = 0;
    source_taken = buffer_size ? 0 : source_length;
    if (buffer_size)
        yy_switch_to_buffer(yy_create_buffer(FILE_OF_BUFFER, buffer_size AND_SCANNER) AND_SCANNER);
    else
        yy_scan_buffer((char *) memcpy(block, source, (size_t) source_length), (size_t) source_length + 2 AND_SCANNER);
    while (next_token())
        continue;
    yylex_destroy(SCANNER);
    free(block);
}

int main(void)
{
    int buffer_size, at;
    while (scanf("%d %d %d %d", &buffer_size, &piece, &failure_period, &call_count) == 4) {
        for (at = 0; at < call_count; at++)
            if (scanf(" %c%d", &calls[at].letter, &calls[at].number) != 2)
                return 3;
        if (scanf("%d:", &source_length) != 1 || !(source = (char *) malloc((size_t) source_length + 1)) ||
            fread(source, 1, (size_t) source_length, stdin) != (size_t) source_length)
            return 3;
        scan(buffer_size);
        free(source);
        printf("\n-- end of scan --\n");
        fflush(stdout);
    }
    return 0;
}
