//! The examples of docs/patterns.md are true.

use lex_core::options::{Flag, Options};
use lex_core::rules::ConditionId;
use lex_core::source::Source;
use lex_tests::{Compiler, Scratch, workspace};

/// The habits from regex that the page does not show, each with its lex spelling.
const RARER_HABITS: &[[&str; 2]] = &[
    [r"//[^\n]*", r#""//"[^\n]*"#],
    [r#""[a-z]+""#, "[a-z]+"],
    ["(?&digit)+", "{digit}+"],
    [r"\x{3b1}", r"\u{3b1}"],
    [r"\U0001F600", r"\u{1f600}"],
    [r"\pL", r"\p{L}"],
    ["[a-z&&[^x]]", "[a-z]{-}[x]"],
    ["[a-z--[aeiou]]", "[a-z]{-}[aeiou]"],
    ["[a[0-9]]", "[a]{+}[0-9]"],
    ["[[:word:]]", "[[:alnum:]_]"],
    ["[[digit:]]", "[[:digit:]]"],
    ["[_[:alpha]0-9]", "[_[:alpha:]0-9]"],
    ["[^[space]]", "[^[:space:]]"],
    ["a{,3}", "a{0,3}"],
    ["a{2,3}?", "a{2,3}"],
    ["a*+", "a*"],
    ["(?>ab)", "(ab)"],
    ["(?i)if", "(?i:if)"],
    ["(?-u:.)", "(.)"],
    ["a(?=bc)", "a/bc"],
    ["a(?=[^.])", "a(?![.])"],
    [r#""<"[^>]*?">""#, r#""<"[^>]*">""#],
    ["(?P<k>a)(?P<v>b)", "(?<k>a)(?<v>b)"],
    ["a|b(?!c)", "(a|b)(?!c)"],
    [r"\b{start}if\b{end}", "if(?![[:alnum:]_])"],
    [r"un\B", "un/[[:alnum:]_]"],
    [r"\Aif\z", "if"],
    [r"a(\n|$)", r"a(\n)"],
];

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
        assert!(rows.len() >= 7, "the table was not found");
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
    assert!(rows.len() >= 7, "the table was not found");
    let shown = rows.iter().map(|row| Vec::from_iter(row.split('`'))).map(|it| [it[0], it[2]]);
    for [habit, spelling] in shown.chain(RARER_HABITS.iter().copied()) {
        for dialect in ["", "%option flex\n"] {
            let diagnose = |pattern: &str| {
                let text = format!("{dialect}digit [0-9]\n%%\n{pattern} ;\n");
                let mut options = Options::default();
                options.set(Flag::Unicode, true);
                lex_core::compile(&Source::new("scan.l", text.as_bytes()), options).diagnostics
            };
            let [only] = &diagnose(habit)[..] else { panic!("{dialect}{habit}") };
            let help = only.explain().help;
            assert!(help.contains(&format!("`{spelling}`")), "{habit}: {help}");
            assert_eq!(diagnose(spelling), [], "{habit}");
        }
    }
}

#[test]
fn the_specs_work() {
    let page = page();
    let specs: Vec<_> = page.split("```").filter_map(|block| block.strip_prefix("lex\n")).collect();
    let runs = [("a12(* 3 *)4", "a<12><4>"), ("ab=12;c;d=", "ab is 12;c;d is ")];
    assert_eq!(specs.len(), runs.len());
    for (spec, (input, output)) in specs.into_iter().zip(runs) {
        let scratch = Scratch::new();
        assert_eq!(scratch.generate(spec, &[]).stderr, "");
        assert_eq!(scratch.compile(Compiler::Gcc, &["lex.yy.c"]).output(input), output);
    }
}

#[test]
fn a_macro_can_name_only_the_groups_of_the_action_that_expands_it() {
    let with = |action: &str| {
        let scratch = Scratch::new();
        let head = "%option main\n%{\n#define SHOW(name) putchar(*yygroup(name))\n%}\n%%\n";
        scratch.generate(format!("{head}a(?<x>.)(?<y>.) SHOW(y);\nb(?<y>.) {action};\n"), &[]);
        scratch
    };
    assert_eq!(with("SHOW(y)").compile(Compiler::Gcc, &["lex.yy.c"]).output("a12b3"), "23");
    let wrong = with("SHOW(x)");
    let refusal = wrong.command("gcc").args(["-fsyntax-only", "lex.yy.c"]).fails();
    assert!(refusal.stderr.contains("yylx_group_x"), "{refusal}");
}

#[test]
fn the_trace_splits_each_text_into_the_groups_shown() {
    let page = page();
    let (_, table) = page.split_once("| Pattern | Text | Groups |\n|---|---|---|\n").unwrap();
    for row in table.split("\n\n").next().unwrap().lines() {
        let cells: Vec<_> = row.split('`').map(|cell| cell.replace("\\|", "|")).collect();
        let (scratch, spec) = (Scratch::new(), format!("%%\n{} ;\n", cells[1]));
        scratch.write("sample", &cells[3]);
        let trace = scratch.lex(&["--trace", "sample"]).input(spec).succeeds().text();
        let words: Vec<_> = trace.lines().last().unwrap().split_whitespace().collect();
        assert_eq!(words[3..].join(" "), format!("\"{}\" {}", cells[3], cells[5]));
    }
}

#[test]
fn posix_refuses_each_extension_by_name_and_the_other_dialects_take_it() {
    let forms =
        [("(?<key>a)", "(?<name>...)"), ("a(?until:b)", "(?until:...)"), ("a(?!b)", "(?!...)")];
    for (pattern, name) in forms {
        for spec in [format!("%%\n{pattern} ;\n"), format!("D {pattern}\n%%\n{{D}} ;\n")] {
            let scratch = Scratch::new();
            let check = |flags: &[&str]| scratch.lex(flags).arg("--check").input(&spec).run();
            let refusal = check(&["--posix"]).stderr;
            assert_eq!(refusal.matches(": error: ").count(), 1, "{refusal}");
            assert!(refusal.contains(&format!("`{name}` is an extension")), "{refusal}");
            assert_eq!([check(&[]).stderr, check(&["--flex"]).stderr], ["", ""]);
        }
    }
}
