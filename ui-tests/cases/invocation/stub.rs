//! The scanner is emitted after every kind of mistake.
//!
//! The compiler may excuse a missing name after a macro's error, so each use here has the wrong
//! type on purpose: its message names what the stub's `yylex` returned.

use lex_runtime::lex;

lex! { struct Header(); type Token = u8; "%%\n.|\\n ;" }
lex! { struct Form; type Token = u16; 42 }
lex! { struct File; type Token = u32; include!("missing.l") }
lex! { struct Pattern; type Token = u64; "%x NOTE\n%%\n{D} ;" }
lex! { struct Code; type Token = u128; "%%\na count++;" }

fn main() {
    let () = (
        Header::new("").yylex().unwrap(),
        Form::new("").yylex().unwrap(),
        File::new("").yylex().unwrap(),
        Pattern::new("").yylex().unwrap(),
        Code::new("").yylex().unwrap(),
        Pattern::NOTE,
    );
}
