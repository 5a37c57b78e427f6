// @generated
// A scanner made by lex-posix-cli. Edit its lex source, not this file.

#[rustfmt::skip]
#[allow(
    warnings, unused, nonstandard_style, rust_2018_idioms, rust_2021_compatibility, rust_2024_compatibility,
    missing_copy_implementations, missing_debug_implementations, missing_docs, single_use_lifetimes,
    trivial_casts, trivial_numeric_casts, unexpected_cfgs, unnameable_types, unreachable_pub, unsafe_code,
    unused_lifetimes, unused_qualifications, unused_results, rustdoc::all,
    clippy::all, clippy::nursery, clippy::pedantic, clippy::restriction
)]
pub use self::lex_runtime::*;

#[rustfmt::skip]
macro_rules! yy_as_written { ($($code:tt)*) => { $($code)* } }

#[rustfmt::skip]
yy_as_written! {
// scanner.l:7
/// What a line says.
pub enum Part<'a> {
    Section(&'a str),
    Setting { key: &'a str, value: &'a str },
}
}

// scanner.l:1
//     /// The parts of an INI file.
//     pub struct Ini;
//     type Token = Part<'input>;
#[rustfmt::skip]
#[allow(
    warnings, unused, nonstandard_style, rust_2018_idioms, rust_2021_compatibility, rust_2024_compatibility,
    missing_copy_implementations, missing_debug_implementations, missing_docs, single_use_lifetimes,
    trivial_casts, trivial_numeric_casts, unexpected_cfgs, unnameable_types, unreachable_pub, unsafe_code,
    unused_lifetimes, unused_qualifications, unused_results, rustdoc::all,
    clippy::all, clippy::nursery, clippy::pedantic, clippy::restriction
)]
/// The parts of an INI file.
pub struct Ini<
    'input,
    YySource = lex_runtime::Slice,
    YySink = lex_runtime::DefaultOutput,
> {
    yy: lex_runtime::__private::Core<'input, str, Self, YySource, YySink>,
}

#[rustfmt::skip]
#[allow(
    warnings, unused, nonstandard_style, rust_2018_idioms, rust_2021_compatibility, rust_2024_compatibility,
    missing_copy_implementations, missing_debug_implementations, missing_docs, single_use_lifetimes,
    trivial_casts, trivial_numeric_casts, unexpected_cfgs, unnameable_types, unreachable_pub, unsafe_code,
    unused_lifetimes, unused_qualifications, unused_results, rustdoc::all,
    clippy::all, clippy::nursery, clippy::pedantic, clippy::restriction
)]
#[allow(dead_code, non_upper_case_globals)]
mod yy_conditions_000000 {
    use super::lex_runtime;
    pub(crate) trait Conditions {
        const INITIAL: lex_runtime::Condition;
    }
}

#[rustfmt::skip]
#[allow(
    warnings, unused, nonstandard_style, rust_2018_idioms, rust_2021_compatibility, rust_2024_compatibility,
    missing_copy_implementations, missing_debug_implementations, missing_docs, single_use_lifetimes,
    trivial_casts, trivial_numeric_casts, unexpected_cfgs, unnameable_types, unreachable_pub, unsafe_code,
    unused_lifetimes, unused_qualifications, unused_results, rustdoc::all,
    clippy::all, clippy::nursery, clippy::pedantic, clippy::restriction
)]
#[allow(unused_imports)]
pub(crate) use yy_conditions_000000::Conditions as _;

#[rustfmt::skip]
#[allow(
    warnings, unused, nonstandard_style, rust_2018_idioms, rust_2021_compatibility, rust_2024_compatibility,
    missing_copy_implementations, missing_debug_implementations, missing_docs, single_use_lifetimes,
    trivial_casts, trivial_numeric_casts, unexpected_cfgs, unnameable_types, unreachable_pub, unsafe_code,
    unused_lifetimes, unused_qualifications, unused_results, rustdoc::all,
    clippy::all, clippy::nursery, clippy::pedantic, clippy::restriction
)]
#[allow(dead_code, private_bounds, unused_labels)]
const _: () = {
    use lex_runtime::__private as yy_rt;
    type YyToken<'input> = Part<'input>;
    yy_rt::methods! {
        impl ['input,] Ini['input,] where []; Text = str; Item = ::core::result::Result <
        Part < 'input >, lex_runtime::Error >; new('input, str); fields {} lent_yytext ->
        & 'input str; inputs : & 'input str; streams where [for < 'yy > YySource :
        yy_rt::ReaderWithOwnedTokens]; feeds where [for < 'yy > lex_runtime::Feed :
        yy_rt::ReaderWithOwnedTokens]; actions[YySource : lex_runtime::Source, YySink :
        lex_runtime::Sink] for [YySource, YySink]; runs_no_code_at_end = true;
    }
    impl<
        'input,
        YySource: yy_rt::ClonesApart,
        YySink: ::core::clone::Clone,
    > ::core::clone::Clone for Ini<'input, YySource, YySink> {
        #[inline(always)]
        fn clone(&self) -> Self {
            Ini { yy: self.yy.clone() }
        }
    }
    const YY_OWNER: u64 = lex_runtime::Condition::__owner(
        ::core::concat!(
            ::core::module_path!(),
            ":",
            ::core::line!(),
            ":",
            ::core::column!(),
            ":",
            "Ini INITIAL",
        ),
    );
    #[allow(non_upper_case_globals)]
    impl<'input> Ini<'input> {
        /// A start condition. Scanning begins in `INITIAL`.
        pub const INITIAL: lex_runtime::Condition = lex_runtime::Condition::__new(
            0,
            YY_OWNER,
        );
    }
    impl<'input, YySource, YySink> yy_conditions_000000::Conditions
    for Ini<'input, YySource, YySink> {
        const INITIAL: lex_runtime::Condition = lex_runtime::Condition::__new(
            0,
            YY_OWNER,
        );
    }
    #[allow(clippy::redundant_closure, clippy::useless_conversion)]
    impl<
        'input,
        YySource: lex_runtime::Source,
        YySink: lex_runtime::Sink,
    > Ini<'input, YySource, YySink> {
        /// The next token, or `None` at the end of the input.
        #[allow(clippy::result_unit_err)]
        #[cfg_attr(debug_assertions, inline)]
        #[cfg_attr(not(debug_assertions), inline(always))]
        pub fn yylex(
            &mut self,
        ) -> ::core::result::Result<
            ::core::option::Option<Part<'input>>,
            lex_runtime::Error,
        > {
            let yy_found = self.yy.match_quickly();
            #[allow(unused_variables)]
            let yy_rule = yy_found.rule;
            yy_rt::kept_apart(
                self.yy_run_actions(::core::option::Option::Some(yy_found)),
            )
        }
        #[inline]
        fn yy_run_actions(
            &mut self,
            mut yy_tried: ::core::option::Option<yy_rt::Match>,
        ) -> ::core::result::Result<
            ::core::option::Option<Part<'input>>,
            lex_runtime::Error,
        > {
            const INITIAL: lex_runtime::Condition = lex_runtime::Condition::__new(
                0,
                YY_OWNER,
            );
            let yy_error = |yy_cause: lex_runtime::Error| -> lex_runtime::Error {
                ::core::convert::From::from(yy_cause)
            };
            'yy_lex: loop {
                'yy_token: loop {
                    let yy_match = match self.yy.next_match(yy_tried.take()) {
                        ::core::result::Result::Ok(yy_found) => yy_found,
                        ::core::result::Result::Err(yy_cause) => {
                            return ::core::result::Result::Err(yy_error(yy_cause));
                        }
                    };
                    let yy_rule = if yy_match.rule != 0 {
                        yy_match.rule
                    } else {
                        self.yy.leave_end(yy_match);
                        break 'yy_lex;
                    };
                    match yy_rule {
                        1 => {
                            #[allow(unused_mut)]
                            let mut yy_groups: [::core::option::Option<
                                ::core::ops::Range<usize>,
                            >; 1] = [const { ::core::option::Option::None }; 1];
                            #[allow(unused_variables, clippy::all, clippy::pedantic)]
                            {
                                let yy_cutter = self.yy.cutter(yy_match);
                                match yy_rule {
                                    1 => {
                                        yy_groups[0] = ::core::option::Option::Some(
                                            yy_cutter.start + 1..yy_cutter.end - 1,
                                        );
                                    }
                                    _ => {}
                                }
                            }
// scanner.l:17: "["(?<name>{NAME})"]"                               return Part::Section(name);
                                                    #[allow(non_snake_case, unused_variables)] let name = yy_rt::group(self.yy.lent_yytext(), &yy_groups[0usize]).unwrap_or_default(); { let yy_token: YyToken<'input> = Part::Section(name); return ::core::result::Result::Ok(::core::option::Option::Some(yy_token)); };
                        }
                        2 => {
                            #[allow(unused_mut)]
                            let mut yy_groups: [::core::option::Option<
                                ::core::ops::Range<usize>,
                            >; 2] = [const { ::core::option::Option::None }; 2];
                            #[allow(unused_variables, clippy::all, clippy::pedantic)]
                            {
                                let yy_cutter = self.yy.cutter(yy_match);
                                match yy_rule {
                                    2 => {
                                        let yy_notch_2 = yy_cutter
                                            .at_few(
                                                yy_cutter.start..yy_cutter.end,
                                                [b'\t', b' ', b'='],
                                            );
                                        yy_groups[0] = ::core::option::Option::Some(
                                            yy_cutter.start..yy_notch_2,
                                        );
                                        let yy_notch_3 = yy_cutter
                                            .at_few(yy_notch_2..yy_cutter.end, [b'=']);
                                        let yy_notch_4 = yy_cutter
                                            .search(
                                                yy_notch_3 + 1..yy_cutter.end,
                                                [2, 3],
                                                |yy_byte| {
                                                    ::core::matches!(
                                                        yy_byte,
                                                        b'\0'..=b'\t' | b'\x0B'..=b'\x0C' | b'\x0E'..=b'\xFF'
                                                    )
                                                },
                                            );
                                        yy_groups[1] = ::core::option::Option::Some(
                                            yy_notch_4..yy_cutter.end,
                                        );
                                    }
                                    _ => {}
                                }
                            }
// scanner.l:18: (?<key>{NAME}){BLANKS}={BLANKS}(?<value>[^\r\n]*)   {
                                                    #[allow(non_snake_case, unused_variables)] let key = yy_rt::group(self.yy.lent_yytext(), &yy_groups[0usize]).unwrap_or_default(); #[allow(non_snake_case, unused_variables)] let value = yy_rt::group(self.yy.lent_yytext(), &yy_groups[1usize]).unwrap_or_default(); { let yy_token: YyToken<'input> =
                                                        // Blanks at the end of a line are no part of the value.
                                                         Part::Setting { key, value: value.trim_end() }; return ::core::result::Result::Ok(::core::option::Option::Some(yy_token)); };
                        }
                        3 => {
// scanner.l:22: [;#].*|[ \t\r\n]+                                   ;
                        }
                        4 => {
                            return ::core::result::Result::Err(
                                yy_error(self.yy.unmatched()),
                            );
                        }
                        _ => {
                            self.yy.leave_end(yy_match);
                            break 'yy_lex;
                        }
                    }
                }
            }
            ::core::result::Result::Ok(::core::option::Option::None)
        }
    }
    impl<'input, YySource, YySink> yy_rt::Rules for Ini<'input, YySource, YySink> {
        const TABLES: &'static yy_rt::Tables = &YY_TABLES;
        const NEWLINE: u8 = 10;
        const OWNER: u64 = YY_OWNER;
        const UNICODE: bool = true;
        const LENDS: bool = true;
        const HAS_FRONT: bool = true;
        #[inline(always)]
        fn find(
            yy_text: &[u8],
            yy_cursor: &mut yy_rt::Cursor,
            yy_run_end: usize,
        ) -> yy_rt::Found {
            yy_find(yy_text, yy_cursor, yy_run_end)
        }
        #[inline(always)]
        #[allow(unused_assignments, unused_imports, unused_mut, unused_variables)]
        fn find_in_front(yy_text: &[u8], yy_cursor: &yy_rt::Cursor) -> yy_rt::InFront {
            use {::core::option::Option::Some, yy_rt::InFront::{Left, Taken}};
            static YY_STARTS: [yy_rt::Start; 1usize] = [
                yy_rt::Start {
                    openings: [
                        0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 1, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0,
                        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
                        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
                        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
                        0, 0, 0, 3, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
                        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
                        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
                        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
                        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
                        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
                        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
                        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
                    ],
                    longer: [
                        0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 1, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0,
                        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0,
                        0, 1, 1, 0, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 0, 1, 0, 0, 0, 0, 0, 1,
                        1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1,
                        1, 1, 1, 1, 0, 0, 0, 1, 0, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1,
                        1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 0, 0, 0, 0, 0, 1, 1, 1, 1,
                        1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1,
                        1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1,
                        1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1,
                        1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1,
                        1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1,
                        1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1,
                    ],
                    extends: [
                        1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1,
                        1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1,
                        1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1,
                        1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1,
                        1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1,
                        1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1,
                        1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1,
                        1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1,
                        1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1,
                        1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1,
                        1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1,
                        1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1,
                    ],
                    short_rules: [
                        4, 4, 4, 4, 4, 4, 4, 4, 4, 0, 0, 4, 4, 0, 4, 4, 4, 4, 4, 4, 4, 4,
                        4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 0, 4, 4, 0, 4, 4, 4, 4, 4, 4, 4, 4,
                        4, 0, 0, 4, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 4, 0, 4, 4, 4, 4, 4, 0,
                        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
                        0, 0, 0, 0, 4, 4, 4, 0, 4, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
                        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 4, 4, 4, 4, 4, 0, 0, 0, 0,
                        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
                        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
                        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
                        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
                        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
                        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
                    ],
                },
            ];
            let (mut yy_at, yy_condition, mut yy_line_start) = (
                yy_cursor.at,
                yy_cursor.condition,
                yy_cursor.line_start,
            );
            let (mut yy_start, yy_table) = (yy_at, &YY_STARTS[0]);
            let mut yy_byte;
            if yy_at >= yy_text.len() {
                return Left { start: yy_at, run_end: 0 };
            }
            yy_byte = yy_text[yy_at];
            if yy_table.openings[yy_byte as usize] == yy_rt::Start::GAP {
                yy_at += 1;
                if yy_at >= yy_text.len() {
                    return Left { start: yy_at, run_end: 0 };
                }
                yy_byte = yy_text[yy_at];
                if yy_table.openings[yy_byte as usize] == yy_rt::Start::GAP {
                    yy_at = yy_run_5(yy_text, yy_at + 1);
                    if yy_at >= yy_text.len() {
                        return Left { start: yy_at, run_end: 0 };
                    }
                    yy_byte = yy_text[yy_at];
                }
                yy_start = yy_at;
            }
            if yy_rt::extends(&yy_table.extends, yy_text, yy_at + 1, yy_cursor)
                & yy_table.longer[yy_byte as usize] == 0
            {
                return Taken(yy_rt::Found {
                    rule: yy_table.short_rules[yy_byte as usize] as _,
                    start: yy_start,
                    end: yy_at + 1,
                });
            }
            static YY_RUN_TOKENS: [yy_rt::RunToken; 1usize] = [
                yy_rt::RunToken {
                    ranges: yy_rt::LaneRanges::new([
                        [5, 101],
                        [37, 101],
                        [70, 117],
                        [32, 126],
                    ]),
                    roles: [
                        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
                        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
                        0, 3, 3, 0, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 0, 0, 0, 0, 0, 0, 0, 3,
                        3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3,
                        3, 3, 3, 0, 0, 4, 0, 3, 0, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3,
                        3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 0, 0, 0, 0, 0, 0, 0, 0, 0,
                        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
                        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
                        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
                        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
                        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
                        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
                    ],
                    is_closed: true,
                    rule: 1,
                },
            ];
            let yy_index = (yy_table.openings[yy_byte as usize] as usize)
                .wrapping_sub(yy_rt::Start::RUN_TOKEN as usize);
            if yy_index < 1usize {
                if let Some(yy_end) = YY_RUN_TOKENS[yy_index]
                    .end(yy_text, yy_at + 1, yy_cursor)
                {
                    return Taken(yy_rt::Found {
                        rule: YY_RUN_TOKENS[yy_index].rule,
                        start: yy_start,
                        end: yy_end,
                    });
                }
            }
            Left {
                start: yy_start,
                run_end: 0,
            }
        }
    }
    const YY_WIDE: yy_rt::WideClasses = yy_rt::WideClasses {
        starts: &[128],
        classes: &[0],
        blocks: &[0],
        leaves: b"\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0",
    };
    static YY_TABLES: yy_rt::Tables = yy_rt::Tables {
        classes: &[
            0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 2, 0, 0, 3, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
            0, 0, 0, 0, 0, 0, 1, 0, 0, 4, 0, 0, 0, 0, 0, 0, 0, 0, 0, 5, 5, 0, 5, 5, 5, 5,
            5, 5, 5, 5, 5, 5, 0, 4, 0, 6, 0, 0, 0, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5,
            5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 7, 0, 8, 0, 5, 0, 5, 5, 5, 5, 5, 5, 5,
            5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 0, 0, 0, 0, 0, 0, 0,
            0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
            0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
            0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
            0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
            0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        ],
        starts: &[1, 1],
        accept: &[0, 0, 4, 4, 4, 3, 3, 4, 4, 0, 0, 2, 0, 1],
        base: &[0, 0, 1, 0, 0, 0, 0, 0, 1, 2, 0, 0, 3, 0],
        row: &[0, 10, 0, 20, 0, 30, 40, 50, 0, 50, 50, 60, 0, 0],
        next: &[0, 0, 2, 0, 0, 0, 12, 0, 12, 0, 0, 13, 0],
        check: &[0, 0, 2, 0, 0, 0, 8, 9, 12, 0, 0, 12, 0],
        rows: &[
            0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 4, 5, 5, 5, 6, 7, 4, 8, 4, 0, 3, 3, 0, 0, 3, 3,
            3, 3, 3, 0, 0, 5, 5, 5, 0, 0, 0, 0, 0, 0, 6, 6, 0, 6, 6, 6, 6, 6, 6, 0, 0, 9,
            0, 0, 0, 10, 11, 0, 0, 0, 11, 11, 0, 0, 11, 11, 11, 11, 11, 0,
        ],
        wide: ::core::option::Option::Some(YY_WIDE),
        choices: ::core::option::Option::None,
        lookahead: ::core::option::Option::None,
        loops: ::core::option::Option::None,
        splits: &[],
        long_backup: 34usize,
        newline: 10,
        lends: true,
        has_locals: false,
    };
    static YY_BITS_0: [u8; 256] = [
        20, 20, 20, 20, 20, 20, 20, 20, 20, 30, 2, 20, 20, 6, 20, 20, 20, 20, 20, 20, 20,
        20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 30, 20, 20, 20, 20, 20, 20, 20, 20,
        20, 20, 20, 20, 21, 21, 20, 21, 21, 21, 21, 21, 21, 21, 21, 21, 21, 20, 20, 20,
        20, 20, 20, 20, 21, 21, 21, 21, 21, 21, 21, 21, 21, 21, 21, 21, 21, 21, 21, 21,
        21, 21, 21, 21, 21, 21, 21, 21, 21, 21, 20, 20, 20, 20, 21, 20, 21, 21, 21, 21,
        21, 21, 21, 21, 21, 21, 21, 21, 21, 21, 21, 21, 21, 21, 21, 21, 21, 21, 21, 21,
        21, 21, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20,
        20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20,
        20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20,
        20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20,
        20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20,
        20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20,
        20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20,
    ];
    #[inline(always)]
    fn yy_run_0(yy_text: &[u8], yy_at: usize) -> usize {
        if yy_at < yy_text.len() && YY_BITS_0[yy_text[yy_at] as usize] & 2u8 == 0 {
            return yy_at;
        }
        yy_rt::run_while(
            yy_text,
            yy_at,
            |yy_block| {
                yy_block.within(9u8, 10u8).or(yy_block.is(13u8)).or(yy_block.is(32u8))
            },
            &YY_BITS_0,
            2u8,
        )
    }
    #[inline(always)]
    fn yy_run_1(yy_text: &[u8], yy_at: usize) -> usize {
        yy_rt::run_until(yy_text, yy_at, |yy_block| yy_block.is(10u8), &YY_BITS_0, 4u8)
    }
    #[inline(always)]
    fn yy_run_2(yy_text: &[u8], yy_at: usize) -> usize {
        if yy_at < yy_text.len() && YY_BITS_0[yy_text[yy_at] as usize] & 8u8 == 0 {
            return yy_at;
        }
        yy_rt::run_while(
            yy_text,
            yy_at,
            |yy_block| yy_block.is(9u8).or(yy_block.is(32u8)),
            &YY_BITS_0,
            8u8,
        )
    }
    #[inline(always)]
    fn yy_run_3(yy_text: &[u8], yy_at: usize) -> usize {
        yy_rt::run_while(
            yy_text,
            yy_at,
            |yy_block| {
                yy_block
                    .folded_within(97u8, 122u8)
                    .or(yy_block.within(45u8, 46u8))
                    .or(yy_block.within(48u8, 57u8))
                    .or(yy_block.is(95u8))
            },
            &YY_BITS_0,
            1u8,
        )
    }
    #[inline(always)]
    fn yy_run_4(yy_text: &[u8], yy_at: usize) -> usize {
        yy_rt::run_until(
            yy_text,
            yy_at,
            |yy_block| yy_block.is(10u8).or(yy_block.is(13u8)),
            &YY_BITS_0,
            16u8,
        )
    }
    #[inline(always)]
    fn yy_run_5(yy_text: &[u8], yy_at: usize) -> usize {
        yy_rt::run_while(
            yy_text,
            yy_at,
            |yy_block| {
                yy_block.within(9u8, 10u8).or(yy_block.is(13u8)).or(yy_block.is(32u8))
            },
            &YY_BITS_0,
            2u8,
        )
    }
    #[inline(always)]
    #[allow(unused_assignments, unused_imports, unused_mut, unused_variables)]
    fn yy_find(
        yy_text: &[u8],
        yy_cursor: &mut yy_rt::Cursor,
        yy_run_end: usize,
    ) -> yy_rt::Found {
        use ::core::option::Option::Some;
        let (mut yy_at, yy_condition, mut yy_line_start) = (
            yy_cursor.at,
            yy_cursor.condition,
            yy_cursor.line_start,
        );
        'token: loop {
            let (mut yy_start, mut yy_mark, mut yy_marked) = (yy_at, yy_at, 0u32);
            let mut yy_hub: u32 = 0;
            'dispatch: loop {
                match yy_hub {
                    0 => {
                        'join_15: {
                            'join_1: {
                                let mut yy_byte;
                                if yy_at >= yy_text.len() {
                                    return yy_rt::Found::give_up(yy_at);
                                }
                                yy_byte = yy_text[yy_at];
                                if YY_BITS_0[yy_byte as usize] & 2 != 0 {
                                    yy_at += 1;
                                    if yy_at >= yy_text.len() {
                                        return yy_rt::Found::give_up(yy_at);
                                    }
                                    yy_byte = yy_text[yy_at];
                                    if YY_BITS_0[yy_byte as usize] & 2 != 0 {
                                        yy_at = yy_run_5(yy_text, yy_at + 1);
                                        if yy_at >= yy_text.len() {
                                            return yy_rt::Found::give_up(yy_at);
                                        }
                                        yy_byte = yy_text[yy_at];
                                    }
                                    yy_start = yy_at;
                                }
                                if YY_BITS_0[yy_byte as usize] & 1 != 0 {
                                    yy_at += 1;
                                    (yy_mark, yy_marked) = (yy_at, 4);
                                    'join_8: {
                                        yy_at = yy_run_3(yy_text, yy_at);
                                        if yy_at >= yy_text.len() {
                                            break 'join_15;
                                        }
                                        let yy_byte = yy_text[yy_at];
                                        match yy_byte {
                                            b'=' => {
                                                yy_at += 1;
                                                break 'join_8;
                                            }
                                            b'\t' | b' ' => {
                                                yy_at += 1;
                                                yy_at = yy_run_2(yy_text, yy_at);
                                                if yy_at >= yy_text.len() {
                                                    break 'join_15;
                                                }
                                                let yy_byte = yy_text[yy_at];
                                                match yy_byte {
                                                    b'=' => {
                                                        yy_at += 1;
                                                        break 'join_8;
                                                    }
                                                    _ => break 'join_15,
                                                }
                                            }
                                            _ => break 'join_15,
                                        }
                                    }
                                    yy_at = yy_run_4(yy_text, yy_at);
                                    if yy_at >= yy_text.len() {
                                        if !yy_cursor.is_whole {
                                            return yy_rt::Found::give_up(yy_start);
                                        }
                                        return yy_rt::Found {
                                            rule: 2,
                                            start: yy_start,
                                            end: yy_at,
                                        };
                                    }
                                    let yy_byte = yy_text[yy_at];
                                    return yy_rt::Found {
                                        rule: 2,
                                        start: yy_start,
                                        end: yy_at,
                                    };
                                }
                                if !yy_byte.is_ascii() {
                                    let Some(yy_symbol) = YY_WIDE.character(yy_text, yy_at)
                                    else { return yy_rt::Found::give_up(yy_start) };
                                    match yy_symbol.class {
                                        0 => {
                                            yy_at += yy_symbol.width;
                                            break 'join_1;
                                        }
                                        _ => return yy_rt::Found::give_up(yy_start),
                                    }
                                }
                                match yy_byte {
                                    b'[' => {
                                        yy_at += 1;
                                        (yy_mark, yy_marked) = (yy_at, 4);
                                        if yy_at >= yy_text.len() {
                                            break 'join_15;
                                        }
                                        let yy_byte = yy_text[yy_at];
                                        if YY_BITS_0[yy_byte as usize] & 1 != 0 {
                                            yy_at += 1;
                                            yy_at = yy_run_3(yy_text, yy_at);
                                            if yy_at >= yy_text.len() {
                                                break 'join_15;
                                            }
                                            let yy_byte = yy_text[yy_at];
                                            match yy_byte {
                                                b']' => {
                                                    yy_at += 1;
                                                    return yy_rt::Found {
                                                        rule: 1,
                                                        start: yy_start,
                                                        end: yy_at,
                                                    };
                                                }
                                                _ => break 'join_15,
                                            }
                                        }
                                        return yy_rt::Found {
                                            rule: 4,
                                            start: yy_start,
                                            end: yy_at,
                                        };
                                    }
                                    b'#' | b';' => {
                                        yy_at += 1;
                                        yy_at = yy_run_1(yy_text, yy_at);
                                        if yy_at >= yy_text.len() {
                                            if !yy_cursor.is_whole {
                                                return yy_rt::Found::give_up(yy_start);
                                            }
                                            continue 'token;
                                        }
                                        let yy_byte = yy_text[yy_at];
                                        continue 'token;
                                    }
                                    _ => {
                                        yy_at += 1;
                                        break 'join_1;
                                    }
                                }
                            }
                            return yy_rt::Found {
                                rule: 4,
                                start: yy_start,
                                end: yy_at,
                            };
                        }
                        if yy_at >= yy_text.len() && !yy_cursor.is_whole {
                            return yy_rt::Found::give_up(yy_start);
                        }
                        if yy_at - yy_mark > 34usize
                            && !yy_cursor.affords(yy_at - yy_mark, yy_text)
                        {
                            return yy_rt::Found::give_up(yy_start);
                        }
                        yy_at = yy_mark;
                        match yy_marked {
                            4 => {
                                return yy_rt::Found {
                                    rule: 4,
                                    start: yy_start,
                                    end: yy_at,
                                };
                            }
                            _ => return yy_rt::Found::give_up(yy_start),
                        }
                    }
                    _ => return yy_rt::Found::give_up(yy_start),
                }
            }
        }
    }
};

