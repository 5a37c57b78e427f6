/* The class may come from flex's own FlexLexer.h, so we can add no member to it. Our functions stand
   outside it, and we borrow five members that only flex has another use for:

   yy_state_buf           points at our own fields
   yy_get_next_buffer     runs the spec's YY_INPUT, which may name any member
   yy_lp                  holds the room to offer it
   yy_get_previous_state  calls yywrap, which may be a macro
   yy_try_NUL_trans       runs the spec's YY_FATAL_ERROR

   All other code knows them by these names. */
#define YYLX_FIELDS_MEMBER yy_state_buf
#define YYLX_INPUT_MEMBER yy_get_next_buffer
#define YYLX_ROOM_MEMBER yy_lp
#define YYLX_WRAP_MEMBER yy_get_previous_state
#define YYLX_REPORT_MEMBER yy_try_NUL_trans

struct yylx_change;

namespace {

struct yylx_fields {
#include "state/fields.h"
};

/* Never made: it only lets us point at protected members. */
struct yylx_access : yyFlexLexer {
    using yyFlexLexer::YYLX_FIELDS_MEMBER; using yyFlexLexer::YYLX_INPUT_MEMBER;
    using yyFlexLexer::YYLX_ROOM_MEMBER; using yyFlexLexer::YYLX_WRAP_MEMBER;
    using yyFlexLexer::YYLX_REPORT_MEMBER; using yyFlexLexer::LexerInput; using yyFlexLexer::LexerOutput;
    using yyFlexLexer::yytext; using yyFlexLexer::yyleng; using yyFlexLexer::yylineno;
    using yyFlexLexer::yyin; using yyFlexLexer::yyout;
    using yyFlexLexer::yy_c_buf_p; using yyFlexLexer::yy_hold_char; using yyFlexLexer::yy_n_chars;
    using yyFlexLexer::yy_start; using yyFlexLexer::yy_more_flag; using yyFlexLexer::yy_more_len;
    using yyFlexLexer::yy_did_buffer_switch_on_eof; using yyFlexLexer::yy_buffer_stack;
    using yyFlexLexer::yy_buffer_stack_top; using yyFlexLexer::yy_buffer_stack_max;
    using yyFlexLexer::yy_start_stack; using yyFlexLexer::yy_start_stack_ptr;
    using yyFlexLexer::yy_start_stack_depth;
};

}

#define YYLX_MEMBER(yylx_name) (yylx_lexer->*&yylx_access::yylx_name)
#define YYLX_BIND(yylx_type, yylx_name) yylx_type &yylx_name YYLX_UNUSED = YYLX_MEMBER(yylx_name);
#define YYLX_GUTS \
    YYLX_BIND(char *, yytext) YYLX_BIND(int, yyleng) YYLX_BIND(int, yylineno) \
    YYLX_BIND(std::istream, yyin) YYLX_BIND(yy_state_type *, YYLX_FIELDS_MEMBER) \
    YYLX_BIND(char *, yy_c_buf_p) YYLX_BIND(char, yy_hold_char) YYLX_BIND(int, yy_n_chars) \
    YYLX_BIND(int, yy_start) YYLX_BIND(int, yy_more_flag) YYLX_BIND(int, yy_more_len) \
    YYLX_BIND(int, yy_did_buffer_switch_on_eof) YYLX_BIND(YY_BUFFER_STATE *, yy_buffer_stack) \
    YYLX_BIND(size_t, yy_buffer_stack_top) YYLX_BIND(size_t, yy_buffer_stack_max) \
    YYLX_BIND(int *, yy_start_stack) YYLX_BIND(int, yy_start_stack_ptr) \
    YYLX_BIND(int, yy_start_stack_depth)
#define YYLX_CALL_INPUT(yylx_most) (YYLX_MEMBER(YYLX_ROOM_MEMBER) = (yylx_most), YYLX_MEMBER(YYLX_INPUT_MEMBER)())

/* As in flex, these come before the spec's definitions, which may make macros of their names. */
#if !YY_WITH_WRAP
int yyFlexLexer::yywrap() { return 1; }
#endif
#if YY_WITH_SUBCLASS
#define YY_DECL int YYLX_SUBCLASS::yylex()

int yyFlexLexer::yylex() {
    LexerError("yyFlexLexer::yylex invoked but %option yyclass used");
    return 0;
}
#endif
