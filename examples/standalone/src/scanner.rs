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
mod yy_conditions_0 {
    use super::lex_runtime;
    pub(crate) trait Conditions {
        const INITIAL: lex_runtime::Condition = lex_runtime::Condition::__new(0);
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
pub(crate) use yy_conditions_0::Conditions as _;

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
        yy_rt::ReaderWithOwnedTokens]; offers[peeking end_line end_column locate
        push_condition pop_condition] but not[]; is_over(| yy_this | yy_this.yy
        .is_drained());
    }
    impl<
        'input,
        YySource: ::core::clone::Clone,
        YySink: ::core::clone::Clone,
    > ::core::clone::Clone for Ini<'input, YySource, YySink> {
        #[inline(always)]
        fn clone(&self) -> Self {
            Ini { yy: self.yy.clone() }
        }
    }
    #[allow(non_upper_case_globals)]
    impl<'input> Ini<'input> {
        /// A start condition. Scanning begins in `INITIAL`.
        pub const INITIAL: lex_runtime::Condition = lex_runtime::Condition::__new(0);
    }
    impl<'input, YySource, YySink> yy_conditions_0::Conditions
    for Ini<'input, YySource, YySink> {}
    #[allow(clippy::redundant_closure, clippy::useless_conversion)]
    impl<
        'input,
        YySource: lex_runtime::Source,
        YySink: lex_runtime::Sink,
    > Ini<'input, YySource, YySink> {
        /// The next token, or `None` at the end of the input.
        #[inline]
        #[allow(clippy::result_unit_err)]
        pub fn yylex(
            &mut self,
        ) -> ::core::result::Result<
            ::core::option::Option<Part<'input>>,
            lex_runtime::Error,
        > {
            const INITIAL: lex_runtime::Condition = lex_runtime::Condition::__new(0);
            let yy_error = |yy_cause: lex_runtime::Error| -> lex_runtime::Error {
                ::core::convert::From::from(yy_cause)
            };
            'yy_lex: loop {
                'yy_token: loop {
                    let yy_match = match self.yy.next_match() {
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
                                        let yy_mark_2 = yy_cutter
                                            .at_few(
                                                yy_cutter.start..yy_cutter.end,
                                                [b'\t', b' ', b'='],
                                            );
                                        yy_groups[0] = ::core::option::Option::Some(
                                            yy_cutter.start..yy_mark_2,
                                        );
                                        let yy_mark_3 = yy_cutter
                                            .at_few(yy_mark_2..yy_cutter.end, [b'=']);
                                        let yy_mark_4 = yy_cutter
                                            .search(
                                                yy_mark_3 + 1..yy_cutter.end,
                                                [2, 3],
                                                |yy_byte| {
                                                    ::core::matches!(
                                                        yy_byte,
                                                        b'\0'..=b'\t' | b'\x0B'..=b'\x0C' | b'\x0E'..=b'\xFF'
                                                    )
                                                },
                                            );
                                        yy_groups[1] = ::core::option::Option::Some(
                                            yy_mark_4..yy_cutter.end,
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
        const CONDITIONS: u32 = 1;
        const UNICODE: bool = true;
        const LENDS: bool = true;
        const BACKS_UP_FAR: bool = true;
        #[inline(always)]
        fn find(yy_ahead: yy_rt::Ahead<'_>) -> yy_rt::Found {
            yy_find(yy_ahead)
        }
    }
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
        wide: ::core::option::Option::Some(yy_rt::WideClasses {
            starts: &[128],
            classes: &[0],
            pages: &[0, 0],
        }),
        choices: ::core::option::Option::None,
        lookahead: ::core::option::Option::None,
        loops: ::core::option::Option::None,
        splits: &[],
        long_backup: 34usize,
        newline: 10,
        lends: true,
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
    fn yy_find(yy_ahead: yy_rt::Ahead<'_>) -> yy_rt::Found {
        use ::core::option::Option::Some;
        let yy_rt::Ahead {
            text: yy_text,
            at: mut yy_at,
            condition: yy_condition,
            line_start: mut yy_line_start,
            is_whole: yy_is_whole,
        } = yy_ahead;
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
                                        if !yy_rt::read_late(yy_is_whole) {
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
                                    let Some(yy_symbol) = YY_TABLES.wide_symbol(yy_text, yy_at)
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
                                            if !yy_rt::read_late(yy_is_whole) {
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
                        if yy_at >= yy_text.len() && !yy_rt::read_late(yy_is_whole) {
                            return yy_rt::Found::give_up(yy_start);
                        }
                        if yy_at - yy_mark > 34usize {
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
//! What runs a plan: its tables, and the helpers of its direct code.

#[macro_use] mod groups {
//! The cuts that find named groups. `lex_core::groups` describes them.

use super::{Tables, Walk};
use super::super::text::Text;
use super::super::vector;
use core::ops::Range;

/// A match in which to find groups. All offsets count from the start of `yytext`.
pub struct Cutter<'a> {
    /// It goes on past the match where it can, so that a vector fits.
    pub(crate) text: &'a [u8],
    pub(crate) tables: &'static Tables,
    /// Where the match starts, after what `yymore` kept.
    pub start: usize,
    /// Where it ends.
    pub end: usize,
}

impl Cutter<'_> {
    /// The first of `stops` in `within`, or else its end.
    #[inline(always)]
    pub fn at_few<const COUNT: usize>(&self, within: Range<usize>, stops: [u8; COUNT]) -> usize {
        vector::find(self.text, within, stops)
    }

    /// The same, for the bytes that pass `stops`.
    #[inline(always)]
    pub fn at_any(&self, within: Range<usize>, stops: impl Fn(u8) -> bool) -> usize {
        within.start + self.text[within].iter().take_while(|&&byte| !stops(byte)).count()
    }

    /// The end of the longest head of `within` whose rest is a tail. There is one.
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

    /// Whether a search gives all of `within` to the head.
    #[inline]
    pub fn fills(&self, within: Range<usize>, head: u32) -> bool {
        let (text, mut walk) = (&self.text[within], Walk::new(head));
        self.tables.walk(&mut walk, text, true, |_, _| true);
        walk.length == text.len()
    }

    /// The byte at `at`.
    #[inline(always)]
    pub fn byte(&self, at: usize) -> u8 {
        self.text[at]
    }
}

/// The text of a group, if it has a `place` in `yytext`.
#[inline(always)]
pub fn group<'a, T: Text + ?Sized>(yytext: &'a T, place: &Option<Range<usize>>) -> Option<&'a T> {
    place.clone().map(|place| &yytext[place])
}
}

#[macro_use] mod lookahead {
//! `r(?!x)`. The automaton matches such a rule one symbol late, and takes the end of the input for a
//! symbol too.

use super::{Lookahead, Tables, Walk};
use super::super::text::continues_character;

impl Tables {
    /// Where the end of the input leads from `state`.
    #[inline(always)]
    pub(crate) fn step_over_end(&self, state: u32) -> u32 {
        self.lookahead.as_ref().map_or(0, |lookahead| self.step(state, lookahead.end_class))
    }

    /// The length of the match that a finished `walk` of `text` has found.
    #[inline]
    pub(crate) fn match_length(&self, walk: &Walk, text: &[u8]) -> usize {
        match walk.met_end {
            true => walk.length,
            false => self.less_lookahead(self.rule(walk.matched), &text[..walk.length]),
        }
    }

    /// How much of `read` is a match of `rule`, and not the symbol that it looked at.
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

    /// Whether `rule` holds before the text at `at`.
    pub(crate) fn allows(&self, rule: u32, text: &[u8], at: usize) -> bool {
        self.lookahead.as_ref().is_none_or(|Lookahead { row, forbidden, .. }| {
            let next = self.symbol(text, at, true);
            next.is_none_or(|next| forbidden[(row[rule as usize] + next.class) as usize] == 0)
        })
    }
}
}

#[macro_use] mod table_loop {
//! The fast path by tables, for a whole token or for the rest of one that left the direct code.

use super::{Ahead, Found, Loops, Tables};
use super::super::vector::run_in_ranges;

/// How far a token has come.
#[derive(Clone, Copy)]
pub struct Progress {
    /// The state, or 0 if the token is to be scanned afresh.
    pub state: u32,
    /// The next byte.
    pub at: usize,
    /// The rule of the last match so far, unless the state has one.
    pub rule: u32,
    /// Where that match ends.
    pub mark: usize,
}

impl Loops {
    /// Takes the run with this `number`. In a counted repeat, that moves the state along its chain.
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
    /// The token at the cursor. It gives up after a long backup, and where more text could come.
    #[inline(always)]
    pub fn find(&self, ahead: Ahead) -> Found {
        self.go_on(ahead, Progress { state: 0, at: 0, rule: 0, mark: 0 })
    }

    /// The same, for a token that has made some `progress`.
    #[inline(always)]
    pub fn go_on(&self, ahead: Ahead, progress: Progress) -> Found {
        let Ahead { text, at: start, condition, line_start, is_whole } = ahead;
        let Progress { mut state, mut at, mut rule, mut mark } = progress;
        if state == 0 {
            match self.starts.get(condition as usize * 2 + usize::from(line_start)) {
                Some(&first) if start < text.len() => {
                    (state, at, rule, mark) = (first, start, 0, start)
                }
                _ => return Found::give_up(start),
            }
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
                match self.symbol(text, at, *is_whole) {
                    Some(symbol) => match self.step(state, symbol.class) {
                        target if target == state => at += symbol.width,
                        target => break (target, symbol.width),
                    },
                    None if *is_whole => break (0, 0),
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
        } else if at - mark > self.long_backup {
            return Found::give_up(start);
        } else {
            mark = start + self.less_lookahead(rule, &text[start..mark]);
        }
        Found { rule, start, end: start + self.head_length(rule, &text[start..mark]) }
    }
}
}

#[macro_use] mod tables {
//! The automaton as tables. `lex_core::plan::Tables` describes the layout.

use super::super::Condition;
use super::super::text::{Decoded, continues_character, decode};
use super::super::vector::LaneRanges;
use super::super::alloc::vec;

/// The compressed automaton, and the facts about a spec that the general matcher needs.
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
    /// Up to the last rule with trailing context.
    pub splits: &'static [Split],
    pub long_backup: usize,
    pub newline: u8,
    /// Tokens borrow the input, so `yytext` must always be a slice of it.
    pub lends: bool,
}

/// The runs of the states that loop.
#[expect(missing_docs, reason = "the arrays are those of the plan")]
pub struct Loops {
    pub of_state: &'static [u8],
    pub ranges: &'static [LaneRanges],
    pub chains: Option<Chains>,
}

/// The states of long counted repeats.
#[expect(missing_docs, reason = "the arrays are those of the plan")]
pub struct Chains {
    pub states: &'static [u32],
    pub place: &'static [u32],
    pub room: &'static [u32],
}

/// The classes of code points.
#[expect(missing_docs, reason = "the arrays are those of the plan")]
pub struct WideClasses {
    pub starts: &'static [u32],
    pub classes: &'static [u32],
    pub pages: &'static [u32],
}

/// What the rules that look ahead need.
#[expect(missing_docs, reason = "the fields are those of the plan")]
pub struct Lookahead {
    pub end_class: u32,
    /// [`last_width`], which other scanners then do not link.
    pub last_width: fn(&[u8]) -> usize,
    /// By the number of a rule, whether it is one of them.
    pub rules: &'static [bool],
    pub row: &'static [u32],
    pub forbidden: &'static [u32],
}

/// The rules that `REJECT` tries.
#[expect(missing_docs, reason = "the arrays are those of the plan")]
pub struct Choices {
    pub first: &'static [u32],
    pub rules: &'static [u32],
}

/// Where a rule's trailing context starts.
#[derive(Clone, Copy)]
#[expect(missing_docs, reason = "the variants are those of the plan")]
pub enum Split {
    Whole,
    Head(usize),
    Tail(usize),
    Search { head: u32, tail: u32, search: fn(&Tables, &[u8], u32, u32) -> usize },
}

impl Split {
    /// A search by these states. Only a scanner that has one links its code.
    pub const fn search(head: u32, tail: u32) -> Split {
        Split::Search { head, tail, search: Tables::search_split }
    }
}

/// A run of the automaton, which can pause for more text.
#[derive(Clone, Copy)]
pub(crate) struct Walk {
    pub first_state: u32,
    pub state: u32,
    /// The bytes read.
    pub read: usize,
    /// The last state that accepted, and the bytes read by then.
    pub matched: u32,
    pub length: usize,
    /// That state was reached by the end of the input, and not by a symbol.
    pub met_end: bool,
}

impl Walk {
    #[inline]
    pub fn new(state: u32) -> Walk {
        Walk { first_state: state, state, read: 0, matched: 0, length: 0, met_end: false }
    }
}

/// Sees each step of a walk, and says whether it may go on.
pub(crate) type Watch<'a> = &'a mut dyn FnMut(Walk, Symbol) -> bool;

/// A byte, or in Unicode mode a character.
#[derive(Clone, Copy)]
pub struct Symbol {
    /// Its class.
    pub class: u32,
    /// Its length in bytes.
    pub width: usize,
}

impl Tables {
    /// For the expansion of a spec that has errors, which never runs.
    pub const STUB: Tables = Tables {
        classes: &[0; 256],
        wide: None,
        starts: &[],
        accept: &[],
        choices: None,
        lookahead: None,
        base: &[],
        row: &[],
        next: &[],
        check: &[],
        rows: &[],
        loops: None,
        splits: &[],
        long_backup: 0,
        newline: 0,
        lends: false,
    };

    /// The first state of a token. The condition is one of this scanner's.
    pub(crate) fn start(&self, condition: Condition, line_start: bool) -> u32 {
        self.starts[condition.__number() as usize * 2 + usize::from(line_start)]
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

    /// The symbol at `at`, if it is all there. In `whole` text, an unfinished one is malformed.
    #[inline]
    pub(crate) fn symbol(&self, text: &[u8], at: usize, whole: bool) -> Option<Symbol> {
        let &byte = text.get(at)?;
        let narrow = Symbol { class: self.classes[usize::from(byte)], width: 1 };
        match &self.wide {
            Some(wide) if !byte.is_ascii() => wide.symbol(&text[at..], narrow, whole),
            _ => Some(narrow),
        }
    }

    /// For direct code: the well-formed character of several bytes at `at`.
    pub fn wide_symbol(&self, text: &[u8], at: usize) -> Option<Symbol> {
        self.symbol(text, at, false).filter(|symbol| symbol.width > 1)
    }

    /// Goes on over `text` while `watch` allows. False if it stopped for lack of text.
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

    /// The same with code that exists once, for a `watch` that is seldom there.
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

    /// How much of a match is `yytext`, and not trailing context.
    #[inline]
    pub fn head_length(&self, rule: u32, matched: &[u8]) -> usize {
        match self.splits.get((rule as usize).wrapping_sub(1)).copied().unwrap_or(Split::Whole) {
            Split::Whole => matched.len(),
            Split::Head(length) => length,
            Split::Tail(length) => matched.len() - length,
            Split::Search { head, tail, search } => search(self, matched, head, tail),
        }
    }

    /// The length of the longest head of `matched` whose rest is a tail.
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

    /// Where the tail starts, if it can start in only one place. The head then need not be read.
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

    /// Reads the symbol before `at`. Gives its start, and the next state.
    #[inline]
    fn step_back(&self, text: &[u8], at: usize, state: u32) -> (usize, u32) {
        let is_wide = self.wide.is_some() && continues_character(text[at - 1]);
        let at = at - if is_wide { last_width(&text[..at]) } else { 1 };
        (at, self.symbol(text, at, true).map_or(0, |symbol| self.step(state, symbol.class)))
    }
}

impl WideClasses {
    /// The character that starts `text`, or `narrow` if that is malformed.
    #[inline(never)]
    fn symbol(&self, text: &[u8], narrow: Symbol, whole: bool) -> Option<Symbol> {
        match decode(text) {
            Decoded::Character(character) => {
                Some(Symbol { class: self.class(character), width: character.len_utf8() })
            }
            Decoded::Malformed => Some(narrow),
            Decoded::Incomplete => whole.then_some(narrow),
        }
    }

    fn class(&self, character: char) -> u32 {
        let page = (character as usize >> 8).min(self.pages.len() - 2);
        let (first, last) = (self.pages[page] as usize, self.pages[page + 1] as usize);
        self.classes[first
            + self.starts[first + 1..=last].partition_point(|&start| start <= character.into())]
    }
}

/// The length of the character or the malformed byte that ends `text`.
pub fn last_width(text: &[u8]) -> usize {
    let is_character = |&width: &usize| matches!(decode(&text[text.len() - width..]), Decoded::Character(last) if last.len_utf8() == width);
    (2..=text.len().min(4)).find(is_character).unwrap_or(1)
}
}


pub use groups::{Cutter, group};
pub use table_loop::Progress;
pub use tables::{Chains, Choices, Lookahead, Loops, Split, Tables, WideClasses, last_width};
pub(crate) use tables::{Symbol, Walk};

/// A spec, as its scanner's type shows it to this crate. What is `false` here is neither run nor
/// linked.
pub trait Rules {
    /// The whole automaton.
    const TABLES: &'static Tables;
    /// The byte that ends a line.
    const NEWLINE: u8 = b'\n';
    /// How many start conditions there are.
    const CONDITIONS: u32 = 1;
    /// Patterns match characters, and not bytes.
    const UNICODE: bool = false;
    /// Some rule starts with `^`.
    const ANCHORED: bool = false;
    /// Tokens borrow the input, so `yytext` must always be a slice of it.
    const LENDS: bool = false;
    /// What [`find`](Self::find) passes over is to be echoed.
    const ECHOES_PASSED: bool = false;
    /// Also in a whole text, `find` can leave a token to the tables.
    const DEFERS: bool = false;
    /// A backup can be long enough to need remembering.
    const BACKS_UP_FAR: bool = false;
    /// Something can write to the output.
    const WRITES: bool = false;
    /// An action calls `yymore`.
    const CALLS_MORE: bool = false;
    /// An action does `REJECT`.
    const REJECTS: bool = false;
    /// An action calls `input`.
    const CALLS_INPUT: bool = false;
    /// It is a filter, and [`only_writes`](Self::only_writes) holds for a rule that `find` gives.
    const HOLDS: bool = false;

    /// Whether the action of a rule runs no code of the user's, and so cannot print.
    #[inline(always)]
    fn only_writes(_rule: u32) -> bool {
        false
    }

    /// The fast path.
    #[inline(always)]
    fn find(ahead: Ahead) -> Found {
        Self::TABLES.find(ahead)
    }

    /// The part of it that is copied to each call.
    #[inline(always)]
    fn find_in_front(ahead: Ahead) -> InFront {
        InFront::Left(ahead.at)
    }
}

/// Where the fast path starts.
#[derive(Clone, Copy)]
pub struct Ahead<'a> {
    /// The whole buffer.
    pub text: &'a [u8],
    /// The cursor.
    pub at: usize,
    /// The number of the start condition.
    pub condition: u32,
    /// Whether a line starts at the cursor.
    pub line_start: bool,
    /// The input ends with `text`. It is a reference since few tokens ask, and a value would take
    /// up a register.
    pub is_whole: &'a bool,
}

/// What the fast path found.
#[derive(Clone, Copy)]
pub struct Found {
    /// The rule, or 0 if a slower matcher must take this token.
    pub rule: u32,
    /// Where the token starts, after any text that was passed over.
    pub start: usize,
    /// Where it ends.
    pub end: usize,
}

/// What the front made of the next token.
pub enum InFront {
    /// It has a rule.
    Taken(Found),
    /// It is left to the rest, and starts here, after any text that was passed over.
    Left(usize),
}

impl Found {
    /// Leaves the token at `start` to a slower matcher.
    #[inline(always)]
    pub fn give_up(start: usize) -> Found {
        Found { rule: 0, start, end: start }
    }
}

/// For `lex_core::plan::ShortTokens`: the groups of the byte at `at`, which may still be to come.
#[inline(always)]
pub fn extends(groups: &[u8; 256], text: &[u8], at: usize, is_whole: &bool) -> u8 {
    if at < text.len() {
        return groups[text[at] as usize];
    }
    if super::seldom::read_late(is_whole) { 1 } else { u8::MAX }
}

/// Gives `value`, the result of a `match` of constants. Without the barrier the compiler joins that
/// `match` to the other actions, and if a token can hold data it then jumps, and makes no table.
#[inline(always)]
pub fn looked_up<T>(value: T) -> T {
    core::hint::black_box(());
    value
}
}

#[macro_use] mod condition {
//! Start conditions.

use super::seldom::Seldom;
use super::alloc::boxed::Box;
use super::alloc::vec::Vec;

/// A start condition. A scanner has a constant for each of its own; the default is `INITIAL`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Condition(u32);

impl Condition {
    #[doc(hidden)]
    pub const fn __new(number: u32) -> Condition {
        Condition(number)
    }

    #[doc(hidden)]
    #[inline(always)]
    pub const fn __number(self) -> u32 {
        self.0
    }
}

/// A start condition with the stack under it, as
/// [`conditions`](crate::prelude::SliceScanner::conditions) gives them. The default is that of a
/// new scanner. With an empty stack it allocates nothing.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Conditions {
    current: Condition,
    saved: Box<[Condition]>,
}

impl Conditions {
    pub(crate) fn new(current: Condition, stack: &Stack) -> Conditions {
        Conditions { current, saved: stack.saved().into() }
    }

    /// Gives the current one, and puts the others on `stack` in place of its own.
    pub(crate) fn restore(&self, stack: &mut Stack) -> Condition {
        stack.0.iter_mut().for_each(|saved| saved.clear());
        self.saved.iter().for_each(|&condition| stack.push(condition));
        self.current
    }
}

/// What `yy_push_state` has saved.
#[derive(Clone)]
pub(crate) struct Stack(Seldom<Vec<Condition>>);

impl Stack {
    pub const EMPTY: Stack = Stack(Seldom::NONE);

    #[inline]
    pub fn saved(&self) -> &[Condition] {
        self.0.as_deref().map_or(&[], Vec::as_slice)
    }

    #[inline]
    pub fn push(&mut self, condition: Condition) {
        self.0.get_or_insert_default().push(condition);
    }

    #[inline]
    pub fn pop(&mut self) -> Option<Condition> {
        self.0.as_mut()?.pop()
    }
}
}

#[macro_use] mod engine {
//! The general matcher, which can do everything: refills, pushback, further inputs, `REJECT`, and
//! the memory of failed matches.
//!
//! Nothing here is generic, so it is compiled once and not in each user's crate.

#[macro_use] mod cursor {
//! What passes between the fast path and the general matcher.

use super::Engine;
use super::super::Condition;
use super::super::text::Buffer;
use core::ops::Range;

/// A place in the text that the engine [shows](Engine::shown), or in a slice.
#[derive(Clone, Copy)]
pub(crate) struct Cursor {
    /// The ends of `yytext`.
    pub start: usize,
    pub end: usize,
    /// The next byte to scan. `input()` takes it past `end`.
    pub at: usize,
    pub condition: Condition,
    /// Whether a line starts there.
    pub line_start: bool,
    /// Whether `yytext` starts a line, which `yyless(0)` restores.
    pub began_line: bool,
    /// `yytext` is to start the next token's text.
    pub more: bool,
}

impl Cursor {
    pub const START: Cursor = Cursor {
        start: 0,
        end: 0,
        at: 0,
        condition: Condition::__new(0),
        line_start: true,
        began_line: true,
        more: false,
    };
}

impl<'input> Engine<'input> {
    /// Goes on from `cursor`. Its place counts only if the fast path `was_free` to move it.
    #[inline]
    pub fn take_over(&mut self, cursor: &Cursor, was_free: bool) {
        self.turns = self.turns.wrapping_add(1);
        (self.condition, self.more) = (cursor.condition, cursor.more);
        if was_free {
            (self.stream.start, self.stream.cursor) = (cursor.start, cursor.at);
            (self.stream.line_start, self.began_line) = (cursor.line_start, cursor.began_line);
            self.taken = cursor.at - cursor.end;
        }
    }