/// What the scanner needs of lex-runtime.
#[allow(
    warnings, unused, nonstandard_style, rust_2018_idioms, rust_2021_compatibility, rust_2024_compatibility,
    missing_copy_implementations, missing_debug_implementations, missing_docs, single_use_lifetimes,
    trivial_casts, trivial_numeric_casts, unexpected_cfgs, unnameable_types, unreachable_pub, unsafe_code,
    unused_lifetimes, unused_qualifications, unused_results, rustdoc::all,
    clippy::all, clippy::nursery, clippy::pedantic, clippy::restriction
)]
#[cfg_attr(rustfmt, rustfmt::skip)]
pub mod lex_runtime {
extern crate alloc;
#[cfg(not(target_os = "none"))]
extern crate std;

#[macro_use] mod automaton {
#[macro_use] mod cursor {
const FREE_PASSES: u128 = 16;
const FIRST_PASSES: u128 = 3;

#[derive(Clone, Copy)]
#[repr(C)]
pub struct Cursor {
    pub(crate) start: usize,
    pub condition: u32,
    pub(crate) ending: Ending,
    pub(crate) written: Written,
    pub(crate) wasted: u16,
    pub(crate) end: usize,
    pub line_start: bool,
    pub is_whole: bool,
    pub(crate) began_line: bool,
    pub(crate) is_detoured: bool,
    pub(crate) more: bool,
    pub(crate) can_reject: bool,
    pub(crate) has_jumped: bool,
    pub at: usize,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Ending {
    NotMet,
    Met,
    Finished,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Written {
    Nothing,
    InSink,
    Joining,
}

impl Cursor {
    pub(crate) const START: Cursor = Cursor {
        start: 0,
        end: 0,
        at: 0,
        condition: 0,
        line_start: true,
        is_whole: true,
        began_line: true,
        more: false,
        is_detoured: false,
        can_reject: false,
        has_jumped: false,
        ending: Ending::NotMet,
        written: Written::Nothing,
        wasted: 0,
    };

    #[cold]
    #[inline(never)]
    pub fn affords(&mut self, length: usize, text: &[u8]) -> bool {
        let allowance = (FREE_PASSES * text.len() as u128 / 65_536).max(1) as usize;
        self.wasted = self.wasted.saturating_add(length.div_ceil(allowance).min(65_535) as u16);
        let (length, at) = (text.len() as u128, self.at as u128);
        let earned = FIRST_PASSES * length + (FREE_PASSES - FIRST_PASSES) * at;
        u128::from(self.wasted) * FREE_PASSES * length < 65_535 * earned
    }

    #[inline(always)]
    pub(crate) fn clear_text(&mut self) {
        (self.start, self.end, self.more) = (self.at, self.at, false);
    }
}
}

#[macro_use] mod front {
use super::Cursor;
use super::super::vector::{LaneRanges, run_in_ranges};

const SHORT_RUN: usize = 4;

#[expect(missing_docs, reason = "the arrays are those of the plan")]
pub struct Start {
    pub openings: [u8; 256],
    pub longer: [u8; 256],
    pub extends: [u8; 256],
    pub short_rules: [u32; 256],
}

#[expect(missing_docs, reason = "see `openings`")]
impl Start {
    pub const GAP: u8 = 1;
        pub const RUN_TOKEN: u8 = 3;
    }

#[repr(align(128))]
#[expect(missing_docs, reason = "the fields are those of the plan")]
pub struct RunToken {
    pub ranges: LaneRanges,
    pub roles: [u8; 256],
    pub is_closed: bool,
    pub rule: u32,
}

impl RunToken {
    #[inline(always)]
    pub fn end(&self, text: &[u8], mut at: usize, cursor: &Cursor) -> Option<usize> {
        if at >= text.len() || self.roles[text[at] as usize] & 1 == 0 {
            return None;
        }
        let long = at + SHORT_RUN;
        while at < text.len() {
            let role = self.roles[text[at] as usize];
            if role & 4 != 0 {
                // To take this from `role` would make the next token wait for two more loads.
                return Some(at + self.is_closed as usize);
            } else if role & 2 == 0 {
                return None;
            }
            at += 1;
            if at == long {
                at = run_in_ranges(text, at, &self.ranges);
            }
        }
        if cursor.is_whole && !self.is_closed { Some(at) } else { None }
    }
}
}

#[macro_use] mod groups {
use super::{Tables, Walk};
use super::super::text::Text;
use super::super::vector;
use core::ops::Range;

pub struct Cutter<'a> {
    pub(crate) text: &'a [u8],
    pub(crate) tables: &'static Tables,
    pub start: usize,
    pub end: usize,
}

impl Cutter<'_> {
    #[inline(always)]
    pub fn at_few<const COUNT: usize>(&self, within: Range<usize>, stops: [u8; COUNT]) -> usize {
        vector::find(self.text, within, stops)
    }

    #[inline]
    pub fn search(
        &self,
        within: Range<usize>,
        [head, tail]: [u32; 2],
        starts_tail: impl Fn(u8) -> bool,
    ) -> usize {
        let (start, text, tables) = (within.start, &self.text[within], self.tables);
        let (mut ends, mut last) = (0, 0);
        let mut visit = |state, at| {
            if tables.rule(state) != 0 && text.get(at).is_none_or(|&next| starts_tail(next)) {
                (ends, last) = (ends + 1, at);
            }
            ends < 2
        };
        visit(head, 0);
        tables.walk(&mut Walk::new(head), text, true, |walk, _| visit(walk.state, walk.read));
        start + if ends == 1 { last } else { tables.search_split(text, head, tail) }
    }

    #[inline(always)]
    pub fn byte(&self, at: usize) -> u8 {
        self.text[at]
    }
}

#[inline(always)]
pub fn group<'a, T: Text + ?Sized>(yytext: &'a T, place: &Option<Range<usize>>) -> Option<&'a T> {
    place.clone().map(|place| &yytext[place])
}
}

#[macro_use] mod lookahead {
use super::{Lookahead, Tables, Walk};
use super::super::text::continues_character;

impl Tables {
    #[inline(always)]
    pub(crate) fn step_over_end(&self, state: u32) -> u32 {
        self.lookahead.as_ref().map_or(0, |lookahead| self.step(state, lookahead.end_class))
    }

    #[inline]
    pub(crate) fn match_length(&self, walk: &Walk, text: &[u8]) -> usize {
        match walk.met_end {
            true => walk.length,
            false => self.less_lookahead(self.rule(walk.matched), &text[..walk.length]),
        }
    }

    #[inline(always)]
    pub fn less_lookahead(&self, rule: u32, read: &[u8]) -> usize {
        let ahead = self.lookahead.as_ref().filter(|ahead| ahead.rules[rule as usize]);
        match (ahead, read.last()) {
            (Some(ahead), Some(&last)) if self.wide.is_some() && continues_character(last) => {
                read.len() - (ahead.last_width)(read)
            }
            _ => read.len() - usize::from(ahead.is_some()),
        }
    }

    }
}

#[macro_use] mod table_loop {
use super::{Cursor, Found, Loops, Tables};
use super::super::vector::run_in_ranges;

#[derive(Clone, Copy)]
pub struct Progress {
    pub start: usize,
    pub line_start: bool,
    pub state: u32,
    pub at: usize,
    pub rule: u32,
    pub mark: usize,
}

impl Loops {
    #[inline(always)]
    fn run(&self, number: usize, state: u32, text: &[u8], at: usize) -> (u32, usize) {
        let ranges = &self.ranges[number - 1];
        match &self.chains {
            Some(chains) if chains.room[state as usize] != 0 => {
                // To run on to the end of a long line, for each token in it, would be quadratic.
                let room = chains.room[state as usize] as usize;
                let near = &text[..text.len().min(at + room + 15)];
                let length = room.min(run_in_ranges(near, at, ranges) - at);
                (chains.states[chains.place[state as usize] as usize + length], at + length)
            }
            _ => (state, run_in_ranges(text, at, ranges)),
        }
    }
}

impl Tables {
    #[inline(always)]
    pub fn find(&self, text: &[u8], cursor: &mut Cursor) -> Found {
        let (start, line_start) = (cursor.at, cursor.line_start);
        self.go_on(text, cursor, Progress { start, line_start, state: 0, at: 0, rule: 0, mark: 0 })
    }

    #[inline(always)]
    pub fn go_on(&self, text: &[u8], cursor: &mut Cursor, progress: Progress) -> Found {
        let Progress { start, line_start, mut state, mut at, mut rule, mut mark } = progress;
        if state == 0 {
            if start >= text.len() {
                return Found::give_up(start);
            }
            (state, at, rule, mark) = (self.start(cursor.condition, line_start), start, 0, start);
        }
        loop {
            if let Some(loops) = &self.loops {
                let number = loops.of_state[state as usize] as usize;
                if number != 0 {
                    (state, at) = loops.run(number, state, text, at);
                }
            }
            // While the state stays, the next step need not wait for this one.
            let (target, width) = loop {
                match self.symbol(text, at, cursor.is_whole) {
                    Some(symbol) => match self.step(state, symbol.class) {
                        target if target == state => {
                            at += symbol.width;
                            if let (Some(wide), 2..) = (&self.wide, symbol.width) {
                                at = wide.run(text, at, |class| self.step(state, class) == state);
                            }
                        }
                        target => break (target, symbol.width),
                    },
                    None if cursor.is_whole => break (0, 0),
                    None => return Found::give_up(start),
                }
            };
            if self.rule(state) != 0 {
                (rule, mark) = (self.rule(state), at);
            }
            if target == 0 {
                break;
            }
            (state, at) = (target, at + width);
        }
        let matched = if at == text.len() { self.step_over_end(state) } else { 0 };
        if matched != 0 {
            (rule, mark) = (self.rule(matched), at);
        } else if at - mark > self.long_backup && !cursor.affords(at - mark, text) {
            return Found::give_up(start);
        } else {
            mark = start + self.less_lookahead(rule, &text[start..mark]);
        }
        Found { rule, start, end: start + self.head_length(rule, &text[start..mark]) }
    }
}
}

#[macro_use] mod tables {
use super::{Symbol, WideClasses, last_width};
use super::super::text::continues_character;
use super::super::vector::LaneRanges;
use super::super::alloc::vec;

#[expect(missing_docs, reason = "the arrays are those of the plan")]
pub struct Tables {
    pub classes: &'static [u32; 256],
    pub wide: Option<WideClasses>,
    pub starts: &'static [u32],
    pub accept: &'static [u32],
    pub choices: Option<Choices>,
    pub lookahead: Option<Lookahead>,
    pub base: &'static [u32],
    pub row: &'static [u32],
    pub next: &'static [u32],
    pub check: &'static [u32],
    pub rows: &'static [u32],
    pub loops: Option<Loops>,
    pub splits: &'static [Split],
    pub long_backup: usize,
    pub newline: u8,
    pub lends: bool,
    pub has_locals: bool,
}

#[expect(missing_docs, reason = "the arrays are those of the plan")]
pub struct Loops {
    pub of_state: &'static [u8],
    pub ranges: &'static [LaneRanges],
    pub chains: Option<Chains>,
}

#[expect(missing_docs, reason = "the arrays are those of the plan")]
pub struct Chains {
    pub states: &'static [u32],
    pub place: &'static [u32],
    pub room: &'static [u32],
}

#[expect(missing_docs, reason = "the fields are those of the plan")]
pub struct Lookahead {
    pub end_class: u32,
    pub last_width: fn(&[u8]) -> usize,
    pub rules: &'static [bool],
    pub row: &'static [u32],
    pub forbidden: &'static [u32],
}

#[expect(missing_docs, reason = "the arrays are those of the plan")]
pub struct Choices {
    pub first: &'static [u32],
    pub rules: &'static [u32],
}

#[derive(Clone, Copy)]
#[expect(missing_docs, reason = "the variants are those of the plan")]
pub enum Split {
    Whole,
    Head(usize),
    Tail(usize),
    Search { head: u32, tail: u32, search: fn(&Tables, &[u8], u32, u32) -> usize },
}

impl Split {
    pub const fn search(head: u32, tail: u32) -> Split {
        Split::Search { head, tail, search: Tables::search_split }
    }
}

#[derive(Clone, Copy)]
pub(crate) struct Walk {
    pub first_state: u32,
    pub state: u32,
    pub read: usize,
    pub matched: u32,
    pub length: usize,
    pub met_end: bool,
}

impl Walk {
    #[inline]
    pub fn new(state: u32) -> Walk {
        Walk { first_state: state, state, read: 0, matched: 0, length: 0, met_end: false }
    }
}

pub(crate) type Watch<'a> = &'a mut dyn FnMut(Walk, Symbol) -> bool;

impl Tables {
    #[inline]
    pub(crate) fn start(&self, condition: u32, line_start: bool) -> u32 {
        self.starts[condition as usize * 2 + usize::from(line_start)]
    }

    #[inline]
    pub(crate) fn step(&self, state: u32, class: u32) -> u32 {
        let slot = (self.base[state as usize] + class) as usize;
        if self.check[slot] == state {
            self.next[slot]
        } else {
            self.rows[(self.row[state as usize] + class) as usize]
        }
    }

    #[inline]
    pub(crate) fn rule(&self, state: u32) -> u32 {
        self.accept[state as usize]
    }

    pub(crate) fn is_final(&self, state: u32) -> bool {
        self.base[state as usize] == 0 && self.row[state as usize] == 0
    }

    #[inline]
    pub(crate) fn symbol(&self, text: &[u8], at: usize, whole: bool) -> Option<Symbol> {
        let &byte = text.get(at)?;
        let narrow = Symbol { class: self.classes[usize::from(byte)], width: 1 };
        match &self.wide {
            Some(wide) if !byte.is_ascii() => wide.symbol(text, at, narrow, whole),
            _ => Some(narrow),
        }
    }

    #[inline]
    pub(crate) fn walk(
        &self,
        walk: &mut Walk,
        text: &[u8],
        whole: bool,
        mut watch: impl FnMut(&Walk, Symbol) -> bool,
    ) -> bool {
        let mut here = *walk;
        let decided = loop {
            let Some(symbol) = self.symbol(text, here.read, whole) else {
                if let Some(matched @ 1..) = whole.then(|| self.step_over_end(here.state)) {
                    (here.matched, here.length, here.met_end) = (matched, here.read, true);
                }
                break whole || self.is_final(here.state);
            };
            let target = self.step(here.state, symbol.class);
            if target == 0 {
                break true;
            }
            (here.state, here.read) = (target, here.read + symbol.width);
            if self.rule(target) != 0 {
                (here.matched, here.length) = (target, here.read);
            }
            if !watch(&here, symbol) {
                break true;
            }
        };
        *walk = here;
        decided
    }

    #[inline(never)]
    pub(crate) fn walk_apart(
        &self,
        walk: &mut Walk,
        text: &[u8],
        whole: bool,
        mut watch: Option<Watch>,
    ) -> bool {
        self.walk(walk, text, whole, |&walk, symbol| {
            watch.as_mut().is_none_or(|watch| watch(walk, symbol))
        })
    }

    #[inline]
    pub fn head_length(&self, rule: u32, matched: &[u8]) -> usize {
        match self.splits.get((rule as usize).wrapping_sub(1)).copied().unwrap_or(Split::Whole) {
            Split::Whole => matched.len(),
            Split::Head(length) => length,
            Split::Tail(length) => matched.len() - length,
            Split::Search { head, tail, search } => search(self, matched, head, tail),
        }
    }

    pub fn search_split(&self, matched: &[u8], head: u32, mut tail: u32) -> usize {
        if let Some(only) = self.only_tail(matched, tail) {
            return only;
        }
        // Bit `n` says that the head can end after `n` bytes.
        let (mut few, mut many) = ([0u64; 16], vec![]);
        let ends = few.get_mut(..=matched.len() / 64).unwrap_or_else(|| {
            many.resize(matched.len() / 64 + 1, 0);
            &mut many
        });
        self.walk(&mut Walk::new(head), matched, true, |walk, _| {
            ends[walk.length / 64] |= 1 << (walk.length % 64);
            true
        });
        let mut at = matched.len();
        while at > 0 && (ends[at / 64] >> (at % 64) & 1 == 0 || self.rule(tail) == 0) {
            (at, tail) = self.step_back(matched, at, tail);
        }
        at
    }

    fn only_tail(&self, matched: &[u8], mut tail: u32) -> Option<usize> {
        let (mut at, mut found) = (matched.len(), None);
        while tail != 0 {
            if self.rule(tail) != 0 && found.replace(at).is_some() {
                return None;
            }
            (at, tail) = if at == 0 { (0, 0) } else { self.step_back(matched, at, tail) };
        }
        found
    }

    #[inline]
    fn step_back(&self, text: &[u8], at: usize, state: u32) -> (usize, u32) {
        let is_wide = self.wide.is_some() && continues_character(text[at - 1]);
        let at = at - if is_wide { last_width(&text[..at]) } else { 1 };
        (at, self.symbol(text, at, true).map_or(0, |symbol| self.step(state, symbol.class)))
    }
}
}

#[macro_use] mod wide {
use super::super::text::{Decoded, continues_character, decode};

#[derive(Clone, Copy)]
pub struct Symbol {
    pub class: u32,
    pub width: usize,
}

#[expect(missing_docs, reason = "the arrays are those of the plan")]
pub struct WideClasses {
    pub starts: &'static [u32],
    pub classes: &'static [u32],
    pub blocks: &'static [u16],
    pub leaves: &'static [u8],
}

impl WideClasses {
    #[inline(always)]
    pub fn run(&self, text: &[u8], mut at: usize, stays: impl Fn(u32) -> bool) -> usize {
        while let Some(Symbol { class, width }) = self.listed(text, at) {
            if !stays(class) {
                break;
            }
            at += width;
        }
        at
    }

    #[inline]
    pub fn character(&self, text: &[u8], at: usize) -> Option<Symbol> {
        let malformed = Symbol { class: 0, width: 1 };
        self.symbol(text, at, malformed, false).filter(|symbol| symbol.width > 1)
    }

    #[inline(always)]
    pub(super) fn listed(&self, text: &[u8], at: usize) -> Option<Symbol> {
        let &[first, second] = text.get(at..)?.first_chunk()?;
        let (block, last, width) = match first {
            0xC2..0xE0 => (usize::from(first & 0x1F), second, 2),
            0xE0..0xF0 if continues_character(second) => {
                let block = usize::from(first & 0xF) << 6 | usize::from(second & 0x3F);
                // Neither an overlong form nor a surrogate.
                (
                    Some(block).filter(|block| !matches!(block >> 5, 0 | 0x1B))?,
                    *text.get(at + 2)?,
                    3,
                )
            }
            _ => return None,
        };
        let leaf = usize::from(self.blocks[block.min(self.blocks.len() - 1)]);
        let class = *self.leaves.get(leaf << 6 | usize::from(last & 0x3F))?;
        (continues_character(last) && class != u8::MAX)
            .then_some(Symbol { class: class.into(), width })
    }

    #[inline(never)]
    pub(super) fn symbol(
        &self,
        text: &[u8],
        at: usize,
        narrow: Symbol,
        whole: bool,
    ) -> Option<Symbol> {
        if let Some(symbol) = self.listed(text, at) {
            return Some(symbol);
        }
        match decode(&text[at..]) {
            Decoded::Character(character) => {
                Some(Symbol { class: self.class(character), width: character.len_utf8() })
            }
            Decoded::Malformed => Some(narrow),
            Decoded::Incomplete => whole.then_some(narrow),
        }
    }

    fn class(&self, character: char) -> u32 {
        self.classes[self.starts[1..].partition_point(|&start| start <= character.into())]
    }
}

pub fn last_width(text: &[u8]) -> usize {
    let is_character = |&width: &usize| matches!(decode(&text[text.len() - width..]), Decoded::Character(last) if last.len_utf8() == width);
    (2..=text.len().min(4)).find(is_character).unwrap_or(1)
}
}

pub use cursor::Cursor;
pub(crate) use cursor::{Ending, Written};
pub use front::{RunToken, Start};
pub use groups::{Cutter, group};
pub use table_loop::Progress;
pub(crate) use tables::Walk;
pub use tables::{Chains, Choices, Lookahead, Loops, Split, Tables};
pub(crate) use wide::Symbol;
pub use wide::{WideClasses, last_width};

pub trait Rules {
    const TABLES: &'static Tables;
    const NEWLINE: u8 = b'\n';
    const OWNER: u64;
    const UNICODE: bool = false;
    const ANCHORED: bool = false;
    const LENDS: bool = false;
    const HAS_FRONT: bool = false;
    const ECHOES_PASSED: bool = false;
    const DEFERS: bool = false;
    const WRITES: bool = false;
    const CALLS_MORE: bool = false;
    const REJECTS: bool = false;
    const CALLS_INPUT: bool = false;
    const CALLS_UNPUT: bool = false;

    #[inline(always)]
    fn only_writes(_rule: u32) -> bool {
        false
    }

    #[inline(always)]
    fn find(text: &[u8], cursor: &mut Cursor, _run_end: usize) -> Found {
        Self::TABLES.find(text, cursor)
    }

