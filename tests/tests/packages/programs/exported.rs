//! Comments that are actions, where the compiler's lines are not those of a file that it names.
//!
//! ```
//! lex_runtime::lex! {<
//! %%
//! a   /* skip */
//! b   return 2;
//! >}
//! assert_eq!(Scanner::new("ab").with_output(Vec::new()).collect::<Vec<_>>(), [Ok(2)]);
//! ```
//!
//! ```compile_fail
//! lex_runtime::lex! {<
//! URL     http://[a-z]+
//! %%
//! {URL}   return 1;
//! >}
//! ```

#[macro_export]
macro_rules! scanner {
    () => {
        lex_runtime::lex! {
            type Token = &'input str;
            <
%option flex
%x OTHER
DIGIT       [0-9]
%%
a           /* skip */
{DIGIT}{2}  // skip
b           |
c           { let text: &'input str = yytext; return text; }
<OTHER>{
    d       BEGIN INITIAL;
}
<*>r".|\n"  return "?"
%%
/// A doc comment is several tokens.
/** So is
this. */
const END: char = '.';
            >
        }
    };
}