    #[inline]
    pub fn cursor(&self) -> Cursor {
        let (Range { start, end }, at) = (self.text_range(), self.stream.cursor);
        let Engine { condition, began_line, more, .. } = *self;
        Cursor { start, end, at, condition, line_start: self.stream.line_start, began_line, more }
    }

    /// Whether the fast path must leave the next token, and the cursor, alone.
    #[inline]
    pub fn needs_next_token(&self) -> bool {
        self.held.is_some()
            || self.paused.is_some()
            || self.memo.is_active()
            || !self.pushback.is_empty()
            || self.newly_pushed > 0
            || self.more && self.taken > 0 && !self.tables.lends
    }

    /// Whether its last match is waiting to be fed.
    #[inline]
    pub fn is_starved(&self) -> bool {
        self.paused.is_some() && !self.read_failed
    }

    #[inline]
    pub fn has_whole_text(&self) -> bool {
        !self.stream.can_grow()
    }

    /// The current input as it was given, if it is borrowed.
    #[inline]
    pub fn source(&self) -> Option<&Buffer<'input>> {
        self.stream.source.as_ref()
    }

    /// Goes on from `offset` in the [`source`](Self::source), with no token in hand.
    pub fn seek(&mut self, offset: usize, line_start: bool) {
        self.return_to_source(offset..offset);
        (self.stream.line_start, self.began_line) = (line_start, line_start);
    }

    /// Makes `span` of the source `yytext`, and puts the cursor after it.
    fn return_to_source(&mut self, span: Range<usize>) {
        self.memo.forward(self.tables, self.stream.ahead(), self.stream.added_ahead());
        self.stream.return_to_source(self.tables);
        self.memo.seek(self.tables, self.stream.buffer.bytes(), self.stream.cursor, span.end);
        (self.stream.start, self.stream.cursor) = (span.start, span.end);
        (self.held, self.paused, self.more, self.taken) = (None, None, false, 0);
        self.pushback.clear();
        self.trail.clear();
    }

    /// Makes `span` of the source `yytext`. It is longer than the one in hand.
    pub fn extend_text(&mut self, span: Range<usize>, line_start: bool) {
        let is_in_place = self.stream.buffer.as_borrowed().is_some() && self.held.is_none();
        if !is_in_place {
            let more = self.more;
            self.return_to_source(span.clone());
            self.more = more;
        }
        if let Some(onward) = span.end.checked_sub(self.stream.cursor) {
            self.memo.forward(self.tables, self.stream.ahead(), onward);
            (self.stream.cursor, self.stream.line_start) = (span.end, line_start);
        }
        self.taken = self.stream.cursor - span.end;
        self.pushback.clear();
    }
}
}

#[macro_use] mod held {
//! A `yytext` that is not one stretch of the buffer, since `input` or `unput` came in between.

use super::super::automaton::Tables;
use super::super::position::Position;
use super::super::text::{Buffer, Lines, Mark};
use super::super::alloc::vec::Vec;

#[derive(Clone)]
pub(super) struct Held<'input> {
    pub text: Buffer<'input>,
    pub start: Position,
    /// The offset in the input where it ends.
    pub end: usize,
    /// `input()` has moved on to another input since, and no token spans two.
    pub is_left_behind: bool,
    /// Where the text stops following the input byte for byte.
    seams: Vec<Seam>,
}

#[derive(Clone, Copy)]
struct Seam {
    /// The length of the text before it.
    length: usize,
    /// The places in the input on its two sides.
    end: usize,
    resumes: Position,
}

impl<'input> Held<'input> {
    pub fn new(text: Buffer<'input>, start: Position, end: usize) -> Self {
        Held { text, start, end, is_left_behind: false, seams: Vec::new() }
    }

    /// Adds `text`, which ends with the input from `start` to `end`. Any before those came from `unput`.
    pub fn append(&mut self, text: &[u8], start: Position, end: usize) {
        if text.is_empty() {
            return;
        }
        if (start.offset, end) != (self.end, self.end + text.len()) {
            self.seams.push(Seam {
                length: self.text.bytes().len(),
                end: self.end,
                resumes: start,
            });
        }
        self.text.append(text);
        self.end = end;
    }

    pub fn truncate(&mut self, keep: usize) {
        let mut length = self.text.bytes().len();
        while let Some(seam) = self.seams.pop_if(|seam| seam.length >= keep) {
            (length, self.end) = (seam.length, seam.end);
        }
        self.end = self.end.saturating_sub(length - keep).max(self.last_start().offset);
        self.text.truncate(keep);
    }

    pub fn end_position(&self, tables: &Tables) -> Position {
        let (text, Position { offset, line, column }) = (self.text.bytes(), self.last_start());
        let last = &text[text.len().saturating_sub(self.end - offset)..];
        let start = Mark { index: 0, line: line - 1, column: column - 1 };
        let lines = Lines::of_source(last, tables.newline, tables.wide.is_some());
        lines.walk(start, last.len()).at(self.end)
    }

    /// Where the text after the last seam starts.
    fn last_start(&self) -> Position {
        self.seams.last().map_or(self.start, |seam| seam.resumes)
    }
}
}

#[macro_use] mod input {
//! Inputs after the first.

use super::Stream;
use super::super::text::{Buffer, Text};
use super::super::alloc::string::String;
use super::super::alloc::vec::Vec;
use core::marker::PhantomData;

pub struct Input<'input, T: ?Sized>(pub(crate) Stream<'input>, PhantomData<&'input T>);

impl<'input, T: Text + ?Sized> Input<'input, T> {
    fn whole(buffer: Buffer<'input>) -> Self {
        Input(Stream::whole(buffer), PhantomData)
    }

    /// An input that is read as it is needed. A clone of the scanner cannot read it.
    #[cfg(not(target_os = "none"))]
    pub fn reader(reader: impl super::super::std::io::Read + Send + 'static) -> Self {
        Input(Stream::reading(super::super::alloc::boxed::Box::new(reader), T::IS_UTF8), PhantomData)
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

#[cfg(not(target_os = "none"))]
impl<T: Text + ?Sized> From<super::super::std::fs::File> for Input<'_, T> {
    fn from(file: super::super::std::fs::File) -> Self {
        Input::reader(file)
    }
}

impl<T: ?Sized> core::fmt::Debug for Input<'_, T> {
    fn fmt(&self, formatter: &mut core::fmt::Formatter) -> core::fmt::Result {
        formatter.debug_struct("Input").finish_non_exhaustive()
    }
}
}

#[macro_use] mod matching {
//! Finding and taking the longest match.

use super::stream::Refill;
use super::{Attempt, Engine};
use super::super::automaton::Walk;
use super::super::io::AnyPorts;
use super::super::{Error, ErrorKind};

/// [`Engine::scan`] or [`Engine::scan_in_place`].
pub(crate) type Matcher = fn(&mut Engine, &mut dyn AnyPorts) -> Result<Next, Error>;

/// What the general matcher found.
pub(crate) enum Next {
    /// A token of this rule.
    Rule(u32),
    /// The end of all input.
    End,
    /// Nothing, until more is fed.
    Starved,
}

impl Engine<'_> {
    /// The matcher for any input.
    pub fn scan(engine: &mut Engine, ports: &mut dyn AnyPorts) -> Result<Next, Error> {
        engine.read_failed = false;
        engine.scan_inputs(ports)
    }

    /// The matcher for one slice to which nothing is added.
    pub(super) fn scan_in_place(engine: &mut Engine, _: &mut dyn AnyPorts) -> Result<Next, Error> {
        if !engine.more {
            engine.stream.start = engine.stream.cursor;
        }
        engine.taken = 0;
        let mut walk = Walk::new(engine.first_state());
        engine.walk(&mut walk, true);
        Ok(if walk.length > 0 { Next::Rule(engine.take_best(&walk).0) } else { engine.end() })
    }

    fn scan_inputs(&mut self, ports: &mut dyn AnyPorts) -> Result<Next, Error> {
        loop {
            self.settle()?;
            let state = self.first_state();
            let paused = self.paused.take().filter(|walk| walk.first_state == state);
            let (mut walk, mut stop) = (paused.unwrap_or(Walk::new(state)), None);
            while !self.walk(&mut walk, stop.is_some()) {
                self.paused = Some(walk);
                match self.refill(ports)? {
                    Refill::Again => {}
                    Refill::Pending => return Ok(Next::Starved),
                    Refill::Stop { malformed } => stop = Some(malformed),
                }
                self.paused = None;
            }
            if walk.length > 0 {
                let (rule, length) = self.take_best(&walk);
                self.add_to_held(length);
                return Ok(Next::Rule(rule));
            }
            if let Some(malformed @ 1..) = stop {
                // What `yymore` has kept waits for the next match, as it does when `input` takes text.
                let error = self.skip_malformed(malformed);
                if !self.more {
                    self.clear_text();
                }
                return Err(error);
            }
            if !self.next_input() {
                return Ok(self.end());
            }
        }
    }

    /// What `yymore` has kept stays, as the text of the `<<EOF>>` rule.
    fn end(&mut self) -> Next {
        if !core::mem::take(&mut self.more) {
            self.began_line = self.stream.line_start;
        }
        self.trail.clear();
        Next::End
    }

    fn first_state(&self) -> u32 {
        self.tables.start(self.condition, self.stream.line_start)
    }

    fn walk(&mut self, walk: &mut Walk, whole: bool) -> bool {
        let Engine { tables, stream, memo, .. } = self;
        let is_active = memo.is_active();
        let watch = &mut |walk, symbol| !memo.dooms(tables, &walk, symbol);
        tables.walk_apart(walk, stream.ahead(), whole, is_active.then_some(watch))
    }

    pub(super) fn refill(&mut self, ports: &mut dyn AnyPorts) -> Result<Refill, Error> {
        if let Some(malformed) = self.stream.stop() {
            return Ok(Refill::Stop { malformed });
        }
        // The read may wait for an answer to what was echoed.
        ports.deliver().map_err(|cause| self.error(ErrorKind::Write).because(cause))?;
        self.stream.refill(self.tables, ports.source()).map_err(|cause| {
            self.read_failed = !cause.is_passing();
            self.error_at(ErrorKind::Read, self.stream.buffer.bytes().len(), 0).because(cause)
        })
    }

    /// The cursor is at the end of the valid text.
    pub(super) fn skip_malformed(&mut self, count: usize) -> Error {
        let error = self.error_at(ErrorKind::InvalidUtf8, self.stream.cursor, count);
        self.stream.buffer.blank_malformed(count);
        self.stream.cursor += count;
        self.stream.line_start = false;
        self.taken += count;
        self.memo.clear();
        error
    }

    /// Gives the rule, and what [`take`](Self::take) gives.
    fn take_best(&mut self, walk: &Walk) -> (u32, usize) {
        self.memo.record(self.tables, walk, self.stream.ahead());
        if self.tables.choices.is_some() {
            let (kept, line_start) =
                (self.stream.cursor - self.stream.start, self.stream.line_start);
            let attempt = Attempt { kept, condition: self.condition, line_start };
            self.trail.begin(attempt, self.text_range().len());
        }
        let rule = self.tables.rule(walk.matched);
        (rule, self.take(rule, self.tables.match_length(walk, self.stream.ahead())))
    }

    /// Moves over a match of `length` bytes, less its trailing context, and gives how far.
    pub(super) fn take(&mut self, rule: u32, length: usize) -> usize {
        if self.text_range().is_empty() {
            self.began_line = self.stream.line_start;
        }
        let Engine { tables, stream, .. } = self;
        let ahead = &stream.buffer.bytes()[stream.cursor..];
        let text = &ahead[..tables.head_length(rule, &ahead[..length])];
        self.memo.forward(tables, ahead, text.len());
        stream.cursor += text.len();
        stream.line_start = text.last().map_or(stream.line_start, |&last| last == tables.newline);
        (self.more, self.last_taken) = (false, text.len());
        text.len()
    }

    /// Adds the `length` bytes before the cursor to a `yytext` that is not in the buffer.
    pub(super) fn add_to_held(&mut self, length: usize) {
        if let Engine { held: Some(held), stream, tables, .. } = self {
            let (start, end) = (stream.cursor - length, stream.cursor);
            let text = &stream.buffer.bytes()[start..end];
            held.append(text, stream.position(tables, start), stream.offset(end));
        }
    }
}
}

#[macro_use] mod memo {
//! Keeps scanning linear. After a long backup, the state that the scan went on from is doomed: no
//! match lies ahead of it. Later scans walk the doomed states along beside their own, and stop on
//! meeting one.

use super::super::automaton::{Symbol, Tables, Walk};
use super::super::alloc::collections::BinaryHeap;
use super::super::alloc::vec::Vec;

#[derive(Clone, Default)]
pub(crate) struct Memo {
    near: Doomed,
    /// What was known before the last long `seek` backwards. A scan cannot use it until it gets
    /// there, so `near` learns anew.
    far: Doomed,
}

/// States that are doomed at one place.
#[derive(Clone, Default)]
struct Doomed {
    states: Vec<u32>,
    /// How far that is past the cursor.
    distance: usize,
    /// Their copy that the current scan walks.
    walking: Vec<u32>,
}

fn step_all(tables: &Tables, states: &mut Vec<u32>, symbol: Symbol) {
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

    /// Whether a scan that has just read `symbol` has met a doomed state.
    pub fn dooms(&mut self, tables: &Tables, walk: &Walk, symbol: Symbol) -> bool {
        self.near.dooms(tables, walk, symbol)
            || self.far.is_active() && self.far.dooms(tables, walk, symbol)
    }

    /// Learns from a finished scan of `text`, which starts at the cursor.
    pub fn record(&mut self, tables: &Tables, walk: &Walk, text: &[u8]) {
        let near = &mut self.near;
        near.reach(tables, text, walk.length);
        if walk.read - walk.length > tables.long_backup {
            let mut onward = Walk { read: walk.length, ..Walk::new(walk.matched) };
            tables.walk_apart(&mut onward, &text[..near.distance.min(text.len())], false, None);
            if onward.read == near.distance && !near.states.contains(&onward.state) {
                near.states.push(onward.state);
            }
        }
    }

    /// The cursor moves over the first `count` bytes of `text`.
    pub fn forward(&mut self, tables: &Tables, text: &[u8], count: usize) {
        self.near.forward(tables, text, count);
        if self.far.is_active() {
            self.far.forward(tables, text, count);
            if self.far.distance == self.near.distance {
                self.near.states.append(&mut self.far.states);
            }
        }
    }

    /// The cursor moves back.
    #[inline]
    pub fn back(&mut self, count: usize) {
        self.near.distance += count;
        if self.far.is_active() {
            self.far.distance += count;
        }
    }

    /// The cursor jumps from one index of `text` to another.
    pub fn seek(&mut self, tables: &Tables, text: &[u8], from: usize, to: usize) {
        if from <= to {
            return self.forward(tables, &text[from..], to - from);
        }
        self.back(from - to);
        if self.near.is_active() && self.near.distance > tables.long_backup {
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

    fn dooms(&mut self, tables: &Tables, walk: &Walk, symbol: Symbol) -> bool {
        match walk.read - symbol.width {
            before if before == self.distance => self.walking.clone_from(&self.states),
            0 => self.walking.clear(),
            _ => {}
        }
        step_all(tables, &mut self.walking, symbol);
        self.walking.binary_search(&walk.state).is_ok()
    }

    fn forward(&mut self, tables: &Tables, text: &[u8], count: usize) {
        self.reach(tables, text, count);
        self.distance -= count;
    }

    fn reach(&mut self, tables: &Tables, text: &[u8], distance: usize) {
        while self.is_active() && self.distance < distance {
            match tables.symbol(text, self.distance, false) {
                Some(symbol) => {
                    step_all(tables, &mut self.states, symbol);
                    self.distance += symbol.width;
                }
                None => self.states.clear(),
            }
        }
        if !self.is_active() {
            self.distance = distance;
        }
    }
}
}

#[macro_use] mod pushback {
//! `yyless`, `input` and `unput`, and what they leave of the text that `yymore` keeps.

use super::Engine;
use super::stream::Refill;
use super::super::io::AnyPorts;
use super::super::text::first_unit;
use super::super::{Error, ErrorKind};

/// After `input()` has taken this much in one action, the buffer stops keeping it.
const MOST_TAKEN: usize = 1 << 20;

impl Engine<'_> {
    pub fn unput(&mut self, bytes: &[u8]) {
        self.pushback.extend(bytes.iter().rev());
    }

    /// `yytext` can be cut after `keep` bytes, and `line_start` says if a line starts there.
    pub fn less(&mut self, keep: usize, line_start: bool) -> Result<(), Error> {
        let given_back = self.text_range().len() - keep;
        self.stream.line_start = line_start;
        let adjoins_cursor = self.pushback.is_empty() && (self.taken == 0 || self.tables.lends);
        if adjoins_cursor && self.held.is_none() {
            self.move_back(given_back + self.taken);
            self.taken = 0;
            return Ok(());
        }
        if self.tables.lends {
            // `input()` has moved on to another input, and this one cannot be written to.
            return if given_back == 0 { Ok(()) } else { Err(self.error(ErrorKind::BadLength)) };
        }
        let mut pushback = core::mem::take(&mut self.pushback);
        pushback.extend(self.text_bytes()[keep..].iter().rev());
        self.pushback = pushback;
        match &mut self.held {
            Some(held) => held.truncate(keep),
            None => self.taken += given_back,
        }
        Ok(())
    }

    /// Takes a character; from bytes, one byte as U+0000 to U+00FF.
    pub fn input(&mut self, ports: &mut dyn AnyPorts) -> Result<Option<char>, Error> {
        let taken = if self.pushback.is_empty() {
            self.input_from_stream(ports)?
        } else {
            Some(self.input_from_pushback()?)
        };
        if let Some(character) = taken {
            self.stream.line_start = character == self.tables.newline.into();
        }
        Ok(taken)
    }

    fn input_from_pushback(&mut self) -> Result<char, Error> {
        let mut top = self.pushback.iter().rev();
        let first: [u8; 4] = core::array::from_fn(|_| top.next().copied().unwrap_or(0));
        let unit = first_unit(&first, self.stream.buffer.is_utf8());
        self.pushback.truncate(self.pushback.len() - unit.map_or(1, |(_, width)| width));
        unit.map(|(character, _)| character).ok_or_else(|| self.error(ErrorKind::InvalidUtf8))
    }

    fn input_from_stream(&mut self, ports: &mut dyn AnyPorts) -> Result<Option<char>, Error> {
        loop {
            if let Some((character, width)) =
                first_unit(self.stream.ahead(), self.stream.buffer.is_utf8())
            {
                self.memo.forward(self.tables, self.stream.ahead(), width);
                self.stream.cursor += width;
                self.taken += width;
                return Ok(Some(character));
            }
            if self.taken > MOST_TAKEN && self.stream.can_grow() && self.tables.choices.is_none() {
                self.hold_text();
            }
            match self.refill(ports)? {
                Refill::Again => {}
                Refill::Stop { malformed: malformed @ 1.. } => {
                    return Err(self.skip_malformed(malformed));
                }
                Refill::Stop { .. } if self.next_input() => {}
                Refill::Stop { .. } | Refill::Pending => return Ok(None),
            }
        }
    }

    /// Brings what the last action asked for into effect, so that the next match is at the cursor.
    pub(super) fn settle(&mut self) -> Result<(), Error> {
        let mut text = core::mem::take(&mut self.pushback);
        text.reverse();
        if !text.is_empty() && self.stream.buffer.is_utf8() && str::from_utf8(&text).is_err() {
            // The rest may be input that `yyless` gave back.
            text.utf8_chunks().for_each(|chunk| self.pushback.extend(chunk.valid().as_bytes()));
            self.pushback.reverse();
            return Err(self.error(ErrorKind::InvalidUtf8));
        }
        // Text that goes back as it was read keeps its place in the input.
        let read = &self.stream.buffer.bytes()[self.stream.start..self.stream.cursor];
        let mut same = read
            .iter()
            .rev()
            .zip(text.iter().rev())
            .take_while(|(read, given)| read == given)
            .count();
        while !self.stream.buffer.is_boundary(self.stream.cursor - same) {
            same -= 1;
        }
        text.truncate(text.len() - same);
        let adjoins_text =
            text.is_empty() && (same == self.taken || self.tables.lends) && self.held.is_none();
        let is_left_behind = self.held.as_ref().is_some_and(|held| held.is_left_behind);
        if !self.more || is_left_behind || self.tables.lends && !adjoins_text {
            self.clear_text();
        } else if !adjoins_text {
            self.hold_text();
        }
        self.move_back(same);
        (self.stream.start, self.taken) = (self.stream.start.min(self.stream.cursor), 0);
        if !text.is_empty() {
            self.stream.prepend(self.tables, &text);
            self.memo.back(text.len());
        }
        text.clear();
        self.pushback = text;
        self.enter_pushed();
        Ok(())
    }

    fn move_back(&mut self, count: usize) {
        self.stream.cursor -= count;
        self.memo.back(count);
    }
}
}

#[macro_use] mod reject {
//! The later choices of `REJECT`. They are found only when an action asks for one.

use super::Engine;
use super::super::automaton::{Choices, Walk};
use super::super::{Condition, Error, ErrorKind};
use super::super::alloc::vec::Vec;

/// Enough about a match to find it again.
#[derive(Clone, Copy)]
pub(crate) struct Attempt {
    /// From the stream's `start` to the start of the match.
    pub kept: usize,
    pub condition: Condition,
    pub line_start: bool,
}

/// The match in hand.
#[derive(Clone, Default)]
pub(super) struct Trail {
    attempt: Option<Attempt>,
    /// The length of `yytext` before the match.
    prefix: usize,
    /// After the first `REJECT`, the state after each byte. The last is that of the current choice.
    states: Vec<u32>,
    choice: usize,
}

impl Trail {
    pub fn clear(&mut self) {
        self.attempt = None;
    }

    pub fn begin(&mut self, attempt: Attempt, prefix: usize) {
        (self.attempt, self.prefix) = (Some(attempt), prefix);
        self.states.clear();
    }

    fn next_rule(&mut self, choices: &Choices) -> Option<u32> {
        self.states.last()?;
        self.choice += 1;
        while choices.rules[self.choice] == 0 {
            self.states.pop();
            self.choice = choices.first[*self.states.last()? as usize] as usize;
        }
        Some(choices.rules[self.choice])
    }
}

impl Engine<'_> {
    /// Undoes the match in hand, and takes the next choice. `unseen` is that match, if the fast
    /// path took it.
    pub fn reject(&mut self, unseen: Option<Attempt>) -> Result<u32, Error> {
        match unseen {
            // Only a change of input moves the text of such a match.
            Some(_) if self.held.is_some() => self.trail.clear(),
            Some(attempt) => self.trail.begin(attempt, attempt.kept),
            None => {}
        }
        let Some((attempt, rule)) = self.next_choice() else {
            self.trail.clear();
            return Err(self.error(ErrorKind::NothingToReject));
        };
        let match_start = self.stream.start + attempt.kept;
        match match_start.checked_sub(self.stream.cursor) {
            // `yyless` gave back part of what `yymore` had kept.
            Some(1..) => self.memo.clear(),
            _ => self.memo.back(self.stream.cursor - match_start),
        }
        (self.stream.cursor, self.stream.line_start, self.taken) =
            (match_start, attempt.line_start, 0);
        self.pushback.clear();
        if let Some(held) = &mut self.held {
            self.trail.prefix = self.trail.prefix.min(held.text.bytes().len());
            held.truncate(self.trail.prefix);
        }
        let length = self.take(rule, self.trail.states.len());
        self.add_to_held(length);
        Ok(rule)
    }

    fn next_choice(&mut self) -> Option<(Attempt, u32)> {
        let Engine { tables, stream, trail, .. } = self;
        let (attempt, choices) = (trail.attempt?, tables.choices.as_ref()?);
        let text = stream.buffer.bytes().get(stream.start + attempt.kept..)?;
        if trail.states.is_empty() {
            let mut walk = Walk::new(tables.start(attempt.condition, attempt.line_start));
            tables.walk(&mut walk, text, true, |walk, _| {
                trail.states.resize(walk.read - 1, 0);
                trail.states.push(walk.state);
                true
            });
            trail.states.truncate(tables.match_length(&walk, text));
            // A lookahead may have forbidden the rules before the one that won.
            let first = choices.first[*trail.states.last()? as usize] as usize;
            let is_winner = |&rule: &u32| rule == tables.rule(walk.matched);
            trail.choice = first + choices.rules[first..].iter().position(is_winner)?;
        }
        loop {
            let rule = trail.next_rule(choices).filter(|_| trail.states.len() <= text.len())?;
            if tables.allows(rule, text, trail.states.len()) {
                return Some((attempt, rule));
            }
        }
    }
}
}

