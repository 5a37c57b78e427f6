//! `yyqueue`. Only a scanner whose actions call it has this field.

use alloc::collections::VecDeque;

/// What the next calls of `yylex` give, before scanning goes on.
#[derive(Clone)]
pub struct Queue<Token, Error> {
    /// The tokens, and then how their action has ended, unless it lets scanning go on.
    results: VecDeque<Result<Option<Token>, Error>>,
    /// The `None` that is on its way to `first_or` only says that tokens are waiting.
    is_pause: bool,
}

impl<Token, Error> Queue<Token, Error> {
    /// `yyqueue(token)`
    #[inline]
    pub fn push(&mut self, token: Token) {
        self.results.push_back(Ok(Some(token)));
    }

    /// Whether nothing is waiting.
    #[inline(always)]
    pub fn is_empty(&self) -> bool {
        self.results.is_empty()
    }

    /// Drops all that is waiting.
    #[inline]
    pub fn clear(&mut self) {
        self.results.clear();
    }

    /// The next result, if one is waiting.
    #[inline(always)]
    pub fn pop(&mut self) -> Option<Result<Option<Token>, Error>> {
        self.results.pop_front()
    }

    /// Whether scanning must stop for what is waiting. It goes on afterwards, unless it `is_over`.
    #[inline(always)]
    pub fn stops(&mut self, is_over: bool) -> bool {
        if self.is_empty() {
            return false;
        }
        self.is_pause = !is_over;
        true
    }

    /// The first result, where scanning has stopped with `result`.
    #[inline(always)]
    pub fn first_or(
        &mut self,
        result: Result<Option<Token>, Error>,
    ) -> Result<Option<Token>, Error> {
        if self.is_empty() { result } else { self.put_behind(result) }
    }

    fn put_behind(&mut self, result: Result<Option<Token>, Error>) -> Result<Option<Token>, Error> {
        if !core::mem::take(&mut self.is_pause) {
            self.results.push_back(result);
        }
        self.pop().unwrap_or(Ok(None))
    }
}

impl<Token, Error> Default for Queue<Token, Error> {
    #[inline(always)]
    fn default() -> Self {
        Queue { results: VecDeque::new(), is_pause: false }
    }
}

impl<Token, Error> core::fmt::Debug for Queue<Token, Error> {
    fn fmt(&self, formatter: &mut core::fmt::Formatter) -> core::fmt::Result {
        formatter
            .debug_struct("Queue")
            .field("waiting", &self.results.len())
            .finish_non_exhaustive()
    }
}
