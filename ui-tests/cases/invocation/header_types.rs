//! Types in the header that the compiler refuses. The expansion repeats them; the errors must not.

use lex_runtime::lex;

struct Plain;
struct Borrowing<'a>(&'a str);

lex! { struct Undefined; type Token = Tokn; "%%\na return 1;\n.|\\n return 2 + 2;" }
lex! { struct Hidden; type Token = Borrowing; "%%\n.|\\n return Borrowing(\"\");" }
lex! { struct NoFrom; type Error = Plain; "%%\na ECHO;" }
lex! { struct NoDefault { plain: Plain } "%%" }

fn main() {}