#[macro_use] mod stream {
//! One input: its buffer, the place in it, and where more comes from.

use super::super::IoError;
use super::super::automaton::Tables;
use super::super::io::{self, Source, Supply};
use super::super::position::Position;
use super::super::text::{Buffer, Lines, Locator, Mark};
#[cfg(not(target_os = "none"))]
use {super::super::alloc::boxed::Box, super::super::std::io::Read, super::super::std::sync::Mutex, super::super::std::sync::PoisonError};

enum Origin<'input> {
    /// The buffer has all that there is.
    Done,
    /// The scanner's own source.
    Main,
    /// The rest of a slice, which is copied piecemeal once `unput` has needed a buffer to write in.
    Rest(&'input [u8]),
    /// The lock is never taken. It makes the scanner `Sync`.
    #[cfg(not(target_os = "none"))]
    Reader(Mutex<Box<dyn Read + Send>>),
    /// A reader that stayed with the scanner which this one was cloned from.
    #[cfg(not(target_os = "none"))]
    Lost,
}

impl Clone for Origin<'_> {
    fn clone(&self) -> Self {
        match self {
            Origin::Done => Origin::Done,
            Origin::Main => Origin::Main,
            Origin::Rest(rest) => Origin::Rest(rest),
            #[cfg(not(target_os = "none"))]
            Origin::Reader(_) | Origin::Lost => Origin::Lost,
        }
    }
}

/// What came of asking for more text.
pub(crate) enum Refill {
    /// Look at the buffer again.
    Again,
    Pending,
    /// No token can reach past the buffer: the input ends, or this many malformed bytes follow.
    Stop {
        malformed: usize,
    },
}

#[derive(Clone)]
pub(crate) struct Stream<'input> {
    /// The next byte to scan.
    pub cursor: usize,
    pub line_start: bool,
    pub buffer: Buffer<'input>,
    /// Where the last token's text starts. Nothing from here on is discarded.
    pub start: usize,
    /// The input as it was given, if it is borrowed.
    pub source: Option<Buffer<'input>>,
    /// The offset of index 0, in wrapping arithmetic.
    base: usize,
    /// Text before this was pushed back.
    floor: Mark,
    locator: Locator,
    origin: Origin<'input>,
}

impl<'input> Stream<'input> {
    #[inline]
    pub fn whole(buffer: Buffer<'input>) -> Self {
        Stream {
            cursor: 0,
            line_start: true,
            source: buffer.borrowed(),
            buffer,
            start: 0,
            base: 0,
            floor: Mark::default(),
            locator: Locator::new(),
            origin: Origin::Done,
        }
    }

    /// What the scanner's own source supplies.
    pub fn main(utf8: bool) -> Self {
        Stream::supplied_by(Origin::Main, utf8)
    }

    #[cfg(not(target_os = "none"))]
    pub fn reading(reader: Box<dyn Read + Send>, utf8: bool) -> Self {
        Stream::supplied_by(Origin::Reader(Mutex::new(reader)), utf8)
    }

    fn supplied_by(origin: Origin<'input>, utf8: bool) -> Self {
        Stream { origin, source: None, ..Stream::whole(Buffer::empty(utf8)) }
    }

    #[inline]
    pub fn located_by(mut self, locator: Locator) -> Self {
        self.locator = locator;
        self
    }

    /// Drops what `prepend` has added, so that indices are offsets again.
    pub fn return_to_source(&mut self, tables: &Tables) {
        if let (None, Some(source)) = (self.buffer.as_borrowed(), self.source.clone()) {
            let mark = Mark { index: self.offset(self.start), ..self.locate(tables, self.start) };
            self.locator.restart_at(mark);
            let (cursor, line_start) = (self.offset(self.cursor), self.line_start);
            let stream = Stream::whole(source).located_by(self.locator.clone());
            *self = Stream { start: mark.index, cursor, line_start, ..stream };
        }
    }

    #[inline]
    pub fn offset(&self, index: usize) -> usize {
        self.base.wrapping_add(index.max(self.floor.index))
    }

    /// The place of the last token's `start`. Only with `&mut` may any other be asked for.
    #[inline(always)]
    pub fn position(&self, tables: &Tables, start: usize) -> Position {
        self.locate(tables, start).at(self.offset(start))
    }

    /// The same by [`Locator::locate_once`].
    pub fn position_once(&self, tables: &Tables, start: usize) -> Position {
        let index = start.max(self.floor.index);
        self.locator.locate_once(index, &self.lines(tables)).at(self.offset(start))
    }

    /// The place of an `index` at or after it.
    #[inline(always)]
    pub fn position_beyond(&self, tables: &Tables, index: usize) -> Position {
        let index = index.max(self.floor.index);
        self.locator.locate_beyond(index, || self.lines(tables)).at(self.offset(index))
    }

    /// See [`Locator::keep_up`].
    pub fn keep_up(&self, tables: &Tables, start: usize) {
        self.locator.keep_up(start.max(self.floor.index), || self.lines(tables));
    }

    #[inline]
    pub fn locator(&self) -> &Locator {
        &self.locator
    }

    #[inline(always)]
    fn locate(&self, tables: &Tables, index: usize) -> Mark {
        self.locator.locate(index.max(self.floor.index), || self.lines(tables))
    }

    fn lines(&self, tables: &Tables) -> Lines<'_> {
        let is_source = self.source.is_some() && self.buffer.as_borrowed().is_some();
        let lines = Lines::of_source(self.buffer.bytes(), tables.newline, tables.wide.is_some());
        Lines { floor: self.floor, is_source, ..lines }
    }

    /// How many bytes that `prepend` added are still to be scanned.
    pub fn added_ahead(&self) -> usize {
        self.floor.index.saturating_sub(self.cursor)
    }

    pub fn ahead(&self) -> &[u8] {
        &self.buffer.bytes()[self.cursor..]
    }

    pub fn can_grow(&self) -> bool {
        !matches!(self.origin, Origin::Done)
    }

    /// How many malformed bytes follow the buffer, if no token can reach past it.
    pub fn stop(&self) -> Option<usize> {
        let malformed = self.buffer.malformed(!self.can_grow());
        (malformed > 0 || !self.can_grow()).then_some(malformed)
    }

    /// Reads once. It may move the text, but keeps all from `start` on.
    pub fn refill(&mut self, tables: &Tables, main: &mut dyn Source) -> Result<Refill, IoError> {
        // Moving no more than is dropped keeps this linear.
        if self.start > 0 && self.start >= self.buffer.bytes().len() / 2 {
            self.floor = self.locate(tables, self.start);
            self.buffer.discard(self.start);
            self.shift(self.start, 0);
        }
        let supply = self.buffer.fill(|into| match &mut self.origin {
            Origin::Done => Ok(Supply::End),
            Origin::Main => main.__supply(into),
            Origin::Rest(rest) => {
                let (piece, after) = rest.split_at(rest.len().min(into.len()));
                *rest = after;
                Ok(io::copy(piece, into))
            }
            #[cfg(not(target_os = "none"))]
            Origin::Reader(reader) => {
                reader.get_mut().unwrap_or_else(PoisonError::into_inner).__supply(into)
            }
            #[cfg(not(target_os = "none"))]
            Origin::Lost => {
                Err(super::super::std::io::Error::other("a cloned scanner cannot share a reader").into())
            }
        })?;
        match supply {
            Supply::Pending => return Ok(Refill::Pending),
            Supply::End => self.origin = Origin::Done,
            Supply::Bytes(_) => {}
        }
        Ok(Refill::Again)
    }

    /// Puts `text` before the cursor, in place of what has been scanned.
    pub fn prepend(&mut self, tables: &Tables, text: &[u8]) {
        self.floor = self.locate(tables, self.cursor);
        self.start = self.cursor;
        if let Some(bytes) = self.buffer.as_borrowed() {
            if !self.can_grow() {
                self.origin = Origin::Rest(&bytes[self.cursor..]);
            }
            self.buffer = Buffer::empty(self.buffer.is_utf8());
            self.shift(self.cursor, 0);
        }
        if self.cursor < text.len() {
            let room = text.len() + self.ahead().len() / 2;
            self.buffer.pad_front(room);
            self.shift(0, room);
        }
        self.buffer.overwrite(self.cursor, text);
        self.cursor -= text.len();
        self.start = self.cursor;
    }

    /// The text at index `from`, which is not past the floor, is now at index `to`.
    fn shift(&mut self, from: usize, to: usize) {
        self.base = self.base.wrapping_add(from).wrapping_sub(to);
        self.floor.index = self.floor.index - from + to;
        self.locator.restart_at(self.floor);
        (self.start, self.cursor) = (self.start - from + to, self.cursor - from + to);
    }
}
}

#[macro_use] mod token {
//! The last token: its text and its place.

use super::{Engine, Held};
use super::super::position::Position;
use super::super::text::{Buffer, Locator};
use super::super::{Error, ErrorKind};
use core::ops::Range;

impl<'input> Engine<'input> {
    /// The buffer that has `yytext`.
    #[inline]
    pub fn shown(&self) -> &Buffer<'input> {
        self.held.as_ref().map_or(&self.stream.buffer, |held| &held.text)
    }

    #[inline]
    pub(super) fn text_range(&self) -> Range<usize> {
        match &self.held {
            Some(held) => 0..held.text.bytes().len(),
            None => self.stream.start..self.stream.cursor - self.taken,
        }
    }

    pub(super) fn text_bytes(&self) -> &[u8] {
        &self.shown().bytes()[self.text_range()]
    }

    /// The bytes of the input for a `yytext` at `range` in the [shown](Self::shown) buffer.
    #[inline]
    pub fn span_of(&self, range: Range<usize>) -> Range<usize> {
        match &self.held {
            Some(held) => held.start.offset..held.end,
            None => self.stream.offset(range.start)..self.stream.offset(range.end),
        }
    }

    /// The place of a `yytext` at `start` in the same.
    #[inline(always)]
    pub fn position_of(&self, start: usize) -> Position {
        match &self.held {
            Some(held) => held.start,
            None => self.stream.position(self.tables, start),
        }
    }

    /// The same by [`Locator::locate_once`].
    pub fn position_once(&self, start: usize) -> Position {
        match &self.held {
            Some(held) => held.start,
            None => self.stream.position_once(self.tables, start),
        }
    }

    /// The place just after it.
    #[inline]
    pub fn end_position_of(&self, range: Range<usize>) -> Position {
        match &self.held {
            Some(held) => held.end_position(self.tables),
            None => self.stream.position_beyond(self.tables, range.end),
        }
    }

    /// The place of the cursor `at`.
    #[inline(always)]
    pub fn position_after(&self, at: usize) -> Position {
        self.stream.position_beyond(self.tables, at)
    }

    /// Called before the engine is cloned, with a `yytext` at `start` in the shown buffer.
    pub fn keep_up(&self, start: usize) {
        self.stream
            .keep_up(self.tables, if self.held.is_some() { self.stream.cursor } else { start });
    }

    /// That of the current input.
    #[inline]
    pub fn locator(&self) -> &Locator {
        self.stream.locator()
    }

    /// An error about the last token.
    #[cold]
    pub(super) fn error(&self, kind: ErrorKind) -> Error {
        let range = self.text_range();
        Error::new(kind, self.position_of(range.start), self.span_of(range).end)
    }

    /// An error about `length` bytes at `index` in the buffer.
    #[cold]
    pub(super) fn error_at(&self, kind: ErrorKind, index: usize, length: usize) -> Error {
        let start = self.stream.position(self.tables, index);
        Error::new(kind, start, start.offset + length)
    }

    /// Makes `yytext` independent of the buffer.
    pub(super) fn hold_text(&mut self) {
        if self.held.is_none() {
            let range = self.text_range();
            let (start, end) = (self.position_of(range.start), self.span_of(range.clone()).end);
            self.held = Some(Held::new(self.shown().part(range), start, end));
        }
        (self.stream.start, self.taken) = (self.stream.cursor, 0);
    }

    pub fn clear_text(&mut self) {
        (self.stream.start, self.taken, self.held, self.more) =
            (self.stream.cursor, 0, None, false);
    }
}
}


pub(crate) use cursor::Cursor;
pub use input::Input;
pub(crate) use matching::{Matcher, Next};
pub(crate) use reject::Attempt;
pub(crate) use stream::Stream;

use super::Condition;
use super::automaton::{Tables, Walk};
use super::text::{Buffer, Locator};
use super::alloc::boxed::Box;
use super::alloc::collections::VecDeque;
use super::alloc::vec::Vec;
use held::Held;
use memo::Memo;
use reject::Trail;

#[derive(Clone)]
pub(crate) struct Engine<'input> {
    /// Whatever adds a need for [`Engine::scan`] sets it, so that other programs do not link it.
    pub matcher: Matcher,
    /// The last read failed for good, as far as can be told.
    pub read_failed: bool,
    /// How much the last match that it took has added to `yytext`.
    pub last_taken: usize,
    /// How often it has taken over. Its text changes at no other time.
    pub turns: usize,
    stream: Stream<'input>,
    condition: Condition,
    /// Whether `yytext` starts a line, which `yyless(0)` restores.
    began_line: bool,
    tables: &'static Tables,
    /// The bytes between the end of `yytext` and the cursor.
    taken: usize,
    /// `yytext`, when it is not in the stream's buffer.
    held: Option<Held<'input>>,
    more: bool,
    /// What `unput` gave back, the next byte last. It enters the buffer before the next match, so
    /// that `yytext` stays whole until then.
    pushback: Vec<u8>,
    /// A match that is waiting for text.
    paused: Option<Walk>,
    memo: Memo,
    trail: Trail,
    /// The other inputs, in the order in which they will be read.
    waiting: VecDeque<Stream<'input>>,
    /// So many of those were pushed, or are to be returned to. The rest were queued.
    depth: usize,
    /// So many of those come before the current input, from the next match on.
    newly_pushed: usize,
}

impl<'input> Engine<'input> {
    #[inline]
    pub fn new(tables: &'static Tables, stream: Stream<'input>) -> Box<Self> {
        // Allocated first, so that no code is linked to drop it should that fail.
        Box::write(
            Box::new_uninit(),
            Engine {
                matcher: Engine::scan_in_place,
                read_failed: false,
                last_taken: 0,
                turns: 0,
                stream,
                condition: Condition::default(),
                began_line: true,
                tables,
                taken: 0,
                held: None,
                more: false,
                pushback: Vec::new(),
                paused: None,
                memo: Memo::default(),
                trail: Trail::default(),
                waiting: VecDeque::new(),
                depth: 0,
                newly_pushed: 0,
            },
        )
    }

    /// It takes over what `locator` knows of `text`.
    pub fn of_slice(
        tables: &'static Tables,
        text: Buffer<'input>,
        locator: &mut Locator,
    ) -> Box<Self> {
        let locator = core::mem::replace(locator, Locator::new());
        Engine::new(tables, Stream::whole(text).located_by(locator))
    }

    pub fn push_input(&mut self, stream: Stream<'input>) {
        self.waiting.push_front(stream);
        self.depth += 1;
        self.newly_pushed += 1;
    }

    pub fn queue_input(&mut self, stream: Stream<'input>) {
        self.waiting.push_back(stream);
    }

    pub fn include_depth(&self) -> usize {
        self.depth
    }

    /// Moves to the input that was pushed last, if that is still to be done.
    fn enter_pushed(&mut self) {
        let Some(between) = core::mem::take(&mut self.newly_pushed).checked_sub(1) else { return };
        if let Some(inner) = self.waiting.pop_front() {
            let outer = self.switch_to(inner);
            self.waiting.insert(between, outer);
            self.clear_text();
        }
    }

    /// Moves from an input that has ended to the one after it, if there is one.
    fn next_input(&mut self) -> bool {
        let Some(next) = self.waiting.remove(self.newly_pushed) else { return false };
        self.depth -= usize::from(self.depth > self.newly_pushed);
        self.switch_to(next);
        true
    }

    /// `yytext` stays as it is, but nothing else about a token carries over.
    fn switch_to(&mut self, stream: Stream<'input>) -> Stream<'input> {
        self.hold_text();
        self.held.iter_mut().for_each(|held| held.is_left_behind = true);
        self.memo.clear();
        self.trail.clear();
        (self.more, self.paused) = (false, None);
        core::mem::replace(&mut self.stream, stream)
    }
}
}

#[macro_use] mod error {
//! What can go wrong while scanning.

use super::position::Position;
use super::alloc::boxed::Box;
use super::alloc::string::{String, ToString};
use core::fmt;
use core::ops::Range;
#[cfg(not(target_os = "none"))]
use super::std::{io, sync::Arc};

/// The cause of an [`Error`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ErrorKind {
    /// No rule matches, with `type Token`, under `%option nodefault`, or with nowhere to echo. Scanning can go on
    /// after the unmatched text.
    Unmatched,
    /// A scanner of `str` was given malformed UTF-8. Scanning can go on after it.
    InvalidUtf8,
    /// Reading failed. The next `yylex` tries again, and has lost nothing.
    Read,
    /// Writing failed.
    Write,
    /// `yyless` was asked to keep more than `yytext` has, or to cut a character.
    BadLength,
    /// `yy_pop_state` found nothing pushed.
    EmptyStack,
    /// The start condition is another scanner's.
    ForeignCondition,
    /// `REJECT` came when its match was gone: at the end of the input, after `input()` had moved on
    /// to the next input, or after the action had called `yylex` or `seek`.
    NothingToReject,
    /// `bump` or `seek` was given a place past the end or inside a character, and did nothing.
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

/// An error with its place in the input. `Debug` prints as `Display` does, since `main` shows that.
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

    /// What went wrong.
    pub fn kind(&self) -> ErrorKind {
        self.0.kind
    }

    /// The bytes at fault. For a failed read, the empty range where reading stopped.
    pub fn span(&self) -> Range<usize> {
        self.0.start.offset..self.0.end
    }

    /// The line of the span's start, from 1.
    pub fn line(&self) -> usize {
        self.0.start.line
    }

    /// The column of the span's start, from 1.
    pub fn column(&self) -> usize {
        self.0.start.column
    }

    /// The failure behind a [`Read`](ErrorKind::Read) or [`Write`](ErrorKind::Write) error.
    #[cfg(not(target_os = "none"))]
    pub fn io_error(&self) -> Option<&io::Error> {
        self.0.cause.error.as_deref()
    }
}

/// Errors are equal when their kinds and places are.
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

/// The cause, without the place.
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

/// The failure of a [`Sink`](crate::Sink). The default gives no reason; with `std`, one can be
/// made from an `io::Error`.
#[derive(Clone, Debug, Default)]
pub struct IoError {
    /// There is no output at all.
    pub(crate) nowhere: bool,
    #[cfg(not(target_os = "none"))]
    error: Option<Arc<io::Error>>,
}

impl IoError {
    /// Whether trying again is how the source is meant to be used.
    pub(crate) fn is_passing(&self) -> bool {
        #[cfg(not(target_os = "none"))]
        if let Some(error) = &self.error {
            return matches!(error.kind(), io::ErrorKind::WouldBlock | io::ErrorKind::TimedOut);
        }
        false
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
//! Where text comes from, and where echoes go.

#[macro_use] mod sink {
//! Where `ECHO`, `output` and the default rule write.

use super::super::IoError;

/// A scanner's output. With `std`, every `io::Write` is one; without, `Vec<u8>` and `&mut Vec<u8>`
/// are.
pub trait Sink {
    /// Takes all of `bytes`.
    fn put(&mut self, bytes: &[u8]) -> Result<(), IoError>;

    /// Sends on what it has held back. The scanner calls this before it reads, and at the end of its
    /// input.
    fn deliver(&mut self) -> Result<(), IoError> {
        Ok(())
    }

    /// Whether `__hold` gains anything.
    #[doc(hidden)]
    #[inline(always)]
    fn __can_hold(&self) -> bool {
        false
    }

    /// Like `put`, but the bytes may wait for the next `put`.
    #[doc(hidden)]
    fn __hold(&mut self, bytes: &[u8]) -> Result<(), IoError> {
        self.put(bytes)
    }
}

/// Standard output, in order with `print!`. Without `std` there is none, and text that would go
/// there is an [`Unmatched`](crate::ErrorKind::Unmatched) error.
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
//! Where a scanner's first input comes from.

use super::super::IoError;
use super::super::alloc::collections::VecDeque;

/// What a read gave.
pub enum Supply {
    Bytes(usize),
    /// Nothing yet.
    Pending,
    End,
}

/// What a scanner reads: a [`Slice`], a [`Feed`], or with `std` any `io::Read`.
///
/// Use it as a bound. It cannot be implemented outside this crate.
pub trait Source {
    #[doc(hidden)]
    type __Extent: Extent
    where
        Self: Sized;

    #[doc(hidden)]
    fn __supply(&mut self, into: &mut [u8]) -> Result<Supply, IoError>;
}

/// The source of a scanner made by `new`, which has its whole text from the start.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Slice;

impl Source for Slice {
    type __Extent = Slice;

    fn __supply(&mut self, _: &mut [u8]) -> Result<Supply, IoError> {
        Ok(Supply::End)
    }
}

/// The source of a scanner made by `from_feed`, which is handed bytes as they come.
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
    type __Extent = Feed;

    fn __supply(&mut self, into: &mut [u8]) -> Result<Supply, IoError> {
        let supply = copy(self.bytes.as_slices().0, into);
        match supply {
            Supply::Bytes(count) => drop(self.bytes.drain(..count)),
            _ if !self.finished => return Ok(Supply::Pending),
            _ => {}
        }
        Ok(supply)
    }
}

pub(crate) fn copy(from: &[u8], into: &mut [u8]) -> Supply {
    let count = from.len().min(into.len());
    into[..count].copy_from_slice(&from[..count]);
    if count == 0 { Supply::End } else { Supply::Bytes(count) }
}

#[cfg(not(target_os = "none"))]
impl<R: super::super::std::io::Read> Source for R {
    type __Extent = Feed;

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

/// Has no implementations. It is the bound of a constructor that a scanner cannot offer.
#[diagnostic::on_unimplemented(
    message = "this scanner needs its whole text: its `Token` or `Error` borrows `'input`",
    label = "a stream's text is gone by the next token",
    note = "read the text first and call `new`, or give the tokens owned data such as `String`"
)]
pub trait ReaderWithOwnedTokens {}

/// Has no implementations. It is the bound of a constructor that a scanner cannot offer.
#[diagnostic::on_unimplemented(
    message = "this scanner cannot be fed: its actions call `input()`",
    label = "an action cannot wait for bytes that have not come",
    note = "match that text with rules in a start condition, or use `from_reader`"
)]
pub trait FeedWithoutInput {}

/// A scanner made by `new`.
#[diagnostic::on_unimplemented(
    message = "this method is for a scanner that has its whole text",
    label = "a stream drops its text as it goes",
    note = "read the text first and call `new`, or use `yytext()`, `span()` and `condition()`"
)]
pub trait ScansASlice {}

/// Whether a source is a slice, as a constant, which [`Source`] cannot have and still be `dyn`.
pub trait Extent {
    const IS_WHOLE: bool;
}