    #[inline(always)]
    fn find_in_front(_text: &[u8], cursor: &Cursor) -> InFront {
        InFront::Left { start: cursor.at, run_end: 0 }
    }
}

#[derive(Clone, Copy)]
pub struct Found {
    pub rule: u32,
    pub start: usize,
    pub end: usize,
}

pub enum InFront {
    Taken(Found),
    Left {
        start: usize,
        run_end: usize,
    },
}

impl Found {
    #[inline(always)]
    pub fn give_up(start: usize) -> Found {
        Found { rule: 0, start, end: start }
    }
}

#[inline(always)]
pub fn extends(groups: &[u8; 256], text: &[u8], at: usize, cursor: &Cursor) -> u8 {
    if at < text.len() {
        return groups[text[at] as usize];
    }
    if cursor.is_whole { 1 } else { u8::MAX }
}

#[inline(always)]
pub fn looked_up<T>(value: T) -> T {
    core::hint::black_box(());
    value
}

#[inline(always)]
pub fn kept_apart<T, E>(mut result: Result<Option<T>, E>) -> Result<Option<T>, E> {
    core::hint::black_box(&mut result);
    // A copy of the whole would wait for the narrower stores that made it. The barriers, and the
    // `mut`, keep the compiler from joining these arms into one.
    match result {
        Ok(Some(token)) => Ok(Some(token)),
        Ok(None) => Ok(looked_up(None)),
        Err(error) => Err(looked_up(error)),
    }
}
}

#[macro_use] mod condition {
use super::alloc::boxed::Box;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Condition {
    number: u32,
    owner: u64,
}

impl Condition {
    #[doc(hidden)]
    #[inline(always)]
    pub const fn __new(number: u32, owner: u64) -> Condition {
        Condition { number, owner: if number == 0 { 0 } else { owner } }
    }

    #[doc(hidden)]
    pub const fn __owner(scanner: &str) -> u64 {
        let (mut hash, mut rest) = (0xCBF2_9CE4_8422_2325_u64, scanner.as_bytes());
        while let [byte, later @ ..] = rest {
            (hash, rest) = ((hash ^ *byte as u64).wrapping_mul(0x100_0000_01B3), later);
        }
        hash
    }

    #[inline(always)]
    pub(crate) fn number_in(self, owner: u64) -> Option<u32> {
        if self.owner == owner || self.number == 0 { Some(self.number) } else { None }
    }
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Conditions {
    pub(crate) current: Condition,
    pub(crate) saved: Box<[Condition]>,
}
}

#[macro_use] mod error {
use super::position::Position;
use super::alloc::boxed::Box;
use super::alloc::string::{String, ToString};
use core::fmt;
use core::ops::Range;
#[cfg(not(target_os = "none"))]
use super::std::{io, sync::Arc};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ErrorKind {
    Unmatched,
    InvalidUtf8,
    Read,
    Write,
    BadLength,
    EmptyStack,
    ForeignCondition,
    NothingToReject,
    BadOffset,
}

impl ErrorKind {
    fn cause(self) -> &'static str {
        match self {
            ErrorKind::Unmatched => "no rule matches the input",
            ErrorKind::InvalidUtf8 => "the input is not valid UTF-8",
            ErrorKind::Read => "reading the input failed",
            ErrorKind::Write => "writing the output failed",
            ErrorKind::BadLength => "yyless would cut a character, or keep more than yytext has",
            ErrorKind::EmptyStack => "yy_pop_state has no start condition to pop",
            ErrorKind::ForeignCondition => "the start condition belongs to another scanner",
            ErrorKind::NothingToReject => "REJECT has no other match to try",
            ErrorKind::BadOffset => "bump or seek would go past the end, or into a character",
        }
    }
}

#[derive(Clone)]
pub struct Error(Box<Details>);

#[derive(Clone)]
struct Details {
    kind: ErrorKind,
    start: Position,
    end: usize,
    cause: IoError,
}

impl Error {
    #[cold]
    pub(crate) fn new(kind: ErrorKind, start: Position, end: usize) -> Error {
        Error(Box::new(Details { kind, start, end, cause: IoError::default() }))
    }

    pub(crate) fn because(mut self, cause: IoError) -> Error {
        if cause.nowhere {
            self.0.kind = ErrorKind::Unmatched;
        }
        self.0.cause = cause;
        self
    }

    pub fn kind(&self) -> ErrorKind {
        self.0.kind
    }

    pub fn span(&self) -> Range<usize> {
        self.0.start.offset..self.0.end
    }

    pub fn line(&self) -> usize {
        self.0.start.line
    }

    pub fn column(&self) -> usize {
        self.0.start.column
    }

    #[cfg(not(target_os = "none"))]
    pub fn io_error(&self) -> Option<&io::Error> {
        self.0.cause.error.as_deref()
    }
}

impl PartialEq for Error {
    fn eq(&self, other: &Error) -> bool {
        (self.0.kind, self.0.start, self.0.end) == (other.0.kind, other.0.start, other.0.end)
    }
}

impl Eq for Error {}

impl fmt::Display for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        let cause = self.0.kind.cause();
        write!(formatter, "{}:{}: {cause}", self.line(), self.column())?;
        #[cfg(not(target_os = "none"))]
        if let Some(error) = self.io_error() {
            write!(formatter, ": {error}")?;
        }
        Ok(())
    }
}

impl fmt::Debug for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        fmt::Display::fmt(self, formatter)
    }
}

impl core::error::Error for Error {}

impl From<Error> for String {
    fn from(error: Error) -> String {
        error.to_string()
    }
}

impl From<Error> for &'static str {
    fn from(error: Error) -> &'static str {
        error.kind().cause()
    }
}

#[cfg(not(target_os = "none"))]
impl From<Error> for io::Error {
    fn from(error: Error) -> io::Error {
        io::Error::new(error.io_error().map_or(io::ErrorKind::InvalidData, io::Error::kind), error)
    }
}

#[derive(Clone, Debug, Default)]
pub struct IoError {
    pub(crate) nowhere: bool,
    #[cfg(not(target_os = "none"))]
    error: Option<Arc<io::Error>>,
}

impl IoError {
    pub(crate) fn is_passing(&self) -> bool {
        #[cfg(not(target_os = "none"))]
        if let Some(error) = &self.error {
            return matches!(error.kind(), io::ErrorKind::WouldBlock | io::ErrorKind::TimedOut);
        }
        false
    }

    pub(crate) fn into_final(self) -> IoError {
        #[cfg(not(target_os = "none"))]
        if let Some(error) = self.error.as_ref().filter(|_| self.is_passing()) {
            return io::Error::other(error.clone()).into();
        }
        self
    }
}

#[cfg(not(target_os = "none"))]
impl From<io::Error> for IoError {
    fn from(error: io::Error) -> IoError {
        IoError { nowhere: false, error: Some(Arc::new(error)) }
    }
}
}

#[macro_use] mod io {
#[macro_use] mod sink {
use super::super::IoError;

pub trait Sink {
    fn put(&mut self, bytes: &[u8]) -> Result<(), IoError>;

    fn deliver(&mut self) -> Result<(), IoError> {
        Ok(())
    }

    #[doc(hidden)]
    #[inline(always)]
    fn __wants_joining(&self) -> bool {
        false
    }
}

#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct DefaultOutput;

#[cfg(not(target_os = "none"))]
impl<W: super::super::std::io::Write> Sink for W {
    #[inline]
    fn put(&mut self, bytes: &[u8]) -> Result<(), IoError> {
        Ok(self.write_all(bytes)?)
    }

    fn deliver(&mut self) -> Result<(), IoError> {
        Ok(self.flush()?)
    }
}

#[cfg(not(not(target_os = "none")))]
mod without_std {
    use super::{DefaultOutput, IoError, Sink};
    use super::super::super::alloc::vec::Vec;

    impl Sink for DefaultOutput {
        fn put(&mut self, _: &[u8]) -> Result<(), IoError> {
            Err(IoError { nowhere: true })
        }
    }

    impl Sink for Vec<u8> {
        fn put(&mut self, bytes: &[u8]) -> Result<(), IoError> {
            self.extend_from_slice(bytes);
            Ok(())
        }
    }

    impl Sink for &mut Vec<u8> {
        fn put(&mut self, bytes: &[u8]) -> Result<(), IoError> {
            (**self).put(bytes)
        }
    }
}
}

#[macro_use] mod source {
use super::super::IoError;
use super::super::alloc::collections::VecDeque;

pub enum Supply {
    Bytes(usize),
    Pending,
    End,
}

pub trait Source {
    #[doc(hidden)]
    const __IS_SLICE: bool = false;

    #[doc(hidden)]
    fn __supply(&mut self, into: &mut [u8]) -> Result<Supply, IoError>;
}

#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Slice;

impl Source for Slice {
    const __IS_SLICE: bool = true;

    fn __supply(&mut self, _: &mut [u8]) -> Result<Supply, IoError> {
        Ok(Supply::End)
    }
}

#[derive(Clone, Debug)]
pub struct Feed {
    pub(crate) bytes: VecDeque<u8>,
    pub(crate) finished: bool,
}

impl Feed {
    pub(crate) fn new() -> Feed {
        Feed { bytes: VecDeque::new(), finished: false }
    }
}

impl Source for Feed {
    fn __supply(&mut self, into: &mut [u8]) -> Result<Supply, IoError> {
        let fed = self.bytes.as_slices().0;
        let count = fed.len().min(into.len());
        into[..count].copy_from_slice(&fed[..count]);
        self.bytes.drain(..count);
        Ok(match count {
            0 if self.finished => Supply::End,
            0 => Supply::Pending,
            _ => Supply::Bytes(count),
        })
    }
}

#[cfg(not(target_os = "none"))]
impl<R: super::super::std::io::Read> Source for R {
    fn __supply(&mut self, into: &mut [u8]) -> Result<Supply, IoError> {
        loop {
            return match self.read(into) {
                Ok(0) => Ok(Supply::End),
                Ok(count) => Ok(Supply::Bytes(count.min(into.len()))),
                Err(error) if error.kind() == super::super::std::io::ErrorKind::Interrupted => continue,
                Err(error) => Err(error.into()),
            };
        }
    }
}

#[diagnostic::on_unimplemented(
    message = "this scanner needs its whole text: its `Token` or `Error` borrows `'input`",
    label = "a stream's text is gone by the next token",
    note = "read the text first and call `new`, or give the tokens owned data such as `String`"
)]
pub trait ReaderWithOwnedTokens {}

#[diagnostic::on_unimplemented(
    message = "a scanner of `{Self}` cannot be cloned: the clone would take the original's input",
    note = "read the text first and call `new`, or look ahead with `peeking()`"
)]
pub trait ClonesApart: Clone {}

impl ClonesApart for Slice {}
impl ClonesApart for Feed {}
impl ClonesApart for &[u8] {}
#[cfg(not(target_os = "none"))]
impl<T: Clone> ClonesApart for super::super::std::io::Cursor<T> {}
}

#[cfg(not(target_os = "none"))]
#[macro_use] mod stdout {
use super::{DefaultOutput, Sink};
use super::super::IoError;
use core::cell::Cell;
use core::fmt;
use super::super::std::io::{self, IsTerminal, Write, stdout};
use super::super::std::sync::LazyLock;

static IS_TERMINAL: LazyLock<bool> = LazyLock::new(|| stdout().is_terminal());

struct Printed<'a> {
    text: &'a str,
    failure: Cell<Option<io::Error>>,
}

impl fmt::Display for Printed<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        if formatter.write_str(self.text).is_err() {
            self.failure.set(Some(io::Error::last_os_error()));
        }
        Ok(())
    }
}

fn print(text: &str) -> io::Result<()> {
    let printed = Printed { text, failure: Cell::new(None) };
    super::super::std::print!("{printed}");
    printed.failure.take().map_or(Ok(()), Err)
}

impl Sink for DefaultOutput {
    fn put(&mut self, bytes: &[u8]) -> Result<(), IoError> {
        str::from_utf8(bytes).map_or_else(|_| stdout().write_all(bytes), print)?;
        if *IS_TERMINAL { self.deliver() } else { Ok(()) }
    }

    fn deliver(&mut self) -> Result<(), IoError> {
        stdout().deliver()
    }

    #[inline(always)]
    fn __wants_joining(&self) -> bool {
        true
    }
}
}

pub use sink::{DefaultOutput, Sink};
pub(crate) use source::Supply;
pub use source::{ClonesApart, Feed, ReaderWithOwnedTokens, Slice, Source};

use super::IoError;

pub struct Ports<'a> {
    pub(crate) read: &'a mut dyn FnMut(&mut [u8]) -> Result<Supply, IoError>,
    pub(crate) sink: Option<&'a mut dyn Sink>,
}
}

#[macro_use] mod position {
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Position {
    pub offset: usize,
    pub line: usize,
    pub column: usize,
}
}

#[macro_use] mod scanner {
#[macro_use] mod conditions {
use super::Core;
use super::super::automaton::Rules;
use super::super::state::Scanned;
use super::super::{Condition, Conditions, Error, ErrorKind};
use super::super::alloc::borrow::ToOwned;

#[expect(missing_docs, reason = "methods.rs and the manual describe them")]
impl<T: Scanned + ?Sized, A: Rules, R, W> Core<'_, T, A, R, W> {
    #[inline(always)]
    pub fn condition(&self) -> Condition {
        Condition::__new(self.state.cursor.condition, A::OWNER)
    }

    #[inline(always)]
    pub fn begin(&mut self, condition: Condition) {
        match condition.number_in(A::OWNER) {
            Some(number) => self.state.cursor.condition = number,
            None => self.fail_next(ErrorKind::ForeignCondition),
        }
    }

    #[inline]
    pub fn push_condition(&mut self, condition: Condition) {
        if condition.number_in(A::OWNER).is_some() {
            let outer = self.condition();
            self.state.extras().stack.push(outer);
        }
        self.begin(condition);
    }

    #[inline]
    pub fn pop_condition(&mut self) -> Option<Condition> {
        let (left, outer) = (self.condition(), self.state.extras.as_mut()?.stack.pop()?);
        self.begin(outer);
        Some(left)
    }

    pub fn conditions(&self) -> Conditions {
        Conditions { current: self.condition(), saved: self.stack().into() }
    }

    pub fn set_conditions(&mut self, Conditions { current, saved }: &Conditions) {
        if saved.iter().chain([current]).any(|condition| condition.number_in(A::OWNER).is_none()) {
            return self.fail_next(ErrorKind::ForeignCondition);
        }
        if **saved != *self.stack() {
            saved[..].clone_into(&mut self.state.extras().stack);
        }
        self.begin(*current);
    }

    #[inline]
    pub(super) fn stack(&self) -> &[Condition] {
        self.state.extras.get().map_or(&[], |extras| &extras.stack)
    }
}
}

#[macro_use] mod groups {
use super::Core;
use super::super::automaton::{Cutter, Rules};
use super::super::state::{Match, Scanned};
use super::super::text::view;
use core::ops::Range;

impl<T: Scanned + ?Sized, A: Rules, R, W> Core<'_, T, A, R, W> {
    #[inline(always)]
    pub fn cutter(&self, found: Match) -> Cutter<'_> {
        let (text, Range { start, end }) = self.shown();
        let kept = if A::CALLS_MORE { found.kept } else { 0 };
        Cutter {
            text: &view(text).bytes()[start..],
            tables: A::TABLES,
            start: kept,
            end: end - start,
        }
    }

    }
}

#[macro_use] mod matching {
use super::Core;
use super::super::automaton::{Cursor, Ending, Found, InFront, Rules, Written};
use super::super::io::Ports;
use super::super::seldom::rarely;
use super::super::state::{Match, Next, Reading, Scanned};
use super::super::text::view;
use super::super::{Error, ErrorKind, Sink, Source};
use core::mem::take;

impl<T: Scanned + ?Sized, A: Rules, R: Source, W: Sink> Core<'_, T, A, R, W> {
    #[inline(always)]
    pub fn match_quickly(&mut self) -> Match {
        // A build for size would not want a copy at each call.
        self.match_on_fast_path(!cfg!(lex_small))
    }

    #[inline(always)]
    fn match_on_fast_path(&mut self, tries_front: bool) -> Match {
        if self.state.cursor.is_detoured {
            return Match::END;
        }
        let (text, cursor) = (view(&self.state.text).bytes(), &self.state.cursor);
        let untried = InFront::Left { start: cursor.at, run_end: 0 };
        match if tries_front { A::find_in_front(text, cursor) } else { untried } {
            InFront::Taken(found) => self.take(found),
            InFront::Left { start, run_end } => {
                self.pass_to(start);
                let (rule, end) = self.find_behind_front(run_end);
                if rule == 0 {
                    Match::END
                } else {
                    self.take(Found { rule, start: self.state.cursor.at, end })
                }
            }
        }
    }

    #[inline]
    fn find_behind_front(&mut self, run_end: usize) -> (u32, usize) {
        let found = A::find(view(&self.state.text).bytes(), &mut self.state.cursor, run_end);
        self.pass_to(found.start);
        (found.rule, found.end)
    }

    #[inline(always)]
    pub fn next_match(&mut self, tried: Option<Match>) -> Result<Match, Error> {
        if A::HAS_FRONT {
            let found = match tried {
                Some(found) => found,
                // In another condition, an action that gave no token is mostly inside a string or a
                // comment. The direct code's own loops are faster there than the front's.
                None => {
                    self.match_on_fast_path(!cfg!(lex_small) && self.state.cursor.condition == 0)
                }
            };
            if found.rule != 0 {
                self.get_ready_for(found.rule)?;
                return Ok(found);
            }
        } else if !self.state.cursor.is_detoured {
            let found = A::find(view(&self.state.text).bytes(), &mut self.state.cursor, 0);
            self.echo_passed(found)?;
            self.get_ready_for(found.rule)?;
            if found.rule != 0 {
                return Ok(self.take(found));
            }
            self.pass_to(found.start);
        }
        if !self.state.cursor.is_detoured && self.meets_end() {
            return Ok(Match::END);
        }
        // Taken apart, or every match would be written to memory where this one is returned.
        let Match { rule, is_cut_short, kept, condition, line_start, .. } = self.match_slowly()?;
        Ok(Match { rule, is_cut_short, kept, condition, line_start, ..Match::END })
    }

    #[inline(always)]
    pub fn stops_iterator(&mut self, runs_no_code: bool) -> bool {
        if self.state.cursor.is_detoured {
            rarely();
            return self.state.extras.get().is_some_and(|extras| extras.reading == Reading::Failed);
        }
        let stops = runs_no_code && self.meets_end();
        if stops {
            self.leave_end(Match::END);
        }
        stops
    }

    #[inline(always)]
    fn meets_end(&mut self) -> bool {
        if !self.is_past_slice() || A::WRITES && self.state.cursor.written != Written::Nothing {
            return false;
        }
        self.meet_end();
        true
    }

    #[inline(always)]
    fn is_past_slice(&self) -> bool {
        if self.state.cursor.at < view(&self.state.text).bytes().len() {
            return false;
        }
        rarely();
        !self.state.extras.is_present()
    }

    #[inline(always)]
    fn meet_end(&mut self) {
        let cursor = &mut self.state.cursor;
        if !(A::CALLS_MORE && take(&mut cursor.more)) {
            cursor.start = cursor.at;
            if A::ANCHORED {
                cursor.began_line = cursor.line_start;
            }
        }
        cursor.end = cursor.at;
        self.leave_match();
    }

    #[cold]
    #[inline(never)]
    fn match_slowly(&mut self) -> Result<Match, Error> {
        self.stop_joining()?;
        if A::DEFERS && !self.state.cursor.is_detoured {
            let found = A::TABLES.find(view(&self.state.text).bytes(), &mut self.state.cursor);
            if found.rule != 0 {
                self.join_for(found.rule);
                return Ok(self.take(found));
            }
        }
        // A slice that has only its output to flush needs no extras.
        let is_over = A::WRITES && !self.state.cursor.is_detoured && self.is_past_slice();
        let Core { state, source, sink, .. } = self;
        let ports =
            Ports { read: &mut |into| source.__supply(into), sink: A::WRITES.then_some(sink) };
        let scan = match const { R::__IS_SLICE && !A::CALLS_INPUT && !A::CALLS_UNPUT } {
            true => state.extras.get().and_then(|extras| extras.scan).unwrap_or(T::scan_in_place),
            false => T::scan,
        };
        let next = if is_over { Next::End } else { scan(state, A::TABLES, ports)? };
        match next {
            Next::Token(found) => {
                self.join_for(found.rule);
                return Ok(found);
            }
            Next::End => self.meet_end(),
            Next::Abandoned => self.state.cursor.ending = Ending::Finished,
            Next::Starved => {}
        }
        self.deliver()?;
        Ok(Match { is_cut_short: !matches!(next, Next::End), ..Match::END })
    }

    }

impl<T: Scanned + ?Sized, A: Rules, R, W> Core<'_, T, A, R, W> {
    pub fn unmatched(&self) -> Error {
        self.error(ErrorKind::Unmatched)
    }

    #[inline(always)]
    pub fn leave_match(&mut self) {
        if A::REJECTS {
            self.state.cursor.can_reject = false;
        }
    }

    #[inline(always)]
    pub fn leave_end(&mut self, end: Match) {
        if !end.is_cut_short {
            self.state.cursor.ending = Ending::Finished;
            if A::CALLS_MORE {
                self.state.clear_text();
            }
        }
    }

    #[inline(always)]
    fn pass_to(&mut self, start: usize) {
        if !(A::CALLS_MORE || A::ANCHORED) {
            self.state.cursor.at = start;
        } else if start != self.state.cursor.at {
            self.take(Found::give_up(start));
        }
    }

    #[inline(always)]
    pub(super) fn take(&mut self, Found { rule, start, end }: Found) -> Match {
        let cursor = &mut self.state.cursor;
        // A token that was passed over has used up the kept text.
        let extends = A::CALLS_MORE && take(&mut cursor.more) && start == cursor.at;
        let mut line_start = true;
        if A::ANCHORED {
            let (text, Cursor { at, line_start: was, .. }) =
                (view(&self.state.text).bytes(), *cursor);
            let starts_line = |index: usize| {
                if index > at { text.get(index - 1) == Some(&A::NEWLINE) } else { was }
            };
            (line_start, cursor.line_start) = (starts_line(start), starts_line(end));
            if !extends || cursor.start == start {
                cursor.began_line = line_start;
            }
        }
        if !extends {
            cursor.start = start;
        }
        (cursor.end, cursor.at) = (end, end);
        if A::REJECTS {
            cursor.can_reject = true;
        }
        Match {
            rule,
            kept: start - cursor.start,
            condition: if A::REJECTS { cursor.condition } else { 0 },
            line_start,
            ..Match::END
        }
    }
}
}

