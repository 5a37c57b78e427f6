//! The text in hand, wherever it lives.
//!
//! Each token reads it, and asking every time whether it is the caller's or the engine's would cost
//! a tenth of the speed. So it is kept as a pointer, which this file alone can touch.

use crate::engine::Engine;
use crate::seldom::{Seldom, clone_apart, rarely};
use crate::text::Text;
use alloc::boxed::Box;
use core::marker::PhantomData;
use core::ptr::NonNull;

pub(super) struct View<'input, T: ?Sized> {
    /// With no engine, text that lives for `'input`. With one, [`Engine::shown`].
    text: NonNull<T>,
    /// How much of it the fast path may scan: all, or nothing.
    open: usize,
    engine: Seldom<Engine<'input>>,
    borrow: PhantomData<&'input T>,
}

// SAFETY: `text` acts as a `&T`, and the bound on the engine leaves the rest to the compiler.
#[expect(unsafe_code, reason = "a pointer is not Send by itself")]
unsafe impl<'input, T: Sync + ?Sized> Send for View<'input, T> where Engine<'input>: Send {}

// SAFETY: as for `Send`.
#[expect(unsafe_code, reason = "a pointer is not Sync by itself")]
unsafe impl<'input, T: Sync + ?Sized> Sync for View<'input, T> where Engine<'input>: Sync {}

impl<'input, T: Text + ?Sized> View<'input, T> {
    #[inline(always)]
    pub fn new(text: &'input T) -> Self {
        View {
            text: text.into(),
            open: text.bytes().len(),
            engine: Seldom::NONE,
            borrow: PhantomData,
        }
    }

    pub fn of(engine: Box<Engine<'input>>) -> Self {
        View {
            text: T::view(engine.shown()).into(),
            open: 0,
            engine: Seldom::of(engine),
            borrow: PhantomData,
        }
    }

    #[inline(always)]
    #[expect(unsafe_code, reason = "see `text`")]
    pub fn text(&self) -> &T {
        // SAFETY: borrowed text outlives `self`. An engine's own text is on the heap, apart from
        // the engine, and can change only in `change`, while `text` is empty.
        unsafe { self.text.as_ref() }
    }

    /// What the fast path may scan. One comparison with its length then tests for a detour too.
    #[inline(always)]
    #[expect(unsafe_code, reason = "see `text`")]
    pub fn open(&self) -> &[u8] {
        // SAFETY: as in `text`, and `open` is 0 or the length of that.
        unsafe { &*core::ptr::slice_from_raw_parts(self.text.as_ptr() as *const u8, self.open) }
    }

    /// Its length.
    #[inline(always)]
    pub fn open_length(&self) -> usize {
        self.open
    }

    /// It is closed whenever the text may have changed.
    #[inline(always)]
    pub fn set_open(&mut self, is_open: bool) {
        self.open = if is_open { self.text().bytes().len() } else { 0 };
    }

    /// The text, unless the engine owns it.
    #[inline(always)]
    #[expect(unsafe_code, reason = "see `text`")]
    pub fn lent(&self) -> Option<&'input T> {
        if !self.has_engine() {
            // SAFETY: with no engine, `text` was made from a `&'input T`.
            return Some(unsafe { self.text.as_ref() });
        }
        rarely();
        T::lend(self.engine()?.shown())
    }

    #[inline(always)]
    pub fn has_engine(&self) -> bool {
        self.engine.is_present()
    }

    #[inline(always)]
    pub fn engine(&self) -> Option<&Engine<'input>> {
        self.engine.get()
    }

    /// Lets `work` change the engine, which `make` supplies from the text if there is none.
    #[inline]
    pub fn change<R>(
        &mut self,
        make: impl FnOnce(&'input T) -> Box<Engine<'input>>,
        work: impl FnOnce(&mut Engine<'input>) -> R,
    ) -> R {
        let text = if self.engine.is_none() { self.lent() } else { None };
        self.engine.get_or_insert_with(|| make(text.unwrap_or(T::EMPTY)));
        (self.text, self.open) = (T::EMPTY.into(), 0);
        let changing = Changing(self);
        work(changing.0.engine.as_mut().expect("it has been made"))
    }
}

/// Dropping it shows the engine's text again, also after a panic.
struct Changing<'a, 'input, T: Text + ?Sized>(&'a mut View<'input, T>);

impl<T: Text + ?Sized> Drop for Changing<'_, '_, T> {
    #[inline]
    fn drop(&mut self) {
        if let Some(engine) = self.0.engine() {
            self.0.text = T::view(engine.shown()).into();
        }
    }
}

impl<T: Text + ?Sized> Clone for View<'_, T> {
    #[inline(always)]
    fn clone(&self) -> Self {
        let mut view = View { engine: Seldom::NONE, ..*self };
        if let Some(engine) = self.engine() {
            let engine = clone_apart(engine);
            view.text = T::view(engine.shown()).into();
            view.engine = Seldom::of(engine);
        }
        view
    }
}
