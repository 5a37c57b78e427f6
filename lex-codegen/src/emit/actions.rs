//! The code that runs a rule's action.
//!
//! Each action is printed once. Behind a front, those that can return are in functions of their own,
//! so that their tokens need not enter the loop. To copy all actions to each call is 7% slower, as
//! constant tokens become a jump.

use super::{Context, array, front, groups, number};
use crate::action::Body;
use crate::program::{Arm, Program};
use crate::tokens::has_word;
use lex_core::plan::Plan;
use lex_core::rules::Spec;
use proc_macro2::{Delimiter, Group, Ident, TokenStream};
use quote::{format_ident, quote};

/// The compiler makes their table anew for each copy, which takes 70 ms for 500. To keep it in a
/// function costs a tenth of the speed where `yylex` has one call.
const MOST_COPIED_CONSTANTS: usize = 256;

/// Where an action stands.
#[derive(Clone, Copy, PartialEq)]
enum Home {
    /// In the loop that can match any token.
    Loop,
    /// In a `match` that the compiler can make a table of.
    Constant,
    /// In another such `match`, of tokens that hold their text.
    OfText,
    /// That of the front's likeliest token. The compiler copies it to each call, if it is small.
    Likeliest,
    /// The others that can return. The same holds, if all are small together.
    Returning,
}

impl Home {
    /// Whether its actions are sure to return, and run no code.
    fn has_values(self) -> bool {
        matches!(self, Home::Constant | Home::OfText)
    }
}

pub struct Actions<'a> {
    context: &'a Context,
    program: &'a Program,
    plan: Option<&'a Plan>,
    /// The end of input in condition `n` is the rule `first_end + n`.
    pub first_end: u32,
    /// `yylex` tries the fast path before it calls the loop. Code at the head of the rules forbids that.
    pub starts_in_front: bool,
    /// One for each arm.
    homes: Vec<Home>,
    /// The same by the number of a rule.
    homes_of_rules: Vec<Home>,
}