#[macro_use] mod methods {
#[doc(hidden)]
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
            core: lex_runtime::__private::Core<$input, $Text, $name<$($arguments)* YySource>, YySource, lex_runtime::DefaultOutput>,
            $($(#[$parameter_cfg])* $parameter: $Parameter,)*
        ) -> $name<$($arguments)* YySource> where $($bounds)* {
            $name { $($(#[$cfg])* $field: $value,)* yy: core }
        }

        #[allow(clippy::too_many_arguments)]
        impl<$($generics)*> $name<$($arguments)*> where $($bounds)* {
            #[inline]
            pub fn new(text: &$input $text $(, $(#[$parameter_cfg])* $parameter: $Parameter)*) -> Self {
                let core = lex_runtime::__private::Core::new(::core::convert::AsRef::<$Text>::as_ref(text));
                yy_assemble(core $(, $(#[$parameter_cfg])* $parameter)*)
            }
        }

        #[allow(clippy::too_many_arguments)]
        impl<$($generics)* YySource: lex_runtime::Source> $name<$($arguments)* YySource> where $($bounds)* {
            pub fn from_reader(reader: YySource $(, $(#[$parameter_cfg])* $parameter: $Parameter)*) -> Self
            where $($streams)*
            {
                yy_assemble(lex_runtime::__private::Core::from_source(reader) $(, $(#[$parameter_cfg])* $parameter)*)
            }
        }

        #[allow(clippy::too_many_arguments)]
        impl<$($generics)*> $name<$($arguments)* lex_runtime::Feed> where $($bounds)* {
            pub fn from_feed($($(#[$parameter_cfg])* $parameter: $Parameter),*) -> Self where $($feeds)* {
                yy_assemble(lex_runtime::__private::Core::from_feed() $(, $(#[$parameter_cfg])* $parameter)*)
            }
        }

        impl<$($generics)* YySink> $name<$($arguments)* lex_runtime::Feed, YySink> where $($bounds)* {
            pub fn feed(&mut self, bytes: &[u8]) { self.yy.feed(bytes) }
            pub fn finish(&mut self) { self.yy.finish() }
            pub fn is_finished(&self) -> bool { self.yy.is_finished() $(&& self.$queue.is_empty())? }
        }

        impl<$($generics)* YySource, YySink> $name<$($arguments)* YySource, YySink> where $($bounds)* {
            #[inline]
            pub fn yytext(&self) -> $Yytext { self.yy.$yytext() }
            #[inline(always)]
            pub fn span(&self) -> ::core::ops::Range<usize> { self.yy.span() }
            #[inline]
            pub fn line(&self) -> usize { self.yy.line() }
            #[inline]
            pub fn column(&self) -> usize { self.yy.column() }
            #[inline]
            pub fn end_line(&self) -> usize { self.yy.end_line() }
            #[inline]
            pub fn end_column(&self) -> usize { self.yy.end_column() }
            #[inline]
            pub fn yylineno(&self) -> usize { self.yy.yylineno() }
            pub fn condition(&self) -> lex_runtime::Condition { self.yy.condition() }
            pub fn begin(&mut self, condition: lex_runtime::Condition) { self.yy.begin(condition) }
            pub fn push_condition(&mut self, condition: lex_runtime::Condition) { self.yy.push_condition(condition) }
            pub fn pop_condition(&mut self) -> ::core::option::Option<lex_runtime::Condition> { self.yy.pop_condition() }
            pub fn conditions(&self) -> lex_runtime::Conditions { self.yy.conditions() }
            pub fn set_conditions(&mut self, saved: &lex_runtime::Conditions) { self.yy.set_conditions(saved) }
            pub fn spanned(self) -> lex_runtime::Spanned<Self> { lex_runtime::__private::Located::yy_spanned(self) }
            pub fn with_spans(self) -> lex_runtime::WithSpans<Self> { lex_runtime::__private::Located::yy_with_spans(self) }
            pub fn with_output<YyOutput: lex_runtime::Sink>(self, output: YyOutput) -> $name<$($arguments)* YySource, YyOutput> {
                $name { $($(#[$cfg])* $field: self.$field,)* yy: self.yy.with_sink(output) }
            }
            pub fn output_mut(&mut self) -> &mut YySink { &mut self.yy.sink }
            pub fn into_output(self) -> YySink { self.yy.sink }
            pub fn yypush(&mut self, input: $Input) { self.yy.state.push_input(input.into()) }
            pub fn yywrap(&mut self, input: $Input) { self.yy.state.queue_input(input.into()) }
            pub fn include_depth(&self) -> usize { self.yy.state.include_depth() }
        }

        impl<$($generics)* YySource: lex_runtime::Source, YySink> $name<$($arguments)* YySource, YySink> where $($bounds)* {
            const YY_HAS_WHOLE_TEXT: () = lex_runtime::__private::Core::<$Text, Self, YySource, YySink>::HAS_WHOLE_TEXT;

            #[inline(always)]
            #[track_caller]
            pub fn slice(&self) -> &$input $Text { let () = Self::YY_HAS_WHOLE_TEXT; self.yy.slice() }
            #[inline(always)]
            #[track_caller]
            pub fn source(&self) -> &$input $Text { let () = Self::YY_HAS_WHOLE_TEXT; self.yy.source() }
            #[inline(always)]
            #[track_caller]
            pub fn remainder(&self) -> &$input $Text { let () = Self::YY_HAS_WHOLE_TEXT; self.yy.remainder() }
            pub fn locate(&self, offset: usize) -> ::core::option::Option<(usize, usize)> { let () = Self::YY_HAS_WHOLE_TEXT; self.yy.locate(offset) }
            #[inline]
            pub fn bump(&mut self, length: usize) { let () = Self::YY_HAS_WHOLE_TEXT; self.yy.bump(length) }
            pub fn seek(&mut self, offset: usize) {
                let () = Self::YY_HAS_WHOLE_TEXT;
                if self.yy.seek(offset) { $(self.$queue.clear())? }
            }
            #[doc(alias = "morph")]
            pub fn continue_from(&mut self, other: &impl lex_runtime::__private::Placed<$input, $Text>) {
                let () = Self::YY_HAS_WHOLE_TEXT;
                if self.yy.continue_from(lex_runtime::__private::Placed::yy_place(other)) { $(self.$queue.clear())? }
            }
        }

        impl<$($generics)* $($ports)*> $name<$($arguments)* $($port_arguments)*> where $($bounds)* {
            #[inline(always)]
            pub fn peeking(self) -> lex_runtime::Peeking<Self> { lex_runtime::__private::Scans::yy_peeking(self) }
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

        impl<$($generics)* YySource, YySink> lex_runtime::__private::Located
            for $name<$($arguments)* YySource, YySink> where $($bounds)*
        {
            type YyTaken = lex_runtime::__private::Taken<$input, $Text>;
            #[inline(always)]
            fn yy_span(&self) -> ::core::ops::Range<usize> { self.yy.span() }
        }

        impl<$($generics)* YySource: lex_runtime::Source, YySink> lex_runtime::__private::Scans<$input, $Text>
            for $name<$($arguments)* YySource, YySink> where $($bounds)*
        {
            type YySource = YySource;
            type YySink = YySink;
            #[inline(always)]
            fn yy_core(&self) -> &lex_runtime::__private::Core<$input, $Text, Self, YySource, YySink> { &self.yy }
            #[inline(always)]
            fn yy_core_mut(&mut self) -> &mut lex_runtime::__private::Core<$input, $Text, Self, YySource, YySink> { &mut self.yy }
            fn yy_has_queued(&self) -> bool { $(!self.$queue.is_empty() ||)? false }
            fn yy_drop_queued(&mut self) { $(self.$queue.clear())? }
        }

        impl<$($generics)* YySource: lex_runtime::Source, YySink> lex_runtime::__private::Placed<$input, $Text>
            for $name<$($arguments)* YySource, YySink> where $($bounds)*
        {
            fn yy_place(&self) -> ::core::option::Option<lex_runtime::__private::Place<$input, $Text>> {
                let () = Self::YY_HAS_WHOLE_TEXT;
                self.yy.place()
            }
        }
    };
}
}

#[macro_use] mod output {
use super::Core;
use super::super::automaton::{Found, Rules, Written};
use super::super::state::{Scanned, State};
use super::super::text::{Character, continues_character, unfinished_length, view};
use super::super::{Error, ErrorKind, IoError, Sink, Source};
use super::super::alloc::vec::Vec;
use core::mem::replace;

const MOST_JOINED: usize = 32 * 1024;

#[inline]
fn join(joined: &mut Vec<u8>, piece: &[u8], sink: &mut impl Sink) -> Result<(), IoError> {
    // A test's output is captured only in whole characters.
    let ends_character = || {
        piece.first().is_some_and(|&byte| continues_character(byte))
            && unfinished_length(joined) > 0
    };
    if joined.len() + piece.len() > MOST_JOINED && !ends_character() {
        write_out(joined, sink)?;
        if piece.len() > MOST_JOINED {
            return sink.put(piece);
        }
    }
    joined.extend_from_slice(piece);
    Ok(())
}

#[inline(never)]
fn write_out(joined: &mut Vec<u8>, sink: &mut impl Sink) -> Result<(), IoError> {
    let written = if joined.is_empty() { Ok(()) } else { sink.put(joined) };
    joined.clear();
    written
}

impl<T: Scanned + ?Sized, A: Rules, R: Source, W: Sink> Core<'_, T, A, R, W> {
    #[inline]
    pub fn echo(&mut self) -> Result<(), Error> {
        let written = if self.is_joining() && self.state.has_text_in_hand() {
            let State { text, cursor, extras, .. } = &mut self.state;
            let joined = &mut extras.get_or_insert_with(super::super::state::Extras::new).output;
            join(joined, &view(text).bytes()[cursor.start..cursor.end], &mut self.sink)
        } else {
            self.stop_joining()?;
            self.state.cursor.written = Written::InSink;
            let (text, range) = self.state.shown(Self::MAY_HOLD);
            self.sink.put(&view(text).bytes()[range])
        };
        written.map_err(|cause| self.write_error(cause))
    }

    pub fn output(&mut self, character: impl Character) -> Result<(), Error> {
        let space = &mut [0; 4];
        let written = if self.is_joining() {
            join(&mut self.state.extras().output, character.encode(space), &mut self.sink)
        } else {
            self.state.cursor.written = Written::InSink;
            self.sink.put(character.encode(space))
        };
        written.map_err(|cause| self.write_error(cause))
    }

    #[inline(always)]
    pub(super) fn echo_passed(&mut self, found: Found) -> Result<(), Error> {
        let at = self.state.cursor.at;
        if !A::ECHOES_PASSED || found.start == at {
            return Ok(());
        }
        self.join_for(found.rule);
        self.take(Found { rule: 0, start: at, end: found.start });
        self.echo()
    }

    #[inline(always)]
    pub(super) fn get_ready_for(&mut self, rule: u32) -> Result<(), Error> {
        self.join_for(rule);
        if !A::WRITES || A::only_writes(rule) { Ok(()) } else { self.stop_joining() }
    }

    #[inline(always)]
    pub(super) fn join_for(&mut self, rule: u32) {
        if A::WRITES && self.sink.__wants_joining() && A::only_writes(rule) {
            self.state.cursor.written = Written::Joining;
        }
    }

    #[inline(always)]
    pub(super) fn stop_joining(&mut self) -> Result<(), Error> {
        if !self.is_joining() {
            return Ok(());
        }
        self.state.cursor.written = Written::InSink;
        let written =
            self.state.extras.as_mut().map(|extras| write_out(&mut extras.output, &mut self.sink));
        written.unwrap_or(Ok(())).map_err(|cause| self.write_error(cause))
    }

    pub(super) fn deliver(&mut self) -> Result<(), Error> {
        if !A::WRITES
            || replace(&mut self.state.cursor.written, Written::Nothing) == Written::Nothing
        {
            return Ok(());
        }
        self.sink.deliver().map_err(|cause| self.error(ErrorKind::Write).because(cause))
    }

    #[inline(always)]
    fn is_joining(&self) -> bool {
        A::WRITES && self.sink.__wants_joining() && self.state.cursor.written == Written::Joining
    }

    #[cold]
    fn write_error(&mut self, cause: IoError) -> Error {
        self.state.cursor.written = Written::InSink;
        self.error(ErrorKind::Write).because(cause)
    }
}
}

#[macro_use] mod peeking {
#[macro_use] mod taken {
use super::super::super::automaton::Tables;
use super::super::super::position::Position;
use super::super::super::seldom::Seldom;
use super::super::super::state::State;
use super::super::super::text::{Places, Point, Text, keep, lent};
use super::super::super::alloc::borrow::Cow;
use super::super::super::alloc::collections::VecDeque;
use core::ops::Range;

pub struct Taken<'input, T: Text + ?Sized> {
    pub(super) span: Range<usize>,
    pub(super) text: &'input T,
    pub(super) places: Places,
    noted: Seldom<VecDeque<Noted<'input, T>>>,
}

pub(super) struct Noted<'input, T: Text + ?Sized> {
    pub yytext: Cow<'input, T>,
    pub start: Position,
    pub end: Position,
    pub source: Option<&'input T>,
    is_plain: bool,
}

impl<'input, T: Text + ?Sized> Taken<'input, T> {
    #[inline(always)]
    pub(super) fn new(state: &State<'input, T>, tables: &Tables) -> Self {
        let (text, places) = state.source().unwrap_or((T::EMPTY, &*state.places));
        let mut taken =
            Taken { span: state.span(), text, places: places.clone(), noted: Seldom::NONE };
        if taken.must_note(state) {
            taken.note(state, tables, 0);
        }
        taken
    }

    #[inline(always)]
    pub(super) fn must_note(&self, state: &State<T>) -> bool {
        self.noted.is_present() || !self.is_plain(state)
    }

    #[inline(always)]
    fn is_plain(&self, state: &State<T>) -> bool {
        lent(&state.text).is_some_and(|text| core::ptr::eq(text, self.text))
            && state.has_text_in_hand()
    }

    #[cold]
    pub(super) fn note(&mut self, state: &State<'input, T>, tables: &Tables, earlier: usize) {
        let ((text, range), is_plain) = (state.shown(true), self.is_plain(state));
        let (start, end) = (state.start(tables), state.end(tables));
        let source = state.source().filter(|_| !state.is_left_behind()).map(|(source, _)| source);
        let noted = self.noted.get_or_insert_default();
        noted.drain(..noted.len().saturating_sub(earlier));
        noted.push_back(Noted { yytext: keep(text, range), start, end, source, is_plain });
        if noted.iter().rev().all(|noted| noted.is_plain) {
            *self.noted = None;
        }
    }

    #[inline(always)]
    pub(super) fn noted(&self, ahead: usize) -> Option<&Noted<'input, T>> {
        let noted = self.noted.get()?;
        noted.get(noted.len().checked_sub(ahead + 1)?)
    }

    #[inline(always)]
    pub(super) fn locate(&self, tables: &Tables, offset: usize) -> Position {
        match (self.places.known_line(offset), self.places.known_column(offset)) {
            (Some(line), Some(column)) => Position { offset, line, column },
            _ => self.count(tables, offset),
        }
    }

    pub(super) fn keep_up(&self, tables: &Tables, offset: usize) {
        if self.places.is_far_from(offset) {
            self.count(tables, offset);
        }
    }

    #[cold]
    #[inline(never)]
    fn count(&self, tables: &Tables, offset: usize) -> Position {
        self.places.locate_next(tables.lines(self.text, Point::default()), offset).at(offset)
    }
}

impl<T: Text + ?Sized> Clone for Taken<'_, T> {
    fn clone(&self) -> Self {
        let noted = self.noted.get().map(|all| {
            VecDeque::from_iter(
                all.iter().map(|noted| Noted { yytext: noted.yytext.clone(), ..*noted }),
            )
            .into()
        });
        Taken {
            span: self.span.clone(),
            text: self.text,
            places: self.places.clone(),
            noted: Seldom::new(noted),
        }
    }
}
}

pub use taken::Taken;

use super::slicing::{Place, Placed, not_borrowed};
use super::{Core, Located};
use super::super::Source;
use super::super::automaton::Rules;
use super::super::position::Position;
use super::super::state::Scanned;
use super::super::text::{Places, view};
use super::super::alloc::collections::VecDeque;
use core::ops::Range;
use taken::Noted;

#[expect(missing_docs, reason = "they are the parameters of `Core`")]
pub trait Scans<'input, T: Scanned + ?Sized>: Located<YyTaken = Taken<'input, T>> + Rules {
    type YySource: Source;
    type YySink;

    fn yy_core(&self) -> &Core<'input, T, Self, Self::YySource, Self::YySink>;
    fn yy_core_mut(&mut self) -> &mut Core<'input, T, Self, Self::YySource, Self::YySink>;
    fn yy_has_queued(&self) -> bool;
    fn yy_drop_queued(&mut self);

    #[inline(always)]
    fn yy_peeking(mut self) -> Peeking<Self>
    where
        Self: Iterator,
    {
        let taken = last_token(&mut self);
        Peeking { scanner: self, taken, next: None, later: VecDeque::new() }
    }
}

#[inline(always)]
fn last_token<'input, T: Scanned + ?Sized, S: Scans<'input, T>>(
    scanner: &mut S,
) -> Taken<'input, T> {
    let core = scanner.yy_core_mut();
    core.state.cursor.has_jumped = false;
    core.keep_up();
    Taken::new(&core.state, S::TABLES)
}

pub struct Peeking<S: Located + Iterator> {
    scanner: S,
    taken: S::YyTaken,
    next: Option<Looked<S::Item>>,
    later: VecDeque<Looked<S::Item>>,
}

#[derive(Clone)]
struct Looked<Item> {
    item: Option<Item>,
    start: usize,
    length: usize,
}

impl<Item> Looked<Item> {
    #[inline(always)]
    fn span(&self) -> Range<usize> {
        self.start..self.start + self.length
    }
}

impl<'input, T: Scanned + ?Sized, S> Peeking<S>
where
    S: Scans<'input, T> + Located<YyTaken = Taken<'input, T>> + Iterator,
{
    pub fn yylex<Token, Error>(&mut self) -> Result<Option<Token>, Error>
    where
        S: Iterator<Item = Result<Token, Error>>,
    {
        // After a failed read, `yylex` tries again where an iterator stops.
        self.scanner.yy_core_mut().state.allow_read();
        self.next().transpose()
    }

    pub fn is_finished(&self) -> bool {
        let mut looked = self.next.iter().chain(&self.later);
        self.core().is_finished()
            && !self.scanner.yy_has_queued()
            && looked.all(|it| it.item.is_none())
    }

    #[inline(always)]
    pub fn span(&self) -> Range<usize> {
        if self.has_jumped() { self.core().span() } else { self.taken.span.clone() }
    }

    #[inline]
    pub fn yytext<'a>(&'a self) -> &'a T
    where
        'input: 'a,
    {
        match self.noted() {
            _ if self.has_jumped() => self.core().yytext(),
            Some(noted) => view(&noted.yytext),
            None => self.taken.text.cut(self.span()),
        }
    }

    #[inline]
    #[track_caller]
    pub fn slice(&self) -> &'input T {
        self.source().cut(self.span())
    }

    #[inline]
    #[track_caller]
    pub fn source(&self) -> &'input T {
        let () = Core::<T, S, S::YySource, S::YySink>::HAS_WHOLE_TEXT;
        match self.borrowed_source() {
            Some(source) => source,
            None => not_borrowed(),
        }
    }

    #[track_caller]
    pub fn remainder(&self) -> &'input T {
        &self.source()[self.span().end..self.source().bytes().len()]
    }

    pub fn bump(&mut self, length: usize) {
        self.follow_jump();
        if self.count_ahead() > 0 {
            let place = self.yy_place();
            self.scanner.yy_core_mut().continue_from(place);
            self.scanner.yy_drop_queued();
        }
        self.scanner.yy_core_mut().bump(length);
        self.start_anew();
    }

    #[inline]
    pub fn line(&self) -> usize {
        self.start().line
    }

    #[inline]
    pub fn column(&self) -> usize {
        self.start().column
    }

    #[inline]
    pub fn end_line(&self) -> usize {
        self.end().line
    }

    #[inline]
    pub fn end_column(&self) -> usize {
        self.end().column
    }

    #[inline(always)]
    fn start(&self) -> Position {
        match self.noted() {
            _ if self.has_jumped() => self.core().state.start(S::TABLES),
            Some(noted) => noted.start,
            None => self.taken.locate(S::TABLES, self.taken.span.start),
        }
    }

    #[inline(always)]
    fn end(&self) -> Position {
        match self.noted() {
            _ if self.has_jumped() => self.core().state.end(S::TABLES),
            Some(noted) => noted.end,
            None => self.taken.locate(S::TABLES, self.taken.span.end),
        }
    }

    #[inline(always)]
    fn borrowed_source(&self) -> Option<&'input T> {
        match self.noted() {
            _ if self.has_jumped() => self.core().state.source().map(|(source, _)| source),
            Some(noted) => noted.source,
            None => Some(self.taken.text),
        }
    }

    #[inline(always)]
    fn core(&self) -> &Core<'input, T, S, S::YySource, S::YySink> {
        self.scanner.yy_core()
    }

    #[inline(always)]
    fn noted(&self) -> Option<&Noted<'input, T>> {
        self.taken.noted(self.count_ahead())
    }

    #[inline(always)]
    fn count_ahead(&self) -> usize {
        usize::from(self.next.is_some()) + self.later.len()
    }

    #[inline(always)]
    fn has_jumped(&self) -> bool {
        self.core().state.cursor.has_jumped
    }

    #[inline(always)]
    fn follow_jump(&mut self) {
        if self.has_jumped() {
            self.start_anew();
        }
    }

    #[cold]
    fn start_anew(&mut self) {
        let old = core::mem::replace(&mut self.taken, last_token(&mut self.scanner));
        if core::ptr::eq(old.text, self.taken.text) {
            let places = core::mem::replace(&mut self.taken.places, old.places);
            self.taken.places.learn_from(places);
        }
        self.next = None;
        self.later.clear();
    }

    #[inline(always)]
    fn take_next(&mut self) -> Option<S::Item> {
        let next = self.next.take()?;
        self.taken.span = next.span();
        next.item
    }

    #[inline(always)]
    fn fill(&mut self) {
        self.follow_jump();
        if self.next.is_none() {
            if self.later.is_empty() { self.scan() } else { self.fill_from_later() }
        }
    }

    #[cold]
    #[inline(never)]
    fn fill_from_later(&mut self) {
        self.next = self.later.pop_front();
    }

    #[inline(never)]
    fn scan(&mut self) {
        let item = self.scanner.next();
        let state = &mut self.scanner.yy_core_mut().state;
        // An action's own `seek` came before its token.
        state.cursor.has_jumped = false;
        let (Range { start, end }, must_note) =
            (state.cursor.start..state.cursor.end, self.taken.must_note(state));
        // The compiler would test the old `None` again, in order to drop it.
        core::mem::forget(self.next.replace(Looked { item, start, length: end - start }));
        if must_note {
            self.note_next();
        }
    }

    #[cold]
    #[inline(never)]
    fn note_next(&mut self) {
        let (item, state) =
            (self.next.take().and_then(|next| next.item), &self.scanner.yy_core().state);
        if item.is_some() || !state.is_starved() {
            self.taken.note(state, S::TABLES, self.later.len() + 1);
            self.next =
                Some(Looked { item, start: state.span().start, length: state.span().len() });
        }
    }
}

impl<'input, T: Scanned + ?Sized, S> Iterator for Peeking<S>
where
    S: Scans<'input, T> + Located<YyTaken = Taken<'input, T>> + Iterator,
{
    type Item = S::Item;

    #[inline(always)]
    fn next(&mut self) -> Option<S::Item> {
        self.fill();
        self.take_next()
    }
}

impl<'input, T: Scanned + ?Sized, S> Placed<'input, T> for Peeking<S>
where
    S: Scans<'input, T> + Located<YyTaken = Taken<'input, T>> + Iterator,
{
    fn yy_place(&self) -> Option<Place<'input, T>> {
        let () = Core::<T, S, S::YySource, S::YySink>::HAS_WHOLE_TEXT;
        let (source, span, mut places) = (self.borrowed_source()?, self.span(), Places::new());
        if core::ptr::eq(source, self.taken.text) {
            self.taken.keep_up(S::TABLES, span.start);
            places = self.taken.places.clone();
        }
        Some(Place { source, span, places, tables: S::TABLES })
    }
}

impl<'input, T: Scanned + ?Sized, S> Clone for Peeking<S>
where
    S: Scans<'input, T> + Located<YyTaken = Taken<'input, T>> + Iterator<Item: Clone> + Clone,
{
    fn clone(&self) -> Self {
        if self.noted().is_none() {
            self.taken.keep_up(S::TABLES, self.taken.span.start);
        }
        let (scanner, taken) = (self.scanner.clone(), self.taken.clone());
        Peeking { scanner, taken, next: self.next.clone(), later: self.later.clone() }
    }
}

impl<S: Located + Iterator + core::fmt::Debug> core::fmt::Debug for Peeking<S> {
    fn fmt(&self, formatter: &mut core::fmt::Formatter) -> core::fmt::Result {
        formatter.debug_struct("Peeking").field("scanner", &self.scanner).finish_non_exhaustive()
    }
}

impl<S: Located + Iterator> core::ops::Deref for Peeking<S> {
    type Target = S;

    fn deref(&self) -> &S {
        &self.scanner
    }
}

impl<S: Located + Iterator> core::ops::DerefMut for Peeking<S> {
    fn deref_mut(&mut self) -> &mut S {
        &mut self.scanner
    }
}
}

#[macro_use] mod places {
use super::Core;
use super::super::automaton::Rules;
use super::super::seldom::rarely;
use super::super::state::{Scanned, State};
use core::ops::Range;

#[expect(missing_docs, reason = "methods.rs and the manual describe them")]
impl<T: Scanned + ?Sized, A: Rules, R, W> Core<'_, T, A, R, W> {
    #[inline(always)]
    pub fn span(&self) -> Range<usize> {
        // Where tokens borrow there is no buffer, so indices are offsets.
        match A::LENDS && !Self::MAY_HOLD {
            true => self.state.cursor.start..self.state.cursor.end,
            false => self.state.span(),
        }
    }

    #[inline(always)]
    pub fn line(&self) -> usize {
        if self.has_text_in_hand() {
            self.line_of(self.state.cursor.start)
        } else {
            self.state.start(A::TABLES).line
        }
    }

    #[inline(always)]
    pub fn column(&self) -> usize {
        if self.has_text_in_hand() {
            self.column_of(self.state.cursor.start)
        } else {
            self.state.start(A::TABLES).column
        }
    }

    #[inline(always)]
    pub fn end_line(&self) -> usize {
        if self.has_text_in_hand() {
            self.line_of(self.state.cursor.end)
        } else {
            self.state.end(A::TABLES).line
        }
    }

    #[inline(always)]
    pub fn end_column(&self) -> usize {
        if self.has_text_in_hand() {
            self.column_of(self.state.cursor.end)
        } else {
            self.state.end(A::TABLES).column
        }
    }

    #[inline(always)]
    pub fn yylineno(&self) -> usize {
        let may_have_pushback =
            (A::CALLS_UNPUT || A::CALLS_INPUT || A::CALLS_MORE) && self.state.cursor.is_detoured;
        self.line_of(if may_have_pushback { self.state.next_index() } else { self.state.cursor.at })
    }

    #[inline(always)]
    pub(super) fn keep_up(&self) {
        let State { places, cursor, .. } = &self.state;
        if places.is_far_from(cursor.start) {
            rarely();
            places.locate(self.state.lines(A::TABLES), cursor.start);
        }
    }

    #[inline(always)]
    fn has_text_in_hand(&self) -> bool {
        !Self::MAY_HOLD || self.state.has_text_in_hand()
    }

    #[inline(always)]
    fn line_of(&self, index: usize) -> usize {
        self.state.places.known_line(index).unwrap_or_else(|| self.count(index).0)
    }

    #[inline(always)]
    fn column_of(&self, index: usize) -> usize {
        self.state.places.known_column(index).unwrap_or_else(|| self.count(index).1)
    }

    #[cold]
    #[inline(never)]
    fn count(&self, index: usize) -> (usize, usize) {
        let point = self.state.places.locate_next(self.state.lines(A::TABLES), index);
        (point.line + 1, point.column + 1)
    }
}
}

#[macro_use] mod slicing {
use super::Core;
use super::super::automaton::{Ending, Rules, Tables};
use super::super::state::Scanned;
use super::super::text::{Places, Point, Text, cuts_character, lent};
use super::super::{ErrorKind, Source};
use core::ops::Range;

pub trait Placed<'input, T: Text + ?Sized> {
    fn yy_place(&self) -> Option<Place<'input, T>>;
}

pub struct Place<'input, T: ?Sized> {
    pub(super) source: &'input T,
    pub(super) span: Range<usize>,
    pub(super) places: Places,
    pub(super) tables: &'static Tables,
}

