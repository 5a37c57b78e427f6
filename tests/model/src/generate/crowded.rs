//! Small specs in which things meet that the others hardly ever bring together.

use super::patterns::{class, plus, repeat, star, text};
use super::{Sample, plain_rule};
use crate::spec::{Action, Alphabet, Condition, Pattern, Rule, Spec, Step};
use fastrand::Rng;

const INPUTS: usize = 24;

/// Even seeds are about the starts of lines, and most odd ones about the cuts of groups.
pub fn crowded(seed: u64) -> Sample {
    let rng = &mut Rng::with_seed(seed);
    let (rules, pieces): (_, &[&[u8]]) = match seed % 2 {
        0 => (line_starts(rng), LINE_PIECES),
        _ if seed % 16 == 15 => (many_keywords(), WORD_PIECES),
        _ => (records(rng), RECORD_PIECES),
    };
    sample(seed, rules, pieces, rng)
}

/// Specs in which `REJECT` leads to a rule that looks at a character of several bytes.
pub fn rejecting_lookaheads(seed: u64) -> Sample {
    let rng = &mut Rng::with_seed(seed);
    sample(seed, later_lookaheads(rng), LOOKAHEAD_PIECES, rng)
}

fn sample(seed: u64, rules: Vec<Rule>, pieces: &[&[u8]], rng: &mut Rng) -> Sample {
    let alphabet = if seed % 8 < 6 { Alphabet::Unicode } else { Alphabet::Bytes };
    let conditions = vec![Condition::Inclusive; 2];
    let spec = Spec {
        alphabet,
        caseless: false,
        ascii_case: false,
        lossy: seed.is_multiple_of(3),
        counts_lines: rng.bool(),
        lends: false,
        refuses_unmatched: false,
        conditions,
        rules,
    };
    let input =
        |_| (0..rng.usize(..40)).flat_map(|_| *rng.choice(pieces).unwrap()).copied().collect();
    let alone = pieces.iter().map(|piece| piece.to_vec());
    Sample { spec, inputs: (0..INPUTS).map(input).chain(alone).collect() }
}

const LINE_PIECES: &[&[u8]] = &[b"a", b"a", b"b", b"b", b"c", b"\n", b"\n", b"\n", "€".as_bytes()];

/// Each rule has a twin with `^`, so that a wrong line start shows at the very next token.
fn line_starts(rng: &mut Rng) -> Vec<Rule> {
    let mut heads = [
        text("a"),
        text("b"),
        text("\n"),
        text("b\n"),
        plus(class("ab")),
        Pattern::Sequence(vec![text("\n"), class("ab")]),
        repeat(class("^a"), 2, Some(3)),
    ];
    rng.shuffle(&mut heads);
    let actions = [(); 4].map(|()| steps(rng));
    let (mut rules, mut marks) = (Vec::new(), 'A'..='Z');
    for (head, steps) in heads.into_iter().zip(actions.iter().cycle()).take(5) {
        for anchored in [true, false] {
            let steps = [&[Step::Mark(marks.next().unwrap())], &steps[..]].concat();
            rules.push(Rule { anchored, ..plain_rule(head.clone(), Action::Steps(steps)) });
        }
    }
    // An empty token, and then a rule that shows whether the line still starts.
    let switch = |to| Action::Steps(vec![Step::Begin(to), Step::Return(1 + to)]);
    let empty = plain_rule(star(text("x")), switch(1));
    rules.push(Rule { conditions: vec![0], tail: Some(text("c")), ..empty });
    rules.push(Rule { conditions: vec![1], anchored: true, ..plain_rule(text("c"), switch(0)) });
    rules
}

fn steps(rng: &mut Rng) -> Vec<Step> {
    let less = |quarters| Step::Sometimes(Box::new(Step::Less { quarters }));
    let reject = || Step::Sometimes(Box::new(Step::Reject));
    let steps = [
        vec![Step::More],
        vec![Step::More],
        vec![less(0)],
        vec![less(0)],
        vec![less(2)],
        vec![less(2), Step::More],
        vec![reject()],
        vec![less(0), reject()],
        vec![Step::Input, Step::Input],
        vec![Step::Input, Step::More],
    ];
    let ending = if rng.bool() { Step::Return(3) } else { Step::Echo };
    [rng.choice(steps).unwrap(), vec![ending]].concat()
}

