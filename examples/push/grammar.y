/* Sums that end in semicolons. Each is printed as soon as it is complete. */

%define api.pure full
%define api.push-pull push
%define api.value.type {double}
%parse-param {const int *line}

%code {
#include <stdio.h>

static void yyerror(const int *line, const char *message)
{
    fprintf(stderr, "line %d: %s\n", *line, message);
}
}

%token NUMBER
%left '+' '-'
%left '*' '/'

%%

sums    : %empty
        | sums value ';'    { printf("%.15g\n", $2); fflush(stdout); }
        ;

value   : NUMBER
        | value '+' value   { $$ = $1 + $3; }
        | value '-' value   { $$ = $1 - $3; }
        | value '*' value   { $$ = $1 * $3; }
        | value '/' value   { $$ = $1 / $3; }
        | '(' value ')'     { $$ = $2; }
        ;
