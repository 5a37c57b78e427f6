//! The code that runs a rule's action.
//!
//! Each action is printed once. Those that the front runs too are in functions of their own.

use super::{Context, array, front, groups, number};
use crate::action::Body;
use crate::program::{Arm, Program};
use lex_core::plan::Plan;
use lex_core::rules::Spec;
use proc_macro2::{Delimiter, Group, Ident, TokenStream};
use quote::{format_ident, quote};
use std::collections::BTreeSet;

/// Where an action stands.
#[derive(Clone, Copy, PartialEq)]
enum Home {
    /// In the loop that can match any token.
    Loop,
    /// That of the front's likeliest token, which is copied to each call.
    Likeliest,
    /// So are these, in a `match` that the compiler can make a table of.
    Constant,
    /// The front's others, for which it makes a call.
    Brief,
}

pub struct Actions<'a> {
    context: &'a Context,
    program: &'a Program,
    plan: Option<&'a Plan>,
    /// The end of input in condition `n` is the rule `first_end + n`.
    pub first_end: u32,
    front_rules: BTreeSet<u32>,
    likeliest_rule: Option<u32>,
}

impl<'a> Actions<'a> {
    pub fn new(
        context: &'a Context,
        program: &'a Program,
        plan: Option<(&Spec, &'a Plan)>,
    ) -> Self {
        let first_end = plan.map_or(program.arms.len(), |(spec, _)| spec.rules.len()) as u32 + 1;
        let plan = plan.map(|(_, plan)| plan);
        let front = plan.and_then(|plan| front::Printer::new(program, plan));
        let front_rules = front.map(|front| front.rules()).unwrap_or_default();
        let likeliest_rule = front.and_then(|front| front.likeliest_rule());
        Actions { context, program, plan, first_end, front_rules, likeliest_rule }
    }

    pub fn has_front(&self) -> bool {
        !self.front_rules.is_empty()
    }

    /// A function's body, in which the user's code can name the start conditions.
    pub fn body(&self, code: TokenStream) -> Group {
        let (runtime, conditions) = (&self.context.runtime, &self.program.conditions);
        let numbers = (1..=conditions.len()).map(number);
        let code = quote! {
            const INITIAL: #runtime::Condition = #runtime::Condition::__new(0, YY_OWNER);
            #(#[allow(non_upper_case_globals)] const #conditions: #runtime::Condition = #runtime::Condition::__new(#numbers, YY_OWNER);)*
            #code
        };
        let mut body = Group::new(Delimiter::Brace, code);
        body.set_span(self.program.span.unwrap_or(body.span()));
        body
    }

    /// Runs the action of `yy_rule` in the loop. `others` are the last arms of its `match`.
    pub fn in_loop(&self, others: TokenStream) -> TokenStream {
        let rule = self.context.local("yy_rule");
        let constants = self.arms(Home::Constant).next().map(|_| {
            let give = if self.has_front() { self.call(Home::Constant) } else { self.constants() };
            // A name is the commonest token, and this test takes it to its action with no jump table.
            let host = self.branching_host().map(number).into_iter();
            quote!(if #(#rule != #host &&)* YY_IS_CONSTANT[#rule as usize] #give)
        });
        let arms = self.program.arms.iter().filter_map(|arm| match self.home(arm) {
            Home::Loop | Home::Constant => self.arm(arm),
            home => {
                let (rules, call) = (arm.rules.iter().copied().map(number), self.call(home));
                Some(quote!(#(#rules)|* => #call))
            }
        });
        quote!(#constants match #rule { #(#arms)* #others })
    }

    /// Returns what the action of `yy_rule` does, which the front has found.
    pub fn in_front(&self) -> TokenStream {
        let (this, rule) = (self.context.local("self"), self.context.local("yy_rule"));
        let likeliest = self.likeliest_rule.map(number);
        self.function_homes().rfold(TokenStream::new(), |others, home| {
            let call = match home {
                Home::Brief => quote!({ return #this.yy_brief_action_apart(#rule); }),
                _ => self.call(home),
            };
            match home {
                _ if others.is_empty() => call,
                Home::Likeliest => quote!(if #rule == #likeliest #call #others),
                _ => quote!(if YY_IS_CONSTANT[#rule as usize] #call #others),
            }
        })
    }

    /// The methods that hold the front's actions. Each returns `result`.
    pub fn functions(&self, result: &TokenStream) -> TokenStream {
        let (this, rule) = (self.context.local("self"), self.context.local("yy_rule"));
        let signature = |name| quote!(fn #name(&mut #this, #rule: u32) -> #result);
        let function = |home| {
            let body = self.body(match home {
                Home::Constant => self.constants(),
                _ => {
                    let arms = self.arms(home).filter_map(|arm| self.arm(arm));
                    quote!(match #rule { #(#arms)* _ => {} } ::core::unreachable!())
                }
            });
            let (own, call) = (signature(function_name(home)), self.call(home));
            let apart = (home == Home::Brief)
                .then(|| signature(format_ident!("yy_brief_action_apart")))
                .into_iter();
            quote!(#[inline(always)] #own #body #(#[inline(never)] #apart #call)*)
        };
        self.function_homes().map(function).collect()
    }

    fn function_homes(&self) -> impl DoubleEndedIterator<Item = Home> {
        let homes = [Home::Likeliest, Home::Constant, Home::Brief].into_iter();
        homes.filter(|&home| self.arms(home).next().is_some())
    }

    /// Which rules only return a constant.
    pub fn table(&self) -> Option<TokenStream> {
        let mut is_constant =
            vec![false; self.first_end as usize + self.program.conditions.len() + 1];
        let rules = self.arms(Home::Constant).flat_map(|arm| &arm.rules);
        rules.for_each(|&rule| is_constant[rule as usize] = true);
        is_constant.contains(&true).then(|| {
            let (count, is_constant) = (is_constant.len(), array(is_constant));
            quote!(static YY_IS_CONSTANT: [bool; #count] = #is_constant;)
        })
    }

    fn home(&self, Arm { rules, body, .. }: &Arm) -> Home {
        match body {
            Body::Constant(_) if !rules.is_empty() => Home::Constant,
            _ if self.likeliest_rule.is_some_and(|rule| rules.contains(&rule)) => Home::Likeliest,
            _ if rules.iter().any(|rule| self.front_rules.contains(rule)) => Home::Brief,
            _ => Home::Loop,
        }
    }

    fn arms(&self, home: Home) -> impl Iterator<Item = &'a Arm> {
        self.program.arms.iter().filter(move |arm| self.home(arm) == home)
    }

    fn call(&self, home: Home) -> TokenStream {
        let (this, rule) = (self.context.local("self"), self.context.local("yy_rule"));
        let name = function_name(home);
        quote!({ return #this.#name(#rule); })
    }

    fn branching_host(&self) -> Option<u32> {
        let words = self.plan?.direct.as_ref()?.words.iter().filter(|words| words.branches);
        let is_constant =
            |host: &u32| self.arms(Home::Constant).any(|arm| arm.rules.contains(host));
        words.filter_map(|words| Some(words.host?.number())).find(|host| !is_constant(host))
    }

    fn constants(&self) -> TokenStream {
        let mut arms = self.arms(Home::Constant).peekable();
        let arms = std::iter::from_fn(|| {
            let Arm { rules, body: Body::Constant(value), .. } = arms.next()? else { return None };
            let rules = rules.iter().copied().map(number);
            Some(if arms.peek().is_some() {
                quote!(#(#rules)|* => #value,)
            } else {
                quote!(_ => #value)
            })
        });
        let rule = self.context.local("yy_rule");
        self.context.return_token(quote!(yy_rt::looked_up(match #rule { #(#arms)* })))
    }

    /// Of a constant action, this is only the part for `<<EOF>>`.
    fn arm(&self, arm: &Arm) -> Option<TokenStream> {
        let Actions { context, first_end, .. } = *self;
        let searches = self.plan.map_or(&[][..], |plan| &plan.searches);
        let description = arm.description.as_ref().map(|words| quote!(let _ = #words;));
        let ends = arm.ends.iter().map(|condition| first_end + condition);
        let (rules, code): (Vec<_>, _) = match &arm.body {
            Body::Constant(value) => (ends.collect(), context.return_token(value)),
            Body::Statements(code) => {
                (arm.rules.iter().copied().chain(ends).collect(), code.clone())
            }
        };
        let groups = arm.groups.as_ref().map(|named| groups::places(context, named, searches));
        let rules: Vec<_> = rules.into_iter().map(number).collect();
        (!rules.is_empty()).then(|| quote!(#(#rules)|* => { #description #groups #code }))
    }
}

fn function_name(home: Home) -> Ident {
    let kind = match home {
        Home::Loop => unreachable!("the loop's actions are in no function"),
        Home::Likeliest => "likeliest",
        Home::Constant => "constant",
        Home::Brief => "brief",
    };
    format_ident!("yy_{kind}_action")
}
