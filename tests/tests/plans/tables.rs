//! Runs a plan's tables as their documentation says.

use super::{Path, Trail};
use lex_core::automaton::SearchStates;
use lex_core::plan::{LaneRange, Plan, Split, Tables, WideClasses};
use lex_core::rules::RuleId;
use lex_model::{Alphabet, Start};
use std::collections::BTreeMap;

/// The class of the symbol at the front of `input`, and its width.
pub fn class(tables: &Tables, input: &[u8]) -> Option<(usize, usize)> {
    let first = usize::from(*input.first()?);
    let (Some(wide), Some((point, width @ 2..))) = (&tables.wide, Alphabet::Unicode.decode(input))
    else {
        return Some((tables.classes[first] as usize, 1));
    };
    let leaf = wide.blocks[(point as usize / 64).min(wide.blocks.len() - 1)];
    let class = match wide.leaves[leaf as usize][point as usize % 64] {
        listed if width < 4 && listed != WideClasses::SEARCH => listed.into(),
        _ => {
            wide.classes[wide.starts.iter().rposition(|&start| start <= point).expect("a stretch")]
        }
    };
    Some((class as usize, width))
}

fn step(tables: &Tables, state: usize, class: usize) -> usize {
    let slot = tables.base[state] as usize + class;
    let exception = tables.check[slot] as usize == state;
    (if exception { tables.next[slot] } else { tables.rows[tables.row[state] as usize + class] })
        as usize
}

pub fn is_in(range: &LaneRange, byte: u8) -> bool {
    byte.wrapping_add(range.lift) as i8 > range.floor as i8
}

/// Where `start` stands in the lists of start states and entries.
pub fn start_index(start: Start) -> usize {
    2 * start.condition + usize::from(start.line_start)
}

/// How far a token has come when the table loop gets it.
#[derive(Clone, Copy)]
pub struct Progress {
    pub state: u32,
    pub at: usize,
    pub mark: Option<(RuleId, usize)>,
}

impl Progress {
    pub const AFRESH: Progress = Progress { state: 0, at: 0, mark: None };
}

/// The table loop's rule and length, with any lookahead. It gives up at the end of `input`.
pub fn go_on(
    plan: &Plan,
    lanes: Option<usize>,
    trail: &Trail,
    start: Start,
    input: &[u8],
    progress: Progress,
) -> Option<(RuleId, usize)> {
    let tables = &plan.tables;
    let afresh = Progress { state: tables.starts[start_index(start)], ..Progress::AFRESH };
    let Progress { state, mut at, mut mark } = if progress.state == 0 { afresh } else { progress };
    let (mut state, mut has_own_mark) = (state as usize, false);
    while state != 0 {
        if let Some((loops, lanes)) = plan.loops.as_ref().zip(lanes)
            && let Some(number) = (loops.of_state[state] as usize).checked_sub(1)
        {
            let stays = |&&byte: &&u8| loops.ranges[number].iter().any(|range| is_in(range, byte));
            let mut length = input[at..].iter().take_while(stays).count();
            if let Some(chains) = loops.chains.as_ref().filter(|chains| chains.room[state] > 0) {
                let (room, has_vector) =
                    (chains.room[state] as usize, input.len() - at > length + lanes);
                trail.note(Path::ChainLeftEarly, (1..room).contains(&length) && has_vector);
                trail.note(Path::ChainToItsEnd, length > room && has_vector);
                length = length.min(room);
                state = chains.states[chains.place[state] as usize + length] as usize;
            }
            at += length;
            trail.note(Path::TableRunOver16, length > lanes && input.len() - at > lanes);
        }
        if let Some(rule) = (tables.accept[state] as usize).checked_sub(1) {
            (mark, has_own_mark) = (Some((RuleId::new(rule), at)), true);
        }
        let (class, width) = class(tables, &input[at..])?;
        (state, at) = (step(tables, state, class), at + width);
    }
    trail.note(Path::TablesBackUpIntoCode, !has_own_mark);
    Some(mark.expect("a mark to back up to"))
}

/// The rule index and the length of each match that the tables know of, best first.
pub fn matches(plan: &Plan, start: Start, input: &[u8]) -> Vec<(usize, usize)> {
    let tables = &plan.tables;
    let (mut state, mut at) = (tables.starts[start_index(start)] as usize, 0);
    let (mut winners, mut trail) = (BTreeMap::new(), Vec::new());
    let winner = |state: usize| (tables.accept[state] as usize).checked_sub(1);
    while let Some((class, width)) = class(tables, &input[at..]).filter(|_| state != 0) {
        (state, at) = (step(tables, state, class), at + width);
        winners
            .extend(winner(state).map(|rule| (without_lookahead(plan, rule, &input[..at]), rule)));
        trail.push((at, state));
    }
    if let Some(lookahead) = &tables.lookahead {
        winners.extend(
            winner(step(tables, state, lookahead.end_class as usize)).map(|rule| (at, rule)),
        );
    }
    let winners: Vec<_> = winners.into_iter().rev().map(|(length, rule)| (rule, length)).collect();
    let Some(choices) = &tables.choices else { return winners };
    let mut found = Vec::new();
    for (at, state) in trail.into_iter().rev() {
        let is_forbidden = |rule: u32| {
            let next = tables.lookahead.as_ref().zip(class(tables, &input[at..]));
            next.is_some_and(|(ahead, (class, _))| {
                ahead.forbidden[ahead.row[rule as usize] as usize + class] == 1
            })
        };
        let rules =
            choices.rules[choices.first[state] as usize..].iter().take_while(|&&rule| rule != 0);
        found.extend(
            rules.filter(|&&rule| !is_forbidden(rule)).map(|&rule| (rule as usize - 1, at)),
        );
    }
    assert_eq!(winners.first(), found.first());
    found
}

/// The length of a match, of which the automaton has `read` one symbol more if `rule` looks ahead.
pub fn without_lookahead(plan: &Plan, rule: usize, read: &[u8]) -> usize {
    let (mut before, mut at) = (0, 0);
    while let Some((_, width)) =
        class(&plan.tables, &read[at..]).filter(|_| plan.rules[rule].looks_ahead)
    {
        (before, at) = (at, at + width);
    }
    if at == 0 { read.len() } else { before }
}

/// How much of `matched` is `yytext`.
pub fn head(plan: &Plan, rule: usize, matched: &[u8]) -> Option<usize> {
    match plan.rules[rule].split {
        Split::Whole => Some(matched.len()),
        Split::Head(length) => Some(length),
        Split::Tail(length) => matched.len().checked_sub(length),
        Split::Search(context) => search(&plan.tables, context, matched),
    }
}

/// The length of the longest head of `matched` whose rest is a tail.
pub fn search(tables: &Tables, context: SearchStates, matched: &[u8]) -> Option<usize> {
    let (mut offsets, mut classes, mut heads) = (vec![0], Vec::new(), vec![context.head.index()]);
    while let Some((class, width)) = class(tables, &matched[offsets[classes.len()]..]) {
        offsets.push(offsets[classes.len()] + width);
        heads.push(step(tables, heads[classes.len()], class));
        classes.push(class);
    }
    // The tail's automaton reads backwards.
    let mut tail = context.tail.index();
    while tables.accept[heads[classes.len()]] == 0 || tables.accept[tail] == 0 {
        tail = step(tables, tail, classes.pop()?);
    }
    Some(offsets[classes.len()])
}
