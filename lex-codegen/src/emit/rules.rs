//! The spec as lex-runtime sees it: the `Rules` trait, with the automaton behind it.

use super::{Context, direct, front, number, tables};
use crate::program::Program;
use lex_core::options::Flag;
use lex_core::plan::{Passing, Plan};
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
        return quote!(#head {
            const TABLES: &'static yy_rt::Tables = &yy_rt::Tables::STUB;
            const OWNER: u64 = YY_OWNER;
        });
    };
    let (code, calls) = (plan.direct.as_ref(), program.calls);
    let echoes_unmatched = plan.reaches_default && !spec.options.has(Flag::NoDefault);
    let writes = calls.output || echoes_unmatched;
    let filter = code.filter(|code| code.passing == Passing::Echoed);
    let only_writes = writes.then(|| only_writes(spec, plan)).flatten();
    let facts = [
        ("UNICODE", plan.tables.wide.is_some()),
        ("ANCHORED", plan.anchored),
        ("LENDS", context.header.lends()),
        ("HAS_FRONT", code.is_some_and(|code| code.front.is_some())),
        ("ECHOES_PASSED", filter.is_some()),
        ("DEFERS", code.is_some_and(|code| code.can_defer)),
        ("WRITES", writes),
        ("CALLS_MORE", calls.more),
        ("REJECTS", calls.reject),
        ("CALLS_INPUT", calls.input),
        ("CALLS_UNPUT", calls.unput),
    ];
    let facts = facts.iter().filter(|(_, holds)| *holds).map(|(name, _)| format_ident!("{name}"));
    let newline = number(spec.newline);
    let find = code.map(|_| {
        quote! {
            #[inline(always)]
            fn find(yy_text: &[u8], yy_cursor: &mut yy_rt::Cursor, yy_run_end: usize) -> yy_rt::Found { yy_find(yy_text, yy_cursor, yy_run_end) }
        }
    });
    let front = front::Printer::new(plan).map(|front| front.function(program, spec.newline));
    let tables = tables::statics(context, program, spec, plan);
    let code = code.map(|code| direct::function(plan, code, spec.newline));
    quote! {
        #head {
            const TABLES: &'static yy_rt::Tables = &YY_TABLES;
            const NEWLINE: u8 = #newline;
            const OWNER: u64 = YY_OWNER;
            #(const #facts: bool = true;)*
            #only_writes
            #find
            #front
        }
        #tables
        #code
    }
}

fn only_writes(spec: &Spec, plan: &Plan) -> Option<TokenStream> {
    let rules = spec.numbered_rules().filter(|(rule, _)| plan.rules[rule.index()].only_writes);
    let numbers: Vec<_> = rules.map(|(rule, _)| number(rule.number())).collect();
    (!numbers.is_empty()).then(|| {
        quote! {
            #[inline(always)]
            fn only_writes(yy_rule: u32) -> bool { ::core::matches!(yy_rule, #(#numbers)|*) }
        }
    })
}
