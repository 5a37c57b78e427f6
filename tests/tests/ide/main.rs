//! `lex!` in a real rust-analyzer. One server answers everything, because it is slow to start.

mod client;

use client::Editor;
use lex_tests::{Run, workspace};
use serde_json::{Value, json};
use std::fs;
use std::path::{Path, PathBuf};

const BARE: &str = "src/bare.rs";
const WRONG: &str = "src/bin/wrong.rs";
/// Each form's file, and its scanner.
const FORMS: [(&str, &str); 3] =
    [(BARE, "Bare"), ("src/string.rs", "Quoted"), ("src/nested/mod.rs", "Included")];
const ERROR: u8 = 1;
const WARNING: u8 = 2;

#[test]
fn rust_analyzer_understands_all_three_forms() {
    let mut editor = Editor::open(&project());
    correct_specs_show_nothing(&mut editor);
    methods_resolve(&mut editor);
    names_in_bare_actions_resolve(&mut editor);
    groups_have_their_types(&mut editor);
    mistakes_show_as_one_types(&mut editor);
    mistakes_show_after_the_check(&mut editor);
    half_written_code_is_completed(&mut editor);
}

fn correct_specs_show_nothing(editor: &mut Editor) {
    for (file, _) in FORMS {
        assert_eq!(problems(&editor.own_diagnostics(file)), [] as [&Value; 0], "{file}");
    }
}

fn methods_resolve(editor: &mut Editor) {
    for (file, scanner) in FORMS {
        assert_hover(editor, file, "scanner.|yylex()", "The next token");
        assert_hover(editor, file, "let |token =", "Option<Token<'_>>");
        assert_hover(editor, file, &format!("{scanner}::|NOTE"), "Condition");
        let position = position(&editor.text(file), "scanner.|line()");
        let offered = editor.ask("completion", file, &position);
        for method in ["yytext", "span", "spanned"] {
            assert!(offers(&offered, method), "{file}: {method}");
        }
    }
}

fn names_in_bare_actions_resolve(editor: &mut Editor) {
    for (usage, hover, file, definition) in [
        ("Token::|Word(yytext)", "Word(&'a str)", "src/lib.rs", "|Word("),
        ("while       return Token::|Keyword", "Keyword", "src/lib.rs", "|Keyword"),
        ("|double(digit)", "fn double(number: u32) -> u32", BARE, "fn |double"),
        ("double(|digit)", "digit: u32", BARE, "let |digit"),
        ("|DEEPEST.min", "The deepest that notes may nest", BARE, "const |DEEPEST"),
        ("self.|depth -= 1", "depth: u32", BARE, "|depth: u32"),
        ("self.|count_line()", "fn count_line(&mut self)", BARE, "fn |count_line"),
        ("|skipped += 1", "skipped: i32", BARE, "let mut |skipped"),
        ("if |skipped > 0", "skipped: i32", BARE, "let mut |skipped"),
        ("BEGIN |QUOTE", "Condition", BARE, "%x NOTE |QUOTE"),
    ] {
        assert_hover(editor, BARE, usage, hover);
        let found = editor.ask("definition", BARE, &position(&editor.text(BARE), usage));
        let start = position(&editor.text(file), definition);
        let is_it =
            |place: &Value| place["uri"] == editor.uri(file) && place["range"]["start"] == start;
        assert!(found.as_array().unwrap().iter().any(is_it), "{usage}: {found}");
    }
    assert_hover(editor, BARE, "Word(|yytext)", "str");
}

fn groups_have_their_types(editor: &mut Editor) {
    assert_hover(editor, BARE, "unwrap_or(|key)", "key: &str");
    assert_hover(editor, BARE, "Word(|value.", "value: Option<&str>");
    assert_hover(editor, BARE, "+ |name.iter()", "name: Option<&str>");
    assert_hover(editor, BARE, "|span.len()", "span: Range<usize>");
}

/// The bare form's lex errors are not among them: it has no layout here.
fn mistakes_show_as_one_types(editor: &mut Editor) {
    let found = editor.own_diagnostics(WRONG);
    let expected = [
        (ERROR, "Quoted; |r\"", "this `[` is never closed\n --> line 3 of the string\n3 | [0-9+"),
        (ERROR, "include!(|\"wrong.l\")", "src/bin/wrong.l:3\n3 | <NOTE>."),
        (ERROR, "Text = |String", "`Text` is `str` or `[u8]`"),
    ];
    assert_exactly(&editor.text(WRONG), &found, &expected);
}

