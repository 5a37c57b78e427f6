//! Lex's words. They are replaced as tokens, because some are not Rust and they occur in macros.

use super::Translator;
use crate::tokens::{identifier, is_punct};
use proc_macro2::{Delimiter, Group, Ident, Spacing, TokenStream, TokenTree};
use quote::{quote, quote_spanned};

/// The words that need the scanner to be mutable.
const CHANGING: &[&str] = &[
    "BEGIN",
    "ECHO",
    "input",
    "output",
    "unput",
    "yy_pop_state",
    "yy_push_state",
    "yyinput",
    "yyless",
    "yymore",
];

#[derive(Default)]
pub struct Uses {
    pub text: bool,
    /// It may borrow the whole scanner, and not just one of the user's fields.
    pub changes_scanner: bool,
}

impl Uses {
    pub fn of(stream: &TokenStream) -> Uses {
        let mut uses = Uses::default();
        uses.add(stream.clone());
        uses
    }

    fn add(&mut self, stream: TokenStream) {
        let tokens: Vec<_> = stream.into_iter().collect();
        for (at, token) in tokens.iter().enumerate() {
            match token {
                TokenTree::Group(group) => self.add(group.stream()),
                TokenTree::Literal(literal) => self.text |= literal.to_string().contains("{yytext"),
                TokenTree::Ident(word) if word == "yytext" => self.text = true,
                TokenTree::Ident(word) if word == "self" => {
                    let is_field = match &tokens[at + 1..] {
                        [_, _, after, ..] if arguments(after).is_some() || is_punct(after, ':') => {
                            false
                        }
                        [dot, ..] => is_punct(dot, '.'),
                        [] => false,
                    };
                    self.changes_scanner |= !is_field;
                }
                TokenTree::Ident(word) => {
                    self.changes_scanner |= CHANGING.iter().any(|known| word == known)
                }
                TokenTree::Punct(_) => {}
            }
        }
    }
}

fn arguments(token: &TokenTree) -> Option<TokenStream> {
    match token {
        TokenTree::Group(group) if group.delimiter() == Delimiter::Parenthesis => {
            Some(group.stream())
        }
        _ => None,
    }
}

/// Whether a word after these tokens is the user's own: a member, part of a path, or being named.
fn is_qualified(before: &[TokenTree]) -> bool {
    let is_joint = |token: &TokenTree| matches!(token, TokenTree::Punct(punct) if punct.spacing() == Spacing::Joint);
    match before {
        [.., first, second] if is_punct(first, '.') && is_joint(first) && is_punct(second, '.') => {
            false
        }
        [.., first, second] if is_punct(first, ':') && is_punct(second, ':') => true,
        [.., TokenTree::Ident(keyword)] => keyword == "fn",
        [.., last] => is_punct(last, '.') || is_punct(last, '\''),
        [] => false,
    }
}