#[cold]
#[track_caller]
pub(super) fn not_borrowed() -> ! {
    panic!("this input is not borrowed, so its text cannot outlive the scanner: use `yytext()`")
}

#[expect(missing_docs, reason = "methods.rs and the manual describe them")]
impl<'input, T: Scanned + ?Sized, A: Rules, R: Source, W> Core<'input, T, A, R, W> {
    pub const HAS_WHOLE_TEXT: () = assert!(
        R::__IS_SLICE,
        "this method needs the whole text, which a stream drops as it goes: read the text first and \
         call `new`, or use `yytext()`, `span()` and `line()`"
    );

    #[inline(always)]
    #[track_caller]
    pub fn source(&self) -> &'input T {
        match self.state.source() {
            Some((source, _)) => source,
            None => not_borrowed(),
        }
    }

    #[inline(always)]
    #[track_caller]
    pub fn slice(&self) -> &'input T {
        let (text, range) = self.shown();
        match lent(text) {
            Some(text) => text.cut(range),
            None => &self.source()[self.span()],
        }
    }

    #[inline(always)]
    #[track_caller]
    pub fn remainder(&self) -> &'input T {
        // After `input()` has left an input, all of the next one follows the match.
        let start = if self.state.is_left_behind() { 0 } else { self.span().end };
        &self.source()[start..self.source().bytes().len()]
    }

    #[inline]
    pub fn bump(&mut self, length: usize) {
        let Range { start, end } = self.span();
        let end = end.saturating_add(length);
        if self.source_with(end).is_none() || self.state.is_left_behind() {
            self.fail_next(ErrorKind::BadOffset);
        } else if length > 0 {
            self.state.move_in_source(A::TABLES, start..end, true);
        }
    }

    pub fn seek(&mut self, offset: usize) -> bool {
        self.jump(offset..offset)
    }

    pub fn locate(&self, offset: usize) -> Option<(usize, usize)> {
        let (source, places) = self.source_with(offset)?;
        let point = places.locate_next(A::TABLES.lines(source, Point::default()), offset);
        Some((point.line + 1, point.column + 1))
    }

    pub fn place(&self) -> Option<Place<'input, T>> {
        self.keep_up();
        let (source, places) = self.state.source().filter(|_| !self.state.is_left_behind())?;
        Some(Place { source, span: self.span(), places: places.clone(), tables: A::TABLES })
    }

    pub fn continue_from(&mut self, place: Option<Place<'input, T>>) -> bool {
        let is_usable = |place: &Place<T>| {
            !(A::UNICODE && cuts_character(place.source.bytes(), place.span.end))
        };
        let Some(Place { source, span, places, tables }) = place.filter(is_usable) else {
            self.fail_next(ErrorKind::BadOffset);
            return false;
        };
        // In its own text, a scanner keeps its memory of failed matches.
        if !self.state.source().is_some_and(|(own, _)| core::ptr::eq(own, source)) {
            self.state.replace_input(A::TABLES, source);
        }
        self.jump(span);
        if (tables.newline, tables.wide.is_some()) == (A::NEWLINE, A::UNICODE) {
            self.state.places.learn_from(places);
        }
        true
    }

    pub(super) fn jump(&mut self, span: Range<usize>) -> bool {
        let Some((source, _)) = self.source_with(span.end) else {
            self.fail_next(ErrorKind::BadOffset);
            return false;
        };
        let began_line = source.bytes()[..span.start].last().is_none_or(|&last| last == A::NEWLINE);
        self.state.move_in_source(A::TABLES, span, false);
        let cursor = &mut self.state.cursor;
        (cursor.began_line, cursor.more, cursor.can_reject) = (began_line, false, false);
        (cursor.ending, cursor.has_jumped) = (Ending::NotMet, true);
        true
    }

    #[inline]
    fn source_with(&self, offset: usize) -> Option<(&'input T, &Places)> {
        let has =
            |bytes: &[u8]| offset <= bytes.len() && !(A::UNICODE && cuts_character(bytes, offset));
        self.state.source().filter(|(source, _)| has(source.bytes()))
    }
}
}

#[macro_use] mod spanned {
use super::slicing::{Place, Placed};
use super::super::text::Text;
use core::ops::{Deref, DerefMut, Range};

pub trait Located: Sized {
    type YyTaken;

    fn yy_span(&self) -> Range<usize>;

    fn yy_spanned(self) -> Spanned<Self> {
        Spanned(self)
    }

    fn yy_with_spans(self) -> WithSpans<Self> {
        WithSpans(self)
    }
}

#[derive(Clone, Debug)]
pub struct Spanned<S>(S);

impl<T, E, S: Located + Iterator<Item = Result<T, E>>> Iterator for Spanned<S> {
    type Item = Result<(usize, T, usize), E>;

    #[inline(always)]
    fn next(&mut self) -> Option<Self::Item> {
        match self.0.next() {
            Some(Ok(token)) => {
                let span = self.0.yy_span();
                Some(Ok((span.start, token, span.end)))
            }
            Some(Err(error)) => Some(Err(error)),
            None => None,
        }
    }
}

#[derive(Clone, Debug)]
pub struct WithSpans<S>(S);

impl<S: Located + Iterator> Iterator for WithSpans<S> {
    type Item = (S::Item, Range<usize>);

    #[inline(always)]
    fn next(&mut self) -> Option<Self::Item> {
        Some((self.0.next()?, self.0.yy_span()))
    }
}

macro_rules! stands_for_its_scanner {
    ($($Wrapper:ident)*) => {$(
        impl<S> $Wrapper<S> {
            pub fn scanner(&mut self) -> &mut S {
                &mut self.0
            }
        }

        impl<S> Deref for $Wrapper<S> {
            type Target = S;

            fn deref(&self) -> &S {
                &self.0
            }
        }

        impl<S> DerefMut for $Wrapper<S> {
            fn deref_mut(&mut self) -> &mut S {
                &mut self.0
            }
        }

        impl<'input, T: Text + ?Sized, S: Placed<'input, T>> Placed<'input, T> for $Wrapper<S> {
            fn yy_place(&self) -> Option<Place<'input, T>> {
                self.0.yy_place()
            }
        }
    )*};
}

stands_for_its_scanner!(Spanned WithSpans);
}

#[macro_use] mod words {
use super::Core;
use super::super::automaton::Rules;
use super::super::io::Ports;
use super::super::state::Scanned;
use super::super::text::{Character, cuts_character, first_unit, lent, view};
use super::super::{Error, ErrorKind, Sink, Source};
use super::super::alloc::borrow::Cow;
use core::ops::Range;

impl<'input, T: Scanned + ?Sized, A: Rules, R, W> Core<'input, T, A, R, W> {
    pub(super) const MAY_HOLD: bool = A::CALLS_INPUT || A::CALLS_MORE && !A::LENDS;

    #[inline(always)]
    pub(super) fn shown(&self) -> (&Cow<'input, T>, Range<usize>) {
        self.state.shown(Self::MAY_HOLD)
    }

    #[inline(always)]
    pub fn yytext(&self) -> &T {
        let (text, range) = self.shown();
        view(text).cut(range)
    }

    #[inline(always)]
    pub fn lent_yytext(&self) -> &'input T {
        let (text, range) = self.shown();
        match lent(text) {
            Some(text) => text.cut(range),
            None => unreachable!("a scanner whose tokens borrow never copies its input"),
        }
    }

    }

impl<T: Scanned + ?Sized, A: Rules, R: Source, W: Sink> Core<'_, T, A, R, W> {
    #[inline]
    pub fn input(&mut self) -> Result<Option<T::Unit>, Error> {
        let Core { state, source, sink, .. } = self;
        let cursor = &mut state.cursor;
        if !cursor.is_detoured && (A::LENDS || !cursor.more) {
            let ahead = &view(&state.text).bytes()[cursor.at..];
            if let Some((character, width)) = first_unit(ahead, T::IS_UTF8) {
                cursor.at += width;
                cursor.line_start = character == A::NEWLINE.into();
                return Ok(Some(T::unit(character)));
            } else if !state.extras.is_present() {
                return Ok(None);
            }
        }
        let mut ports =
            Ports { read: &mut |into| source.__supply(into), sink: A::WRITES.then_some(sink) };
        Ok(state.matcher(A::TABLES).input(&mut ports)?.map(T::unit))
    }
}
}

pub use peeking::{Peeking, Scans, Taken};
pub use slicing::{Place, Placed};
pub use spanned::{Located, Spanned, WithSpans};

use super::automaton::{Ending, Rules};
use super::io::ClonesApart;
use super::state::{Scanned, State};
use super::text::Text;
use super::{DefaultOutput, Error, ErrorKind, Feed, Slice};
use super::alloc::borrow::Cow;
use core::marker::PhantomData;

pub struct Core<'input, T: Text + ?Sized, A, R, W> {
    pub state: State<'input, T>,
    source: R,
    pub sink: W,
    rules: PhantomData<fn() -> A>,
}

impl<'input, T: Text + ?Sized, A> Core<'input, T, A, Slice, DefaultOutput> {
    #[inline(always)]
    pub fn new(text: &'input T) -> Self {
        Core {
            state: State::new(Cow::Borrowed(text)),
            source: Slice,
            sink: DefaultOutput,
            rules: PhantomData,
        }
    }
}

impl<T: Text + ?Sized, A, R> Core<'_, T, A, R, DefaultOutput> {
    pub fn from_source(source: R) -> Self {
        Core { state: State::of_source(), source, sink: DefaultOutput, rules: PhantomData }
    }
}

impl<T: Text + ?Sized, A> Core<'_, T, A, Feed, DefaultOutput> {
    pub fn from_feed() -> Self {
        Core::from_source(Feed::new())
    }
}

impl<T: Text + ?Sized, A, W> Core<'_, T, A, Feed, W> {
    pub fn feed(&mut self, bytes: &[u8]) {
        assert!(!self.source.finished, "`feed` was called after `finish`");
        self.source.bytes.extend(bytes);
    }

    pub fn finish(&mut self) {
        self.source.finished = true;
    }
}

impl<'input, T: Scanned + ?Sized, A: Rules, R, W> Core<'input, T, A, R, W> {
    #[inline]
    pub fn with_sink<B, V>(self, sink: V) -> Core<'input, T, B, R, V> {
        Core { state: self.state, source: self.source, sink, rules: PhantomData }
    }

    pub fn is_finished(&self) -> bool {
        self.state.cursor.ending == Ending::Finished
    }

    #[inline(always)]
    fn error(&self, kind: ErrorKind) -> Error {
        self.state.error(A::TABLES, kind)
    }

    #[cold]
    fn fail_next(&mut self, kind: ErrorKind) {
        self.state.fail_next(self.error(kind));
    }
}

impl<T: Scanned + ?Sized, A: Rules, R: ClonesApart, W: Clone> Clone for Core<'_, T, A, R, W> {
    #[inline(always)]
    fn clone(&self) -> Self {
        self.keep_up();
        let (source, sink) = (self.source.clone(), self.sink.clone());
        Core { state: self.state.clone(), source, sink, rules: PhantomData }
    }
}

impl<T: Scanned + ?Sized, A: Rules, R, W> core::fmt::Debug for Core<'_, T, A, R, W> {
    fn fmt(&self, formatter: &mut core::fmt::Formatter) -> core::fmt::Result {
        let mut fields = formatter.debug_struct("Core");
        fields.field("span", &self.span()).field("condition", &self.state.cursor.condition);
        fields.finish_non_exhaustive()
    }
}
}

#[macro_use] mod seldom {
use super::alloc::boxed::Box;
use core::mem::ManuallyDrop;
use core::ops::{Deref, DerefMut};

// Without atomics there are no threads to share with.
#[cfg(not(target_has_atomic = "ptr"))]
pub(crate) use super::alloc::rc::Rc as Shared;
#[cfg(target_has_atomic = "ptr")]
pub(crate) use super::alloc::sync::Arc as Shared;

#[cold]
#[inline(always)]
pub(crate) fn rarely() {}

#[cold]
#[inline(never)]
fn drop_apart<T>(_: T) {}

pub(crate) struct Seldom<T>(ManuallyDrop<Option<Box<T>>>);

impl<T> Seldom<T> {
    pub const NONE: Self = Seldom(ManuallyDrop::new(None));

    #[inline(always)]
    pub fn new(value: Option<Box<T>>) -> Self {
        Seldom(ManuallyDrop::new(value))
    }

    #[inline(always)]
    #[expect(clippy::redundant_pattern_matching, reason = "in a debug build `is_some` is a call")]
    pub fn is_present(&self) -> bool {
        matches!(*self.0, Some(_))
    }

    #[inline(always)]
    pub fn get(&self) -> Option<&T> {
        match &*self.0 {
            Some(value) => Some(value),
            None => None,
        }
    }
}

impl<T> Deref for Seldom<T> {
    type Target = Option<Box<T>>;

    #[inline(always)]
    fn deref(&self) -> &Self::Target {
        &self.0
    }
}

impl<T> DerefMut for Seldom<T> {
    #[inline(always)]
    fn deref_mut(&mut self) -> &mut Self::Target {
        &mut self.0
    }
}

impl<T> Drop for Seldom<T> {
    #[inline(always)]
    fn drop(&mut self) {
        if self.is_present() {
            drop_apart(self.0.take());
        }
    }
}
}

#[macro_use] mod state {
#[macro_use] mod held {
use super::super::automaton::Tables;
use super::super::position::Position;
use super::super::text::{self, Point, Text, view};
use super::super::alloc::borrow::Cow;
use super::super::alloc::vec::Vec;

pub(super) struct Held<'input, T: Text + ?Sized> {
    pub text: Cow<'input, T>,
    pub start: Position,
    pub end: usize,
    pub is_left_behind: bool,
    seams: Vec<Seam>,
}

#[derive(Clone, Copy)]
struct Seam {
    length: usize,
    end: usize,
    resumes: Position,
}

impl<T: Text + ?Sized> Clone for Held<'_, T> {
    fn clone(&self) -> Self {
        Held { text: self.text.clone(), seams: self.seams.clone(), ..*self }
    }
}

impl<'input, T: Text + ?Sized> Held<'input, T> {
    pub fn new(text: Cow<'input, T>, start: Position, end: usize) -> Self {
        Held { text, start, end, is_left_behind: false, seams: Vec::new() }
    }

    pub fn append(&mut self, text: &T, start: Position, end: usize) {
        if text.bytes().is_empty() {
            return;
        }
        if (start.offset, end) != (self.end, self.end + text.bytes().len()) {
            self.seams.push(Seam {
                length: self.text.bytes().len(),
                end: self.end,
                resumes: start,
            });
        }
        text.append_to(self.text.to_mut());
        self.end = end;
    }

    pub fn truncate(&mut self, keep: usize) {
        let mut length = self.text.bytes().len();
        while let Some(seam) = self.seams.pop_if(|seam| seam.length >= keep) {
            (length, self.end) = (seam.length, seam.end);
        }
        self.end = self.end.saturating_sub(length - keep).max(self.last_start().offset);
        let all = self.text.bytes().len();
        match text::lent(&self.text) {
            Some(text) => self.text = Cow::Borrowed(&text[0..keep]),
            None => T::EMPTY.replace_in(self.text.to_mut(), keep..all),
        }
    }

    pub fn end_position(&self, tables: &Tables) -> Position {
        let Position { offset, line, column } = self.last_start();
        let length = self.text.bytes().len();
        let index = length.saturating_sub(self.end - offset);
        let start = Point { index, line: line - 1, column: column - 1 };
        tables.lines(view(&self.text), start).count_on(start, length).at(self.end)
    }

    fn last_start(&self) -> Position {
        self.seams.last().map_or(self.start, |seam| seam.resumes)
    }
}
}

#[macro_use] mod inputs {
use super::stream::Stream;
use super::{Matcher, Scanned, State};
use super::super::automaton::{Ending, Tables};
use super::super::text::{Places, Text};
use super::super::alloc::borrow::Cow;
use super::super::alloc::collections::VecDeque;
use super::super::alloc::string::String;
use super::super::alloc::vec::Vec;
use core::mem::{replace, take};

pub struct Input<'input, T: Text + ?Sized> {
    text: Cow<'input, T>,
    at: usize,
    line_start: bool,
    is_whole: bool,
    places: Places,
    stream: Stream<'input, T>,
}

impl<'input, T: Text + ?Sized> Input<'input, T> {
    fn whole(text: Cow<'input, T>) -> Self {
        let (places, stream) = (Places::new(), Stream::WHOLE);
        Input { text, at: 0, line_start: true, is_whole: true, places, stream }
    }

    #[cfg(not(target_os = "none"))]
    pub fn reader(reader: impl super::super::std::io::Read + Send + 'static) -> Self {
        let stream = Stream::of_reader(super::super::alloc::boxed::Box::new(reader));
        Input { is_whole: false, stream, ..Input::whole(Cow::Owned(T::Owned::default())) }
    }
}

impl<'input, T: Text + ?Sized, U: AsRef<T> + ?Sized> From<&'input U> for Input<'input, T> {
    fn from(text: &'input U) -> Self {
        Input::whole(Cow::Borrowed(text.as_ref()))
    }
}

impl From<String> for Input<'_, str> {
    fn from(text: String) -> Self {
        Input::whole(Cow::Owned(text))
    }
}

impl From<Vec<u8>> for Input<'_, [u8]> {
    fn from(text: Vec<u8>) -> Self {
        Input::whole(Cow::Owned(text))
    }
}

#[cfg(not(target_os = "none"))]
impl<T: Text + ?Sized> From<super::super::std::fs::File> for Input<'_, T> {
    fn from(file: super::super::std::fs::File) -> Self {
        Input::reader(file)
    }
}

impl<T: Text + ?Sized> core::fmt::Debug for Input<'_, T> {
    fn fmt(&self, formatter: &mut core::fmt::Formatter) -> core::fmt::Result {
        formatter.debug_struct("Input").finish_non_exhaustive()
    }
}

pub(super) struct Further<'input, T: Text + ?Sized> {
    waiting: VecDeque<Input<'input, T>>,
    depth: usize,
    newly_pushed: usize,
}

impl<T: Text + ?Sized> Further<'_, T> {
    pub fn is_empty(&self) -> bool {
        self.waiting.is_empty()
    }

    pub fn has_newly_pushed(&self) -> bool {
        self.newly_pushed > 0
    }
}

impl<T: Text + ?Sized> Default for Further<'_, T> {
    fn default() -> Self {
        Further { waiting: VecDeque::new(), depth: 0, newly_pushed: 0 }
    }
}

impl<T: Text + ?Sized> Clone for Further<'_, T> {
    fn clone(&self) -> Self {
        let waiting = self.waiting.iter().map(|input| {
            let (text, places, stream) =
                (input.text.clone(), input.places.clone(), input.stream.clone());
            Input { text, places, stream, ..*input }
        });
        Further { waiting: waiting.collect(), ..*self }
    }
}

impl<'input, T: Scanned + ?Sized> State<'input, T> {
    pub fn push_input(&mut self, input: Input<'input, T>) {
        let further = self.further();
        further.waiting.push_front(input);
        further.depth += 1;
        further.newly_pushed += 1;
        self.cursor.is_detoured = true;
    }

    pub fn queue_input(&mut self, input: Input<'input, T>) {
        self.further().waiting.push_back(input);
    }

    fn further(&mut self) -> &mut Further<'input, T> {
        self.cursor.ending = Ending::NotMet;
        self.extras().scan = Some(T::scan);
        &mut self.extras().further
    }

    pub fn include_depth(&self) -> usize {
        self.extras.get().map_or(0, |extras| extras.further.depth)
    }

    pub(crate) fn replace_input(&mut self, tables: &'static Tables, text: &'input T) {
        if self.extras.is_present() {
            self.matcher(tables).switch_to(Input::whole(Cow::Borrowed(text)));
        } else {
            (*self.text, *self.places, self.cursor.at) = (Cow::Borrowed(text), Places::new(), 0);
            self.cursor.clear_text();
        }
    }
}

impl<'input, T: Text + ?Sized> Matcher<'_, 'input, T> {
    pub(super) fn enter_pushed(&mut self) {
        let Some(between) = take(&mut self.extras.further.newly_pushed).checked_sub(1) else {
            return;
        };
        if let Some(inner) = self.extras.further.waiting.pop_front() {
            let outer = self.switch_to(inner);
            self.extras.further.waiting.insert(between, outer);
            self.clear_text();
        }
    }

    pub(super) fn next_input(&mut self) -> bool {
        let further = &mut self.extras.further;
        let Some(next) = further.waiting.remove(further.newly_pushed) else { return false };
        further.depth -= usize::from(further.depth > further.newly_pushed);
        self.switch_to(next);
        true
    }

    fn switch_to(&mut self, next: Input<'input, T>) -> Input<'input, T> {
        self.hold_text().is_left_behind = true;
        let Matcher { text, cursor, places, extras, .. } = self;
        let left = Input {
            text: replace(text, next.text),
            at: replace(&mut cursor.at, next.at),
            line_start: replace(&mut cursor.line_start, next.line_start),
            is_whole: replace(&mut cursor.is_whole, next.is_whole),
            places: replace(places, next.places),
            stream: replace(&mut extras.stream, next.stream),
        };
        cursor.clear_text();
        extras.memo.clear();
        (cursor.can_reject, extras.paused) = (false, None);
        left
    }
}
}

#[macro_use] mod intake {
use super::super::IoError;
use super::super::io::Supply;
use super::super::text::{Text, unfinished_length};
use super::super::alloc::vec::Vec;
use core::ops::Range;

const MOST_READ: usize = 32 * 1024;
const FIRST_READ: usize = 4096;

