//! Any bytes, read as a spec, give a scanner or an error that can be shown, and never a panic.

#![no_main]

use lex_core::code::Host;
use lex_core::diagnostic::Diagnostic;
use lex_core::limits::Limits;
use lex_core::options::{Flag, Options};
use lex_core::source::Source;
use libfuzzer_sys::fuzz_target;

/// Low limits keep each run short, and make the paths that report them easy to reach.
const LIMITS: Limits = Limits { states: 1500, positions: 3000 };

/// The last byte chooses the options, so that an ordinary .l file is a good seed.
fn options(choice: u8) -> Options {
    let chosen = |bit: u8| (choice ^ b'\n') >> bit & 1 == 1;
    let mut options = Options::new(if chosen(0) { Host::Rust } else { Host::C });
    options.input_is_utf8 = chosen(0) && chosen(1);
    options.limits = LIMITS;
    let flags =
        [Flag::Flex, Flag::Posix, Flag::Unicode, Flag::Caseless, Flag::NoDefault, Flag::LexCompat];
    for (bit, flag) in (2..).zip(flags) {
        options.set(flag, chosen(bit));
    }
    options
}

fn show(source: &Source, diagnostic: &Diagnostic) {
    assert!(!diagnostic.explain().message.is_empty());
    for span in
        [diagnostic.span].into_iter().chain(diagnostic.related.as_ref().map(|related| related.span))
    {
        let (location, excerpt) = (source.locate(span.start), source.excerpt(span));
        assert!(location.line > 0 && location.column > 0);
        assert!(excerpt.text.get(excerpt.marked).is_some(), "the mark is not in its excerpt");
    }
}

fuzz_target!(|data: &[u8]| {
    let Some((&choice, text)) = data.split_last() else { return };
    let source = Source::new("fuzz.l", text);
    let compilation = lex_core::compile(&source, options(choice));
    compilation.diagnostics.iter().for_each(|diagnostic| show(&source, diagnostic));
    assert_eq!(
        compilation.scanner.is_none(),
        compilation.diagnostics.iter().any(Diagnostic::is_error)
    );
    let Some(scanner) = &compilation.scanner else { return };
    // The spec's own text is an input that reaches its rules. The tokens must cover it in order.
    let sample = &text[..text.len().min(200)];
    let sample = match compilation.spec.options.input_is_utf8 {
        true => String::from_utf8_lossy(sample).into_owned().into_bytes(),
        false => sample.to_vec(),
    };
    let mut covered = 0;
    for token in scanner.automaton.trace(&compilation.spec, &scanner.groups, &sample) {
        assert_eq!(token.text.start, covered);
        covered = token.text.end;
    }
    scanner.automaton.backing_up(10);
});
