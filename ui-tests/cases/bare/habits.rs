//! Patterns written as for logos or the regex crate. Each line gets one message.

#![deny(warnings)]

use lex_runtime::lex;

lex! { struct Refused; <
    digit [0-9]
    %%
    r"//[^\n]*"         ;
    r"(?&digit)+"       ;
    r"\x{41}"           ;
    r#""[^"]*""#        ;
    r"else if"          ;
> }

lex! { struct Accepted; <
    %%
    "[a-z]+"            ;
    r"if\b"             ;
    r"[a-z&&[^x]]"      ;
> }

lex! { struct Dialect; <
    %%
    r"a\t"{2}           ;
> }

lex! { struct Pasted; r#"
%%
a   println!(“a”);
"# }

fn main() {
    let _ = (Refused::new(""), Accepted::new(""), Dialect::new(""), Pasted::new(""));
}
