//! lex-runtime less the methods that every scanner has, so that a snapshot shows what its spec
//! caused.

pub use lex_runtime::{Condition, DefaultOutput, Error, Sink, Slice, Source};

pub mod __private {
    pub use crate::leave_out as methods;
    pub use lex_runtime::__private::*;
}

#[macro_export]
macro_rules! leave_out {
    ($($tokens:tt)*) => {};
}
