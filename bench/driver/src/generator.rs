//! The programs that write C scanners.

use std::fmt;

#[derive(Clone, Copy, PartialEq)]
pub enum Generator {
    /// No flag: the generator chooses its engine.
    Ours,
    OurTables,
    /// It then reads when flex does, and asks for as much.
    OursAsFlex,
    FlexDefault,
    Flex(&'static str),
    Re2c(&'static str),
}

impl Generator {
    pub const FAST_FLEX: [Self; 2] = [Self::Flex("-Cf"), Self::Flex("-CF")];
    pub const RE2C: [Self; 3] = [Self::Re2c("-s"), Self::Re2c("-b"), Self::Re2c("-g")];
}

impl fmt::Display for Generator {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Ours => write!(f, "our C"),
            Self::OurTables => write!(f, "our C, tables"),
            Self::OursAsFlex => write!(f, "our C, as flex"),
            Self::FlexDefault => write!(f, "flex"),
            Self::Flex(flag) => write!(f, "flex {flag}"),
            Self::Re2c(flag) => write!(f, "re2c {flag}"),
        }
    }
}
