//! Makes one module of lex-runtime's source files, less their docs and all that the scanner cannot
//! reach.

use super::needs::{self, Unreached};
use crate::tokens::{is_punct, is_word};
use proc_macro2::{Delimiter, Span, TokenStream, TokenTree};
use quote::ToTokens;
use std::ops::Range;
use syn::spanned::Spanned;
use syn::{Attribute, Expr, Item, ItemMod, Lit, UseTree, Visibility};

/// The module has the crate's name, so that a spec's code can name its types in either form.
pub const NAME: &str = "lex_runtime";

/// A file of lex-runtime.
#[derive(Clone, Copy, Debug)]
pub struct RuntimeSource {
    /// From its `src` folder, with forward slashes.
    pub path: &'static str,
    /// Its contents.
    pub text: &'static str,
}

struct File {
    text: String,
    tokens: TokenStream,
    syntax: syn::File,
    /// How many modules lie between it and the root, itself included.
    depth: usize,
    /// The file of each module that it declares, in order.
    children: Vec<usize>,
}

struct Runtime<'a> {
    sources: &'a [RuntimeSource],
    has_std: bool,
    files: Vec<File>,
}

/// The module, for a scanner whose code is `user`.
pub fn module(sources: &[RuntimeSource], has_std: bool, user: TokenStream) -> syn::Result<String> {
    let mut runtime = Runtime { sources, has_std, files: Vec::new() };
    runtime.load("lib.rs", 0)?;
    let mut used = needs::words(user);
    let is_api =
        |item: &&Item| matches!(item, Item::Use(it) if matches!(it.vis, Visibility::Public(_)));
    used.extend(needs::words(
        runtime.items(0).filter(is_api).map(ToTokens::to_token_stream).collect(),
    ));
    let items = Vec::from_iter((0..runtime.files.len()).flat_map(|index| runtime.items(index)));
    let text = runtime.print(0, &Unreached::among(&items, used));
    // What was cut out leaves runs of empty lines.
    let mut lines = Vec::from_iter(text.trim().lines().map(str::trim_end));
    lines.dedup_by(|line, before| line.is_empty() && (before.is_empty() || before.ends_with('{')));
    Ok(format!("pub mod {NAME} {{\n{}\n}}\n", lines.join("\n")))
}

/// Doc comments have whole lines. With their samples, they would run as the user's own tests.
fn without_docs(text: &str) -> String {
    let is_doc =
        |line: &&str| ["///", "//!"].iter().any(|mark| line.trim_start().starts_with(mark));
    text.lines().filter(|line| !is_doc(line)).flat_map(|line| [line, "\n"]).collect()
}

fn attributes(item: &Item) -> &[Attribute] {
    match item {
        Item::Const(it) => &it.attrs,
        Item::Enum(it) => &it.attrs,
        Item::ExternCrate(it) => &it.attrs,
        Item::Fn(it) => &it.attrs,
        Item::Impl(it) => &it.attrs,
        Item::Macro(it) => &it.attrs,
        Item::Mod(it) => &it.attrs,
        Item::Static(it) => &it.attrs,
        Item::Struct(it) => &it.attrs,
        Item::Trait(it) => &it.attrs,
        Item::Type(it) => &it.attrs,
        Item::Use(it) => &it.attrs,
        _ => &[],
    }
}

fn text_of(attribute: &Attribute, name: &str) -> Option<String> {
    let pair = attribute.meta.require_name_value().ok().filter(|it| it.path.is_ident(name))?;
    let Expr::Lit(syn::ExprLit { lit: Lit::Str(text), .. }) = &pair.value else { return None };
    Some(text.value())
}

struct Edit {
    place: Range<usize>,
    text: String,
}

impl Edit {
    fn new(span: Span, text: impl Into<String>) -> Edit {
        Edit { place: span.byte_range(), text: text.into() }
    }
}

