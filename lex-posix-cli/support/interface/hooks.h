/* The defaults for whatever the user's code has not defined. */

#if YY_WITH_EXTRA_TYPE
#undef YY_EXTRA_TYPE
#define YY_EXTRA_TYPE YYLX_CHOSEN_EXTRA_TYPE
#endif

#ifndef YY_EXIT_FAILURE
#define YY_EXIT_FAILURE 2
#endif

/* The user's YY_FATAL_ERROR may need a string literal, and may return. YYLX_FAIL never returns. */
#ifdef YY_FATAL_ERROR
#define YYLX_FAIL(yylx_message) \
    do { YY_FATAL_ERROR(yylx_message); yy_fatal_error(yylx_message YYLX_LAST_ARG); } while (0)
#else
#define YY_FATAL_ERROR(yylx_message) yy_fatal_error(yylx_message YYLX_LAST_ARG)
#define YYLX_FAIL(yylx_message) YY_FATAL_ERROR(yylx_message)
#endif

/* The most that one read asks for. It also bounds what unput may have to move. */
#ifndef YY_READ_BUF_SIZE
#define YY_READ_BUF_SIZE 65536
#endif

#ifndef YY_INPUT
#define YY_INPUT(yylx_into, yylx_result, yylx_most) \
    yylx_result = yylx_read(yylx_into, (size_t)(yylx_most) YYLX_LAST_ARG)
#endif

#ifdef ECHO
#define YYLX_OWN_ECHO
#else
#if YY_WITH_LEX_COMPAT
#define ECHO yylx_echo(YYLX_ONLY_GUTS)
#else
#define ECHO yylx_write(yytext, (size_t)yyleng YYLX_LAST_GUTS)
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
#define YY_DECL int yylex(YYLX_LEX_PARAMS)
YY_DECL;
#endif
