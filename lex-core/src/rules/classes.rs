//! From the characters and classes of a pattern to sets of input symbols.

use crate::charset::MALFORMED;
use crate::diagnostic::{Error, nearest};
use crate::options::Flag;
use crate::report::Report;
use crate::source::Span;
use crate::syntax::{self, ClassItem, Name, TableEntry};
use crate::{CharSet, Symbol, spell};
use regex_syntax::hir::{Class, ClassUnicode, ClassUnicodeRange, HirKind};
use std::ops::RangeInclusive;

const ASCII: RangeInclusive<Symbol> = 0..=0x7F;

/// Each class of the POSIX locale, as pairs of range ends.
const NAMED: [(&str, &[u8]); 12] = [
    ("alnum", b"09AZaz"),
    ("alpha", b"AZaz"),
    ("blank", b"\t\t  "),
    ("cntrl", b"\0\x1F\x7F\x7F"),
    ("digit", b"09"),
    ("graph", b"!~"),
    ("lower", b"az"),
    ("print", b" ~"),
    ("punct", b"!/:@[`{~"),
    ("space", b"\t\r  "),
    ("upper", b"AZ"),
    ("xdigit", b"09AFaf"),
];

/// The name of each class, and a pattern that lists its members.
pub fn class_names() -> impl Iterator<Item = (&'static str, String)> {
    let range = |pair: &[u8]| match [pair[0], pair[1]].map(|end| spell(&[end.into()], false)) {
        [low, high] if low == high => low,
        [low, high] => format!("{low}-{high}"),
    };
    NAMED.into_iter().map(move |(name, ends)| {
        (name, format!("[{}]", String::from_iter(ends.chunks(2).map(range))))
    })
}

/// Whether `[:name:]` is a class.
pub(crate) fn is_class_name(name: &[u8]) -> bool {
    NAMED.iter().any(|(known, _)| known.as_bytes() == name)
}

#[derive(Clone, Copy)]
pub(super) struct Classes<'a> {
    unicode: bool,
    lossy: bool,
    folds_beyond_ascii: bool,
    /// Case is ignored in flex's way, which leaves some members of a class unfolded.
    folds_as_flex: bool,
    table: Option<&'a [TableEntry]>,
}

