/* Calls a scanner that is a C++ class, ours or flex's. */
#include <FlexLexer.h>
#include <fstream>

extern "C" {
#include "contender.h"
#include "sql_actions.h"
}

int yyFlexLexer::yywrap() {
    return 1;
}

namespace {

/* Unlike std::stringbuf, it makes no copy of its text. */
struct Text : std::streambuf {
    Text(char *text, size_t size) { setg(text, text, text + size); }
};

struct Echo : std::streambuf {
    FILE *file;
    explicit Echo(FILE *file) : file(file) {}
    std::streamsize xsputn(const char *text, std::streamsize size) override {
        return fwrite(text, 1, size, file);
    }
};

tally drain(std::istream &in, std::ostream &out) {
    yyFlexLexer lexer(in, out);
    tally found = {};
    for (int kind; (kind = lexer.yylex()) != 0;) count(&found, kind, lexer.YYLeng());
    found.results[0] = self.digest;
    return found;
}

}

tally scan_memory(char *text, size_t size, FILE *file) {
#ifdef ON_A_FILE
    std::filebuf source;
    source.open(input_path, std::ios::in);
#else
    Text source(text, size);
#endif
    Echo echo(file);
    std::istream in(&source);
    std::ostream out(&echo);
    return drain(in, out);
}

tally scan_standard_input() {
    return drain(std::cin, std::cout);
}