impl Extent for Slice {
    const IS_WHOLE: bool = true;
}

impl Extent for Feed {
    const IS_WHOLE: bool = false;
}
}

#[cfg(not(target_os = "none"))]
#[macro_use] mod stdout {
//! Standard output as a sink.

use super::{DefaultOutput, Sink};
use super::super::IoError;
use super::super::alloc::vec::Vec;
use core::cell::{Cell, RefCell};
use core::fmt;
use super::super::std::io::{self, IsTerminal, Write, stdout};
use super::super::std::sync::LazyLock;

static IS_TERMINAL: LazyLock<bool> = LazyLock::new(|| stdout().is_terminal());

/// Whether `print!` may be captured. std does not tell, but cargo ends the name of a program of
/// tests with a hash.
static IS_TEST: LazyLock<bool> = LazyLock::new(|| {
    let program = super::super::std::path::PathBuf::from(super::super::std::env::args_os().next().unwrap_or_default());
    let hash = program.file_stem().and_then(|name| name.to_str()?.rsplit_once('-'));
    hash.is_some_and(|(_, hash)| hash.len() == 16 && u64::from_str_radix(hash, 16).is_ok())
});

const MOST_HELD: usize = 32 * 1024;

super::super::std::thread_local! {
    /// Pieces that are joined, since std makes a system call for each write that has a newline. It
    /// is empty whenever a user's code runs, so a thread's scanners can share it.
    static HELD: RefCell<Vec<u8>> = const { RefCell::new(Vec::new()) };
    static UNFINISHED: Unfinished = const { Unfinished(Cell::new(Vec::new())) };
}

/// The first bytes of a character, which wait for the rest because `print!` takes only whole ones.
/// A `print!` in between would overtake them, so this is done only in tests.
struct Unfinished(Cell<Vec<u8>>);

impl Unfinished {
    #[cold]
    fn join(&self, bytes: &[u8]) -> io::Result<()> {
        let mut joined = self.0.take();
        joined.extend_from_slice(bytes);
        let mut chunks = joined.utf8_chunks().peekable();
        while let Some(chunk) = chunks.next() {
            print(chunk.valid())?;
            match str::from_utf8(chunk.invalid()) {
                Err(error) if error.error_len().is_none() && chunks.peek().is_none() => {
                    self.0.set(chunk.invalid().into());
                }
                _ => stdout().write_all(chunk.invalid())?,
            }
        }
        Ok(())
    }
}

impl Drop for Unfinished {
    fn drop(&mut self) {
        // The thread is ending, so there is no one to tell of a failure.
        let _ = stdout().write_all(self.0.get_mut());
    }
}

/// Adds `piece` whole, if it fits.
#[inline]
fn add(held: &mut Vec<u8>, piece: &[u8]) -> bool {
    let fits = held.len() + piece.len() <= MOST_HELD;
    if fits {
        held.extend_from_slice(piece);
    }
    fits
}

/// Writes what is held, and then `last`.
fn release(held: &mut Vec<u8>, last: &[u8]) -> io::Result<()> {
    let is_joined = !held.is_empty() && add(held, last);
    let written = write(held);
    held.clear();
    if is_joined { written } else { written.and_then(|()| write(last)) }
}

/// Only `print!` reaches the output that `cargo test` captures. It panics at a failure that it
/// sees, so this keeps the failure from it.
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

fn write(bytes: &[u8]) -> io::Result<()> {
    if bytes.is_empty() {
        return Ok(());
    }
    if let Some(Ok(written)) = IS_TEST.then(|| UNFINISHED.try_with(|start| start.join(bytes))) {
        return written;
    }
    str::from_utf8(bytes).map_or_else(|_| stdout().write_all(bytes), print)
}

fn print(text: &str) -> io::Result<()> {
    let printed = Printed { text, failure: Cell::new(None) };
    super::super::std::print!("{printed}");
    printed.failure.take().map_or(Ok(()), Err)
}

impl Sink for DefaultOutput {
    fn put(&mut self, bytes: &[u8]) -> Result<(), IoError> {
        // A thread that is ending has no `HELD`.
        HELD.try_with(|held| release(&mut held.borrow_mut(), bytes))
            .unwrap_or_else(|_| write(bytes))?;
        if *IS_TERMINAL { self.deliver() } else { Ok(()) }
    }

    fn deliver(&mut self) -> Result<(), IoError> {
        stdout().deliver()
    }

    #[inline]
    fn __can_hold(&self) -> bool {
        !*IS_TERMINAL
    }

    #[inline]
    fn __hold(&mut self, bytes: &[u8]) -> Result<(), IoError> {
        if HELD.try_with(|held| add(&mut held.borrow_mut(), bytes)) == Ok(true) {
            Ok(())
        } else {
            self.put(bytes)
        }
    }
}
}


pub use sink::{DefaultOutput, Sink};
pub(crate) use source::{Extent, Supply, copy};
pub use source::{Feed, FeedWithoutInput, ReaderWithOwnedTokens, ScansASlice, Slice, Source};

use super::IoError;

/// A scanner's source and sink.
#[derive(Clone)]
pub(crate) struct Ports<R, W> {
    pub source: R,
    pub sink: W,
    /// The sink has taken something since it last delivered.
    pub wrote: bool,
    /// No code of the user's has run since this was set, so the sink may be holding text back.
    pub holds: bool,
}

impl<R, W> Ports<R, W> {
    #[inline(always)]
    pub fn new(source: R, sink: W) -> Self {
        Ports { source, sink, wrote: false, holds: false }
    }
}

impl<R, W: Sink> Ports<R, W> {
    /// Lets the sink hold text back, or stops that. It gives `true` if a `put` is now due.
    #[inline(always)]
    pub fn hold_if(&mut self, may_hold: bool) -> bool {
        self.sink.__can_hold() && core::mem::replace(&mut self.holds, may_hold) && !may_hold
    }

    /// `ever_holds` is a constant, which keeps the code for holding out of other scanners.
    #[inline(always)]
    pub fn put(&mut self, bytes: &[u8], ever_holds: bool) -> Result<(), IoError> {
        self.wrote = true;
        if !(ever_holds && self.holds && self.sink.__can_hold()) {
            return self.sink.put(bytes);
        }
        // After a failure the caller's code runs.
        self.sink.__hold(bytes).inspect_err(|_| self.holds = false)
    }
}

/// [`Ports`] of any type, for the general matcher.
pub(crate) trait AnyPorts {
    fn source(&mut self) -> &mut dyn Source;
    fn deliver(&mut self) -> Result<(), IoError>;
}

/// The source of a scanner that never writes, and so need not link its sink.
pub(crate) struct OnlySource<'a, R>(pub &'a mut R);

impl<R: Source> AnyPorts for OnlySource<'_, R> {
    fn source(&mut self) -> &mut dyn Source {
        self.0
    }

    fn deliver(&mut self) -> Result<(), IoError> {
        Ok(())
    }
}

impl<R: Source, W: Sink> AnyPorts for Ports<R, W> {
    fn source(&mut self) -> &mut dyn Source {
        &mut self.source
    }

    fn deliver(&mut self) -> Result<(), IoError> {
        if core::mem::take(&mut self.wrote) { self.sink.deliver() } else { Ok(()) }
    }
}
}

#[macro_use] mod position {
//! A place in the input.

/// The offset counts from 0, and the line and the column from 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Position {
    pub offset: usize,
    pub line: usize,
    pub column: usize,
}
}

#[macro_use] mod scanner {
//! The field that every generated scanner has, and all that it does without the general matcher.

#[macro_use] mod groups {
//! What an action with named groups asks of its scanner.

use super::{Core, Match};
use super::super::automaton::{Cutter, Rules};
use super::super::text::Text;
use core::ops::Range;

impl<T: Text + ?Sized, A: Rules, R, W> Core<'_, T, A, R, W> {
    /// The match in hand, before its action has run.
    #[inline(always)]
    pub fn cutter(&self, Match { attempt, .. }: Match) -> Cutter<'_> {
        let end = self.yyleng();
        let start = match (attempt, self.state.view.engine()) {
            _ if !A::CALLS_MORE => 0,
            (Some(attempt), _) => attempt.kept,
            (None, engine) => end - engine.map_or(end, |engine| engine.last_taken),
        };
        let text = &self.state.bytes()[self.state.cursor.start..];
        Cutter { text, tables: A::TABLES, start, end }
    }

    /// Where a group lies in the input, if it has a `place` in `yytext`.
    #[inline(always)]
    pub fn group_span(&self, place: &Option<Range<usize>>) -> Option<Range<usize>> {
        // After `yymore` and `input`, only the end of `yytext` follows the input byte for byte.
        let span = self.span();
        let offset = |at: usize| span.end.saturating_sub(self.yyleng() - at).max(span.start);
        place.as_ref().map(|place| offset(place.start)..offset(place.end))
    }
}
}

#[macro_use] mod matching {
//! Taking the next token: by the fast path, else by the tables, else by the general matcher.

use super::Core;
use super::state::{Detours, State};
use super::super::automaton::{Ahead, Found, InFront, Rules};
use super::super::engine::{Attempt, Cursor, Next};
use super::super::io::OnlySource;
use super::super::seldom::rarely;
use super::super::text::Text;
use super::super::{Condition, Error, ErrorKind, Sink, Source};

/// What to run next.
#[derive(Clone, Copy)]
pub struct Match {
    /// The rule, or 0 if there is no more text.
    pub rule: u32,
    /// There is none only until more is fed.
    pub is_starved: bool,
    /// What `REJECT`, or a group after `yymore`, needs of a match that the engine has not seen.
    pub(super) attempt: Option<Attempt>,
    /// The scanner's own, for as long as this is the match in hand.
    serial: u32,
}

impl Match {
    const END: Match = Match::of(0);

    #[inline(always)]
    const fn of(rule: u32) -> Match {
        Match { rule, is_starved: false, attempt: None, serial: 0 }
    }
}

impl<T: Text + ?Sized, A: Rules, R: Source, W: Sink> Core<'_, T, A, R, W> {
    /// Makes the next match the last token, if the front finds it, and gives its rule.
    #[inline(always)]
    pub fn match_in_front(&mut self) -> Option<u32> {
        // A build for size would not want a copy at each call.
        if cfg!(lex_small) {
            return None;
        }
        match A::find_in_front(self.state.ahead()) {
            InFront::Taken(Found { rule, start, end }) => {
                self.state.leave_match();
                self.state.move_over(start, end);
                Some(rule)
            }
            InFront::Left(start) => {
                if start != self.state.cursor.at {
                    self.state.move_over(start, start);
                }
                None
            }
        }
    }

    /// Makes the next match the last token.
    #[inline(always)]
    pub fn next_match(&mut self) -> Result<Match, Error> {
        self.state.leave_match();
        if self.state.is_open() {
            let Core { state, ports } = self;
            let found = A::find(state.ahead());
            let must_release = A::HOLDS && ports.hold_if(A::only_writes(found.rule));
            if A::ECHOES_PASSED && found.start != state.cursor.at {
                state.take(Found { end: found.start, start: state.cursor.at, rule: 0 });
                self.echo()?;
            } else if A::HOLDS && must_release {
                self.release()?;
            }
            if found.rule != 0 {
                return Ok(self.state.take(found));
            }
            if found.start != self.state.cursor.at {
                self.state.take(found);
            }
        }
        if !self.state.is_open() && self.meets_end() {
            return Ok(Match::END);
        }
        // Taken apart, or every match would be written to memory where this one is returned.
        let Match { rule, is_starved, attempt, .. } = self.match_slowly()?;
        let attempt = attempt.filter(|_| A::REJECTS || A::CALLS_MORE);
        Ok(Match { rule, is_starved, attempt, serial: self.state.serial })
    }

    /// Whether an iterator should stop, in a scanner that runs no code at the end of its input.
    #[inline(always)]
    pub fn is_drained(&mut self) -> bool {
        !self.state.is_open() && (self.meets_end() || self.state.detours.has(Detours::READ_FAILED))
    }

    /// With no open text, whether a slice has ended with nothing left to do. If so, the end becomes
    /// the last token.
    #[inline(always)]
    fn meets_end(&mut self) -> bool {
        rarely();
        let Core { state, ports } = self;
        let is_busy = state.detours.any() || state.view.has_engine();
        if is_busy || A::WRITES && ports.wrote || A::HOLDS && ports.holds {
            return false;
        }
        state.leave_match();
        state.meet_end_of_slice();
        true
    }

    #[cold]
    #[inline(never)]
    fn match_slowly(&mut self) -> Result<Match, Error> {
        if A::HOLDS && self.ports.hold_if(false) {
            self.release()?;
        }
        let Core { state, ports } = self;
        if state.detours.has(Detours::BAD_OFFSET) {
            state.detours.set(Detours::BAD_OFFSET, false);
            state.open_view();
            return Err(state.error(ErrorKind::BadOffset));
        }
        if state.cursor.condition.__number() >= A::CONDITIONS {
            state.cursor.condition = Condition::default();
            if !state.cursor.more {
                state.drop_text();
            }
            return Err(state.error(ErrorKind::ForeignCondition));
        }
        let has_text = state.is_open();
        if A::DEFERS && has_text {
            let found = A::TABLES.find(state.ahead());
            if found.rule != 0 {
                return Ok(state.take(found));
            }
        }
        let next = match state.view.engine().is_some() || A::BACKS_UP_FAR && has_text {
            true => state.with_engine(None, |engine| match A::WRITES {
                true => (engine.matcher)(engine, ports),
                false => (engine.matcher)(engine, &mut OnlySource(&mut ports.source)),
            })?,
            false if has_text => unreachable!("the fast path takes all of a whole text"),
            false => Next::End,
        };
        let end = match next {
            Next::Rule(rule) => return Ok(Match::of(rule)),
            Next::Starved => Match { is_starved: true, ..Match::END },
            Next::End if state.view.engine().is_none() => {
                state.meet_end_of_slice();
                Match::END
            }
            Next::End => {
                state.meet_end();
                Match::END
            }
        };
        self.deliver()?;
        Ok(end)
    }
}

impl<T: Text + ?Sized, A: Rules, R, W> Core<'_, T, A, R, W> {
    /// Undoes the match in hand, and takes the next choice.
    pub fn reject(&mut self, Match { attempt, serial, .. }: Match) -> Result<Match, Error> {
        if serial != self.state.serial {
            return Err(self.state.error(ErrorKind::NothingToReject));
        }
        let rule = self.state.with_engine(None, |engine| engine.reject(attempt))?;
        Ok(Match { serial, ..Match::of(rule) })
    }

    /// The error for a token that only the default rule matches.
    pub fn unmatched(&self) -> Error {
        self.state.error(ErrorKind::Unmatched)
    }

    /// Whether this was asked before, at this end and in this condition.
    pub fn end_was_given(&mut self) -> bool {
        let condition = self.condition();
        let end = &mut self.state.end;
        let was_given = end.is_given && end.condition == condition;
        (end.is_given, end.condition) = (true, condition);
        was_given
    }

    /// Whether nothing has changed since this call of `yylex` met the end, in the condition `last`.
    pub fn end_repeats(&self, last: &mut Option<Condition>) -> bool {
        last.replace(self.condition()) == Some(self.condition()) && self.state.end.met > 1
    }

    /// Whether the `<<EOF>>` rule that ran in the condition `last` has changed nothing.
    #[inline(always)]
    pub fn end_stays(&self, last: Option<Condition>) -> bool {
        last == Some(self.condition()) && self.state.end.met > 0
    }

    /// At an end for which no rule runs, drops what `yymore` kept.
    #[inline(always)]
    pub fn leave_end(&mut self, end: Match) {
        if A::CALLS_MORE && !end.is_starved {
            self.state.drop_text();
        }
    }

    /// Whether an iterator should stop, because it has reported a failed read.
    #[inline(always)]
    pub fn read_failed(&self) -> bool {
        if self.state.is_open() {
            return false;
        }
        rarely();
        self.state.detours.has(Detours::READ_FAILED)
    }
}

impl<T: Text + ?Sized, A: Rules, R> State<'_, T, A, R> {
    /// The match in hand can no longer be rejected.
    #[inline(always)]
    pub(super) fn leave_match(&mut self) {
        if A::REJECTS {
            self.serial = self.serial.wrapping_add(1);
        }
    }

    #[inline(always)]
    fn ahead(&self) -> Ahead<'_> {
        Ahead {
            text: self.view.open(),
            at: self.cursor.at,
            condition: self.cursor.condition.__number(),
            line_start: self.cursor.line_start,
            is_whole: &self.is_whole,
        }
    }

    #[inline(always)]
    fn take(&mut self, Found { rule, start, end }: Found) -> Match {
        let line_start = self.move_over(start, end);
        let Cursor { start: text_start, condition, .. } = self.cursor;
        let attempt = Attempt { kept: start - text_start, condition, line_start };
        Match { rule, is_starved: false, attempt: Some(attempt), serial: self.serial }
    }

    /// Makes `yytext` end with the match `start..end`, and gives whether that starts a line.
    #[inline(always)]
    fn move_over(&mut self, start: usize, end: usize) -> bool {
        let cursor = &mut self.cursor;
        // A token that was passed over has used up the kept text.
        let extends = A::CALLS_MORE && core::mem::take(&mut cursor.more) && start == cursor.at;
        let mut line_start = true;
        if A::ANCHORED {
            let text = self.view.text().bytes();
            let line_starts_at = |at: usize| match at > cursor.at {
                true => text.get(at - 1) == Some(&A::NEWLINE),
                false => cursor.line_start,
            };
            (line_start, cursor.line_start) = (line_starts_at(start), line_starts_at(end));
            if !extends || cursor.start == start {
                cursor.began_line = line_start;
            }
        }
        if !extends {
            cursor.start = start;
        }
        cursor.end = end;
        cursor.at = end;
        line_start
    }

    #[inline(always)]
    fn meet_end_of_slice(&mut self) {
        let cursor = &mut self.cursor;
        if !(A::CALLS_MORE && core::mem::take(&mut cursor.more)) {
            (cursor.start, cursor.began_line) = (cursor.at, cursor.line_start);
        }
        cursor.end = cursor.at;
        self.meet_end();
    }

    #[inline(always)]
    fn meet_end(&mut self) {
        if self.end.met == 0 {
            self.end.is_given = false;
        }
        self.end.met = if self.end.met == 0 { 1 } else { 2 };
    }

    fn drop_text(&mut self) {
        match self.busy_engine() {
            Some(_) => self.with_engine(None, |engine| engine.clear_text()),
            None => {
                let cursor = &mut self.cursor;
                (cursor.start, cursor.end, cursor.more) = (cursor.at, cursor.at, false);
            }
        }
    }
}
}

#[macro_use] mod methods {
//! The methods and traits that are the same for every scanner.
//!
//! They are inherent, so that they need no import, and so they come from a macro.

