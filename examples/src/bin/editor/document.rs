//! A text with the tokens of each line. An edit scans only the lines that it can have changed.

use crate::kind::Kind;
use crate::scanner::Scanner;
use lex_runtime::Conditions;
use std::ops::Range;

pub struct Document {
    text: String,
    /// The last has no newline, and may be empty.
    lines: Vec<Line>,
}

#[derive(Default)]
struct Line {
    start: usize,
    /// What the scanner was in at the start.
    conditions: Conditions,
    /// Each token's kind and length, which stay right when the line moves.
    tokens: Vec<(Kind, usize)>,
}

impl Document {
    pub fn new(text: &str) -> Document {
        let mut document = Document { text: String::new(), lines: vec![Line::default()] };
        document.edit(0..0, text);
        document
    }

    pub fn text(&self) -> &str {
        &self.text
    }

    pub fn lines(&self) -> usize {
        self.lines.len()
    }

    pub fn tokens(&self) -> impl Iterator<Item = (Kind, &str)> {
        self.lines.iter().flat_map(|line| &line.tokens).scan(0, |end, &(kind, length)| {
            *end += length;
            Some((kind, &self.text[*end - length..*end]))
        })
    }

    /// Puts `new` in the place of `old`, and gives the number of lines that were scanned.
    pub fn edit(&mut self, old: Range<usize>, new: &str) -> usize {
        self.text.replace_range(old.clone(), new);
        let first = self.lines.partition_point(|line| line.start <= old.start) - 1;
        let untouched = self.lines.partition_point(|line| line.start <= old.end);
        let later = &mut self.lines[untouched..];
        later.iter_mut().for_each(|line| line.start = line.start - old.len() + new.len());

        let mut scanner = Scanner::new(&self.text);
        scanner.seek(self.lines[first].start);
        scanner.set_conditions(&self.lines[first].conditions);
        let mut scanned = Vec::new();
        let first_kept = loop {
            scanned.push(scan_line(&mut scanner));
            if !scanner.slice().ends_with('\n') {
                break self.lines.len();
            }
            // From an untouched line that starts as it did before, all goes on as it did before.
            let later = &self.lines[untouched..];
            if let Ok(next) = later.binary_search_by_key(&scanner.span().end, |line| line.start)
                && later[next].conditions == scanner.conditions()
            {
                break untouched + next;
            }
        };
        let count = scanned.len();
        self.lines.splice(first..first_kept, scanned);
        count
    }
}

fn scan_line(scanner: &mut Scanner) -> Line {
    let (start, conditions) = (scanner.span().end, scanner.conditions());
    let mut tokens = Vec::new();
    while let Some(kind) = scanner.next() {
        tokens.push((kind.expect("every text has a rule"), scanner.slice().len()));
        if scanner.slice().ends_with('\n') {
            break;
        }
    }
    Line { start, conditions, tokens }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::parser::parse;

    const PIECES: &[&str] = &[
        "\n", "\n", "\n", "\r\n", " ", "let", "x", "é", "1", ".", "=", ";", "+", "(", ")", "/*",
        "*/", "*/", "/", "*", "\"", "\"", "${", "$", "}", "\\", "🦀",
    ];

    fn scan_from_the_start(text: &str) -> Vec<(Kind, &str)> {
        let tokens = Scanner::new(text).spanned().map(Result::unwrap);
        tokens.map(|(start, kind, end)| (kind, &text[start..end])).collect()
    }

    #[test]
    fn after_any_edits_the_tokens_are_those_of_a_scan_from_the_start() {
        for seed in 0..300 {
            let mut random = fastrand::Rng::with_seed(seed);
            let mut document = Document::new(include_str!("week.txt"));
            for _ in 0..30 {
                let text = document.text();
                let cuts = Vec::from_iter((0..=text.len()).filter(|&at| text.is_char_boundary(at)));
                let first = random.usize(..cuts.len());
                let last = (first + random.usize(..8)).min(cuts.len() - 1);
                let new: String =
                    (0..random.usize(..6)).map(|_| PIECES[random.usize(..PIECES.len())]).collect();
                document.edit(cuts[first]..cuts[last], &new);

                let text = document.text();
                let tokens = Vec::from_iter(document.tokens());
                assert_eq!(tokens, scan_from_the_start(text), "seed {seed}");
                assert_eq!(document.lines(), text.split('\n').count(), "seed {seed}");
                assert_eq!(parse(document.tokens()).to_string(), text, "seed {seed}");
            }
        }
    }

    #[test]
    fn an_edit_scans_only_as_far_as_its_effect_goes() {
        let line = "let a = 1;\n";
        let mut document = Document::new(&format!("{0}*/\n{0}", line.repeat(50)));
        let fortieth = 39 * line.len();
        assert_eq!(document.edit(fortieth..fortieth + 3, "var"), 1);
        assert_eq!(document.edit(fortieth..fortieth, "/*"), 12);
        assert_eq!(document.edit(fortieth..fortieth, "/*"), 63);
    }
}