impl Runtime<'_> {
    fn load(&mut self, path: &str, depth: usize) -> syn::Result<usize> {
        let missing = || syn::Error::new(Span::call_site(), format!("the runtime has no {path}"));
        let source = self.sources.iter().find(|source| source.path == path).ok_or_else(missing)?;
        let text = without_docs(source.text);
        let tokens: TokenStream = text.parse()?;
        let (syntax, index) = (syn::parse2(tokens.clone())?, self.files.len());
        self.files.push(File { text, tokens, syntax, depth, children: Vec::new() });
        let folder = &path[..path.rfind('/').map_or(0, |slash| slash + 1)];
        let child = |item: &Item| {
            let Item::Mod(ItemMod { content: None, ident, attrs, .. }) = item else { return None };
            let named = attrs.iter().find_map(|attribute| text_of(attribute, "path"));
            let plain = format!("{folder}{}", named.unwrap_or(format!("{ident}.rs")));
            let is_plain = self.sources.iter().any(|source| source.path == plain);
            Some(if is_plain { plain } else { format!("{folder}{ident}/mod.rs") })
        };
        for path in Vec::from_iter(self.items(index).filter_map(child)) {
            let child = self.load(&path, depth + 1)?;
            self.files[index].children.push(child);
        }
        Ok(index)
    }

    fn items(&self, index: usize) -> impl Iterator<Item = &Item> {
        self.files[index].syntax.items.iter().filter(|item| !self.is_left_out(item))
    }

    /// Tests, what needs `std` where there is none, and `lex!` itself.
    fn is_left_out(&self, item: &Item) -> bool {
        let is_off = |attribute: &Attribute| match &*attribute.meta.to_token_stream().to_string() {
            "cfg (test)" => true,
            "cfg (feature = \"std\")" => !self.has_std,
            _ => false,
        };
        matches!(item, Item::Macro(it) if it.ident.as_ref().is_some_and(|name| name == "lex"))
            || attributes(item).iter().any(is_off)
    }

    fn print(&self, index: usize, unreached: &Unreached) -> String {
        let File { text, tokens, syntax, depth, children } = &self.files[index];
        let mut edits = Vec::new();
        if *depth == 0 {
            edits.extend(syntax.attrs.iter().map(|attribute| Edit::new(attribute.span(), "")));
        }
        self.edit_items(&syntax.items, &mut children.iter().copied(), unreached, &mut edits);
        self.edit_paths(tokens.clone(), *depth, &mut edits);
        edits.sort_by_key(|edit| (edit.place.start, std::cmp::Reverse(edit.place.end)));
        let (mut edited, mut at) = (String::new(), 0);
        // An edit inside another has gone with it.
        for Edit { place, text: new } in edits {
            if place.start >= at {
                edited += &text[at..place.start];
                edited += &new;
                at = place.end + usize::from(new.is_empty() && text[place.end..].starts_with('\n'));
            }
        }
        edited + &text[at..]
    }

    fn edit_items(
        &self,
        items: &[Item],
        children: &mut impl Iterator<Item = usize>,
        unreached: &Unreached,
        edits: &mut Vec<Edit>,
    ) {
        for item in items {
            if self.is_left_out(item) || unreached.has_item(item) {
                edits.push(Edit::new(item.span(), ""));
                continue;
            }
            let is_spare = |it: &&Attribute| {
                ["macro_export", "path"].iter().any(|name| it.path().is_ident(name))
            };
            edits.extend(
                attributes(item).iter().filter(is_spare).map(|it| Edit::new(it.span(), "")),
            );
            match item {
                Item::Mod(ItemMod { content: Some((_, inner)), .. }) => {
                    self.edit_items(inner, children, unreached, edits);
                }
                Item::Mod(ItemMod { semi: Some(semi), mod_token, vis, .. }) => {
                    let Some(child) =
                        children.next().filter(|&child| self.is_reached(child, unreached))
                    else {
                        edits.push(Edit::new(item.span(), ""));
                        continue;
                    };
                    let start = vis
                        .to_token_stream()
                        .into_iter()
                        .next()
                        .map_or(mod_token.span, |it| it.span());
                    let at = start.byte_range().start;
                    edits.push(Edit { place: at..at, text: "#[macro_use] ".into() });
                    edits.push(Edit::new(
                        semi.span,
                        format!(" {{\n{}}}\n", self.print(child, unreached)),
                    ));
                }
                Item::Impl(block) => {
                    let is_unreached = |member: &&_| {
                        needs::member_name(block, member)
                            .is_some_and(|name| unreached.has_name(&name))
                    };
                    edits.extend(
                        block.items.iter().filter(is_unreached).map(|it| Edit::new(it.span(), "")),
                    );
                }
                Item::Use(import) => edit_import(import, unreached, edits),
                _ => {}
            }
        }
    }

    fn is_reached(&self, index: usize, unreached: &Unreached) -> bool {
        let is_reached =
            |item: &Item| !matches!(item, Item::Use(_) | Item::Mod(_)) && !unreached.has_item(item);
        self.items(index).any(is_reached)
            || self.files[index].children.iter().any(|&child| self.is_reached(child, unreached))
    }

    /// Paths from the crate's root must start at the module, and the feature `std` is the target's.
    fn edit_paths(&self, tokens: TokenStream, depth: usize, edits: &mut Vec<Edit>) {
        let tokens = Vec::from_iter(tokens);
        let root = if depth == 0 { "self".into() } else { vec!["super"; depth].join("::") };
        let starts_path = |at: usize| {
            let colons = |at: usize| {
                tokens.get(at..at + 2).is_some_and(|it| it.iter().all(|it| is_punct(it, ':')))
            };
            colons(at + 1) && !at.checked_sub(2).is_some_and(colons)
        };
        for (at, token) in tokens.iter().enumerate() {
            let between =
                |last: &TokenTree| token.span().byte_range().start..last.span().byte_range().end;
            match &tokens[at..] {
                [dollar, name, ..] if is_punct(dollar, '$') && is_word(name, &["crate"]) => {
                    edits.push(Edit { place: between(name), text: NAME.into() });
                }
                [name, ..] if is_word(name, &["crate"]) && starts_path(at) => {
                    edits.push(Edit::new(name.span(), &root));
                }
                [name, ..] if is_word(name, &["alloc", "std"]) && starts_path(at) => {
                    edits.push(Edit::new(name.span(), format!("{root}::{name}")));
                }
                [name, _, value, ..]
                    if is_word(name, &["feature"]) && value.to_string() == "\"std\"" =>
                {
                    let text = if self.has_std { "not(target_os = \"none\")" } else { "any()" };
                    edits.push(Edit { place: between(value), text: text.into() });
                }
                [TokenTree::Group(group), ..] => {
                    let is_module = group.delimiter() == Delimiter::Brace
                        && at.checked_sub(2).is_some_and(|at| is_word(&tokens[at], &["mod"]));
                    self.edit_paths(group.stream(), depth + usize::from(is_module), edits);
                }
                _ => {}
            }
        }
    }
}