/// Implements them for the struct `$name`. Each list of parameters has a final comma.
///
/// `$text` is what `new` takes. `$streams` and `$feeds` are bounds that rule a constructor out: one
/// that nothing meets explains itself at the call, which a missing method would not. The two lists
/// after `offers` have each name of [`Offers`](crate::__private::Offers) between them.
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
        offers [$($offered:ident)*] but not [$($withheld:ident)*];
        is_over(|$this:ident| $is_over:expr);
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
            /// A scanner of `text`, which it does not copy.
            #[inline]
            pub fn new(text: &$input $text $(, $(#[$parameter_cfg])* $parameter: $Parameter)*) -> Self {
                let core = lex_runtime::__private::Core::new(::core::convert::AsRef::<$Text>::as_ref(text));
                yy_assemble(core $(, $(#[$parameter_cfg])* $parameter)*)
            }
        }

        #[allow(clippy::too_many_arguments)]
        impl<$($generics)* YySource: lex_runtime::Source> $name<$($arguments)* YySource> where $($bounds)* {
            /// A scanner of an `io::Read`, which it reads as tokens need it. It has its own buffer.
            pub fn from_reader(reader: YySource $(, $(#[$parameter_cfg])* $parameter: $Parameter)*) -> Self
            where $($streams)*
            {
                yy_assemble(lex_runtime::__private::Core::from_source(reader) $(, $(#[$parameter_cfg])* $parameter)*)
            }
        }

        #[allow(clippy::too_many_arguments)]
        impl<$($generics)*> $name<$($arguments)* lex_runtime::Feed> where $($bounds)* {
            /// A scanner of the bytes given to `feed`. It gives `None` whenever it needs more.
            pub fn from_feed($($(#[$parameter_cfg])* $parameter: $Parameter),*) -> Self where $($feeds)* {
                yy_assemble(lex_runtime::__private::Core::from_feed() $(, $(#[$parameter_cfg])* $parameter)*)
            }
        }

        impl<$($generics)* YySink> $name<$($arguments)* lex_runtime::Feed, YySink> where $($bounds)* {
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
            pub fn condition(&self) -> lex_runtime::Condition { self.yy.condition() }
            /// Switches to a start condition, as `BEGIN` does.
            pub fn begin(&mut self, condition: lex_runtime::Condition) { self.yy.begin(condition) }
            /// The tokens as `(start, token, end)`, which LALRPOP reads.
            pub fn spanned(self) -> lex_runtime::Spanned<Self> { lex_runtime::__private::Located::with_spans(self) }
            /// Sends what is echoed to `output`, and not to standard output.
            pub fn with_output<YyOutput: lex_runtime::Sink>(self, output: YyOutput) -> $name<$($arguments)* YySource, YyOutput> {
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

        impl<$($generics)* YySource: lex_runtime::Source, YySink: lex_runtime::Sink> ::core::iter::Iterator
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

        impl<$($generics)* YySource, YySink> lex_runtime::__private::Located
            for $name<$($arguments)* YySource, YySink> where $($bounds)*
        {
            type YyLent = &$input $Text;
            #[inline]
            fn last_span(&self) -> ::core::ops::Range<usize> { self.yy.span() }
        }

        impl<$($generics)* YySource: lex_runtime::Source, YySink> lex_runtime::__private::Scans<$input>
            for $name<$($arguments)* YySource, YySink> where $($bounds)*
        {
            type YyText = $Text;
            type YySource = YySource;
            #[inline(always)]
            fn yy_state(&self) -> &lex_runtime::__private::State<$input, $Text, Self, YySource> { self.yy.state() }
            #[inline(always)]
            fn yy_state_mut(&mut self) -> &mut lex_runtime::__private::State<$input, $Text, Self, YySource> { self.yy.state_mut() }
        }

        impl<$($generics)* YySource, YySink> lex_runtime::__private::Offers
            for $name<$($arguments)* YySource, YySink> where $($bounds)*
        {
            $(type $offered = lex_runtime::__private::Offered;)*
            $(type $withheld = ();)*
        }

        impl<$($generics)* YySink> lex_runtime::__private::ScansASlice
            for $name<$($arguments)* lex_runtime::Slice, YySink> where $($bounds)* {}

        impl<$($generics)* YySource: lex_runtime::Source<__Extent = lex_runtime::Feed>, YySink>
            lex_runtime::__private::StreamScanner<$input> for $name<$($arguments)* YySource, YySink> where $($bounds)*
        {
            type Text = $Text;
        }

        impl<$($generics)* YySource: lex_runtime::Source, YySink> lex_runtime::prelude::SliceScanner<$input>
            for $name<$($arguments)* YySource, YySink>
        where Self: lex_runtime::__private::ScansASlice, $($bounds)*
        {
            type Text = $Text;
            type __Rules = Self;
            type __Source = YySource;
            #[inline(always)]
            fn __state(&self) -> &lex_runtime::__private::State<$input, $Text, Self, YySource> { self.yy.state() }
            #[inline(always)]
            fn __state_mut(&mut self) -> &mut lex_runtime::__private::State<$input, $Text, Self, YySource> { self.yy.state_mut() }
        }
    };
}
}

#[macro_use] mod no_slicing {
//! The compiler's answer to a method of `SliceScanner` on a scanner of a stream.
//!
//! For a missing method it would show only an unmet bound. So such a scanner has methods of the
//! same names, which no call can satisfy.

use super::{Offered, Offers};
use super::super::Conditions;
use super::super::io::ScansASlice;

/// A scanner made by `from_reader` or `from_feed`.
#[expect(missing_docs, reason = "none can be called")]
pub trait StreamScanner<'input> {
    type Text: ?Sized;

    fn slice(&self) -> &'input Self::Text
    where
        Self: ScansASlice,
    {
        unreachable!()
    }

    fn source(&self) -> &'input Self::Text
    where
        Self: ScansASlice,
    {
        unreachable!()
    }

    fn remainder(&self) -> &'input Self::Text
    where
        Self: ScansASlice,
    {
        unreachable!()
    }

    fn bump(&mut self, _: usize)
    where
        Self: ScansASlice,
    {
    }

    fn seek(&mut self, _: usize)
    where
        Self: ScansASlice,
    {
    }

    fn conditions(&self) -> Conditions
    where
        Self: ScansASlice,
    {
        unreachable!()
    }

    fn set_conditions(&mut self, _: &Conditions)
    where
        Self: ScansASlice,
    {
    }
}

/// The same for `locate`, which a scanner can be without.
#[expect(missing_docs, reason = "it cannot be called")]
pub trait StreamLocate {
    fn locate(&self, _: usize) -> Option<(usize, usize)>
    where
        Self: ScansASlice,
    {
        None
    }
}

impl<'input, S: StreamScanner<'input> + Offers<locate = Offered>> StreamLocate for S {}
}

#[macro_use] mod offers {
//! Methods of the prelude that a user's own must beat, whatever its receiver.
//!
//! Rust prefers a trait's `&self` method to the type's own `&mut self` one. So each has a trait to
//! itself, which a scanner does not [offer](Offers) if the macro has seen a method of that name.

use super::{Located, Peeking, Scans, State};
use super::super::Condition;
use super::super::automaton::Rules;
use super::super::io::ScansASlice;
use super::super::text::Text;

/// For each method, [`Offered`] or `()`.
#[expect(missing_docs, non_camel_case_types, reason = "they are the methods' names")]
pub trait Offers {
    type peeking;
    type end_line;
    type end_column;
    type locate;
    type push_condition;
    type pop_condition;
}

/// See [`Offers`].
pub struct Offered;

/// Gives a scanner `peeking()`.
pub trait IntoPeeking: Located + Iterator {
    /// An iterator that can look ahead, and still knows the place of the last token taken.
    fn peeking(self) -> Peeking<Self>;
}

impl<'input, T: Text + ?Sized, S> IntoPeeking for S
where
    S: Scans<'input, YyText = T, YyLent = &'input T> + Offers<peeking = Offered> + Iterator,
{
    #[inline(always)]
    fn peeking(self) -> Peeking<Self> {
        Peeking::new(self)
    }
}

/// Gives a scanner `end_line()`.
pub trait EndLine {
    /// The line just after the last match, from 1.
    fn end_line(&self) -> usize;
}

impl<'input, S: Scans<'input> + Offers<end_line = Offered>> EndLine for S {
    #[inline(always)]
    fn end_line(&self) -> usize {
        self.yy_state().end_line()
    }
}

/// Gives a scanner `end_column()`.
pub trait EndColumn {
    /// The column just after the last match, from 1.
    fn end_column(&self) -> usize;
}

impl<'input, S: Scans<'input> + Offers<end_column = Offered>> EndColumn for S {
    #[inline(always)]
    fn end_column(&self) -> usize {
        self.yy_state().end_column()
    }
}

/// Gives a scanner made by `new` the method `locate()`.
pub trait Locate {
    /// The line and the column of any offset. `None` past the end or inside a character.
    fn locate(&self, offset: usize) -> Option<(usize, usize)>;
}

impl<'input, S: Scans<'input> + Offers<locate = Offered> + ScansASlice> Locate for S {
    fn locate(&self, offset: usize) -> Option<(usize, usize)> {
        self.yy_state().locate(offset)
    }
}

/// Gives a scanner `push_condition()`.
pub trait PushCondition {
    /// Saves the current start condition and switches to another, as `yy_push_state` does.
    fn push_condition(&mut self, condition: Condition);
}

impl<'input, S: Scans<'input> + Offers<push_condition = Offered>> PushCondition for S {
    #[inline]
    fn push_condition(&mut self, condition: Condition) {
        self.yy_state_mut().push_condition(condition);
    }
}

/// Gives a scanner `pop_condition()`.
pub trait PopCondition {
    /// Returns to the start condition that was saved last, and gives the one that it has left. With
    /// none saved, it changes nothing.
    fn pop_condition(&mut self) -> Option<Condition>;
}

impl<'input, S: Scans<'input> + Offers<pop_condition = Offered>> PopCondition for S {
    #[inline]
    fn pop_condition(&mut self) -> Option<Condition> {
        self.yy_state_mut().pop_condition()
    }
}

/// Actions reach these through `Deref`, as they do those of `SliceScanner`.
#[expect(missing_docs, reason = "they are the methods of the traits above")]
impl<T: Text + ?Sized, A: Rules, R> State<'_, T, A, R> {
    #[inline]
    pub fn push_condition(&mut self, condition: Condition) {
        self.stack.push(core::mem::replace(&mut self.cursor.condition, condition));
    }

    #[inline]
    pub fn pop_condition(&mut self) -> Option<Condition> {
        self.stack.pop().map(|outer| core::mem::replace(&mut self.cursor.condition, outer))
    }
}
}

#[macro_use] mod output {
//! `ECHO` and `output`.

use super::Core;
use super::super::automaton::Rules;
use super::super::io::AnyPorts;
use super::super::text::{Character, Text};
use super::super::{Error, ErrorKind, IoError, Sink, Source};

impl<T: Text + ?Sized, A: Rules, R: Source, W: Sink> Core<'_, T, A, R, W> {
    /// Writes `yytext` to the output.
    #[inline]
    pub fn echo(&mut self) -> Result<(), Error> {
        let text = &self.state.bytes()[self.state.range()];
        self.ports.put(text, A::HOLDS).map_err(|cause| self.write_error(cause))
    }

    /// Writes a `char` or a byte to the output.
    pub fn output(&mut self, character: impl Character) -> Result<(), Error> {
        self.ports
            .put(character.encode(&mut [0; 4]), A::HOLDS)
            .map_err(|cause| self.write_error(cause))
    }

    /// Writes the text that has waited.
    pub(super) fn release(&mut self) -> Result<(), Error> {
        self.ports.sink.put(&[]).map_err(|cause| self.write_error(cause))
    }

    pub(super) fn deliver(&mut self) -> Result<(), Error> {
        if !A::WRITES {
            return Ok(());
        }
        self.ports.deliver().map_err(|cause| self.write_error(cause))
    }

    #[cold]
    fn write_error(&self, cause: IoError) -> Error {
        self.state.error(ErrorKind::Write).because(cause)
    }
}
}

#[macro_use] mod peeking {
//! Looking ahead, for a parser.

use super::state::State;
use super::{Located, Scans};
use super::super::engine::Engine;
use super::super::io::ScansASlice;
use super::super::position::Position;
use super::super::seldom::Seldom;
use super::super::text::{Locator, Text};
use super::super::alloc::collections::VecDeque;
use core::ops::Range;

pub struct Peeking<S: Located + Iterator> {
    scanner: S,
    /// That of the last token taken.
    span: Range<usize>,
    /// The results that have been looked at are this one, if there is one, and then `later`.
    next: Option<Scanned<S::Item>>,
    later: VecDeque<Scanned<S::Item>>,
    /// While the scanner has no engine, this is its one input, and places are found when asked for.
    text: S::YyLent,
    locator: Locator,
    /// With an engine, text may go. So the places of the latest tokens are noted, the newest last.
    noted: Seldom<VecDeque<Noted<S::YyLent>>>,
}

/// One result of the scanner. A `None` is kept too, since an action may have given it.
#[derive(Clone)]
struct Scanned<Item> {
    item: Option<Item>,
    /// Not a range, which the compiler would copy with one wide load that must wait for two stores.
    start: usize,
    length: usize,
}

impl<Item> Scanned<Item> {
    #[inline(always)]
    fn new(item: Option<Item>, Range { start, end }: Range<usize>) -> Self {
        Scanned { item, start, length: end - start }
    }

    #[inline(always)]
    fn span(&self) -> Range<usize> {
        self.start..self.start + self.length
    }
}

#[derive(Clone, Copy)]
struct Noted<Lent> {
    start: Position,
    end: Position,
    slice: Lent,
}

impl<'input, T: Text + ?Sized, S> Peeking<S>
where
    S: Scans<'input, YyText = T, YyLent = &'input T> + Iterator,
{
    #[inline(always)]
    pub(super) fn new(scanner: S) -> Self {
        let state = scanner.yy_state();
        state.keep_up();
        let (span, locator) = (state.span(), state.locator.clone());
        let (text, has_engine) =
            (state.view.lent().unwrap_or(T::EMPTY), state.view.engine().is_some());
        let (next, later, noted) = (None, VecDeque::new(), Seldom::NONE);
        let mut peeking = Peeking { scanner, span, next, later, text, locator, noted };
        if has_engine {
            peeking.note();
        }
        peeking
    }

    /// The next token, which stays the next.
    #[inline(always)]
    pub fn peek(&mut self) -> Option<&S::Item> {
        if self.next.is_none() {
            self.fill();
        }
        self.next.as_ref()?.item.as_ref()
    }

    /// The token after `n` others. It looks no further than the first `None`.
    pub fn peek_nth(&mut self, n: usize) -> Option<&S::Item> {
        if let Some(next) = self.next.take() {
            self.later.push_front(next);
        }
        while self.later.len() <= n && self.later.back().is_none_or(|last| last.item.is_some()) {
            self.scan();
            self.later.push_back(self.next.take()?);
        }
        self.later.get(n)?.item.as_ref()
    }

    /// The span of the next token.
    #[inline]
    pub fn peek_span(&mut self) -> Option<Range<usize>> {
        self.peek()?;
        self.next.as_ref().map(Scanned::span)
    }

    /// Takes the next token, if it passes `test`.
    #[inline(always)]
    pub fn next_if(&mut self, test: impl FnOnce(&S::Item) -> bool) -> Option<S::Item> {
        if test(self.peek()?) { self.take_next() } else { None }
    }

    /// The bytes of the input that the last token taken covers.
    #[inline]
    pub fn span(&self) -> Range<usize> {
        self.span.clone()
    }

    /// Its text.
    #[inline]
    pub fn slice(&self) -> &'input T
    where
        S: ScansASlice,
    {
        self.noted().map_or_else(|| self.text.cut(self.span()), |noted| noted.slice)
    }

    /// The line where it starts, from 1.
    #[inline]
    pub fn line(&self) -> usize {
        self.start().line
    }

    /// The column where it starts, from 1.
    #[inline]
    pub fn column(&self) -> usize {
        self.start().column
    }

    /// The line just after it.
    #[inline]
    pub fn end_line(&self) -> usize {
        self.end().line
    }

    /// The column just after it.
    #[inline]
    pub fn end_column(&self) -> usize {
        self.end().column
    }

    #[inline(always)]
    fn start(&self) -> Position {
        let (start, lines) = (self.span.start, || State::<T, S, ()>::lines(self.text.as_ref()));
        self.noted()
            .map_or_else(|| self.locator.locate(start, lines).at(start), |noted| noted.start)
    }

    #[inline(always)]
    fn end(&self) -> Position {
        let (end, lines) = (self.span.end, || State::<T, S, ()>::lines(self.text.as_ref()));
        let count = || self.locator.locate_beyond(end, lines).at(end);
        self.noted().map_or_else(count, |noted| noted.end)
    }

    /// What was noted of the last token taken.
    #[inline(always)]
    fn noted(&self) -> Option<&Noted<&'input T>> {
        let noted = self.noted.as_ref()?;
        noted.get(noted.len().checked_sub(self.count_ahead() + 1)?)
    }

    #[inline(always)]
    fn count_ahead(&self) -> usize {
        usize::from(self.next.is_some()) + self.later.len()
    }

    #[inline(always)]
    fn take_next(&mut self) -> Option<S::Item> {
        let next = self.next.take()?;
        self.span = next.span();
        next.item
    }

    /// Sets `next`, which is `None`.
    #[inline(always)]
    fn fill(&mut self) {
        if self.later.is_empty() { self.scan() } else { self.fill_from_later() }
    }

    #[cold]
    #[inline(never)]
    fn fill_from_later(&mut self) {
        self.next = self.later.pop_front();
    }

    /// The same with a new result, unless the scanner is waiting to be fed. This is the one call of
    /// `yylex`, so the compiler puts that in here, and all else into the parser.
    #[inline(never)]
    fn scan(&mut self) {
        let item = self.scanner.next();
        let state = self.scanner.yy_state();
        let (scanned, has_engine) =
            (Scanned::new(item, state.range()), state.view.engine().is_some());
        // The compiler would test the old `None` again, in order to drop it.
        core::mem::forget(self.next.replace(scanned));
        if has_engine {
            self.mend();
        }
    }

    /// Makes the new `next` right for a scanner that has an engine.
    #[cold]
    #[inline(never)]
    fn mend(&mut self) {
        let is_starved = self.scanner.yy_state().view.engine().is_some_and(Engine::is_starved);
        let item = self.next.take().and_then(|next| next.item);
        if item.is_some() || !is_starved {
            self.next = Some(Scanned::new(item, self.note()));
        }
    }

    /// Notes the scanner's last match, and gives its span.
    fn note(&mut self) -> Range<usize> {
        let (state, wanted) = (self.scanner.yy_state(), self.count_ahead() + 1);
        let noted = self.noted.get_or_insert_default();
        while noted.len() > wanted {
            noted.pop_front();
        }
        let (start, end) = (state.position(), state.end_position());
        noted.push_back(Noted { start, end, slice: state.last_slice() });
        state.span()
    }
}

impl<'input, T: Text + ?Sized, S> Iterator for Peeking<S>
where
    S: Scans<'input, YyText = T, YyLent = &'input T> + Iterator,
{
    type Item = S::Item;

    #[inline(always)]
    fn next(&mut self) -> Option<S::Item> {
        if self.next.is_none() {
            self.fill();
        }
        self.take_next()
    }
}

impl<'input, T: Text + ?Sized, S> Clone for Peeking<S>
where
    S: Scans<'input, YyText = T, YyLent = &'input T> + Iterator<Item: Clone> + Clone,
{
    fn clone(&self) -> Self {
        if self.noted().is_none() {
            self.locator.keep_up(self.span.start, || State::<T, S, ()>::lines(self.text.as_ref()));
        }
        Peeking {
            scanner: self.scanner.clone(),
            span: self.span(),
            next: self.next.clone(),
            later: self.later.clone(),
            text: self.text,
            locator: self.locator.clone(),
            noted: self.noted.clone(),
        }
    }
}

impl<S: Located + Iterator + core::fmt::Debug> core::fmt::Debug for Peeking<S> {
    fn fmt(&self, formatter: &mut core::fmt::Formatter) -> core::fmt::Result {
        let mut fields = formatter.debug_struct("Peeking");
        fields.field("scanner", &self.scanner).field("span", &self.span).finish_non_exhaustive()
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
//! The lines and columns of a scanner.
//!
//! Its own locator is asked first, with one comparison. So that locator is turned back by `seek`,
//! and has an empty stretch from the moment that there is an engine.

use super::state::State;
use super::super::automaton::Rules;
use super::super::position::Position;
use super::super::text::{Lines, Locator, Text};

impl<T: Text + ?Sized, A: Rules, R> State<'_, T, A, R> {
    /// The line where the last match starts.
    #[inline(always)]
    pub(super) fn line(&self) -> usize {
        if self.locator.reaches(self.cursor.start) {
            self.locator.line()
        } else {
            self.count_start().0
        }
    }

    #[inline(always)]
    pub(super) fn column(&self) -> usize {
        let start = self.cursor.start;
        if self.locator.reaches(start) { self.locator.column(start) } else { self.count_start().1 }
    }

    /// The line of the next byte to scan.
    #[inline(always)]
    pub(super) fn cursor_line(&self) -> usize {
        if self.locator.reaches(self.cursor.at) { self.locator.line() } else { self.count_cursor() }
    }

    /// The line just after the last match.
    #[inline(always)]
    pub fn end_line(&self) -> usize {
        if self.locator.reaches(self.cursor.end) { self.locator.line() } else { self.count_end().0 }
    }

    /// The column there.
    #[inline(always)]
    pub fn end_column(&self) -> usize {
        let end = self.cursor.end;
        if self.locator.reaches(end) { self.locator.column(end) } else { self.count_end().1 }
    }

    /// The place where the last match starts, by the general way.
    #[inline]
    pub(super) fn position(&self) -> Position {
        let start = self.cursor.start;
        match self.view.engine() {
            None => self.locator.locate(start, || Self::lines(self.bytes())).at(start),
            Some(engine) => engine.position_of(start),
        }
    }

    /// The place just after it.
    #[inline]
    pub(super) fn end_position(&self) -> Position {
        let (start, end) = (self.cursor.start, self.cursor.end);
        match self.view.engine() {
            None => self.locator.locate_beyond(end, || Self::lines(self.bytes())).at(end),
            Some(engine) => engine.end_position_of(start..end),
        }
    }

    /// See [`Locator::keep_up`].
    #[inline(always)]
    pub(super) fn keep_up(&self) {
        if self.locator.lags(self.cursor.start) {
            self.catch_up();
        }
    }

    /// That of the current input.
    #[inline(always)]
    pub(super) fn current_locator(&self) -> &Locator {
        self.view.engine().map_or(&self.locator, |engine| engine.locator())
    }

    #[inline(always)]
    pub(super) fn lines(source: &[u8]) -> Lines<'_> {
        Lines::of_source(source, A::NEWLINE, A::UNICODE)
    }

    /// Gives a line and a column, which are returned in registers.
    #[cold]
    #[inline(never)]
    fn count_start(&self) -> (usize, usize) {
        match self.slice_lines().and_then(|lines| self.locator.step_to(&lines, self.cursor.start)) {
            Some(mark) => (mark.line + 1, mark.column + 1),
            None => self.count_apart(Self::position),
        }
    }

    #[cold]
    #[inline(never)]
    fn count_end(&self) -> (usize, usize) {
        match self.slice_lines().and_then(|lines| self.locator.step_beyond(&lines, self.cursor.end))
        {
            Some(mark) => (mark.line + 1, mark.column + 1),
            None => self.count_apart(Self::end_position),
        }
    }

    #[cold]
    #[inline(never)]
    fn count_cursor(&self) -> usize {
        let at = self.cursor.at;
        match self.view.engine() {
            None => {
                // The tokens after this one then find their line in the stretch.
                self.line();
                self.locator.locate_beyond(at, || Self::lines(self.bytes())).at(at).line
            }
            Some(engine) => engine.position_after(at).line,
        }
    }

    /// Out of line, so that the usual way needs no stack.
    #[inline(never)]
    fn count_apart(&self, position: impl FnOnce(&Self) -> Position) -> (usize, usize) {
        let Position { line, column, .. } = position(self);
        (line, column)
    }

    #[inline(always)]
    fn slice_lines(&self) -> Option<Lines<'_>> {
        self.view.engine().is_none().then(|| Self::lines(self.bytes()))
    }

    #[cold]
    #[inline(never)]
    fn catch_up(&self) {
        match self.view.engine() {
            None => self.locator.keep_up(self.cursor.start, || Self::lines(self.bytes())),
            Some(engine) => engine.keep_up(self.cursor.start),
        }
    }
}
}

#[macro_use] mod scans {
//! How the prelude reaches into a scanner.

use super::{Located, State};
use super::super::Source;
use super::super::automaton::Rules;
use super::super::text::Text;

/// Any scanner.
#[expect(missing_docs, reason = "they are the parameters of `State`")]
pub trait Scans<'input>: Located + Rules {
    type YyText: Text + ?Sized;
    type YySource: Source;

    fn yy_state(&self) -> &State<'input, Self::YyText, Self, Self::YySource>;
    fn yy_state_mut(&mut self) -> &mut State<'input, Self::YyText, Self, Self::YySource>;
}
}

#[macro_use] mod slicing {
//! The methods of a scanner that has its whole text.

use super::state::{Detours, State};
use super::super::automaton::Rules;
use super::super::engine::Cursor;
use super::super::io::Extent;
use super::super::text::{Text, cuts_character};
use super::super::{Conditions, Source};

pub trait SliceScanner<'input> {
    /// `str` or `[u8]`.
    type Text: Text + ?Sized;

    #[doc(hidden)]
    type __Rules: Rules;
    #[doc(hidden)]
    type __Source: Source;
    #[doc(hidden)]
    fn __state(&self) -> &State<'input, Self::Text, Self::__Rules, Self::__Source>;
    #[doc(hidden)]
    fn __state_mut(&mut self) -> &mut State<'input, Self::Text, Self::__Rules, Self::__Source>;

    /// The last match, which lives as long as the input.
    #[inline(always)]
    fn slice(&self) -> &'input Self::Text {
        self.__state().slice()
    }

    /// The whole input.
    #[inline(always)]
    fn source(&self) -> &'input Self::Text {
        self.__state().source()
    }

    /// What follows the last match.
    #[inline(always)]
    fn remainder(&self) -> &'input Self::Text {
        self.__state().remainder()
    }

    /// Adds the next `length` bytes to the match.
    ///
    /// If that would end past the input or inside a character, nothing moves, and the scanner's
    /// next result is a [`BadOffset`](crate::ErrorKind::BadOffset) error.
    #[inline(always)]
    fn bump(&mut self, length: usize) {
        self.__state_mut().bump(length);
    }

    /// Goes on from `offset`, backwards too, with an empty match there. The start condition stays.
    ///
    /// A bad offset is treated as in [`bump`](Self::bump).
    fn seek(&mut self, offset: usize) {
        self.__state_mut().seek(offset);
    }

    /// The start condition with its stack.
    fn conditions(&self) -> Conditions {
        self.__state().conditions()
    }

    /// Restores what [`conditions`](Self::conditions) gave.
    fn set_conditions(&mut self, saved: &Conditions) {
        self.__state_mut().set_conditions(saved);
    }
}

/// Actions reach these through `Deref`, which comes after every method of the user's. An action is
/// compiled for any source, so a wrong one shows only when the program is built.
#[expect(missing_docs, reason = "they are the methods of the prelude")]
impl<'input, T: Text + ?Sized, A: Rules, R: Source> State<'input, T, A, R> {
    /// Each method names it itself, so that the compiler's note is about the user's call.
    const HAS_WHOLE_TEXT: () = assert!(
        R::__Extent::IS_WHOLE,
        "this scanner needs its whole text, since its actions call a method for slices: \
         read the text first and call `new`"
    );

