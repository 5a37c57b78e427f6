//! Reads the header. After a mistake it goes on with what was most likely meant, so that the
//! scanner is still emitted.

use super::{Field, FirstValue, Generics, Header, types};
use crate::mistake::Mistake;
use crate::tokens::{is_group, is_punct, is_word};
use lex_core::diagnostic::nearest;
use proc_macro2::{Delimiter, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::parse::{ParseStream, Parser};
use syn::{Attribute, Ident, Token, Visibility};

const TYPES: [&str; 3] = ["Token", "Text", "Error"];
const ENDED_BY_SEMICOLON: &[&str] = &["const", "static", "type", "use"];
const OTHER_ITEMS: &[&str] = &["const", "enum", "fn", "impl", "mod", "static", "trait", "use"];

impl Header {
    /// Takes the header from the start of `input`.
    pub fn read(input: ParseStream, mistakes: &mut Vec<Mistake>) -> syn::Result<Header> {
        let mut reader = Reader { header: Header::default(), seen: Vec::new(), mistakes };
        loop {
            let attributes = attributes(input, reader.mistakes)?;
            let visibility: Visibility = input.parse()?;
            let keyword = input.cursor().ident().map(|(word, _)| TokenTree::Ident(word));
            let starts_item =
                |word: &_| is_word(word, &["struct", "type"]) || is_word(word, OTHER_ITEMS);
            let Some(keyword) = keyword.filter(starts_item) else {
                refuse_prefix(&attributes, &visibility, reader.mistakes);
                types::check_lifetimes(&mut reader.header, reader.mistakes);
                return Ok(reader.header);
            };
            input.call(<Ident as syn::ext::IdentExt>::parse_any)?;
            let tokens = rest_of_item(input, &keyword, reader.mistakes)?;
            let outcome = match keyword.to_string().as_str() {
                "struct" => reader.structure(attributes, visibility, &keyword, &tokens),
                "type" => {
                    refuse_prefix(&attributes, &visibility, reader.mistakes);
                    reader.alias(&keyword, &tokens)
                }
                _ => {
                    let end = is_word(&keyword, ENDED_BY_SEMICOLON).then(|| quote!(;));
                    let item = quote!(#(#attributes)* #visibility #keyword #(#tokens)* #end);
                    reader
                        .header
                        .strays
                        .extend(syn::parse2::<syn::Item>(item).ok().to_token_stream());
                    Err(Mistake::on(
                        &keyword,
                        format!("`{keyword}` cannot stand in the header"),
                        "move this item out of `lex!`, or between `%{` and `%}` in the lex text",
                    ))
                }
            };
            reader.header.is_damaged |= outcome.is_err();
            reader.mistakes.extend(outcome.err());
        }
    }
}

fn attributes(input: ParseStream, mistakes: &mut Vec<Mistake>) -> syn::Result<Vec<Attribute>> {
    let mut attributes = Vec::new();
    while input.peek(Token![#]) && input.peek2(Token![!]) && input.peek3(syn::token::Bracket) {
        let inner = [input.parse::<TokenTree>()?, input.parse()?, input.parse()?];
        let help = "put it on a module around `lex!`";
        mistakes.push(Mistake::on(quote!(#(#inner)*), "`lex!` takes no inner attribute", help));
    }
    while input.peek(Token![#]) && input.peek2(syn::token::Bracket) {
        let tokens = TokenStream::from_iter([input.parse::<TokenTree>()?, input.parse()?]);
        match Attribute::parse_outer.parse2(tokens) {
            Ok(attribute) => attributes.extend(attribute),
            Err(error) => {
                mistakes.push(Mistake::at(error.span(), error.to_string(), "write `#[name(...)]`"))
            }
        }
    }
    Ok(attributes)
}

fn refuse_prefix(attributes: &[Attribute], visibility: &Visibility, mistakes: &mut Vec<Mistake>) {
    let prefix = quote!(#(#attributes)* #visibility);
    if !prefix.is_empty() {
        let message = "in the header, only the struct takes attributes, doc comments and `pub`";
        mistakes.push(Mistake::on(prefix, message, "remove this, or put it before `struct Name;`"));
    }
}

/// The tokens after `keyword`, without the `;`.
fn rest_of_item(
    input: ParseStream,
    keyword: &TokenTree,
    mistakes: &mut Vec<Mistake>,
) -> syn::Result<Vec<TokenTree>> {
    let ends_at_brace = !is_word(keyword, ENDED_BY_SEMICOLON);
    let mut tokens: Vec<TokenTree> = Vec::new();
    while input.parse::<Option<Token![;]>>()?.is_none() {
        if ends_at_brace && ends_with_body(&tokens) {
            break;
        }
        if starts_next_part(input) {
            // An item that is wrong anyway gets that message instead.
            let last = tokens.pop_if(|last| is_punct(last, ',')).or(tokens.last().cloned());
            if let Some(last) = last.filter(|last| !is_punct(last, '=')) {
                let help = "the struct and each type end with `;`";
                mistakes.push(Mistake::on(last, "expected `;` at the end of this item", help));
            }
            break;
        }
        tokens.push(input.parse()?);
    }
    Ok(tokens)
}

/// Braces after `<`, `,` or `=` are a constant among generics.
fn ends_with_body(tokens: &[TokenTree]) -> bool {
    let [before @ .., last] = tokens else { return false };
    let expects_value = |token| ['<', ',', '='].into_iter().any(|mark| is_punct(token, mark));
    let count = |mark| before.iter().filter(|token| is_punct(token, mark)).count();
    is_group(last, Delimiter::Brace)
        && !(before.last().is_some_and(expects_value) && count('<') > count('>'))
}

fn starts_next_part(input: ParseStream) -> bool {
    let Some((first, after)) = input.cursor().token_tree() else { return true };
    let mut later = std::iter::successors(after.token_tree(), |(_, rest)| rest.token_tree())
        .map(|(token, _)| token);
    match &first {
        TokenTree::Literal(literal) => literal.to_string().contains('"') && later.nth(1).is_none(),
        // The `<` of a type is closed before any `%`.
        _ if is_punct(&first, '<') => later
            .find(|token| ['%', '<', '>', ';'].into_iter().any(|mark| is_punct(token, mark)))
            .is_some_and(|token| is_punct(&token, '%')),
        _ => is_word(&first, &["include", "pub", "struct", "type"]),
    }
}

fn generics(input: ParseStream) -> syn::Result<Generics> {
    let written = syn::Generics { where_clause: None, ..input.parse()? };
    Ok(Generics::new(syn::Generics { where_clause: input.parse()?, ..written }))
}

struct Reader<'a> {
    header: Header,
    seen: Vec<String>,
    mistakes: &'a mut Vec<Mistake>,
}

impl Reader<'_> {
    fn claim(&mut self, item: String, place: &TokenTree) -> Result<(), Mistake> {
        if self.seen.contains(&item) {
            let message = format!("the header already has a `{item}`");
            return Err(Mistake::on(place, message, "remove one, or move it out of `lex!`"));
        }
        self.seen.push(item);
        Ok(())
    }

    fn structure(
        &mut self,
        attributes: Vec<Attribute>,
        visibility: Visibility,
        keyword: &TokenTree,
        tokens: &[TokenTree],
    ) -> Result<(), Mistake> {
        const HELP: &str = "write `struct Name;` or `struct Name { field: Type }`";
        self.claim("struct".into(), keyword)?;
        let header = &mut self.header;
        (header.attributes, header.visibility, header.names_struct) =
            (attributes, visibility, true);
        let first = tokens.first().unwrap_or(keyword);
        header.name = syn::parse2(first.to_token_stream())
            .map_err(|_| Mistake::on(first, "expected the scanner's name", HELP))?;
        let (between, fields) = match &tokens[1..] {
            [between @ .., TokenTree::Group(fields)] if fields.delimiter() == Delimiter::Brace => {
                (between, fields.stream())
            }
            between => (between, TokenStream::new()),
        };
        let between = quote!(#(#between)*);
        header.generics = generics.parse2(between.clone()).map_err(|error| match &tokens[1..] {
            [open, ..] if is_punct(open, '<') => {
                let help = "write them as in Rust: `struct Name<'a, T: Bound> { field: Type }`";
                Mistake::on(between, format!("these parameters are not well formed: {error}"), help)
            }
            _ => Mistake::on(between, "expected `;` or named fields", HELP),
        })?;
        (|input: ParseStream| header.parse_fields(input, self.mistakes)).parse2(fields).map_err(
            |error| {
                Mistake::at(
                    error.span(),
                    error.to_string(),
                    "write `name: Type,` or `name: Type = first_value,`",
                )
            },
        )
    }

    fn alias(&mut self, keyword: &TokenTree, tokens: &[TokenTree]) -> Result<(), Mistake> {
        let written = tokens.first().unwrap_or(keyword);
        let Some(name) = nearest(&written.to_string(), TYPES) else {
            let help = "other types go outside `lex!`";
            return Err(Mistake::on(written, "expected `Token`, `Text` or `Error`", help));
        };
        self.claim(format!("type {name}"), written)?;
        // Also after a mistake, the scanner should take the text that its callers give it.
        if name == "Text" {
            self.header.names_text = true;
            self.header.text_is_str = !quote!(#(#tokens)*).to_string().contains("u8");
        }
        let help = format!("write `type {name} = Type;`");
        let ty = match tokens {
            [_, equals, value @ ..] if is_punct(equals, '=') && !value.is_empty() => {
                let value = quote!(#(#value)*);
                syn::parse2(value.clone())
                    .map_err(|_| Mistake::on(value, "expected a type", help))?
            }
            _ => {
                return Err(Mistake::on(
                    quote!(#(#tokens)*),
                    "expected `=` and a type after the name",
                    help,
                ));
            }
        };
        match name.as_str() {
            "Token" => (self.header.token, self.header.names_token) = (ty, true),
            "Error" => self.header.error = Some(ty),
            _ => types::check_text(&ty)?,
        }
        if written.to_string() != name {
            let message = format!("the header has no type `{written}`");
            return Err(Mistake::on(written, message, format!("did you mean `{name}`?")));
        }
        Ok(())
    }
}

impl Header {
    /// Keeps the fields before a mistake.
    fn parse_fields(&mut self, input: ParseStream, mistakes: &mut Vec<Mistake>) -> syn::Result<()> {
        while !input.is_empty() {
            let field = Field::read(input, mistakes)?;
            if field.name == "yy" {
                let message = "the field `yy` is the scanner's own";
                mistakes.push(Mistake::on(field.name, message, "choose another name"));
                self.is_damaged = true;
            } else {
                self.fields.push(field);
            }
            if !input.is_empty() {
                input.parse::<Token![,]>()?;
            }
        }
        Ok(())
    }
}

impl Field {
    fn read(input: ParseStream, mistakes: &mut Vec<Mistake>) -> syn::Result<Field> {
        let (mut attributes, visibility) = (input.call(Attribute::parse_outer)?, input.parse()?);
        let name: Ident = input.parse()?;
        if input.parse::<Option<Token![:]>>()?.is_none() {
            return Err(syn::Error::new(name.span(), "expected `:` and a type after this name"));
        }
        let ty = input.parse()?;
        let value = input.parse::<Option<Token![=]>>()?.map(|_| input.parse()).transpose()?;
        let marks = Vec::from_iter(attributes.extract_if(.., |mark| mark.path().is_ident("param")));
        if let Some(mark) = marks.iter().find(|mark| mark.meta.require_path_only().is_err()) {
            mistakes.push(Mistake::on(mark, "`param` takes no arguments", "write `#[param]`"));
        }
        let first_value = match value {
            None if marks.is_empty() => FirstValue::Default,
            Some(value) if marks.is_empty() => FirstValue::Given(value),
            None => FirstValue::Parameter,
            Some(value) => {
                let message = "a `#[param]` field gets its value from the constructor";
                mistakes.push(Mistake::on(value, message, "remove this value, or `#[param]`"));
                FirstValue::Parameter
            }
        };
        Ok(Field { attributes, visibility, name, ty, first_value })
    }
}
