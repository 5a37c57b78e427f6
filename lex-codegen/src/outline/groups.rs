//! Picks the names of groups out of the patterns.

use crate::action::{GroupKind, GroupLocal};
use crate::tokens::is_punct;
use proc_macro2::{Span, TokenTree};
use std::collections::BTreeMap;

pub fn find(tokens: &[TokenTree]) -> Vec<GroupLocal> {
    let mut names = BTreeMap::new();
    collect(tokens, &mut names);
    let local = |(name, place)| GroupLocal { name, place, kind: GroupKind::Unknown };
    names.into_iter().map(local).collect()
}

fn collect(tokens: &[TokenTree], names: &mut BTreeMap<String, Span>) {
    if let [mark, open, TokenTree::Ident(name), ..] = tokens
        && is_punct(mark, '?')
        && is_punct(open, '<')
    {
        names.insert(name.to_string(), name.span());
    }
    for token in tokens {
        match token {
            TokenTree::Group(group) => collect(&Vec::from_iter(group.stream()), names),
            TokenTree::Literal(literal) => {
                let text = literal.to_string();
                let found = text.split("(?<").skip(1).filter_map(|rest| rest.split_once('>'));
                let found = found.filter(|(name, _)| {
                    name.bytes().all(|byte| byte.is_ascii_alphanumeric() || byte == b'_')
                });
                names.extend(found.map(|(name, _)| (name.into(), literal.span())));
            }
            _ => {}
        }
    }
}
