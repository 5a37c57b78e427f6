//! Inputs after the first.

use super::Stream;
use crate::text::{Buffer, Text};
use alloc::string::String;
use alloc::vec::Vec;
use core::marker::PhantomData;

/// An input for a scanner's `yypush` or `yywrap`: borrowed text, owned text, a `File`, or any
/// other reader. `T` is the scanner's `Text`.
///
/// Each input counts its own bytes, lines and columns, and no token spans two.
///
/// ```
/// lex_runtime::lex! {<
/// %%
/// "$"     self.yypush("1 2");
/// [0-9]+  return yytext.parse().unwrap();
/// " "     ;
/// >}
///
/// let mut scanner = Scanner::new("$3");
/// scanner.yywrap(lex_runtime::Input::reader(&b"4"[..]));
/// assert_eq!(scanner.collect::<Result<Vec<_>, _>>()?, [1, 2, 3, 4]);
/// # Ok::<(), lex_runtime::Error>(())
/// ```
pub struct Input<'input, T: ?Sized>(pub(crate) Stream<'input>, PhantomData<&'input T>);

impl<'input, T: Text + ?Sized> Input<'input, T> {
    fn whole(buffer: Buffer<'input>) -> Self {
        Input(Stream::whole(buffer), PhantomData)
    }

    /// An input that is read as it is needed. A clone of the scanner cannot read it.
    #[cfg(feature = "std")]
    pub fn reader(reader: impl std::io::Read + Send + 'static) -> Self {
        Input(Stream::reading(alloc::boxed::Box::new(reader), T::IS_UTF8), PhantomData)
    }
}

impl<'input, T: Text + ?Sized, U: AsRef<T> + ?Sized> From<&'input U> for Input<'input, T> {
    fn from(text: &'input U) -> Self {
        Input::whole(text.as_ref().buffer())
    }
}

impl From<String> for Input<'_, str> {
    fn from(text: String) -> Self {
        Input::whole(Buffer::from_string(text))
    }
}

impl From<Vec<u8>> for Input<'_, [u8]> {
    fn from(text: Vec<u8>) -> Self {
        Input::whole(Buffer::from_vec(text))
    }
}

#[cfg(feature = "std")]
impl<T: Text + ?Sized> From<std::fs::File> for Input<'_, T> {
    fn from(file: std::fs::File) -> Self {
        Input::reader(file)
    }
}

impl<T: ?Sized> core::fmt::Debug for Input<'_, T> {
    fn fmt(&self, formatter: &mut core::fmt::Formatter) -> core::fmt::Result {
        formatter.debug_struct("Input").finish_non_exhaustive()
    }
}
