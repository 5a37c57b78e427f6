//! Timing contenders in one process, on files that come to too little for [`race`](crate::race).
//!
//! A processor learns the branches of a small input that one scanner reads again and again. So each
//! contender scans all the files once, and then waits for the others.

use std::hint::black_box;
use std::time::{Duration, Instant};

const LEAST_TURNS: usize = 100;
const LEAST_TIME: Duration = Duration::from_secs(4);

/// Each batch of files keeps its own best time, so an interruption spoils only part of a turn.
const BATCH_BYTES: usize = 30_000;

pub fn best_times<'a, T: AsRef<[u8]> + ?Sized, const N: usize>(
    files: &[&'a T],
    mut contenders: [&mut dyn FnMut(&'a T); N],
) -> [Duration; N] {
    let mut bytes = 0;
    let batches = Vec::from_iter(files.split_inclusive(|file| {
        bytes += file.as_ref().len();
        let is_full = bytes >= BATCH_BYTES;
        if is_full {
            bytes = 0;
        }
        is_full
    }));
    let mut best = [(); N].map(|()| vec![Duration::MAX; batches.len()]);
    let end = Instant::now() + LEAST_TIME;
    for _ in (0..).take_while(|&turn| turn < LEAST_TURNS || Instant::now() < end) {
        for (scan, best) in contenders.iter_mut().zip(&mut best) {
            for (batch, best) in batches.iter().zip(best) {
                let start = Instant::now();
                batch.iter().for_each(|&file| scan(black_box(file)));
                *best = start.elapsed().min(*best);
            }
        }
    }
    best.map(|batches| batches.iter().sum())
}
