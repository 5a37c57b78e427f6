//! The settings that `%option` lines and the command line share.

use crate::code::Host;
use crate::diagnostic::{Error, Lint, nearest};
use crate::limits::{Interrupt, Limits};
use std::collections::{BTreeMap, BTreeSet};

/// How intervals and `\x` are read.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Dialect {
    /// `ab{2}` is `abab`, and `\x` takes every hex digit.
    Posix,
    /// `ab{2}` is `abb`, and `\x` takes two digits.
    Flex,
}

/// The form that the automaton takes in the generated program.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Engine {
    /// A piece of code for each state.
    Direct,
    /// Code for the likeliest states, at most half of the whole, and tables for the rest.
    Mixed,
    /// Compressed tables and a loop.
    Tables,
}

/// A setting that is on or off.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Flag {
    /// Read a line at a time.
    AlwaysInteractive,
    /// `yytext` is an array.
    Array,
    /// Only ASCII letters have cases, in Unicode too.
    AsciiCase,
    /// Report the states that back up.
    Backup,
    /// Where flex's way to read is followed, look past every token, and take whole blocks from a stream.
    Batch,
    /// `yylex` takes `yylval`.
    BisonBridge,
    /// `yylex` takes `yylloc` too.
    BisonLocations,
    /// Letters match in either case.
    Caseless,
    /// The scanner is a C++ class.
    Class,
    /// The scanner traces its matches.
    Debug,
    /// Warnings are errors.
    DenyWarnings,
    /// A C scanner is given its input by `yyfeed`.
    Feed,
    /// Read the flex dialect, unless POSIX is asked for.
    Flex,
    /// `lex.yy.rs` uses no `std`, even on a target that has it.
    Freestanding,
    /// `-f` or `-F`. In flex they imply `Batch` and `Read`.
    FullTables,
    /// Follow flex even where this lex would choose otherwise. Only the name `flex` and `--flex`
    /// ask for it; no `%option` does.
    ImitateFlex,
    /// Do all I/O through `input`, `unput` and `output`.
    LexCompat,
    /// Keep `yylineno`.
    LineNumbers,
    /// Unmatched input is meant to be an error, which covers all of an unfinished token.
    LongErrors,
    /// In Unicode, a malformed byte matches as U+FFFD does. It is on by default, for `str` too,
    /// whose scanner makes one error of the token that holds the byte.
    Lossy,
    /// The last section may use the names of flex's m4 stage for a scanner's arguments.
    M4Names,
    /// Provide `main`.
    Main,
    /// Read whole blocks.
    NeverInteractive,
    /// Unmatched input is an error.
    NoDefault,
    /// Write no `#line` directives.
    NoLine,
    /// Do not include `unistd.h`.
    NoUnistd,
    /// Give no warnings.
    NoWarn,
    /// Do not call `yywrap`.
    NoWrap,
    /// Report what makes the scanner slower.
    PerfReport,
    /// Read the POSIX dialect.
    Posix,
    /// Read with `read`, not stdio.
    Read,
    /// Keep the scanner's state in an object.
    Reentrant,
    /// Support `REJECT`, though no action is seen to use it.
    Reject,
    /// Provide the stack of start conditions.
    Stack,
    /// `yyin` and `yyout` start as the standard streams.
    StdInit,
    /// Write the scanner to standard output.
    Stdout,
    /// Match UTF-8 characters, not bytes.
    Unicode,
    /// Print statistics.
    Verbose,
}

enum Switch {
    On(Flag),
    Off(Flag),
    /// Names a choice that makes no difference to this generator.
    Ignored,
}

