// The string form, in which each action is named after its line; tokens that borrow the input.
use lex_tests::snapshot_runtime as lex_runtime;

lex_runtime::__private::lex! {
    lex_runtime
    type Token = &'input str;
    r"%option default
%%
é+      return yytext;
"
}
