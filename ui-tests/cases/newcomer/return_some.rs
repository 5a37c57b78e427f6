use lex_runtime::lex;

enum Token {
    Number(u32),
    Plus,
}

lex! {
    type Token = Token;
    <
    %%
    r".|\n"     return Some(Token::Plus);
    >
}

fn main() {
    let _ = Scanner::new("").yylex();
}
