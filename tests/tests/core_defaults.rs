//! What patterns mean by default, from the automaton in process.

use lex_core::Compilation;
use lex_core::code::Host;
use lex_core::diagnostic::{Diagnostic, Error, Fix, Problem};
use lex_core::options::Options;
use lex_core::rules::ConditionId;
use lex_core::source::Source;

/// Definitions of the pieces of UTF-8.
const PIECES: &str =
    "HIGH [\\200-\\377]\nLEAD [\\xc0-\\xff]\nMORE [\\x80-\\xbf]\nTWO {MORE}{MORE}\nUNUSED ab{2}\n";

/// As `lex!` does with a `type Token`.
fn compile(spec: &str) -> Compilation {
    let mut options = Options::new(Host::Rust);
    (options.input_is_utf8, options.token_is_declared) = (true, true);
    lex_core::compile(&Source::new("scan.l", spec.as_bytes()), options)
}

fn with_rule(pattern: &str) -> Compilation {
    compile(&format!("{PIECES}%%\n{pattern} ;\n"))
}

fn takes(pattern: &str, text: &[u8]) -> bool {
    let Compilation { scanner, diagnostics, .. } = with_rule(pattern);
    let automaton = scanner.unwrap_or_else(|| panic!("{pattern}: {diagnostics:?}")).automaton;
    let best = automaton.attempt(ConditionId::new(0), true, text).candidates[0];
    best.rule.index() == 0 && best.length == text.len()
}

/// Which of the `characters` it matches.
fn taken(pattern: &str, characters: &str) -> String {
    characters.matches(|one: char| takes(pattern, one.to_string().as_bytes())).collect()
}

fn only_error(pattern: &str) -> Diagnostic {
    match &with_rule(pattern).diagnostics[..] {
        [only] if only.is_error() => only.clone(),
        all => panic!("{pattern}: {all:?}"),
    }
}

#[test]
fn all_the_high_bytes_are_all_beyond_ascii() {
    for (pattern, wanted) in [
        (r"[\200-\377]", "©éł😀"),
        (r"[\x00-\xff]", "as©éł😀"),
        (r"[b-\xff]", "s©éł😀"),
        (r"[a\xc0-\xff\x80-\xbf]", "a©éł😀"),
        (r"[\x80-\xbf\xc2-\xf4]", "©éł😀"),
        (r"{LEAD}{+}{MORE}", "©éł😀"),
        (r"({LEAD}|a)|{MORE}", "a©éł😀"),
        (r"({LEAD}|{MORE})+", "©éł😀"),
        (r"[^\x80-\xff]", "as"),
        (r"[^a\x80-\xbf\xc0-\xff]", "s"),
        (r"[^a]{-}{HIGH}", "s"),
        (r"{HIGH}{-}[\xe9]", "©ł😀"),
        (r"(?i:{HIGH})", "©éł😀"),
        (r"(?i:[^\x80-\xff])", "as"),
    ] {
        assert_eq!(taken(pattern, "as©éł😀"), wanted, "{pattern}");
    }
    assert!(!takes("a(?!{HIGH})", "ał".as_bytes()));
}

