//! Finds escapes that spell UTF-8, such as `\xc3\xa9`, which a scanner of characters would misread.

use super::high_bytes::HighBytes;
use super::{Expr, ExprKind};
use crate::CharSet;
use crate::source::Span;
use std::collections::BTreeMap;

const LONGEST_CHARACTER: usize = 4;

/// Escapes that spell a character in UTF-8.
#[derive(Clone)]
pub(super) struct Spelling {
    /// The class of its first byte.
    pub span: Span,
    /// The lowest byte of each class.
    pub bytes: Vec<u8>,
}

/// The first spelling that a match of `parts`, one after another, can pass through.
pub(super) fn find_spelling<'a>(
    parts: impl IntoIterator<Item = &'a Expr>,
    sets: &[CharSet],
) -> Option<Spelling> {
    Fragments::of_sequence(parts, sets).err()
}

/// The pieces of spellings at the two ends of an expression's matches. Each map has one example
/// for each number of continuation bytes.
#[derive(Clone, Default)]
struct Fragments {
    /// Continuation bytes that are a whole match.
    whole: BTreeMap<usize, Vec<u8>>,
    /// Continuation bytes that start a match.
    leading: BTreeMap<usize, Vec<u8>>,
    /// Spellings that are under way where a match ends, by the number of bytes that they lack.
    open: BTreeMap<usize, Spelling>,
}

impl Fragments {
    fn of_empty_text() -> Fragments {
        Fragments { whole: [(0, Vec::new())].into(), ..Fragments::default() }
    }

    fn of(expr: &Expr, sets: &[CharSet]) -> Result<Fragments, Spelling> {
        match &expr.kind {
            ExprKind::Set(set) => {
                let of_class = |high: &HighBytes| Fragments::of_class(high, &sets[set.index()]);
                Ok(expr.high_bytes.as_deref().map(of_class).unwrap_or_default())
            }
            ExprKind::Sequence(items) => Fragments::of_sequence(items.iter().map(|it| &**it), sets),
            ExprKind::Choice(items) => items
                .iter()
                .try_fold(Fragments::default(), |all, item| Ok(all.or(Fragments::of(item, sets)?))),
            ExprKind::Repeat { body, min, max } => {
                let (body, mut turns) = (Fragments::of(body, sets)?, Fragments::of_empty_text());
                let mut all = if *min == 0 { turns.clone() } else { Fragments::default() };
                // Further turns show nothing new.
                for count in 1..=max.unwrap_or(usize::MAX).min(LONGEST_CHARACTER) {
                    turns = turns.then(&body)?;
                    if count >= LONGEST_CHARACTER.min(*min) {
                        all = all.or(turns.clone());
                    }
                }
                Ok(all)
            }
            ExprKind::Until { closer, .. } => {
                Ok(Fragments { open: Fragments::of(closer, sets)?.open, ..Fragments::default() })
            }
            ExprKind::Named(body) => Fragments::of(body, sets),
        }
    }

    fn of_sequence<'a>(
        parts: impl IntoIterator<Item = &'a Expr>,
        sets: &[CharSet],
    ) -> Result<Fragments, Spelling> {
        let add = |all: Fragments, part| all.then(&Fragments::of(part, sets)?);
        parts.into_iter().try_fold(Fragments::of_empty_text(), add)
    }

    /// A class that mixes first bytes with continuation bytes is taken for Latin-1.
    fn of_class(high: &HighBytes, members: &CharSet) -> Fragments {
        let mut fragments = Fragments::default();
        let Some(lowest) = high.bytes.iter().next() else { return fragments };
        let has_ascii = members.symbols().next().is_some_and(|first| first < 0x80);
        if lowest >= 0xC0 {
            for byte in high.bytes.iter().filter(|byte| (0xC2..=0xF4).contains(byte)) {
                let lacking = byte.leading_ones() as usize - 1;
                let spelling = || Spelling { span: high.span, bytes: vec![byte] };
                fragments.open.entry(lacking).or_insert_with(spelling);
            }
        } else if !has_ascii && (high.are_all() || high.bytes.iter().all(|byte| byte < 0xC0)) {
            fragments.whole.insert(1, vec![lowest]);
            fragments.leading.insert(1, vec![lowest]);
        }
        fragments
    }

    fn or(self, mut other: Fragments) -> Fragments {
        other.whole.extend(self.whole);
        other.leading.extend(self.leading);
        other.open.extend(self.open);
        other
    }

    /// Fails if `next` finishes a spelling.
    fn then(self, next: &Fragments) -> Result<Fragments, Spelling> {
        let mut open = next.open.clone();
        for (lacking, start) in &self.open {
            let with = |rest: &[u8]| Spelling { bytes: [&start.bytes, rest].concat(), ..*start };
            if let Some(rest) = next.leading.get(lacking) {
                return Err(with(rest));
            }
            let longer = next.whole.range(..lacking);
            open.extend(longer.map(|(count, more)| (lacking - count, with(more))));
        }
        let after_whole = |seconds: &BTreeMap<usize, Vec<u8>>| -> BTreeMap<_, _> {
            (self.whole.values())
                .flat_map(|first| seconds.values().map(|second| [&first[..], second].concat()))
                .map(|run| (run.len(), run))
                .filter(|(count, _)| *count < LONGEST_CHARACTER)
                .collect()
        };
        let (whole, mut leading) = (after_whole(&next.whole), after_whole(&next.leading));
        leading.extend(self.leading);
        Ok(Fragments { whole, leading, open })
    }
}
