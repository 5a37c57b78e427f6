//! The loop that matches a token and runs its action.

use super::{Context, array, groups, number};
use crate::action::Body;
use crate::program::{Arm, Program};
use lex_core::automaton::SearchStates;
use lex_core::options::Flag;
use lex_core::plan::Plan;
use lex_core::rules::Spec;
use proc_macro2::{Delimiter, Group, TokenStream};
use quote::{quote, quote_spanned};
use syn::spanned::Spanned;

pub fn function(context: &Context, program: &Program, plan: Option<(&Spec, &Plan)>) -> TokenStream {
    let (runtime, token, error) = (&context.runtime, &context.header.token, context.error_type());
    let [this, matched, rule, convert] =
        ["self", "yy_match", "yy_rule", "yy_error"].map(|name| context.local(name));
    let (conditions, numbers) = (&program.conditions, (1..=program.conditions.len()).map(number));
    // The end of input in condition `n` is the rule `first_end + n`.
    let first_end = plan.map_or(program.arms.len(), |(spec, _)| spec.rules.len()) as u32 + 1;
    let leave = quote!({ #this.yy.leave_end(#matched); break 'yy_lex });
    let has_end_rules = program.arms.iter().any(|arm| !arm.ends.is_empty());
    let ended = has_end_rules.then(|| quote!(let mut yy_ended = ::core::option::Option::None;));
    let at_end = match has_end_rules {
        true => quote!({
            if #matched.is_starved || #this.yy.end_repeats(&mut yy_ended) #leave
            #first_end + #this.yy.condition().__number()
        }),
        false => leave.clone(),
    };
    let constants = constants(context, program, first_end, plan.map(|(_, plan)| plan));
    let searches = plan.map_or(&[][..], |(_, plan)| &plan.searches);
    let arms = program.arms.iter().filter_map(|arm| action(context, arm, first_end, searches));
    let default_rule = plan.filter(|(_, plan)| plan.reaches_default).map(|(spec, _)| {
        let rule = number(spec.default_rule().number());
        match spec.options.has(Flag::NoDefault) {
            // Making the error would count lines, for nothing.
            true if context.header.error_is_unit() => {
                quote!(#rule => return ::core::result::Result::Err(()),)
            }
            true => {
                quote!(#rule => return ::core::result::Result::Err(#convert(#this.yy.unmatched())),)
            }
            false => quote!(#rule => #this.yy.echo().map_err(#convert)?,),
        }
    });
    let mut run_action = quote! {
        let #rule = if #matched.rule != 0 { #matched.rule } else #at_end;
        #constants
        match #rule {
            #(#arms)*
            #default_rule
            _ => #leave
        }
    };
    if program.calls.reject {
        run_action = quote! {
            #[allow(unused_mut)]
            let mut #matched = #matched;
            'yy_action: loop { #run_action #[allow(unreachable_code)] break; }
        };
    }
    let conversion = match context.header.error_is_unit() {
        true => quote!(::core::mem::drop),
        false => {
            let from = quote_spanned!(error.span()=> ::core::convert::From::from);
            quote!(|yy_cause: #runtime::Error| -> #error { #from(yy_cause) })
        }
    };
    let (head, entry) = (
        context.impl_head(quote!(YySource: #runtime::Source, YySink: #runtime::Sink), quote!()),
        &program.entry,
    );
    let result = quote!(::core::result::Result<::core::option::Option<#token>, #error>);
    let pause = pause(context, program, has_end_rules);
    let public = quote! {
        /// The next token, or `None` at the end of the input.
        #[inline]
        #[allow(clippy::result_unit_err)]
        pub fn yylex(&mut #this) -> #result
    };
    let signature = match program.calls.queue {
        false => public,
        true => quote! {
            #public {
                if let ::core::option::Option::Some(yy_result) = #this.yy_queue.pop() { return yy_result; }
                let yy_result = #this.yy_run_actions();
                #this.yy_queue.first_or(yy_result)
            }

            #[inline]
            fn yy_run_actions(&mut #this) -> #result
        },
    };
    let body = quote! {
        const INITIAL: #runtime::Condition = #runtime::Condition::__new(0);
        #(#[allow(non_upper_case_globals)] const #conditions: #runtime::Condition = #runtime::Condition::__new(#numbers);)*
        let #convert = #conversion;
        #ended
        'yy_lex: loop {
            #entry
            'yy_token: loop {
                #pause
                let #matched = match #this.yy.next_match() {
                    ::core::result::Result::Ok(yy_found) => yy_found,
                    ::core::result::Result::Err(yy_cause) => return ::core::result::Result::Err(#convert(yy_cause)),
                };
                #run_action
            }
        }
        ::core::result::Result::Ok(::core::option::Option::None)
    };
    let mut body = Group::new(Delimiter::Brace, body);
    body.set_span(program.span.unwrap_or(body.span()));
    quote! {
        #[allow(clippy::redundant_closure, clippy::useless_conversion)]
        #head {
            #signature #body
        }
    }
}

/// Stops between two matches, if an action has queued tokens.
fn pause(context: &Context, program: &Program, has_end_rules: bool) -> Option<TokenStream> {
    let this = context.local("self");
    let is_over = if has_end_rules { quote!(#this.yy.end_stays(yy_ended)) } else { quote!(false) };
    program.calls.queue.then(|| quote!(if #this.yy_queue.stops(#is_over) { break 'yy_lex; }))
}

/// The actions that only return a constant, in a `match` that the compiler can make a table of.
fn constants(
    context: &Context,
    program: &Program,
    first_end: u32,
    plan: Option<&Plan>,
) -> Option<TokenStream> {
    let mut is_constant = vec![false; first_end as usize + program.conditions.len() + 1];
    let mut arms = Vec::new();
    for arm in program.arms.iter().filter(|arm| !arm.rules.is_empty()) {
        if let Body::Constant(value) = &arm.body {
            arm.rules.iter().for_each(|&rule| is_constant[rule as usize] = true);
            arms.push((arm.rules.iter().copied().map(number), value));
        }
    }
    let (_, last) = arms.pop()?;
    // A name is the commonest token, and this test takes it to its action with no jump table.
    let words = plan.and_then(|plan| plan.direct.as_ref()).map_or(&[][..], |direct| &direct.words);
    let hosts =
        words.iter().filter(|words| words.branches).filter_map(|words| Some(words.host?.number()));
    let hosts =
        hosts.filter(|&host| !is_constant[host as usize]).take(1).map(number).collect::<Vec<_>>();
    let arms = arms.into_iter().map(|(rules, value)| quote!(#(#rules)|* => #value,));
    let (rule, count, is_constant) =
        (context.local("yy_rule"), is_constant.len(), array(is_constant));
    let give = context.return_token(quote!(yy_rt::looked_up(match #rule { #(#arms)* _ => #last })));
    Some(quote! {
        static YY_IS_CONSTANT: [bool; #count] = #is_constant;
        if #(#rule != #hosts &&)* YY_IS_CONSTANT[#rule as usize] #give
    })
}

fn action(
    context: &Context,
    arm: &Arm,
    first_end: u32,
    searches: &[SearchStates],
) -> Option<TokenStream> {
    let (this, rule) = (context.local("self"), context.local("yy_rule"));
    let description = arm.description.as_ref().map(|words| quote!(let _ = #words;));
    let ends = arm.ends.iter().map(|condition| first_end + condition);
    let (rules, code): (Vec<_>, _) = match &arm.body {
        Body::Constant(value) => (ends.collect(), context.return_token(value)),
        Body::Statements(code) => (arm.rules.iter().copied().chain(ends).collect(), code.clone()),
    };
    // Nothing else would ever stop an iterator that meets this rule at the end.
    let once = (arm.only_returns && !arm.ends.is_empty())
        .then(|| quote!(if #rule >= #first_end && #this.yy.end_was_given() { break 'yy_lex }));
    let groups = arm.groups.as_ref().map(|named| groups::places(context, named, searches));
    let rules: Vec<_> = rules.into_iter().map(number).collect();
    (!rules.is_empty()).then(|| quote!(#(#rules)|* => { #description #once #groups #code }))
}
