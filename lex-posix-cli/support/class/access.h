/* The class may come from flex's own FlexLexer.h, so we can add no member to it. Our functions
   stand outside it, our state hangs from yy_state_buf, and the spec's hooks run in members that
   only flex has another use for. */
namespace {

struct yylx_fields {
#include "state/fields.h"
};

/* Never made: it only lets us point at protected members. */
struct yylx_access : yyFlexLexer {
    using yyFlexLexer::yytext; using yyFlexLexer::yyleng; using yyFlexLexer::yylineno;
    using yyFlexLexer::yyin; using yyFlexLexer::yy_state_buf; using yyFlexLexer::yy_lp;
    using yyFlexLexer::yy_c_buf_p; using yyFlexLexer::yy_hold_char; using yyFlexLexer::yy_n_chars;
    using yyFlexLexer::yy_start; using yyFlexLexer::yy_more_flag; using yyFlexLexer::yy_more_len;
    using yyFlexLexer::yy_did_buffer_switch_on_eof; using yyFlexLexer::yy_buffer_stack;
    using yyFlexLexer::yy_buffer_stack_top; using yyFlexLexer::yy_buffer_stack_max;
    using yyFlexLexer::yy_start_stack; using yyFlexLexer::yy_start_stack_ptr;
    using yyFlexLexer::yy_start_stack_depth; using yyFlexLexer::yy_get_next_buffer;
    using yyFlexLexer::yy_get_previous_state; using yyFlexLexer::yy_try_NUL_trans;
};

}

#define YYLX_MEMBER(yylx_name) (yylx_lexer->*&yylx_access::yylx_name)
#define YYLX_BIND(yylx_type, yylx_name) yylx_type &yylx_name YYLX_UNUSED = YYLX_MEMBER(yylx_name);
#define YYLX_GUTS \
    YYLX_BIND(char *, yytext) YYLX_BIND(int, yyleng) YYLX_BIND(int, yylineno) \
    YYLX_BIND(std::istream, yyin) YYLX_BIND(yy_state_type *, yy_state_buf) \
    YYLX_BIND(char *, yy_c_buf_p) YYLX_BIND(char, yy_hold_char) YYLX_BIND(int, yy_n_chars) \
    YYLX_BIND(int, yy_start) YYLX_BIND(int, yy_more_flag) YYLX_BIND(int, yy_more_len) \
    YYLX_BIND(int, yy_did_buffer_switch_on_eof) YYLX_BIND(YY_BUFFER_STATE *, yy_buffer_stack) \
    YYLX_BIND(size_t, yy_buffer_stack_top) YYLX_BIND(size_t, yy_buffer_stack_max) \
    YYLX_BIND(int *, yy_start_stack) YYLX_BIND(int, yy_start_stack_ptr) \
    YYLX_BIND(int, yy_start_stack_depth)

#if YY_WITH_SUBCLASS
#define YY_DECL int YYLX_SUBCLASS::yylex()

int yyFlexLexer::yylex() {
    LexerError("yyFlexLexer::yylex invoked but %option yyclass used");
    return 0;
}
#endif