impl Translator<'_> {
    pub(super) fn replace_words(&mut self, stream: TokenStream) -> TokenStream {
        let tokens: Vec<_> = stream.into_iter().collect();
        let mut replaced = TokenStream::new();
        let mut at = 0;
        while let Some(token) = tokens.get(at) {
            let word = match token {
                TokenTree::Ident(word) if !is_qualified(&tokens[..at]) => {
                    self.word(word, &tokens[at + 1..])
                }
                _ => None,
            };
            let (code, consumed) = word.unwrap_or_else(|| (self.descend(token).into(), 0));
            replaced.extend(code);
            at += 1 + consumed;
        }
        replaced
    }

    fn descend(&mut self, token: &TokenTree) -> TokenTree {
        let TokenTree::Group(group) = token else { return token.clone() };
        let mut replaced = Group::new(group.delimiter(), self.replace_words(group.stream()));
        replaced.set_span(group.span());
        replaced.into()
    }

    /// The value of one of the words that are variables in C.
    pub(super) fn variable(&self, word: &Ident) -> Option<TokenStream> {
        let (span, this) = (word.span(), self.context.local_at("self", word.span()));
        Some(match word.to_string().as_str() {
            "yytext" if self.context.header.lends() => {
                quote_spanned!(span=> #this.yy.lent_yytext())
            }
            "yytext" if self.pinned => {
                let text = self.context.local_at("yy_text", span);
                quote_spanned!(span=> #text.yytext(&#this.yy))
            }
            "yytext" | "yyleng" | "yylineno" => quote_spanned!(span=> #this.yy.#word()),
            "YY_START" | "YYSTATE" => quote_spanned!(span=> #this.yy.condition()),
            _ => return None,
        })
    }

    /// The code for `word`, and how many of the tokens after it that takes in.
    fn word(&mut self, word: &Ident, after: &[TokenTree]) -> Option<(TokenStream, usize)> {
        let (span, this) = (word.span(), self.context.local_at("self", word.span()));
        let convert = self.context.local_at("yy_error", span);
        let checked = quote_spanned!(span=> .map_err(#convert)?);
        let name = word.to_string();
        // A field's name in a struct, as in `Token { yytext: ... }`.
        if matches!(after, [colon, next, ..] if is_punct(colon, ':') && !is_punct(next, ':')) {
            return None;
        }
        self.calls.output |= name == "ECHO" || name == "output";
        self.calls.unput |= name == "unput";
        self.calls.more |= name == "yymore";
        match name.as_str() {
            "ECHO" => return Some((quote_spanned!(span=> #this.yy.echo() #checked), 0)),
            "REJECT" => {
                self.calls.reject = true;
                let (matched, label) =
                    (self.context.local("yy_match"), self.context.label("'yy_action"));
                let next = quote!(#this.yy.reject(#matched) #checked);
                return Some((quote!({ #matched = #next; continue #label }), 0));
            }
            "BEGIN" => {
                let length = after
                    .iter()
                    .take_while(|token| !is_punct(token, ';') && !is_punct(token, ','))
                    .count();
                let target = match &after[..length] {
                    [only] => arguments(only).unwrap_or_else(|| only.clone().into()),
                    several => several.iter().cloned().collect(),
                };
                let target = self.condition(target);
                return Some((quote_spanned!(span=> #this.yy.begin(#target)), length));
            }
            _ => {}
        }
        let Some(argument) = after.first().and_then(arguments) else {
            return self.variable(word).map(|value| (value, 0));
        };
        let call = match (name.as_str(), argument.is_empty()) {
            ("yyterminate", true) => {
                let label = self.context.label("'yy_lex");
                quote_spanned!(span=> break #label)
            }
            ("yymore" | "yy_top_state", true) => quote_spanned!(span=> #this.yy.#word()),
            ("yy_pop_state", true) => quote_spanned!(span=> #this.yy.#word() #checked),
            ("input" | "yyinput", true) => {
                self.calls.input = true;
                quote_spanned!(span=> #this.yy.input() #checked)
            }
            ("yygroupspan", false) => self.group_span(word, &argument)?,
            ("yyqueue", false) => {
                self.calls.queue = true;
                let (token, value) = (self.context.token_type(), self.replace_words(argument));
                quote!({ let yy_queued: #token = #value; #this.yy_queue.push(yy_queued) })
            }
            ("yy_push_state", false) => {
                let target = self.condition(argument);
                quote_spanned!(span=> #this.yy.push_condition(#target))
            }
            ("yyless" | "output" | "unput", false) => {
                let place = argument.clone().into_iter().next().map_or(span, |first| first.span());
                // The argument may use the scanner too, so it is evaluated first.
                let (argument, checked) =
                    (self.replace_words(argument), (name != "unput").then_some(checked));
                let value =
                    Ident::new("yy_value", proc_macro2::Span::call_site().located_at(place));
                quote!({ let #value = #argument; #this.yy.#word(#value) #checked })
            }
            _ => return self.variable(word).map(|value| (value, 0)),
        };
        Some((call, 1))
    }

    fn condition(&mut self, target: TokenStream) -> TokenStream {
        match target.clone().into_iter().collect::<Vec<_>>().as_slice() {
            [TokenTree::Literal(zero)] if zero.to_string() == "0" => {
                quote_spanned!(zero.span()=> INITIAL)
            }
            [TokenTree::Ident(name)] if self.variable(name).is_none() => {
                identifier(&name.to_string(), name.span()).map_or(target, |name| quote!(#name))
            }
            _ => self.replace_words(target),
        }
    }
}
