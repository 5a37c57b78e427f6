//! The loop that matches a token and runs its action.

use super::actions::Actions;
use super::{Context, number};
use crate::action::Calls;
use crate::header::Header;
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
    let has_end_rules = program.has_end_rules();
    let ended = has_end_rules.then(|| quote!(let mut yy_has_ended = false;));
    let at_end = match has_end_rules {
        true => quote!({
            let ::core::option::Option::Some(yy_condition) = #this.yy_end_rules.start(&mut #this.yy, #matched) else #leave;
            yy_has_ended = true;
            #first_end + yy_condition
        }),
        false => leave.clone(),
    };
    let gave_nothing = has_end_rules
        .then(|| quote!(if yy_has_ended { #this.yy_end_rules.gave_nothing(&mut #this.yy); }));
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
        true => quote!(::core::mem::drop::<#runtime::Error>),
        false => {
            let from = quote_spanned!(error.span()=> ::core::convert::From::from);
            quote!(|yy_cause: #runtime::Error| -> #error { #from(yy_cause) })
        }
    };
    let (head, entry) = (head(context), entry(context, program));
    let result = quote!(::core::result::Result<::core::option::Option<#token>, #error>);
    let pause = pause(context, program);
    let conversion = quote!(let #convert = #conversion;);
    let tried = match actions.starts_in_front {
        true => quote!(yy_tried.take()),
        false => quote!(::core::option::Option::None),
    };
    let locals = actions.locals();
    let body = actions.body(quote! {
        #conversion
        #locals
        #ended
        'yy_lex: loop {
            #entry
            'yy_token: loop {
                #pause
                let #matched = match #this.yy.next_match(#tried) {
                    ::core::result::Result::Ok(yy_found) => yy_found,
                    ::core::result::Result::Err(yy_cause) => return ::core::result::Result::Err(#convert(yy_cause)),
                };
                #run_action
            }
        }
        #gave_nothing
        ::core::result::Result::Ok(::core::option::Option::None)
    });
    let (table, functions) = (actions.table(), actions.functions(&result, &conversion));
    let signature = signature(context, program, &actions, &result);
    quote! {
        #table
        #[allow(clippy::redundant_closure, clippy::useless_conversion)]
        #head {
            #signature #body

            #functions
        }
    }
}

fn head(context: &Context) -> TokenStream {
    let Header { name, generics, .. } = &context.header;
    let (parameters, arguments, bounds) =
        (generics.for_impl(), generics.arguments(), generics.bounds());
    let (ports, port_arguments) = context.action_ports().unwrap_or_default();
    quote!(impl<#parameters #ports> #name<#arguments #port_arguments> where #bounds)
}

/// A call that only ran out of input is taken up again, so tokens do not depend on where it was cut.
fn entry(context: &Context, Program { entry, calls, .. }: &Program) -> TokenStream {
    let this = context.local("self");
    if entry.is_empty() || calls.locals {
        return entry.clone();
    }
    quote!(if !#this.yy.is_resuming() { #entry })
}

/// That of the function which has the loop, after those through which `yylex` reaches it.
fn signature(
    context: &Context,
    program: &Program,
    actions: &Actions,
    result: &TokenStream,
) -> TokenStream {
    let [this, rule] = ["self", "yy_rule"].map(|name| context.local(name));
    let inline = match actions.starts_in_front {
        // A debug build would add the front's variables to the frame of each caller, which may recurse.
        true => quote! {
            #[cfg_attr(debug_assertions, inline)]
            #[cfg_attr(not(debug_assertions), inline(always))]
        },
        false => quote!(#[inline]),
    };
    let mut signature = quote! {
        /// The next token, or `None` at the end of the input.
        #[allow(clippy::result_unit_err)]
        #inline pub fn yylex(&mut #this) -> #result
    };
    let (option, Calls { queue, reject, .. }) = (quote!(::core::option::Option), program.calls);
    if queue || reject {
        let pop = queue.then(
            || quote!(if let #option::Some(yy_result) = #this.yy_queue.pop() { return yy_result; }),
        );
        // An action that calls `yylex` cannot then reject its own match.
        let leave_match = reject.then(|| quote!(#this.yy.leave_match();));
        let first =
            if queue { quote!(#this.yy_queue.first_or(yy_result)) } else { quote!(yy_result) };
        signature.extend(quote! {
            { #pop let yy_result = #this.yy_scan(); #leave_match #first }

            #inline fn yy_scan(&mut #this) -> #result
        });
    }
    if actions.starts_in_front {
        let action = actions.in_front();
        signature.extend(quote! {
            {
                let yy_found = #this.yy.match_quickly();
                #[allow(unused_variables)]
                let #rule = yy_found.rule;
                #action
                yy_rt::kept_apart(#this.yy_run_actions(#option::Some(yy_found)))
            }

            #[inline]
            fn yy_run_actions(&mut #this, mut yy_tried: #option<yy_rt::Match>) -> #result
        });
    }
    signature
}

/// Stops between two matches, if an action has queued tokens.
fn pause(context: &Context, program: &Program) -> Option<TokenStream> {
    let this = context.local("self");
    let is_over = match program.has_end_rules() {
        true => quote!(yy_has_ended && !#this.yy_end_rules.is_due(&#this.yy)),
        false => quote!(false),
    };
    program.calls.queue.then(|| quote!(if #this.yy_queue.stops(#is_over) { break 'yy_lex; }))
}
