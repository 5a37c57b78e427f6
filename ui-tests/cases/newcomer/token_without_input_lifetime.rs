use lex_runtime::lex;

lex! {
    type Token = &str;
    <
    %%
    r".+|\n"    return yytext;
    >
}

fn main() {
    let _ = Scanner::new("").yylex();
}
