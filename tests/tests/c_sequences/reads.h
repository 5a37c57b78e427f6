/* Prints each read and each action of a scanner, ours or flex's, and makes one random call in each action.
 * It keeps clear of the differences in docs/flex.md. Its arguments are a seed and a file.
 *
 * REJECTS    the spec names REJECT
 * OWN_INPUT  in a class, a subclass overrides LexerInput; otherwise the stream is shared with the actions */

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static char source[1 << 16];
static int source_length, source_taken, piece, actions, is_after_more, depth;

static int below(int bound) { return rand() % bound; }

static int read_piece(char *into, int room)
{
    int length = source_length - source_taken;
    if (length > piece) length = piece;
    if (length > room) length = room;
    printf("<room %d: %d>", room, length);
    memcpy(into, source + source_taken, (size_t) length);
    source_taken += length;
    return length;
}

static int choose_call(const char *text, int length, int is_pending)
{
    int call = ++actions > 200 || is_after_more ? -1 : below(24);
    printf("{%d ", is_pending);
    fwrite(text, 1, (size_t) length, stdout);
    printf(" %d}", call);
    is_after_more = call == 0;
    return call;
}

#ifdef __cplusplus
#include <fstream>
#include <iostream>
#include <sstream>
static std::istream *stream;
#define INPUT yyinput()
#define NO_FILE yyin
#define SHOW_STREAM printf("@%d", (int) stream->rdbuf()->pubseekoff(0, std::ios::cur, std::ios::in));
#define USE_STREAM(call) \
    if (call == 10) printf("<got %d>", stream->rdbuf()->sbumpc()); \
    if (call == 11) stream->rdbuf()->pubseekpos(below(source_length), std::ios::in); \
    if (call == 12) { switch_streams(stream); break; } \
    if (call == 13) yyin.ignore(below(40));
#else
#define INPUT input()
#define NO_FILE stdin
#define SHOW_STREAM
#define USE_STREAM(call)
#define YY_INPUT(into, result, room) result = read_piece(into, room)
#endif

#ifdef REJECTS
#define MAYBE_REJECT(call) if (call == 9) REJECT;
#else
#define MAYBE_REJECT(call)
#endif

#define CALLS { \
    int call = choose_call(yytext, yyleng, YY_CURRENT_BUFFER->yy_buffer_status == YY_BUFFER_EOF_PENDING), count; \
    SHOW_STREAM \
    if (call == 0) yymore(); \
    if (call == 1) { count = below(yyleng + 1); yyless(count); } \
    if (call == 2) for (count = below(4); count--;) { int byte = INPUT; printf("<%d>", byte); SHOW_STREAM if (!byte) break; } \
    if (call == 3) { count = source[below(source_length)]; unput(count); } \
    if (call == 4) BEGIN(below(CONDITIONS)); \
    if (call == 5) return 1; \
    if (call == 6 && !below(4)) yyrestart(NO_FILE); \
    if (call == 7 && !below(4)) { depth++; yypush_buffer_state(yy_create_buffer(NO_FILE, 1 + below(60))); } \
    if (call == 8 && depth) { depth--; yypop_buffer_state(); } \
    MAYBE_REJECT(call) \
    USE_STREAM(call) \
}

#undef YY_BUF_SIZE
#undef YY_READ_BUF_SIZE
static int buffer_size, most_read;
#define YY_BUF_SIZE buffer_size
#define YY_READ_BUF_SIZE most_read

static void prepare(char **arguments)
{
    static const int sizes[] = { 16384, 16384, 64, 9 }, pieces[] = { 1, 3, 37, 9999 };
    FILE *file = fopen(arguments[2], "r");
    source_length = (int) fread(source, 1, sizeof source, file);
    fclose(file);
    srand((unsigned) atoi(arguments[1]));
    buffer_size = sizes[below(4)];
    most_read = below(2) ? 8192 : buffer_size / 2;
    piece = pieces[below(4)];
}

#ifndef __cplusplus
int yylex(void);

int main(int count, char **arguments)
{
    int token;
    prepare(arguments);
    while ((token = yylex()) != 0) printf("[%d]", token);
    return 0;
}
#else
struct Lexer : yyFlexLexer {
    Lexer() : yyFlexLexer(stream) {}
#ifdef OWN_INPUT
    int LexerInput(char *into, int room) override
    {
        int length = yyFlexLexer::LexerInput(into, room);
        printf("<room %d: %d>", room, length);
        return length;
    }
#endif
};

int main(int count, char **arguments)
{
    static char few[50];
    prepare(arguments);
    std::istringstream text(std::string(source, source_length));
    std::ifstream file;
    if (below(2)) file.rdbuf()->pubsetbuf(few, sizeof few);
    file.open(arguments[2]);
    std::istream *streams[] = { &text, &file, &std::cin };
    stream = streams[below(3)];
    if (!freopen(arguments[2], "r", stdin)) return 3;
    Lexer lexer;
    while (int token = lexer.yylex()) { printf("[%d]", token); SHOW_STREAM }
    return 0;
}
#endif
