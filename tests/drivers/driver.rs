// The head of a program that holds many `lex!` scanners. It speaks as driver.c does.
//
// The first argument is the number of the scanner. The rest are the ways: "memory" is `new`, a
// number is the most that one read gives, and "feed" with a number is the size of each `feed`.
// After a scan's output come the tokens' places.

use std::cell::Cell;
use std::io::{self, BufRead, Read, Write};

const TURNS: usize = 60;
const BLIND_TOKEN: i32 = 999;
const UNMATCHED_TOKEN: i32 = 998;

thread_local!(static TURNS_TAKEN: Cell<usize> = const { Cell::new(0) });

fn turn() -> bool {
    TURNS_TAKEN.set(TURNS_TAKEN.get() + 1);
    TURNS_TAKEN.get() <= TURNS && TURNS_TAKEN.get() % 3 != 0
}

fn boundary(text: &(impl AsRef<[u8]> + ?Sized), mut at: usize) -> usize {
    while at > 0 && matches!(text.as_ref().get(at), Some(0x80..0xC0)) {
        at -= 1;
    }
    at
}

fn shown_group(text: Option<&(impl AsRef<[u8]> + ?Sized)>) -> Vec<u8> {
    text.map_or(b"-".into(), |text| [b"(", text.as_ref(), b")"].concat())
}

#[derive(Clone, Copy)]
enum Way {
    Memory,
    Read(usize),
    Feed(usize),
}

struct Pieces<'a> {
    rest: &'a [u8],
    length: usize,
}

impl Read for Pieces<'_> {
    fn read(&mut self, into: &mut [u8]) -> io::Result<usize> {
        let length = self.length.min(into.len());
        self.rest.read(&mut into[..length])
    }
}

/// A token that borrows `'input`.
pub enum Lent<'a, Text: ?Sized> {
    Text(i32, &'a Text),
    Nothing(i32),
}

trait Token {
    fn number(&self) -> i32;
    fn text(&self) -> Option<&[u8]> {
        None
    }
}

impl Token for i32 {
    fn number(&self) -> i32 {
        *self
    }
}

impl<Text: AsRef<[u8]> + ?Sized> Token for Lent<'_, Text> {
    fn number(&self) -> i32 {
        let (Lent::Text(number, _) | Lent::Nothing(number)) = self;
        *number
    }

    fn text(&self) -> Option<&[u8]> {
        if let Lent::Text(_, text) = self { Some(text.as_ref()) } else { None }
    }
}

#[derive(Default)]
struct Record {
    output: Vec<u8>,
    places: String,
}

impl Record {
    fn token(&mut self, echoed: &mut Vec<u8>, number: i32, text: &[u8], place: [usize; 5]) {
        self.output.append(echoed);
        write!(self.output, "[{number}:").unwrap();
        self.output.extend(if number == BLIND_TOKEN { &[] } else { text });
        self.output.push(b']');
        let [start, end, line, column, next_line] = place;
        self.places += &format!("{start}..{end}@{line}:{column}>{next_line} ");
    }
}

/// Records tokens until the scanner has no more for now.
macro_rules! drain {
    ($scanner:ident, $record:ident $(, $slice:ident)?) => {
        while let Some(result) = $scanner.yylex().transpose() {
            let mut echoed = std::mem::take($scanner.output_mut());
            let span = $scanner.span();
            let place = [span.start, span.end, $scanner.line(), $scanner.column(), $scanner.yylineno()];
            let (number, text) = match &result {
                Ok(token) => (token.number(), token.text()),
                Err(error) => {
                    assert_eq!(format!("{:?}", error.kind()), "Unmatched");
                    (UNMATCHED_TOKEN, None)
                }
            };
            $record.token(&mut echoed, number, text.unwrap_or($scanner.yytext().as_ref()), place);
            $(
                let given = [$scanner.source(), $scanner.slice(), $scanner.remainder()];
                let wanted = [$slice, &$slice[span.clone()], &$slice[span.end..]];
                assert_eq!(given.map(AsRef::<[u8]>::as_ref), wanted);
                let ends = [(place[2], place[3]), ($scanner.end_line(), $scanner.end_column())];
                for (offset, place) in [span.start, span.end].into_iter().zip(ends) {
                    // `input()` in a scanner of bytes can stop inside a character.
                    let is_inside = matches!($slice.get(offset), Some(0x80..0xC0));
                    assert!($scanner.locate(offset).map_or(is_inside, |found| found == place));
                }
            )?
        }
        $record.output.append($scanner.output_mut());
    };
}

/// Defines `scan` for the `Scanner` beside it. `$view` turns bytes into its kind of text.
macro_rules! scan_function {
    ($view:expr $(, $from_reader:ident $(, $from_feed:ident)?)?) => {
        pub fn scan(input: &[u8], way: Way, record: &mut Record) {
            match way {
                Way::Memory => {
                    let mut scanner = Scanner::new($view(input)).with_output(Vec::new());
                    drain!(scanner, record, input);
                }
                Way::Read(length) => {$(
                    let reader = Pieces { rest: input, length };
                    let mut scanner = Scanner::$from_reader(reader).with_output(Vec::new());
                    drain!(scanner, record);
                )?}
                Way::Feed(length) => {$($(
                    let mut scanner = Scanner::$from_feed().with_output(Vec::new());
                    for piece in input.chunks(length) {
                        scanner.feed(piece);
                        drain!(scanner, record);
                    }
                    scanner.finish();
                    drain!(scanner, record);
                    assert!(scanner.is_finished());
                )?)?}
            }
        }
    };
}

fn as_bytes(input: &[u8]) -> &[u8] {
    input
}

fn as_str(input: &[u8]) -> &str {
    std::str::from_utf8(input).unwrap()
}

fn serve(scanners: &[fn(&[u8], Way, &mut Record)]) {
    let mut arguments = std::env::args().skip(1);
    let scan = scanners[arguments.next().unwrap().parse::<usize>().unwrap()];
    let way = |name: String| match name.strip_prefix("feed") {
        Some(length) => Way::Feed(length.parse().unwrap()),
        None => name.parse().map_or(Way::Memory, Way::Read),
    };
    let ways: Vec<_> = arguments.map(way).collect();
    let (mut stdin, mut stdout) = (io::stdin().lock(), io::stdout().lock());
    loop {
        let mut length = Vec::new();
        if stdin.read_until(b':', &mut length).unwrap() == 0 {
            return;
        }
        let mut input = vec![0; as_str(&length).trim_end_matches(':').parse().unwrap()];
        stdin.read_exact(&mut input).unwrap();
        for &way in &ways {
            let mut record = Record::default();
            TURNS_TAKEN.set(0);
            scan(&input, way, &mut record);
            stdout.write_all(&record.output).unwrap();
            write!(stdout, "\n-- places --\n{}\n-- end of scan --\n", record.places).unwrap();
        }
    }
}