const RECORD_PIECES: &[&[u8]] = &[
    b"#",
    b"#",
    b"#",
    b"a",
    b"b",
    b"ab",
    b"aaaaa",
    b"aaaaaaaaaaaaaaa",
    b"#aaaaaaaaaaaaaaaa,b",
    b",",
    b";",
    b"=",
    b"\n",
    "€".as_bytes(),
    "𝄞".as_bytes(),
    b"\xe2\x82",
    // Overlong forms of `a`.
    b"\xe0\x81\xa1",
    b"\xf0\x80\x81\xa1",
];

/// Fields of every length, which end in each way that a group can.
fn records(rng: &mut Rng) -> Vec<Rule> {
    let named = |number, part| Pattern::Group(number, Box::new(part));
    let optional = |parts| repeat(Pattern::Sequence(parts), 0, Some(1));
    let field = |rng: &mut Rng| match rng.u8(..8) {
        // The stop may stand just past the match.
        0 | 1 => vec![
            named(0, star(class("ab"))),
            optional(vec![class(&",;="[..rng.usize(2..=3)]), named(1, plus(text("b")))]),
        ],
        2 => vec![named(0, star(class("ab"))), named(1, star(class("^ab#")))],
        3 => vec![named(0, star(class("ab"))), named(1, plus(text("a"))), star(class("b,"))],
        4 => vec![named(0, star(text("ab"))), named(1, star(class("ab")))],
        5 => vec![named(0, star(text("ab"))), text("a"), named(1, star(text("aa")))],
        6 => vec![Pattern::Choice(vec![named(0, plus(text("a"))), star(text("b"))]), text("a")],
        _ => vec![optional(vec![named(0, plus(text("a")))]), star(text("b"))],
    };
    let record = |rng: &mut Rng, opener| {
        let head = Pattern::Sequence([vec![text(opener)], field(rng)].concat());
        let last = if rng.u8(..3) == 0 { Step::Reject } else { Step::Return(1) };
        let rule = plain_rule(head, Action::Steps(vec![Step::ShowGroups, last]));
        Rule { forbidden: rng.bool().then(|| class("=\n")), ..rule }
    };
    let mut rules = Vec::from(["#", "#", ",", "\n"].map(|opener| record(rng, opener)));
    rules.push(plain_rule(plus(class("a")), Action::Steps(vec![Step::Return(2)])));
    rules
}

const LOOKAHEAD_PIECES: &[&[u8]] =
    &[b"a", b"b", b" ", b"\n", "λ".as_bytes(), "€".as_bytes(), "𝄞".as_bytes(), b"\xe2\x82"];

/// The first choice ends at a character's first byte, and a later one needs that character whole.
fn later_lookaheads(rng: &mut Rng) -> Vec<Rule> {
    let heads = [plus(class("ab")), class("ab"), text("a"), text("ab")];
    let mut rules = Vec::new();
    for (number, forbidden) in (1..).zip([None, Some("λ𝄞"), Some("^€"), Some("€b")]) {
        let steps = match forbidden {
            None => [steps(rng), vec![Step::Reject]],
            Some(_) => [vec![Step::Sometimes(Box::new(Step::Reject))], vec![Step::Return(number)]],
        };
        let steps = steps
            .concat()
            .into_iter()
            .filter(|step| forbidden.is_some() || *step != Step::Return(3));
        let head = heads[if number == 1 { 0 } else { rng.usize(..heads.len()) }].clone();
        let rule = plain_rule(head, Action::Steps(steps.collect()));
        rules.push(Rule { forbidden: forbidden.map(class), ..rule });
    }
    rules
}

const WORD_PIECES: &[&[u8]] =
    &[b"abc", b"DCB", b"Cad AAB BCE DDG cAF BAD ACC DbA", b"bA", b"7", b"+", b" ", b"  ", b"   "];

/// Too many for a plain hash, in a language that never backs up and so needs no slower matcher.
fn many_keywords() -> Vec<Rule> {
    let word = |number: u32| [number % 4, number / 4 % 4, number / 16].map(|n| u32::from(b'a') + n);
    let keywords =
        (0..112).map(|number| Pattern::Caseless(Box::new(Pattern::Text(word(number).into()))));
    let others = [plus(class("a-zA-Z")), plus(class("0-9")), text("+"), text("-"), text("*")];
    let token = |(head, number)| plain_rule(head, Action::Steps(vec![Step::Return(number)]));
    let blanks = plain_rule(plus(text(" ")), Action::Steps(Vec::new()));
    keywords.chain(others).zip(1..).map(token).chain([blanks]).collect()
}
