//! A published lexer's rules, in the order in which they win a tie.

use std::cmp::Reverse;

use anyhow::{Context, Result, ensure};
use regex_syntax::hir::{Hir, HirKind};

use super::attributes::{Attributes, Definition, Variant};
use super::{Lexer, folder, pattern};
use crate::paths;

pub struct Rules {
    pub scans_bytes: bool,
    pub list: Vec<Rule>,
}

pub struct Rule {
    /// `None` for text that is skipped. A variant that had a value of any type gets its text.
    pub variant: Option<Variant>,
    pub regex: String,
    /// The one text that it matches, if it was written as that.
    pub literal: Option<String>,
    pub pattern: String,
    priority: usize,
}

impl Rules {
    pub fn read(lexer: &Lexer) -> Result<Self> {
        let source = String::from_utf8(paths::read(&folder(lexer.package).join(lexer.file))?)?;
        let tokens = syn::parse_file(&source)?.items.into_iter().find_map(|item| match item {
            syn::Item::Enum(tokens) if tokens.ident == lexer.tokens => Some(tokens),
            _ => None,
        });
        let mut attributes = Attributes::of(&tokens.context("its enum is missing")?)?;
        replace_callbacks(lexer, &mut attributes.definitions)?;
        let rule = |definition| Rule::new(definition, &attributes, lexer.class_priority);
        let mut list = attributes.definitions.iter().map(rule).collect::<Result<Vec<_>>>()?;
        list.sort_by_key(|rule| Reverse(rule.priority));

        let mut rules = Self { scans_bytes: attributes.scans_bytes, list };
        let borrows = rules.tokens_borrow();
        for variant in rules.list.iter_mut().flat_map(|rule| &mut rule.variant) {
            variant.has_value |= borrows && variant.name == lexer.name_variant;
        }
        Ok(rules)
    }

    pub fn tokens_borrow(&self) -> bool {
        self.list.iter().flat_map(|rule| &rule.variant).any(|variant| variant.has_value)
    }
}

fn replace_callbacks(lexer: &Lexer, definitions: &mut Vec<Definition>) -> Result<()> {
    for stand_in in lexer.stand_ins {
        let calls = |it: &Definition| it.callback.as_deref() == Some(stand_in.callback);
        ensure!(definitions.iter().any(calls), "no rule calls `{}`", stand_in.callback);
        let Some(regex) = stand_in.regex else {
            definitions.retain(|definition| !calls(definition));
            continue;
        };
        for definition in definitions.iter_mut().filter(|definition| calls(definition)) {
            (definition.text, definition.is_literal) = (regex.into(), false);
        }
    }
    Ok(())
}

impl Rule {
    fn new(definition: &Definition, all: &Attributes, class_priority: usize) -> Result<Self> {
        let Definition { variant, text, is_literal, flags, priority, .. } = definition;
        let mut regex = if *is_literal { regex_syntax::escape(text) } else { text.clone() };
        // A subpattern can use those before it.
        for part in all.subpatterns.iter().rev() {
            regex = regex.replace(&format!("(?&{})", part.name), &format!("(?:{})", part.regex));
        }
        regex.insert_str(0, flags);
        let parsed =
            regex_syntax::ParserBuilder::new().utf8(!all.scans_bytes).build().parse(&regex)?;
        let by_default =
            if *is_literal { 2 * text.len() } else { default_priority(&parsed, class_priority) };
        Ok(Self {
            variant: variant.clone(),
            regex,
            literal: (*is_literal && flags.is_empty()).then(|| text.clone()),
            pattern: pattern::print(&parsed, all.scans_bytes)?,
            priority: priority.unwrap_or(by_default),
        })
    }
}

/// logos scores a regex by the least that it can match.
fn default_priority(regex: &Hir, class_priority: usize) -> usize {
    let parts = regex.kind().subs().iter().map(|part| default_priority(part, class_priority));
    match regex.kind() {
        HirKind::Literal(literal) => 2 * String::from_utf8_lossy(&literal.0).chars().count(),
        HirKind::Class(_) => class_priority,
        HirKind::Alternation(_) => parts.min().unwrap_or(0),
        HirKind::Repetition(repeat) => repeat.min as usize * parts.sum::<usize>(),
        _ => parts.sum(),
    }
}
