//! How much the tests try: a sample under `make test`, and everything under tests/long-run.
//!
//! A test that belongs wholly to the long run is marked `#[ignore = "long run: the reason"]`, so
//! that every other run lists it.

use std::env;

/// Whether tests/long-run started this test.
pub fn is_long_run() -> bool {
    env::var_os("LEX_LONG_RUN").is_some()
}

/// At most `count` of the items, evenly spread and the first among them. The long run gets them all.
pub fn sample<T>(count: usize, items: impl IntoIterator<Item = T>) -> Vec<T> {
    let items = Vec::from_iter(items);
    if is_long_run() { items } else { spread(count, items) }
}

fn spread<T>(count: usize, items: Vec<T>) -> Vec<T> {
    let total = items.len();
    let chosen = items.into_iter().enumerate().filter(|(index, _)| index * count % total < count);
    chosen.map(|(_, item)| item).collect()
}

#[test]
fn a_sample_is_spread_over_the_items() {
    assert_eq!(spread(3, Vec::from_iter(0..10)), [0, 4, 7]);
    assert_eq!(spread(1, vec!['a', 'b']), ['a']);
    assert_eq!(spread(5, vec!['a', 'b']), ['a', 'b']);
}