    #[inline(always)]
    pub fn slice(&self) -> &'input T {
        let () = Self::HAS_WHOLE_TEXT;
        self.last_slice()
    }

    #[inline(always)]
    pub fn source(&self) -> &'input T {
        let () = Self::HAS_WHOLE_TEXT;
        self.whole_text().unwrap_or(T::EMPTY)
    }

    #[inline(always)]
    pub fn remainder(&self) -> &'input T {
        let () = Self::HAS_WHOLE_TEXT;
        let text = self.source();
        text.part(self.span().end..text.as_ref().len()).unwrap_or(T::EMPTY)
    }

    #[inline]
    pub fn bump(&mut self, length: usize) {
        let () = Self::HAS_WHOLE_TEXT;
        let span = self.span();
        let end = span.end.saturating_add(length);
        let Some(line_start) = self.line_starts_at(end) else { return };
        // After `input()` has left an input, the match is not in the source.
        if self.view.engine().is_some() && self.source().part(span.start..end).is_none() {
            return self.note_bad_offset();
        }
        if length == 0 {
            return;
        }
        if self.view.engine().is_some() {
            return self
                .with_engine(None, |engine| engine.extend_text(span.start..end, line_start));
        }
        self.cursor.end = end;
        if end >= self.cursor.at {
            (self.cursor.at, self.cursor.line_start) = (end, line_start);
        }
    }

    pub fn seek(&mut self, offset: usize) {
        let () = Self::HAS_WHOLE_TEXT;
        let Some(line_start) = self.line_starts_at(offset) else { return };
        self.current_locator().expect_jump(&Self::lines(self.source().as_ref()), offset);
        self.leave_match();
        self.end.met = 0;
        if self.view.engine().is_some() {
            return self.with_engine(None, |engine| engine.seek(offset, line_start));
        }
        if offset < self.cursor.start {
            self.locator.turn_back();
        }
        let (condition, began_line) = (self.cursor.condition, line_start);
        let (start, end, at) = (offset, offset, offset);
        self.cursor = Cursor { start, end, at, condition, line_start, began_line, more: false };
    }

    pub fn locate(&self, offset: usize) -> Option<(usize, usize)> {
        let () = Self::HAS_WHOLE_TEXT;
        let source = Self::lines(self.text_with_place(offset)?);
        let place = self.current_locator().look_up(&source, offset).at(offset);
        Some((place.line, place.column))
    }

    pub fn conditions(&self) -> Conditions {
        let () = Self::HAS_WHOLE_TEXT;
        Conditions::new(self.cursor.condition, &self.stack)
    }

    pub fn set_conditions(&mut self, saved: &Conditions) {
        let () = Self::HAS_WHOLE_TEXT;
        self.cursor.condition = saved.restore(&mut self.stack);
    }

    #[inline(always)]
    pub(super) fn last_slice(&self) -> &'input T {
        match self.view.lent() {
            Some(text) => text.cut(self.range()),
            None => self.whole_text().and_then(|text| text.part(self.span())).unwrap_or(T::EMPTY),
        }
    }

    /// The whole text, if `offset` is in it and between two characters.
    #[inline]
    fn text_with_place(&self, offset: usize) -> Option<&'input [u8]> {
        let text = self.whole_text()?.as_ref();
        (offset <= text.len() && !(A::UNICODE && cuts_character(text, offset))).then_some(text)
    }

    #[inline(always)]
    fn whole_text(&self) -> Option<&'input T> {
        match self.view.engine() {
            None => self.view.lent(),
            Some(engine) => T::lend(engine.source()?),
        }
    }

    fn note_bad_offset(&mut self) {
        self.detours.set(Detours::BAD_OFFSET, true);
        self.open_view();
    }

    /// `None` for a bad offset, which then waits to be reported.
    #[inline]
    fn line_starts_at(&mut self, offset: usize) -> Option<bool> {
        let Some(text) = self.text_with_place(offset) else {
            self.note_bad_offset();
            return None;
        };
        Some(text[..offset].last().is_none_or(|&last| last == A::NEWLINE))
    }
}
}

#[macro_use] mod spanned {
//! Tokens with their places, as parser generators take them.

use core::ops::Range;

/// A scanner, for [`Spanned`].
pub trait Located: Sized {
    /// A reference to its kind of text that lives as long as the input.
    type YyLent;

    /// The span of the last token.
    fn last_span(&self) -> Range<usize>;

    /// Wraps the scanner.
    fn with_spans(self) -> Spanned<Self> {
        Spanned(self)
    }
}

/// What a scanner's `spanned()` gives: an iterator of `Result<(start, token, end), Error>`, which
/// is what LALRPOP reads. The scanner's methods and fields can be used on it.
#[derive(Clone, Debug)]
pub struct Spanned<S>(S);

impl<S> Spanned<S> {
    /// The scanner inside.
    pub fn scanner(&mut self) -> &mut S {
        &mut self.0
    }
}

impl<T, E, S: Located + Iterator<Item = Result<T, E>>> Iterator for Spanned<S> {
    type Item = Result<(usize, T, usize), E>;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        let token = self.0.next()?;
        let span = self.0.last_span();
        Some(token.map(|token| (span.start, token, span.end)))
    }
}

impl<S> core::ops::Deref for Spanned<S> {
    type Target = S;

    fn deref(&self) -> &S {
        &self.0
    }
}

impl<S> core::ops::DerefMut for Spanned<S> {
    fn deref_mut(&mut self) -> &mut S {
        &mut self.0
    }
}
}

#[macro_use] mod state {
//! Where a scanner is in its input.
//!
//! A scanner of a slice needs no more than this. An [`Engine`] is added when something first calls
//! for one, and the two then take turns with the [`Cursor`].

use super::view::View;
use super::super::automaton::Rules;
use super::super::condition::Stack;
use super::super::engine::{Cursor, Engine, Matcher, Stream};
use super::super::seldom::read_late;
use super::super::text::{Locator, Text};
use super::super::{Condition, Error, ErrorKind};
use core::marker::PhantomData;
use core::ops::Range;

/// A scanner of `T` by the rules `A`, less its source `R` and its sink.
pub struct State<'input, T: ?Sized, A, R> {
    pub(super) view: View<'input, T>,
    pub(super) cursor: Cursor,
    pub(super) detours: Detours,
    /// The input ends with the view.
    pub(super) is_whole: bool,
    pub(super) end: End,
    /// Changes with each match and each `seek`, if an action does `REJECT`.
    pub(super) serial: u32,
    pub(super) stack: Stack,
    /// An engine has its own.
    pub(super) locator: Locator,
    types: PhantomData<fn() -> (A, R)>,
}

/// The reasons why the fast path cannot take the next token, as bits that are tested at once.
#[derive(Clone, Copy)]
pub(super) struct Detours(u8);

impl Detours {
    /// The engine knows more of the last token or the next than the cursor can say.
    pub const ENGINE: u8 = 1;
    /// The last read failed for good, as far as can be told.
    pub const READ_FAILED: u8 = 2;
    /// `bump` or `seek` was given a bad offset, which is still to be reported.
    pub const BAD_OFFSET: u8 = 4;

    #[inline(always)]
    pub fn any(self) -> bool {
        self.0 != 0
    }

    #[inline(always)]
    pub fn has(self, reason: u8) -> bool {
        self.0 & reason != 0
    }

    #[inline(always)]
    pub fn set(&mut self, reason: u8, holds: bool) {
        self.0 = self.0 & !reason | if holds { reason } else { 0 };
    }
}

/// What has happened at the end of the input.
#[derive(Clone, Copy)]
pub(super) struct End {
    /// How often it has been met since input was last added, up to twice.
    pub met: u8,
    /// Whether the `<<EOF>>` rule of `condition` has returned its one token for it. An `Option` would
    /// make every scanner a word longer.
    pub is_given: bool,
    pub condition: Condition,
}

/// The engine's turn. Dropping it hands the cursor back, also when a reader or a writer has panicked.
struct Turn<'a, 'input> {
    engine: &'a mut Engine<'input>,
    cursor: &'a mut Cursor,
    detours: &'a mut Detours,
    is_whole: &'a mut bool,
}

impl Drop for Turn<'_, '_> {
    #[inline(never)]
    fn drop(&mut self) {
        (*self.cursor, *self.is_whole) = (self.engine.cursor(), self.engine.has_whole_text());
        self.detours.set(Detours::ENGINE, self.engine.needs_next_token());
        self.detours.set(Detours::READ_FAILED, self.engine.read_failed);
    }
}

impl<'input, T: Text + ?Sized, A: Rules, R> State<'input, T, A, R> {
    #[inline(always)]
    pub(super) fn new(text: &'input T) -> Self {
        State {
            view: View::new(text),
            cursor: Cursor::START,
            detours: Detours(0),
            is_whole: true,
            end: End { met: 0, is_given: false, condition: Cursor::START.condition },
            serial: 0,
            stack: Stack::EMPTY,
            locator: const { Locator::new() },
            types: PhantomData,
        }
    }

    pub(super) fn from_source() -> Self {
        let mut engine = Engine::new(A::TABLES, Stream::main(T::IS_UTF8));
        engine.matcher = Engine::scan;
        State { view: View::of(engine), is_whole: false, ..State::new(T::EMPTY) }
    }

    /// The same, for a scanner of another type.
    #[inline(always)]
    pub(super) fn retype<B>(self) -> State<'input, T, B, R> {
        let State { view, cursor, detours, is_whole, end, serial, stack, locator, .. } = self;
        State { view, cursor, detours, is_whole, end, serial, stack, locator, types: PhantomData }
    }

    /// Gives the engine its turn. From now on it scans with `matcher`, if one is given.
    #[inline]
    pub(super) fn with_engine<V>(
        &mut self,
        matcher: Option<Matcher>,
        work: impl FnOnce(&mut Engine<'input>) -> V,
    ) -> V {
        let State { view, cursor, detours, is_whole, locator, .. } = self;
        let make = |text: &'input T| Engine::of_slice(A::TABLES, text.buffer(), locator);
        let result = view.change(make, |engine| {
            engine.matcher = matcher.unwrap_or(engine.matcher);
            engine.take_over(cursor, !detours.has(Detours::ENGINE));
            let turn = Turn { engine, cursor, detours, is_whole };
            work(turn.engine)
        });
        self.open_view();
        result
    }

    /// Called after each change to the detours.
    #[inline(always)]
    pub(super) fn open_view(&mut self) {
        self.view.set_open(!self.detours.any());
    }

    /// Whether the fast path has text to scan.
    #[inline(always)]
    pub(super) fn is_open(&self) -> bool {
        self.cursor.at < self.view.open_length()
    }

    /// The engine, if the cursor alone does not describe the last token.
    #[inline(always)]
    pub(super) fn busy_engine(&self) -> Option<&Engine<'input>> {
        self.view.engine().filter(|_| self.detours.has(Detours::ENGINE))
    }

    #[inline(always)]
    pub(super) fn bytes(&self) -> &[u8] {
        self.view.text().bytes()
    }

    /// Where `yytext` is in the view.
    #[inline(always)]
    pub(super) fn range(&self) -> Range<usize> {
        self.cursor.start..self.cursor.end
    }

    #[inline(always)]
    pub(super) fn span(&self) -> Range<usize> {
        match self.view.engine() {
            None => self.cursor.start..self.cursor.end,
            Some(engine) => {
                super::super::seldom::rarely();
                engine.span_of(self.range())
            }
        }
    }

    /// An error about the last token.
    #[cold]
    #[inline(never)]
    pub(super) fn error(&self, kind: ErrorKind) -> Error {
        let start = self.cursor.start;
        let position = match self.view.engine() {
            None => self.locator.locate_once(start, &Self::lines(self.bytes())).at(start),
            Some(engine) => engine.position_once(start),
        };
        Error::new(kind, position, self.span().end)
    }
}

impl<T: Text + ?Sized, A: Rules, R> Clone for State<'_, T, A, R> {
    #[inline(always)]
    fn clone(&self) -> Self {
        self.keep_up();
        let (view, stack, locator) = (self.view.clone(), self.stack.clone(), self.locator.clone());
        // Field by field, or one wide load would have to wait for the last token's stores.
        let Cursor { start, end, at, .. } = &self.cursor;
        let cursor = Cursor {
            start: read_late(start),
            end: read_late(end),
            at: read_late(at),
            ..self.cursor
        };
        State { view, cursor, stack, locator, ..*self }
    }
}
}

#[macro_use] mod view {
//! The text in hand, wherever it lives.
//!
//! Each token reads it, and asking every time whether it is the caller's or the engine's would cost
//! a tenth of the speed. So it is kept as a pointer, which this file alone can touch.

use super::super::engine::Engine;
use super::super::seldom::{Seldom, clone_apart, rarely};
use super::super::text::Text;
use super::super::alloc::boxed::Box;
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
}

#[macro_use] mod words {
//! What lex's words do in an action. Each acts on the cursor where that is enough.

use super::Core;
use super::state::Detours;
use super::super::automaton::Rules;
use super::super::engine::{Engine, Matcher};
use super::super::text::{Character, Text, cuts_character, first_unit};
use super::super::{Condition, Error, ErrorKind, Sink, Source};

impl<'input, T: Text + ?Sized, A: Rules, R, W> Core<'input, T, A, R, W> {
    /// Only after `input()` can `yymore` and `yyless` leave `yytext` in two pieces.
    const MATCHER: Option<Matcher> = if A::CALLS_INPUT { Some(Engine::scan) } else { None };

    /// The matched text.
    #[inline(always)]
    pub fn yytext(&self) -> &T {
        self.state.view.text().cut(self.state.range())
    }

    /// The matched text, which lives as long as the input.
    #[inline(always)]
    pub fn lent_yytext(&self) -> &'input T {
        match self.state.view.lent() {
            Some(text) => text.cut(self.state.range()),
            None => unreachable!("a scanner whose tokens borrow never copies its input"),
        }
    }

    /// The length of `yytext` in bytes.
    #[inline(always)]
    pub fn yyleng(&self) -> usize {
        self.state.cursor.end - self.state.cursor.start
    }

    /// The line that the scanner has reached: that of the end of `yytext`.
    #[inline]
    pub fn yylineno(&self) -> usize {
        self.state.cursor_line()
    }

    /// Saves the current start condition, and switches to another.
    #[inline]
    pub fn yy_push_state(&mut self, condition: Condition) {
        self.state.push_condition(condition);
    }

    /// Returns to the start condition that was saved last.
    #[inline]
    pub fn yy_pop_state(&mut self) -> Result<(), Error> {
        self.state.pop_condition().map(drop).ok_or_else(|| self.state.error(ErrorKind::EmptyStack))
    }

    /// The start condition that was saved last; with none saved, the current one.
    #[inline]
    pub fn yy_top_state(&self) -> Condition {
        self.state.stack.saved().last().copied().unwrap_or(self.condition())
    }

    /// Keeps `yytext` as the start of the next token's text.
    #[inline(always)]
    pub fn yymore(&mut self) {
        self.state.cursor.more = true;
        if self.text_is_apart() {
            self.state.with_engine(Self::MATCHER, |_| ());
        }
    }

    /// Keeps the first `length` bytes of `yytext`, and gives the rest back to the input.
    #[inline]
    pub fn yyless(&mut self, length: usize) -> Result<(), Error> {
        let text = &self.state.bytes()[self.state.range()];
        if length > text.len() || A::UNICODE && cuts_character(text, length) {
            return Err(self.state.error(ErrorKind::BadLength));
        }
        let ends_line = text[..length].last().map(|&last| last == A::NEWLINE);
        let line_start = ends_line.unwrap_or(self.state.cursor.began_line);
        if self.state.detours.has(Detours::ENGINE) || self.text_is_apart() {
            return self.state.with_engine(Self::MATCHER, |engine| engine.less(length, line_start));
        }
        let cursor = &mut self.state.cursor;
        (cursor.end, cursor.at) = (cursor.start + length, cursor.start + length);
        cursor.line_start = line_start;
        Ok(())
    }

    /// Makes a `char` or a byte the next to be read.
    pub fn unput(&mut self, character: impl Character) {
        self.add_input(|engine| engine.unput(character.encode(&mut [0; 4])));
    }

    /// Whether `input()` has taken text that cannot become part of `yytext`.
    #[inline(always)]
    fn text_is_apart(&self) -> bool {
        A::CALLS_INPUT && !A::LENDS && self.state.cursor.end != self.state.cursor.at
    }
}

impl<T: Text + ?Sized, A: Rules, R: Source, W: Sink> Core<'_, T, A, R, W> {
    /// Takes the next character out of the input. `None` at its end.
    #[inline]
    pub fn input(&mut self) -> Result<Option<T::Unit>, Error> {
        let Core { state, ports } = self;
        if !state.detours.has(Detours::ENGINE) && (A::LENDS || !state.cursor.more) {
            let ahead = &state.bytes()[state.cursor.at..];
            if let Some((character, width)) = first_unit(ahead, T::IS_UTF8) {
                state.cursor.at += width;
                state.cursor.line_start = character == A::NEWLINE.into();
                return Ok(Some(T::unit(character)));
            } else if state.view.engine().is_none() {
                return Ok(None);
            }
        }
        Ok(state.with_engine(Self::MATCHER, |engine| engine.input(ports))?.map(T::unit))
    }
}
}


pub use matching::Match;
pub use no_slicing::{StreamLocate, StreamScanner};
pub use offers::{
    EndColumn, EndLine, IntoPeeking, Locate, Offered, Offers, PopCondition, PushCondition,
};
pub use peeking::Peeking;
pub use scans::Scans;
pub use slicing::SliceScanner;
pub use spanned::{Located, Spanned};
pub use state::State;

use super::automaton::Rules;
use super::engine::Engine;
use super::io::Ports;
use super::text::Text;
use super::{Condition, DefaultOutput, Feed, Input, Slice};
use core::ops::Range;

/// A scanner of `T` by the rules `A`, less their actions and the user's fields.
pub struct Core<'input, T: ?Sized, A, R, W> {
    state: State<'input, T, A, R>,
    ports: Ports<R, W>,
}

impl<'input, T: Text + ?Sized, A: Rules> Core<'input, T, A, Slice, DefaultOutput> {
    /// A scanner of `text`.
    #[inline(always)]
    pub fn new(text: &'input T) -> Self {
        Core { state: State::new(text), ports: Ports::new(Slice, DefaultOutput) }
    }
}

impl<T: Text + ?Sized, A: Rules, R> Core<'_, T, A, R, DefaultOutput> {
    /// A scanner of what `source` supplies.
    pub fn from_source(source: R) -> Self {
        Core { state: State::from_source(), ports: Ports::new(source, DefaultOutput) }
    }
}

impl<T: Text + ?Sized, A: Rules> Core<'_, T, A, Feed, DefaultOutput> {
    /// A scanner of what `feed` is given.
    pub fn from_feed() -> Self {
        Core::from_source(Feed::new())
    }
}

impl<T: ?Sized, A, W> Core<'_, T, A, Feed, W> {
    /// Adds input.
    pub fn feed(&mut self, bytes: &[u8]) {
        assert!(!self.ports.source.finished, "`feed` was called after `finish`");
        self.ports.source.bytes.extend(bytes);
    }

    /// Ends the input.
    pub fn finish(&mut self) {
        self.ports.source.finished = true;
    }

    /// Whether the end has been reached.
    pub fn is_finished(&self) -> bool {
        self.state.end.met > 0
    }
}

impl<'input, T: Text + ?Sized, A: Rules, R, W> Core<'input, T, A, R, W> {
    /// The same scanner with another output.
    #[inline]
    pub fn with_sink<B, V>(self, sink: V) -> Core<'input, T, B, R, V> {
        Core { state: self.state.retype(), ports: Ports::new(self.ports.source, sink) }
    }

    /// Its place in the input.
    #[inline(always)]
    pub fn state(&self) -> &State<'input, T, A, R> {
        &self.state
    }

    /// The same, to change.
    #[inline(always)]
    pub fn state_mut(&mut self) -> &mut State<'input, T, A, R> {
        &mut self.state
    }

    /// The output.
    pub fn sink(&mut self) -> &mut W {
        &mut self.ports.sink
    }

    /// Gives up the scanner for its output.
    pub fn into_sink(self) -> W {
        self.ports.sink
    }

    /// The bytes of the input that the last token covers.
    #[inline(always)]
    pub fn span(&self) -> Range<usize> {
        self.state.span()
    }

    /// The line of its start.
    #[inline(always)]
    pub fn line(&self) -> usize {
        self.state.line()
    }

    /// The column of its start.
    #[inline(always)]
    pub fn column(&self) -> usize {
        self.state.column()
    }

    /// The current start condition.
    #[inline(always)]
    pub fn condition(&self) -> Condition {
        self.state.cursor.condition
    }

    /// Switches to a start condition.
    #[inline(always)]
    pub fn begin(&mut self, condition: Condition) {
        self.state.cursor.condition = condition;
    }

    /// Scans `input` next, and then returns.
    pub fn push_input(&mut self, input: Input<'input, T>) {
        self.add_input(|engine| engine.push_input(input.0));
    }

    /// Scans `input` after all others.
    pub fn queue_input(&mut self, input: Input<'input, T>) {
        self.add_input(|engine| engine.queue_input(input.0));
    }

    /// How many pushed inputs are open.
    pub fn include_depth(&self) -> usize {
        self.state.view.engine().map_or(0, Engine::include_depth)
    }

    fn add_input(&mut self, add: impl FnOnce(&mut Engine<'input>)) {
        self.state.with_engine(Some(Engine::scan), add);
        self.state.end.met = 0;
    }
}

impl<T: Text + ?Sized, A: Rules, R: Clone, W: Clone> Clone for Core<'_, T, A, R, W> {
    #[inline(always)]
    fn clone(&self) -> Self {
        Core { state: self.state.clone(), ports: self.ports.clone() }
    }
}

impl<T: Text + ?Sized, A: Rules, R, W> core::fmt::Debug for Core<'_, T, A, R, W> {
    fn fmt(&self, formatter: &mut core::fmt::Formatter) -> core::fmt::Result {
        let mut fields = formatter.debug_struct("Core");
        fields
            .field("span", &self.span())
            .field("condition", &self.condition())
            .finish_non_exhaustive()
    }
}
}

#[macro_use] mod seldom {
//! Keeps what few scanners need out of the way of the rest.

use super::alloc::boxed::Box;
use core::mem::ManuallyDrop;
use core::ops::{Deref, DerefMut};

/// Marks its caller's branch as unlikely.
#[cold]
#[inline(always)]
pub(crate) fn rarely() {}

/// Reads a value here and by itself. The compiler would read ahead, or join it to its neighbours.
#[inline(always)]
#[expect(unsafe_code, reason = "there is no safe volatile read")]
pub fn read_late<T: Copy>(value: &T) -> T {
    // SAFETY: a reference can be read, and `T` can be copied.
    unsafe { core::ptr::read_volatile(value) }
}

/// Keeps the code of a rare drop out of its caller.
#[cold]
#[inline(never)]
pub(crate) fn drop_apart<T>(_: T) {}

/// The same for a clone.
#[cold]
#[inline(never)]
pub(crate) fn clone_apart<T: Clone>(value: &T) -> Box<T> {
    Box::new(value.clone())
}

/// A box that is mostly absent. Dropping or cloning an absent one is a test in line, and not a call.
pub(crate) struct Seldom<T>(ManuallyDrop<Option<Box<T>>>);

impl<T> Seldom<T> {
    pub const NONE: Self = Seldom(ManuallyDrop::new(None));