pub(super) struct Intake {
    space: Vec<u8>,
    unread: Range<usize>,
    pub has_ended: bool,
}

pub(super) enum Piece<'a, T: ?Sized> {
    Text(&'a T),
    Malformed,
}

impl Intake {
    pub const EMPTY: Intake = Intake { space: Vec::new(), unread: 0..0, has_ended: false };

    pub fn is_drained(&self) -> bool {
        self.has_ended && self.unread.is_empty()
    }

    pub fn take<T: Text + ?Sized>(&mut self, whole_characters: bool) -> Option<Piece<'_, T>> {
        let mut ready = &self.space[self.unread.clone()];
        if whole_characters && !self.has_ended {
            ready = &ready[..ready.len() - unfinished_length(ready)];
        }
        ready.first()?;
        let text = T::valid_start(ready);
        self.unread.start += text.bytes().len().max(1);
        Some(if text.bytes().is_empty() { Piece::Malformed } else { Piece::Text(text) })
    }

    pub fn fill(
        &mut self,
        read: &mut dyn FnMut(&mut [u8]) -> Result<Supply, IoError>,
    ) -> Result<Supply, IoError> {
        self.space.copy_within(self.unread.clone(), 0);
        self.unread = 0..self.unread.len();
        self.space.resize((self.space.len() * 2).clamp(FIRST_READ, MOST_READ), 0);
        let supply = read(&mut self.space[self.unread.end..])?;
        match supply {
            Supply::Bytes(count) => self.unread.end += count,
            Supply::End => self.has_ended = true,
            Supply::Pending => {}
        }
        Ok(supply)
    }
}

impl Clone for Intake {
    fn clone(&self) -> Self {
        let space = self.space[self.unread.clone()].to_vec();
        Intake { unread: 0..space.len(), space, has_ended: self.has_ended }
    }
}
}

#[macro_use] mod matching {
use super::{Matcher, Reading, State};
use super::super::automaton::{Tables, Walk};
use super::super::io::Ports;
use super::super::text::{Text, view};
use super::super::{Error, ErrorKind};

#[derive(Clone, Copy)]
pub struct Match {
    pub rule: u32,
    pub(crate) is_cut_short: bool,
    pub(crate) kept: usize,
    pub(crate) condition: u32,
    pub(crate) line_start: bool,
    pub(crate) is_first_choice: bool,
}

impl Match {
    pub(crate) const END: Match = Match {
        rule: 0,
        is_cut_short: false,
        kept: 0,
        condition: 0,
        line_start: false,
        is_first_choice: true,
    };
}

pub enum Next {
    Token(Match),
    End,
    Starved,
    Abandoned,
}

pub type Scan<T> = fn(&mut State<T>, &'static Tables, Ports) -> Result<Next, Error>;

pub trait Scanned: Text {
    fn scan(state: &mut State<Self>, tables: &'static Tables, ports: Ports) -> Result<Next, Error>;
    fn scan_in_place(
        state: &mut State<Self>,
        tables: &'static Tables,
        ports: Ports,
    ) -> Result<Next, Error>;
}

macro_rules! compile_for {
    ($($Text:ty),*) => {$(
        impl Scanned for $Text {
            fn scan(state: &mut State<Self>, tables: &'static Tables, ports: Ports) -> Result<Next, Error> {
                state.scan::<true>(tables, ports)
            }

            fn scan_in_place(state: &mut State<Self>, tables: &'static Tables, ports: Ports) -> Result<Next, Error> {
                state.scan::<false>(tables, ports)
            }
        }
    )*};
}

compile_for!(str, [u8]);

impl<T: Text + ?Sized> State<'_, T> {
    fn scan<const BUFFERS: bool>(
        &mut self,
        tables: &'static Tables,
        mut ports: Ports,
    ) -> Result<Next, Error> {
        let next = self.matcher(tables).scan::<BUFFERS>(&mut ports);
        // A spec that rejects or writes in its input would only allocate them again.
        if self.is_plain() && self.extras().edits == 0 && tables.choices.is_none() {
            **self.extras = None;
        }
        next
    }
}

impl<T: Text + ?Sized> Matcher<'_, '_, T> {
    fn scan<const BUFFERS: bool>(&mut self, ports: &mut Ports) -> Result<Next, Error> {
        self.extras.failure.take().map_or(Ok(()), Err)?;
        if self.extras.reading == Reading::Abandoned {
            self.clear_text();
            return Ok(Next::Abandoned);
        }
        self.extras.reading = Reading::Fine;
        loop {
            if BUFFERS {
                self.settle()?;
            } else if !self.cursor.more {
                self.cursor.clear_text();
            }
            let state = self.tables.start(self.cursor.condition, self.cursor.line_start);
            let paused = self.extras.paused.take().filter(|walk| walk.first_state == state);
            let mut walk = paused.unwrap_or(Walk::new(state));
            while !self.walk(&mut walk) && BUFFERS {
                self.extras.paused = Some(walk);
                if !self.refill(ports, self.tables.has_locals)? {
                    return Ok(Next::Starved);
                }
                self.extras.paused = None;
            }
            if walk.length > 0 {
                return self.take_best::<BUFFERS>(&walk).map(Next::Token);
            }
            if !(BUFFERS && self.next_input()) {
                return Ok(Next::End);
            }
        }
    }

    fn walk(&mut self, walk: &mut Walk) -> bool {
        let (tables, text, start) = (self.tables, view(self.text).bytes(), self.cursor.at);
        let memo = &mut self.extras.memo;
        memo.catch_up(tables, text, start);
        let is_active = memo.is_active();
        let watch = &mut |walk, symbol| !memo.dooms(tables, start, &walk, symbol);
        tables.walk_apart(walk, &text[start..], self.cursor.is_whole, is_active.then_some(watch))
    }

    fn take_best<const BUFFERS: bool>(&mut self, walk: &Walk) -> Result<Match, Error> {
        let (tables, text, start) = (self.tables, view(self.text).bytes(), self.cursor.at);
        let (memo, backup) = (&mut self.extras.memo, walk.read - walk.length);
        if backup > tables.long_backup && (memo.is_active() || !self.cursor.affords(backup, text)) {
            memo.record(tables, text, start, walk);
        }
        let (rule, length) = (tables.rule(walk.matched), tables.match_length(walk, &text[start..]));
        let (condition, line_start) = (self.cursor.condition, self.cursor.line_start);
        let found = Match { rule, kept: self.yytext().len(), condition, line_start, ..Match::END };
        self.take::<BUFFERS>(rule, length).map(|()| found)
    }

    pub(super) fn take<const BUFFERS: bool>(
        &mut self,
        rule: u32,
        length: usize,
    ) -> Result<(), Error> {
        if self.yytext().is_empty() {
            self.cursor.began_line = self.cursor.line_start;
        }
        let (start, bytes) = (self.cursor.at, view(self.text).bytes());
        let end = start + self.tables.head_length(rule, &bytes[start..start + length]);
        self.cursor.at = end;
        if end > start {
            self.cursor.line_start = bytes[end - 1] == self.tables.newline;
        }
        if BUFFERS && self.extras.stream.is_malformed(start..end) {
            // What `yymore` has kept waits for the next match, as it does when `input` takes text.
            if !self.cursor.more {
                self.cursor.end = end;
            }
            return Err(self.error_at(ErrorKind::InvalidUtf8, start..end));
        }
        (self.cursor.end, self.cursor.more, self.cursor.can_reject) = (end, false, true);
        if BUFFERS && self.extras.held.is_some() {
            let (from, to) = (self.position(start), self.extras.stream.offset(end));
            self.extras
                .held
                .iter_mut()
                .for_each(|held| held.append(&self.text[start..end], from, to));
        }
        Ok(())
    }
}
}

#[macro_use] mod memo {
use super::super::automaton::{Symbol, Tables, Walk};
use super::super::alloc::collections::BinaryHeap;
use super::super::alloc::vec::Vec;

#[derive(Clone, Default)]
pub(crate) struct Memo {
    near: Doomed,
    far: Doomed,
}

#[derive(Clone, Default)]
struct Doomed {
    states: Vec<u32>,
    at: usize,
    walking: Vec<u32>,
}

#[inline(always)]
fn step_all(tables: &Tables, states: &mut Vec<u32>, symbol: Symbol) {
    let [only] = &mut states[..] else { return step_several(tables, states, symbol) };
    *only = tables.step(*only, symbol.class);
    if *only == 0 {
        states.clear();
    }
}

#[inline(never)]
fn step_several(tables: &Tables, states: &mut Vec<u32>, symbol: Symbol) {
    states.retain_mut(|state| {
        *state = tables.step(*state, symbol.class);
        *state != 0
    });
    if states.len() > 1 {
        // `sort_unstable` would add 3 kB to every program.
        *states = BinaryHeap::from(core::mem::take(states)).into_sorted_vec();
        states.dedup();
    }
}

impl Memo {
    #[inline]
    pub fn is_active(&self) -> bool {
        self.near.is_active() || self.far.is_active()
    }

    pub fn clear(&mut self) {
        self.near.states.clear();
        self.far.states.clear();
    }

    pub fn dooms(&mut self, tables: &Tables, start: usize, walk: &Walk, symbol: Symbol) -> bool {
        self.near.dooms(tables, start, walk, symbol)
            || self.far.is_active() && self.far.dooms(tables, start, walk, symbol)
    }

    pub fn record(&mut self, tables: &Tables, text: &[u8], start: usize, walk: &Walk) {
        let near = &mut self.near;
        near.reach(tables, text, start + walk.length);
        let mut onward = Walk { read: start + walk.length, ..Walk::new(walk.matched) };
        tables.walk_apart(&mut onward, &text[..near.at.min(text.len())], false, None);
        if onward.read == near.at && !near.states.contains(&onward.state) {
            near.states.push(onward.state);
        }
    }

    pub fn catch_up(&mut self, tables: &Tables, text: &[u8], at: usize) {
        self.near.reach(tables, text, at);
        if self.far.is_active() {
            self.far.reach(tables, text, at);
            if self.far.at == self.near.at {
                self.near.states.append(&mut self.far.states);
            }
        }
    }

    pub fn shift(
        &mut self,
        tables: &Tables,
        text: &[u8],
        floor: usize,
        moved: impl Fn(&mut usize),
    ) {
        for doomed in [&mut self.near, &mut self.far] {
            doomed.reach(tables, text, floor);
            moved(&mut doomed.at);
        }
    }

    pub fn seek(&mut self, tables: &Tables, at: usize) {
        if self.near.is_active() && self.near.at.saturating_sub(at) > tables.long_backup {
            core::mem::swap(&mut self.near, &mut self.far);
            self.near.states.clear();
        }
    }
}

impl Doomed {
    #[inline]
    fn is_active(&self) -> bool {
        !self.states.is_empty()
    }

    fn dooms(&mut self, tables: &Tables, start: usize, walk: &Walk, symbol: Symbol) -> bool {
        match walk.read - symbol.width {
            before if start + before == self.at => self.walking.clone_from(&self.states),
            0 => self.walking.clear(),
            _ => {}
        }
        step_all(tables, &mut self.walking, symbol);
        self.walking.binary_search(&walk.state).is_ok()
    }

    fn reach(&mut self, tables: &Tables, text: &[u8], at: usize) {
        while self.is_active() && self.at < at {
            match tables.symbol(text, self.at, false) {
                Some(symbol) => {
                    step_all(tables, &mut self.states, symbol);
                    self.at += symbol.width;
                }
                None => self.states.clear(),
            }
        }
        if !self.is_active() {
            self.at = at;
        }
    }
}
}

#[macro_use] mod pushback {
use super::{Matcher, Reading, State};
use super::super::automaton::{Cursor, Ending};
use super::super::io::Ports;
use super::super::text::{Text, first_unit, view};
use super::super::{Error, ErrorKind};
use core::mem::take;

const MOST_TAKEN: usize = 1 << 20;

fn given_back<'a, T: Text + ?Sized>(
    buffer: &T,
    cursor: &Cursor,
    pushback: impl Iterator<Item = &'a u8>,
) -> usize {
    let pairs = buffer.bytes()[cursor.start..cursor.at].iter().rev().zip(pushback);
    let mut same = pairs.take_while(|(read, given)| read == given).count();
    while buffer.part(0..cursor.at - same).is_none() {
        same -= 1;
    }
    same
}

impl<T: Text + ?Sized> State<'_, T> {
    #[cold]
    pub(crate) fn next_index(&self) -> usize {
        let pushback = self.extras.get().map_or(&[][..], |extras| &extras.pushback);
        self.cursor.at - given_back(view(&self.text), &self.cursor, pushback.iter())
    }
}

impl<T: Text + ?Sized> Matcher<'_, '_, T> {
    pub fn input(&mut self, ports: &mut Ports) -> Result<Option<char>, Error> {
        (self.extras.paused, self.extras.reading) = (None, Reading::Fine);
        let taken = match self.extras.pushback.is_empty() {
            true => self.input_from_stream(ports)?,
            false => Some(self.input_from_pushback()?),
        };
        if let Some(character) = taken {
            self.cursor.line_start = character == self.tables.newline.into();
        }
        Ok(taken)
    }

    fn input_from_pushback(&mut self) -> Result<char, Error> {
        let pushback = &mut self.extras.pushback;
        let mut top = pushback.iter().rev();
        let first: [u8; 4] = core::array::from_fn(|_| top.next().copied().unwrap_or(0));
        let unit = first_unit(&first, T::IS_UTF8);
        pushback.truncate(pushback.len() - unit.map_or(1, |(_, width)| width));
        unit.map(|(character, _)| character).ok_or_else(|| self.error(ErrorKind::InvalidUtf8))
    }

    fn input_from_stream(&mut self, ports: &mut Ports) -> Result<Option<char>, Error> {
        loop {
            let at = self.cursor.at;
            if let Some((character, width)) = first_unit(&self.text.bytes()[at..], T::IS_UTF8) {
                self.cursor.at += width;
                // An error now would leave the rest of a comment to be scanned as code.
                if self.extras.failure.is_none() && self.extras.stream.is_malformed(at..at + width)
                {
                    self.extras.failure =
                        Some(self.error_at(ErrorKind::InvalidUtf8, at..at + width));
                }
                return Ok(Some(character));
            }
            if !self.cursor.is_whole
                && at - self.cursor.end > MOST_TAKEN
                && self.tables.choices.is_none()
            {
                self.hold_text();
            }
            let goes_on =
                if self.cursor.is_whole { self.next_input() } else { self.refill(ports, true)? };
            if !goes_on {
                return Ok(None);
            }
        }
    }

    pub(super) fn settle(&mut self) -> Result<(), Error> {
        let mut text = take(&mut self.extras.pushback);
        text.reverse();
        if T::valid_start(&text).bytes().len() < text.len() {
            // The rest may be input that `yyless` gave back.
            let pushback = &mut self.extras.pushback;
            text.utf8_chunks().for_each(|chunk| pushback.extend(chunk.valid().as_bytes()));
            pushback.reverse();
            return Err(self.error(ErrorKind::InvalidUtf8));
        }
        let cursor = &*self.cursor;
        let same = given_back(view(self.text), cursor, text.iter().rev());
        text.truncate(text.len() - same);
        let (at, held) = (cursor.at - same, self.extras.held.as_ref());
        let adjoins_text =
            text.is_empty() && (at == cursor.end || self.tables.lends) && held.is_none();
        let is_left_behind = held.is_some_and(|held| held.is_left_behind);
        if !cursor.more || is_left_behind || self.tables.lends && !adjoins_text {
            self.clear_text();
        } else if !adjoins_text {
            self.hold_text();
        }
        (self.cursor.start, self.cursor.end, self.cursor.at) = (self.cursor.start.min(at), at, at);
        self.extras.stream.forget_malformed(self.cursor.start);
        if !text.is_empty() {
            self.prepend(&text);
        }
        text.clear();
        self.extras.pushback = text;
        self.enter_pushed();
        Ok(())
    }
}
}

#[macro_use] mod reject {
use super::{Match, Matcher};
use super::super::automaton::{Choices, Walk};
use super::super::text::{Text, view};
use super::super::{Error, ErrorKind};
use super::super::alloc::vec::Vec;

#[derive(Clone, Default)]
pub(super) struct Trail {
    states: Vec<u32>,
    choice: usize,
}

}

#[macro_use] mod stream {
use super::intake::{Intake, Piece};
use super::{Matcher, Reading, State};
use super::super::automaton::{Tables, Written};
use super::super::io::{Ports, Supply};
use super::super::position::Position;
use super::super::text::{self, Lines, Places, Point, Text, cuts_character, view};
use super::super::{Error, ErrorKind, IoError};
use super::super::alloc::borrow::Cow;
use super::super::alloc::collections::VecDeque;
use super::super::alloc::vec::Vec;
use core::mem::replace;
use core::ops::Range;
#[cfg(not(target_os = "none"))]
use {super::super::Source, super::super::alloc::boxed::Box, super::super::std::io::Read, super::super::std::sync::Mutex, super::super::std::sync::PoisonError};

const REPLACEMENT: &str = "\u{fffd}";
const FIRST_COPY: usize = 256;

enum Origin<'input, T: ?Sized> {
    Whole,
    Source,
    Slice(&'input T, Places),
    #[cfg(not(target_os = "none"))]
    Reader(Option<Mutex<Box<dyn Read + Send>>>),
    Edited,
}

pub(super) struct Stream<'input, T: ?Sized> {
    origin: Origin<'input, T>,
    intake: Intake,
    base: usize,
    floor: Point,
    malformed: VecDeque<usize>,
}

impl<'input, T: Text + ?Sized> Stream<'input, T> {
    pub const WHOLE: Self = Stream::new(Origin::Whole);

    const fn new(origin: Origin<'input, T>) -> Self {
        let floor = Point { index: 0, line: 0, column: 0 };
        Stream { origin, intake: Intake::EMPTY, base: 0, floor, malformed: VecDeque::new() }
    }

    pub fn of_source() -> Self {
        Stream::new(Origin::Source)
    }

    #[cfg(not(target_os = "none"))]
    pub fn of_reader(reader: Box<dyn Read + Send>) -> Self {
        Stream::new(Origin::Reader(Some(Mutex::new(reader))))
    }

    #[inline]
    pub fn has_malformed(&self) -> bool {
        !self.malformed.is_empty()
    }

    #[inline(always)]
    pub fn offset(&self, index: usize) -> usize {
        let added =
            if T::IS_UTF8 && self.has_malformed() { self.malformed_before(index) } else { 0 };
        self.base.wrapping_add(index.max(self.floor.index) - added * (REPLACEMENT.len() - 1))
    }

    pub fn is_malformed(&self, within: Range<usize>) -> bool {
        self.has_malformed()
            && self.malformed_before(within.start) < self.malformed_before(within.end)
    }

    #[cold]
    fn malformed_before(&self, index: usize) -> usize {
        self.malformed.partition_point(|&at| at < index)
    }

    pub fn forget_malformed(&mut self, index: usize) {
        while self.malformed.front().is_some_and(|&at| at < index) {
            self.malformed.pop_front();
            self.base = self.base.wrapping_sub(REPLACEMENT.len() - 1);
        }
    }

    #[inline(always)]
    pub fn floor(&self) -> Point {
        self.floor
    }
}

impl<T: ?Sized> Clone for Stream<'_, T> {
    fn clone(&self) -> Self {
        let origin = match &self.origin {
            Origin::Whole => Origin::Whole,
            Origin::Source => Origin::Source,
            Origin::Slice(text, places) => Origin::Slice(*text, places.clone()),
            #[cfg(not(target_os = "none"))]
            Origin::Reader(_) => Origin::Reader(None),
            Origin::Edited => Origin::Edited,
        };
        Stream { origin, intake: self.intake.clone(), malformed: self.malformed.clone(), ..*self }
    }
}

impl Tables {
    #[inline(always)]
    pub(crate) fn lines<'a, T: Text + ?Sized>(&self, text: &'a T, floor: Point) -> Lines<'a> {
        Lines {
            bytes: text.bytes(),
            newline: self.newline,
            counts_characters: self.wide.is_some(),
            floor,
        }
    }
}

impl<'input, T: Text + ?Sized> State<'input, T> {
    #[inline(always)]
    pub(crate) fn source(&self) -> Option<(&'input T, &Places)> {
        match text::lent(&self.text) {
            Some(text) => Some((text, &*self.places)),
            None => match &self.extras.get()?.stream.origin {
                Origin::Slice(text, places) => Some((text, places)),
                _ => None,
            },
        }
    }
}

impl<T: Text + ?Sized> Matcher<'_, '_, T> {
    pub(super) fn position(&self, index: usize) -> Position {
        self.locate(index).at(self.extras.stream.offset(index))
    }

    fn locate(&self, index: usize) -> Point {
        self.places.locate(self.tables.lines(view(self.text), self.extras.stream.floor), index)
    }

    pub(super) fn refill(
        &mut self,
        ports: &mut Ports,
        is_in_user_code: bool,
    ) -> Result<bool, Error> {
        if let Origin::Slice(source, _) = self.extras.stream.origin {
            self.copy_from(source);
            return Ok(true);
        }
        // Moving no more than is dropped keeps this linear.
        let start = self.cursor.start;
        if start > 0 && start >= self.text.bytes().len() / 2 {
            // Without its first byte, the rest of a character would count as columns.
            let is_cut = text::cuts_character(self.text.bytes(), start);
            let from = if is_cut { start.saturating_sub(3) } else { start };
            self.shift(from, 0, start);
            T::EMPTY.replace_in(self.text.to_mut(), 0..from);
            self.cursor.wasted = 0;
        }
        while !self.take_piece() {
            self.extras.reading = if is_in_user_code { Reading::Abandoned } else { Reading::Fine };
            let supply = self.read(ports, is_in_user_code)?;
            self.extras.reading = Reading::Fine;
            if matches!(supply, Supply::Pending) {
                return Ok(false);
            }
        }
        Ok(true)
    }

    fn take_piece(&mut self) -> bool {
        let (stream, length) = (&mut self.extras.stream, self.text.bytes().len());
        let piece = stream.intake.take(self.tables.wide.is_some()).map(|piece| match piece {
            Piece::Text(text) => text,
            Piece::Malformed => {
                stream.malformed.push_back(length);
                T::valid_start(REPLACEMENT.as_bytes())
            }
        });
        let has_piece = piece.inspect(|piece| piece.append_to(self.text.to_mut())).is_some();
        self.places.extend(&self.tables.lines(view(self.text), stream.floor));
        self.cursor.is_whole = stream.intake.is_drained();
        has_piece || self.cursor.is_whole
    }

    fn read(&mut self, ports: &mut Ports, is_final: bool) -> Result<Supply, Error> {
        // The read may wait for an answer to what was echoed.
        let has_written = replace(&mut self.cursor.written, Written::Nothing) != Written::Nothing;
        if let Some(sink) = ports.sink.as_mut().filter(|_| has_written) {
            sink.deliver().map_err(|cause| self.error(ErrorKind::Write).because(cause))?;
        }
        let Stream { origin, intake, .. } = &mut self.extras.stream;
        let supply = intake.fill(&mut |into| match origin {
            #[cfg(not(target_os = "none"))]
            Origin::Reader(Some(reader)) => {
                reader.get_mut().unwrap_or_else(PoisonError::into_inner).__supply(into)
            }
            #[cfg(not(target_os = "none"))]
            Origin::Reader(None) => {
                Err(super::super::std::io::Error::other("a cloned scanner cannot share a reader").into())
            }
            _ => (ports.read)(into),
        });
        supply.map_err(|cause: IoError| {
            if !is_final && !cause.is_passing() {
                self.extras.reading = Reading::Failed;
            }
            let end = self.text.bytes().len();
            self.error_at(ErrorKind::Read, end..end).because(if is_final {
                cause.into_final()
            } else {
                cause
            })
        })
    }

    fn copy_from(&mut self, source: &T) {
        let (stream, length) = (&self.extras.stream, self.text.bytes().len());
        if self.cursor.start >= stream.floor.index {
            return self.return_to_source();
        }
        let (start, all) = (stream.offset(length), source.bytes());
        let mut end = all.len().min(start + length.max(FIRST_COPY));
        while cuts_character(all, end) {
            end += 1;
        }
        source[start..end].append_to(self.text.to_mut());
        self.places.extend(&self.tables.lines(view(self.text), stream.floor));
        self.cursor.is_whole = end == all.len();
    }

