//! Files that cannot be read.

use lex_runtime::lex;

lex! { struct Missing; include!("missing.l") }
lex! { struct FromAbove; include!("file/encodings/empty.l") }
lex! { struct Folder; include!("encodings") }
lex! { struct NoPath; include!() }
lex! { struct Computed; include!(concat!(env!("NO_SUCH_FOLDER"), "/scan.l")) }
lex! { struct Constant; include!(PATH) }
lex! { struct Absolute; include!("/no/such/scan.l") }
lex! { struct Str; include_str!("scan.l") }

fn main() {
    let _ = (Missing::new(""), FromAbove::new(""), Folder::new(""));
    let _ = (NoPath::new(""), Computed::new(""), Str::new(""));
    let _ = (Constant::new(""), Absolute::new(""));
}
