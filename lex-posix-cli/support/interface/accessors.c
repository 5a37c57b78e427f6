/* The scanner's variables, for code outside this file. */

#if YY_WITH_yyget_in
FILE *yyget_in(YYLX_ONLY_PARAM) {
    YYLX_GUTS
    return yyin;
}
#endif

#if YY_WITH_yyset_in
void yyset_in(FILE *yylx_file YYLX_LAST_PARAM) {
    YYLX_GUTS
    yyin = yylx_file;
}
#endif

#if YY_WITH_yyget_out
FILE *yyget_out(YYLX_ONLY_PARAM) {
    YYLX_GUTS
    return yyout;
}
#endif

#if YY_WITH_yyset_out
void yyset_out(FILE *yylx_file YYLX_LAST_PARAM) {
    YYLX_GUTS
    yyout = yylx_file;
}
#endif

#if YY_WITH_yyget_leng
int yyget_leng(YYLX_ONLY_PARAM) {
    YYLX_GUTS
    return yyleng;
}
#endif

#if YY_WITH_yyget_text
char *yyget_text(YYLX_ONLY_PARAM) {
    YYLX_GUTS
    return yytext;
}
#endif

#if YY_WITH_yyget_debug
int yyget_debug(YYLX_ONLY_PARAM) {
    YYLX_GUTS
    return yy_flex_debug;
}
#endif

#if YY_WITH_yyset_debug
void yyset_debug(int yylx_on YYLX_LAST_PARAM) {
    YYLX_GUTS
    yy_flex_debug = yylx_on;
}
#endif

#if YY_WITH_yyget_lineno
int yyget_lineno(YYLX_ONLY_PARAM) {
    YYLX_GUTS
#if YY_WITH_REENTRANT
    if (!YYLX_G(yylx_buffer)) return 0;
#endif
    return yylineno;
}
#endif

#if YY_WITH_yyset_lineno
void yyset_lineno(int yylx_line YYLX_LAST_PARAM) {
    YYLX_GUTS
#if YY_WITH_REENTRANT
    yylx_ensure_buffer(YYLX_ONLY_ARG);
#endif
    yylineno = yylx_line;
}
#endif

#if YY_WITH_yyget_column
int yyget_column(YYLX_ONLY_PARAM) {
    YYLX_GUTS
    if (!YYLX_G(yylx_buffer)) return 0;
    return yycolumn;
}
#endif

#if YY_WITH_yyset_column
void yyset_column(int yylx_column YYLX_LAST_PARAM) {
    YYLX_GUTS
    yylx_ensure_buffer(YYLX_ONLY_ARG);
    yycolumn = yylx_column;
}
#endif

#if YY_WITH_yyget_extra
YY_EXTRA_TYPE yyget_extra(YYLX_ONLY_PARAM) {
    YYLX_GUTS
    return yyextra;
}
#endif

#if YY_WITH_yyset_extra
void yyset_extra(YY_EXTRA_TYPE yylx_extra YYLX_LAST_PARAM) {
    YYLX_GUTS
    yyextra = yylx_extra;
}
#endif

#if YY_WITH_yyget_lval
YYSTYPE *yyget_lval(YYLX_ONLY_PARAM) {
    YYLX_GUTS
    return yylval;
}
#endif

#if YY_WITH_yyset_lval
void yyset_lval(YYSTYPE *yylx_value YYLX_LAST_PARAM) {
    YYLX_GUTS
    yylval = yylx_value;
}
#endif

#if YY_WITH_yyget_lloc
YYLTYPE *yyget_lloc(YYLX_ONLY_PARAM) {
    YYLX_GUTS
    return yylloc;
}
#endif

#if YY_WITH_yyset_lloc
void yyset_lloc(YYLTYPE *yylx_place YYLX_LAST_PARAM) {
    YYLX_GUTS
    yylloc = yylx_place;
}
#endif
