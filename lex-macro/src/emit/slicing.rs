//! Lets the code in the lex text call the methods of `SliceScanner` with no import.
//!
//! A trait in scope could beat a user's method that takes `self` in another way, or clash with a
//! trait of theirs. `Deref` comes after both. It is left out unless it is needed, since the user
//! may have their own.

use crate::action::Body;
use crate::context::Context;
use crate::program::Program;
use crate::tokens::{is_group, is_punct, is_word};
use proc_macro2::{Delimiter, TokenStream, TokenTree};
use quote::quote;
use std::collections::BTreeSet;

const METHODS: &[&str] =
    &["bump", "conditions", "remainder", "seek", "set_conditions", "slice", "source"];

pub fn fallback(context: &Context, program: &Program) -> Option<TokenStream> {
    let actions = program.arms.iter().map(|arm| match &arm.body {
        Body::Constant(code) | Body::Statements(code) => code,
    });
    let (mut names, scanner) = (Names::default(), context.header.name.to_string());
    for code in actions.chain([&program.entry, &program.items]) {
        names.add(code.clone(), &scanner, false);
    }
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
struct Names {
    called: BTreeSet<String>,
    /// The scanner's methods that the text itself has.
    defined: BTreeSet<String>,
    has_deref: bool,
}

impl Names {
    fn add(&mut self, code: TokenStream, scanner: &str, is_scanners_impl: bool) {
        let tokens = Vec::from_iter(code);
        for at in 0..tokens.len() {
            match &tokens[at..] {
                [TokenTree::Group(group), ..] => {
                    let mut items = tokens[..at].rsplit(|token| is_group(token, Delimiter::Brace));
                    let head = items.next().unwrap_or_default();
                    let has = |word| head.iter().any(|token| is_word(token, &[word]));
                    let is_impl = has("impl") && has(scanner);
                    self.has_deref |= is_impl && has("Deref");
                    self.add(group.stream(), scanner, is_impl);
                }
                [keyword, name, ..] if is_scanners_impl && is_word(keyword, &["fn"]) => {
                    self.defined.insert(name.to_string());
                }
                [this, dot, name, arguments, ..]
                    if is_word(this, &["self"])
                        && is_punct(dot, '.')
                        && is_word(name, METHODS)
                        && is_group(arguments, Delimiter::Parenthesis) =>
                {
                    self.called.insert(name.to_string());
                }
                _ => {}
            }
        }
    }
}
