//! The plan's tables as a static.

use super::{array, number};
use crate::context::Context;
use crate::program::Program;
use lex_core::plan::{Chains, Choices, LaneRanges, Lookahead, Loops, Plan, Split, WideClasses};
use lex_core::rules::Spec;
use proc_macro2::{Literal, TokenStream};
use quote::{format_ident, quote};

fn fields(arrays: &[(&str, &Vec<u32>)]) -> TokenStream {
    let field = |(name, values): &(&str, &Vec<u32>)| {
        let (name, values) = (format_ident!("{name}"), array(*values));
        quote!(#name: &#values,)
    };
    arrays.iter().map(field).collect()
}

fn optional(value: Option<TokenStream>) -> TokenStream {
    value.map_or(
        quote!(::core::option::Option::None),
        |value| quote!(::core::option::Option::Some(#value)),
    )
}

pub fn lane_ranges(ranges: &LaneRanges) -> TokenStream {
    let pairs = array(ranges.iter().map(|range| array([range.lift, range.floor])));
    quote!(yy_rt::LaneRanges::new(#pairs))
}

pub fn statics(context: &Context, program: &Program, spec: &Spec, plan: &Plan) -> TokenStream {
    let tables = &plan.tables;
    let arrays = fields(&[
        ("classes", &tables.classes),
        ("starts", &tables.starts),
        ("accept", &tables.accept),
        ("base", &tables.base),
        ("row", &tables.row),
        ("next", &tables.next),
        ("check", &tables.check),
        ("rows", &tables.rows),
    ]);
    let wide_classes = tables.wide.as_ref().map(|WideClasses { starts, classes, blocks, leaves }| {
        let arrays = fields(&[("starts", starts), ("classes", classes), ("blocks", blocks)]);
        let leaves = Literal::byte_string(leaves.as_flattened());
        quote!(const YY_WIDE: yy_rt::WideClasses = yy_rt::WideClasses { #arrays leaves: #leaves };)
    });
    let wide = optional(tables.wide.as_ref().map(|_| quote!(YY_WIDE)));
    let choices = optional(tables.choices.as_ref().map(|Choices { first, rules }| {
        let arrays = fields(&[("first", first), ("rules", rules)]);
        quote!(yy_rt::Choices { #arrays })
    }));
    let lookahead =
        optional(tables.lookahead.as_ref().map(|Lookahead { end_class, row, forbidden }| {
            let arrays = fields(&[("row", row), ("forbidden", forbidden)]);
            let rules =
                array([false].into_iter().chain(plan.rules.iter().map(|rule| rule.looks_ahead)));
            quote!(yy_rt::Lookahead { end_class: #end_class, last_width: yy_rt::last_width, rules: &#rules, #arrays })
        }));
    let loops = optional(plan.loops.as_ref().map(|Loops { of_state, ranges, chains }| {
        let chains = optional(chains.as_ref().map(|Chains { states, place, room }| {
            let arrays = fields(&[("states", states), ("place", place), ("room", room)]);
            quote!(yy_rt::Chains { #arrays })
        }));
        let (of_state, ranges) = (array(of_state), ranges.iter().map(lane_ranges));
        let ranges = quote!(&[#(#ranges),*]);
        quote!(yy_rt::Loops { of_state: &#of_state, ranges: #ranges, chains: #chains })
    }));
    let with_context =
        plan.rules.iter().rposition(|rule| rule.split != Split::Whole).map_or(0, |last| last + 1);
    let splits = plan.rules[..with_context].iter().map(|rule| match rule.split {
        Split::Whole => quote!(Whole),
        Split::Head(length) => quote!(Head(#length)),
        Split::Tail(length) => quote!(Tail(#length)),
        Split::Search(context) => {
            let (head, tail) = (number(context.head.index()), number(context.tail.index()));
            quote!(search(#head, #tail))
        }
    });
    let long_backup = plan.long_backup.map_or(quote!(usize::MAX), |length| quote!(#length));
    let (newline, lends, has_locals) =
        (number(spec.newline), context.header.lends(), program.calls.locals);
    quote! {
        #wide_classes
        static YY_TABLES: yy_rt::Tables = yy_rt::Tables {
            #arrays
            wide: #wide,
            choices: #choices,
            lookahead: #lookahead,
            loops: #loops,
            splits: &[#(yy_rt::Split::#splits),*],
            long_backup: #long_backup,
            newline: #newline,
            lends: #lends,
            has_locals: #has_locals,
        };
    }
}
