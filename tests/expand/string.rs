// The string form, in which each action is named after its line; tokens that borrow the input.
lex_runtime::lex! {
    type Token = &'input str;
    r"%option allow=unmatched-input
%%
é+      return yytext;
"
}
