/* The declarations that the user's definitions can change. */

#if YY_WITH_UNISTD
#ifndef YY_NO_UNISTD_H
#if defined _WIN32 && !defined __MINGW32__
#include <io.h>
#else
#include <unistd.h>
#endif
#endif
#endif

#if !YY_WITH_EXTRA_TYPE
#ifndef YY_EXTRA_TYPE
#define YY_EXTRA_TYPE void *
#endif
#endif

#if YY_WITH_WRAP && !YY_WITH_CLASS
#ifndef YY_SKIP_YYWRAP
#ifdef __cplusplus
extern "C" int (yywrap)(YYLX_ONLY_PARAM);
#else
extern int (yywrap)(YYLX_ONLY_PARAM);
#endif
#endif
#endif

#if YY_WITH_REENTRANT
int yylex_init(yyscan_t *yylx_result);
int yylex_init_extra(YY_EXTRA_TYPE yylx_extra, yyscan_t *yylx_result);
#endif
#if !YY_WITH_CLASS
int yylex_destroy(YYLX_ONLY_PARAM);
#endif
#if YY_WITH_yyget_in
FILE *yyget_in(YYLX_ONLY_PARAM);
#endif
#if YY_WITH_yyset_in
void yyset_in(FILE *yylx_file YYLX_LAST_PARAM);
#endif
#if YY_WITH_yyget_out
FILE *yyget_out(YYLX_ONLY_PARAM);
#endif
#if YY_WITH_yyset_out
void yyset_out(FILE *yylx_file YYLX_LAST_PARAM);
#endif
#if YY_WITH_yyget_leng
int yyget_leng(YYLX_ONLY_PARAM);
#endif
#if YY_WITH_yyget_text
char *yyget_text(YYLX_ONLY_PARAM);
#endif
#if YY_WITH_yyget_debug
int yyget_debug(YYLX_ONLY_PARAM);
#endif
#if YY_WITH_yyset_debug
void yyset_debug(int yylx_on YYLX_LAST_PARAM);
#endif
#if YY_WITH_yyget_lineno
int yyget_lineno(YYLX_ONLY_PARAM);
#endif
#if YY_WITH_yyset_lineno
void yyset_lineno(int yylx_line YYLX_LAST_PARAM);
#endif
#if YY_WITH_yyget_column
int yyget_column(YYLX_ONLY_PARAM);
#endif
#if YY_WITH_yyset_column
void yyset_column(int yylx_column YYLX_LAST_PARAM);
#endif
#if YY_WITH_yyget_extra
YY_EXTRA_TYPE yyget_extra(YYLX_ONLY_PARAM);
#endif
#if YY_WITH_yyset_extra
void yyset_extra(YY_EXTRA_TYPE yylx_extra YYLX_LAST_PARAM);
#endif
#if YY_WITH_yyget_lval
YYSTYPE *yyget_lval(YYLX_ONLY_PARAM);
#endif
#if YY_WITH_yyset_lval
void yyset_lval(YYSTYPE *yylx_value YYLX_LAST_PARAM);
#endif
#if YY_WITH_yyget_lloc
YYLTYPE *yyget_lloc(YYLX_ONLY_PARAM);
#endif
#if YY_WITH_yyset_lloc
void yyset_lloc(YYLTYPE *yylx_place YYLX_LAST_PARAM);
#endif
