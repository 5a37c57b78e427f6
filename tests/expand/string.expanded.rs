use lex_tests::snapshot_runtime as lex_runtime;
mod yy_scanner_000000 {
    pub(super) struct Scanner<
        'input,
        YySource = lex_runtime::Slice,
        YySink = lex_runtime::DefaultOutput,
    > {
        pub(super) yy: lex_runtime::__private::Core<'input, str, Self, YySource, YySink>,
    }
}
#[allow(unused_imports)]
use yy_scanner_000000::Scanner;
#[allow(dead_code, non_upper_case_globals)]
mod yy_conditions_000001 {
    pub(crate) trait Conditions {
        const INITIAL: lex_runtime::Condition;
    }
}
#[allow(unused_imports)]
use yy_conditions_000001::Conditions as _;
#[allow(dead_code, private_bounds, unused_labels)]
const _: () = {
    use lex_runtime::__private as yy_rt;
    #[allow(unused_imports)]
    use yy_scanner_000000::Scanner;
    type YyToken<'input> = &'input str;
    impl<
        'input,
        YySource: yy_rt::ClonesApart,
        YySink: ::core::clone::Clone,
    > ::core::clone::Clone for Scanner<'input, YySource, YySink> {
        #[inline(always)]
        fn clone(&self) -> Self {
            Scanner { yy: self.yy.clone() }
        }
    }
    const YY_OWNER: u64 = lex_runtime::Condition::__owner(
        "macrotest005:4:1:Scanner INITIAL",
    );
    #[allow(non_upper_case_globals)]
    impl<'input> Scanner<'input> {
        /// A start condition. Scanning begins in `INITIAL`.
        pub const INITIAL: lex_runtime::Condition = lex_runtime::Condition::__new(
            0,
            YY_OWNER,
        );
    }
    impl<'input, YySource, YySink> yy_conditions_000001::Conditions
    for Scanner<'input, YySource, YySink> {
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
    > Scanner<'input, YySource, YySink> {
        /// The next token, or `None` at the end of the input.
        #[allow(clippy::result_unit_err)]
        #[inline]
        pub fn yylex(
            &mut self,
        ) -> ::core::result::Result<
            ::core::option::Option<&'input str>,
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
                    let yy_match = match self.yy.next_match(::core::option::Option::None)
                    {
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
                            let _ = "é+";
                            {
                                let yy_text = self.yy.lent_yytext();
                                {
                                    let yy_token: YyToken<'input> = { { yy_text } };
                                    return ::core::result::Result::Ok(
                                        ::core::option::Option::Some(yy_token),
                                    );
                                }
                            }
                        }
                        2 => self.yy.echo().map_err(yy_error)?,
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
    impl<'input, YySource, YySink> yy_rt::Rules for Scanner<'input, YySource, YySink> {
        const TABLES: &'static yy_rt::Tables = &YY_TABLES;
        const NEWLINE: u8 = 10;
        const OWNER: u64 = YY_OWNER;
        const UNICODE: bool = true;
        const LENDS: bool = true;
        const ECHOES_PASSED: bool = true;
        const WRITES: bool = true;
        #[inline(always)]
        fn only_writes(yy_rule: u32) -> bool {
            #[allow(non_exhaustive_omitted_patterns)]
            match yy_rule {
                2 => true,
                _ => false,
            }
        }
        #[inline(always)]
        fn find(
            yy_text: &[u8],
            yy_cursor: &mut yy_rt::Cursor,
            yy_run_end: usize,
        ) -> yy_rt::Found {
            yy_find(yy_text, yy_cursor, yy_run_end)
        }
    }
    const YY_WIDE: yy_rt::WideClasses = yy_rt::WideClasses {
        starts: &[234],
        classes: &[0],
        blocks: &[0, 0, 0, 1, 0],
        leaves: b"\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x01\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0",
    };
    static YY_TABLES: yy_rt::Tables = yy_rt::Tables {
        classes: &[
            0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
            0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
            0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
            0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
            0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
            0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
            0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
            0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
            0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
            0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        ],
        starts: &[1, 1],
        accept: &[0, 0, 2, 1],
        base: &[0, 0, 0, 0],
        row: &[0, 3, 0, 6],
        next: &[0, 0, 0],
        check: &[0, 0, 0],
        rows: &[0, 0, 0, 2, 3, 0, 0, 3, 0],
        wide: ::core::option::Option::Some(YY_WIDE),
        choices: ::core::option::Option::None,
        lookahead: ::core::option::Option::None,
        loops: ::core::option::Option::None,
        splits: &[],
        long_backup: usize::MAX,
        newline: 10,
        lends: true,
        has_locals: false,
    };
    static YY_BITS_0: [u8; 256] = [
        1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1,
        1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1,
        1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1,
        1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1,
        1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 0, 0, 0, 0, 0, 0, 0,
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
    ];
    #[inline(always)]
    fn yy_run_0(yy_text: &[u8], yy_at: usize) -> usize {
        yy_rt::run_until(
            yy_text,
            yy_at,
            |yy_block| yy_block.within(128u8, 255u8),
            &YY_BITS_0,
            1u8,
        )
    }
    #[inline]
    fn yy_wide_run_2(yy_text: &[u8], yy_at: usize) -> usize {
        YY_WIDE
            .run(
                yy_text,
                yy_at,
                |yy_class| {
                    #[allow(non_exhaustive_omitted_patterns)]
                    match yy_class {
                        1 => true,
                        _ => false,
                    }
                },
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
                        let mut yy_byte;
                        if yy_at >= yy_text.len() {
                            return yy_rt::Found::give_up(yy_at);
                        }
                        yy_byte = yy_text[yy_at];
                        if YY_BITS_0[yy_byte as usize] & 1 != 0 {
                            yy_at += 1;
                            if yy_at >= yy_text.len() {
                                return yy_rt::Found::give_up(yy_at);
                            }
                            yy_byte = yy_text[yy_at];
                            if YY_BITS_0[yy_byte as usize] & 1 != 0 {
                                yy_at = yy_run_0(yy_text, yy_at + 1);
                                if yy_at >= yy_text.len() {
                                    return yy_rt::Found::give_up(yy_at);
                                }
                                yy_byte = yy_text[yy_at];
                            }
                            yy_start = yy_at;
                        }
                        if !yy_byte.is_ascii() {
                            let Some(yy_symbol) = YY_WIDE.character(yy_text, yy_at) else {
                                return yy_rt::Found::give_up(yy_start)
                            };
                            match yy_symbol.class {
                                0 => {
                                    yy_at += yy_symbol.width;
                                    continue 'token;
                                }
                                1 => {
                                    yy_at
                                        += yy_wide_run_2(yy_text, yy_at + yy_symbol.width) - yy_at;
                                    'loop_2: loop {
                                        if yy_at >= yy_text.len() {
                                            if !yy_cursor.is_whole {
                                                return yy_rt::Found::give_up(yy_start);
                                            }
                                            return yy_rt::Found {
                                                rule: 1,
                                                start: yy_start,
                                                end: yy_at,
                                            };
                                        }
                                        let yy_byte = yy_text[yy_at];
                                        if !yy_byte.is_ascii() {
                                            let Some(yy_symbol) = YY_WIDE.character(yy_text, yy_at)
                                            else { return yy_rt::Found::give_up(yy_start) };
                                            match yy_symbol.class {
                                                1 => {
                                                    yy_at
                                                        += yy_wide_run_2(yy_text, yy_at + yy_symbol.width) - yy_at;
                                                    continue 'loop_2;
                                                }
                                                _ => {
                                                    return yy_rt::Found {
                                                        rule: 1,
                                                        start: yy_start,
                                                        end: yy_at,
                                                    };
                                                }
                                            }
                                        }
                                        return yy_rt::Found {
                                            rule: 1,
                                            start: yy_start,
                                            end: yy_at,
                                        };
                                    }
                                }
                                _ => return yy_rt::Found::give_up(yy_start),
                            }
                        }
                        return yy_rt::Found::give_up(yy_start);
                    }
                    _ => return yy_rt::Found::give_up(yy_start),
                }
            }
        }
    }
};