impl<'a> Actions<'a> {
    pub fn new(
        context: &'a Context,
        program: &'a Program,
        plan: Option<(&Spec, &'a Plan)>,
    ) -> Self {
        let first_end = plan.map_or(program.arms.len(), |(spec, _)| spec.rules.len()) as u32 + 1;
        let plan = plan.map(|(_, plan)| plan);
        let front = plan.and_then(front::Printer::new).filter(|_| program.entry.is_empty());
        let likeliest = front.and_then(|front| front.likeliest_rule());
        let home = |arm: &Arm| match &arm.body {
            Body::Constant(_) if !arm.rules.is_empty() => Home::Constant,
            _ if front.is_none() || !arm.ends.is_empty() || arm.groups.is_some() => Home::Loop,
            Body::Statements(code) if !has_word(code, "return") || has_word(code, "yy_action") => {
                Home::Loop
            }
            _ if likeliest.is_some_and(|rule| arm.rules.contains(&rule)) => Home::Likeliest,
            Body::OfText(_) => Home::OfText,
            _ => Home::Returning,
        };
        let homes: Vec<_> = program.arms.iter().map(home).collect();
        let mut homes_of_rules =
            vec![Home::Loop; first_end as usize + program.conditions.len() + 1];
        for (arm, &home) in program.arms.iter().zip(&homes) {
            arm.rules.iter().for_each(|&rule| homes_of_rules[rule as usize] = home);
        }
        let starts_in_front = front.is_some();
        Actions { context, program, plan, first_end, starts_in_front, homes, homes_of_rules }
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
        let constants = self.has(Home::Constant).then(|| {
            let give = if self.starts_in_front {
                self.call(Home::Constant)
            } else {
                self.values(Home::Constant)
            };
            // A name is the commonest token, and this test takes it to its action with no jump table.
            let fallback = self.branching_fallback().map(number).into_iter();
            let is_constant = self.is_in(Home::Constant);
            quote!(if #(#rule != #fallback &&)* #is_constant #give)
        });
        let own =
            self.arms(Home::Loop).chain(self.arms(Home::Constant)).filter_map(|arm| self.arm(arm));
        let calls = self.function_homes().filter(|&home| home != Home::Constant).map(|home| {
            let (rules, call) = (self.rules(home).map(number), self.call(home));
            quote!(#(#rules)|* => #call)
        });
        quote!(#constants match #rule { #(#own)* #(#calls)* #others })
    }

    /// What the loop's function declares for its actions.
    pub fn locals(&self) -> Option<TokenStream> {
        self.has(Home::Returning).then(|| quote!(let yy_is_outermost = yy_tried.is_some();))
    }

    /// Returns the next result, if the action of `yy_rule` has a function.
    pub fn in_front(&self) -> TokenStream {
        let (this, rule) = (self.context.local("self"), self.context.local("yy_rule"));
        let call = |home: Home| {
            let (test, name) = (self.is_in(home), function_name(home));
            let no_loop = (!home.has_values()).then(|| quote!(::core::option::Option::None));
            let call = quote!(#this.#name(#rule, #no_loop));
            let result =
                if home == Home::Returning { quote!(yy_rt::kept_apart(#call)) } else { call };
            quote!(if #test { return #result; })
        };
        self.function_homes().map(call).collect()
    }

    /// The methods that hold actions. Each returns `result`, and has the local that `convert` declares.
    pub fn functions(&self, result: &TokenStream, convert: &TokenStream) -> TokenStream {
        let (this, rule) = (self.context.local("self"), self.context.local("yy_rule"));
        let function = |home| {
            let name = function_name(home);
            if home.has_values() {
                let is_few = self.arms(home).count() <= MOST_COPIED_CONSTANTS;
                let (always, body) =
                    (is_few.then(|| quote!((always))), self.body(self.values(home)));
                return quote!(#[inline #always] fn #name(&mut #this, #rule: u32) -> #result #body);
            }
            let arms = self.arms(home).filter_map(|arm| self.arm(arm));
            let last = if self.arms(home).count() == 1 {
                quote!(::core::unreachable!())
            } else {
                quote!({})
            };
            // `break` and `continue` end an action, also in a macro of the user's. The loop is told
            // to go on by a flag. The front is not, as it would have to copy each result.
            let body = self.body(quote! {
                #[allow(unused_variables)] #convert
                let mut yy_is_due = true;
                'yy_lex: {
                    'yy_token: while yy_is_due {
                        yy_is_due = false;
                        match #rule { #(#arms)* _ => #last }
                    }
                    match yy_goes_on {
                        ::core::option::Option::Some(yy_flag) => *yy_flag = true,
                        ::core::option::Option::None => return #this.yy_run_actions(::core::option::Option::None),
                    }
                }
                ::core::result::Result::Ok(::core::option::Option::None)
            });
            quote!(#[inline] #[allow(unused_assignments)] fn #name(&mut #this, #rule: u32, yy_goes_on: ::core::option::Option<&mut bool>) -> #result #body)
        };
        self.function_homes().map(function).collect()
    }

    fn function_homes(&self) -> impl Iterator<Item = Home> {
        let homes = [Home::Likeliest, Home::Constant, Home::OfText, Home::Returning].into_iter();
        homes.filter(|&home| self.starts_in_front && self.has(home))
    }

    /// The home of each rule's action.
    pub fn table(&self) -> Option<TokenStream> {
        self.homes.iter().any(|home| !matches!(home, Home::Loop | Home::Likeliest)).then(|| {
            let homes = &self.homes_of_rules;
            let (count, homes) = (homes.len(), array(homes.iter().map(|&home| home as u8)));
            quote!(static YY_HOMES: [u8; #count] = #homes;)
        })
    }

    fn is_in(&self, home: Home) -> TokenStream {
        let (rule, rules) = (self.context.local("yy_rule"), self.rules(home).map(number));
        match (home, number(home as u8)) {
            (Home::Likeliest, _) => quote!(::core::matches!(#rule, #(#rules)|*)),
            (_, home) => quote!(YY_HOMES[#rule as usize] == #home),
        }
    }

    fn has(&self, home: Home) -> bool {
        self.homes.contains(&home)
    }

    fn arms(&self, home: Home) -> impl Iterator<Item = &'a Arm> {
        self.program
            .arms
            .iter()
            .zip(&self.homes)
            .filter(move |(_, own)| **own == home)
            .map(|(arm, _)| arm)
    }

    fn rules(&self, home: Home) -> impl Iterator<Item = u32> {
        self.arms(home).flat_map(|arm| arm.rules.iter().copied())
    }

    fn call(&self, home: Home) -> TokenStream {
        let (this, rule) = (self.context.local("self"), self.context.local("yy_rule"));
        let name = function_name(home);
        if home.has_values() {
            return quote!({ return #this.#name(#rule); });
        }
        // The flag costs a copy of the result. Without it the action calls the loop, so only one may.
        let in_place = (home == Home::Returning).then(|| {
            quote!(if yy_is_outermost { return #this.#name(#rule, ::core::option::Option::None); })
        });
        quote!({
            #in_place
            let mut yy_goes_on = false;
            let yy_result = #this.#name(#rule, ::core::option::Option::Some(&mut yy_goes_on));
            if !yy_goes_on { return yy_result; }
        })
    }

    fn branching_fallback(&self) -> Option<u32> {
        let words = self.plan?.direct.as_ref()?.words.iter().filter(|words| words.branches);
        let is_constant =
            |fallback: &u32| self.arms(Home::Constant).any(|arm| arm.rules.contains(fallback));
        words
            .filter_map(|words| Some(words.fallback?.number()))
            .find(|fallback| !is_constant(fallback))
    }

    /// Returns the value of `yy_rule`, whose home is this one.
    fn values(&self, home: Home) -> TokenStream {
        let mut arms: Vec<_> = self.arms(home).map(|arm| (arm.rules.clone(), &arm.body)).collect();
        // With a value for each rule of `YY_HOMES`, the compiler's table needs no test of its range.
        let others = (0..).zip(&self.homes_of_rules).filter(|&(_, &own)| own != home);
        arms[0].0.extend(others.map(|(rule, _)| rule));
        let arms = arms.into_iter().map(|(rules, body)| {
            let (Body::Constant(value) | Body::OfText(value)) = body else {
                unreachable!("statements have no home with values")
            };
            let rules = rules.into_iter().map(number);
            quote!(#(#rules)|* => #value,)
        });
        let rule = self.context.local("yy_rule");
        let value = quote!(yy_rt::looked_up(match #rule { #(#arms)* _ => ::core::unreachable!() }));
        if home == Home::OfText {
            self.return_with_text(&value)
        } else {
            self.context.return_token(value)
        }
    }

    fn return_with_text(&self, value: &TokenStream) -> TokenStream {
        let [this, text] = ["self", "yy_text"].map(|name| self.context.local(name));
        let give = self.context.return_token(value);
        quote!({ let #text = #this.yy.lent_yytext(); #give })
    }

    /// Of a constant action, this is only the part for `<<EOF>>`.
    fn arm(&self, arm: &Arm) -> Option<TokenStream> {
        let Actions { context, first_end, .. } = *self;
        let searches = self.plan.map_or(&[][..], |plan| &plan.searches);
        let description = arm.description.as_ref().map(|words| quote!(let _ = #words;));
        let ends = arm.ends.iter().map(|condition| first_end + condition);
        let (rules, code): (Vec<_>, _) = match &arm.body {
            Body::Constant(value) => (ends.collect(), context.return_token(value)),
            Body::OfText(value) => (arm.rules.clone(), self.return_with_text(value)),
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
        Home::OfText => "text",
        Home::Returning => "returning",
    };
    format_ident!("yy_{kind}_action")
}