#[test]
fn other_high_escapes_are_latin_1() {
    for (pattern, wanted) in [
        (r"\xe9", "é"),
        (r#""\351""#, "é"),
        (r"[\xa0-\xff]+", "©é"),
        (r"[\u{80}-\u{ff}]", "©é"),
        (r"[\u{80}-\xff]", "©é"),
        (r"[^\xe9]", "a©ł"),
        (r"[a\xc0-\xff]([\xc0-\xff]|\xb7)*", "aé"),
    ] {
        assert_eq!(taken(pattern, "a©éł"), wanted, "{pattern}");
    }
    assert!(takes(r"\xab\xe9\xbb", "«é»".as_bytes()));
    assert!(takes(r"\u{c3}\u{a9}", "Ã©".as_bytes()));
}

#[test]
fn escapes_that_spell_utf_8_are_refused() {
    for (pattern, offered) in [
        (r"\xef\xbb\xbf", r"\u{feff}"),
        (r#"x"\357\273\277""#, r"\u{feff}"),
        (r#""\xef"(\xbb"\xbf")"#, r"\u{feff}"),
        (r"(?i:\xc3\xa9)+", r"\u{e9}"),
        (r"\xc3/\xa9", r"\u{e9}"),
        (r"(?until:\xc2\xa0)", r"\u{a0}"),
        (r"\xe2\x80[\xa8\xa9]", r"\u{2028}"),
        (r"[\xc2-\xdf][\x80-\xbf]", r"\u{80}"),
        (r"[\xc2-\xdf]{HIGH}", r"\u{80}"),
        (r"{LEAD}{MORE}*", r"\u{80}"),
        (r"[^\x80-\xbf]{MORE}*", r"\u{80}"),
        (r"(a|\xe1{TWO})+", r"\u{1000}"),
        (r"\xf1({MORE}{3})", r"\u{40000}"),
        (r"\xc2({HIGH}{-}{LEAD})", r"\u{80}"),
        (r"(?<first>\xc2)x?\xa0", r"\u{a0}"),
    ] {
        let help = only_error(pattern).explain().help;
        assert!(help.contains(offered) && help.contains("type Text = [u8]"), "{pattern}: {help}");
    }
    let used_twice = compile("E \\xc3\\xa9\n%%\n{E} ;\na{E} ;\n");
    assert_eq!(used_twice.diagnostics.len(), 1);
}

#[test]
fn ascii_and_other_letters_never_fold_into_each_other() {
    for (pattern, wanted) in [
        ("[sk]", "sSkK"),
        ("[[:lower:]]", "sSkK"),
        ("[ſ\u{212a}é]", "ſ\u{212a}éÉ"),
        ("[^sk]", "ſ\u{212a}éÉ"),
        (r"[^\u{80}-\u{10ffff}]", "sSkK"),
        (r"\p{ASCII}", "sSkK"),
        (r"\P{ASCII}", "ſ\u{212a}éÉ"),
        (r"\p{Lu}", "sSkK\u{212a}éÉ"),
        (r"\p{L}{-}[a-z]", "ſ\u{212a}éÉ"),
    ] {
        assert_eq!(taken(&format!("(?i:{pattern})"), "sSkKſ\u{212a}éÉ"), wanted, "{pattern}");
    }
}

#[test]
fn the_automaton_of_a_str_reads_a_malformed_byte_as_the_replacement_character() {
    assert!(takes(r#""/*"(?until:"*/")"#, b"/* \xe9 */") && takes(r"\u{fffd}", b"\xff"));
}

#[test]
fn two_readings_are_one_error_whose_fixes_have_one_each() {
    for (pattern, usual, posix) in [
        ("a{4}-b{2}", "a{4}-(b{2})", "(a{4}-b){2}"),
        ("a{4}-b{2}-c{2}", "a{4}-(b{2})-(c{2})", "((a{4}-b){2}-c){2}"),
        ("ab{2}c{2}", "a(b{2})(c{2})", "((ab){2}c){2}"),
        ("ab{2}{3}", "a((b{2}){3})", "((ab){2}){3}"),
        ("ab{1}+", "a(b{1})", "(ab){1}"),
        (r#""\x41BC""#, r"\u{41}BC", r"\u{41bc}"),
        (r"[\xe9a]", r"\351a", r"\u{e9a}"),
    ] {
        let error = only_error(pattern);
        assert!(matches!(error.problem, Problem::Error(Error::TwoReadings(_))));
        let [Fix::Replace(first), Fix::Replace(second)] = &error.fixes[..] else { panic!() };
        assert_eq!([&first.text, &second.text], [usual, posix]);
        for fix in [first, second] {
            let mut spec = format!("{PIECES}%%\n{pattern} ;\n");
            spec.replace_range(fix.span.range(), &fix.text);
            assert_eq!(compile(&spec).diagnostics, [], "{spec}");
        }
    }
    for spec in ["%%\nab{1}c ;\n", "%option flex\n%%\nab{2} ;\n", "%option posix\n%%\nab{2} ;\n"] {
        assert_eq!(compile(spec).diagnostics, [], "{spec}");
    }
}
