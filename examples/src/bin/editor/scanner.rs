//! A lossless scanner: every byte is in a token, so no text is an error.
//!
//! A newline ends its token, and no rule looks past one. Nesting is on the stack of conditions, and
//! not in a field. So `conditions()` at the start of a line is all that its tokens depend on.

use crate::kind::Kind;

lex_runtime::lex! {
    pub(crate) struct Scanner;
    type Token = Kind;
    <
%option nodefault
%s HOLE
%x COMMENT STRING
%%
r"[ \t\r]+\n?|\n"           return Kind::Blank;
let                         return Kind::Let;
r"\p{L}[\p{L}0-9_]*"        return Kind::Name;
[0-9]+("."[0-9]+)?          return Kind::Number;
"="                         return Kind::Equals;
";"                         return Kind::Semicolon;

"//".*                      return Kind::Comment;
<INITIAL,HOLE,COMMENT>"/*"  { yy_push_state(COMMENT); return Kind::Comment; }
<COMMENT>"*/"               { yy_pop_state(); return Kind::Comment; }
<COMMENT>r"[^*/\n]+|.|\n"   return Kind::Comment;

"\""                        { yy_push_state(STRING); return Kind::Quote; }
<STRING>"\""                { yy_pop_state(); return Kind::Quote; }
<STRING>"${"                { yy_push_state(HOLE); return Kind::OpenHole; }
<HOLE>"}"                   { yy_pop_state(); return Kind::CloseHole; }
<STRING>r#"([^"$\\\n]|\\.)+|.|\n"#  return Kind::Text;

[-+]                        return Kind::AddOperator;
"*"|"/"                     return Kind::MultiplyOperator;
"("                         return Kind::Open;
")"                         return Kind::Close;
.                           return Kind::Unknown;
    >
}
