//! The spec as lex-runtime sees it: the `Rules` trait, with the automaton behind it.

use super::{Context, direct, front, number, tables};
use crate::program::Program;
use lex_core::options::Flag;
use lex_core::plan::{Direct, Passing, Plan};
use lex_core::rules::Spec;
use proc_macro2::TokenStream;
use quote::{format_ident, quote};

pub fn implementation(
    context: &Context,
    program: &Program,
    plan: Option<(&Spec, &Plan)>,
) -> TokenStream {
    let head = context.impl_head(quote!(YySource, YySink), quote!(yy_rt::Rules for));
    let Some((spec, plan)) = plan else {
        return quote!(#head { const TABLES: &'static yy_rt::Tables = &yy_rt::Tables::STUB; });
    };
    let (code, calls) = (plan.direct.as_ref(), program.calls);
    let echoes_unmatched = plan.reaches_default && !spec.options.has(Flag::NoDefault);
    let writes = calls.output || echoes_unmatched;
    let filter = code.filter(|code| code.passing == Passing::Echoed);
    let only_writes = filter.filter(|_| writes).and_then(|code| only_writes(spec, plan, code));
    let facts = [
        ("UNICODE", plan.tables.wide.is_some()),
        ("ANCHORED", plan.anchored),
        ("LENDS", context.header.lends()),
        ("ECHOES_PASSED", filter.is_some()),
        ("DEFERS", code.is_some_and(|code| code.can_defer)),
        ("BACKS_UP_FAR", plan.long_backup.is_some()),
        ("WRITES", writes),
        ("HOLDS", only_writes.is_some()),
        ("CALLS_MORE", calls.more),
        ("REJECTS", calls.reject),
        ("CALLS_INPUT", calls.input),
    ];
    let facts = facts.iter().filter(|(_, holds)| *holds).map(|(name, _)| format_ident!("{name}"));
    let (newline, conditions) = (number(spec.newline), number(spec.conditions.len()));
    let find = code.map(|_| {
        quote! {
            #[inline(always)]
            fn find(yy_ahead: yy_rt::Ahead<'_>) -> yy_rt::Found { yy_find(yy_ahead) }
        }
    });
    let front = front::Printer::new(program, plan).map(|front| front.function(spec.newline));
    let tables = tables::statics(context, spec, plan);
    let code = code.map(|code| direct::function(plan, code, spec.newline));
    quote! {
        #head {
            const TABLES: &'static yy_rt::Tables = &YY_TABLES;
            const NEWLINE: u8 = #newline;
            const CONDITIONS: u32 = #conditions;
            #(const #facts: bool = true;)*
            #only_writes
            #find
            #front
        }
        #tables
        #code
    }
}

/// Nothing, unless such an action can come between two pieces of echoed text.
fn only_writes(spec: &Spec, plan: &Plan, code: &Direct) -> Option<TokenStream> {
    let rules = spec.numbered_rules().map(|(rule, _)| rule);
    let rules: Vec<_> = rules.filter(|rule| plan.rules[rule.index()].only_writes).collect();
    let numbers = rules.iter().map(|rule| number(rule.number()));
    rules.iter().any(|rule| !code.exits[rule.index()].passed).then(|| {
        quote! {
            #[inline(always)]
            fn only_writes(yy_rule: u32) -> bool { [#(#numbers),*].contains(&yy_rule) }
        }
    })
}
