//! Every action word under the strictest lints, with the dependency renamed.

#![forbid(unsafe_code)]
#![deny(warnings, future_incompatible, rust_2018_idioms, rust_2024_compatibility, unused)]
#![deny(missing_copy_implementations, missing_debug_implementations, missing_docs)]
#![deny(single_use_lifetimes, trivial_casts, trivial_numeric_casts, unreachable_pub)]
#![deny(unused_lifetimes, unused_qualifications, unused_results)]
#![deny(clippy::all, clippy::pedantic, clippy::nursery, clippy::unwrap_used)]

/// A token.
#[derive(Clone, Copy, Debug)]
pub enum Token<'a> {
    /// A keyword or an operator.
    Fixed,
    /// Anything else.
    Text(&'a str),
}

scanning::lex! {
    /// Direct code, with borrowed tokens.
    #[derive(Debug)]
    pub struct Borrowing { depth: u32 }
    type Token = Token<'input>;
    type Error = Box<dyn std::error::Error>;
    <
%option default
%x note
%%
if|else|while|"+"|"-"|"+="          return Token::Fixed;
r"\p{XID_Start}\p{XID_Continue}*"   return (Token::Text(yytext));
[0-9]+/".."                         |
[0-9]+("."[0-9]+)?                  { self.depth = yytext.parse()?; return Token::Text(yytext); }
^"#".*$                             println!("{yylineno}: {yytext}");
"!"                                 return Err("no".into());
"(*"                                { yymore(); BEGIN(note); }
<note>[^*]+|"*"                     yymore();
<note>"*)"                          { BEGIN 0; yyless(yyleng); }
<note><<EOF>>                       { BEGIN INITIAL; return Token::Fixed; }
<<EOF>>                             return Token::Fixed;
r"[ \t\n]+"                         ;
    >
}

scanning::lex! {
    struct Owning { total: usize = 1 }
    type Token = usize;
    type Text = [u8];
    <
%option stack default
%s INNER
%%
    let mut seen = 0;
a+          { seen += yyleng; REJECT; }
b           { let Some(next) = input() else { yyterminate() }; unput(next); return seen; }
c           { ECHO; output(b'\n') }
d           if YY_START == yy_top_state() { yy_push_state(INNER); } else { yy_pop_state(); }
e           { if yytext.is_empty() { break; } return self.add(yytext); }
f           yyterminate();
g           REJECT;
h           return input().map_or(0, usize::from);
i           { BEGIN INNER; continue; }
.           {}
%%
impl Owning<'_> {
    const fn add(&mut self, text: &[u8]) -> usize {
        self.total += text.len();
        self.total
    }
}
    >
}

scanning::lex! {
    struct Quoted;
    r#"
%option engine=tables
%%
[a-z]+      { if yytext == "stop" { yyterminate(); } return 1; }
[0-9]       return 2;
"?"         { ECHO; unput('a'); }
" "
"#
}

scanning::lex! {<
%%
>}

fn main() {
    let first = Borrowing::new("if é += 1.. (* x *) y").with_output(Vec::new()).count();
    let second = Owning::new("aabe").count() + Quoted::new("a 1 b 2 c").count();
    println!("{first} {}", second + Scanner::new("").count());
}
