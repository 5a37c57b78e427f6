//! Which states get code when the generator chooses, and that the scanner is right either way.

use lex_tests::{Compiler, Scratch};

/// Checks what `-v` says of the engine, and the output after `gcc -O2`.
#[track_caller]
fn assert_scans(rules: &str, engine: &str, input: &str, output: &str) {
    let scratch = Scratch::new();
    let report = scratch.generate(format!("%option main\n{rules}"), &["-v"]).to_string();
    assert!(report.contains(engine), "{report}");
    assert_eq!(scratch.compile(Compiler::Gcc, &["-O2", "lex.yy.c"]).output(input), output);
}

#[test]
fn a_costly_repeat_gets_code_for_its_first_states() {
    let rules = "%option unicode\n%%\n\\p{L}{1,300} putchar('L');\n\\p{N}{1,300} putchar('N');\n";
    assert_scans(rules, "tables for the rest", &format!("ab1{}2", "é".repeat(301)), "LNLLN");
}

#[test]
fn keywords_are_hashed_though_a_comment_hides_them_in_one_condition() {
    let rules = r#"%s COMMENT
%%
"--"            BEGIN COMMENT;
<COMMENT>.+     putchar('C');
\n              BEGIN INITIAL;
if|else         putchar('K');
[a-z]+          putchar('N');
"#;
    assert_scans(rules, "keyword tables: 2", "if iff --if\nelse", "K N CK");
}

/// gcc 12 takes minutes over this unless the mark is hidden from it.
#[test]
fn crossing_loops_get_code_that_compiles() {
    let rules = "%%\n[a-z]*(aqhy|cidp|dxkx|eszy|fuxj|kaaa|lhvh|mzgd|nrud|oprh) putchar('!');\n";
    assert_scans(rules, "states; keyword", "xcidpkaaab oprx", "!b oprx");
}

#[test]
fn words_leave_the_automaton_whatever_their_conditions_or_what_follows() {
    let words = |pattern: fn(usize) -> String| (0..400).map(pattern).collect::<String>();
    let rest = "[a-z][a-z0-9]* putchar('N');\n! BEGIN B;\n";
    let conditional = words(|n| format!("<{}>w{n}x putchar('K');\n", ["INITIAL", "A", "B"][n % 3]));
    let spec = format!("%s A B\n%%\n{conditional}{rest}");
    assert_scans(&spec, "4 states; keyword tables: 1", "w0x w2x!w0x w2x", "K NN K");
    let endless = words(|n| format!("w{n}x[0-9]*@ putchar('K');\n"));
    let spec = format!("%s B\n%%\n{endless}{rest}");
    assert_scans(&spec, "4 states, and tables for the rest", "w7x12@ w7x12 w@", "K N N@");
}

/// With every cut in line, gcc takes ten times as long.
#[test]
fn hundreds_of_groups_are_found_by_calls() {
    let groups: Vec<_> = (0..400).map(|n| format!("(?<g{n}>[a-z]*)")).collect();
    let rules = format!("%%\n{}\\n printf(\"%d\", yygroupleng(g399));\n", groups.join(","));
    assert_scans(&rules, "direct code", &format!("{}abc\n", "a,".repeat(399)), "3");
}

#[test]
fn the_report_says_which_tokens_the_front_takes() {
    let spec = r#"%rust {}
%x NOTE
%%
[A-Z][a-z]*         return 1;
[a-z]+              { println!("{yytext}"); return 2; }
[ \t]+              return 3;
<*>\n               return 4;
"("                 { BEGIN NOTE; }
<NOTE>[^)\n]+       return 5;
<NOTE>")"           { BEGIN INITIAL; }
.                   return 6;
"#;
    let report = Scratch::new().generate(spec, &["-v"]).to_string();
    let front: Vec<_> = report.lines().filter(|line| line.starts_with("front")).collect();
    let wanted = [
        "front, likeliest token, by line: 5",
        "front, tokens of one byte, by line: 6, 7, 8, 10, 11",
        "front, tokens of two bytes: none",
        "front, tokens of one run, by line: 4, 6, 9",
    ];
    assert_eq!(front, wanted);
}
