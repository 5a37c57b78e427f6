/* The defaults for whatever the user's code has not defined. */

#if YY_WITH_EXTRA_TYPE
#undef YY_EXTRA_TYPE
#define YY_EXTRA_TYPE YYLX_CHOSEN_EXTRA_TYPE
#endif

#ifndef YY_FATAL_ERROR
#if YY_WITH_CLASS
#define YY_FATAL_ERROR(yylx_message) LexerError(yylx_message)
#else
#define YY_FATAL_ERROR(yylx_message) yy_fatal_error(yylx_message YYLX_LAST_ARG)
#endif
#endif

/* The most that one read asks for. */
#ifndef YY_READ_BUF_SIZE
#if INT_MAX < 65536 || YYLX_READS_WHEN_FLEX_DOES
#define YY_READ_BUF_SIZE 8192
#else
#define YY_READ_BUF_SIZE 65536
#endif
#endif

#if YY_WITH_FEED
#ifdef YY_INPUT
#error "YY_INPUT cannot go with %option feed: all input comes from yyfeed"
#endif
#if !YY_WITH_OWN_NEED_INPUT
#if YYLX_HAS_HEADER && defined YY_NEED_INPUT && defined YYLX_NEED_INPUT_WAS_OURS
#error "define YY_NEED_INPUT in the spec itself, or include its header from %top, so that the scanner's header has it too"
#endif
#endif
#include "interface/need_input.h"
#endif

#ifdef YY_INPUT
#define YYLX_OWN_INPUT
#else
#if YY_WITH_CLASS
#define YY_INPUT(yylx_into, yylx_result, yylx_most) YYLX_DEFAULT_INPUT(yylx_into, yylx_result, yylx_most)
#else
#define YY_INPUT(yylx_into, yylx_result, yylx_most) { YYLX_DEFAULT_INPUT(yylx_into, yylx_result, yylx_most); }
#endif
#endif
/* What that is when an action uses it. As in flex, it needs no semicolon. */
#if YY_WITH_CLASS
#define YYLX_DEFAULT_INPUT(yylx_into, yylx_result, yylx_most) \
    if (YYLX_INT(yylx_result = LexerInput(yylx_into, YYLX_INT(yylx_most))) < 0) YYLX_REPORT_MEMBER(YYLX_READ_FAILED);
#else
#define YYLX_DEFAULT_INPUT(yylx_into, yylx_result, yylx_most) \
    if (YYLX_INT(yylx_result = yylx_read(yylx_into, (size_t)(yylx_most) YYLX_LAST_GUTS)) < 0) YYLX_REPORT(YYLX_READ_FAILED)
#endif

#if YY_WITH_IMITATION && !YY_WITH_LEX_COMPAT
/* flex's unput calls yyunput, which may be the spec's own. */
#if defined yyunput || YYLX_OMITS_UNPUT
#undef YYLX_UNPUT
#define YYLX_UNPUT(yylx_byte) yyunput(yylx_byte, yytext YYLX_LAST_PUBLIC)
#endif
#endif

#ifdef ECHO
#define YYLX_OWN_ECHO
#else
#if YY_WITH_LEX_COMPAT
#define ECHO yylx_echo(YYLX_ONLY_GUTS)
#elif YY_WITH_CLASS
#define ECHO LexerOutput(yytext, yyleng)
#else
#define ECHO yylx_write(yytext, (size_t)yyleng YYLX_LAST_GUTS)
#endif
#endif

#if defined YY_LESS_LINENO || YYLX_NAMES_LESS_LINENO
#include "interface/less_hook.h"
#endif
#include "interface/less_lineno.h"

#if YY_WITH_FLEX
#ifndef YY_START_STACK_INCR
#define YY_START_STACK_INCR 25
#endif
#endif

#ifdef YY_RULE_SETUP
#define YYLX_OWN_RULE_SETUP
#else
#if YY_WITH_ANCHORS && YY_WITH_NAMED_RULE_SETUP
/* An action that has changed yytext may use it to find the line's start again. */
#define YY_RULE_SETUP if (yyleng > 0) YY_AT_BOL() = (yytext[yyleng - 1] & 255) == YYLX_NEWLINE; YY_USER_ACTION
#else
#define YY_RULE_SETUP YY_USER_ACTION
#endif
#endif

#ifndef yyterminate
#define yyterminate() return YY_NULL
#endif

#if YY_WITH_ARRAY
#ifndef YYLMAX
#define YYLMAX 8192
#endif
#if !YY_WITH_REENTRANT
char yytext[YYLMAX];
#endif
#endif

#ifndef YY_DECL
#define YY_DECL_IS_OURS 1
#if YY_WITH_CLASS
#define YY_DECL int yyFlexLexer::yylex()
#else
#define YY_DECL int yylex(YYLX_LEX_PARAMS)
YY_DECL;
#endif
#endif
