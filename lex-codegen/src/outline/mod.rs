//! The expansion for rust-analyzer, which gives a macro no lines or columns.
//!
//! Without them the text cannot be read, so this picks out what looks like Rust, for hover and
//! go-to-definition. It would rather miss an action than take a pattern for one. The IDE gets the
//! real errors from `cargo check`.

mod actions;
mod groups;

use crate::action::{self, Translator};
use crate::context::Context;
use crate::emit;
use crate::header::Header;
use crate::program::Program;
use crate::text;
use crate::tokens::{ITEM_WORDS, identifier, is_group, is_punct, is_word};
use proc_macro2::{Delimiter, TokenStream, TokenTree};
use quote::quote;
use syn::parse::{ParseStream, Parser};

/// Takes a `%rust { ... }` out of `body`, as the header.
pub fn take_header(context: &mut Context, body: &mut Vec<TokenTree>) {
    let header_in = |part: &[TokenTree]| {
        let code = inside(&part[2], Delimiter::Brace)?;
        (is_punct(&part[0], '%') && is_word(&part[1], &["rust"])).then_some(code)
    };
    let definitions = split_at_delimiter(body).0.windows(3).enumerate();
    let Some((at, code)) =
        definitions.into_iter().find_map(|(at, part)| Some((at, header_in(part)?)))
    else {
        return;
    };
    body.drain(at..at + 3);
    let read = |input: ParseStream| {
        let header = Header::read(input, &mut Vec::new());
        input.parse::<TokenStream>().and(header)
    };
    if let Ok(header) = read.parse2(code.into_iter().collect()) {
        context.header = header;
    }
}

/// The items and start conditions alone, for the stub of a text that cannot be read.
pub fn declarations(context: &Context, body: &[TokenTree]) -> Program {
    let Program { conditions, items, .. } = outline(context, body).program;
    Program { conditions, items, ..Program::default() }
}

fn outline<'a>(context: &'a Context, mut body: &[TokenTree]) -> Outline<'a> {
    for closer in [';', '>'] {
        body = body
            .split_last()
            .filter(|(last, _)| is_punct(last, closer))
            .map_or(body, |(_, rest)| rest);
    }
    let (program, translator) = (Program::default(), Translator::new(context));
    let (names, unfinished) = (groups::find(body), TokenStream::new());
    let mut outline = Outline { context, program, translator, names, unfinished };
    let (definitions, rest) = split_at_delimiter(body);
    let (rules, subroutines) = split_at_delimiter(rest);
    outline.definitions(definitions);
    outline.items(subroutines);
    outline.rules(rules);
    outline
}

pub fn scanner(context: &Context, body: &[TokenTree]) -> TokenStream {
    let Outline { mut program, translator, unfinished, .. } = outline(context, body);
    program.items.extend(unfinished);
    program.calls = translator.calls;
    let scanner = emit::scanner(context, &program, None);
    let guard = text::only_for_the_ide();
    quote!(#scanner #guard)
}

fn split_at_delimiter(tokens: &[TokenTree]) -> (&[TokenTree], &[TokenTree]) {
    match tokens.windows(2).position(|pair| pair.iter().all(|token| is_punct(token, '%'))) {
        Some(at) => (&tokens[..at], &tokens[at + 2..]),
        None => (tokens, &[]),
    }
}

fn inside(token: &TokenTree, delimiter: Delimiter) -> Option<Vec<TokenTree>> {
    match token {
        TokenTree::Group(group) if group.delimiter() == delimiter => {
            Some(group.stream().into_iter().collect())
        }
        _ => None,
    }
}

/// The code of the `%{ ... %}` that starts `tokens`.
fn code_block(tokens: &[TokenTree]) -> Option<TokenStream> {
    let [percent, group, ..] = tokens else { return None };
    let mut code = inside(group, Delimiter::Brace).filter(|_| is_punct(percent, '%'))?;
    code.pop_if(|last| is_punct(last, '%'))?;
    Some(code.into_iter().collect())
}

/// How many of `tokens` make one `T`.
fn length_of<T: syn::parse::Parse>(tokens: &[TokenTree]) -> Option<usize> {
    let rest = |input: ParseStream| input.parse::<T>().and_then(|_| input.parse::<TokenStream>());
    Some(tokens.len() - rest.parse2(tokens.iter().cloned().collect()).ok()?.into_iter().count())
}

fn item_length(tokens: &[TokenTree]) -> Option<usize> {
    let may_be_item = match tokens {
        [name, bang, ..] if is_punct(bang, '!') => matches!(name, TokenTree::Ident(_)),
        [first, ..] => is_word(first, ITEM_WORDS) || is_punct(first, '#'),
        [] => false,
    };
    may_be_item.then(|| length_of::<syn::Item>(tokens))?
}

struct Outline<'a> {
    context: &'a Context,
    program: Program,
    translator: Translator<'a>,
    names: groups::Names,
    /// Items whose bodies do not parse. rust-analyzer makes the best of them; rustc would give up.
    unfinished: TokenStream,
}

impl Outline<'_> {
    fn items(&mut self, mut tokens: &[TokenTree]) {
        while !tokens.is_empty() {
            tokens =
                &tokens[self.item(tokens).or_else(|| self.unfinished_item(tokens)).unwrap_or(1)..];
        }
    }

    fn item(&mut self, tokens: &[TokenTree]) -> Option<usize> {
        let length = item_length(tokens)?;
        let item = tokens[..length].iter().cloned().collect();
        self.program.items.extend(action::open_impls(self.context, item));
        Some(length)
    }

    fn unfinished_item(&mut self, tokens: &[TokenTree]) -> Option<usize> {
        let body = tokens.iter().position(|token| is_group(token, Delimiter::Brace))?;
        let head = &tokens[..body];
        let shell = quote!(#(#head)* {});
        item_length(&Vec::from_iter(shell.clone())).filter(|&length| length == body + 1)?;
        let mut item = Vec::from_iter(action::open_impls(self.context, shell));
        item.pop();
        self.unfinished.extend(item.into_iter().chain([tokens[body].clone()]));
        Some(body + 1)
    }

    fn definitions(&mut self, mut tokens: &[TokenTree]) {
        let mut declares = false;
        while let [first, rest @ ..] = tokens {
            let mut length = 1;
            if let Some(code) = code_block(tokens) {
                self.items(&Vec::from_iter(code));
            } else if let Some(item) = self.item(tokens) {
                (length, declares) = (item, false);
            } else if let (true, [TokenTree::Ident(word), rest @ ..]) = (is_punct(first, '%'), rest)
            {
                declares = word.to_string().starts_with(['s', 'S', 'x', 'X']);
                if let Some(code) = rest.first().and_then(|group| inside(group, Delimiter::Brace)) {
                    self.items(&code);
                }
                length = 2;
            } else if let TokenTree::Ident(name) = first {
                // A word that a pattern follows is the name of the next line's definition.
                declares &= rest.first().is_none_or(|next| {
                    matches!(next, TokenTree::Ident(_))
                        || ['%', '#', ','].into_iter().any(|mark| is_punct(next, mark))
                });
                let name = identifier(&name.to_string(), name.span());
                let is_new = |name: &_| {
                    declares && !self.program.conditions.contains(name) && name != "INITIAL"
                };
                self.program.conditions.extend(name.filter(is_new));
            } else {
                declares &= is_punct(first, ',');
            }
            tokens = &tokens[length..];
        }
    }
}
