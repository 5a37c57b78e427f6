//! Lets the code in the lex text call the methods of the prelude with no import.
//!
//! A trait in scope could beat a user's method that takes `self` in another way, or clash with a
//! trait of theirs. `Deref` comes after both. It is left out unless it is needed, since the user
//! may have their own.

use crate::action::Body;
use crate::context::Context;
use crate::program::Program;
use crate::surroundings::OFFERED;
use crate::tokens::{is_group, is_punct, is_word};
use proc_macro2::{Delimiter, TokenStream, TokenTree};
use quote::quote;
use std::collections::BTreeSet;

const FOR_SLICES: &[&str] =
    &["bump", "conditions", "remainder", "seek", "set_conditions", "slice", "source"];

pub fn fallback(context: &Context, names: &Names) -> Option<TokenStream> {
    names.called.difference(&names.defined).next().filter(|_| !names.has_deref)?;
    let head = |name| context.impl_head(quote!(YySource, YySink), quote!(::core::ops::#name for));
    let (deref, deref_mut) = (head(quote!(Deref)), head(quote!(DerefMut)));
    let text = context.text_type();
    Some(quote! {
        #[doc(hidden)]
        #deref {
            type Target = yy_rt::State<'input, #text, Self, YySource>;
            #[inline(always)]
            fn deref(&self) -> &Self::Target { self.yy.state() }
        }
        #[doc(hidden)]
        #deref_mut {
            #[inline(always)]
            fn deref_mut(&mut self) -> &mut Self::Target { self.yy.state_mut() }
        }
    })
}

#[derive(Default)]
pub struct Names {
    called: BTreeSet<String>,
    /// The methods and constants that the user has given the scanner.
    defined: BTreeSet<String>,
    has_deref: bool,
}

impl Names {
    pub fn of(context: &Context, program: &Program) -> Names {
        let actions = program.arms.iter().map(|arm| match &arm.body {
            Body::Constant(code) | Body::Statements(code) => code,
        });
        let mut names = Names { defined: context.surroundings.methods.clone(), ..Names::default() };
        for code in actions.chain([&program.entry, &program.items]) {
            names.add(code.clone(), &context.header.name.to_string(), false);
        }
        names
    }

    pub fn is_the_users(&self, name: &str) -> bool {
        self.defined.contains(name)
    }

    fn add(&mut self, code: TokenStream, scanner: &str, is_scanners_impl: bool) {
        let tokens = Vec::from_iter(code);
        for at in 0..tokens.len() {
            match &tokens[at..] {
                [TokenTree::Group(group), ..] => {
                    let mut items = tokens[..at].rsplit(|token| is_group(token, Delimiter::Brace));
                    let head = items.next().unwrap_or_default();
                    let has = |word| head.iter().any(|token| is_word(token, &[word]));
                    let is_impl = has("impl") && has(scanner) && !has("fn");
                    self.has_deref |= is_impl && has("Deref");
                    self.add(group.stream(), scanner, is_impl);
                }
                [keyword, name, ..] if is_scanners_impl && is_word(keyword, &["fn", "const"]) => {
                    self.defined.insert(name.to_string());
                }
                [this, dot, name, arguments, ..]
                    if is_word(this, &["self"])
                        && is_punct(dot, '.')
                        && (is_word(name, FOR_SLICES) || is_word(name, OFFERED))
                        && is_group(arguments, Delimiter::Parenthesis) =>
                {
                    self.called.insert(name.to_string());
                }
                _ => {}
            }
        }
    }
}
