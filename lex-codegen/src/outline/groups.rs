//! Picks the named groups out of the patterns, and finds out which of them an action can lack.

use super::split_at_delimiter;
use crate::action::{GroupKind, GroupLocal};
use crate::tokens::{is_punct, marks};
use lex_core::code::Host;
use lex_core::options::Options;
use lex_core::source::Source;
use proc_macro2::{Delimiter, Span, TokenStream, TokenTree};
use std::collections::BTreeMap;

/// The named patterns of a text: its groups and its definitions.
pub struct Names {
    /// Where each group of the whole text is named.
    groups: BTreeMap<String, Span>,
    /// The pattern of each definition that is used, as lex text.
    definitions: BTreeMap<String, String>,
}

pub fn find(body: &[TokenTree]) -> Names {
    Names { groups: places(body), definitions: definitions(body) }
}

impl Names {
    pub fn is_definition(&self, name: &TokenTree) -> bool {
        self.definitions.contains_key(&name.to_string())
    }

    /// The groups that `action` names. `patterns` come before it. Since those may have been misread, it gets
    /// the groups of other rules too, with their types left open.
    pub fn locals(&self, patterns: &[TokenTree], action: &TokenStream) -> Vec<GroupLocal> {
        let own = places(patterns);
        let local = |(name, place): (&String, &Span)| GroupLocal {
            name: name.clone(),
            place: *own.get(name).unwrap_or(place),
            kind: GroupKind::Unknown,
        };
        let mut locals = Vec::from_iter(self.groups.iter().map(local));
        locals.retain(|local| local.is_named_in(action));
        let kinds = if locals.is_empty() { BTreeMap::new() } else { self.kinds(patterns) };
        for local in &mut locals {
            local.kind = kinds.get(&local.name).copied().unwrap_or(local.kind);
        }
        locals
    }

    /// A `|` outside brackets may part alternatives or rules. To a group that is the same.
    fn kinds(&self, patterns: &[TokenTree]) -> BTreeMap<String, GroupKind> {
        let rules = Vec::from_iter(patterns.split(|token| is_punct(token, '|')).map(lex_text));
        let mut kinds = self.compile(&rules);
        // An action that is only a comment leaves no token, so rules with no group may be another action's.
        if rules.len() > 1 && !kinds.is_empty() && self.compile(&rules[..1]).is_empty() {
            kinds.clear();
        }
        kinds
    }

    /// The groups of an action that `rules` share.
    fn compile(&self, rules: &[String]) -> BTreeMap<String, GroupKind> {
        let mut text = String::new();
        for (name, pattern) in &self.definitions {
            text += &format!("{name} {pattern}\n");
        }
        let patterns = Vec::from_iter(rules.iter().map(|rule| without_conditions(rule)));
        text += &format!("%%\n{} ;\n", patterns.join(" |\n"));
        let mut options = Options::new(Host::Rust);
        (options.input_is_utf8, options.editor) = (true, Some(Default::default()));
        let spec = lex_core::compile(&Source::new("", text.as_bytes()), options).spec;
        let kind = |optional| if optional { GroupKind::Optional } else { GroupKind::Certain };
        let groups = spec.actions.iter().flat_map(|action| &action.groups);
        groups.map(|group| (group.name.clone(), kind(group.optional))).collect()
    }
}

fn without_conditions(rule: &str) -> &str {
    rule.strip_prefix('<').and_then(|list| list.split_once('>')).map_or(rule, |(_, rest)| rest)
}

/// A word outside brackets is taken for a definition's name, unless it has to be part of a pattern.
fn definitions(body: &[TokenTree]) -> BTreeMap<String, String> {
    let (mut tokens, whole) = (split_at_delimiter(body).0, lex_text(body));
    let mut definitions = BTreeMap::new();
    while let [first, rest @ ..] = tokens {
        let is_used =
            matches!(first, TokenTree::Ident(name) if whole.contains(&format!("{{{name}}}")));
        let ends_pattern = |&at: &usize| {
            let is_needed = if at == 0 { is_used } else { is_punct(&rest[at - 1], '|') };
            is_punct(&rest[at], '%') || matches!(rest[at], TokenTree::Ident(_)) && !is_needed
        };
        let length = (0..rest.len()).find(ends_pattern).unwrap_or(rest.len());
        if is_used && length > 0 {
            definitions.insert(first.to_string(), lex_text(&rest[..length]));
        }
        tokens = &rest[length..];
    }
    definitions
}

/// A pattern with the same groups. The blanks of a class are lost, so a letter stands for its members.
fn lex_text(tokens: &[TokenTree]) -> String {
    let text = |token: &TokenTree| match token {
        TokenTree::Group(group) if group.delimiter() == Delimiter::Bracket => "[a]".into(),
        TokenTree::Group(group) => {
            let (open, close) = marks(group.delimiter()).unwrap_or_default();
            format!("{open}{}{close}", lex_text(&Vec::from_iter(group.stream())))
        }
        TokenTree::Literal(raw) if raw.to_string().starts_with('r') => {
            let raw = syn::parse2::<syn::LitStr>(token.clone().into());
            raw.map(|raw| raw.value() + raw.suffix()).unwrap_or_default()
        }
        _ => token.to_string(),
    };
    tokens.iter().map(text).collect()
}

fn places(tokens: &[TokenTree]) -> BTreeMap<String, Span> {
    let mut names = BTreeMap::new();
    if let [mark, open, TokenTree::Ident(name), ..] = tokens
        && is_punct(mark, '?')
        && is_punct(open, '<')
    {
        names.insert(name.to_string(), name.span());
    }
    for token in tokens {
        match token {
            TokenTree::Group(group) => names.extend(places(&Vec::from_iter(group.stream()))),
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
    names
}