    pub fn of(value: Box<T>) -> Self {
        Seldom(ManuallyDrop::new(Some(value)))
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

impl<T: Clone> Clone for Seldom<T> {
    #[inline(always)]
    fn clone(&self) -> Self {
        match self.get() {
            Some(value) => Seldom::of(clone_apart(value)),
            None => Seldom::NONE,
        }
    }
}

impl<T> Default for Seldom<T> {
    #[inline(always)]
    fn default() -> Self {
        Seldom::NONE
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

#[macro_use] mod text {
//! The two kinds of text, `str` and `[u8]`, with their characters and places.

#[macro_use] mod buffer {
//! The text in hand, borrowed or owned.
//!
//! If `utf8` is set, [`Buffer::bytes`] is valid UTF-8. The fields are private to this file, and
//! every function here keeps that true whatever its arguments, so that `yytext` costs no check.

use super::continues_character;
// An action keeps `yytext` alive by sharing the buffer, while the scanner goes on changing.
use super::hint::Shared;
use super::super::IoError;
use super::super::io::Supply;
use super::super::alloc::string::String;
use super::super::alloc::vec::Vec;
use core::ops::Range;

/// Large enough to make a read's cost small, and small enough to stay in the cache.
const MOST_READ: usize = 64 * 1024;
/// A scanner of a short input should not pay for a large buffer.
const FIRST_READ: usize = 4096;

/// Some text.
#[derive(Clone)]
pub struct Buffer<'input> {
    /// The text, unless it is `owned`.
    borrowed: &'input [u8],
    owned: Option<Owned>,
    utf8: bool,
}

#[derive(Clone, Default)]
struct Owned {
    /// The text up to `len`; then, up to `filled`, bytes that are not valid UTF-8, or not yet.
    space: Shared<Vec<u8>>,
    len: usize,
    filled: usize,
}

impl<'input> Buffer<'input> {
    #[inline]
    fn borrowing(text: &'input [u8], utf8: bool) -> Self {
        Buffer { borrowed: text, owned: None, utf8 }
    }

    fn owning(owned: Owned, utf8: bool) -> Self {
        Buffer { borrowed: &[], owned: Some(owned), utf8 }
    }

    pub(crate) fn empty(utf8: bool) -> Self {
        Buffer::borrowing(&[], utf8)
    }

    #[inline]
    pub(crate) fn from_str(text: &'input str) -> Self {
        Buffer::borrowing(text.as_bytes(), true)
    }

    #[inline]
    pub(crate) fn from_bytes(bytes: &'input [u8]) -> Self {
        Buffer::borrowing(bytes, false)
    }

    pub(crate) fn from_string(text: String) -> Self {
        Buffer::owning(Owned::new(text.into_bytes()), true)
    }

    pub(crate) fn from_vec(bytes: Vec<u8>) -> Self {
        Buffer::owning(Owned::new(bytes), false)
    }

    pub(crate) fn is_utf8(&self) -> bool {
        self.utf8
    }

    #[inline]
    pub(crate) fn bytes(&self) -> &[u8] {
        self.owned.as_ref().map_or(self.borrowed, |owned| &owned.space[..owned.len])
    }

    #[inline]
    pub(crate) fn as_borrowed(&self) -> Option<&'input [u8]> {
        self.owned.is_none().then_some(self.borrowed)
    }

    /// Whether `other` is a clone of it, and has at most been cut short since.
    #[inline]
    pub(crate) fn shares(&self, other: &Self) -> bool {
        matches!((&self.owned, &other.owned), (Some(one), Some(other))
            if Shared::ptr_eq(&one.space, &other.space) && one.len >= other.len)
    }

    /// A copy, if that costs nothing.
    pub(crate) fn borrowed(&self) -> Option<Self> {
        self.as_borrowed().map(|bytes| Buffer::borrowing(bytes, self.utf8))
    }

    #[inline]
    pub(crate) fn as_str(&self) -> &str {
        self.trusted(self.bytes())
    }

    #[inline]
    pub(crate) fn borrowed_str(&self) -> Option<&'input str> {
        self.as_borrowed().map(|bytes| self.trusted(bytes))
    }

    #[inline]
    #[expect(unsafe_code, reason = "checking each yytext again would cost more than scanning it")]
    fn trusted<'a>(&self, all_bytes: &'a [u8]) -> &'a str {
        assert!(self.utf8, "a scanner of str has only UTF-8 buffers");
        // SAFETY: both callers pass the whole text, which is valid UTF-8 since `utf8` is set.
        unsafe { str::from_utf8_unchecked(all_bytes) }
    }

    /// Whether the text can be cut at `at`.
    #[inline]
    pub(crate) fn is_boundary(&self, at: usize) -> bool {
        let bytes = self.bytes();
        bytes.get(at).map_or(at == bytes.len(), |&byte| !self.utf8 || !continues_character(byte))
    }

    /// A buffer of just `range`. It copies only what is not borrowed.
    pub(crate) fn part(&self, range: Range<usize>) -> Self {
        assert!(self.is_boundary(range.start) && self.is_boundary(range.end));
        match self.as_borrowed() {
            Some(bytes) => Buffer::borrowing(&bytes[range], self.utf8),
            None => Buffer::owning(Owned::new(self.bytes()[range].to_vec()), self.utf8),
        }
    }

    pub(crate) fn truncate(&mut self, len: usize) {
        assert!(self.is_boundary(len));
        match self.as_borrowed() {
            Some(_) => *self = self.part(0..len),
            None => self.edit(|owned| (owned.len, owned.filled) = (len, len)),
        }
    }

    pub(crate) fn append(&mut self, bytes: &[u8]) {
        self.edit(|owned| {
            owned.spare(bytes.len()).copy_from_slice(bytes);
            owned.filled += bytes.len();
        });
    }

    /// Adds what one call of `read` gives. If that panics, the text is as it was.
    pub(crate) fn fill(
        &mut self,
        read: impl FnOnce(&mut [u8]) -> Result<Supply, IoError>,
    ) -> Result<Supply, IoError> {
        let borrowed = core::mem::take(&mut self.borrowed);
        let owned = self.owned.get_or_insert_with(|| Owned::new(borrowed.to_vec()));
        let wanted = (owned.space.len() * 2).clamp(FIRST_READ, MOST_READ);
        let supply = read(owned.spare(wanted))?;
        if let Supply::Bytes(count) = supply {
            self.edit(|owned| owned.filled += count.min(wanted));
        }
        Ok(supply)
    }

    /// How many bytes after the text can never become a character. At the `end` of the input, an
    /// unfinished character cannot.
    pub(crate) fn malformed(&self, end: bool) -> usize {
        let Some(owned) = &self.owned else { return 0 };
        let rest = &owned.space[owned.len..owned.filled];
        str::from_utf8(rest)
            .err()
            .map_or(0, |error| error.error_len().unwrap_or(if end { rest.len() } else { 0 }))
    }

    /// Turns `count` malformed bytes into blanks, so that the text after them keeps its offsets.
    pub(crate) fn blank_malformed(&mut self, count: usize) {
        self.edit(|owned| {
            Shared::make_mut(&mut owned.space)[owned.len..owned.filled][..count].fill(b' ');
        });
    }

    /// Drops the first `count` bytes.
    pub(crate) fn discard(&mut self, count: usize) {
        assert!(self.is_boundary(count));
        self.edit(|owned| {
            Shared::make_mut(&mut owned.space).copy_within(count..owned.filled, 0);
            (owned.len, owned.filled) = (owned.len - count, owned.filled - count);
        });
    }

    /// Adds `count` blanks at the front.
    pub(crate) fn pad_front(&mut self, count: usize) {
        self.edit(|owned| {
            owned.spare(count);
            let space = Shared::make_mut(&mut owned.space);
            space.copy_within(..owned.filled, count);
            space[..count].fill(b' ');
            (owned.len, owned.filled) = (owned.len + count, owned.filled + count);
        });
    }

    /// Writes `bytes` just before `end`. What is left of a character that they cut turns to blanks.
    pub(crate) fn overwrite(&mut self, end: usize, bytes: &[u8]) {
        assert!(self.is_boundary(end) && (!self.utf8 || str::from_utf8(bytes).is_ok()));
        let start = end.checked_sub(bytes.len()).expect("there is room");
        let cut = (0..=start).rfind(|&at| self.is_boundary(at)).unwrap_or(0);
        self.edit(|owned| {
            let space = &mut Shared::make_mut(&mut owned.space)[..end];
            space[cut..start].fill(b' ');
            space[start..].copy_from_slice(bytes);
        });
    }

    /// The buffer is empty while `change` runs, and stays so if that panics.
    fn edit<R>(&mut self, change: impl FnOnce(&mut Owned) -> R) -> R {
        let mut old = core::mem::replace(self, Buffer::empty(self.utf8));
        let borrowed = old.as_borrowed().unwrap_or_default();
        let mut owned = old.owned.take().unwrap_or_else(|| Owned::new(borrowed.to_vec()));
        let result = change(&mut owned);
        let new = &owned.space[owned.len..owned.filled];
        owned.len += match self.utf8 {
            true => str::from_utf8(new).map_or_else(|error| error.valid_up_to(), str::len),
            false => new.len(),
        };
        *self = Buffer::owning(owned, self.utf8);
        result
    }
}

impl Owned {
    fn new(bytes: Vec<u8>) -> Owned {
        Owned { len: bytes.len(), filled: bytes.len(), space: Shared::new(bytes) }
    }

    fn spare(&mut self, count: usize) -> &mut [u8] {
        let space = Shared::make_mut(&mut self.space);
        space.resize(space.len().max(self.filled + count), 0);
        &mut space[self.filled..][..count]
    }
}
}

#[macro_use] mod hint {
//! What `&self` can update, in types that are still `Sync`. No thread ever waits for another.

// Without atomics there are no threads to share with.
#[cfg(target_has_atomic = "ptr")]
#[macro_use] mod cells {
//! The cells of a machine with threads.
#![expect(unsafe_code, reason = "`core` has no cell that is set once and is `Sync`")]

pub use super::super::super::alloc::sync::Arc as Shared;
use core::marker::PhantomData;
use core::ptr::null_mut;
use core::sync::atomic::Ordering::{AcqRel, Acquire, Relaxed, Release};
use core::sync::atomic::{AtomicPtr, AtomicUsize};

/// A number. Whoever gets it also sees what its setter did before.
pub struct Word(AtomicUsize);

impl Word {
    #[inline(always)]
    pub const fn new(number: usize) -> Word {
        Word(AtomicUsize::new(number))
    }

    #[inline(always)]
    pub fn get(&self) -> usize {
        self.0.load(Acquire)
    }

    #[inline(always)]
    pub fn set(&self, number: usize) {
        self.0.store(number, Release);
    }

    /// Whether it was `old`, and so is now `new`.
    #[inline(always)]
    pub fn replace(&self, old: usize, new: usize) -> bool {
        self.0.compare_exchange(old, new, Acquire, Relaxed).is_ok()
    }
}

/// A shared value that is mostly absent, and is set at most once.
pub struct Once<T> {
    /// Null, or from `Shared::into_raw`, with one count that is given up only by `drop`.
    pointer: AtomicPtr<T>,
    owns: PhantomData<Shared<T>>,
}

impl<T> Once<T> {
    #[inline(always)]
    pub const fn empty() -> Self {
        Once { pointer: AtomicPtr::new(null_mut()), owns: PhantomData }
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
            super::super::super::seldom::rarely();
            // SAFETY: see `pointer`.
            unsafe { Shared::increment_strong_count(pointer) };
        }
        Once { pointer: AtomicPtr::new(pointer), owns: PhantomData }
    }
}

impl<T> Drop for Once<T> {
    #[inline(always)]
    fn drop(&mut self) {
        let pointer = *self.pointer.get_mut();
        if !pointer.is_null() {
            // SAFETY: see `pointer`.
            super::super::super::seldom::drop_apart(unsafe { Shared::from_raw(pointer) });
        }
    }
}
}

#[cfg(not(target_has_atomic = "ptr"))]
#[macro_use] mod cells {
//! The safe twin of atomic.rs, for a machine with no threads.

pub use super::super::super::alloc::rc::Rc as Shared;
use core::cell::{Cell, OnceCell};

pub struct Word(Cell<usize>);

impl Word {
    pub const fn new(number: usize) -> Word {
        Word(Cell::new(number))
    }

    pub fn get(&self) -> usize {
        self.0.get()
    }

    pub fn set(&self, number: usize) {
        self.0.set(number);
    }

    pub fn replace(&self, old: usize, new: usize) -> bool {
        (self.get() == old).then(|| self.set(new)).is_some()
    }
}

pub struct Once<T>(OnceCell<Shared<T>>);

impl<T> Once<T> {
    pub const fn empty() -> Self {
        Once(OnceCell::new())
    }

    pub fn get(&self) -> Option<&T> {
        self.0.get().map(|value| &**value)
    }

    pub fn get_or_init(&self, make: impl FnOnce() -> Shared<T>) -> &T {
        self.0.get_or_init(make)
    }
}

impl<T> Clone for Once<T> {
    fn clone(&self) -> Self {
        Once(self.0.clone())
    }
}
}


pub(crate) use cells::{Once, Shared, Word};

/// Cells that can be worked out again. A thread that finds them in use does without.
pub(crate) struct Hint<T> {
    /// Odd while they are being changed, and different after each change.
    version: Word,
    cells: T,
}

impl<T> Hint<T> {
    #[inline(always)]
    pub const fn new(cells: T) -> Self {
        Hint { version: Word::new(0), cells }
    }

    /// What `read` finds, unless they were changed meanwhile.
    #[inline(always)]
    pub fn read<R>(&self, read: impl FnOnce(&T) -> R) -> Option<R> {
        let version = self.version.get() & !1;
        let result = read(&self.cells);
        if self.version.get() == version { Some(result) } else { None }
    }

    /// Lets `write` change them, unless another thread is doing so.
    #[inline(always)]
    pub fn change(&self, write: impl FnOnce(&T)) {
        let version = self.version.get() & !1;
        if self.version.replace(version, version + 1) {
            write(&self.cells);
            self.version.set(version.wrapping_add(2));
        }
    }
}
}

#[macro_use] mod lines {
//! Counting lines and columns, from one known place to another.

use super::continues_character;
use super::super::position::Position;
use super::super::vector;

/// A text, and how it divides into lines and columns.
#[derive(Clone, Copy)]
pub(crate) struct Lines<'a> {
    pub bytes: &'a [u8],
    pub newline: u8,
    pub counts_characters: bool,
    /// Text before this has no place of its own, and takes this one.
    pub floor: Mark,
    /// The bytes are all of a borrowed input.
    pub is_source: bool,
}

/// A place, with everything counted from 0.
#[derive(Clone, Copy, Default)]
pub(crate) struct Mark {
    pub index: usize,
    pub line: usize,
    pub column: usize,
}

impl Mark {
    #[inline(always)]
    pub fn at(self, offset: usize) -> Position {
        Position { offset, line: self.line + 1, column: self.column + 1 }
    }
}

impl<'a> Lines<'a> {
    #[inline(always)]
    pub fn of_source(bytes: &'a [u8], newline: u8, counts_characters: bool) -> Self {
        Lines { bytes, newline, counts_characters, floor: Mark::default(), is_source: true }
    }

    /// The place of `index`, at any distance and on either side of `from`.
    #[inline(never)]
    pub fn walk(&self, from: Mark, index: usize) -> Mark {
        let between = &self.bytes[from.index.min(index)..from.index.max(index)];
        let (line, column) = match self.last_newline(between) {
            None if from.index <= index => (from.line, from.column + self.width(between)),
            None => (from.line, from.column.saturating_sub(self.width(between))),
            Some(last) if from.index <= index => {
                (from.line + self.count(&between[..=last]), self.width(&between[last + 1..]))
            }
            Some(_) => (from.line.saturating_sub(self.count(between)), self.column(index)),
        };
        Mark { index, line, column }
    }

    /// The place of an `index` a little after `from`, and the end of the *stretch* there: an index up
    /// to which each byte adds one column. It has no branch on the length of a line.
    #[inline(always)]
    pub fn step(&self, from: Mark, index: usize) -> Option<(Mark, usize)> {
        let Mark { index: mut at, mut line, column } = from;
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
                return Some((Mark { index, line, column: index.wrapping_sub(origin) }, end));
            }
            at += 64;
        }
    }

    /// The same for any text, a byte at a time.
    pub fn step_slowly(&self, from: Mark, index: usize) -> (Mark, usize) {
        let adds_a_column = |byte: u8| !(self.counts_characters && continues_character(byte));
        let Mark { mut line, mut column, .. } = from;
        for &byte in &self.bytes[from.index..index] {
            column += usize::from(adds_a_column(byte));
            if byte == self.newline {
                (line, column) = (line + 1, 0);
            }
        }
        let is_plain = |&&byte: &&u8| byte != self.newline && adds_a_column(byte);
        let length = self.bytes[index..].iter().take(64).take_while(is_plain).count();
        (Mark { index, line, column }, index + length)
    }

    fn column(&self, index: usize) -> usize {
        let before = &self.bytes[self.floor.index..index];
        match self.last_newline(before) {
            Some(last) => self.width(&before[last + 1..]),
            None => self.floor.column + self.width(before),
        }
    }

    #[inline(never)]
    fn last_newline(&self, text: &[u8]) -> Option<usize> {
        // With no early exit, the test of a chunk becomes vector code.
        let has_one =
            |chunk: &[u8]| chunk.iter().fold(false, |has, &byte| has | (byte == self.newline));
        let end =
            text.len() - 32 * text.rchunks_exact(32).take_while(|chunk| !has_one(chunk)).count();
        text[..end].iter().rposition(|&byte| byte == self.newline)
    }

    #[inline]
    fn width(&self, text: &[u8]) -> usize {
        match self.counts_characters {
            true => text.len() - count(text, 0xC0, 0x80),
            false => text.len(),
        }
    }

    #[inline]
    fn count(&self, text: &[u8]) -> usize {
        count(text, 0xFF, self.newline)
    }
}

/// How many bytes have these `bits` under `mask`. Sums of one byte become vector code.
#[inline(never)]
fn count(text: &[u8], mask: u8, bits: u8) -> usize {
    let passing =
        |chunk: &[u8]| chunk.iter().map(|&byte| u8::from(byte & mask == bits)).sum::<u8>();
    text.chunks(224).map(passing).map(usize::from).sum()
}
}

#[macro_use] mod locator {
//! From an index in a text to a line and a column. They are counted only when asked for.
//!
//! The *anchor* is the start of the last token. It mostly lies in the [`Stretch`] of the one before,
//! which is kept. The anchor cannot move while threads share a scanner, so that needs no lock.

use super::hint::{Hint, Once};
use super::milestones::{Milestones, SPACING};
use super::stretch::{Stretch, StretchCell};
use super::{Lines, Mark};

/// Up to this distance, steps beat a count.
const NEAR: usize = 512;
/// A count over this distance is worth remembering.
const FAR: usize = 2 * SPACING;

/// The places that were last asked for, from which the next are counted.
pub(crate) struct Locator {
    anchored: StretchCell,
    /// That of the last place asked for past the anchor's. After `yymore`, it can be far ahead.
    beyond: Hint<StretchCell>,
    milestones: Once<Milestones>,
}

impl Clone for Locator {
    #[inline(always)]
    fn clone(&self) -> Self {
        let milestones = self.milestones.clone();
        let beyond = Hint::new(StretchCell::new(Stretch::NONE));
        Locator { anchored: StretchCell::new(self.anchored.get()), beyond, milestones }
    }
}

impl Locator {
    #[inline(always)]
    pub const fn new() -> Locator {
        let beyond = Hint::new(StretchCell::new(Stretch::NONE));
        Locator { anchored: StretchCell::new(Stretch::NONE), beyond, milestones: Once::empty() }
    }

    /// The text has moved, and this is all that is known of it.
    pub fn restart_at(&mut self, mark: Mark) {
        self.anchored.set(Stretch::new((mark, mark.index)));
        self.beyond = Hint::new(StretchCell::new(Stretch::NONE));
    }

    /// The place of the `anchor`, which is not before the floor.
    #[inline(always)]
    pub fn locate<'a>(&self, anchor: usize, lines: impl FnOnce() -> Lines<'a>) -> Mark {
        let known = self.anchored.get();
        if known.has(anchor) { known.at(anchor) } else { self.move_anchor(&lines(), anchor) }
    }

    /// The same for an error. It finds no stretch, so a program that asks for no other place links less.
    pub fn locate_once(&self, anchor: usize, lines: &Lines) -> Mark {
        let known = self.anchored.get();
        if known.has(anchor) {
            return known.at(anchor);
        }
        let mark = lines.walk(self.near(lines, anchor), anchor);
        self.anchored.set(Stretch::new((mark, anchor)));
        mark
    }

    /// The place of an `index` that is not before the anchor.
    #[inline(always)]
    pub fn locate_beyond<'a>(&self, index: usize, lines: impl FnOnce() -> Lines<'a>) -> Mark {
        let known = self.anchored.get();
        if known.has(index) { known.at(index) } else { self.move_beyond(&lines(), index) }
    }

    /// The place of any `offset` in the input as it was given.
    pub fn look_up(&self, source: &Lines, offset: usize) -> Mark {
        let from = match offset > FAR {
            true => self.share(source).before(source, offset),
            false => Mark::default(),
        };
        source.walk(from, offset)
    }

    /// Called before a scanner is cloned. What the clone counts is lost with it, so the next clone
    /// must not have far to count.
    #[inline]
    pub fn keep_up<'a>(&self, anchor: usize, lines: impl FnOnce() -> Lines<'a>) {
        if anchor.abs_diff(self.anchored.to.get()) > FAR {
            let lines = lines();
            if !(lines.is_source && self.milestones.get().is_some()) {
                self.move_anchor(&lines, anchor);
            }
        }
    }

    /// Called when a scanner seeks. It may be one of many that take turns with this source, each of
    /// which would count from the start.
    #[inline]
    pub fn expect_jump(&self, source: &Lines, offset: usize) {
        if offset > FAR {
            self.share(source);
        }
    }

    #[inline]
    fn share(&self, source: &Lines) -> &Milestones {
        self.milestones.get_or_init(|| Milestones::shared(source))
    }

    #[inline(always)]
    fn beyond(&self) -> Stretch {
        self.beyond.read(StretchCell::get).unwrap_or(Stretch::NONE)
    }

    #[inline(never)]
    fn move_anchor(&self, lines: &Lines, anchor: usize) -> Mark {
        let stretch = self.stretch_of(lines, anchor);
        self.anchored.set(stretch);
        stretch.at(anchor)
    }

    #[inline(never)]
    fn move_beyond(&self, lines: &Lines, index: usize) -> Mark {
        let mut stretch = self.beyond();
        if !stretch.has(index) {
            stretch = self.stretch_of(lines, index);
            self.beyond.change(|cell| cell.set(stretch));
        }
        stretch.at(index)
    }

    #[inline(never)]
    fn stretch_of(&self, lines: &Lines, index: usize) -> Stretch {
        let beyond = self.beyond();
        if beyond.has(index) {
            return beyond;
        }
        let from = self.near(lines, index);
        Stretch::new(lines.step(from, index).unwrap_or_else(|| lines.step_slowly(from, index)))
    }

    /// A place at most [`NEAR`] before `index`.
    #[inline(never)]
    fn near(&self, lines: &Lines, index: usize) -> Mark {
        let distance = |mark: &Mark| mark.index.abs_diff(index);
        let from =
            core::cmp::min_by_key(self.anchored.get().last(), self.beyond().last(), distance);
        let from = if from.index > lines.floor.index { from } else { lines.floor };
        let from = match self.milestones.get() {
            _ if index.wrapping_sub(from.index) <= NEAR => return from,
            Some(milestones) if lines.is_source && distance(&from) > SPACING => {
                milestones.before(lines, index)
            }
            _ => core::cmp::min_by_key(from, lines.floor, distance),
        };
        lines.walk(from, index)
    }
}

/// Shorter ways, for a whole source whose anchor goes back only after [`turn_back`](Self::turn_back).
impl Locator {
    /// Empties the anchor's stretch.
    #[inline]
    pub fn turn_back(&mut self) {
        let anchored = self.anchored.get();
        if anchored.to > 0 {
            self.beyond = Hint::new(StretchCell::new(anchored));
            self.anchored.set(Stretch::NONE);
        }
    }

    /// Whether the anchor's stretch has `index`, which is not before the anchor.
    #[inline(always)]
    pub fn reaches(&self, index: usize) -> bool {
        index < self.anchored.to.get()
    }

    /// The line of that stretch, from 1.
    #[inline(always)]
    pub fn line(&self) -> usize {
        self.anchored.line.get() + 1
    }

    /// The column of an `index` in it, from 1.
    #[inline(always)]
    pub fn column(&self, index: usize) -> usize {
        index.wrapping_sub(self.anchored.origin.get()).wrapping_add(1)
    }

    /// Whether [`keep_up`](Self::keep_up) has anything to do.
    #[inline(always)]
    pub fn lags(&self, anchor: usize) -> bool {
        anchor > self.anchored.to.get().wrapping_add(FAR)
    }

    /// The place of the `anchor`, if it is a little way on, as the first token of a line is.
    #[inline(always)]
    pub fn step_to(&self, source: &Lines, anchor: usize) -> Option<Mark> {
        let mut known = self.anchored.get();
        if self.beyond.read(|cell| cell.to.get())? > known.to {
            known = self.beyond();
        }
        let stretch = Self::step(source, known, anchor)?;
        self.anchored.set(stretch);
        Some(stretch.at(anchor))
    }

