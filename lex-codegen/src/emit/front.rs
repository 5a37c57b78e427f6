//! The front of the direct code, which is copied to each call of `yylex`.

use super::helpers::{self, Gap, ShortToken, run_name, test};
use super::{array, number, tables};
use crate::action::Body;
use crate::program::Program;
use lex_core::plan::{Direct, Ending, Front, Likeliest, Opening, Pairs, Plan, RunToken, Start};
use proc_macro2::TokenStream;
use quote::quote;

#[derive(Clone, Copy)]
pub struct Printer<'a> {
    plan: &'a Plan,
    direct: &'a Direct,
    front: &'a Front,
}

fn start(Start { openings, short_tokens }: &Start) -> TokenStream {
    let openings = array(openings.iter().map(|opening| match opening {
        Opening::Other => 0,
        Opening::Gap => 1,
        Opening::Likeliest => 2,
        Opening::RunToken(index) => 3 + index,
        Opening::Pairs(index) => 128 + index,
    }));
    let [longer, extends, rules] = match short_tokens {
        Some(table) => {
            let rules = table.rules.iter().map(|rule| rule.map_or(0, |rule| rule.number()));
            [array(*table.longer), array(*table.extends), array(rules)]
        }
        None => [quote!([1; 256]), quote!([1; 256]), quote!([0; 256])],
    };
    quote!(yy_rt::Start { openings: #openings, longer: #longer, extends: #extends, short_rules: #rules })
}

fn run_token(
    RunToken { second, stays, ranges, enders, is_closed, rule }: &RunToken,
) -> TokenStream {
    let role = |byte| {
        [enders, stays, second].iter().fold(0, |bits, set| bits << 1 | u8::from(set.contains(byte)))
    };
    let (roles, ranges, rule) =
        (array((0..=u8::MAX).map(role)), tables::lane_ranges(ranges), number(rule.number()));
    quote!(yy_rt::RunToken { ranges: #ranges, roles: #roles, is_closed: #is_closed, rule: #rule })
}

fn pairs(pairs: &Pairs) -> TokenStream {
    array((0..0x80).map(|second| pairs.get(&second).map_or(0, |rule| rule.number())))
}

impl<'a> Printer<'a> {
    pub fn new(plan: &'a Plan) -> Option<Printer<'a>> {
        let direct = plan.direct.as_ref()?;
        Some(Printer { plan, direct, front: direct.front.as_ref()? })
    }

    /// The rule of its likeliest token.
    pub fn likeliest_rule(&self) -> Option<u32> {
        self.front.likeliest.as_ref().map(|token| token.rule.number())
    }

    /// The method of `Rules`.
    pub fn function(&self, program: &Program, newline: u8) -> TokenStream {
        let Printer { plan, front, .. } = *self;
        let (count, starts) = (front.starts.len(), front.starts.iter().map(start));
        let (read_cursor, start) = (helpers::read_cursor(), self.start_index());
        let first_byte = helpers::first_byte(
            plan,
            self.gap(),
            newline,
            quote!(return Left { start: yy_at, run_end: 0 }),
        );
        let likeliest = front.likeliest.as_ref().map(|token| self.likeliest(token, program));
        let short = front.starts.iter().any(|start| start.short_tokens.is_some()).then(|| {
            let names =
                [quote!(yy_table.short_rules), quote!(yy_table.longer), quote!(yy_table.extends)];
            let ShortToken { test, found } = ShortToken::in_tables(names);
            quote!(if #test { return Taken(#found) })
        });
        let run_tokens = (!front.run_tokens.is_empty()).then(|| {
            let (count, run_tokens) = (front.run_tokens.len(), front.run_tokens.iter().map(run_token));
            quote! {
                static YY_RUN_TOKENS: [yy_rt::RunToken; #count] = [#(#run_tokens),*];
                let yy_index = (yy_table.openings[yy_byte as usize] as usize).wrapping_sub(yy_rt::Start::RUN_TOKEN as usize);
                if yy_index < #count {
                    if let Some(yy_end) = YY_RUN_TOKENS[yy_index].end(yy_text, yy_at + 1, yy_cursor) {
                        return Taken(yy_rt::Found { rule: YY_RUN_TOKENS[yy_index].rule, start: yy_start, end: yy_end });
                    }
                }
            }
        });
        let pairs = (!front.pairs.is_empty()).then(|| {
            let (count, pairs) = (front.pairs.len(), front.pairs.iter().map(pairs));
            quote! {
                static YY_PAIRS: [[u16; 128]; #count] = [#(#pairs),*];
                let yy_index = (yy_table.openings[yy_byte as usize] as usize).wrapping_sub(yy_rt::Start::PAIRS as usize);
                if yy_index < #count && yy_at + 1 < yy_text.len() && yy_text[yy_at + 1] < 128 {
                    let yy_rule = YY_PAIRS[yy_index][yy_text[yy_at + 1] as usize] as u32;
                    if yy_rule != 0 { return Taken(yy_rt::Found { rule: yy_rule, start: yy_start, end: yy_at + 2 }) }
                }
            }
        });
        quote! {
            #[inline(always)]
            #[allow(unused_assignments, unused_imports, unused_mut, unused_variables)]
            fn find_in_front(yy_text: &[u8], yy_cursor: &yy_rt::Cursor) -> yy_rt::InFront {
                use {::core::option::Option::Some, yy_rt::InFront::{Left, Taken}};
                static YY_STARTS: [yy_rt::Start; #count] = [#(#starts),*];
                #read_cursor
                let (mut yy_start, yy_table) = (yy_at, #start);
                #first_byte
                #likeliest
                #short
                #run_tokens
                #pairs
                Left { start: yy_start, run_end: 0 }
            }
        }
    }

    /// Its own of `YY_STARTS`.
    fn start_index(&self) -> TokenStream {
        if self.front.starts.len() == 1 {
            return quote!(&YY_STARTS[0]);
        }
        let (step, index) = match self.plan.anchored {
            true => (1, quote!(yy_condition as usize * 2 + yy_line_start as usize)),
            false => (2, quote!(yy_condition as usize)),
        };
        let starts = self.front.start_of.iter().step_by(step).copied().map(number);
        let count = starts.len();
        quote!({
            static YY_START_OF: [&yy_rt::Start; #count] = [#(&YY_STARTS[#starts]),*];
            YY_START_OF[#index]
        })
    }

    fn gap(&self) -> Option<Gap> {
        let run = run_name(self.front.gap?);
        let member = quote!(yy_table.openings[yy_byte as usize] == yy_rt::Start::GAP);
        Some(Gap { member, run: quote!(yy_at = #run(yy_text, yy_at + 1);) })
    }

    fn likeliest(
        &self,
        &Likeliest { run, ending, rule }: &Likeliest,
        program: &Program,
    ) -> TokenStream {
        let mut arms = program.arms.iter().filter(|arm| arm.rules.contains(&rule.number()));
        let runs_code = arms.any(|arm| matches!(arm.body, Body::Statements(_)));
        let (run, rule) = (run_name(run), number(rule.number()));
        let end = match ending {
            Ending::Closed(closer) => quote! {
                if yy_at >= yy_text.len() || yy_text[yy_at] != #closer { return Left { start: yy_start, run_end: yy_at } }
                return Taken(yy_rt::Found { rule: #rule, start: yy_start, end: yy_at + 1 });
            },
            Ending::Open { goes_on, table } => {
                let goes_on = goes_on.map(test).map(
                    |goes_on| quote!(else { yy_byte = yy_text[yy_at]; if #goes_on { return Left { start: yy_start, run_end: yy_at } } }),
                );
                let rule = table.map_or(quote!(#rule), |table| self.look_up(table, runs_code));
                quote! {
                    if yy_at >= yy_text.len() { if !yy_cursor.is_whole { return Left { start: yy_start, run_end: yy_at } } } #goes_on
                    return Taken(yy_rt::Found { rule: #rule, start: yy_start, end: yy_at });
                }
            }
        };
        quote!(if yy_table.openings[yy_byte as usize] == yy_rt::Start::LIKELIEST { yy_at = #run(yy_text, yy_at + 1); #end })
    }

    /// The word's rule. Unless a name's action `runs_code` it selects, as the caller's branch on a name is
    /// the only one needed. Either choice in the other's place costs about 10%.
    fn look_up(&self, table: usize, runs_code: bool) -> TokenStream {
        let (words, last) = (&self.direct.words[table], number(self.plan.rules.len()));
        let meaning = helpers::look_up(table, words, self.plan.anchored, runs_code);
        if words.gives_only_rules() {
            return meaning;
        }
        quote!({
            let yy_word = #meaning;
            if yy_word <= #last { yy_word } else { return Left { start: yy_start, run_end: yy_at } }
        })
    }
}
