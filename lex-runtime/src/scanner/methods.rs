//! The methods and traits that are the same for every scanner.
//!
//! They are inherent, so that they need no import, and so they come from a macro.

/// Implements them for the struct `$name`. Each list of parameters has a final comma.
///
/// `$text` is what `new` takes. `$streams` and `$feeds` are bounds that rule a constructor out: one
/// that nothing meets explains itself at the call, which a missing method would not. `actions` has
/// the parameters and the arguments for which `yylex` exists.
#[doc(hidden)]
#[macro_export]
macro_rules! __methods {
    (
        impl[$($generics:tt)*] $name:ident[$($arguments:tt)*] where [$($bounds:tt)*];
        Text = $Text:ty; Item = $Item:ty;
        new($input:lifetime, $text:ty $(, $(#[$parameter_cfg:meta])* $parameter:ident: $Parameter:ty)*);
        fields { $($(#[$cfg:meta])* $field:ident: $value:expr,)* }
        $yytext:ident -> $Yytext:ty;
        inputs: $Input:ty;
        streams where [$($streams:tt)*];
        feeds where [$($feeds:tt)*];
        actions[$($ports:tt)*] for [$($port_arguments:tt)*];
        runs_no_code_at_end = $runs_no_code:literal;
        $(queue = $queue:ident;)?
    ) => {
        #[inline(always)]
        #[allow(clippy::too_many_arguments, clippy::redundant_field_names)]
        fn yy_assemble<$($generics)* YySource>(
            core: $crate::__private::Core<$input, $Text, $name<$($arguments)* YySource>, YySource, $crate::DefaultOutput>,
            $($(#[$parameter_cfg])* $parameter: $Parameter,)*
        ) -> $name<$($arguments)* YySource> where $($bounds)* {
            $name { $($(#[$cfg])* $field: $value,)* yy: core }
        }

        #[allow(clippy::too_many_arguments)]
        impl<$($generics)*> $name<$($arguments)*> where $($bounds)* {
            /// A scanner of `text`, which it does not copy.
            #[inline]
            pub fn new(text: &$input $text $(, $(#[$parameter_cfg])* $parameter: $Parameter)*) -> Self {
                let core = $crate::__private::Core::new(::core::convert::AsRef::<$Text>::as_ref(text));
                yy_assemble(core $(, $(#[$parameter_cfg])* $parameter)*)
            }
        }

        #[allow(clippy::too_many_arguments)]
        impl<$($generics)* YySource: $crate::Source> $name<$($arguments)* YySource> where $($bounds)* {
            /// A scanner of an `io::Read`, which it reads as tokens need it. It has its own buffer.
            pub fn from_reader(reader: YySource $(, $(#[$parameter_cfg])* $parameter: $Parameter)*) -> Self
            where $($streams)*
            {
                yy_assemble($crate::__private::Core::from_source(reader) $(, $(#[$parameter_cfg])* $parameter)*)
            }
        }

        #[allow(clippy::too_many_arguments)]
        impl<$($generics)*> $name<$($arguments)* $crate::Feed> where $($bounds)* {
            /// A scanner of the bytes given to `feed`. It gives `None` whenever it needs more.
            pub fn from_feed($($(#[$parameter_cfg])* $parameter: $Parameter),*) -> Self where $($feeds)* {
                yy_assemble($crate::__private::Core::from_feed() $(, $(#[$parameter_cfg])* $parameter)*)
            }
        }

        impl<$($generics)* YySink> $name<$($arguments)* $crate::Feed, YySink> where $($bounds)* {
            /// Adds input, cut anywhere. Panics after `finish`.
            pub fn feed(&mut self, bytes: &[u8]) { self.yy.feed(bytes) }
            /// Says that no more input will come, so that the last token can end.
            pub fn finish(&mut self) { self.yy.finish() }
            /// Whether no token is left, so that a `None` does not mean that it waits for input.
            pub fn is_finished(&self) -> bool { self.yy.is_finished() $(&& self.$queue.is_empty())? }
        }

        impl<$($generics)* YySource, YySink> $name<$($arguments)* YySource, YySink> where $($bounds)* {
            /// The last token's text.
            #[inline]
            pub fn yytext(&self) -> $Yytext { self.yy.$yytext() }
            /// The bytes of the input that the last token covers.
            #[inline(always)]
            pub fn span(&self) -> ::core::ops::Range<usize> { self.yy.span() }
            /// The line where the last token starts, from 1.
            #[inline]
            pub fn line(&self) -> usize { self.yy.line() }
            /// The column where the last token starts, from 1.
            #[inline]
            pub fn column(&self) -> usize { self.yy.column() }
            /// The line just after the last token.
            #[inline]
            pub fn end_line(&self) -> usize { self.yy.end_line() }
            /// The column just after the last token.
            #[inline]
            pub fn end_column(&self) -> usize { self.yy.end_column() }
            /// The line of the next character to scan, as in an action.
            #[inline]
            pub fn yylineno(&self) -> usize { self.yy.yylineno() }
            /// The current start condition.
            pub fn condition(&self) -> $crate::Condition { self.yy.condition() }
            /// Switches to a start condition, as `BEGIN` does.
            pub fn begin(&mut self, condition: $crate::Condition) { self.yy.begin(condition) }
            /// Saves the current start condition and switches to another, as `yy_push_state` does.
            pub fn push_condition(&mut self, condition: $crate::Condition) { self.yy.push_condition(condition) }
            /// Returns to the start condition that was saved last, if any, and gives the one that it has left.
            pub fn pop_condition(&mut self) -> ::core::option::Option<$crate::Condition> { self.yy.pop_condition() }
            /// The start condition with its stack.
            pub fn conditions(&self) -> $crate::Conditions { self.yy.conditions() }
            /// Restores what `conditions` gave.
            pub fn set_conditions(&mut self, saved: &$crate::Conditions) { self.yy.set_conditions(saved) }
            /// The tokens as `Result<(start, token, end), Error>`, which LALRPOP reads.
            pub fn spanned(self) -> $crate::Spanned<Self> { $crate::__private::Located::yy_spanned(self) }
            /// The tokens and errors as `(result, span)`, which chumsky and winnow read.
            pub fn with_spans(self) -> $crate::WithSpans<Self> { $crate::__private::Located::yy_with_spans(self) }
            /// Sends what is echoed to `output`, and not to standard output.
            pub fn with_output<YyOutput: $crate::Sink>(self, output: YyOutput) -> $name<$($arguments)* YySource, YyOutput> {
                $name { $($(#[$cfg])* $field: self.$field,)* yy: self.yy.with_sink(output) }
            }
            /// The output.
            pub fn output_mut(&mut self) -> &mut YySink { &mut self.yy.sink }
            /// Gives up the scanner for its output.
            pub fn into_output(self) -> YySink { self.yy.sink }
            /// Scans `input` from the next token on, and then returns to the current input.
            pub fn yypush(&mut self, input: $Input) { self.yy.state.push_input(input.into()) }
            /// Scans `input` when all earlier inputs have ended.
            pub fn yywrap(&mut self, input: $Input) { self.yy.state.queue_input(input.into()) }
            /// How many inputs of `yypush` are open.
            pub fn include_depth(&self) -> usize { self.yy.state.include_depth() }
        }

        impl<$($generics)* YySource: $crate::Source, YySink> $name<$($arguments)* YySource, YySink> where $($bounds)* {
            const YY_HAS_WHOLE_TEXT: () = $crate::__private::Core::<$Text, Self, YySource, YySink>::HAS_WHOLE_TEXT;

            /// The last token's text, which lives as long as the input. For a scanner made by `new`, as are
            /// the methods below. It panics in a further input that is not borrowed.
            #[inline(always)]
            #[track_caller]
            pub fn slice(&self) -> &$input $Text { let () = Self::YY_HAS_WHOLE_TEXT; self.yy.slice() }
            /// The whole of the current input. It panics as `slice` does.
            #[inline(always)]
            #[track_caller]
            pub fn source(&self) -> &$input $Text { let () = Self::YY_HAS_WHOLE_TEXT; self.yy.source() }
            /// What follows the last token. It panics as `slice` does.
            #[inline(always)]
            #[track_caller]
            pub fn remainder(&self) -> &$input $Text { let () = Self::YY_HAS_WHOLE_TEXT; self.yy.remainder() }
            /// The line and the column of any offset. `None` past the end or inside a character.
            pub fn locate(&self, offset: usize) -> ::core::option::Option<(usize, usize)> { let () = Self::YY_HAS_WHOLE_TEXT; self.yy.locate(offset) }
            /// Adds the next `length` bytes to the last token. A bad length moves nothing, and is the next error.
            #[inline]
            pub fn bump(&mut self, length: usize) { let () = Self::YY_HAS_WHOLE_TEXT; self.yy.bump(length) }
            /// Goes on from `offset`, backwards too, and drops all tokens that were queued or peeked. The start
            /// condition stays. A bad offset moves nothing, and is the next error.
            pub fn seek(&mut self, offset: usize) {
                let () = Self::YY_HAS_WHOLE_TEXT;
                if self.yy.seek(offset) { $(self.$queue.clear())? }
            }
            /// Goes on after the last token of another scanner, in that one's text and with its count of lines.
            /// In all else it is a `seek`.
            #[doc(alias = "morph")]
            pub fn continue_from(&mut self, other: &impl $crate::__private::Placed<$input, $Text>) {
                let () = Self::YY_HAS_WHOLE_TEXT;
                if self.yy.continue_from($crate::__private::Placed::yy_place(other)) { $(self.$queue.clear())? }
            }
        }

        impl<$($generics)* $($ports)*> $name<$($arguments)* $($port_arguments)*> where $($bounds)* {
            /// An iterator that can look ahead, and still knows the place of the last token taken.
            #[inline(always)]
            pub fn peeking(self) -> $crate::Peeking<Self> { $crate::__private::Scans::yy_peeking(self) }
        }

        impl<$($generics)* $($ports)*> ::core::iter::Iterator for $name<$($arguments)* $($port_arguments)*> where $($bounds)* {
            type Item = $Item;
            #[inline(always)]
            fn next(&mut self) -> ::core::option::Option<Self::Item> {
                use ::core::{option::Option::{None, Some}, result::Result::{Err, Ok}};
                if $(self.$queue.is_empty() &&)? self.yy.stops_iterator($runs_no_code) {
                    return None;
                }
                match self.yylex() {
                    Ok(Some(yy_token)) => Some(Ok(yy_token)),
                    Ok(None) => None,
                    Err(yy_error) => Some(Err(yy_error)),
                }
            }
        }

        impl<$($generics)* YySource, YySink> $crate::__private::Located
            for $name<$($arguments)* YySource, YySink> where $($bounds)*
        {
            type YyTaken = $crate::__private::Taken<$input, $Text>;
            #[inline(always)]
            fn yy_span(&self) -> ::core::ops::Range<usize> { self.yy.span() }
        }

        impl<$($generics)* YySource: $crate::Source, YySink> $crate::__private::Scans<$input, $Text>
            for $name<$($arguments)* YySource, YySink> where $($bounds)*
        {
            type YySource = YySource;
            type YySink = YySink;
            #[inline(always)]
            fn yy_core(&self) -> &$crate::__private::Core<$input, $Text, Self, YySource, YySink> { &self.yy }
            #[inline(always)]
            fn yy_core_mut(&mut self) -> &mut $crate::__private::Core<$input, $Text, Self, YySource, YySink> { &mut self.yy }
            fn yy_has_queued(&self) -> bool { $(!self.$queue.is_empty() ||)? false }
            fn yy_drop_queued(&mut self) { $(self.$queue.clear())? }
        }

        impl<$($generics)* YySource: $crate::Source, YySink> $crate::__private::Placed<$input, $Text>
            for $name<$($arguments)* YySource, YySink> where $($bounds)*
        {
            fn yy_place(&self) -> ::core::option::Option<$crate::__private::Place<$input, $Text>> {
                let () = Self::YY_HAS_WHOLE_TEXT;
                self.yy.place()
            }
        }
    };
}
