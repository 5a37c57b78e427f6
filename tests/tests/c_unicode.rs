//! `%option unicode` in C, under the sanitizers, with the input whole and a byte at a time.

use lex_tests::{Compiler, ENGINES, Program, SANITIZERS, Scratch};

/// With an argument, the scanner gets one byte from each read.
const HEAD: &str = r#"%option unicode noyywrap
%{
static int trickle;
#define YY_INPUT(into, result, most) result = (int)fread(into, 1, trickle ? 1 : (size_t)(most), stdin)
#define SHOW(kind) printf("%s(%s)", kind, yytext)
%}
"#;
const MAIN: &str = "int main(int argc, char **argv) { trickle = argc > 1; yylex(); \
                    return yylex_destroy(); }";

fn for_each_engine(options: &str, rules: &str, check: impl Fn(Program)) {
    for engine in ENGINES {
        let scratch = Scratch::new();
        let spec = format!("{HEAD}{options}\n%%{rules}\n%%\n{MAIN}");
        assert_eq!(scratch.generate(spec, &[engine]).stderr, "");
        check(scratch.compile(Compiler::Gcc, &[SANITIZERS[0], SANITIZERS[1], "lex.yy.c"]));
    }
}

#[track_caller]
fn assert_scans(program: &Program, input: impl AsRef<[u8]>, expected: impl AsRef<[u8]>) {
    for argument in [None, Some("trickle")] {
        let output = program.command().args(argument).input(&input).succeeds().stdout;
        assert_eq!(bstr::BStr::new(&output), bstr::BStr::new(&expected), "{argument:?}");
    }
}

#[test]
fn properties_ranges_and_code_points() {
    let rules = r#"
[α-γ]+                          SHOW("range");
\p{Greek}+                      SHOW("greek");
\p{Lu}                          SHOW("capital");
\p{XID_Start}\p{XID_Continue}*  SHOW("name");
\u{1F600}|\u2192|\xa7           SHOW("point");
[\p{Nd}]{-}[0-9]                SHOW("digit");
" "                             ;
\P{L}                           SHOW("other");"#;
    for_each_engine("", rules, |program| {
        assert_scans(
            &program,
            "αβ αδ Ж жé9 名前",
            "range(αβ)greek(αδ)capital(Ж)name(жé9)name(名前)",
        );
        assert_scans(&program, "😀→§😁 ٣ 3", "point(😀)point(→)point(§)other(😁)digit(٣)other(3)");
        assert_scans(&program, "\u{10ffff}", "other(\u{10ffff})");
    });
}

#[test]
fn case_folding_is_simple_folding() {
    let rules = r#"
οδος        SHOW("road");
straße|k    SHOW("word");
(?-i:я)     SHOW("small");
[а-в]+      SHOW("range");
[^é ]       ;"#;
    for_each_engine("%option caseless", rules, |program| {
        assert_scans(&program, "ΟΔΟΣ οδοσ", "road(ΟΔΟΣ) road(οδοσ)");
        assert_scans(&program, "STRAẞE STRASSE \u{212a}", "word(STRAẞE)  ");
        assert_scans(&program, "яЯАбÉè", "small(я)range(Аб)É");
    });
}

#[test]
fn under_nolossy_only_the_default_rule_takes_a_malformed_byte() {
    let malformed: [&[u8]; 9] = [
        b"\x80",
        b"\xff",
        b"\xc3",
        b"\xf0\x9f\x98",
        b"\xc0\xaf",
        b"\xe0\x9f\xbf",
        b"\xf0\x8f\xbf\xbf",
        b"\xed\xa0\x80",
        b"\xf4\x90\x80\x80",
    ];
    let echo = "%option nolossy\n%{\n#define ECHO printf(\"<%d>\", yyleng)\n%}";
    for_each_engine(echo, "\n[^\\n]+  printf(\"%d\", yyleng);", |program| {
        let long = "a".repeat(40);
        for bytes in malformed {
            let input = ["é".as_bytes(), bytes, long.as_bytes(), bytes].concat();
            let each = "<1>".repeat(bytes.len());
            assert_scans(&program, input, format!("2{each}40{each}"));
        }
        assert_scans(&program, "\u{80}\u{7ff}\u{800}\u{d7ff}\u{e000}\u{10000}", "17");
    });
}

