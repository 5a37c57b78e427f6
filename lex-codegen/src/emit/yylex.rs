//! The loop that matches a token and runs its action.

use super::actions::Actions;
use super::{Context, number};
use crate::program::Program;
use lex_core::options::Flag;
use lex_core::plan::Plan;
use lex_core::rules::Spec;
use proc_macro2::TokenStream;
use quote::{quote, quote_spanned};
use syn::spanned::Spanned;

pub fn function(context: &Context, program: &Program, plan: Option<(&Spec, &Plan)>) -> TokenStream {
    let (runtime, token, error) = (&context.runtime, &context.header.token, context.error_type());
    let [this, matched, rule, convert] =
        ["self", "yy_match", "yy_rule", "yy_error"].map(|name| context.local(name));
    let actions = Actions::new(context, program, plan);
    let first_end = actions.first_end;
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
    let action = actions.in_loop(quote!(#default_rule _ => #leave));
    let mut run_action =
        quote!(let #rule = if #matched.rule != 0 { #matched.rule } else #at_end; #action);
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
    let public = |inline| {
        quote! {
            /// The next token, or `None` at the end of the input.
            #inline
            #[allow(clippy::result_unit_err)]
            pub fn yylex(&mut #this) -> #result
        }
    };
    let signature = if actions.has_front() {
        // A debug build would add the front's variables to the frame of each caller, which may recurse.
        let public = public(quote! {
            #[cfg_attr(debug_assertions, inline)]
            #[cfg_attr(not(debug_assertions), inline(always))]
        });
        let (action, functions) = (actions.in_front(), actions.functions(&result));
        quote! {
            #public {
                if let ::core::option::Option::Some(#rule) = #this.yy.match_in_front() { #action }
                #this.yy_run_actions()
            }

            #functions

            #[inline]
            fn yy_run_actions(&mut #this) -> #result
        }
    } else if program.calls.queue {
        let public = public(quote!(#[inline]));
        quote! {
            #public {
                if let ::core::option::Option::Some(yy_result) = #this.yy_queue.pop() { return yy_result; }
                let yy_result = #this.yy_run_actions();
                #this.yy_queue.first_or(yy_result)
            }

            #[inline]
            fn yy_run_actions(&mut #this) -> #result
        }
    } else {
        public(quote!(#[inline]))
    };
    let body = actions.body(quote! {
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
    });
    let table = actions.table();
    quote! {
        #table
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
