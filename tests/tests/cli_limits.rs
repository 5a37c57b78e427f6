//! A spec that would exhaust the generator ends in a message, within a gigabyte.

use lex_core::options::Options;
use lex_core::source::Source;
use lex_tests::{Outcome, Scratch, cli};

fn check(spec: &str) -> Outcome {
    let scratch = Scratch::new();
    scratch.write("scan.l", spec);
    scratch
        .command("sh")
        .args(["-c", "ulimit -v 1000000 && exec $0 --check scan.l"])
        .arg(cli())
        .run()
}

#[track_caller]
fn assert_refused(spec: &str, place: &str, remedy: &str) {
    let outcome = check(spec);
    assert_eq!(outcome.status.code(), Some(1), "{outcome}");
    assert!(outcome.stderr.starts_with(place) && outcome.stderr.contains(remedy), "{outcome}");
    assert_eq!(outcome.stderr.matches(": error: ").count(), 1, "{outcome}");
}

#[track_caller]
fn assert_accepted(spec: &str) {
    let outcome = check(spec);
    assert!(outcome.status.success() && outcome.stderr.is_empty(), "{outcome}");
}

#[test]
fn the_rule_that_explodes_is_named() {
    let among_others = |pattern: &str| format!("%%\nabba ;\n{pattern} ;\n[a-z]+ ;\n");
    assert_refused(&among_others("(a|b)*a((a|b){40})"), "scan.l:3:1: error", "`%n ");
    assert_refused(&among_others("a*(a{99999})"), "scan.l:3:1: error", "`%n ");
    assert_refused(&among_others("((a{1000}){1000}){1000}"), "scan.l:3:1: error", "`%p ");
    assert_refused(&among_others("a{99999999999999999999}"), "scan.l:3:1: error", "`%p ");
    let nested = format!("{}a{}", "(".repeat(200_000), ")".repeat(200_000));
    assert_refused(&among_others(&nested), "scan.l:3:251: error", "250 levels");
}

#[test]
fn no_one_of_very_many_words_is_blamed() {
    let words = |length: usize| -> String {
        let mut random = fastrand::Rng::with_seed(1);
        let mut word = || String::from_iter((0..length).map(|_| random.lowercase()));
        (0..60_000).map(|_| format!("{} ;\n", word())).collect()
    };
    // The first runs out of states, and the last of positions.
    for length in [7, 12] {
        let spec = format!("%n 1\n%%\n{}[a-z]+ ;\n", words(length));
        assert_refused(&spec, "scan.l:2:1: error: the 60001 rules", "`%n 1000000` and `%p ");
    }
}

#[test]
fn rules_whose_states_multiply_are_named_as_the_cause() {
    let rules: String = (0..20).map(|n| format!("\"<\"(?until:\"e{n}x\") ;\n")).collect();
    assert_refused(&format!("%%\n{rules}[a-z]+ ;\n"), "scan.l:", "in the same text");
}

#[test]
fn definitions_that_double_are_counted_not_written_out() {
    let doubling: String = (0..100).map(|n| format!("D{} {{D{n}}}{{D{n}}}\n", n + 1)).collect();
    assert_refused(&format!("D0 a\n{doubling}%%\n{{D100}} ;\n"), "scan.l:103:1: error", "`%p ");
}

#[test]
fn many_overlapping_classes_are_refused() {
    let rules: String = (0x10000..0x1A000).map(|code| format!("[^\\u{{{code:x}}}]x ;\n")).collect();
    assert_refused(&format!("%option unicode\n%%\n{rules}"), "scan.l:", "`%n ");
}

#[test]
fn percent_n_raises_the_limit_on_states() {
    let rules = "%%\n(a|b)*a((a|b){17}) ;\n";
    assert_refused(rules, "scan.l:2:1: error", "`%n 1000000`");
    assert_accepted(&format!("%n 1000000\n{rules}"));
}

#[test]
fn percent_p_raises_the_limit_on_positions() {
    let rules = "%%\n(a|a|a|a|a|a|a|a|a|a){60000} ;\n";
    assert_refused(rules, "scan.l:2:1: error", "`%p 2000000`");
    assert_accepted(&format!("%p 2000000\n{rules}"));
}

#[test]
fn no_table_size_lowers_a_limit() {
    assert_accepted("%n 1\n%p 1\n%a 1\n%e 1\n%k 1\n%o 1\n%%\n(a|b)*a((a|b){15}) ;\n");
}

#[test]
fn many_rules_in_many_conditions_are_refused() {
    let conditions: String = (0..4000).map(|number| format!(" C{number}")).collect();
    assert_refused(&format!("%s{conditions}\n%%\n{}", "a ;\n".repeat(4000)), "scan.l:25", "`%n ");
}

#[test]
fn reading_stops_after_300_errors() {
    let undefined: String = (0..1000).map(|number| format!("{{N{number}}}")).collect();
    for rules in ["a {\n".repeat(1000), "/* a\n".repeat(1000), format!("{undefined} ;\n")] {
        let outcome = check(&format!("%%\n{rules}"));
        assert!(outcome.stderr.ends_with("... and 200 more\n"), "{outcome}");
    }
}

#[test]
fn very_many_long_words_are_not_spelled_out_as_keywords() {
    assert_accepted(&format!("%%\n{}{} ;\n", "(x|y)".repeat(11), "a".repeat(20_000)));
}

/// The states before and after minimisation.
fn states(pattern: &str) -> [usize; 2] {
    let source = Source::new("scan.l", format!("%option flex\n%%\n{pattern} ;\n").as_bytes());
    let scanner = lex_core::compile(&source, Options::default()).scanner.expect(pattern);
    let dfa = scanner.automaton.dfa;
    [dfa.state_count(), dfa.minimise(|rules| rules[..rules.len().min(1)].to_vec()).state_count()]
}

#[test]
fn counted_repeats_build_in_about_the_size_of_their_result() {
    for pattern in [
        "([a-f]|[x-z]){1,256}x{1,1024}",
        "[a-z]{0,300}[a-z0-9]{0,300}[0-9]{3,300}",
        "(a|b)*a(a|b){0,40}",
        "(a|b)*a(a|b){40,}",
        "(a?){20000}",
        "(a{1,60}){1,60}",
        "([a-z]{1,20}-?){1,30}",
    ] {
        let [built, minimal] = states(pattern);
        assert!(built <= minimal * 3, "{pattern}: {built} states for {minimal}");
    }
}
