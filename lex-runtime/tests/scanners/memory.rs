//! What a scan allocates, and how much stack it needs.

use crate::support::tokens;
use allocation_counter::measure;
use lex_runtime::lex;
use std::io::{self, Read};

const MEGABYTE: u64 = 1 << 20;

lex! {
    struct Direct { blanks: usize }
    type Token = usize;
    include!("busy.l")
}

lex! {
    struct Tables;
    type Token = &'input str;
    "%option engine=tables\n%%\n\\p{L}+/[0-9]* return yytext;\n.|\\n ;"
}

#[test]
fn a_slice_scan_allocates_nothing() {
    let text = "if größe 12..3 up-to \"a b\" =-x ^y f(\n# note\n? ab12!".repeat(50);
    let mut counts = [0; 2];
    let used = measure(|| {
        let mut scanner = Direct::new(&text).with_output(io::sink());
        while scanner.yylex().unwrap().is_some() {
            assert!(scanner.line() * scanner.column() > 0 && scanner.span().end <= text.len());
            counts[0] += 1;
        }
        counts[1] = Tables::new(&text).clone().spanned().map(Result::unwrap).count();
    });
    assert_eq!((used.count_total, counts), (0, [550, 550]));
}

#[test]
fn a_debug_build_scans_a_token_of_100_megabytes() {
    lex! {
        type Token = usize;
        "%%\n(ab)+; return yyleng;\n.|\\n ;"
    }
    let text = "ab".repeat(50_000_000) + ";";
    assert_eq!(tokens(Scanner::new(&text)), [100_000_001]);
}

/// A line, so many times over.
struct Lines {
    line: &'static [u8],
    rest: &'static [u8],
    left: usize,
}

impl Read for Lines {
    fn read(&mut self, into: &mut [u8]) -> io::Result<usize> {
        if self.rest.is_empty() && self.left > 0 {
            (self.rest, self.left) = (self.line, self.left - 1);
        }
        self.rest.read(into)
    }
}

fn lines(line: &str, count: usize) -> Lines {
    Lines { line: line.repeat(100).leak().as_bytes(), rest: &[], left: count / 100 }
}

#[test]
fn a_stream_takes_a_fixed_buffer_and_keeps_its_place() {
    let line = "word \"a rather long string, to give the buffer something to do\" up-to =-x\n";
    let reader = lines(line, 100_000).chain(&b"  last"[..]);
    let used = measure(|| {
        let mut scanner = Direct::from_reader(reader).with_output(io::sink());
        assert_eq!(scanner.nth(500_000), Some(Ok(4)));
        let place = (scanner.span().start, scanner.line(), scanner.column());
        assert_eq!(place, (line.len() * 100_000 + 2, 100_001, 3));
    });
    assert!(used.bytes_max < MEGABYTE / 2, "{used:?}");
}

#[test]
fn memory_follows_the_longest_token() {
    let token = io::repeat(b'a').take(2 * MEGABYTE);
    let reader = token.chain(io::repeat(b'?').take(8 * MEGABYTE));
    let used = measure(|| {
        assert_eq!(tokens(Direct::from_reader(reader).with_output(io::sink())), [2 << 20]);
    });
    assert!(used.bytes_max < 8 * MEGABYTE, "{used:?}");
}

#[test]
fn text_that_input_takes_is_not_kept() {
    lex! {
        type Token = String;
        <
    %%
    "#"     { while input().is_some() {} return yytext.into(); }
        >
    }
    let reader = b"#".chain(io::repeat(b'x').take(6 * MEGABYTE));
    let used = measure(|| assert_eq!(tokens(Scanner::from_reader(reader)), ["#"]));
    assert!(used.bytes_max < 4 * MEGABYTE, "{used:?}");
}

#[test]
fn unput_does_not_copy_a_whole_slice() {
    lex! {<
    %%
    a       { unput('c'); unput('c'); }
    c+      return 1;
    b{1,9}  ;
    >}
    let text = "abbbbbbbbbbbbbbbbbbb".repeat(100_000);
    let used = measure(|| assert_eq!(Scanner::new(&text).map(Result::unwrap).count(), 100_000));
    assert!(used.bytes_max < MEGABYTE / 2, "{used:?}");
}

#[test]
fn a_feed_that_is_drained_stays_small() {
    lex! { "%%\n[a-z]+ return 1;\n\\n ;" }
    let piece = "abcdefghijklmnopqrstuvwxyz\n".repeat(100);
    let used = measure(|| {
        let mut scanner = Scanner::from_feed();
        for _ in 0..1000 {
            scanner.feed(piece.as_bytes());
            assert_eq!(scanner.by_ref().count(), 100);
        }
    });
    assert!(used.bytes_max < MEGABYTE / 2, "{used:?}");
}

#[test]
fn a_scanner_of_a_slice_is_small_and_can_be_shared() {
    fn size_of_shared<T: Send + Sync>(_: T) -> usize {
        size_of::<T>()
    }
    assert!(size_of_shared(Tables::new("")) <= 12 * size_of::<u64>());
}

#[test]
fn what_hard_tokens_need_is_let_go_after_them() {
    lex! { "%%\nw+! return 1;\n\"+\" unput('x');\n.|\\n return 2;" }
    for hard in ["w".repeat(3000), "+".into()] {
        let text = format!("{hard}{}", "ab\n".repeat(2000));
        let mut scanner = Scanner::new(&text);
        scanner.nth(hard.len() + 1000);
        let used = measure(|| {
            while scanner.next().is_some() {
                assert!(
                    scanner.clone().next().is_none_or(|token| token == Ok(2)) && scanner.line() > 0
                );
            }
        });
        assert_eq!(used.count_total, 0);
    }
}
