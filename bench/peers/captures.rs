//! A scanner made of the regex crate's captures, with no allocation for a match.

use harness::Tally;
use harness::group_actions::add_group;
use regex::bytes::Regex;
use std::cell::RefCell;

/// Each token is the first of `patterns` that matches, and its kind counts from 1. Text that
/// `is_gap` holds for is dropped.
pub fn serve(patterns: &[&str], is_gap: impl Fn(u8) -> bool) {
    let compile = |pattern| {
        let regex = Regex::new(&format!("(?-u)^(?:{pattern})")).expect("the pattern is valid");
        (regex.capture_locations(), regex)
    };
    let rules = RefCell::new(Vec::from_iter(patterns.iter().map(compile)));
    harness::serve_slice(|mut rest, _| {
        let (mut tally, mut rules) = (Tally::default(), rules.borrow_mut());
        while let Some(start) = rest.iter().position(|&byte| !is_gap(byte)) {
            rest = &rest[start..];
            let found = rules.iter_mut().zip(1..).find_map(|((groups, regex), kind)| {
                Some((regex.captures_read(groups, rest)?.end(), kind, groups))
            });
            let (length, kind, groups) = found.expect("all text has a rule");
            for index in 1..groups.len() {
                let text = groups.get(index).map(|(from, to)| &rest[from..to]);
                tally.results[0] = add_group(tally.results[0], text);
            }
            tally.count(kind, length);
            rest = &rest[length..];
        }
        tally
    });
}