    pub(crate) fn return_to_source(&mut self) {
        let Origin::Slice(source, places) = &self.extras.stream.origin else { return };
        let (source, places, floor) = (*source, places.clone(), self.extras.stream.floor.index);
        for index in [&mut self.cursor.start, &mut self.cursor.end, &mut self.cursor.at] {
            *index = floor.max(*index);
        }
        self.shift(floor, self.extras.stream.offset(floor), floor);
        (*self.text, *self.places) = (Cow::Borrowed(source), places);
        (self.extras.stream, self.cursor.is_whole) = (Stream::WHOLE, true);
    }

    pub(super) fn prepend(&mut self, text: &[u8]) {
        let (at, stream) = (self.cursor.at, &mut self.extras.stream);
        if let Some(source) = text::lent(self.text) {
            self.locate(at);
            self.extras.stream.origin = Origin::Slice(source, self.places.clone());
            self.shift(at, 0, at);
            (*self.text, self.cursor.is_whole) = (Cow::Owned(T::Owned::default()), false);
        } else if matches!(stream.origin, Origin::Whole) {
            stream.origin = Origin::Edited;
        }
        // Room for more makes a run of calls linear.
        let at = self.cursor.at;
        let room = if at < text.len() { text.len() + self.text.bytes().len() / 2 } else { 0 };
        // What is left of a character that `text` cuts turns to blanks.
        let is_boundary = |&kept: &usize| self.text.part(0..kept).is_some();
        let kept = (0..=at.saturating_sub(text.len())).rfind(is_boundary).unwrap_or(0);
        let mut written = Vec::new();
        written.resize(at + room - text.len() - kept, b' ');
        written.extend_from_slice(text);
        self.shift(0, room, at);
        T::valid_start(&written).replace_in(self.text.to_mut(), kept..at);
        let start = self.cursor.at - text.len();
        (self.cursor.start, self.cursor.end, self.cursor.at) = (start, start, start);
    }

    fn shift(&mut self, from: usize, to: usize, floor: usize) {
        let (floor, bytes) = (self.locate(floor), view(self.text).bytes());
        let Matcher { cursor, extras, .. } = self;
        let moved = |index: &mut usize| *index = *index - from + to;
        extras.memo.shift(self.tables, bytes, floor.index, moved);
        extras.stream.forget_malformed(from);
        extras.stream.floor = floor;
        [&mut cursor.start, &mut cursor.end, &mut cursor.at, &mut extras.stream.floor.index]
            .into_iter()
            .chain(&mut extras.stream.malformed)
            .for_each(moved);
        extras.stream.base = extras.stream.base.wrapping_add(from).wrapping_sub(to);
        extras.edits += 1;
        *self.places = Places::new();
    }
}
}

#[macro_use] mod token {
use super::{Extras, Held, Matcher, State, Version};
use super::super::automaton::{Cursor, Tables};
use super::super::position::Position;
use super::super::seldom::rarely;
use super::super::text::{self, Lines, Point, Text, view};
use super::super::{Error, ErrorKind};
use super::super::alloc::borrow::Cow;
use core::ops::Range;

impl<T: Text + ?Sized> Extras<'_, T> {
    fn drop_held(&mut self) {
        self.edits += usize::from(self.held.take().is_some());
    }

    #[inline(always)]
    fn span(&self, cursor: &Cursor) -> Range<usize> {
        match &self.held {
            Some(held) => held.start.offset..held.end,
            None => self.stream.offset(cursor.start)..self.stream.offset(cursor.end),
        }
    }
}

impl<'input, T: Text + ?Sized> State<'input, T> {
    #[inline(always)]
    fn held(&self) -> Option<&Held<'input, T>> {
        if self.cursor.is_detoured { self.extras.get()?.held.as_ref() } else { None }
    }

    #[inline(always)]
    pub(crate) fn has_text_in_hand(&self) -> bool {
        self.held().is_none()
    }

    #[inline(always)]
    pub(crate) fn is_left_behind(&self) -> bool {
        self.held().is_some_and(|held| held.is_left_behind)
    }

    #[inline(always)]
    pub(crate) fn shown(&self, may_be_held: bool) -> (&Cow<'input, T>, Range<usize>) {
        if let Some(held) = if may_be_held { self.held() } else { None } {
            rarely();
            return (&held.text, 0..held.text.bytes().len());
        }
        (&self.text, self.cursor.start..self.cursor.end)
    }

    #[inline(always)]
    pub(crate) fn span(&self) -> Range<usize> {
        match self.extras.get() {
            None => self.cursor.start..self.cursor.end,
            Some(extras) => {
                rarely();
                extras.span(&self.cursor)
            }
        }
    }

    #[inline(always)]
    pub(crate) fn lines(&self, tables: &Tables) -> Lines<'_> {
        let floor = self.extras.get().map_or(Point::default(), |extras| extras.stream.floor());
        tables.lines(view(&self.text), floor)
    }

    #[inline]
    pub(crate) fn start(&self, tables: &Tables) -> Position {
        match self.held() {
            Some(held) => held.start,
            None => self.places.locate(self.lines(tables), self.cursor.start).at(self.span().start),
        }
    }

    #[inline]
    pub(crate) fn end(&self, tables: &Tables) -> Position {
        match self.held() {
            Some(held) => held.end_position(tables),
            None => self.places.locate(self.lines(tables), self.cursor.end).at(self.span().end),
        }
    }

    #[cold]
    #[inline(never)]
    pub(crate) fn error(&self, tables: &Tables, kind: ErrorKind) -> Error {
        Error::new(kind, self.start(tables), self.span().end)
    }

    pub(crate) fn clear_text(&mut self) {
        self.extras.iter_mut().for_each(|extras| extras.drop_held());
        self.cursor.clear_text();
    }

    pub(crate) fn move_in_source(
        &mut self,
        tables: &'static Tables,
        span: Range<usize>,
        keeps_taken: bool,
    ) {
        let is_in_place = text::lent(&self.text).is_some() && self.has_text_in_hand();
        let at = if keeps_taken && is_in_place { self.cursor.at.max(span.end) } else { span.end };
        if self.cursor.is_detoured || !is_in_place {
            let mut matcher = self.matcher(tables);
            matcher.return_to_source();
            let extras = &mut *matcher.extras;
            extras.drop_held();
            extras.paused = None;
            extras.pushback.clear();
            extras.memo.seek(tables, at);
            matcher.cursor.can_reject &= is_in_place;
            (matcher.cursor.end, matcher.cursor.at) = (span.end, at);
        }
        let line_start = self.text.bytes()[..at].last().is_none_or(|&last| last == tables.newline);
        self.cursor = Cursor { start: span.start, end: span.end, at, line_start, ..self.cursor };
    }
}

impl<'input, T: Text + ?Sized> Matcher<'_, 'input, T> {
    pub(super) fn yytext(&self) -> &[u8] {
        match &self.extras.held {
            Some(held) => held.text.bytes(),
            None => &self.text.bytes()[self.cursor.start..self.cursor.end],
        }
    }

    #[cold]
    pub(super) fn error(&self, kind: ErrorKind) -> Error {
        match &self.extras.held {
            Some(held) => Error::new(kind, held.start, held.end),
            None => self.error_at(kind, self.cursor.start..self.cursor.end),
        }
    }

    #[cold]
    pub(super) fn error_at(&self, kind: ErrorKind, within: Range<usize>) -> Error {
        Error::new(kind, self.position(within.start), self.extras.stream.offset(within.end))
    }

    pub(super) fn hold_text(&mut self) -> &mut Held<'input, T> {
        let Cursor { start, end, at, .. } = *self.cursor;
        let held = self.extras.held.take().unwrap_or_else(|| {
            self.extras.edits += 1;
            let (from, to) = (self.position(start), self.extras.stream.offset(end));
            Held::new(text::keep(self.text, start..end), from, to)
        });
        (self.cursor.start, self.cursor.end) = (at, at);
        self.extras.held.insert(held)
    }

    pub(super) fn clear_text(&mut self) {
        self.extras.drop_held();
        self.cursor.clear_text();
    }
}
}

pub use inputs::Input;
pub use matching::{Match, Scanned};
pub(crate) use matching::{Next, Scan};

use super::automaton::{Cursor, Tables, Walk};
use super::seldom::{Seldom, Shared};
use super::text::{Places, Text, lent};
use super::{Condition, Error};
use super::alloc::borrow::Cow;
use super::alloc::boxed::Box;
use super::alloc::vec::Vec;
use core::mem::ManuallyDrop;
use held::Held;
use inputs::Further;
use memo::Memo;
use reject::Trail;
use stream::Stream;

pub struct State<'input, T: Text + ?Sized> {
    pub(crate) text: ManuallyDrop<Cow<'input, T>>,
    pub(crate) cursor: Cursor,
    pub(crate) places: ManuallyDrop<Places>,
    pub(crate) extras: ManuallyDrop<Seldom<Extras<'input, T>>>,
}

pub(crate) struct Extras<'input, T: Text + ?Sized> {
    pub stack: Vec<Condition>,
    pub output: Vec<u8>,
    pub failure: Option<Error>,
    pub reading: Reading,
    pub pinned: Option<(Shared<T::Owned>, Version)>,
    pub scan: Option<Scan<T>>,
    edits: usize,
    stream: Stream<'input, T>,
    held: Option<Held<'input, T>>,
    pushback: Vec<u8>,
    paused: Option<Walk>,
    memo: Memo,
    trail: Trail,
    further: Further<'input, T>,
}

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(crate) struct Version {
    edits: usize,
    start: usize,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Reading {
    Fine,
    Failed,
    Abandoned,
}

pub(crate) struct Matcher<'a, 'input, T: Text + ?Sized> {
    tables: &'static Tables,
    text: &'a mut Cow<'input, T>,
    cursor: &'a mut Cursor,
    places: &'a mut Places,
    extras: &'a mut Extras<'input, T>,
}

impl<'input, T: Text + ?Sized> State<'input, T> {
    #[inline(always)]
    pub(crate) fn new(text: Cow<'input, T>) -> Self {
        State::without_extras(text, Cursor::START, Places::new())
    }

    #[inline(always)]
    fn without_extras(text: Cow<'input, T>, cursor: Cursor, places: Places) -> Self {
        let (text, places) = (ManuallyDrop::new(text), ManuallyDrop::new(places));
        State { text, cursor, places, extras: ManuallyDrop::new(Seldom::NONE) }
    }

    pub(crate) fn of_source() -> Self {
        let mut state = State::new(Cow::Owned(T::Owned::default()));
        (state.extras().stream, state.cursor.is_whole) = (Stream::of_source(), false);
        state
    }

    #[inline]
    pub(crate) fn extras(&mut self) -> &mut Extras<'input, T> {
        self.extras.get_or_insert_with(Extras::new)
    }

    #[inline]
    pub(crate) fn matcher(&mut self, tables: &'static Tables) -> Matcher<'_, 'input, T> {
        let State { text, cursor, places, extras } = self;
        Matcher { tables, text, cursor, places, extras: extras.get_or_insert_with(Extras::new) }
    }

    pub(crate) fn is_starved(&self) -> bool {
        self.extras
            .get()
            .is_some_and(|extras| extras.is_paused() && extras.reading == Reading::Fine)
    }

    pub(crate) fn allow_read(&mut self) {
        if let Some(extras) =
            self.extras.as_mut().filter(|extras| extras.reading == Reading::Failed)
        {
            extras.reading = Reading::Fine;
        }
    }

    pub(crate) fn fail_next(&mut self, error: Error) {
        self.extras().failure.get_or_insert(error);
        self.cursor.is_detoured = true;
    }
}

struct Heap<'input, T: Text + ?Sized> {
    text: Cow<'input, T>,
    extras: Box<Extras<'input, T>>,
}

impl<T: Text + ?Sized> Clone for State<'_, T> {
    #[inline(always)]
    fn clone(&self) -> Self {
        // What is rare comes back in a register, and the cursor goes by fields. Otherwise the compiler
        // copies blocks through memory, and each copy waits for the stores before it.
        let heap = if self.extras.is_present() { self.clone_heap() } else { None };
        let text = Cow::Borrowed(lent(&self.text).unwrap_or(T::EMPTY));
        let mut state =
            State::without_extras(text, Cursor { ..self.cursor }, Places::clone(&self.places));
        if let Some(heap) = heap {
            (*state.text, **state.extras) = (heap.text, Some(heap.extras));
        }
        state
    }
}

impl<T: Text + ?Sized> Drop for State<'_, T> {
    #[inline(always)]
    fn drop(&mut self) {
        if self.extras.is_present() || self.places.has_milestones() {
            self.free_heap();
        }
    }
}

impl<'input, T: Text + ?Sized> State<'input, T> {
    fn is_plain(&self) -> bool {
        let is_idle = |Extras { stack, output, further, .. }: &Extras<T>| {
            stack.is_empty() && output.is_empty() && further.is_empty()
        };
        !self.cursor.is_detoured
            && lent(&self.text).is_some()
            && self.extras.get().is_none_or(is_idle)
    }

    #[cold]
    #[inline(never)]
    fn free_heap(&mut self) {
        (*self.text, *self.places, **self.extras) = (Cow::Borrowed(T::EMPTY), Places::new(), None);
    }

    #[cold]
    #[inline(never)]
    fn clone_heap(&self) -> Option<Box<Heap<'input, T>>> {
        let extras = self.extras.get().filter(|_| !self.is_plain()).map(|extras| Extras {
            stack: extras.stack.clone(),
            output: Vec::new(),
            failure: extras.failure.clone(),
            pinned: None,
            stream: extras.stream.clone(),
            held: extras.held.clone(),
            pushback: extras.pushback.clone(),
            memo: extras.memo.clone(),
            trail: Trail::default(),
            further: extras.further.clone(),
            ..*extras
        });
        extras
            .map(|extras| Box::new(Heap { text: Cow::clone(&self.text), extras: Box::new(extras) }))
    }
}

impl<T: Text + ?Sized> Extras<'_, T> {
    #[cold]
    #[inline(never)]
    pub fn new() -> Box<Self> {
        Box::new(Extras {
            stack: Vec::new(),
            output: Vec::new(),
            failure: None,
            reading: Reading::Fine,
            pinned: None,
            scan: None,
            edits: 0,
            stream: Stream::WHOLE,
            held: None,
            pushback: Vec::new(),
            paused: None,
            memo: Memo::default(),
            trail: Trail::default(),
            further: Further::default(),
        })
    }

    pub fn is_paused(&self) -> bool {
        self.paused.is_some()
    }
}

impl<T: Text + ?Sized> Drop for Matcher<'_, '_, T> {
    #[inline(never)]
    fn drop(&mut self) {
        let Matcher { extras, cursor, tables, .. } = self;
        cursor.is_detoured = extras.held.is_some()
            || extras.paused.is_some()
            || extras.failure.is_some()
            || extras.reading != Reading::Fine
            || extras.memo.is_active()
            || !extras.pushback.is_empty()
            || extras.further.has_newly_pushed()
            || extras.stream.has_malformed()
            || cursor.more && cursor.end < cursor.at && !tables.lends;
    }
}
}

#[macro_use] mod text {
#[cfg(target_has_atomic = "64")]
#[macro_use] mod cells {
#![expect(unsafe_code, reason = "`core` has no cell that is set once and is `Sync`")]

use super::super::seldom::Shared;
use core::marker::PhantomData;
use core::ptr::null_mut;
use core::sync::atomic::Ordering::{AcqRel, Acquire, Relaxed};
use core::sync::atomic::{AtomicPtr, AtomicU64};

pub struct Word(AtomicU64);

impl Word {
    #[inline(always)]
    pub const fn new(number: u64) -> Word {
        Word(AtomicU64::new(number))
    }

    #[inline(always)]
    pub fn get(&self) -> u64 {
        self.0.load(Relaxed)
    }

    #[inline(always)]
    pub fn set(&self, number: u64) {
        self.0.store(number, Relaxed);
    }
}

pub struct Once<T> {
    pointer: AtomicPtr<T>,
    owns: PhantomData<Shared<T>>,
}

impl<T> Once<T> {
    #[inline(always)]
    pub const fn empty() -> Self {
        Once { pointer: AtomicPtr::new(null_mut()), owns: PhantomData }
    }

    #[cold]
    #[inline(never)]
    fn clear(&mut self) {
        self.take();
    }

    pub fn take(&mut self) -> Option<Shared<T>> {
        let pointer = core::mem::replace(self.pointer.get_mut(), null_mut());
        // SAFETY: see `pointer`.
        (!pointer.is_null()).then(|| unsafe { Shared::from_raw(pointer) })
    }

    #[inline(always)]
    pub fn get(&self) -> Option<&T> {
        // SAFETY: see `pointer`.
        unsafe { self.pointer.load(Acquire).as_ref() }
    }

    pub fn get_or_init(&self, make: impl FnOnce() -> Shared<T>) -> &T {
        if let Some(value) = self.get() {
            return value;
        }
        let new = Shared::into_raw(make()).cast_mut();
        if self.pointer.compare_exchange(null_mut(), new, AcqRel, Acquire).is_err() {
            // SAFETY: another thread came first, so `new` has gone nowhere.
            drop(unsafe { Shared::from_raw(new) });
        }
        self.get().expect("it has been set")
    }
}

impl<T> Clone for Once<T> {
    #[inline(always)]
    fn clone(&self) -> Self {
        let pointer = self.pointer.load(Acquire);
        if !pointer.is_null() {
            super::super::seldom::rarely();
            // SAFETY: see `pointer`.
            unsafe { Shared::increment_strong_count(pointer) };
        }
        Once { pointer: AtomicPtr::new(pointer), owns: PhantomData }
    }
}

impl<T> Drop for Once<T> {
    #[inline(always)]
    fn drop(&mut self) {
        if !self.pointer.get_mut().is_null() {
            self.clear();
        }
    }
}
}

#[cfg(not(target_has_atomic = "64"))]
#[macro_use] mod cells {
use super::super::seldom::Shared;
use core::cell::OnceCell;

pub type Word = core::cell::Cell<u64>;

#[derive(Clone)]
pub struct Once<T>(OnceCell<Shared<T>>);

impl<T> Once<T> {
    pub const fn empty() -> Self {
        Once(OnceCell::new())
    }

    pub fn take(&mut self) -> Option<Shared<T>> {
        self.0.take()
    }

    pub fn get(&self) -> Option<&T> {
        self.0.get().map(|value| &**value)
    }

    pub fn get_or_init(&self, make: impl FnOnce() -> Shared<T>) -> &T {
        self.0.get_or_init(make)
    }
}
}

#[macro_use] mod lines {
use super::{Decoded, cuts_character, decode};
use super::super::position::Position;
use super::super::vector;
use core::ops::Range;

#[derive(Clone, Copy)]
pub(crate) struct Lines<'a> {
    pub bytes: &'a [u8],
    pub newline: u8,
    pub counts_characters: bool,
    pub floor: Point,
}

#[derive(Clone, Copy, Default)]
pub(crate) struct Point {
    pub index: usize,
    pub line: usize,
    pub column: usize,
}

impl Point {
    #[inline(always)]
    pub fn at(self, offset: usize) -> Position {
        Position { offset, line: self.line + 1, column: self.column + 1 }
    }
}

impl Lines<'_> {
    #[inline(never)]
    pub fn count_on(&self, from: Point, index: usize) -> Point {
        let (line, column) = match self.last_line_start(from.index..index) {
            None => (from.line, from.column + self.width(from.index..index)),
            Some(start) => (from.line + self.newlines(from.index..start), self.width(start..index)),
        };
        Point { index, line, column }
    }

    pub fn count_back(&self, from: Point, index: usize, earliest: usize) -> Option<Point> {
        let newlines = self.newlines(index..from.index);
        let column = match self.last_line_start(earliest..index) {
            _ if newlines == 0 => from.column.saturating_sub(self.width(index..from.index)),
            Some(start) => self.width(start..index),
            None if earliest == self.floor.index => self.floor.column + self.width(earliest..index),
            None => return None,
        };
        Some(Point { index, line: from.line - newlines, column })
    }

    #[inline(always)]
    pub fn step(&self, from: Point, index: usize) -> Option<(Point, usize)> {
        let Point { index: mut at, mut line, column } = from;
        let mut origin = at.wrapping_sub(column);
        loop {
            let (newlines, wide) = vector::line_bits(self.bytes, at, self.newline)?;
            let wide = if self.counts_characters { wide } else { 0 };
            let ahead = if index - at < 64 { u64::MAX << (index - at) } else { 0 };
            if wide & !ahead != 0 {
                return None;
            }
            let passed = newlines & !ahead;
            line += passed.count_ones() as usize;
            let last_start = at + 64 - passed.leading_zeros() as usize;
            origin = core::hint::select_unpredictable(passed == 0, origin, last_start);
            if ahead != 0 {
                let end = at + ((newlines | wide) & ahead | 1 << 63).trailing_zeros() as usize;
                return Some((Point { index, line, column: index.wrapping_sub(origin) }, end));
            }
            at += 64;
        }
    }

    pub fn plain_end(&self, index: usize, most: usize) -> usize {
        let is_plain = |&&byte: &&u8| byte != self.newline && byte.is_ascii();
        index + self.bytes[index..].iter().take(most).take_while(is_plain).count()
    }

    fn last_line_start(&self, within: Range<usize>) -> Option<usize> {
        let (start, text) = (within.start, &self.bytes[within]);
        // With no early exit, the test of a chunk becomes vector code.
        let has_one =
            |chunk: &[u8]| chunk.iter().fold(false, |has, &byte| has | (byte == self.newline));
        let end =
            text.len() - 32 * text.rchunks_exact(32).take_while(|chunk| !has_one(chunk)).count();
        Some(start + text[..end].iter().rposition(|&byte| byte == self.newline)? + 1)
    }

    #[inline(never)]
    fn width(&self, Range { start: mut at, end }: Range<usize>) -> usize {
        if !self.counts_characters || self.bytes[at..end].is_ascii() {
            return end - at;
        }
        let mut width = 0;
        while cuts_character(self.bytes, at) {
            at += 1;
        }
        while at < end {
            width += 1;
            at += match decode(&self.bytes[at..]) {
                Decoded::Character(character) => character.len_utf8(),
                _ => 1,
            };
        }
        width
    }

    #[inline(never)]
    fn newlines(&self, within: Range<usize>) -> usize {
        let count =
            |chunk: &[u8]| chunk.iter().map(|&byte| u8::from(byte == self.newline)).sum::<u8>();
        self.bytes[within].chunks(224).map(count).map(usize::from).sum()
    }
}
}

#[macro_use] mod places {
use super::cells::{Once, Word};
use super::{Lines, Point};
use super::super::seldom::{Shared, rarely};
use super::super::alloc::vec::Vec;

const SPACING: usize = 512;

#[derive(Clone, Copy)]
struct Stamped(u64);

impl Stamped {
    const LENGTH_BITS: u32 = 8;
    const MOST_LENGTH: usize = 64;

    #[inline(always)]
    fn new(start: usize, length: usize, number: usize) -> Stamped {
        Stamped((start as u64) << 32 | (number as u64) << Self::LENGTH_BITS | length as u64)
    }

    #[inline(always)]
    fn start(self) -> usize {
        (self.0 >> 32) as usize
    }

    #[inline(always)]
    fn length(self) -> usize {
        self.0 as u8 as usize
    }

    #[inline(always)]
    fn number(self) -> usize {
        (self.0 as u32 >> Self::LENGTH_BITS) as usize
    }

    #[inline(always)]
    fn distance(self, index: usize) -> Option<usize> {
        let distance = index.wrapping_sub(self.start());
        if distance < self.length() { Some(distance) } else { None }
    }
}

pub(crate) struct Places {
    line: Word,
    column: Word,
    milestones: Once<Vec<Point>>,
}

impl Places {
    #[inline(always)]
    pub const fn new() -> Places {
        Places { line: Word::new(0), column: Word::new(0), milestones: Once::empty() }
    }

    #[inline(always)]
    pub fn known_line(&self, index: usize) -> Option<usize> {
        let line = Stamped(self.line.get());
        line.distance(index)?;
        Some(line.number() + 1)
    }

    #[inline(always)]
    pub fn known_column(&self, index: usize) -> Option<usize> {
        let column = Stamped(self.column.get());
        Some(column.distance(index)? + column.number() + 1)
    }

    #[inline(always)]
    pub fn has_milestones(&self) -> bool {
        self.milestones.get().is_some()
    }

    #[inline(always)]
    pub fn is_far_from(&self, index: usize) -> bool {
        index.wrapping_sub(Stamped(self.line.get()).start()).wrapping_add(4 * SPACING) > 8 * SPACING
    }

