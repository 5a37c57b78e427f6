//! Named groups, as the locals of an action.

use super::Translator;
use crate::tokens::identifier;
use proc_macro2::{Ident, Span, TokenStream, TokenTree};
use quote::{quote, quote_spanned};

/// A group that an action can name. Its index among the action's is that in `yy_groups`.
#[derive(Clone)]
pub struct GroupLocal {
    pub name: String,
    /// Where the pattern names it.
    pub place: Span,
    pub kind: GroupKind,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum GroupKind {
    Certain,
    Optional,
    /// The outline cannot tell, and leaves its type open.
    Unknown,
}

impl GroupLocal {
    /// A literal may be a format string.
    pub fn is_named_in(&self, tokens: &TokenStream) -> bool {
        mentions(tokens, &self.name)
    }
}

fn mentions(tokens: &TokenStream, name: &str) -> bool {
    tokens.clone().into_iter().any(|token| match token {
        TokenTree::Group(group) => mentions(&group.stream(), name),
        TokenTree::Ident(word) => word.to_string().trim_start_matches("r#") == name,
        TokenTree::Literal(literal) => literal.to_string().contains(&format!("{{{name}")),
        TokenTree::Punct(_) => false,
    })
}

impl Translator<'_> {
    /// Declares the groups that `action` names. Their spans are taken now, as `yyless` would move them.
    pub(super) fn group_locals(&self, action: &TokenStream) -> TokenStream {
        let [this, places] = ["self", "yy_groups"].map(|name| self.context.local(name));
        let (text, wants_spans) =
            (self.variable(&self.context.local("yytext")), mentions(action, "yygroupspan"));
        let local = |(index, group): (usize, &GroupLocal)| {
            let visible = self.context.local_at("yy_group", group.place).span();
            let name = identifier(&group.name, visible)?;
            let typed = |value| match group.kind {
                GroupKind::Certain => quote!(#value.unwrap_or_default()),
                GroupKind::Optional => value,
                GroupKind::Unknown => quote!(::core::default::Default::default()),
            };
            let span = wants_spans.then(|| {
                let (name, value) =
                    (self.span_name(index), typed(quote!(#this.yy.group_span(&#places[#index]))));
                quote!(#[allow(unused_variables)] let #name = #value;)
            });
            let value = typed(quote!(yy_rt::group(#text, &#places[#index])));
            Some(quote!(#span #[allow(non_snake_case, unused_variables)] let #name = #value;))
        };
        let named = self.groups.iter().enumerate().filter(|(_, group)| group.is_named_in(action));
        named.filter_map(local).collect()
    }

    /// The value of `yygroupspan(argument)`, if that names a group.
    pub(super) fn group_span(&self, word: &Ident, argument: &TokenStream) -> Option<TokenStream> {
        let name = argument.to_string();
        let is_it = |group: &GroupLocal| group.name == name.trim_start_matches("r#");
        let span = self.span_name(self.groups.iter().position(is_it)?);
        Some(quote_spanned!(word.span()=> #span.clone()))
    }

    fn span_name(&self, index: usize) -> Ident {
        self.context.local(&format!("yy_group_span_{index}"))
    }
}
