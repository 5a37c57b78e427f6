//! The front of the direct code, which is copied to each call of `yylex`.

use super::helpers::{self, ShortToken, run_name, test};
use super::{array, number};
use crate::program::Program;
use lex_core::plan::{Direct, Ending, Front, Likeliest, Meaning, Plan};
use lex_core::rules::RuleId;
use proc_macro2::TokenStream;
use quote::{format_ident, quote};
use std::collections::BTreeSet;

/// The plan's front, where the user's code lets it run.
#[derive(Clone, Copy)]
pub struct Printer<'a> {
    plan: &'a Plan,
    direct: &'a Direct,
    front: &'a Front,
}

impl<'a> Printer<'a> {
    /// Code at the head of the rules, and the queue, come before every token.
    pub fn new(program: &Program, plan: &'a Plan) -> Option<Printer<'a>> {
        let direct = plan.direct.as_ref()?;
        let front = direct.front.as_ref()?;
        (program.entry.is_empty() && !program.calls.queue).then_some(Printer {
            plan,
            direct,
            front,
        })
    }

    /// The rule of its likeliest token.
    pub fn likeliest_rule(&self) -> Option<u32> {
        self.front.likeliest.as_ref().map(|token| token.rule.number())
    }

    /// All the rules that it can give.
    pub fn rules(&self) -> BTreeSet<u32> {
        let short = self.front.short_tokens.iter().flat_map(|table| table.rules.iter().flatten());
        let words = self.meanings().filter_map(|meaning| self.brief_rule(meaning));
        short.copied().chain(words).map(RuleId::number).chain(self.likeliest_rule()).collect()
    }

    /// The method of `Rules`.
    pub fn function(&self, newline: u8) -> TokenStream {
        let Printer { plan, direct, front } = *self;
        let entry = &direct.steps[front.entry.index()];
        let (suits, first_byte) = (
            self.is_at_entry(),
            helpers::first_byte(plan, direct, entry.gap, newline, quote!(return Left(yy_at))),
        );
        let read_cursor = helpers::read_cursor();
        let likeliest = front.likeliest.as_ref().map(|token| self.likeliest(token));
        let short = front.short_tokens.as_ref().map(|table| {
            let has_fewer = Some(table) != entry.short_tokens.as_ref();
            let (name, values) =
                (has_fewer.then(|| format_ident!("YY_LONGER")), array(*table.longer));
            let longer = name.as_ref().map(|name| quote!(static #name: [u8; 256] = #values;));
            let ShortToken { test, found } = ShortToken::at(front.entry, name);
            quote!(#longer if #test { return Taken(#found) })
        });
        quote! {
            #[inline(always)]
            #[allow(unused_assignments, unused_imports, unused_mut, unused_variables, clippy::unnested_or_patterns)]
            fn find_in_front(yy_text: &[u8], yy_cursor: &yy_rt::Cursor) -> yy_rt::InFront {
                use {::core::option::Option::Some, yy_rt::InFront::{Left, Taken}};
                #read_cursor
                let mut yy_start = yy_at;
                #suits
                #first_byte
                #likeliest
                #short
                Left(yy_start)
            }
        }
    }

    /// Gives up at any other entry.
    fn is_at_entry(&self) -> Option<TokenStream> {
        let entries = &self.direct.entries;
        let is_own = |entry| entry == &self.front.entry;
        if entries.iter().all(is_own) {
            return None;
        }
        let conditions = entries.chunks(2).zip((0u32..).map(number));
        let places = conditions.filter(|(pair, _)| is_own(&pair[0])).map(|(pair, condition)| {
            if is_own(&pair[1]) { quote!((#condition, _)) } else { quote!((#condition, false)) }
        });
        Some(quote! {
            match (yy_condition, yy_line_start) { #(#places)|* => {} _ => return Left(yy_start) }
        })
    }

    fn likeliest(&self, &Likeliest { first, run, ending, rule }: &Likeliest) -> TokenStream {
        let (first, run, rule) = (test(first), run_name(run), number(rule.number()));
        let end = match ending {
            Ending::Closed(closer) => quote! {
                if yy_at >= yy_text.len() || yy_text[yy_at] != #closer { return Left(yy_start) }
                return Taken(yy_rt::Found { rule: #rule, start: yy_start, end: yy_at + 1 });
            },
            Ending::Open { goes_on, table } => {
                let goes_on = goes_on.map(test).map(
                    |goes_on| quote!(else { yy_byte = yy_text[yy_at]; if #goes_on { return Left(yy_start) } }),
                );
                let rule = table.map_or(quote!(#rule), |table| self.look_up(table));
                quote! {
                    if yy_at >= yy_text.len() { if !yy_cursor.is_whole { return Left(yy_start) } } #goes_on
                    return Taken(yy_rt::Found { rule: #rule, start: yy_start, end: yy_at });
                }
            }
        };
        quote!(if #first { yy_at = #run(yy_text, yy_at + 1); #end })
    }

    /// The word's rule. It selects: the caller's branch on a name is the only one needed.
    fn look_up(&self, table: usize) -> TokenStream {
        let meaning = helpers::look_up(table, &self.direct.words[table], self.plan.anchored, false);
        if self.meanings().all(|meaning| self.brief_rule(meaning).is_some()) {
            return meaning;
        }
        let is_brief = self.plan.rules.iter().map(|rule| rule.brief);
        let (count, is_brief) = (is_brief.len() + 1, array([false].into_iter().chain(is_brief)));
        quote!({
            static YY_IS_BRIEF: [bool; #count] = #is_brief;
            let yy_word = #meaning;
            if (yy_word as usize) < #count && YY_IS_BRIEF[yy_word as usize] { yy_word } else { return Left(yy_start) }
        })
    }

    fn meanings(&self) -> impl Iterator<Item = Meaning> {
        let table = self.front.likeliest.as_ref().and_then(|token| match token.ending {
            Ending::Open { table, .. } => table,
            Ending::Closed(_) => None,
        });
        table.into_iter().flat_map(|table| self.direct.words[table].meanings())
    }

    fn brief_rule(&self, meaning: Meaning) -> Option<RuleId> {
        match meaning {
            Meaning::Rule(rule) if self.plan.rules[rule.index()].brief => Some(rule),
            _ => None,
        }
    }
}
