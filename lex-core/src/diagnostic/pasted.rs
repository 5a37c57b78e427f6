//! The characters that slides and web pages put in the place of plain ones.

use super::{Explanation, explanation};

/// A character that passes for a plain one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Lookalike {
    pub(crate) character: char,
    /// What was meant. Nothing, if the character is invisible.
    pub(crate) plain: &'static str,
    pub(crate) name: &'static str,
}

impl Lookalike {
    pub(crate) fn of(character: char) -> Option<Lookalike> {
        let (plain, name) = match character {
            '“' | '”' | '„' => ("\"", "a curly quote"),
            '‘' | '’' => ("'", "a curly quote"),
            '\u{a0}' | '\u{2007}' | '\u{202f}' => (" ", "a no-break space"),
            '\u{200b}' | '\u{feff}' => ("", "a space of no width"),
            '–' | '−' => ("-", "a typographic dash"),
            _ => return None,
        };
        Some(Lookalike { character, plain, name })
    }

    pub(super) fn explain(self) -> Explanation {
        let help = match self.plain {
            "" => "delete it".into(),
            " " => "type a plain blank".into(),
            plain => format!("type a plain `{plain}`"),
        };
        explanation(
            format!("this is {}, U+{:04X}", self.name, u32::from(self.character)),
            help + "; text from slides and web pages often has more of them",
        )
    }
}
