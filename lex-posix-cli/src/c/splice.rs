//! Joins the files of `support/` into one, and drops what this scanner does not need.
//!
//! Three things in them are resolved here, each as a preprocessor would:
//! - `#include "file"` gives that file, and `#include "@section"` a part printed from the plan;
//! - `#if` and `#elif` whose terms are all `YY_WITH_` features, joined by `&&` or by `||`;
//! - the names that [`Configuration::rename`] knows, outside strings and unless they are members.

use super::configuration::Configuration;
use super::writer::Writer;

macro_rules! files {
    ($($folder:literal: $($name:literal)*;)*) => {
        &[$($((concat!($folder, $name), include_str!(concat!("../../support/", $folder, $name))),)*)*]
    };
}

const FILES: &[(&str, &str)] = files!(
    "": "header.h" "main.c" "scanner.c" "yylex.c";
    "class/": "access.h" "claim.cc" "failures.h" "members.cc" "overrides.h" "peek.cc" "streams.cc"
        "window.h" "write.cc";
    "duties/": "choices.h" "echo.h" "lines.h" "reach.h" "text.h";
    "fast/": "classic.c" "engines.c" "fast_path.c" "gate.h" "keywords.c" "loops.c" "short_reads.c"
        "sieve.c" "table_loop.c" "vector.h" "vector_lines.c";
    "interface/": "accessors.c" "accessors.h" "allocators.c" "callbacks.c" "flex_names.h" "from_user.h" "hooks.h"
        "interface.h" "less_hook.h" "less_lineno.h" "m4_names.h" "need_input.h" "prologue.h" "quiet.h" "to_user.h" "words.h";
    "io/": "buffers.c" "current.c" "cut_off.c" "feed.c" "read.c" "room.c" "stdio.c" "strings.c" "wrap.c" "write.c";
    "matcher/": "automaton.c" "groups.c" "less.c" "lines.c" "longest.c" "lookahead.c"
        "match.c" "match_classic.c" "memo.c" "pushback.c" "trail.c" "undo.c" "wide.c";
    "state/": "failures.c" "failures.h" "fields.h" "invariants.c" "lifecycle.c" "memory.c"
        "reentrant.h" "stack.c" "state.h" "variables.h";
);

#[derive(Clone, Copy, PartialEq)]
enum Branch {
    /// It is the C compiler's to decide.
    Foreign,
    Taken,
    NotYet,
    Done,
}

pub fn expand(
    file: &str,
    configuration: &Configuration,
    out: &mut Writer,
    section: &dyn Fn(&str, &mut Writer),
) {
    let (_, text) = FILES
        .iter()
        .find(|(name, _)| *name == file)
        .expect("support files include only each other");
    let mut open: Vec<Branch> = Vec::new();
    let mut after_blank = false;
    for line in text.lines() {
        let (directive, rest) = line.split_once(' ').unwrap_or((line, ""));
        let choose = || if holds(rest, configuration) { Branch::Taken } else { Branch::NotYet };
        match (directive, open.last().copied()) {
            ("#if", _) if rest.trim_start_matches('!').starts_with("YY_WITH_") => {
                open.push(choose());
                continue;
            }
            ("#if" | "#ifdef" | "#ifndef", _) => open.push(Branch::Foreign),
            ("#elif" | "#else", Some(branch)) if branch != Branch::Foreign => {
                open.pop();
                open.push(if branch == Branch::NotYet { choose() } else { Branch::Done });
                continue;
            }
            ("#endif", _) if open.pop() != Some(Branch::Foreign) => continue,
            _ => {}
        }
        if open.iter().any(|branch| matches!(branch, Branch::NotYet | Branch::Done)) {
            continue;
        }
        match line.strip_prefix("#include \"").and_then(|name| name.strip_suffix('"')) {
            Some(name) => match name.strip_prefix('@') {
                Some(name) => section(name, out),
                None => {
                    out.line("");
                    expand(name, configuration, out, section);
                }
            },
            None if std::mem::replace(&mut after_blank, line.is_empty()) && line.is_empty() => {}
            None => out.line(renamed(line, configuration)),
        }
    }
}

/// The empty condition of `#else` holds.
fn holds(condition: &str, configuration: &Configuration) -> bool {
    let term = |term: &str| {
        let feature = term.trim_start_matches('!').strip_prefix("YY_WITH_");
        let feature = feature.expect("a condition on features has no other terms");
        configuration.has(feature) != term.starts_with('!')
    };
    condition.is_empty() || condition.split(" || ").any(|terms| terms.split(" && ").all(term))
}

fn renamed(line: &str, configuration: &Configuration) -> String {
    let is_word = |character: char| character.is_ascii_alphanumeric() || character == '_';
    let mut renamed = String::new();
    for piece in line.split_inclusive(|character| !is_word(character)) {
        let word = piece.trim_end_matches(|character| !is_word(character));
        let is_member = renamed.ends_with("yyFlexLexer::") || renamed.ends_with("this->");
        let is_quoted = renamed.matches('"').count() % 2 == 1;
        let name = configuration.rename(word).filter(|_| !is_member && !is_quoted).unwrap_or(word);
        if name != word && (name.is_empty() || name.starts_with(',')) {
            renamed.truncate(renamed.trim_end().len());
        }
        renamed += name;
        renamed += &piece[word.len()..];
    }
    renamed
}
