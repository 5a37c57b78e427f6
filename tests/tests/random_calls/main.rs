//! Lex's words and a Rust scanner's methods in any order, with groups, nested calls, malformed text,
//! queues, peeking, clones, feeds, and readers that fail or panic.
//! `LEX_CALL_SEQUENCES` says how many, and `LEX_SEED` which.
//!
//! Left out: one whose tokens borrow, which cannot call `unput`; random_rust and lex-runtime's own
//! mixtures have it. On a feed, an action calls neither `input()` nor `yylex`, which cannot wait.

mod model;
mod scanners;
mod sequence;

use fastrand::Rng;
use scanners::{Feeder, Run, Unreliable, Whole, of_a_feed, of_a_slice, of_anything};
use sequence::{Call, Event, Move, Seen, Sequence};

fn setting(name: &str, default: u64) -> u64 {
    std::env::var(name).map_or(default, |value| value.parse().unwrap())
}

/// Takes from `seen` what the model leaves open.
fn as_far_as_defined(mut seen: Seen, wanted: &Seen) -> Seen {
    match (&mut seen.event, &wanted.event) {
        (Event::Line(line), Event::Line(any)) if wanted.place.is_none() => *line = *any,
        (Event::Gave(Err((_, span))), Event::Gave(Err((_, None)))) => *span = None,
        _ => {}
    }
    seen.place = seen.place.filter(|_| wanted.place.is_some());
    seen
}

/// Gives whether the whole run was defined.
fn assert_modelled(sequence: &Sequence, (log, output): &Run) -> bool {
    let (wanted, wanted_output) = model::run(sequence);
    for (step, wanted) in wanted.iter().enumerate() {
        let seen = log.get(step).map(|seen| as_far_as_defined(seen.clone(), wanted));
        assert_eq!(seen.as_ref(), Some(wanted), "after {:#?}", &log[step.saturating_sub(6)..step]);
    }
    wanted_output.inspect(|wanted| assert_eq!(output, wanted)).is_some()
}

/// Each byte of a single input is in a match or an error, or was taken by `input()` or echoed.
fn assert_accounted_for(sequence: &Sequence, (log, output): &Run) {
    if sequence
        .has(|call| matches!(call, Call::Push(_) | Call::Wrap(_) | Call::Move(Move::Seek(_))))
    {
        return;
    }
    let (mut is_covered, mut taken) = (vec![false; sequence.text.len()], output.len());
    for Seen { event, place, .. } in log {
        is_covered[place.clone().unwrap().span].fill(true);
        match event {
            Event::Took(Some(character)) => taken += character.len_utf8(),
            Event::Gave(Err((_, Some(span)))) => is_covered[span.clone()].fill(true),
            _ => {}
        }
    }
    assert!(is_covered.iter().filter(|&&is_covered| !is_covered).count() <= taken, "{log:#?}");
}

/// Looking ahead changes no token, no text and no place.
fn assert_peeks_alike(seed: u64, sequence: &Sequence) {
    let rng = || Rng::with_seed(seed);
    let [plain, peeked] = [None, Some(rng())].map(|looks| match str::from_utf8(&sequence.text) {
        Ok(text) if sequence.moves => {
            of_a_slice::tokens(of_a_slice::Scanner::new(text), Whole, sequence, looks)
        }
        _ if sequence.is_fed && looks.is_some() => of_a_feed::tokens(
            of_a_feed::Scanner::from_feed(),
            Feeder(Some(&sequence.text), rng()),
            sequence,
            looks,
        ),
        _ => of_anything::tokens(
            of_anything::Scanner::from_reader(&*sequence.text),
            Whole,
            sequence,
            looks,
        ),
    });
    assert_eq!(plain, peeked);
}

/// Whatever was peeked, `seek` and `bump` move a `Peeking` as they move its scanner.
fn assert_moves_alike(text: &str, rng: &mut Rng) {
    let new = || of_a_slice::Scanner::new(text).with_output(Vec::new());
    let (mut plain, mut peeking) = (new(), new().peeking());
    for _ in 0..20 {
        let offset = (0..=rng.usize(..=text.len())).rfind(|&at| text.is_char_boundary(at)).unwrap();
        match rng.u8(..6) {
            0 => _ = (plain.seek(offset), peeking.seek(offset)),
            1 if offset >= plain.span().end => {
                let length = offset - plain.span().end;
                _ = (plain.bump(length), peeking.bump(length));
            }
            2 => _ = peeking.peek_nth(rng.usize(..3)),
            3 => (plain, peeking) = (plain.clone(), peeking.clone()),
            _ => assert_eq!(plain.next(), peeking.next()),
        }
        assert_eq!((plain.slice(), plain.yytext()), (peeking.slice(), peeking.yytext()));
        assert_eq!((plain.line(), plain.end_column()), (peeking.line(), peeking.end_column()));
        assert_eq!(plain.remainder(), peeking.remainder());
    }
}

fn check(seed: u64, sequence: &Sequence) -> bool {
    let (text, mut runs, rng) =
        (str::from_utf8(&sequence.text), Vec::new(), || Rng::with_seed(seed));
    if let Ok(text) = text {
        runs.push(of_a_slice::run(of_a_slice::Scanner::new(text), Whole, sequence));
        assert_moves_alike(text, &mut rng());
    }
    if !sequence.moves {
        let unreliable = Unreliable(&sequence.text, rng());
        runs.push(of_anything::run(of_anything::Scanner::from_reader(unreliable), Whole, sequence));
        runs.push(of_anything::run(
            of_anything::Scanner::from_reader(&*sequence.text),
            Whole,
            sequence,
        ));
    }
    if sequence.is_fed {
        runs.push(of_a_feed::run(
            of_a_feed::Scanner::from_feed(),
            Feeder(Some(&sequence.text), rng()),
            sequence,
        ));
    }
    for run in &runs[1..] {
        let difference = run.0.iter().zip(&runs[0].0).find(|(one, other)| one != other);
        assert_eq!((difference, &run.1), (None, &runs[0].1), "the source matters");
    }
    assert_peeks_alike(seed, sequence);
    assert_accounted_for(sequence, &runs[0]);
    assert_modelled(sequence, &runs[0])
}

#[test]
fn any_order_of_calls_does_what_the_manual_says() {
    let (count, first) = (setting("LEX_CALL_SEQUENCES", 1200), setting("LEX_SEED", 0) << 32);
    let mut defined = 0;
    for seed in first..first + count {
        let sequence = Sequence::new(seed);
        let Ok(is_defined) = std::panic::catch_unwind(|| check(seed, &sequence)) else {
            let Sequence { text, calls, script, .. } = &sequence;
            panic!("sequence {seed}: {:?}\n{calls:?}\n{script:?}", String::from_utf8_lossy(text));
        };
        defined += u64::from(is_defined);
    }
    println!("{count} call sequences, of which the model defines {defined} to the end");
    assert!(defined * 2 > count);
}
