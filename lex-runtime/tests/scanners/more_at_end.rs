//! What `yymore` has kept when the input ends.

use crate::support::{Script, cuttings, tokens};
use lex_runtime::lex;
use std::ops::Range;

lex! {
    struct Strings;
    type Token = (&'static str, String, Range<usize>);
    r#"
%x  STRING BARE
%%
\"                  { yymore(); BEGIN STRING; }
'                   { yymore(); BEGIN BARE; }
<STRING>\"          { BEGIN INITIAL; return ("string", yytext.into(), self.span()); }
<STRING,BARE>[^"]   yymore();
<STRING><<EOF>>     { BEGIN INITIAL; return ("unclosed", yytext.into(), self.span()); }
<INITIAL><<EOF>>    return ("end", yytext.into(), self.span());
<*>.|\n             ;
"#
}

#[test]
fn it_is_the_text_of_the_end_rule_and_of_no_later_one() {
    let text = " \"é\" \"a\nb";
    let expected = [
        ("string", "\"é\"".into(), 1..5),
        ("unclosed", "\"a\nb".into(), 6..10),
        ("end", String::new(), 10..10),
    ];
    assert_eq!(tokens(Strings::new(text)), expected);
    for pieces in cuttings(text.as_bytes()) {
        assert_eq!(tokens(Strings::from_reader(Script::new(pieces.iter().map(Ok)))), expected);
        let (mut fed, mut found) = (Strings::from_feed(), Vec::new());
        for piece in pieces {
            fed.feed(piece);
            found.extend(tokens(&mut fed));
        }
        fed.finish();
        found.extend(tokens(fed));
        assert_eq!(found, expected);
    }
}

#[test]
fn with_no_end_rule_it_is_dropped() {
    let mut scanner = Strings::new("'ab");
    assert_eq!((scanner.yylex(), scanner.yytext(), scanner.span()), (Ok(None), "", 3..3));
}
