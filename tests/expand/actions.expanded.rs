use lex_tests::snapshot_runtime as lex_runtime;
struct Words<
    'input,
    YySource = lex_runtime::Slice,
    YySink = lex_runtime::DefaultOutput,
> {
    count: u32,
    yy_end_rules: lex_runtime::__private::EndRules,
    yy: lex_runtime::__private::Core<'input, [u8], Self, YySource, YySink>,
}
#[allow(dead_code, non_upper_case_globals)]
mod yy_conditions_000000 {
    pub(crate) trait Conditions {
        const INITIAL: lex_runtime::Condition;
        const REST: lex_runtime::Condition;
    }
}
#[allow(unused_imports)]
use yy_conditions_000000::Conditions as _;
#[allow(dead_code, private_bounds, unused_labels)]
const _: () = {
    use lex_runtime::__private as yy_rt;
    type YyToken<'input> = usize;
    impl<
        'input,
        YySource: yy_rt::ClonesApart,
        YySink: ::core::clone::Clone,
    > ::core::clone::Clone for Words<'input, YySource, YySink>
    where
        for<'yy> u32: ::core::clone::Clone,
        for<'yy> lex_runtime::__private::EndRules: ::core::clone::Clone,
    {
        #[inline(always)]
        fn clone(&self) -> Self {
            Words {
                count: ::core::clone::Clone::clone(&self.count),
                yy_end_rules: ::core::clone::Clone::clone(&self.yy_end_rules),
                yy: self.yy.clone(),
            }
        }
    }
    const YY_OWNER: u64 = lex_runtime::Condition::__owner(
        "macrotest001:4:1:Words INITIAL REST",
    );
    #[allow(non_upper_case_globals)]
    impl<'input> Words<'input> {
        /// A start condition. Scanning begins in `INITIAL`.
        pub const INITIAL: lex_runtime::Condition = lex_runtime::Condition::__new(
            0,
            YY_OWNER,
        );
        /// A start condition. Scanning begins in `INITIAL`.
        pub const REST: lex_runtime::Condition = lex_runtime::Condition::__new(
            1,
            YY_OWNER,
        );
    }
    impl<'input, YySource, YySink> yy_conditions_000000::Conditions
    for Words<'input, YySource, YySink> {
        const INITIAL: lex_runtime::Condition = lex_runtime::Condition::__new(
            0,
            YY_OWNER,
        );
        const REST: lex_runtime::Condition = lex_runtime::Condition::__new(1, YY_OWNER);
    }
    #[allow(clippy::redundant_closure, clippy::useless_conversion)]
    impl<
        'input,
        YySource: lex_runtime::Source,
        YySink: lex_runtime::Sink,
    > Words<'input, YySource, YySink> {
        /// The next token, or `None` at the end of the input.
        #[allow(clippy::result_unit_err)]
        #[inline]
        pub fn yylex(
            &mut self,
        ) -> ::core::result::Result<::core::option::Option<usize>, lex_runtime::Error> {
            let yy_result = self.yy_scan();
            self.yy.leave_match();
            yy_result
        }
        #[inline]
        fn yy_scan(
            &mut self,
        ) -> ::core::result::Result<::core::option::Option<usize>, lex_runtime::Error> {
            const INITIAL: lex_runtime::Condition = lex_runtime::Condition::__new(
                0,
                YY_OWNER,
            );
            #[allow(non_upper_case_globals)]
            const REST: lex_runtime::Condition = lex_runtime::Condition::__new(
                1,
                YY_OWNER,
            );
            let yy_error = |yy_cause: lex_runtime::Error| -> lex_runtime::Error {
                ::core::convert::From::from(yy_cause)
            };
            let mut yy_has_ended = false;
            'yy_lex: loop {
                'yy_token: loop {
                    let yy_match = match self.yy.next_match(::core::option::Option::None)
                    {
                        ::core::result::Result::Ok(yy_found) => yy_found,
                        ::core::result::Result::Err(yy_cause) => {
                            return ::core::result::Result::Err(yy_error(yy_cause));
                        }
                    };
                    #[allow(unused_mut)]
                    let mut yy_match = yy_match;
                    'yy_action: loop {
                        let yy_rule = if yy_match.rule != 0 {
                            yy_match.rule
                        } else {
                            let ::core::option::Option::Some(yy_condition) = self
                                .yy_end_rules
                                .start(&mut self.yy, yy_match) else {
                                self.yy.leave_end(yy_match);
                                break 'yy_lex;
                            };
                            yy_has_ended = true;
                            5u32 + yy_condition
                        };
                        match yy_rule {
                            1 => {
                                let _ = "ab";
                                self.count += 1;
                                {
                                    yy_match = self.yy.reject(yy_match).map_err(yy_error)?;
                                    continue 'yy_action;
                                };
                            }
                            2 => {
                                let _ = "a";
                                self.yy.yymore();
                                self.yy.begin(REST);
                            }
                            3 => {
                                let _ = "b";
                                self.yy.echo().map_err(yy_error)?;
                                {
                                    let yy_token: YyToken<'input> = self.yy.yyleng();
                                    return ::core::result::Result::Ok(
                                        ::core::option::Option::Some(yy_token),
                                    );
                                };
                            }
                            6 => {
                                let _ = "<<EOF>>";
                                break 'yy_lex;
                            }
                            4 => self.yy.echo().map_err(yy_error)?,
                            _ => {
                                self.yy.leave_end(yy_match);
                                break 'yy_lex;
                            }
                        }
                        #[allow(unreachable_code)] break;
                    }
                }
            }
            if yy_has_ended {
                self.yy_end_rules.gave_nothing(&mut self.yy);
            }
            ::core::result::Result::Ok(::core::option::Option::None)
        }
    }
    impl<'input, YySource, YySink> yy_rt::Rules for Words<'input, YySource, YySink> {
        const TABLES: &'static yy_rt::Tables = &YY_TABLES;
        const NEWLINE: u8 = 10;
        const OWNER: u64 = YY_OWNER;
        const ECHOES_PASSED: bool = true;
        const WRITES: bool = true;
        const CALLS_MORE: bool = true;
        const REJECTS: bool = true;
        #[inline(always)]
        fn only_writes(yy_rule: u32) -> bool {
            #[allow(non_exhaustive_omitted_patterns)]
            match yy_rule {
                4 => true,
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
    static YY_TABLES: yy_rt::Tables = yy_rt::Tables {
        classes: &[
            0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
            0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
            0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
            0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 2, 0, 0, 0, 0, 0,
            0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
            0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
            0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
            0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
            0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
            0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        ],
        starts: &[1, 1, 2, 2],
        accept: &[0, 0, 0, 4, 2, 3, 1],
        base: &[0, 0, 0, 0, 0, 0, 0],
        row: &[0, 3, 6, 0, 9, 0, 0],
        next: &[0, 0, 0],
        check: &[0, 0, 0],
        rows: &[0, 0, 0, 3, 4, 3, 3, 3, 5, 0, 0, 6],
        wide: ::core::option::Option::None,
        choices: ::core::option::Option::Some(yy_rt::Choices {
            first: &[0, 0, 0, 1, 3, 6, 9],
            rules: &[0, 4, 0, 2, 4, 0, 3, 4, 0, 1, 0],
        }),
        lookahead: ::core::option::Option::None,
        loops: ::core::option::Option::None,
        splits: &[],
        long_backup: usize::MAX,
        newline: 10,
        lends: false,
        has_locals: false,
    };
    static YY_BITS_0: [u8; 256] = [
        3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3,
        3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3,
        3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3,
        3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 2, 1, 3, 3, 3, 3, 3, 3, 3, 3, 3,
        3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3,
        3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3,
        3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3,
        3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3,
        3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3,
        3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3,
    ];
    #[inline(always)]
    fn yy_run_0(yy_text: &[u8], yy_at: usize) -> usize {
        yy_rt::run_until(yy_text, yy_at, |yy_block| yy_block.is(97u8), &YY_BITS_0, 1u8)
    }
    #[inline(always)]
    fn yy_run_1(yy_text: &[u8], yy_at: usize) -> usize {
        yy_rt::run_until(yy_text, yy_at, |yy_block| yy_block.is(98u8), &YY_BITS_0, 2u8)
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
            let mut yy_hub: u32 = match yy_condition {
                0 => 0,
                1 => 1,
                _ => u32::MAX,
            };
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
                        yy_at += 1;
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
                        match yy_byte {
                            b'b' => {
                                yy_at += 1;
                                return yy_rt::Found {
                                    rule: 1,
                                    start: yy_start,
                                    end: yy_at,
                                };
                            }
                            _ => {
                                return yy_rt::Found {
                                    rule: 2,
                                    start: yy_start,
                                    end: yy_at,
                                };
                            }
                        }
                    }
                    1 => {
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
                                yy_at = yy_run_1(yy_text, yy_at + 1);
                                if yy_at >= yy_text.len() {
                                    return yy_rt::Found::give_up(yy_at);
                                }
                                yy_byte = yy_text[yy_at];
                            }
                            yy_start = yy_at;
                        }
                        yy_at += 1;
                        return yy_rt::Found {
                            rule: 3,
                            start: yy_start,
                            end: yy_at,
                        };
                    }
                    _ => return yy_rt::Found::give_up(yy_start),
                }
            }
        }
    }
};
