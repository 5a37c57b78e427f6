//! Real specs are typed in a character at a time, and every question is asked on the way.
//!
//! `LEX_TYPED` may name a folder of more specs, and `LEX_SEED` another seed.

use lex_analysis::{Document, Language, Place, Prompt, STACK_SIZE, Steering, Unit, Workspace};
use std::path::{Path, PathBuf};

const SPECS: [&str; 5] = [
    "examples/yacc/scanner.l",
    "examples/push/scanner.l",
    "examples/src/bin/redact.l",
    "examples/standalone/src/scanner.l",
    "examples/src/bin/script/scanner.rs",
];

/// How much of a long spec is typed. The rest is there from the start.
const MOST_TYPED: usize = 1200;

#[track_caller]
fn assert_within(inner: &Place, outer: &Place) {
    assert!(
        outer.range.start <= inner.range.start && inner.range.end <= outer.range.end,
        "{inner:?}"
    );
}

fn ask_at(unit: &Unit, offset: usize, workspace: &Workspace) {
    let offers = unit.completions(offset, Prompt::User);
    assert!(offers.iter().all(|offer| !offer.place.text().contains(' ')), "{offers:?}");
    assert!(unit.completions(offset, Prompt::Sign).len() <= offers.len());
    assert!(unit.explain_word(offset).is_none_or(|hover| !hover.markdown.is_empty()));
    assert!(unit.rule_at(offset).is_none_or(|rule| unit.explain_rule(rule).is_ok()));
    if let Some(name) = unit.name_at(offset) {
        let changes = unit.rename(&name, "unheard_of", workspace).unwrap_or_default();
        assert!(
            changes.iter().all(|change| change.place.text() == name.place.text()),
            "{changes:?}"
        );
    }
}

fn ask_of_all(unit: &Unit, sample: &str) {
    for finding in unit.findings().unwrap() {
        assert!(unit.quick_fixes(finding).iter().all(|fix| !fix.changes.is_empty()));
    }
    unit.outline().iter().for_each(|entry| assert_within(&entry.head, &entry.whole));
    assert!(unit.folds().iter().all(|fold| !fold.range.is_empty()));
    assert!(unit.colours().is_sorted_by_key(|piece| piece.place.range.start));
    let tokens = unit
        .trial(sample, &Steering::default())
        .unwrap()
        .map_or_else(Vec::new, |trial| trial.tokens);
    assert!(tokens.windows(2).all(|pair| pair[0].bytes.end == pair[1].bytes.start));
}

/// Types a stretch of `text`, with what follows it there or not, and with a slip now and then.
fn type_in(text: &str, language: Language, random: &mut fastrand::Rng) {
    const SLIPS: [&str; 16] = [
        "\"", "[", "{", "}", "(", "\\", "é", "\r", "\n%%\n", "<", "|", "r\"", "/*", "(?<", "“",
        "%{",
    ];
    let (path, mut workspace) = (PathBuf::from("typed"), Workspace::default());
    let edges = Vec::from_iter(text.char_indices().map(|(at, _)| at).chain([text.len()]));
    let first = random.usize(..=edges.len().saturating_sub(MOST_TYPED));
    let typed = &edges[first..edges.len().min(first + MOST_TYPED)];
    for &end in typed {
        let rest = &text[[text.len(), typed[typed.len() - 1], end][random.usize(..3)]..];
        let slip = SLIPS.get(random.usize(..SLIPS.len() * 3)).unwrap_or(&"");
        let text = [&text[..end], slip, rest].concat();
        workspace.put(Document { path: path.clone(), language, text: text.clone() });
        for unit in workspace.units(&path) {
            let places =
                [end, end.saturating_sub(1), end + slip.len(), random.usize(..=text.len())];
            let outcome = std::panic::catch_unwind(std::panic::AssertUnwindSafe(|| {
                places
                    .iter()
                    .filter_map(|&at| unit.offset(&path, at))
                    .for_each(|offset| ask_at(&unit, offset, &workspace));
                ask_of_all(&unit, "if 12.5 \"é\" /* x */\n");
            }));
            assert!(
                outcome.is_ok(),
                "after {:?} and the slip {slip:?}, with {} bytes more",
                text[..end].lines().last().map(|line| line.get(line.len().saturating_sub(80)..)),
                rest.len()
            );
        }
    }
}

#[test]
fn no_half_typed_spec_panics() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("..");
    let more = std::env::var_os("LEX_TYPED")
        .into_iter()
        .flat_map(|folder| std::fs::read_dir(folder).unwrap());
    let paths = Vec::from_iter(
        SPECS.iter().map(|name| root.join(name)).chain(more.map(|it| it.unwrap().path())),
    );
    let mut random =
        fastrand::Rng::with_seed(std::env::var("LEX_SEED").map_or(1, |seed| seed.parse().unwrap()));
    let type_all = move || {
        for path in paths {
            println!("{}", path.display());
            let text = String::from_utf8_lossy(&std::fs::read(&path).unwrap()).into_owned();
            let is_rust = path.extension().is_some_and(|ending| ending == "rs");
            type_in(&text, if is_rust { Language::Rust } else { Language::Lex }, &mut random);
            if path.ends_with(SPECS[2]) {
                type_in(&format!("lex_runtime::lex! {{ {text:?} }}"), Language::Rust, &mut random);
            }
        }
    };
    std::thread::Builder::new().stack_size(STACK_SIZE).spawn(type_all).unwrap().join().unwrap();
}
