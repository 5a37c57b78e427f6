//! Imports run one way: no modules stand in a circle, and no stage uses a later one.
//!
//! A folder counts as one module with all that is in it. What its `mod.rs` declares belongs to all its
//! files, but a name that it only passes on belongs to the file that declares it.

mod graph;

use graph::{Graph, Path};
use lex_tests::{Scratch, workspace};
use std::collections::BTreeSet;

const ROOTS: &[&str] = &[
    "lex-core/src/lib.rs",
    "lex-codegen/src/lib.rs",
    "lex-runtime/src/lib.rs",
    "lex-posix-cli/src/main.rs",
    "lex-macro/src/lib.rs",
    "lex-analysis/src/lib.rs",
    "lex-posix-lsp/src/main.rs",
    "tests/src/lib.rs",
    "tests/model/src/lib.rs",
    "bench/driver/src/main.rs",
    "bench/harness/src/lib.rs",
];

/// Each import that leads round to its own module again.
fn circles(graph: &Graph) -> Vec<String> {
    let leads_to = |from: &Path, goal: &Path| {
        let (mut seen, mut pending) = (BTreeSet::new(), vec![from]);
        while let Some(module) = pending.pop() {
            let imports = graph.imports.iter().filter(|import| import.from == *module);
            pending.extend(imports.map(|import| &import.to).filter(|&to| seen.insert(to)));
        }
        seen.contains(goal)
    };
    let closing = graph.imports.iter().filter(|import| leads_to(&import.to, &import.from));
    closing.map(ToString::to_string).collect()
}

#[test]
fn no_modules_stand_in_a_circle() {
    let circles_of = |root: &&str| circles(&Graph::read(&workspace().join(root)));
    let found: Vec<_> = ROOTS.iter().flat_map(circles_of).collect();
    assert!(found.is_empty(), "move what these share to a module below:\n{}", found.join("\n"));
}

fn architecture() -> String {
    std::fs::read_to_string(workspace().join("docs/architecture.md")).unwrap()
}

fn names(cell: &str) -> impl Iterator<Item = &str> {
    cell.split('`').skip(1).step_by(2)
}

#[track_caller]
fn assert_follows(graph: &Graph, order: &[&str]) {
    for name in order {
        assert!(graph.top_modules().any(|module| module == *name), "`{name}` is no module");
    }
    let rank = |module: &Path| order.iter().position(|name| *name == module[0]);
    for import in &graph.imports {
        if let Some((user, used)) = rank(&import.from).zip(rank(&import.to)) {
            assert!(used <= user, "{import}, which comes later");
        }
    }
}

#[test]
fn lex_core_imports_only_what_its_table_lists_earlier() {
    let (page, graph) = (architecture(), Graph::read(&workspace().join(ROOTS[0])));
    let section = page.split("\n## ").find(|section| section.starts_with("lex-core")).unwrap();
    let order: Vec<_> =
        section.lines().filter_map(|row| row.split('|').nth(1)).flat_map(names).collect();
    for module in graph.top_modules() {
        assert!(order.contains(&module), "docs/architecture.md lacks `{module}`");
    }
    assert_follows(&graph, &order);
}

#[test]
fn the_other_crates_follow_their_orders() {
    let page = architecture();
    for root in &ROOTS[1..4] {
        let start = format!("| {} |", root.split('/').next().unwrap());
        let order = page.lines().find_map(|row| row.strip_prefix(&start)).expect(root);
        assert_follows(&Graph::read(&workspace().join(root)), &Vec::from_iter(names(order)));
    }
}

#[test]
fn a_circle_is_found_however_its_imports_are_written() {
    let ways = [
        "use crate::first::One;",
        "use super::{first as other, third};",
        "use crate::PassedOn;",
        "fn f() { let _ = crate::first::One; }",
        "fn f() { use super::PassedOn; }",
        "fn f() { assert!(super::first::ready()); }",
        "mod inner { pub use super::super::first::One; }",
    ];
    let count = |second: &str| {
        let scratch = Scratch::new();
        scratch.write("lib.rs", "mod first; mod second; mod third; use first::One as PassedOn;");
        scratch.write("first.rs", "use crate::third::Three;");
        scratch.write("third.rs", "use crate::second::Two;");
        scratch.write("second.rs", second);
        circles(&Graph::read(&scratch.root().join("lib.rs"))).len()
    };
    for second in ways {
        assert!(count(second) >= 3, "{second}");
    }
    assert_eq!(count("/// See [`crate::first`].\nuse crate::Shared;"), 0);
}
