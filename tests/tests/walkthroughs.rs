//! The manual's samples that are no doctests: files to save, sessions in a shell, and excerpts.
//!
//! The text before a block says what it is. It ends in `` `scan.l`: `` for a file to save, and in a
//! link and a colon for an excerpt of that file.

use lex_tests::compiled::RustBuild;
use lex_tests::{Scratch, cli, workspace};
use std::{env, fs};

struct Block {
    introduction: String,
    language: String,
    text: String,
}

impl Block {
    fn all_in(page: &str) -> Vec<Block> {
        let page = fs::read_to_string(workspace().join(page)).unwrap();
        let parts = Vec::from_iter(page.split("```"));
        let blocks = parts.chunks_exact(2).map(|pair| {
            let (language, text) = pair[1].split_once('\n').unwrap();
            let introduction = pair[0].trim_end().into();
            Block { introduction, language: language.into(), text: text.into() }
        });
        blocks.collect()
    }

    fn saved_as(&self) -> Option<&str> {
        self.introduction.strip_suffix("`:")?.rsplit('`').next()
    }

    fn excerpt_of(&self) -> Option<&str> {
        self.introduction.strip_suffix("):")?.rsplit('(').next()
    }
}

fn folder_with_files_of(blocks: &[Block]) -> Scratch {
    let scratch = Scratch::new();
    for block in blocks {
        if let Some(name) = block.saved_as() {
            scratch.write(name, &block.text);
        }
    }
    scratch
}

/// Runs each `$` line of the page, and compares all that it prints with the lines under it.
fn assert_session_is_true(page: &str) {
    let blocks = Block::all_in(page);
    let scratch = folder_with_files_of(&blocks);
    let path = format!("{}:{}", cli().parent().unwrap().display(), env::var("PATH").unwrap());
    let sessions = blocks.iter().filter(|block| block.language == "console");
    let steps = Vec::from_iter(sessions.flat_map(|block| block.text.split("$ ").skip(1)));
    assert!(steps.len() >= 2, "{page} has no session");
    for step in steps {
        let (command, expected) = step.split_once('\n').unwrap();
        let shell = scratch.command("sh").arg("-c").arg(format!("exec 2>&1; {command}"));
        // An outer make's flags would reach the page's make.
        let shell = shell.env("PATH", &path).env("MAKEFLAGS", "");
        let outcome = shell.env("CFLAGS", "-Wall -Wextra").run();
        assert_eq!(outcome.text(), expected, "{command}");
    }
}

#[test]
fn the_readmes_c_example_runs() {
    assert_session_is_true("README.md");
}

#[test]
fn the_c_tutorial_builds_with_bison_and_make() {
    assert_session_is_true("docs/tutorial-c.md");
}

#[test]
fn the_recipes_quote_the_examples_truly() {
    let mut excerpts = 0;
    for block in Block::all_in("docs/recipes.md") {
        let Some(link) = block.excerpt_of() else {
            assert!(block.language != "rs" || block.saved_as().is_some(), "{}", block.text);
            continue;
        };
        let file = fs::read_to_string(workspace().join("docs").join(link)).unwrap();
        let mut lines = file.lines();
        for quoted in block.text.lines().map(str::trim).filter(|line| *line != "...") {
            assert!(lines.any(|line| line.trim().starts_with(quoted)), "{link} lacks {quoted}");
        }
        excerpts += 1;
    }
    assert!(excerpts >= 2);
}

#[test]
fn the_flex_spec_and_its_translation_scan_alike() {
    const PARSER: &str = r#"
        enum { NUMBER = 256, NAME };
        union { int number; char *name; } yylval;
        int main(void) {
            for (int token; (token = yylex());)
                if (token == NUMBER) printf("Number(%d)\n", yylval.number);
                else if (token == NAME) printf("Name(\"%s\")\n", yylval.name);
                else printf("Mark('%c')\n", token);
        }"#;
    let scratch = folder_with_files_of(&Block::all_in("docs/recipes.md"));
    scratch.write("parser.h", PARSER);
    scratch.command("sh").args(["-c", "flex old.l && cc -o old lex.yy.c"]).succeeds();
    let rustc = RustBuild::Debug.rustc().args(["-Dwarnings", "src/main.rs", "-o", "new"]);
    rustc.within(scratch.root()).succeeds();
    for program in ["old", "new"] {
        let input = "x = /* a /* b */\n */ 12 ?;";
        let outcome = scratch.command(scratch.path(program)).input(input).succeeds();
        assert_eq!(outcome.text(), "Name(\"x\")\nMark('=')\nNumber(12)\nMark(';')\n", "{program}");
        assert_eq!(outcome.stderr, "line 2: stray ?\n", "{program}");
    }
}
