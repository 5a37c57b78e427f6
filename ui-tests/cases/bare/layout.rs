//! What can go wrong only between `<` and `>`.

use lex_runtime::lex;

lex! { struct Empty; <> }

lex! { struct OneLine; < a return 1; > }

lex! { struct Suffix; <
    %%
    "#"r"[^\n]*"    ;
> }

lex! { struct Unclosed; type Token = Token; <
    %x NOTE
    %{
    enum Token { Word }
    %}
    %%
    a               return Token::Word;
}

lex! { struct Unopened;
    %%
    a               ;
}

lex! { struct OnlyDefinitions; <
    D   [0-9]
> }

lex! { struct CommentInClass; <
    %%
    [/*]|[*/]       return 1;
> }

fn main() {
    let _ = CommentInClass::new("");
    let _ = (Empty::new(""), OneLine::new(""), Suffix::new(""), Unopened::new(""));
    let _ = (Unclosed::NOTE, Token::Word, OnlyDefinitions::new(""));
}
