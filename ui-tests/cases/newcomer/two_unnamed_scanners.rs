lex_runtime::lex! {<
%%
[0-9]+      return 1;
>}

lex_runtime::lex! {<
%x WORD
%%
[a-z]+      { BEGIN WORD; self.bump(1); }
>}

fn main() {
    Scanner::new("12").yylex().unwrap();
}
