use lex_runtime::lex;

enum Token {
    Number(u32),
    Plus,
}

lex! {
    type Token = Token;
    <
    %%
    <<EOF>>     return 0;
    r".|\n"     ;
    >
}

fn main() {
    let _ = Scanner::new("").yylex();
}
