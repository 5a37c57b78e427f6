//! The kinds of token and of node, which rowan keeps as numbers.

use rowan::{Language, SyntaxKind};

macro_rules! kinds {
    ($($name:ident)*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        pub enum Kind { $($name,)* }

        const KINDS: &[Kind] = &[$(Kind::$name,)*];
    };
}

kinds! {
    Blank Comment Let Name Number Equals Semicolon AddOperator MultiplyOperator Open Close
    Quote Text OpenHole CloseHole Unknown

    File Binding Sum Product Group String Hole Error
}

impl From<Kind> for SyntaxKind {
    fn from(kind: Kind) -> SyntaxKind {
        SyntaxKind(kind as u16)
    }
}

impl Language for Kind {
    type Kind = Kind;

    fn kind_from_raw(raw: SyntaxKind) -> Kind {
        KINDS[usize::from(raw.0)]
    }

    fn kind_to_raw(kind: Kind) -> SyntaxKind {
        kind.into()
    }
}
