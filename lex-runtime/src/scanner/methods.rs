//! The methods and traits that are the same for every scanner.
//!
//! They are inherent, so that they need no import, and so they come from a macro.

/// Implements them for the struct `$name`. Each list of parameters has a final comma.
///
/// `$text` is what `new` takes. `$streams` and `$feeds` are bounds that rule a constructor out: one
/// that nothing meets explains itself at the call, which a missing method would not. The two lists
/// after `offers` have each name of [`Offers`](crate::__private::Offers) between them.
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
        offers [$($offered:ident)*] but not [$($withheld:ident)*];
        is_over(|$this:ident| $is_over:expr);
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
            /// Whether the scanner has reached the end, and is not just waiting for input.
            pub fn is_finished(&self) -> bool { self.yy.is_finished() }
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
            /// The current start condition.
            pub fn condition(&self) -> $crate::Condition { self.yy.condition() }
            /// Switches to a start condition, as `BEGIN` does.
            pub fn begin(&mut self, condition: $crate::Condition) { self.yy.begin(condition) }
            /// The tokens as `(start, token, end)`, which LALRPOP reads.
            pub fn spanned(self) -> $crate::Spanned<Self> { $crate::__private::Located::with_spans(self) }
            /// Sends what is echoed to `output`, and not to standard output.
            pub fn with_output<YyOutput: $crate::Sink>(self, output: YyOutput) -> $name<$($arguments)* YySource, YyOutput> {
                $name { $($(#[$cfg])* $field: self.$field,)* yy: self.yy.with_sink(output) }
            }
            /// The output.
            pub fn output_mut(&mut self) -> &mut YySink { self.yy.sink() }
            /// Gives up the scanner for its output.
            pub fn into_output(self) -> YySink { self.yy.into_sink() }
            /// Scans `input` from the next token on, and then returns to the current input.
            pub fn yypush(&mut self, input: $Input) { self.yy.push_input(input.into()) }
            /// Scans `input` when all earlier inputs have ended.
            pub fn yywrap(&mut self, input: $Input) { self.yy.queue_input(input.into()) }
            /// How many inputs of `yypush` are open.
            pub fn include_depth(&self) -> usize { self.yy.include_depth() }
        }

        impl<$($generics)* YySource: $crate::Source, YySink: $crate::Sink> ::core::iter::Iterator
            for $name<$($arguments)* YySource, YySink> where $($bounds)*
        {
            type Item = $Item;
            #[inline(always)]
            fn next(&mut self) -> ::core::option::Option<Self::Item> {
                use ::core::{option::Option::{None, Some}, result::Result::{Err, Ok}};
                let $this = self;
                if $is_over {
                    return None;
                }
                match $this.yylex() {
                    Ok(Some(yy_token)) => Some(Ok(yy_token)),
                    Ok(None) => None,
                    Err(yy_error) => Some(Err(yy_error)),
                }
            }
        }

        impl<$($generics)* YySource, YySink> $crate::__private::Located
            for $name<$($arguments)* YySource, YySink> where $($bounds)*
        {
            type YyLent = &$input $Text;
            #[inline]
            fn last_span(&self) -> ::core::ops::Range<usize> { self.yy.span() }
        }

        impl<$($generics)* YySource: $crate::Source, YySink> $crate::__private::Scans<$input>
            for $name<$($arguments)* YySource, YySink> where $($bounds)*
        {
            type YyText = $Text;
            type YySource = YySource;
            #[inline(always)]
            fn yy_state(&self) -> &$crate::__private::State<$input, $Text, Self, YySource> { self.yy.state() }
            #[inline(always)]
            fn yy_state_mut(&mut self) -> &mut $crate::__private::State<$input, $Text, Self, YySource> { self.yy.state_mut() }
        }

        impl<$($generics)* YySource, YySink> $crate::__private::Offers
            for $name<$($arguments)* YySource, YySink> where $($bounds)*
        {
            $(type $offered = $crate::__private::Offered;)*
            $(type $withheld = ();)*
        }

        impl<$($generics)* YySink> $crate::__private::ScansASlice
            for $name<$($arguments)* $crate::Slice, YySink> where $($bounds)* {}

        impl<$($generics)* YySource: $crate::Source<__Extent = $crate::Feed>, YySink>
            $crate::__private::StreamScanner<$input> for $name<$($arguments)* YySource, YySink> where $($bounds)*
        {
            type Text = $Text;
        }

        impl<$($generics)* YySource: $crate::Source, YySink> $crate::prelude::SliceScanner<$input>
            for $name<$($arguments)* YySource, YySink>
        where Self: $crate::__private::ScansASlice, $($bounds)*
        {
            type Text = $Text;
            type __Rules = Self;
            type __Source = YySource;
            #[inline(always)]
            fn __state(&self) -> &$crate::__private::State<$input, $Text, Self, YySource> { self.yy.state() }
            #[inline(always)]
            fn __state_mut(&mut self) -> &mut $crate::__private::State<$input, $Text, Self, YySource> { self.yy.state_mut() }
        }
    };
}
