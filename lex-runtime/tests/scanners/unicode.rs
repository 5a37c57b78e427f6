//! Patterns over characters.

use crate::support::{Script, echoed, fault, tokens};
use lex_runtime::{ErrorKind, lex};

#[test]
fn properties_cover_categories_scripts_and_identifiers() {
    lex! {r"
%%
_\p{XID_Start}\p{XID_Continue}*     output('i');
\p{Greek}+                          output('g');
[\p{Han}\p{Hiragana}]+              output('j');
\p{Lu}                              output('U');
\p{Nd}+                             output('9');
\P{L}                               output('.');
"}
    assert_eq!(echoed!(Scanner::new("_née\u{301}2 λόγος日本ごÉé٣4😀")), "i.gjUé9.");
}

#[test]
fn a_property_agrees_with_the_standard_library() {
    lex! {
        type Token = bool;
        "%%\n\\p{White_Space} return true;\n\\P{White_Space} return false;"
    }
    let sample = ('\0'..='\u{3100}').chain(('\u{3100}'..=char::MAX).step_by(97)).chain([char::MAX]);
    let (text, expected): (String, Vec<_>) = sample.map(|one| (one, one.is_whitespace())).unzip();
    assert!(tokens(Scanner::new(&text)) == expected);
}

#[test]
fn escapes_ranges_and_repeats_take_whole_characters() {
    lex! {r"
%%
\u{1F600}+          output('s');
[а-я]+              output('r');
[\u{3b1}-\u{3c9}]   output('g');
é+                  output('e');
\<[^a]>             output('n');
=.                  output('d');
"}
    assert_eq!(echoed!(Scanner::new("😀😀мирαωééЯ<日>=😀")), "srggeЯnd");
}

#[test]
fn case_folding_is_simple_and_covers_every_script() {
    lex! {<
    %option caseless
    %%
    "straße"    output('1');
    "σ"         output('2');
    r"[а-я]+"   output('3');
    k           output('4');
    >}
    assert_eq!(
        echoed!(Scanner::new("STRAẞE STRASSE Σσς МиР \u{212A}")),
        "1 STRASSE 222 3 \u{212A}"
    );
}

#[test]
fn trailing_context_splits_between_characters() {
    lex! {
        type Token = String;
        "%%\n.+/é+! |\nx./.. return yytext.into();\n.|\\n ;"
    }
    assert_eq!(tokens(Scanner::new("日ééé!")), ["日éé"]);
    assert_eq!(tokens(Scanner::new("x😀a日")), ["x😀"]);
}

#[test]
fn yyless_inside_a_character_is_an_error() {
    lex! { "%%\naé yyless(2);" }
    assert_eq!(fault(Scanner::new("aé").yylex()), (ErrorKind::BadLength, 0..3, 1, 1));
    let error = Scanner::from_reader(Script::bytewise("aé")).yylex().unwrap_err();
    assert!(error.to_string().starts_with("1:1: yyless would cut a character"), "{error}");
}

#[test]
fn reject_cuts_no_character_after_yyless_has_shortened_what_yymore_kept() {
    lex! {
        type Token = String;
        <
    %%
    aa      { input(); yymore(); }
    "é"     { yyless(1); REJECT; }
    [^a]    REJECT;
    .       return yytext.into();
        >
    }
    assert_eq!(tokens(Scanner::new("aa-é")), ["aé"]);
}

lex! {
    struct Bytes;
    type Text = [u8];
    <
%option unicode nolossy
%%
"!".        yyless(2);
r"\p{L}+"   output('w');
.           output('.');
    >
}

#[test]
fn in_bytes_a_malformed_one_is_matched_only_by_the_default_rule() {
    let text = b"n\xc3\xa9\xff\xe2\x82\xac\xed\xa0\x80a\xc3";
    let expected = b"w\xff.\xed\xa0\x80w\xc3";
    let mut whole = Bytes::new(text).with_output(Vec::new());
    let mut slow = Bytes::from_reader(Script::bytewise(text)).with_output(Vec::new());
    assert_eq!((whole.yylex(), slow.yylex()), (Ok(None), Ok(None)));
    assert_eq!([whole.into_output(), slow.into_output()], [expected; 2]);
}

#[test]
fn in_bytes_too_yyless_inside_a_character_is_an_error() {
    assert_eq!(fault(Bytes::new("!é").yylex()).0, ErrorKind::BadLength);
}

#[test]
fn a_filter_passes_a_wide_character_at_the_end() {
    lex! {r#"
%%
colou?r     output('!');
[^a-z]+     ECHO;
"#}
    for (text, expected) in [("a€", "a€"), ("color 😀", "! 😀"), ("1€1€", "1€1€")] {
        assert_eq!(echoed!(Scanner::new(text)), expected);
        let reader = Script::new([Ok(text), Ok(text)]);
        assert_eq!(echoed!(Scanner::from_reader(reader)), expected.repeat(2));
    }
}