    #[inline(never)]
    pub fn locate(&self, lines: Lines, index: usize) -> Point {
        let point = self.count(&lines, index.max(lines.floor.index));
        if !self.keep(point, lines.plain_end(point.index, Stamped::MOST_LENGTH)) {
            self.milestones(&lines);
        }
        point
    }

    #[inline(always)]
    pub fn locate_next(&self, lines: Lines, index: usize) -> Point {
        let from = self.last_known().unwrap_or(lines.floor);
        let is_near = index.wrapping_sub(from.index) <= SPACING;
        match if is_near { lines.step(from, index) } else { None } {
            Some((point, plain_end)) if self.keep(point, plain_end) => point,
            _ => {
                rarely();
                self.locate(lines, index)
            }
        }
    }

    #[inline(always)]
    fn keep(&self, Point { index, line, column }: Point, plain_end: usize) -> bool {
        let fits = (index as u64 | ((line | column) as u64) << Stamped::LENGTH_BITS) >> 32 == 0;
        if fits {
            let length = (plain_end - index + 1).min(Stamped::MOST_LENGTH);
            self.line.set(Stamped::new(index, length, line).0);
            self.column.set(Stamped::new(index, length, column).0);
        }
        fits
    }

    pub fn learn_from(&mut self, mut other: Places) {
        (self.line, self.column) = (other.line, other.column);
        if let Some(milestones) = other.milestones.take() {
            self.milestones.get_or_init(|| milestones);
        }
    }

    pub fn extend(&mut self, lines: &Lines) {
        if let Some(mut milestones) = self.milestones.take() {
            add_milestones(Shared::make_mut(&mut milestones), lines);
            self.milestones.get_or_init(|| milestones);
        }
    }

    #[inline(always)]
    fn last_known(&self) -> Option<Point> {
        let (line, column) = (Stamped(self.line.get()), Stamped(self.column.get()));
        let point = Point { index: line.start(), line: line.number(), column: column.number() };
        (line.length() > 0 && column.length() > 0 && line.start() == column.start())
            .then_some(point)
    }

    fn count(&self, lines: &Lines, index: usize) -> Point {
        let (from, floor) = (self.last_known().unwrap_or(lines.floor), lines.floor.index);
        let is_near = from.index.abs_diff(index) <= 8 * SPACING;
        let counted = match from.index <= index {
            true if is_near || self.milestones.get().is_none() => Some(lines.count_on(from, index)),
            false if is_near => {
                lines.count_back(from, index, floor.max(index.saturating_sub(SPACING)))
            }
            _ => None,
        };
        let from_milestone =
            || lines.count_on(self.milestones(lines)[(index - floor) / SPACING], index);
        counted.unwrap_or_else(from_milestone)
    }

    #[cold]
    fn milestones(&self, lines: &Lines) -> &[Point] {
        self.milestones.get_or_init(|| {
            let mut milestones = Vec::new();
            add_milestones(&mut milestones, lines);
            Shared::new(milestones)
        })
    }
}

fn add_milestones(milestones: &mut Vec<Point>, lines: &Lines) {
    let first = lines.floor.index + milestones.len() * SPACING;
    for index in (first..=lines.bytes.len()).step_by(SPACING) {
        milestones.push(lines.count_on(*milestones.last().unwrap_or(&lines.floor), index));
    }
}

impl Clone for Places {
    #[inline(always)]
    fn clone(&self) -> Self {
        let (line, column) = (Word::new(self.line.get()), Word::new(self.column.get()));
        Places { line, column, milestones: self.milestones.clone() }
    }
}
}

#[macro_use] mod utf8 {
pub(crate) enum Decoded {
    Character(char),
    Malformed,
    Incomplete,
}

#[inline]
pub(crate) fn decode(bytes: &[u8]) -> Decoded {
    // The second byte's range rules out overlong forms, surrogates and too high a value.
    let (width, mut allowed) = match bytes.first() {
        None => return Decoded::Incomplete,
        Some(&ascii @ ..0x80) => return Decoded::Character(ascii.into()),
        Some(0xC2..=0xDF) => (2, 0x80..=0xBF),
        Some(0xE0) => (3, 0xA0..=0xBF),
        Some(0xED) => (3, 0x80..=0x9F),
        Some(0xE1..=0xEF) => (3, 0x80..=0xBF),
        Some(0xF0) => (4, 0x90..=0xBF),
        Some(0xF1..=0xF3) => (4, 0x80..=0xBF),
        Some(0xF4) => (4, 0x80..=0x8F),
        Some(_) => return Decoded::Malformed,
    };
    let mut point = u32::from(bytes[0]) & 0x7F >> width;
    for at in 1..width {
        match bytes.get(at) {
            None => return Decoded::Incomplete,
            Some(byte) if allowed.contains(byte) => point = point << 6 | u32::from(byte & 0x3F),
            Some(_) => return Decoded::Malformed,
        }
        allowed = 0x80..=0xBF;
    }
    char::from_u32(point).map_or(Decoded::Malformed, Decoded::Character)
}

#[inline]
pub(crate) fn first_unit(bytes: &[u8], is_utf8: bool) -> Option<(char, usize)> {
    if !is_utf8 {
        return bytes.first().map(|&byte| (byte.into(), 1));
    }
    let Decoded::Character(character) = decode(bytes) else { return None };
    Some((character, character.len_utf8()))
}

#[inline(always)]
pub(crate) fn continues_character(byte: u8) -> bool {
    (byte as i8) < -0x40
}

#[inline]
pub(crate) fn cuts_character(bytes: &[u8], at: usize) -> bool {
    bytes.get(at).is_some_and(|&byte| continues_character(byte)) && is_covered(bytes, at)
}

#[inline(never)]
fn is_covered(bytes: &[u8], at: usize) -> bool {
    let covers = |start: usize| match decode(&bytes[start..]) {
        Decoded::Character(character) => start + character.len_utf8() > at,
        _ => false,
    };
    (at.saturating_sub(3)..at).any(covers)
}

pub(crate) fn unfinished_length(bytes: &[u8]) -> usize {
    let is_start =
        |&length: &usize| matches!(decode(&bytes[bytes.len() - length..]), Decoded::Incomplete);
    (1..=bytes.len().min(3)).find(is_start).unwrap_or(0)
}
}

pub(crate) use lines::{Lines, Point};
pub(crate) use places::Places;
pub(crate) use utf8::{
    Decoded, continues_character, cuts_character, decode, first_unit, unfinished_length,
};

use super::alloc::borrow::{Cow, ToOwned};
use super::alloc::string::String;
use super::alloc::vec::Vec;
use core::borrow::Borrow;
use core::ops::{Index, Range};

pub trait Text:
    'static + Index<Range<usize>, Output = Self> + ToOwned<Owned: Clone + Default>
{
    const IS_UTF8: bool;
    const EMPTY: &'static Self;
    type Unit;

    fn bytes(&self) -> &[u8];
    fn cut(&self, range: Range<usize>) -> &Self;
    fn part(&self, range: Range<usize>) -> Option<&Self>;
    fn unit(character: char) -> Self::Unit;
    fn valid_start(bytes: &[u8]) -> &Self;
    fn append_to(&self, buffer: &mut Self::Owned);
    fn replace_in(&self, buffer: &mut Self::Owned, range: Range<usize>);
}

impl Text for str {
    const IS_UTF8: bool = true;
    const EMPTY: &str = "";
    type Unit = char;

    #[inline(always)]
    fn bytes(&self) -> &[u8] {
        self.as_bytes()
    }

    #[inline(always)]
    #[expect(unsafe_code, reason = "indexing adds 4% to the instructions of a scan")]
    fn cut(&self, Range { start, end }: Range<usize>) -> &str {
        let bytes = self.as_bytes();
        if start < end
            && end <= bytes.len()
            && !continues_character(bytes[start])
            && (end >= bytes.len() || !continues_character(bytes[end]))
        {
            // SAFETY: both ends are in the text, in order, and between characters.
            return unsafe { self.get_unchecked(start..end) };
        }
        super::seldom::rarely();
        &self[start..end]
    }

    #[inline(always)]
    fn part(&self, range: Range<usize>) -> Option<&str> {
        self.get(range)
    }

    #[inline]
    fn unit(character: char) -> char {
        character
    }

    fn valid_start(bytes: &[u8]) -> &str {
        str::from_utf8(bytes)
            .unwrap_or_else(|error| Self::valid_start(&bytes[..error.valid_up_to()]))
    }

    fn append_to(&self, buffer: &mut String) {
        buffer.push_str(self);
    }

    fn replace_in(&self, buffer: &mut String, range: Range<usize>) {
        buffer.replace_range(range, self);
    }
}

impl Text for [u8] {
    const IS_UTF8: bool = false;
    const EMPTY: &[u8] = &[];
    type Unit = u8;

    #[inline(always)]
    fn bytes(&self) -> &[u8] {
        self
    }

    #[inline(always)]
    fn cut(&self, range: Range<usize>) -> &[u8] {
        &self[range]
    }

    #[inline(always)]
    fn part(&self, range: Range<usize>) -> Option<&[u8]> {
        self.get(range)
    }

    #[inline]
    fn unit(character: char) -> u8 {
        character as u8
    }

    fn valid_start(bytes: &[u8]) -> &[u8] {
        bytes
    }

    fn append_to(&self, buffer: &mut Vec<u8>) {
        buffer.extend_from_slice(self);
    }

    fn replace_in(&self, buffer: &mut Vec<u8>, range: Range<usize>) {
        buffer.splice(range, self.iter().copied());
    }
}

#[inline(always)]
#[expect(clippy::ptr_arg, reason = "the caller would have to make that call")]
pub(crate) fn view<'a, T: Text + ?Sized>(text: &'a Cow<T>) -> &'a T {
    match text {
        Cow::Borrowed(text) => text,
        Cow::Owned(text) => text.borrow(),
    }
}

#[inline(always)]
pub(crate) fn lent<'input, T: Text + ?Sized>(text: &Cow<'input, T>) -> Option<&'input T> {
    if let Cow::Borrowed(text) = text { Some(text) } else { None }
}

pub(crate) fn keep<'input, T: Text + ?Sized>(
    text: &Cow<'input, T>,
    range: Range<usize>,
) -> Cow<'input, T> {
    match lent(text) {
        Some(text) => Cow::Borrowed(&text[range]),
        None => Cow::Owned(view(text)[range].to_owned()),
    }
}

#[diagnostic::on_unimplemented(
    message = "`unput` and `output` take a `char` or a `u8`, not `{Self}`",
    note = "`input()` gives an `Option`, which is `None` at the end of the input"
)]
pub trait Character {
    fn encode(self, space: &mut [u8; 4]) -> &[u8];
}

impl Character for char {
    #[inline]
    fn encode(self, space: &mut [u8; 4]) -> &[u8] {
        self.encode_utf8(space).as_bytes()
    }
}

impl Character for u8 {
    #[inline]
    fn encode(self, space: &mut [u8; 4]) -> &[u8] {
        space[0] = self;
        &space[..1]
    }
}
}

#[macro_use] mod vector {
#[cfg(all(target_arch = "x86_64", target_feature = "sse2", not(lex_no_vectors)))]
#[macro_use] mod machine {
#![expect(unsafe_code, reason = "there is no safe way to call vector instructions")]

use core::arch::x86_64::*;
use core::mem::transmute;

pub const IS_FAST: bool = true;

#[derive(Clone, Copy)]
pub struct Block(__m128i);

impl Block {
    #[inline(always)]
    pub(super) fn load(bytes: &[u8; 16]) -> Block {
        // SAFETY: any sixteen bytes are a vector. In a debug build `_mm_loadu_si128` takes 200
        // instructions.
        Block(unsafe { transmute::<[u8; 16], __m128i>(*bytes) })
    }

    #[inline(always)]
    pub(super) fn splat(byte: u8) -> Block {
        let half = byte as u64 * 0x0101_0101_0101_0101;
        // SAFETY: as in `load`. In a debug build `[byte; 16]` is a call.
        Block(unsafe { transmute::<[u64; 2], __m128i>([half, half]) })
    }

    #[inline(always)]
    pub fn is(self, byte: u8) -> Block {
        // SAFETY: SSE2 is enabled.
        Block(unsafe { _mm_cmpeq_epi8(self.0, Block::splat(byte).0) })
    }

    #[inline(always)]
    pub fn within(self, low: u8, high: u8) -> Block {
        // Moves the range to the top of the signed bytes, where one comparison finds it.
        let (lift, below) =
            (Block::splat(127u8.wrapping_sub(high)), Block::splat(126u8.wrapping_sub(high - low)));
        self.lifted_above(lift, below)
    }

    #[inline(always)]
    pub(super) fn lifted_above(self, lift: Block, floor: Block) -> Block {
        // SAFETY: SSE2 is enabled.
        Block(unsafe { _mm_cmpgt_epi8(_mm_add_epi8(self.0, lift.0), floor.0) })
    }

    #[inline(always)]
    pub fn or(self, other: Block) -> Block {
        // SAFETY: SSE2 is enabled.
        Block(unsafe { _mm_or_si128(self.0, other.0) })
    }

    #[inline(always)]
    pub(super) fn first_passing(self) -> Option<usize> {
        first_bit(self.top_bits())
    }

    #[inline(always)]
    pub(super) fn first_failing(self) -> Option<usize> {
        first_bit(self.top_bits() ^ 0xFFFF)
    }

    #[inline(always)]
    pub(super) fn top_bits(self) -> u32 {
        // SAFETY: SSE2 is enabled.
        unsafe { _mm_movemask_epi8(self.0) as u32 }
    }
}

#[inline(always)]
fn first_bit(mask: u32) -> Option<usize> {
    if mask == 0 { None } else { Some(mask.trailing_zeros() as usize) }
}
}

#[cfg(all(
    target_arch = "aarch64",
    target_feature = "neon",
    target_endian = "little",
    not(lex_no_vectors)
))]
#[macro_use] mod machine {
#![expect(unsafe_code, reason = "there is no safe way to call vector instructions")]

use core::arch::aarch64::*;

pub const IS_FAST: bool = true;

#[derive(Clone, Copy)]
pub struct Block(uint8x16_t);

impl Block {
    #[inline(always)]
    pub(super) fn load(bytes: &[u8; 16]) -> Block {
        // SAFETY: the reference covers the sixteen bytes, and this load needs no alignment.
        Block(unsafe { vld1q_u8(bytes.as_ptr()) })
    }

    #[inline(always)]
    pub(super) fn splat(byte: u8) -> Block {
        Block::load(&[byte; 16])
    }

    #[inline(always)]
    pub fn is(self, byte: u8) -> Block {
        // SAFETY: NEON is enabled.
        Block(unsafe { vceqq_u8(self.0, Block::splat(byte).0) })
    }

    #[inline(always)]
    pub fn within(self, low: u8, high: u8) -> Block {
        // SAFETY: NEON is enabled.
        Block(unsafe {
            vcleq_u8(vsubq_u8(self.0, Block::splat(low).0), Block::splat(high - low).0)
        })
    }

    #[inline(always)]
    pub(super) fn lifted_above(self, lift: Block, floor: Block) -> Block {
        // SAFETY: NEON is enabled.
        Block(unsafe {
            vcgtq_s8(vreinterpretq_s8_u8(vaddq_u8(self.0, lift.0)), vreinterpretq_s8_u8(floor.0))
        })
    }

    #[inline(always)]
    pub fn or(self, other: Block) -> Block {
        // SAFETY: NEON is enabled.
        Block(unsafe { vorrq_u8(self.0, other.0) })
    }

    #[inline(always)]
    pub(super) fn top_bits(self) -> u32 {
        let weights = Block::load(&[1, 2, 4, 8, 16, 32, 64, 128, 1, 2, 4, 8, 16, 32, 64, 128]);
        // SAFETY: NEON is enabled.
        unsafe {
            let bits = vandq_u8(vcltzq_s8(vreinterpretq_s8_u8(self.0)), weights.0);
            u32::from(vaddv_u8(vget_low_u8(bits))) | u32::from(vaddv_u8(vget_high_u8(bits))) << 8
        }
    }

    #[inline(always)]
    pub(super) fn first_passing(self) -> Option<usize> {
        first_nibble(self.mask())
    }

    #[inline(always)]
    pub(super) fn first_failing(self) -> Option<usize> {
        first_nibble(!self.mask())
    }

    #[inline(always)]
    fn mask(self) -> u64 {
        // SAFETY: NEON is enabled.
        unsafe {
            vget_lane_u64::<0>(vreinterpret_u64_u8(vshrn_n_u16::<4>(vreinterpretq_u16_u8(self.0))))
        }
    }
}

#[inline(always)]
fn first_nibble(mask: u64) -> Option<usize> {
    (mask != 0).then(|| mask.trailing_zeros() as usize / 4)
}

}

#[cfg(any(
    lex_no_vectors,
    not(any(
        all(target_arch = "x86_64", target_feature = "sse2"),
        all(target_arch = "aarch64", target_feature = "neon", target_endian = "little")
    ))
))]
#[macro_use] mod machine {
pub const IS_FAST: bool = false;

#[derive(Clone, Copy)]
pub struct Block([u8; 16]);

impl Block {
    pub(super) fn load(bytes: &[u8; 16]) -> Block {
        Block(*bytes)
    }

    pub(super) fn splat(byte: u8) -> Block {
        Block([byte; 16])
    }

    pub fn is(self, byte: u8) -> Block {
        self.within(byte, byte)
    }

    pub fn within(self, low: u8, high: u8) -> Block {
        Block(self.0.map(|byte| if (low..=high).contains(&byte) { u8::MAX } else { 0 }))
    }

    pub(super) fn lifted_above(self, lift: Block, floor: Block) -> Block {
        let passes =
            |lane: usize| self.0[lane].wrapping_add(lift.0[lane]) as i8 > floor.0[lane] as i8;
        Block(core::array::from_fn(|lane| if passes(lane) { u8::MAX } else { 0 }))
    }

    pub fn or(self, other: Block) -> Block {
        Block(core::array::from_fn(|lane| self.0[lane] | other.0[lane]))
    }

    pub(super) fn top_bits(self) -> u32 {
        self.0.iter().rfold(0, |bits, lane| bits << 1 | u32::from(lane >> 7))
    }

    pub(super) fn first_passing(self) -> Option<usize> {
        self.0.iter().position(|&lane| lane != 0)
    }

    pub(super) fn first_failing(self) -> Option<usize> {
        self.0.iter().position(|&lane| lane == 0)
    }
}

}

use super::seldom::rarely;
use core::ops::Range;
use machine::Block;

impl Block {
    #[inline(always)]
    pub fn folded_within(self, low: u8, high: u8) -> Block {
        self.or(Block::splat(0x20)).within(low, high)
    }
}

#[inline(always)]
pub fn run(text: &[u8], mut at: usize, table: &[u8; 256], mask: u8) -> usize {
    while at < text.len() && table[text[at] as usize] & mask != 0 {
        at += 1;
    }
    at
}

#[inline(always)]
pub fn run_while(
    text: &[u8],
    at: usize,
    test: impl Fn(Block) -> Block,
    table: &[u8; 256],
    mask: u8,
) -> usize {
    search(text, at, |bytes: &[u8; 16]| test(Block::load(bytes)).first_failing(), table, mask)
}

#[inline(always)]
pub fn run_until(
    text: &[u8],
    at: usize,
    test: impl Fn(Block) -> Block,
    table: &[u8; 256],
    mask: u8,
) -> usize {
    search(text, at, |bytes: &[u8; 16]| test(Block::load(bytes)).first_passing(), table, mask)
}

#[repr(align(16))]
pub struct LaneRanges([[[u8; 16]; 2]; 4]);

impl LaneRanges {
    pub const fn new([a, b, c, d]: [[u8; 2]; 4]) -> LaneRanges {
        const fn spread([lift, floor]: [u8; 2]) -> [[u8; 16]; 2] {
            [[lift; 16], [floor; 16]]
        }
        LaneRanges([spread(a), spread(b), spread(c), spread(d)])
    }
}

#[inline(always)]
pub(crate) fn run_in_ranges(
    text: &[u8],
    mut at: usize,
    LaneRanges([a, b, c, d]): &LaneRanges,
) -> usize {
    if !machine::IS_FAST || cfg!(all(lex_unoptimised, not(lex_all_vectors))) {
        return at;
    }
    while let Some(bytes) = window(text, at) {
        let block = Block::load(bytes);
        let has = |[lift, floor]: &[[u8; 16]; 2]| {
            block.lifted_above(Block::load(lift), Block::load(floor))
        };
        match has(a).or(has(b)).or(has(c).or(has(d))).first_failing() {
            Some(lane) => return at + lane,
            None => at += 16,
        }
    }
    at
}

#[inline(always)]
pub(crate) fn find<const COUNT: usize>(
    text: &[u8],
    within: Range<usize>,
    stops: [u8; COUNT],
) -> usize {
    let Range { start: mut at, end } = within;
    while let (true, Some(bytes)) = (machine::IS_FAST, window(text, at)) {
        let block = Block::load(bytes);
        let found = stops[1..].iter().fold(block.is(stops[0]), |all, &stop| all.or(block.is(stop)));
        match found.first_passing() {
            Some(lane) => return end.min(at + lane),
            None if at + 16 >= end => return end,
            None => at += 16,
        }
    }
    at + text[at..end].iter().take_while(|byte| !stops.contains(byte)).count()
}

#[inline(always)]
pub(crate) fn line_bits(text: &[u8], at: usize, newline: u8) -> Option<(u64, u64)> {
    let (true, Some(bytes)) = (machine::IS_FAST, window::<64>(text, at)) else { return None };
    let (mut newlines, mut wide, mut lane) = (0, 0, 0);
    while let Some(bytes) = window(bytes, lane) {
        let block = Block::load(bytes);
        newlines |= (block.is(newline).top_bits() as u64) << lane;
        wide |= (block.top_bits() as u64) << lane;
        lane += 16;
    }
    Some((newlines, wide))
}

#[inline(always)]
#[expect(unsafe_code, reason = "in a debug build the safe way is four calls")]
pub(crate) fn window<const LENGTH: usize>(text: &[u8], at: usize) -> Option<&[u8; LENGTH]> {
    if at <= usize::MAX - LENGTH && at + LENGTH <= text.len() {
        // SAFETY: the bytes are all in `text`.
        Some(unsafe { &*(text.as_ptr().add(at) as *const [u8; LENGTH]) })
    } else {
        None
    }
}

#[inline(always)]
fn search<const WINDOW: usize>(
    text: &[u8],
    mut at: usize,
    stop: impl Fn(&[u8; WINDOW]) -> Option<usize>,
    table: &[u8; 256],
    mask: u8,
) -> usize {
    // With no optimiser each vector instruction is a call, which only a long run pays for.
    #[cfg(all(lex_unoptimised, not(lex_all_vectors)))]
    if WINDOW == 16 {
        let end = if at + 16 < text.len() { at + 16 } else { text.len() };
        while at < end {
            if table[text[at] as usize] & mask == 0 {
                return at;
            }
            at += 1;
        }
    }
    while let (true, Some(bytes)) = (machine::IS_FAST, window(text, at)) {
        if let Some(lane) = stop(bytes) {
            return at + lane;
        }
        at += 16;
    }
    if machine::IS_FAST {
        rarely();
    }
    run(text, at, table, mask)
}
}

pub use condition::{Condition, Conditions};
pub use error::{Error, ErrorKind, IoError};
pub use io::{DefaultOutput, Feed, Sink, Slice, Source};
pub use scanner::{Peeking, Spanned, WithSpans};
pub use state::Input;

pub mod prelude {
    pub use super::{Condition, Conditions, Error, ErrorKind, Input, Sink, Source};
    pub use super::{Peeking, Spanned, WithSpans};
}

#[doc(hidden)]
pub mod __private {
    pub(crate) use __methods as methods;
    pub use super::automaton::{Chains, Choices, Lookahead, Loops, Split, Tables, WideClasses};
    pub use super::automaton::{Cursor, Found, InFront, Progress, Rules, RunToken, Start};
    pub use super::automaton::{Cutter, extends, group, kept_apart, last_width, looked_up};
    pub use super::io::{ClonesApart, ReaderWithOwnedTokens};
    pub use super::scanner::{Core, Located, Place, Placed, Scans, Taken};
    pub use super::state::Match;
    pub use super::text::Character;
    pub use super::vector::{LaneRanges, run, run_until, run_while};
    }
}
