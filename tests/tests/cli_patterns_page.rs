//! The examples of docs/patterns.md are true.

use lex_core::options::{Flag, Options};
use lex_core::rules::ConditionId;
use lex_core::source::Source;
use lex_tests::{Compiler, Scratch, workspace};

fn page() -> String {
    std::fs::read_to_string(workspace().join("docs/patterns.md")).unwrap()
}

/// The pattern, the example and the counter-example of each row that has all three.
fn rows(section: &str) -> Vec<[String; 3]> {
    let code = |cell: &str| Some(cell.strip_prefix('`')?.strip_suffix('`')?.replace("\\|", "|"));
    let row = |line: &str| {
        let cells: Vec<_> = line.strip_prefix("| ")?.strip_suffix(" |")?.split(" | ").collect();
        let [pattern, _, yes, no] = cells[..] else { return None };
        Some([code(pattern)?, code(yes)?, code(no)?])
    };
    section.lines().filter_map(row).collect()
}

fn matches(pattern: &str, unicode: bool, text: &str) -> bool {
    let mut options = Options::default();
    options.set(Flag::Unicode, unicode);
    let source = Source::new("scan.l", format!("%%\n{pattern} ;\n").as_bytes());
    let compilation = lex_core::compile(&source, options);
    assert_eq!(compilation.diagnostics, [], "{pattern}");
    let text = text.replace("\\n", "\n");
    let automaton = compilation.scanner.unwrap().automaton;
    let best = automaton.attempt(ConditionId::new(0), true, text.as_bytes()).candidates[0];
    best.length == text.len() && best.rule != compilation.spec.default_rule()
}

#[test]
fn each_pattern_matches_its_example_only() {
    let page = page();
    let (plain, unicode) = page.split_once("\n## Unicode\n").unwrap();
    for (section, unicode) in [(plain, false), (plain, true), (unicode, true)] {
        let rows = rows(section);
        assert!(rows.len() >= 10, "the table was not found");
        for [pattern, yes, no] in rows {
            assert!(matches(&pattern, unicode, &yes), "{pattern} on {yes}");
            assert!(!matches(&pattern, unicode, &no), "{pattern} on {no}");
        }
    }
}

#[test]
fn each_regex_habit_gets_one_message_with_its_lex_spelling() {
    let page = page();
    let section = page.split("\n## ").find(|section| section.starts_with("Coming from")).unwrap();
    let rows: Vec<_> = section.lines().filter_map(|line| line.strip_prefix("| `")).collect();
    assert!(rows.len() >= 20, "the table was not found");
    for row in rows {
        let cells: Vec<_> = row.split('`').map(|cell| cell.replace("\\|", "|")).collect();
        for dialect in ["", "%option flex\n"] {
            let diagnose = |pattern: &str| {
                let text = format!("{dialect}digit [0-9]\n%%\n{pattern} ;\n");
                let mut options = Options::default();
                options.set(Flag::Unicode, true);
                lex_core::compile(&Source::new("scan.l", text.as_bytes()), options).diagnostics
            };
            let [only] = &diagnose(&cells[0])[..] else { panic!("{dialect}{row}") };
            let help = only.explain().help;
            assert!(help.contains(&format!("`{}`", cells[2])), "{row}: {help}");
            assert_eq!(diagnose(&cells[2]), [], "{row}");
        }
    }
}

#[test]
fn the_first_spec_works() {
    let (scratch, page) = (Scratch::new(), page());
    let spec = page.split("```").find_map(|block| block.strip_prefix("lex\n")).unwrap();
    assert_eq!(scratch.generate(spec, &[]).stderr, "");
    assert_eq!(scratch.compile(Compiler::Gcc, &["lex.yy.c"]).output("a12(* 3 *)4"), "a<12><4>");
}
