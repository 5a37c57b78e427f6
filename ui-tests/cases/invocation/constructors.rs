//! Ways to make a scanner that its spec rules out.

use lex_runtime::lex;

lex! { struct Borrowing; type Token = &'input str; "%%\n.|\\n return yytext;" }
lex! { struct Reading; "%%\na { input(); }" }

fn main() {
    Borrowing::from_reader(std::io::stdin());
    Borrowing::from_feed();
    Reading::from_feed();
}