const SWITCHES: &[(&str, Switch)] = &[
    ("7bit", Switch::Ignored),
    ("8bit", Switch::Ignored),
    ("align", Switch::Ignored),
    ("always-interactive", Switch::On(Flag::AlwaysInteractive)),
    ("array", Switch::On(Flag::Array)),
    ("ascii-case", Switch::On(Flag::AsciiCase)),
    ("backup", Switch::On(Flag::Backup)),
    ("batch", Switch::On(Flag::Batch)),
    ("bison-bridge", Switch::On(Flag::BisonBridge)),
    ("bison-locations", Switch::On(Flag::BisonLocations)),
    ("c++", Switch::On(Flag::Class)),
    ("case-insensitive", Switch::On(Flag::Caseless)),
    ("case-sensitive", Switch::Off(Flag::Caseless)),
    ("caseful", Switch::Off(Flag::Caseless)),
    ("caseless", Switch::On(Flag::Caseless)),
    ("debug", Switch::On(Flag::Debug)),
    ("default", Switch::Off(Flag::NoDefault)),
    ("deny-warnings", Switch::On(Flag::DenyWarnings)),
    ("ecs", Switch::Ignored),
    ("fast", Switch::On(Flag::FullTables)),
    ("feed", Switch::On(Flag::Feed)),
    ("flex", Switch::On(Flag::Flex)),
    ("freestanding", Switch::On(Flag::Freestanding)),
    ("full", Switch::On(Flag::FullTables)),
    ("hex", Switch::Ignored),
    ("interactive", Switch::Off(Flag::Batch)),
    ("lex-compat", Switch::On(Flag::LexCompat)),
    ("line", Switch::Off(Flag::NoLine)),
    ("long-errors", Switch::On(Flag::LongErrors)),
    ("lossy", Switch::On(Flag::Lossy)),
    ("main", Switch::On(Flag::Main)),
    ("meta-ecs", Switch::Ignored),
    ("never-interactive", Switch::On(Flag::NeverInteractive)),
    ("perf-report", Switch::On(Flag::PerfReport)),
    ("pointer", Switch::Off(Flag::Array)),
    ("posix", Switch::On(Flag::Posix)),
    ("posix-compat", Switch::On(Flag::Posix)),
    ("read", Switch::On(Flag::Read)),
    ("reentrant", Switch::On(Flag::Reentrant)),
    ("reject", Switch::On(Flag::Reject)),
    ("stack", Switch::On(Flag::Stack)),
    ("stdinit", Switch::On(Flag::StdInit)),
    ("stdout", Switch::On(Flag::Stdout)),
    ("unicode", Switch::On(Flag::Unicode)),
    ("unistd", Switch::Off(Flag::NoUnistd)),
    ("verbose", Switch::On(Flag::Verbose)),
    ("warn", Switch::Off(Flag::NoWarn)),
    ("yylineno", Switch::On(Flag::LineNumbers)),
    ("yymore", Switch::Ignored),
    ("yywrap", Switch::Off(Flag::NoWrap)),
];

/// The C functions that `%option noNAME` leaves out.
pub const OPTIONAL_FUNCTIONS: &[&str] = &[
    "input",
    "unput",
    "yy_pop_state",
    "yy_push_state",
    "yy_scan_buffer",
    "yy_scan_bytes",
    "yy_scan_string",
    "yy_top_state",
    "yyalloc",
    "yyfree",
    "yyget_column",
    "yyget_debug",
    "yyget_extra",
    "yyget_in",
    "yyget_leng",
    "yyget_lineno",
    "yyget_lloc",
    "yyget_lval",
    "yyget_out",
    "yyget_text",
    "yyrealloc",
    "yyset_column",
    "yyset_debug",
    "yyset_extra",
    "yyset_in",
    "yyset_lineno",
    "yyset_lloc",
    "yyset_lval",
    "yyset_out",
];

const VALUED: &[&str] =
    &["allow", "engine", "extra-type", "header", "header-file", "outfile", "prefix", "yyclass"];

const REFUSED: &[(&str, &str)] = &[
    ("skel", "a replacement skeleton"),
    ("tables-file", "serialised tables"),
    ("tables-verify", "serialised tables"),
];

/// Everything that can be chosen about a scanner, apart from its rules.
#[derive(Clone, Debug, Default)]
pub struct Options {
    /// The language of the actions.
    pub host: Host,
    /// The scanner's input is known to be well-formed UTF-8.
    pub input_is_utf8: bool,
    /// The user has named a type of token, so the scanner feeds a parser and is no filter.
    pub token_is_declared: bool,
    /// The words in the first values of a Rust scanner's fields, which may name its start conditions.
    pub header_words: BTreeSet<String>,
    /// The engine, if the choice is not left to the generator.
    pub engine: Option<Engine>,
    /// What replaces `yy` in external C names.
    pub prefix: Option<String>,
    /// The C file to write.
    pub outfile: Option<String>,
    /// The C header to write.
    pub header_file: Option<String>,
    /// The C type of `yyextra`.
    pub extra_type: Option<String>,
    /// The subclass whose `yylex` the C++ scanner is.
    pub subclass: Option<String>,
    /// The C functions to leave out.
    pub omitted: BTreeSet<&'static str>,
    /// Bounds on the automaton.
    pub limits: Limits,
    /// An editor asks, which wants a [`Draft`](crate::Draft) and no scanner, and may lose interest.
    pub editor: Option<Interrupt>,
    pub(crate) allowed: BTreeSet<Lint>,
    chosen: BTreeMap<Flag, bool>,
}

impl Options {
    /// The defaults for actions written in `host`.
    pub fn new(host: Host) -> Options {
        Options { host, ..Options::default() }
    }

    /// Whether `flag` was turned on or off, if either.
    pub(crate) fn chosen(&self, flag: Flag) -> Option<bool> {
        self.chosen.get(&flag).copied()
    }

