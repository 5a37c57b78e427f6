//! The rules of c.l as a Rust user writes them: over `str`, with tokens that borrow their text.

#[rustfmt::skip]
#[derive(Clone, Copy)]
pub enum Token<'a> {
    Auto, Break, Case, Char, Const, Continue, Default, Do, Double, Else, Enum, Extern, Float,
    For, Goto, If, Inline, Int, Long, Register, Restrict, Return, Short, Signed, Sizeof, Static,
    Struct, Switch, Typedef, Union, Unsigned, Void, Volatile, While,
    Name(&'a str), Integer(&'a str), Real(&'a str), String(&'a str), Character(&'a str),
    Ellipsis, ShrAssign, ShlAssign, AddAssign, SubAssign, MulAssign, DivAssign, RemAssign,
    AndAssign, XorAssign, OrAssign, Shr, Shl, Increment, Decrement, Arrow, AndAnd, OrOr,
    LessEqual, GreaterEqual, Equal, NotEqual, Paste, Semicolon, OpenBrace, CloseBrace, Comma,
    Colon, Assign, OpenParen, CloseParen, OpenBracket, CloseBracket, Dot, Ampersand, Not, Tilde,
    Minus, Plus, Star, Slash, Percent, Less, Greater, Caret, Bar, Question, Hash, Stray,
}

lex_runtime::lex! {
    pub struct Lexer;
    type Token = Token<'input>;
    r###"
D	[0-9]
L	[a-zA-Z_]
H	[0-9a-fA-F]
E	[eE][+-]?{D}+
%%
[ \t\v\f\r\n]+	;
"/*"([^*]|"*"+[^*/])*"*"+"/"	;
"//"[^\n]*	;
"auto"	return Token::Auto;
"break"	return Token::Break;
"case"	return Token::Case;
"char"	return Token::Char;
"const"	return Token::Const;
"continue"	return Token::Continue;
"default"	return Token::Default;
"do"	return Token::Do;
"double"	return Token::Double;
"else"	return Token::Else;
"enum"	return Token::Enum;
"extern"	return Token::Extern;
"float"	return Token::Float;
"for"	return Token::For;
"goto"	return Token::Goto;
"if"	return Token::If;
"inline"	return Token::Inline;
"int"	return Token::Int;
"long"	return Token::Long;
"register"	return Token::Register;
"restrict"	return Token::Restrict;
"return"	return Token::Return;
"short"	return Token::Short;
"signed"	return Token::Signed;
"sizeof"	return Token::Sizeof;
"static"	return Token::Static;
"struct"	return Token::Struct;
"switch"	return Token::Switch;
"typedef"	return Token::Typedef;
"union"	return Token::Union;
"unsigned"	return Token::Unsigned;
"void"	return Token::Void;
"volatile"	return Token::Volatile;
"while"	return Token::While;
{L}({L}|{D})*	return Token::Name(yytext);
(0[xX]{H}+|{D}+)[uUlL]*	return Token::Integer(yytext);
({D}+{E}|({D}*"."{D}+|{D}+"."){E}?)[fFlL]?	return Token::Real(yytext);
\"([^"\\\n]|\\(.|\n))*\"	return Token::String(yytext);
'([^'\\\n]|\\.)+'	return Token::Character(yytext);
"..."	return Token::Ellipsis;
">>="	return Token::ShrAssign;
"<<="	return Token::ShlAssign;
"+="	return Token::AddAssign;
"-="	return Token::SubAssign;
"*="	return Token::MulAssign;
"/="	return Token::DivAssign;
"%="	return Token::RemAssign;
"&="	return Token::AndAssign;
"^="	return Token::XorAssign;
"|="	return Token::OrAssign;
">>"	return Token::Shr;
"<<"	return Token::Shl;
"++"	return Token::Increment;
"--"	return Token::Decrement;
"->"	return Token::Arrow;
"&&"	return Token::AndAnd;
"||"	return Token::OrOr;
"<="	return Token::LessEqual;
">="	return Token::GreaterEqual;
"=="	return Token::Equal;
"!="	return Token::NotEqual;
"##"	return Token::Paste;
";"	return Token::Semicolon;
"{"	return Token::OpenBrace;
"}"	return Token::CloseBrace;
","	return Token::Comma;
":"	return Token::Colon;
"="	return Token::Assign;
"("	return Token::OpenParen;
")"	return Token::CloseParen;
"["	return Token::OpenBracket;
"]"	return Token::CloseBracket;
"."	return Token::Dot;
"&"	return Token::Ampersand;
"!"	return Token::Not;
"~"	return Token::Tilde;
"-"	return Token::Minus;
"+"	return Token::Plus;
"*"	return Token::Star;
"/"	return Token::Slash;
"%"	return Token::Percent;
"<"	return Token::Less;
">"	return Token::Greater;
"^"	return Token::Caret;
"|"	return Token::Bar;
"?"	return Token::Question;
"#"	return Token::Hash;
.	return Token::Stray;
"###
}
