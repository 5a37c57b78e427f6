use lex_tests::snapshot_runtime as lex_runtime;
mod yy_scanner_000000 {
    pub(super) struct Scanner<
        'input,
        YySource = lex_runtime::Slice,
        YySink = lex_runtime::DefaultOutput,
    > {
        pub(super) yy: lex_runtime::__private::Core<
            'input,
            [u8],
            Self,
            YySource,
            YySink,
        >,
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
    type YyToken<'input> = i32;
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
        "macrotest003:4:1:Scanner INITIAL",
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
    static YY_HOMES: [u8; 7usize] = [0, 1, 1, 0, 1, 0, 0];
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
        ) -> ::core::result::Result<::core::option::Option<i32>, lex_runtime::Error> {
            let yy_found = self.yy.match_quickly();
            #[allow(unused_variables)]
            let yy_rule = yy_found.rule;
            if YY_HOMES[yy_rule as usize] == 1 {
                return self.yy_constant_action(yy_rule);
            }
            yy_rt::kept_apart(
                self.yy_run_actions(::core::option::Option::Some(yy_found)),
            )
        }
        #[inline]
        fn yy_run_actions(
            &mut self,
            mut yy_tried: ::core::option::Option<yy_rt::Match>,
        ) -> ::core::result::Result<::core::option::Option<i32>, lex_runtime::Error> {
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
                    if YY_HOMES[yy_rule as usize] == 1 {
                        return self.yy_constant_action(yy_rule);
                    }
                    match yy_rule {
                        3 => {
                            let _ = "\" \"";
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
        #[inline(always)]
        fn yy_constant_action(
            &mut self,
            yy_rule: u32,
        ) -> ::core::result::Result<::core::option::Option<i32>, lex_runtime::Error> {
            const INITIAL: lex_runtime::Condition = lex_runtime::Condition::__new(
                0,
                YY_OWNER,
            );
            {
                let yy_token: YyToken<'input> = yy_rt::looked_up(
                    match yy_rule {
                        1 | 0 | 3 | 5 | 6 => 1,
                        2 => 2,
                        4 => 3,
                        _ => {
                            ::core::panicking::panic(
                                "internal error: entered unreachable code",
                            )
                        }
                    },
                );
                return ::core::result::Result::Ok(
                    ::core::option::Option::Some(yy_token),
                );
            }
        }
    }
    impl<'input, YySource, YySink> yy_rt::Rules for Scanner<'input, YySource, YySink> {
        const TABLES: &'static yy_rt::Tables = &YY_TABLES;
        const NEWLINE: u8 = 10;
        const OWNER: u64 = YY_OWNER;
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
                        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
                        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
                        0, 0, 0, 0, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 0, 0, 128, 0, 0, 0, 0,
                        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
                        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
                        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
                        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
                        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
                        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
                        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
                        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
                        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
                    ],
                    longer: [
                        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
                        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
                        0, 0, 0, 0, 128, 128, 128, 128, 128, 128, 128, 128, 128, 128, 0,
                        0, 2, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
                        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
                        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
                        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
                        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
                        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
                        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
                        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
                        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
                    ],
                    extends: [
                        1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1,
                        1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1,
                        1, 1, 1, 1, 129, 129, 129, 129, 129, 129, 129, 129, 129, 129, 1,
                        1, 1, 3, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1,
                        1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1,
                        1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1,
                        1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1,
                        1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1,
                        1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1,
                        1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1,
                        1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1,
                        1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1,
                    ],
                    short_rules: [
                        4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4,
                        4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 0, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4,
                        4, 4, 4, 4, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 4, 4, 4, 4, 4, 4, 4, 4,
                        4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4,
                        4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4,
                        4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4,
                        4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4,
                        4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4,
                        4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4,
                        4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4,
                        4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4,
                        4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4,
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
                    yy_at = yy_run_1(yy_text, yy_at + 1);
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
                        [70, 117],
                        [70, 117],
                        [70, 117],
                        [70, 117],
                    ]),
                    roles: [
                        5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5,
                        5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5,
                        5, 5, 5, 5, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 5, 5, 5, 5, 5, 5, 5, 5,
                        5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5,
                        5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5,
                        5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5,
                        5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5,
                        5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5,
                        5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5,
                        5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5,
                        5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5,
                        5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5,
                    ],
                    is_closed: false,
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
            static YY_PAIRS: [[u16; 128]; 1usize] = [
                [
                    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
                    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
                    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 2, 0, 0, 0, 0, 0, 0, 0,
                    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
                    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
                    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
                ],
            ];
            let yy_index = (yy_table.openings[yy_byte as usize] as usize)
                .wrapping_sub(yy_rt::Start::PAIRS as usize);
            if yy_index < 1usize && yy_at + 1 < yy_text.len() && yy_text[yy_at + 1] < 128
            {
                let yy_rule = YY_PAIRS[yy_index][yy_text[yy_at + 1] as usize] as u32;
                if yy_rule != 0 {
                    return Taken(yy_rt::Found {
                        rule: yy_rule,
                        start: yy_start,
                        end: yy_at + 2,
                    });
                }
            }
            Left {
                start: yy_start,
                run_end: 0,
            }
        }
    }
    static YY_TABLES: yy_rt::Tables = yy_rt::Tables {
        classes: &[
            0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
            0, 0, 0, 0, 0, 0, 2, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 3, 3, 3, 3,
            3, 3, 3, 3, 3, 3, 0, 0, 4, 5, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
            0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
            0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
            0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
            0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
            0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
            0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
            0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        ],
        starts: &[1, 1],
        accept: &[0, 0, 4, 3, 1, 4, 2],
        base: &[0, 0, 0, 0, 1, 1, 0],
        row: &[0, 6, 0, 0, 0, 0, 0],
        next: &[0, 0, 0, 0, 4, 0, 6],
        check: &[0, 0, 0, 0, 4, 0, 5],
        rows: &[0, 0, 0, 0, 0, 0, 2, 2, 3, 4, 5, 2],
        wide: ::core::option::Option::None,
        choices: ::core::option::Option::None,
        lookahead: ::core::option::Option::None,
        loops: ::core::option::Option::None,
        splits: &[],
        long_backup: usize::MAX,
        newline: 10,
        lends: false,
        has_locals: false,
    };
    static YY_BITS_0: [u8; 256] = [
        1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1,
        1, 1, 1, 1, 1, 4, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 2, 2, 2, 2, 2, 2,
        2, 2, 2, 2, 1, 1, 0, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1,
        1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1,
        1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1,
        1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1,
        1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1,
        1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1,
        1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1,
        1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1,
    ];
    #[inline(always)]
    fn yy_run_0(yy_text: &[u8], yy_at: usize) -> usize {
        yy_rt::run(yy_text, yy_at, &YY_BITS_0, 2u8)
    }
    #[inline(always)]
    fn yy_run_1(yy_text: &[u8], yy_at: usize) -> usize {
        yy_rt::run_while(yy_text, yy_at, |yy_block| yy_block.is(32u8), &YY_BITS_0, 4u8)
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
                        if YY_BITS_0[yy_byte as usize] & 4 != 0 {
                            yy_at += 1;
                            if yy_at >= yy_text.len() {
                                return yy_rt::Found::give_up(yy_at);
                            }
                            yy_byte = yy_text[yy_at];
                            if YY_BITS_0[yy_byte as usize] & 4 != 0 {
                                yy_at = yy_run_1(yy_text, yy_at + 1);
                                if yy_at >= yy_text.len() {
                                    return yy_rt::Found::give_up(yy_at);
                                }
                                yy_byte = yy_text[yy_at];
                            }
                            yy_start = yy_at;
                        }
                        match yy_byte {
                            b'<' => {
                                yy_at += 1;
                                if yy_at >= yy_text.len() {
                                    if !yy_cursor.is_whole {
                                        return yy_rt::Found::give_up(yy_start);
                                    }
                                    return yy_rt::Found {
                                        rule: 4,
                                        start: yy_start,
                                        end: yy_at,
                                    };
                                }
                                let yy_byte = yy_text[yy_at];
                                match yy_byte {
                                    b'=' => {
                                        yy_at += 1;
                                        return yy_rt::Found {
                                            rule: 2,
                                            start: yy_start,
                                            end: yy_at,
                                        };
                                    }
                                    _ => {
                                        return yy_rt::Found {
                                            rule: 4,
                                            start: yy_start,
                                            end: yy_at,
                                        };
                                    }
                                }
                            }
                            b'0' | b'1' | b'2' | b'3' | b'4' | b'5' | b'6' | b'7' | b'8'
                            | b'9' => {
                                yy_at += 1;
                                yy_at = yy_run_0(yy_text, yy_at);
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
                                return yy_rt::Found {
                                    rule: 1,
                                    start: yy_start,
                                    end: yy_at,
                                };
                            }
                            _ => {
                                yy_at += 1;
                                return yy_rt::Found {
                                    rule: 4,
                                    start: yy_start,
                                    end: yy_at,
                                };
                            }
                        }
                    }
                    _ => return yy_rt::Found::give_up(yy_start),
                }
            }
        }
    }
};
