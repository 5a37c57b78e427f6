//! Mistakes in the definitions section.

use lex_runtime::lex;

lex! { struct Names; r#"
DIGIT   [0-9]
DIGIT   [0-7]
EMPTY
TWO     a b
9lives  cat
A       x{B}
B       y{A}
%%
{DIGTI}+        ;
{A}             ;
{TWO}           ;
"# }

lex! { struct Directives; r#"
%tokens A
%n many
%array
%pointer
%option noyywarp
%option engine="fast"
%option c++
%%
a               ;
"# }

lex! { struct Conditions; r#"
%x STRING NOTE
%s NOTE
%x 1st
%%
<STRNG>a        ;
<>b             ;
c               BEGIN NOET;
<NOTE><<EOF>>   return 1;
<NOTE><<EOF>>   return 2;
"# }

lex! { struct Reserved; r#"
%x crate type
%%
a               BEGIN crate;
b               BEGIN type;
"# }

lex! { struct Table; type Text = [u8]; r#"
%T
1 a
%T
%%
b               ;
"# }

lex! { struct Outer; r#"
%rust { struct Inner; }
%%
.|\n    return 1;
"# }

fn main() {
    let _ = Names::new("").yylex();
    let _ = Directives::new("").yylex();
    let _ = Conditions::new("").yylex();
    let _ = Reserved::new("").yylex();
    let _ = Table::new("").yylex();
}