/// The classes change in every kind of block, and are more than a byte can number.
#[test]
fn a_run_ends_exactly_where_its_class_does() {
    let letters = [
        '\u{80}'..='\u{3ff}',
        '\u{7c1}'..='\u{801}',
        '\u{d7f0}'..='\u{e03e}',
        '\u{ffc0}'..='\u{10001}',
    ];
    let class: String = letters
        .iter()
        .map(|range| format!("{}-{}", range.start().escape_unicode(), range.end().escape_unicode()))
        .collect();
    let apart: String =
        ('\u{100}'..'\u{210}').map(|letter| format!("\n={}  ;", letter.escape_unicode())).collect();
    let characters = || '\u{80}'..='\u{10040}';
    let input: String = characters().map(|character| format!("é{character}é ")).collect();
    let lengths = |character: char| match letters.iter().any(|range| range.contains(&character)) {
        true => format!("{} ", 4 + character.len_utf8()),
        false => "2-2 ".into(),
    };
    let expected: String = characters().map(lengths).collect();
    let rules = format!("\n[{class}]+  printf(\"%d\", yyleng);\n[^ ]  printf(\"-\");{apart}");
    for_each_engine("", &rules, |program| assert_scans(&program, &input, &expected));
}

#[test]
fn a_hook_sees_blanks_of_any_width_as_one_token() {
    let hook = "%{\n#define YY_USER_ACTION printf(\"%d,\", (int)yyleng);\n%}";
    for_each_engine(hook, "\n[ \\u{a0}]+  ;\n[a-z]+  ;", |program| {
        assert_scans(&program, "a  \u{a0} b \u{a0}cc", "1,5,1,3,2,");
    });
}

#[test]
fn no_token_ends_inside_a_character() {
    let rules = r##"
"<"./.      SHOW("fixed");
é+/é+→      SHOW("varying");
"#"..       { yyless(1); SHOW("less"); }
"@"         yymore();
[→😀]       { SHOW("choice"); REJECT; }
.           SHOW("");"##;
    for rules in [rules, &rules.replace("REJECT;", "SHOW(\"\");")] {
        for_each_engine("", rules, |program| {
            assert_scans(&program, "<😀é<aя", "fixed(<😀)(é)fixed(<a)(я)");
            assert_scans(&program, "ééé→", "varying(éé)(é)choice(→)(→)");
            assert_scans(&program, "#éя@ж", "less(#)(é)(я)(@ж)");
        });
    }
}

#[test]
fn yyless_inside_a_character_is_fatal() {
    let rules = "\n[0-9].  { yyless(yytext[0] - '0'); SHOW(\"\"); }";
    for text_type in ["%pointer", "%array"] {
        for_each_engine(text_type, rules, |program| {
            assert_scans(&program, "1😀5😀", "(1)😀(5😀)");
            for input in ["2é", "2😀", "4😀"] {
                let outcome = program.command().input(input).fails();
                assert_eq!(outcome.status.code(), Some(2), "{outcome}");
                assert!(outcome.stderr.contains("inside a character"), "{outcome}");
            }
        });
    }
}

#[test]
fn rules_take_malformed_bytes_and_keep_them() {
    let rules = r#"
"/*"(?until:"*/")   SHOW("comment");
'[^']*/.'           SHOW("head");
=\u{fffd}/!         SHOW("fixed");
x(?!.)              SHOW("last");
\u{fffd}            printf("bad%d", yyleng);
"#;
    for_each_engine("", rules, |program| {
        assert_scans(&program, b"/* caf\xe9 */\xff", b"comment(/* caf\xe9 */)bad1");
        assert_scans(&program, b"\xef\xbf\xbd\xe2\x82", "bad3bad1bad1");
        assert_scans(&program, b"'\xc3\xa9\x80\xa9'", b"head('\xc3\xa9\x80)bad1'");
        assert_scans(&program, b"'a\xe2\x82'", b"head('a\xe2)bad1'");
        assert_scans(&program, b"=\xff!x\xffx\n", b"fixed(=\xff)!xbad1last(x)\n");
    });
}

#[test]
fn ascii_case_folds_no_other_letter() {
    let rules = r#"
select|é            SHOW("word");
[\x80-\u{10ffff}]   SHOW("high");
"#;
    for_each_engine("%option caseless ascii-case", rules, |program| {
        assert_scans(
            &program,
            "SeLect ſelect sk éÉ",
            "word(SeLect) high(ſ)elect sk word(é)high(É)",
        );
    });
}
