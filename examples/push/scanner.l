%option feed reentrant bison-bridge noyywrap yylineno prefix="sums_"
%top{
#include "grammar.h"
}
%%
[0-9]+("."[0-9]+)?      { *yylval = strtod(yytext, NULL); return NUMBER; }
[ \t\r\n]+              ;
"/*"(?until:"*/")       ;
[-+*/();]               return yytext[0];
.                       return YYUNDEF;
