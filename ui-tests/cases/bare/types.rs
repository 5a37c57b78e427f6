//! The compiler's own errors in the user's code.

use lex_runtime::lex;

lex! { struct Types; type Token = i32; <
    %{
    fn twice(number: i32) -> i32 {
        number.double()
    }
    %}
    %%
    a               return yytext;
    b               return "$";
    c               return true;
    d               {
                        let length: u8 = yyleng;
                        return twice(length.into());
                    }
    e               return missing(1);
    f               yyless("one");
    r".|\n"         return 1;
> }

fn main() {
    let _ = Types::new("").yylex();
}
