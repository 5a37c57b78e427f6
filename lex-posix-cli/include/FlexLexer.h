// The C++ classes of the scanners that lex-posix-cli makes with -+ or %option c++.
//
// FlexLexer is what all scanners have in common, and yyFlexLexer is one scanner. For a scanner with
// prefix="calc", define yyFlexLexer as calcFlexLexer before including this file. It may be included
// again for each prefix.
//
// Members have the names, types and order that flex 2.6.4 gives them, so that files which were
// compiled with either header can be linked together.

// flex's header is a system header. This one may be found through CPATH, and must be as quiet.
#ifdef __GNUC__
#pragma GCC system_header
#endif

#ifndef __FLEX_LEXER_H
#define __FLEX_LEXER_H

#include <iostream>

extern "C++" {

struct yy_buffer_state;
typedef int yy_state_type;

class FlexLexer {
public:
    virtual ~FlexLexer() {}

    // The last match, and the line that it ended on under %option yylineno.
    const char *YYText() const { return yytext; }
    int YYLeng() const { return yyleng; }
    int lineno() const { return yylineno; }

    // Whether a scanner made with %option debug traces its matches.
    int debug() const { return yy_flex_debug; }
    void set_debug(int on) { yy_flex_debug = on; }

    virtual void yy_switch_to_buffer(yy_buffer_state *) = 0;
    virtual yy_buffer_state *yy_create_buffer(std::istream *, int size) = 0;
    virtual yy_buffer_state *yy_create_buffer(std::istream &, int size) = 0;
    virtual void yy_delete_buffer(yy_buffer_state *) = 0;
    virtual void yyrestart(std::istream *) = 0;
    virtual void yyrestart(std::istream &) = 0;

    // Gives the next token, or 0 at the end.
    virtual int yylex() = 0;
    int yylex(std::istream &from, std::ostream &to) { switch_streams(from, to); return yylex(); }
    int yylex(std::istream *from, std::ostream *to = 0) { switch_streams(from, to); return yylex(); }

    // Drops what was read ahead. A null pointer leaves that stream as it is.
    virtual void switch_streams(std::istream *, std::ostream *) = 0;
    virtual void switch_streams(std::istream &, std::ostream &) = 0;

protected:
    char *yytext;
    int yyleng, yylineno, yy_flex_debug;
};

}

#endif

#if defined yyFlexLexer || !defined yyFlexLexerOnce
#define yyFlexLexerOnce

#if __cplusplus >= 201103L
#define YYLX_OVERRIDE override
#else
#define YYLX_OVERRIDE
#endif

extern "C++" {

class yyFlexLexer : public FlexLexer {
public:
    // Null pointers stand for std::cin and std::cout.
    yyFlexLexer(std::istream * = 0, std::ostream * = 0);
    yyFlexLexer(std::istream &, std::ostream &);
    virtual ~yyFlexLexer() YYLX_OVERRIDE;

    virtual int yylex() YYLX_OVERRIDE;
    // Called at the end of the input; 0 means that there is more. You define it, unless the spec has
    // %option noyywrap.
    virtual int yywrap();

    virtual void switch_streams(std::istream * = 0, std::ostream * = 0) YYLX_OVERRIDE;
    virtual void switch_streams(std::istream &, std::ostream &) YYLX_OVERRIDE;
    void yyrestart(std::istream *) YYLX_OVERRIDE;
    void yyrestart(std::istream &) YYLX_OVERRIDE;

    yy_buffer_state *yy_create_buffer(std::istream *, int size) YYLX_OVERRIDE;
    yy_buffer_state *yy_create_buffer(std::istream &, int size) YYLX_OVERRIDE;
    void yy_switch_to_buffer(yy_buffer_state *) YYLX_OVERRIDE;
    void yypush_buffer_state(yy_buffer_state *);
    void yypop_buffer_state();
    void yy_delete_buffer(yy_buffer_state *) YYLX_OVERRIDE;

protected:
    // Gives the number of bytes that it stored: 0 at the end, and -1 for a failure.
    virtual int LexerInput(char *into, int most);
    // What ECHO and the default rule call.
    virtual void LexerOutput(const char *text, int length);
    // Prints the message and exits with 2. An override may throw.
    virtual void LexerError(const char *message);

    int yyinput();
    void yyunput(int byte, char *text);

    void yy_push_state(int condition);
    void yy_pop_state();
    int yy_top_state();

    void yy_init_buffer(yy_buffer_state *, std::istream &);
    void yy_flush_buffer(yy_buffer_state *);
    void yy_load_buffer_state();
    void yyensure_buffer_stack();

    // flex's variables. They mean what they do in a C scanner.
    int yy_start_stack_ptr, yy_start_stack_depth, *yy_start_stack;
    std::istream yyin;
    std::ostream yyout;
    char yy_hold_char;
    int yy_n_chars;
    char *yy_c_buf_p;
    int yy_init, yy_start, yy_did_buffer_switch_on_eof;
    size_t yy_buffer_stack_top, yy_buffer_stack_max;
    yy_buffer_state **yy_buffer_stack;

    // The rest, up to yy_more_flag, is the scanner's own. lex.yy.cc says which it uses, and for what.
    int yy_get_next_buffer();
    yy_state_type yy_get_previous_state();
    yy_state_type yy_try_NUL_trans(yy_state_type);
    yy_state_type yy_last_accepting_state;
    char *yy_last_accepting_cpos;
    yy_state_type *yy_state_buf, *yy_state_ptr;
    char *yy_full_match;
    int *yy_full_state, yy_full_lp, yy_lp, yy_looking_for_trail_begin;

    int yy_more_flag, yy_more_len, yy_more_offset, yy_prev_more_offset;

private:
    void ctor_common();
};

}

#undef YYLX_OVERRIDE

#endif