fn mistakes_show_after_the_check(editor: &mut Editor) {
    let expected = [
        (ERROR, "|{DIGTI}", "`{DIGTI}` is not defined\n= help: did you mean `DIGIT`?"),
        (WARNING, "|\"while\"", "`while` is taken by `[a-z]+` on line 11"),
        (ERROR, "Quoted; |r\"", "src/bin/wrong.rs:17\n17 | [0-9+"),
        (ERROR, "include!(|\"wrong.l\")", "src/bin/wrong.l:3\n3 | <NOTE>."),
        (ERROR, "Text = |String", "`Text` is `str` or `[u8]`"),
    ];
    // Warnings come last.
    while !editor.checked_diagnostics(WRONG).iter().any(|found| found["severity"] == WARNING) {
        editor.receive();
    }
    assert_exactly(&editor.text(WRONG), editor.checked_diagnostics(WRONG), &expected);
    // The wrong program uses the library, so the library's check has ended.
    for (file, _) in FORMS {
        assert_exactly(&editor.text(file), editor.checked_diagnostics(file), &[]);
    }
}

fn half_written_code_is_completed(editor: &mut Editor) {
    for (whole, half, wanted) in [
        ("self.depth -= 1;", "self.de|", "depth"),
        ("self.depth -= 1;", "self.|", "depth"),
        ("self.count_line();", "self.cou|", "count_line"),
        ("return Token::Word(yytext);", "return Token::|", "Word"),
        ("self.lines += 1;", "let seen = self.li|", "lines"),
        // These have no braces, and the next rule follows with nothing between.
        ("return Token::Word(yytext);", "return Tok|", "Token"),
        ("return Token::Word(yytext);", "return Token::Number(dou|)", "double"),
        ("return Token::Word(yytext);", "yytext.|", "len"),
        ("return Token::Word(yytext);", "double(self.|);", "depth"),
        (
            "while       return Token::Keyword;\n    self        { return Token::Keyword; }",
            "while self.de|",
            "depth",
        ),
        ("BEGIN 0;", "self.depth += self.|", "depth"),
        ("self.count_line();", "let seen = self.|", "depth"),
        ("return Token::Word(value.unwrap_or(key));", "return Token::Word(value.|)", "unwrap_or"),
    ] {
        let marked = editor.text(BARE).replace(whole, half);
        let text = editor.text(BARE).replace(whole, &half.replace('|', ""));
        editor.type_in(BARE, &text);
        let hover = editor.ask("hover", BARE, &position(&text, "scanner.|yylex()"));
        assert!(hover.to_string().contains("The next token"), "{half}: {hover}");
        let offered = editor.ask(
            "completion",
            BARE,
            &place_at(&text, marked.find(half).unwrap() + half.find('|').unwrap()),
        );
        assert!(offers(&offered, wanted), "{half}: {offered}");
    }
}

fn offers(completions: &Value, name: &str) -> bool {
    let mut items = completions["items"].as_array().into_iter().flatten();
    items.any(|item| item["filterText"].as_str().unwrap().split('(').next() == Some(name))
}

#[track_caller]
fn assert_hover(editor: &mut Editor, file: &str, place: &str, expected: &str) {
    let hover = editor.ask("hover", file, &position(&editor.text(file), place));
    assert!(hover.to_string().contains(expected), "{file}, {place}: {hover}");
}

/// Each of `expected` is a severity, a place in `text`, and a part of the message.
#[track_caller]
fn assert_exactly(text: &str, found: &[Value], expected: &[(u8, &str, &str)]) {
    let found = problems(found);
    for &(severity, place, words) in expected {
        let is_it = |found: &&Value| {
            found["severity"] == severity
                && found["range"]["start"] == position(text, place)
                && found["message"].as_str().unwrap().contains(words)
        };
        assert!(found.iter().any(is_it), "{words:?} at {place} is not among {found:#?}");
    }
    assert_eq!(found.len(), expected.len(), "{found:#?}");
}

/// Leaves out the hints.
fn problems(found: &[Value]) -> Vec<&Value> {
    found
        .iter()
        .filter(|found| found["severity"] == ERROR || found["severity"] == WARNING)
        .collect()
}

/// Where the `|` of `place` falls in `text`.
fn position(text: &str, place: &str) -> Value {
    let start = text.find(&place.replace('|', "")).unwrap_or_else(|| panic!("no {place}"));
    place_at(text, start + place.find('|').unwrap())
}

fn place_at(text: &str, offset: usize) -> Value {
    let before = &text[..offset];
    let line = before.rsplit('\n').next().unwrap();
    json!({ "line": before.matches('\n').count(), "character": line.len() })
}

/// A copy of project/ as a package. Its build folder stays, for the next run.
fn project() -> PathBuf {
    let root = Path::new(env!("CARGO_TARGET_TMPDIR")).join("ide");
    fs::remove_dir_all(root.join("src")).ok();
    fs::create_dir_all(&root).unwrap();
    Run::new("cp")
        .arg("-R")
        .arg(workspace().join("tests/tests/ide/project/src"))
        .arg(&root)
        .succeeds();
    fs::copy(workspace().join("Cargo.lock"), root.join("Cargo.lock")).unwrap();
    let manifest = format!(
        "workspace = {{}}\npackage = {{ name = 'project', edition = '2024' }}\n\
         dependencies.lex-runtime.path = {:?}\nprofile.dev.debug = false\n",
        workspace().join("lex-runtime")
    );
    fs::write(root.join("Cargo.toml"), manifest).unwrap();
    root
}
