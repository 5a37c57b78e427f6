//! Looks a word up as the plan's documentation says.

use super::direct::Interpreter;
use super::{Path, tables};
use lex_core::plan::{Meaning, Words};
use lex_model::Start;

/// The meaning of `input[..end]`.
pub fn meaning(
    code: &Interpreter,
    table: &Words,
    start: Start,
    input: &[u8],
    end: usize,
) -> Meaning {
    let column = &table.columns[table.column_of[tables::start_index(start)]];
    let in_slot = |slot: Option<usize>| slot.map_or(table.otherwise(), |slot| column[slot]);
    let (word, trail) = (&input[..end], code.trail);
    let own = slot(table, word, true);
    let found = in_slot(own);
    trail.note(Path::KeywordLeftToTables, found == Meaning::Unknown && table.fallback.is_some());
    trail.note(
        Path::UnknownWordWithNoFallback,
        found == Meaning::Unknown && table.fallback.is_none(),
    );
    trail.note(
        Path::ShortKeyExtended,
        !table.long_keys
            && word.len() > 8
            && in_slot(slot(table, &word[..8], true)) != table.otherwise(),
    );
    let differs = |slot: usize| table.columns.iter().any(|other| other[slot] != found);
    trail.note(Path::KeywordOfSomeConditions, start.condition > 0 && own.is_some_and(differs));
    if matches!(found, Meaning::Rule(_)) && found != table.otherwise() {
        let has_capitals = word.iter().any(u8::is_ascii_uppercase);
        trail.note(Path::Keyword, true);
        trail.note(Path::KeywordWithNoFallback, table.fallback.is_none());
        trail.note(Path::KeywordInAnotherCondition, start.condition > 0);
        trail.note(Path::KeywordAmongAnchors, code.plan.anchored && start.line_start);
        trail.note(Path::KeywordInCapitals, table.folds && has_capitals);
        trail.note(Path::KeywordOverEightBytes, word.len() > 8);
        trail.note(Path::KeywordDisplaced, slot(table, word, false) != own);
        trail.note(Path::KeywordNearTheEnd, input.len() < 16);
    }
    found
}

/// The slot that holds the key of `text`.
fn slot(words: &Words, text: &[u8], displaces: bool) -> Option<usize> {
    let mut bytes = [0; 16];
    if words.long_keys || text.len() <= 8 {
        for (byte, &original) in bytes.iter_mut().zip(text) {
            *byte = if words.folds { original | 0x20 } else { original };
        }
    }
    let whole = u128::from_le_bytes(bytes);
    let (key, table) = ([whole as u64, (whole >> 64) as u64], &words.hash);
    let hash = key[0]
        .wrapping_mul(table.multipliers[0])
        .wrapping_add(key[1].wrapping_mul(table.multipliers[1]));
    let early = |mask| (key[0] & u64::from(mask)).wrapping_mul(table.multipliers[0]);
    let bucket =
        ((table.prefix.map_or(hash, early) >> 32) as usize).checked_rem(table.displacements.len());
    let displacement = bucket.filter(|_| displaces).map_or(0, |bucket| table.displacements[bucket]);
    let slot = (hash >> table.shift) as usize ^ usize::from(displacement);
    (table.slots[slot] == key).then_some(slot)
}
