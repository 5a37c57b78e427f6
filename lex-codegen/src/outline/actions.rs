//! Picks the actions out of the rules, also those that are still being typed.

use super::{Outline, code_block, inside, length_of};
use crate::program::Arm;
use crate::tokens::{is_group, is_punct, is_word};
use proc_macro2::{Delimiter, Group, Ident, Spacing, TokenStream, TokenTree};
use quote::quote;

const STATEMENT_WORDS: &[&str] = &["return", "BEGIN", "ECHO", "REJECT"];

impl Outline<'_> {
    pub(super) fn rules(&mut self, tokens: &[TokenTree]) {
        let (mut at, mut is_entry) = (0, self.program.arms.is_empty());
        while at < tokens.len() {
            let length = self.take(&tokens[..at], &tokens[at..], is_entry);
            is_entry &= length.is_some() && !is_group(&tokens[at], Delimiter::Brace);
            at += length.unwrap_or(1);
        }
    }

    /// Adds the code that starts `tokens`, if any does, and gives its length.
    fn take(
        &mut self,
        before: &[TokenTree],
        tokens: &[TokenTree],
        is_entry: bool,
    ) -> Option<usize> {
        if let Some(code) = code_block(tokens) {
            self.add(code, is_entry);
            return Some(2);
        }
        if let Some(code) = inside(&tokens[0], Delimiter::Brace) {
            let block = TokenStream::from(tokens[0].clone());
            let is_taken = is_pattern(&code)
                || !opens_scope(before)
                    && (self.add(block.clone(), false) || self.add(mended(block), false));
            if !is_taken {
                self.rules(&code);
            }
            return Some(1);
        }
        let code = |length: usize| tokens[..length].iter().cloned().collect();
        statement_length(tokens).filter(|&length| self.add(code(length), is_entry)).or_else(|| {
            chain_length(tokens).filter(|&length| self.add(mended(code(length)), false))
        })
    }

    fn add(&mut self, code: TokenStream, is_entry: bool) -> bool {
        if is_entry {
            return self
                .translator
                .entry(excused(code))
                .map(|entry| self.program.entry.extend(entry))
                .is_ok();
        }
        let rules = vec![self.program.arms.len() as u32 + 1];
        let Ok(body) = self.translator.action(code, false, self.groups.clone()) else {
            return false;
        };
        self.program.arms.push(Arm {
            rules,
            ends: Vec::new(),
            body,
            groups: None,
            only_returns: false,
            description: None,
        });
        true
    }
}

