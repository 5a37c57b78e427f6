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
.|\n            return 1;
