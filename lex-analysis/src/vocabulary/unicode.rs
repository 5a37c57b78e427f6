//! The names that are offered in `\p{...}`. Lex takes every one of Unicode's; these are the usual ones.

const CATEGORIES: &str = "L Lu Ll Lt Lm Lo M Mn Mc Me N Nd Nl No P Pc Pd Ps Pe Pi Pf Po S Sm Sc Sk So Z Zs Zl \
    Zp C Cc Cf Co Cn Letter Uppercase_Letter Lowercase_Letter Mark Number Decimal_Number Punctuation Symbol \
    Separator Control";

const PROPERTIES: &str = "XID_Start XID_Continue ID_Start ID_Continue Alphabetic Uppercase Lowercase \
    White_Space Pattern_White_Space Pattern_Syntax Hex_Digit ASCII_Hex_Digit Math Dash Quotation_Mark \
    Ideographic Emoji Emoji_Presentation Extended_Pictographic Regional_Indicator \
    Default_Ignorable_Code_Point Any ASCII Assigned";

const SCRIPTS: &str = "Arabic Armenian Bengali Bopomofo Braille Cherokee Common Coptic Cyrillic Devanagari \
    Ethiopic Georgian Greek Gujarati Gurmukhi Han Hangul Hebrew Hiragana Inherited Kannada Katakana Khmer Lao \
    Latin Malayalam Mongolian Myanmar Oriya Runic Sinhala Syriac Tamil Telugu Thaana Thai Tibetan Yi";

/// Each name, and what kind it is.
pub fn properties() -> impl Iterator<Item = (&'static str, &'static str)> {
    let kinds =
        [(CATEGORIES, "a general category"), (PROPERTIES, "a property"), (SCRIPTS, "a script")];
    kinds.into_iter().flat_map(|(names, kind)| names.split(' ').map(move |name| (name, kind)))
}
