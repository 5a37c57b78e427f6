//! Options that cannot be had together.

use crate::code::Host;
use crate::diagnostic::Error;
use crate::options::Flag;
use crate::report::Report;
use crate::syntax::File;

pub(super) fn check(File { options, delimiter, .. }: &File, report: &mut Report) {
    if options.chosen(Flag::Lossy) == Some(true) && options.input_is_utf8 {
        report.error(*delimiter, Error::LossyStr);
    }
    let has_byte_macros = options.has(Flag::LexCompat) && options.host == Host::C;
    let is_class = options.has(Flag::Class);
    for (applies, flag, name, feature) in [
        (
            has_byte_macros,
            Flag::Unicode,
            "unicode",
            "Unicode through the byte macros of `lex-compat`",
        ),
        (is_class, Flag::Reentrant, "reentrant", "a `yyscan_t` beside the C++ class"),
        (is_class, Flag::BisonBridge, "bison-bridge", "the C parser's arguments in the C++ class"),
        (is_class, Flag::LexCompat, "lex-compat", "the macros of 1975 in the C++ class"),
    ] {
        if applies && options.has(flag) {
            report.error(*delimiter, Error::Unsupported { name: name.into(), feature });
        }
    }
}