/// An action that was missed may be the one that uses a variable.
fn excused(entry: TokenStream) -> TokenStream {
    let tokens = Vec::from_iter(entry);
    let statements = tokens.split_inclusive(|token| is_punct(token, ';')).map(|statement| {
        let excuse = is_word(&statement[0], &["let"]).then(|| quote!(#[allow(unused)]));
        quote!(#excuse #(#statement)*)
    });
    statements.collect()
}

/// Whether braces round `code` make `{name}`, an interval or a class operator.
fn is_pattern(code: &[TokenTree]) -> bool {
    code.iter().all(|token| match token {
        TokenTree::Punct(punct) => matches!(punct.as_char(), ',' | '-' | '+'),
        _ => !matches!(token, TokenTree::Group(_)) && !is_word(token, STATEMENT_WORDS),
    })
}

fn opens_scope(before: &[TokenTree]) -> bool {
    matches!(before, [.., open, name, close] if (is_punct(open, '<') || is_punct(open, ','))
        && (matches!(name, TokenTree::Ident(_)) || is_punct(name, '*'))
        && is_punct(close, '>'))
}

/// The length of the action without braces that seems to start here.
fn statement_length(tokens: &[TokenTree]) -> Option<usize> {
    let [first @ TokenTree::Ident(_), second, ..] = tokens else { return None };
    if is_word(first, &["if", "match", "while", "for"]) && !is_word(second, STATEMENT_WORDS) {
        return length_of::<syn::Stmt>(tokens);
    }
    let end = tokens.iter().position(|token| is_punct(token, ';'))?;
    let rest = &tokens[1..end];
    let is_call = |token: &TokenTree| is_group(token, Delimiter::Parenthesis);
    let is_joint = |token: &TokenTree| matches!(token, TokenTree::Punct(punct) if punct.spacing() == Spacing::Joint);
    let starts = match rest {
        // The pattern may be a keyword, with the action after it.
        [next, ..] if is_word(next, STATEMENT_WORDS) || is_group(next, Delimiter::Brace) => false,
        _ if is_word(first, STATEMENT_WORDS) || is_word(first, &["let"]) => true,
        _ if rest.iter().any(|token| is_word(token, STATEMENT_WORDS)) => false,
        [dot, ..] if is_word(first, &["self"]) => is_punct(dot, '.'),
        [call] => is_call(call),
        [bang, call] if is_punct(bang, '!') => is_call(call),
        [equals, ..] if is_punct(equals, '=') => true,
        [operator, next, ..] if is_joint(operator) => is_punct(next, '=') || is_punct(next, ':'),
        [dot, method, call, ..] => {
            is_punct(dot, '.') && !is_word(method, &["self"]) && is_call(call)
        }
        _ => false,
    };
    // The statement after a `let` belongs to the same action.
    let user = is_word(first, &["let"]).then(|| statement_length(&tokens[end + 1..])).flatten();
    starts.then_some(end + 1 + user.unwrap_or(0))
}

/// The length of a start such as `self.na` or `return Token::`, whose end is not yet typed.
fn chain_length(tokens: &[TokenTree]) -> Option<usize> {
    let is_link = |token: &TokenTree| is_punct(token, '.') || is_punct(token, ':');
    let start = match tokens {
        [first, _, link, ..] if is_word(first, &["return"]) && is_link(link) => 1,
        [first, dot, ..] if is_word(first, &["self"]) && is_punct(dot, '.') => 0,
        _ => return None,
    };
    let continues = |pair: &&[TokenTree]| {
        is_link(&pair[1]) || is_link(&pair[0]) && matches!(pair[1], TokenTree::Ident(_))
    };
    Some(start + 1 + tokens[start..].windows(2).take_while(continues).count())
}

/// Supplies the name after a last `.` or `::`, and the `;` after a name that is being completed.
fn mended(code: TokenStream) -> TokenStream {
    const KEYWORDS: &[&str] = &["for", "if", "let", "loop", "match", "self", "while"];
    let is_name = |token: &TokenTree| {
        matches!(token, TokenTree::Ident(_))
            && !is_word(token, KEYWORDS)
            && !is_word(token, STATEMENT_WORDS)
    };
    let tokens = Vec::from_iter(code);
    let mut result = Vec::new();
    for (at, token) in tokens.iter().enumerate() {
        result.push(match token {
            TokenTree::Group(group) => {
                let mut inner = Group::new(group.delimiter(), mended(group.stream()));
                inner.set_span(group.span());
                inner.into()
            }
            _ => token.clone(),
        });
        let next = tokens.get(at + 1);
        let starts_statement = next.is_some_and(|next| {
            matches!(next, TokenTree::Ident(_)) && !is_word(next, &["as", "else", "in"])
        });
        if ends_in_link(&tokens[..=at]) {
            if next.is_none_or(|next| is_punct(next, ';') || starts_statement && !is_name(next)) {
                result.push(Ident::new("unfinished", token.span()).into());
                result.extend(starts_statement.then(|| quote!(;)).into_iter().flatten());
            }
        } else if is_name(token) && ends_in_link(&tokens[..at]) && starts_statement {
            result.extend(quote!(;));
        }
    }
    result.into_iter().collect()
}

fn ends_in_link(tokens: &[TokenTree]) -> bool {
    match tokens {
        [.., before, last] if is_punct(last, '.') => !is_punct(before, '.'),
        [.., before, last] => is_punct(before, ':') && is_punct(last, ':'),
        _ => false,
    }
}
