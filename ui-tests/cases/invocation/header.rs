//! Mistakes in the header.

use lex_runtime::lex;

enum Token<'a> {
    Word(&'a str),
}

lex! { struct NoSemicolon <
    %%
    a   ;
> }
lex! { struct NoSemicolonAfterType; type Token = Token<'input> <
    %%
    r".|\n"     return Token::Word(yytext);
> }
lex! { struct Commas, "%%" }
lex! { struct Tuple(u32); "%%\na self.0 += 1;" }
lex! { struct Generic<T: , 1> { seen: T } "%%\na self.seen = 1;" }
lex! { struct Given { #[param] depth: u8 = 1, #[param(first)] width: u8 } "%%" }
lex! { struct Fields { depth: u32; line: u32 } "%%\na self.line = 1;" }
lex! { struct Untyped { depth = 0 } "%%\na self.depth = 1;" }
lex! { struct Reserved { yy: u32 } "%%" }
lex! { struct Twice; struct Again; "%%" }
lex! { struct TypeTwice; type Token = u8; type Token = u16; "%%\n.|\\n ;" }
lex! { struct Misspelt; type token = u8; "%%\n.|\\n return 1u8;" }
lex! { struct Unknown; type Item = u8; "%%\na return 1u8;" }
lex! { struct NoType; type Token = ; "%%\na return 1u8;" }
lex! { struct NotAType; type Error = 1 + 1; "%%" }
lex! { struct Text; type Text = &[u8]; "%%\na return yytext[0].into();" }
lex! { struct Elided; type Token = &str; "%%\n.|\\n return yytext;" }
lex! { struct Lifetime; type Token = Token<'a>; "%%\n.|\\n return Token::Word(yytext);" }
lex! { struct Attribute; #[derive(Debug)] type Token = u8; "%%\n.|\\n ;" }
lex! { #![allow(unused)] struct Inner; "%%" }
lex! { enum Stray { A } struct WithStray; type Token = Stray; "%%\n.|\\n return Stray::A;" }
lex! { struct NoKeyword; Token = u8; "%%" }
lex! { struct Late; "%%" type Token = u8; }
lex! { struct NoText; }
lex! { struct; "%%" }

fn main() {
    let _ = (NoSemicolon::new(""), NoSemicolonAfterType::new(""), Commas::new(""), Tuple::new(""));
    let _ = (Generic::new(""), Fields::new("").depth, Untyped::new(""), Reserved::new(""));
    let _ = (Twice::new(""), TypeTwice::new(""), Unknown::new(""), NotAType::new(""));
    let _: (Option<u8>, _) = (Misspelt::new("").yylex().unwrap(), NoType::new(""));
    let _ = (Text::new(b""), Elided::new(""), Lifetime::new(""), Attribute::new(""));
    let _ = (Inner::new(""), WithStray::new(""), NoKeyword::new(""), Late::new(""));
    let _ = (NoText::new(""), Scanner::new(""), Given::new("", 1, 2));
}