fn edit_import(import: &syn::ItemUse, unreached: &Unreached, edits: &mut Vec<Edit>) {
    let mut tree = &import.tree;
    let UseTree::Path(first) = tree else { return };
    while let UseTree::Path(path) = tree {
        tree = &path.tree;
    }
    let is_own = !["core", "alloc", "std"].iter().any(|name| first.ident == name);
    let is_dropped = |tree: &UseTree| matches!(tree, UseTree::Name(it) if is_own && unreached.has_name(&it.ident.to_string()));
    match (tree, &*first.tree) {
        _ if first.ident == "lex_macro" || is_dropped(tree) => {
            edits.push(Edit::new(import.span(), ""))
        }
        // An exported macro. Without the attribute, it is found by its place in the text.
        (_, UseTree::Rename(name))
            if first.ident == "crate" && name.ident.to_string().starts_with("__") =>
        {
            let text = format!("pub(crate) use {} as {};", name.ident, name.rename);
            edits.push(Edit::new(import.span(), text));
        }
        (UseTree::Group(group), _) if group.items.iter().any(is_dropped) => {
            let kept = group.items.iter().filter(|name| !is_dropped(name));
            let kept: Vec<_> = kept.map(|name| name.to_token_stream().to_string()).collect();
            edits.push(match kept.is_empty() {
                true => Edit::new(import.span(), ""),
                false => Edit::new(group.span(), format!("{{{}}}", kept.join(", "))),
            });
        }
        _ => {}
    }
}
