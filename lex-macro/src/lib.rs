//! The procedural macro behind `lex_runtime::lex!`. Depend on `lex-runtime`, not on this crate.

mod compiler;

use compiler::Compiler;
use lex_codegen::{CompileError, Expansion, TokenRange};
use proc_macro_error3::{SpanRange, emit_error, proc_macro_error, set_dummy};
use std::rc::Rc;

/// Takes the path of `lex-runtime`, and then what the user wrote.
#[doc(hidden)]
#[proc_macro_error]
#[proc_macro]
pub fn lex(input: proc_macro::TokenStream) -> proc_macro::TokenStream {
    let Expansion { tokens, errors } = lex_codegen::expand(Rc::new(Compiler), input.into());
    for CompileError { place: TokenRange { first, last }, words } in errors {
        emit_error!(SpanRange { first, last }, "{}", words);
    }
    // Errors come with the scanner, so that its uses add no more.
    set_dummy(tokens.clone());
    tokens.into()
}