    /// Whether `flag` is on: by itself, as part of another, or by default.
    pub fn has(&self, flag: Flag) -> bool {
        let given = self.chosen(flag) == Some(true);
        match flag {
            // The class's `yytext` is a pointer, and it reads streams.
            Flag::Array | Flag::Read if self.has(Flag::Class) => false,
            Flag::Array | Flag::LineNumbers | Flag::Posix => given || self.has(Flag::LexCompat),
            Flag::Batch => given || self.has(Flag::FullTables),
            Flag::BisonBridge => given || self.has(Flag::BisonLocations),
            Flag::Flex | Flag::Stack => given || self.has(Flag::Class),
            Flag::LongErrors => self
                .chosen(flag)
                .unwrap_or(self.token_is_declared && self.chosen(Flag::NoDefault).is_none()),
            Flag::Lossy => self.chosen(flag).unwrap_or(true),
            Flag::NoDefault => {
                self.chosen(flag).unwrap_or(self.token_is_declared) || self.has(Flag::LongErrors)
            }
            Flag::NoWrap => given || self.has(Flag::Main),
            Flag::Read => given || self.has(Flag::FullTables) && self.has(Flag::ImitateFlex),
            Flag::Unicode => given || self.input_is_utf8,
            _ => given,
        }
    }

    /// Turns `flag` on or off.
    pub fn set(&mut self, flag: Flag, on: bool) {
        self.chosen.insert(flag, on);
    }

    /// The dialect, if anything chose one.
    pub fn dialect(&self) -> Option<Dialect> {
        if self.has(Flag::Posix) {
            Some(Dialect::Posix)
        } else {
            self.has(Flag::Flex).then_some(Dialect::Flex)
        }
    }

    /// Whether the flex dialect is in force.
    pub fn reads_as_flex(&self) -> bool {
        self.dialect() == Some(Dialect::Flex)
    }

    /// Every name that [`apply`](Self::apply) knows, with and without `no`.
    pub fn names() -> impl Iterator<Item = String> {
        let switches = SWITCHES.iter().map(|(name, _)| name).chain(OPTIONAL_FUNCTIONS);
        let others = VALUED.iter().chain(REFUSED.iter().map(|(name, _)| name));
        switches
            .flat_map(|name| [name.to_string(), format!("no{name}")])
            .chain(others.map(|name| name.to_string()))
    }

    /// Whether the option `name` needs a value.
    pub fn takes_value(name: &str) -> bool {
        VALUED.contains(&name)
    }

    /// Applies one option, as written after `%option` or `--`.
    pub fn apply(&mut self, name: &str, value: Option<&str>) -> Result<(), Error> {
        let name = name.to_ascii_lowercase();
        if let Some(&(_, feature)) = REFUSED.iter().find(|(refused, _)| *refused == name) {
            return Err(Error::Unsupported { name, feature });
        }
        if Options::takes_value(&name) {
            return self.assign(&name, value.unwrap_or_default());
        }
        let stem = name.trim_start_matches("no");
        let on = (name.len() - stem.len()).is_multiple_of(4);
        if let Some((_, switch)) = SWITCHES.iter().find(|(known, _)| *known == stem) {
            match *switch {
                Switch::On(flag) => self.set(flag, on),
                Switch::Off(flag) => self.set(flag, !on),
                Switch::Ignored => {}
            }
            if let Switch::On(flag @ (Flag::AlwaysInteractive | Flag::NeverInteractive)) = *switch {
                self.set(Flag::Batch, on == (flag == Flag::NeverInteractive));
            }
        } else if let Some(function) = OPTIONAL_FUNCTIONS.iter().find(|known| **known == stem) {
            self.omitted.remove(function);
            self.omitted.extend((!on).then_some(function));
        } else if on || !REFUSED.iter().any(|(refused, _)| *refused == stem) {
            return Err(Error::UnknownOption { nearest: nearest(&name, Options::names()), name });
        }
        match value {
            Some(_) => Err(Error::OptionValue { name, expected: "no value".into() }),
            None => Ok(()),
        }
    }

    fn assign(&mut self, name: &str, value: &str) -> Result<(), Error> {
        let expected = |what: &str| Error::OptionValue { name: name.into(), expected: what.into() };
        let text = Some(value.to_owned());
        match (name, value) {
            ("engine", "direct") => self.engine = Some(Engine::Direct),
            ("engine", "mixed") => self.engine = Some(Engine::Mixed),
            ("engine", "tables") => self.engine = Some(Engine::Tables),
            ("engine", _) => return Err(expected("`direct`, `mixed` or `tables`")),
            ("allow", _) => {
                let names = Vec::from_iter(Lint::ALL.iter().map(|lint| lint.name()));
                let wanted = Vec::from_iter(value.split(',').map(str::trim));
                self.allowed.extend(Lint::ALL.iter().filter(|lint| wanted.contains(&lint.name())));
                if !wanted.iter().all(|name| names.contains(name)) {
                    return Err(expected(&format!("some of {}", names.join(", "))));
                }
            }
            (_, "") => return Err(expected(&format!("a value, as in {name}=\"...\""))),
            ("prefix", _) if crate::code::is_identifier(value.as_bytes()) => self.prefix = text,
            ("prefix", _) => return Err(expected("a C identifier")),
            ("extra-type", _) => self.extra_type = text,
            ("yyclass", _) => self.subclass = text,
            ("outfile", _) => self.outfile = text,
            _ => self.header_file = text,
        }
        Ok(())
    }
}
