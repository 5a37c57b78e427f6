//! Picks the actions out of the rules, also those that are still being typed.

use super::{Outline, code_block, inside, length_of};
use crate::action::Role;
use crate::program::{Arm, Groups};
use crate::tokens::{is_group, is_punct, is_word};
use proc_macro2::{Delimiter, Group, Ident, Spacing, TokenStream, TokenTree};
use quote::quote;

const STATEMENT_WORDS: &[&str] = &["return", "BEGIN", "ECHO", "REJECT"];

impl Outline<'_> {
    pub(super) fn rules(&mut self, tokens: &[TokenTree]) {
        let (mut patterns, mut at, mut is_entry) = (0, 0, self.program.arms.is_empty());
        while at < tokens.len() {
            let length = self.take(&tokens[patterns..at], &tokens[at..], is_entry);
            is_entry &= length.is_some() && !is_group(&tokens[at], Delimiter::Brace);
            let is_empty_action = is_punct(&tokens[at], ';')
                || inside(&tokens[at], Delimiter::Brace).is_some_and(|code| code.is_empty());
            at += length.unwrap_or(1);
            if length.is_some() || is_empty_action {
                patterns = at;
            }
        }
    }

    /// Adds the code that starts `tokens`, if any does, and gives its length. `patterns` are the tokens since
    /// the last action.
    fn take(
        &mut self,
        patterns: &[TokenTree],
        tokens: &[TokenTree],
        is_entry: bool,
    ) -> Option<usize> {
        if let Some(code) = code_block(tokens) {
            self.add(patterns, code, is_entry);
            return Some(2);
        }
        if let Some(code) = inside(&tokens[0], Delimiter::Brace) {
            if is_pattern(&code) {
                return None;
            }
            let block = TokenStream::from(tokens[0].clone());
            let is_taken = !opens_scope(patterns)
                && (self.add(patterns, block.clone(), false)
                    || self.add(patterns, mended(block), false));
            if !is_taken {
                self.rules(&code);
            }
            return Some(1);
        }
        let TokenTree::Ident(_) = tokens[0] else { return None };
        let tokens = &tokens[..self.longest_action(tokens)];
        let code = |length: usize| TokenStream::from_iter(tokens[..length].iter().cloned());
        let whole = statement_length(tokens).filter(|&length| {
            self.add(patterns, code(length), is_entry)
                || self.add(patterns, mended(code(length)), false)
        });
        whole.or_else(|| {
            let ended = |length| mended(code(length).into_iter().chain(quote!(;)).collect());
            start_length(tokens).filter(|&length| self.add(patterns, ended(length), false))
        })
    }

    /// An action that lacks its `;` must not run on into the next rule. Rust would read that rule's `{name}` as
    /// the fields of a struct, and its `<NAME>` as a type.
    fn longest_action(&self, tokens: &[TokenTree]) -> usize {
        let is_condition =
            |name: &Ident| name == "INITIAL" || self.program.conditions.contains(name);
        let starts_rule = |at: usize| match &tokens[at..] {
            [_, next, ..] if is_punct(next, ';') => false,
            [open, TokenTree::Ident(name), ..] if is_punct(open, '<') => is_condition(name),
            [first, ..] => inside(first, Delimiter::Brace)
                .is_some_and(|code| matches!(&code[..], [name] if self.names.is_definition(name))),
            [] => false,
        };
        let is_stop =
            |at: usize| is_punct(&tokens[at], ';') || is_group(&tokens[at], Delimiter::Brace);
        let stop = (1..tokens.len()).find(|&at| is_stop(at) || starts_rule(at));
        stop.filter(|&at| starts_rule(at)).unwrap_or(tokens.len())
    }

    fn add(&mut self, patterns: &[TokenTree], code: TokenStream, is_entry: bool) -> bool {
        if is_entry {
            return self
                .translator
                .entry(excused(code))
                .map(|entry| self.program.entry.extend(entry))
                .is_ok();
        }
        let rules = vec![self.program.arms.len() as u32 + 1];
        let locals = self.names.locals(patterns, &code);
        let groups = Groups { count: locals.len(), recipes: Vec::new() };
        let Ok(body) = self.translator.action(code, Role::Checked, locals) else {
            return false;
        };
        self.program.arms.push(Arm {
            rules,
            ends: Vec::new(),
            body,
            groups: self.translator.uses_groups.then_some(groups),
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
        _ if rest.iter().any(|token| is_word(token, STATEMENT_WORDS)) => false,
        _ if is_word(first, STATEMENT_WORDS) || is_word(first, &["let"]) => true,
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

/// Whether `tokens` start as an action may, and a pattern would not.
fn is_sure_start(tokens: &[TokenTree]) -> bool {
    let is_call = |token: &TokenTree| is_group(token, Delimiter::Parenthesis);
    match tokens {
        // The pattern may be a keyword, with the action after it.
        [_, next, ..] if is_word(next, STATEMENT_WORDS) => false,
        [first, dot, ..] if is_word(first, &["self"]) => is_punct(dot, '.'),
        [first, TokenTree::Ident(_), ..] if is_word(first, &["return", "BEGIN"]) => true,
        [first, call, ..] if is_call(call) => {
            let is_ours =
                |word: &TokenTree| is_word(word, &["self"]) || word.to_string().starts_with("yy");
            let arguments = inside(call, Delimiter::Parenthesis).unwrap_or_default();
            is_word(first, &["return", "BEGIN"]) || is_ours(first) || arguments.iter().any(is_ours)
        }
        [first, dot, ..] if is_word(first, &["yytext", "yyleng"]) => is_punct(dot, '.'),
        [TokenTree::Ident(_), bang, call, ..] if is_punct(bang, '!') => is_call(call),
        [first, TokenTree::Ident(_), equals, ..] => {
            is_word(first, &["let"]) && is_punct(equals, '=')
        }
        _ => false,
    }
}

/// The length of an action whose end is not yet typed, such as `self.depth = Token::`. The next rule follows it
/// with no sign, so it ends at the first token that does not go on with a chain of names and calls.
fn start_length(tokens: &[TokenTree]) -> Option<usize> {
    if !is_sure_start(tokens) {
        return None;
    }
    let is_operand = |token: &TokenTree| {
        matches!(token, TokenTree::Ident(_)) && !is_word(token, STATEMENT_WORDS)
            || is_arguments(token)
    };
    let continues = |&at: &usize| match (&tokens[at - 1], &tokens[at..]) {
        (last, [next, ..]) if is_word(last, &["return", "BEGIN", "let"]) => is_operand(next),
        (_, [next, ..]) if ends_in_link(&tokens[..at]) => {
            matches!(next, TokenTree::Ident(_)) && is_operand(next) && !is_keyword(next)
        }
        (last, [next, ..]) if is_punct(last, ':') => is_punct(next, ':'),
        (TokenTree::Punct(last), [next, ..]) if last.as_char() != '?' => {
            is_operand(next) || is_punct(next, '=')
        }
        (_, [next, ..]) if ['.', ':', '?'].into_iter().any(|link| is_punct(next, link)) => true,
        (_, [bang, call, ..]) if is_punct(bang, '!') => is_group(call, Delimiter::Parenthesis),
        (_, [TokenTree::Punct(operator), rest @ ..]) => {
            let is_assignment = operator.spacing() == Spacing::Joint
                && rest.first().is_some_and(|next| is_punct(next, '='));
            let has_operand = rest.get(usize::from(is_assignment)).is_some_and(is_operand);
            "=+-*".contains(operator.as_char()) && has_operand
        }
        (TokenTree::Ident(_), [next, ..]) => is_arguments(next),
        _ => false,
    };
    Some(1 + (1..tokens.len()).take_while(continues).count())
}

/// Whether `token` is in parentheses, and is not like the `(a|b)`, `(?i:a)` or `([a-z]+)` of a pattern.
fn is_arguments(token: &TokenTree) -> bool {
    inside(token, Delimiter::Parenthesis).is_some_and(|code| match &code[..] {
        [first, ..] if is_punct(first, '|') => true,
        [first, ..] if is_punct(first, '?') || matches!(first, TokenTree::Group(_)) => false,
        _ => !code.iter().any(|token| is_punct(token, '|')),
    })
}

fn is_keyword(token: &TokenTree) -> bool {
    matches!(token, TokenTree::Ident(_)) && syn::parse2::<Ident>(token.clone().into()).is_err()
}

/// Supplies the name after a last `.` or `::`, and the `;` after a name that is being completed.
fn mended(code: TokenStream) -> TokenStream {
    let is_name = |token: &TokenTree| {
        matches!(token, TokenTree::Ident(_))
            && !is_keyword(token)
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