    /// The same for an `index` that is not before the anchor.
    #[inline(always)]
    pub fn step_beyond(&self, source: &Lines, index: usize) -> Option<Mark> {
        let (anchored, beyond) = (self.anchored.get(), self.beyond());
        if beyond.has(index) {
            return Some(beyond.at(index));
        }
        let stretch =
            Self::step(source, if beyond.to > anchored.to { beyond } else { anchored }, index)?;
        self.beyond.change(|cell| cell.set(stretch));
        Some(stretch.at(index))
    }

    #[inline(always)]
    fn step(source: &Lines, known: Stretch, index: usize) -> Option<Stretch> {
        match index.wrapping_sub(known.to) <= NEAR {
            true => Some(Stretch::new(source.step(known.last(), index)?)),
            false => known.has(index).then_some(known),
        }
    }
}
}

#[macro_use] mod milestones {
//! Places at even distances in a borrowed input, for counts that come in no order.

use super::hint::{Once, Shared, Word};
use super::{Lines, Mark};
use super::super::alloc::boxed::Box;

/// The bytes from one milestone to the next.
pub(super) const SPACING: usize = 512;

/// They are counted as far as they are needed. Threads that race write the same numbers.
pub(super) struct Milestones {
    /// How many are known, after the one at the start.
    known: Word,
    /// The line and the column of each.
    places: Once<Box<[[Word; 2]]>>,
    /// Only a program that makes milestones links this.
    count: fn(&Milestones, &Lines, usize) -> Mark,
}

impl Milestones {
    pub fn new() -> Shared<Milestones> {
        Shared::new(Milestones {
            known: Word::new(0),
            places: Once::empty(),
            count: Milestones::count,
        })
    }

    /// The last one that is not after `index`.
    #[inline]
    pub fn before(&self, lines: &Lines, index: usize) -> Mark {
        (self.count)(self, lines, index)
    }

    fn count(&self, lines: &Lines, index: usize) -> Mark {
        let places = self.places.get_or_init(|| {
            let unknown = |_| [Word::new(0), Word::new(0)];
            Shared::new((0..=lines.bytes.len() / SPACING).map(unknown).collect())
        });
        let (wanted, known) = (index / SPACING, self.known.get());
        let [line, column] = places[wanted.min(known)].each_ref().map(Word::get);
        let mut mark = Mark { index: wanted.min(known) * SPACING, line, column };
        for number in known + 1..=wanted {
            mark = lines.walk(mark, number * SPACING);
            let [line, column] = &places[number];
            line.set(mark.line);
            column.set(mark.column);
            self.known.set(number);
        }
        mark
    }

    /// Those that another scanner of this text still has, or else new ones.
    #[cfg(not(target_os = "none"))]
    pub fn shared(lines: &Lines) -> Shared<Milestones> {
        use super::super::alloc::{collections::VecDeque, sync::Weak};
        use core::cell::RefCell;

        const MOST_TEXTS: usize = 8;
        super::super::std::thread_local! {
            static RECENT: RefCell<VecDeque<(Identity, Weak<Milestones>)>> =
                const { RefCell::new(VecDeque::new()) };
        }
        let identity = Identity::of(lines);
        let shared = RECENT.try_with(|recent| {
            let recent = &mut *recent.borrow_mut();
            let place = recent.iter().position(|(text, _)| *text == identity);
            let found = place.and_then(|place| recent.remove(place)?.1.upgrade());
            let milestones = found.unwrap_or_else(Milestones::new);
            recent.retain(|(_, milestones)| milestones.strong_count() > 0);
            recent.truncate(MOST_TEXTS - 1);
            recent.push_front((identity, Shared::downgrade(&milestones)));
            milestones
        });
        shared.unwrap_or_else(|_| Milestones::new())
    }

    #[cfg(not(not(target_os = "none")))]
    pub fn shared(_: &Lines) -> Shared<Milestones> {
        Milestones::new()
    }
}

/// Which text is meant. A scanner that has milestones borrows its text, so while they last, the
/// same address and length are the same bytes.
#[cfg(not(target_os = "none"))]
#[derive(PartialEq)]
struct Identity {
    address: usize,
    length: usize,
    newline: u8,
    counts_characters: bool,
    /// A scanner that is leaked ends its borrow and keeps its milestones. Only reading the whole
    /// text would tell for sure that it has changed since.
    sample: [u8; 64],
}

#[cfg(not(target_os = "none"))]
impl Identity {
    fn of(&Lines { bytes, newline, counts_characters, .. }: &Lines) -> Identity {
        let sample =
            core::array::from_fn(|at| bytes.get(bytes.len() / 64 * at).copied().unwrap_or(0));
        let (address, length) = (bytes.as_ptr().addr(), bytes.len());
        Identity { address, length, newline, counts_characters, sample }
    }
}
}

#[macro_use] mod stretch {
//! Text in which each byte adds one column, so that a place is a subtraction.

use super::Mark;
use super::hint::Word;

/// The indices `from..to`, which lie on one line. Its column 0 would be at `origin`.
#[derive(Clone, Copy)]
pub(super) struct Stretch {
    pub from: usize,
    pub to: usize,
    pub line: usize,
    pub origin: usize,
}

impl Stretch {
    pub const NONE: Stretch = Stretch { from: 0, to: 0, line: 0, origin: 0 };

    /// From `mark` to the index `last`.
    #[inline(always)]
    pub fn new((mark, last): (Mark, usize)) -> Stretch {
        let origin = mark.index.wrapping_sub(mark.column);
        Stretch { from: mark.index, to: last + 1, line: mark.line, origin }
    }

    #[inline(always)]
    pub fn has(self, index: usize) -> bool {
        self.from <= index && index < self.to
    }

    #[inline(always)]
    pub fn at(self, index: usize) -> Mark {
        Mark { index, line: self.line, column: index.wrapping_sub(self.origin) }
    }

    /// Its last place. With none, that is the start of the text.
    #[inline(always)]
    pub fn last(self) -> Mark {
        self.at(self.to.saturating_sub(1))
    }
}

/// A stretch that `&self` can set, with no lock.
///
/// Threads that race must all set stretches round the same index. Those agree in `line` and
/// `origin`, and any mixture of their ends is true.
pub(super) struct StretchCell {
    pub from: Word,
    /// It is 0 while the line and the origin change, so whoever finds a new `to` has those too.
    pub to: Word,
    pub line: Word,
    pub origin: Word,
}

impl StretchCell {
    #[inline(always)]
    pub const fn new(Stretch { from, to, line, origin }: Stretch) -> StretchCell {
        let (from, to) = (Word::new(from), Word::new(to));
        StretchCell { from, to, line: Word::new(line), origin: Word::new(origin) }
    }

    /// [`Stretch::NONE`], if another thread is setting it.
    #[inline(always)]
    pub fn get(&self) -> Stretch {
        let (to, from) = (self.to.get(), self.from.get());
        let stretch = Stretch { from, to, line: self.line.get(), origin: self.origin.get() };
        if to != self.to.get() || to == 0 {
            super::super::seldom::rarely();
            return Stretch::NONE;
        }
        stretch
    }

    #[inline(always)]
    pub fn set(&self, Stretch { from, to, line, origin }: Stretch) {
        self.to.set(0);
        self.from.set(from);
        self.line.set(line);
        self.origin.set(origin);
        self.to.set(to);
    }
}
}


pub(crate) use buffer::Buffer;
pub(crate) use lines::{Lines, Mark};
pub(crate) use locator::Locator;

use core::ops::{Index, Range};

/// `str` or `[u8]`.
pub trait Text: 'static + Sync + AsRef<[u8]> + Index<Range<usize>, Output = Self> {
    /// Whether it is `str`.
    const IS_UTF8: bool;
    /// No text.
    const EMPTY: &'static Self;
    /// What `input()` gives.
    type Unit;

    /// A buffer that borrows it.
    fn buffer(&self) -> Buffer<'_>;
    /// All of a buffer.
    fn view<'a>(buffer: &'a Buffer) -> &'a Self;
    /// All of a buffer, if that is borrowed.
    fn lend<'input>(buffer: &Buffer<'input>) -> Option<&'input Self>;
    /// Its bytes. Unlike `as_ref`, this is no call in a debug build.
    fn bytes(&self) -> &[u8];
    /// The same as indexing, with fewer tests for a part that is not empty.
    fn cut(&self, range: Range<usize>) -> &Self;
    /// A part, if it can be cut out.
    fn part(&self, range: Range<usize>) -> Option<&Self>;
    /// A character, or for bytes a byte given as U+0000 to U+00FF.
    fn unit(character: char) -> Self::Unit;
}

impl Text for str {
    const IS_UTF8: bool = true;
    const EMPTY: &str = "";
    type Unit = char;

    #[inline]
    fn buffer(&self) -> Buffer<'_> {
        Buffer::from_str(self)
    }

    #[inline]
    fn view<'a>(buffer: &'a Buffer) -> &'a str {
        buffer.as_str()
    }

    #[inline]
    fn lend<'input>(buffer: &Buffer<'input>) -> Option<&'input str> {
        buffer.borrowed_str()
    }

    #[inline(always)]
    fn bytes(&self) -> &[u8] {
        self.as_bytes()
    }

    #[inline(always)]
    #[expect(unsafe_code, reason = "indexing takes three times the instructions")]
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
}

impl Text for [u8] {
    const IS_UTF8: bool = false;
    const EMPTY: &[u8] = &[];
    type Unit = u8;

    #[inline]
    fn buffer(&self) -> Buffer<'_> {
        Buffer::from_bytes(self)
    }

    #[inline]
    fn view<'a>(buffer: &'a Buffer) -> &'a [u8] {
        buffer.bytes()
    }

    #[inline]
    fn lend<'input>(buffer: &Buffer<'input>) -> Option<&'input [u8]> {
        buffer.as_borrowed()
    }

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
}

/// What `unput` and `output` take.
#[diagnostic::on_unimplemented(
    message = "`unput` and `output` take a `char` or a `u8`, not `{Self}`",
    note = "`input()` gives an `Option`, which is `None` at the end of the input"
)]
pub trait Character {
    /// Its bytes: for a `char`, UTF-8.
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

/// What the start of some bytes is, as UTF-8.
pub(crate) enum Decoded {
    Character(char),
    Malformed,
    /// The start of a character, or nothing.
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

/// What `input()` takes from `bytes`, and its length: a character, or else a byte.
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

/// Whether `at` is inside a well-formed character.
#[inline]
pub(crate) fn cuts_character(bytes: &[u8], at: usize) -> bool {
    let covers = |start: usize| match decode(&bytes[start..]) {
        Decoded::Character(character) => start + character.len_utf8() > at,
        _ => false,
    };
    bytes.get(at).is_some_and(|&byte| continues_character(byte))
        && (at.saturating_sub(3)..at).any(covers)
}
}

#[macro_use] mod vector {
//! Runs of bytes, sixteen at a time where the machine allows it.
//!
//! Each function gives the index where a run ends. Its bytes have `mask` in `table`, which finishes
//! a run near the end of the text, and is the whole of the portable path.

#[cfg(all(target_arch = "x86_64", target_feature = "sse2", not(lex_no_vectors)))]
#[macro_use] mod machine {
//! Vectors on x86-64.
//!
//! The intrinsics are unsafe only because they need SSE2, which this module's `cfg` ensures.
#![expect(unsafe_code, reason = "there is no safe way to call vector instructions")]

#[macro_use] mod avx2 {
//! The sieve on x86-64, which has no table lookup in vectors without an extension.

use super::super::super::vector::Nibbles;
use core::arch::x86_64::*;

#[inline]
pub fn sift(nibbles: &Nibbles, text: &[u8], at: usize) -> usize {
    #[cfg(not(target_os = "none"))]
    let has_avx2 = super::super::super::std::is_x86_feature_detected!("avx2");
    #[cfg(not(not(target_os = "none")))]
    let has_avx2 = cfg!(target_feature = "avx2");
    // SAFETY: the machine has AVX2.
    if has_avx2 { unsafe { sift_with_avx2(nibbles, text, at) } } else { at }
}

#[target_feature(enable = "avx2")]
fn sift_with_avx2(nibbles: &Nibbles, text: &[u8], mut at: usize) -> usize {
    let look_up = |table: &[u8; 16], indices| {
        // SAFETY: the reference covers the sixteen bytes, and this load needs no alignment.
        let table = _mm256_broadcastsi128_si256(unsafe { _mm_loadu_si128(table.as_ptr().cast()) });
        _mm256_shuffle_epi8(table, _mm256_and_si256(indices, _mm256_set1_epi8(15)))
    };
    while let Some(window) = text.get(at..).and_then(<[u8]>::first_chunk::<34>) {
        let mut groups = _mm256_set1_epi8(-1);
        for (place, [low, high]) in nibbles.iter().enumerate() {
            // SAFETY: the slice has the 32 bytes, and this load needs no alignment.
            let bytes = unsafe { _mm256_loadu_si256(window[place..][..32].as_ptr().cast()) };
            groups = _mm256_and_si256(groups, look_up(low, bytes));
            groups = _mm256_and_si256(groups, look_up(high, _mm256_srli_epi16::<4>(bytes)));
        }
        let clear = _mm256_movemask_epi8(_mm256_cmpeq_epi8(groups, _mm256_setzero_si256()));
        if clear != -1 {
            return at + clear.trailing_ones() as usize;
        }
        at += 32;
    }
    at
}
}


pub use avx2::sift;
use core::arch::x86_64::*;
use core::mem::transmute;

pub const IS_FAST: bool = true;

/// Sixteen bytes, or the result of a test: all ones in each lane that passes.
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

    /// The lanes that hold `byte`.
    #[inline(always)]
    pub fn is(self, byte: u8) -> Block {
        // SAFETY: SSE2 is enabled.
        Block(unsafe { _mm_cmpeq_epi8(self.0, Block::splat(byte).0) })
    }

    /// The lanes in `low..=high`.
    #[inline(always)]
    pub fn within(self, low: u8, high: u8) -> Block {
        // Moves the range to the top of the signed bytes, where one comparison finds it.
        let (lift, below) =
            (Block::splat(127u8.wrapping_sub(high)), Block::splat(126u8.wrapping_sub(high - low)));
        self.lifted_above(lift, below)
    }

    /// The lanes that, with `lift` added, are above `floor` as signed bytes.
    #[inline(always)]
    pub(super) fn lifted_above(self, lift: Block, floor: Block) -> Block {
        // SAFETY: SSE2 is enabled.
        Block(unsafe { _mm_cmpgt_epi8(_mm_add_epi8(self.0, lift.0), floor.0) })
    }

    /// The lanes that pass either test.
    #[inline(always)]
    pub fn or(self, other: Block) -> Block {
        // SAFETY: SSE2 is enabled.
        Block(unsafe { _mm_or_si128(self.0, other.0) })
    }

    #[inline(always)]
    pub(super) fn and(self, other: Block) -> Block {
        // SAFETY: SSE2 is enabled.
        Block(unsafe { _mm_and_si128(self.0, other.0) })
    }

    #[inline(always)]
    pub(super) fn first_passing(self) -> Option<usize> {
        first_bit(self.top_bits())
    }

    #[inline(always)]
    pub(super) fn first_failing(self) -> Option<usize> {
        first_bit(self.top_bits() ^ 0xFFFF)
    }

    /// The top bit of each lane.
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
//! Vectors on little-endian AArch64.
//!
//! The intrinsics are unsafe only because they need NEON, which this module's `cfg` ensures.
#![expect(unsafe_code, reason = "there is no safe way to call vector instructions")]

use core::arch::aarch64::*;

pub const IS_FAST: bool = true;

/// Sixteen bytes, or the result of a test: all ones in each lane that passes.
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

    /// The lanes that hold `byte`.
    #[inline(always)]
    pub fn is(self, byte: u8) -> Block {
        // SAFETY: NEON is enabled.
        Block(unsafe { vceqq_u8(self.0, Block::splat(byte).0) })
    }

    /// The lanes in `low..=high`.
    #[inline(always)]
    pub fn within(self, low: u8, high: u8) -> Block {
        // SAFETY: NEON is enabled.
        Block(unsafe {
            vcleq_u8(vsubq_u8(self.0, Block::splat(low).0), Block::splat(high - low).0)
        })
    }

    /// The lanes that, with `lift` added, are above `floor` as signed bytes.
    #[inline(always)]
    pub(super) fn lifted_above(self, lift: Block, floor: Block) -> Block {
        // SAFETY: NEON is enabled.
        Block(unsafe {
            vcgtq_s8(vreinterpretq_s8_u8(vaddq_u8(self.0, lift.0)), vreinterpretq_s8_u8(floor.0))
        })
    }

    /// The lanes that pass either test.
    #[inline(always)]
    pub fn or(self, other: Block) -> Block {
        // SAFETY: NEON is enabled.
        Block(unsafe { vorrq_u8(self.0, other.0) })
    }

    #[inline(always)]
    pub(super) fn and(self, other: Block) -> Block {
        // SAFETY: NEON is enabled.
        Block(unsafe { vandq_u8(self.0, other.0) })
    }

    /// The top bit of each lane.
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

    /// NEON has no mask of bits, but narrowing leaves four for each lane.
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

#[inline]
pub fn sift(nibbles: &super::Nibbles, text: &[u8], mut at: usize) -> usize {
    while let Some(window) = text.get(at..).and_then(<[u8]>::first_chunk::<18>) {
        let mut groups = Block::splat(u8::MAX);
        for (bytes, [low, high]) in window.windows(16).filter_map(<[u8]>::first_chunk).zip(nibbles)
        {
            let bytes = Block::load(bytes);
            // SAFETY: NEON is enabled.
            groups = groups.and(Block(unsafe {
                let by_low = vqtbl1q_u8(Block::load(low).0, bytes.and(Block::splat(15)).0);
                vandq_u8(by_low, vqtbl1q_u8(Block::load(high).0, vshrq_n_u8::<4>(bytes.0)))
            }));
        }
        if let Some(lane) = groups.is(0).first_failing() {
            return at + lane;
        }
        at += 16;
    }
    at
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
//! The safe twin of the vector modules, which defines what they compute.

/// A table lookup for each byte beats this, so runs do not use it.
pub const IS_FAST: bool = false;

/// Sixteen bytes, or the result of a test: all ones in each lane that passes.
#[derive(Clone, Copy)]
pub struct Block([u8; 16]);

impl Block {
    pub(super) fn load(bytes: &[u8; 16]) -> Block {
        Block(*bytes)
    }

    pub(super) fn splat(byte: u8) -> Block {
        Block([byte; 16])
    }

    /// The lanes that hold `byte`.
    pub fn is(self, byte: u8) -> Block {
        self.within(byte, byte)
    }

    /// The lanes in `low..=high`.
    pub fn within(self, low: u8, high: u8) -> Block {
        Block(self.0.map(|byte| if (low..=high).contains(&byte) { u8::MAX } else { 0 }))
    }

    /// The lanes that, with `lift` added, are above `floor` as signed bytes.
    pub(super) fn lifted_above(self, lift: Block, floor: Block) -> Block {
        let passes =
            |lane: usize| self.0[lane].wrapping_add(lift.0[lane]) as i8 > floor.0[lane] as i8;
        Block(core::array::from_fn(|lane| if passes(lane) { u8::MAX } else { 0 }))
    }

    /// The lanes that pass either test.
    pub fn or(self, other: Block) -> Block {
        Block(core::array::from_fn(|lane| self.0[lane] | other.0[lane]))
    }

    pub(super) fn and(self, other: Block) -> Block {
        Block(core::array::from_fn(|lane| self.0[lane] & other.0[lane]))
    }

    /// The top bit of each lane.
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

pub fn sift(_: &super::Nibbles, _: &[u8], at: usize) -> usize {
    at
}
}


use super::seldom::rarely;
use core::ops::Range;
use machine::Block;
/// Passes over the places that `nibbles` rules out. It may stop early.
pub(crate) use machine::sift;

/// For each of three places, the groups of a byte's low four bits and of its high four.
pub type Nibbles = [[[u8; 16]; 2]; 3];

impl Block {
    /// The lanes that are in `low..=high` once bit 0x20 is set.
    #[inline(always)]
    pub fn folded_within(self, low: u8, high: u8) -> Block {
        self.or(Block::splat(0x20)).within(low, high)
    }
}

/// A run with no vector.
#[inline(always)]
pub fn run(text: &[u8], mut at: usize, table: &[u8; 256], mask: u8) -> usize {
    while at < text.len() && table[text[at] as usize] & mask != 0 {
        at += 1;
    }
    at
}

/// A run of the bytes that pass `test`.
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

/// A run of the bytes that fail `test`.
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

/// A run up to a byte that passes `first` and whose successor passes `second`.
#[inline(always)]
pub fn run_until_pair(
    text: &[u8],
    at: usize,
    first: impl Fn(Block) -> Block,
    second: impl Fn(Block) -> Block,
    table: &[u8; 256],
    mask: u8,
) -> usize {
    let stop = |bytes: &[u8; 17]| {
        let ([front @ .., _], [_, back @ ..]) = (bytes, bytes);
        first(Block::load(front)).and(second(Block::load(back))).first_passing()
    };
    search(text, at, stop, table, mask)
}

/// Four ranges of bytes, each as `lex_core::plan::LaneRange` with its two numbers in every lane.
#[repr(align(16))]
pub struct LaneRanges([[[u8; 16]; 2]; 4]);

impl LaneRanges {
    /// From each range's lift and floor.
    pub const fn new([a, b, c, d]: [[u8; 2]; 4]) -> LaneRanges {
        const fn spread([lift, floor]: [u8; 2]) -> [[u8; 16]; 2] {
            [[lift; 16], [floor; 16]]
        }
        LaneRanges([spread(a), spread(b), spread(c), spread(d)])
    }
}

/// A run of the bytes in `ranges`, as far as whole vectors reach. With no vectors it is empty.
#[inline(always)]
pub(crate) fn run_in_ranges(
    text: &[u8],
    mut at: usize,
    LaneRanges([a, b, c, d]): &LaneRanges,
) -> usize {
    if !machine::IS_FAST {
        return at;
    }
    while let Some(bytes) = text.get(at..at.wrapping_add(16)).and_then(<[u8]>::first_chunk) {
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

/// The first of `stops` in `text[within]`, or else the end of that. The text after it is read only
/// as far as one vector reaches.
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

/// A bit for each of the 64 bytes at `at` that is a `newline`, and for each that is not ASCII.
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

/// The bytes at `at`, if there are enough.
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
pub use engine::Input;
pub use error::{Error, ErrorKind, IoError};
pub use io::{DefaultOutput, Feed, Sink, Slice, Source};
pub use scanner::{Peeking, Spanned};

/// `use lex_runtime::prelude::*` gives scanners of a slice the methods of
/// [`SliceScanner`](prelude::SliceScanner) and `locate`. It gives every scanner `peeking`,
/// `end_line`, `end_column`, `push_condition` and `pop_condition`.
pub mod prelude {
    pub use super::scanner::SliceScanner;
    pub use super::scanner::{
        EndColumn as _, EndLine as _, IntoPeeking as _, Locate as _, PopCondition as _,
        PushCondition as _,
    };
    #[doc(hidden)]
    pub use super::scanner::{StreamLocate as _, StreamScanner as _};
}


/// What generated code calls. It changes without notice.
#[doc(hidden)]
pub mod __private {
    pub(crate) use __methods as methods;
    pub use super::automaton::{Ahead, Chains, Choices, Cutter, Found, InFront, Lookahead, Loops, Progress, Rules, Split, Tables, WideClasses, extends, group, last_width, looked_up};
    pub use super::io::{FeedWithoutInput, ReaderWithOwnedTokens, ScansASlice};
    pub use super::scanner::{Core, Located, Match, Offered, Offers, Scans, State, StreamScanner};
    pub use super::seldom::read_late;
    pub use super::text::{Character, Text};
    pub use super::vector::{LaneRanges, run, run_until, run_until_pair, run_while};
    }
}