impl<'a> Classes<'a> {
    pub fn new(file: &'a syntax::File) -> Classes<'a> {
        let unicode = file.options.has(Flag::Unicode);
        let folds_as_flex = !unicode && file.options.has(Flag::ImitateFlex);
        let lossy = unicode && file.options.has(Flag::Lossy);
        let folds_beyond_ascii = unicode && !file.options.has(Flag::AsciiCase);
        Classes {
            unicode,
            lossy,
            folds_beyond_ascii,
            folds_as_flex,
            table: file.character_table.as_deref(),
        }
    }

    /// What a negated class is taken from.
    pub fn characters(&self) -> CharSet {
        match self.unicode {
            true => [0..=0xD7FF, 0xE000..=0x10_FFFF].into_iter().collect(),
            false => CharSet::range(0..=0xFF),
        }
    }

    pub fn beyond_ascii(&self) -> CharSet {
        self.as_input(self.characters().minus(&CharSet::range(ASCII)), false)
    }

    /// What the default rule matches.
    pub fn symbols(&self) -> CharSet {
        match self.unicode {
            true => self.characters().union(&CharSet::single(MALFORMED)),
            false => self.characters(),
        }
    }

    /// All the symbols that a pattern of these characters takes.
    pub fn with_malformed(&self, set: CharSet) -> CharSet {
        match self.lossy && set.contains(char::REPLACEMENT_CHARACTER.into()) {
            true => set.union(&CharSet::single(MALFORMED)),
            false => set,
        }
    }

    pub fn newline(&self) -> u8 {
        let entry = self.table.and_then(|table| table.iter().find(|entry| entry.character == 0x0A));
        entry.map_or(b'\n', |entry| entry.code)
    }

    /// The length in bytes that all members have, if they agree.
    pub fn length(&self, set: &CharSet) -> Option<usize> {
        let width = |symbol: &Symbol| char::from_u32(*symbol).map(char::len_utf8);
        match set.ranges() {
            [first, ..] if self.unicode => width(first.start()).filter(|&length| {
                width(set.ranges()[set.ranges().len() - 1].end()) == Some(length)
            }),
            _ => Some(1),
        }
    }

    pub fn range(
        &self,
        low: Symbol,
        high: Symbol,
        span: Span,
        caseless: bool,
        report: &mut Report,
    ) -> CharSet {
        let missing = |end: &Symbol| {
            self.table.is_some_and(|table| table.iter().all(|entry| entry.character != *end))
        };
        if let Some(end) = [low, high].into_iter().find(missing) {
            report.error(span, Error::NotInTable { character: spell(&[end], self.unicode) });
        }
        let set = CharSet::range(low..=high);
        let set = if high > 0xD7FF { set.minus(&CharSet::range(0xD800..=0xDFFF)) } else { set };
        if caseless && self.folds_as_flex {
            return self.as_input(fold_ends(low, high), false);
        }
        self.as_input(set, caseless)
    }

    pub fn members(&self, items: &[ClassItem], caseless: bool, report: &mut Report) -> CharSet {
        let mut members = Vec::new();
        for item in items {
            let set = match item {
                ClassItem::Range { low, high, span, .. } => {
                    self.range(*low, *high, *span, caseless, report)
                }
                ClassItem::Named { name, negated: true }
                    if caseless && self.folds_as_flex && is_one_case(name) =>
                {
                    continue;
                }
                ClassItem::Named { name, negated } => {
                    self.negate(*negated, self.as_input(named(name, report), caseless))
                }
                ClassItem::Property { name, negated } => {
                    self.negate(*negated, self.as_input(property(name, report), caseless))
                }
            };
            members.extend_from_slice(set.ranges());
        }
        members.into_iter().collect()
    }

    fn negate(&self, negated: bool, set: CharSet) -> CharSet {
        if negated { self.characters().minus(&set) } else { set }
    }

    /// Applies case folding, and then the `%T` table.
    fn as_input(&self, set: CharSet, caseless: bool) -> CharSet {
        let set = match (caseless, self.folds_beyond_ascii) {
            (false, _) => set,
            (true, false) => fold_ascii(&set),
            (true, true) => fold_ascii(&set).union(&fold_beyond_ascii(&set)),
        };
        let Some(table) = self.table else { return set };
        let codes = table.iter().filter(|entry| set.contains(entry.character));
        codes.map(|entry| entry.code.into()..=entry.code.into()).collect()
    }
}

fn named(name: &Name, report: &mut Report) -> CharSet {
    let Some((_, ends)) = NAMED.iter().find(|(known, _)| known.eq_ignore_ascii_case(&name.text))
    else {
        let nearest = nearest(&name.text, NAMED.map(|(known, _)| known));
        report.error(name.span, Error::BadClassName { name: name.text.clone(), nearest });
        return CharSet::default();
    };
    ends.chunks(2).map(|pair| pair[0].into()..=pair[1].into()).collect()
}

fn property(name: &Name, report: &mut Report) -> CharSet {
    let parsed = regex_syntax::parse(&format!("\\p{{{}}}", name.text));
    match parsed.map(|hir| hir.into_kind()) {
        Ok(HirKind::Class(Class::Unicode(class))) => from_unicode(&class),
        // A property of one character, such as `Zl`.
        Ok(HirKind::Literal(only)) => {
            String::from_utf8_lossy(&only.0).chars().map(|c| c.into()..=c.into()).collect()
        }
        _ => {
            report.error(name.span, Error::BadProperty { name: name.text.clone() });
            CharSet::default()
        }
    }
}

fn is_one_case(class: &Name) -> bool {
    ["lower", "upper"].iter().any(|name| name.eq_ignore_ascii_case(&class.text))
}

fn is_letter(symbol: Symbol) -> bool {
    u8::try_from(symbol).is_ok_and(|byte| byte.is_ascii_alphabetic())
}

/// The range, and if both its ends are letters, what lies between them in the other case.
fn fold_ends(low: Symbol, high: Symbol) -> CharSet {
    let other = Some(low ^ 0x20..=high ^ 0x20)
        .filter(|other| is_letter(low) && is_letter(high) && !other.is_empty());
    other.into_iter().chain([low..=high]).collect()
}

fn fold_ascii(set: &CharSet) -> CharSet {
    let letters =
        set.symbols().take_while(|&symbol| symbol < 0x80).filter(|&symbol| is_letter(symbol));
    set.union(&letters.map(|letter| letter ^ 0x20..=letter ^ 0x20).collect())
}

/// Unicode makes `ſ` a case of `s`, and the Kelvin sign one of `k`. No keyword is meant so.
fn fold_beyond_ascii(set: &CharSet) -> CharSet {
    let ascii = CharSet::range(ASCII);
    let set = set.minus(&ascii);
    let ranges = set.ranges().iter().filter_map(|range| {
        Some(ClassUnicodeRange::new(char::from_u32(*range.start())?, char::from_u32(*range.end())?))
    });
    let mut class = ClassUnicode::new(ranges);
    class.case_fold_simple();
    from_unicode(&class).minus(&ascii)
}

fn from_unicode(class: &ClassUnicode) -> CharSet {
    let set: CharSet =
        class.iter().map(|range| range.start().into()..=range.end().into()).collect();
    set.minus(&CharSet::range(0xD800..=0xDFFF))
}
