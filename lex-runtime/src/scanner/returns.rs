//! What `return Err(...)` gives. A macro sees only a type's name, so the compiler is asked.

use core::marker::PhantomData;
use core::ops::Deref;

/// Its own `err` exists only for a `Token` that is a `Result`. Any other reaches that of `Fails`.
pub struct Returns<Token, Error>(Fails<Token, Error>);

/// See [`Returns`].
pub struct Fails<Token, Error>(PhantomData<fn() -> (Token, Error)>);

impl<Token, Error> Returns<Token, Error> {
    /// The one value.
    pub const NEW: Self = Returns(Fails(PhantomData));
}

impl<T, E, Error> Returns<Result<T, E>, Error> {
    /// A token.
    #[inline(always)]
    pub fn err(&self, error: E) -> Result<Option<Result<T, E>>, Error> {
        Ok(Some(Err(error)))
    }
}

impl<Token, Error> Fails<Token, Error> {
    /// An error.
    #[inline(always)]
    pub fn err(&self, error: Error) -> Result<Option<Token>, Error> {
        Err(error)
    }
}

impl<Token, Error> Deref for Returns<Token, Error> {
    type Target = Fails<Token, Error>;

    #[inline(always)]
    fn deref(&self) -> &Self::Target {
        &self.0
    }
}
