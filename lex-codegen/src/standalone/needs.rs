//! Which of the runtime's items a scanner can reach. It goes by names alone, and so may keep too much.

use proc_macro2::{Ident, TokenStream, TokenTree};
use quote::ToTokens;
use std::collections::BTreeSet;
use syn::{ImplItem, Item, ItemImpl, Type, Visibility};

pub type Words = BTreeSet<String>;

pub fn words(tokens: TokenStream) -> Words {
    let mut all = Words::new();
    let mut pending = Vec::from_iter(tokens);
    while let Some(token) = pending.pop() {
        match token {
            TokenTree::Group(group) => pending.extend(group.stream()),
            TokenTree::Ident(word) => _ = all.insert(word.to_string()),
            _ => {}
        }
    }
    all
}

/// The name that `item` declares.
pub fn declaration(item: &Item) -> Option<(&Visibility, &Ident)> {
    Some(match item {
        Item::Const(it) => (&it.vis, &it.ident),
        Item::Enum(it) => (&it.vis, &it.ident),
        Item::Fn(it) => (&it.vis, &it.sig.ident),
        Item::Static(it) => (&it.vis, &it.ident),
        Item::Struct(it) => (&it.vis, &it.ident),
        Item::Trait(it) => (&it.vis, &it.ident),
        Item::Type(it) => (&it.vis, &it.ident),
        _ => return None,
    })
}

/// The name of a member of an `impl` that can be left out by itself.
pub fn member_name(block: &ItemImpl, member: &ImplItem) -> Option<String> {
    match member {
        _ if block.trait_.is_some() => None,
        ImplItem::Const(it) => Some(it.ident.to_string()),
        ImplItem::Fn(it) => Some(it.sig.ident.to_string()),
        _ => None,
    }
}

/// The names without which an item is of no use: its own, or those of an `impl`'s type and trait.
fn own_names(item: &Item) -> Vec<String> {
    let Item::Impl(block) = item else {
        return Vec::from_iter(declaration(item).map(|(_, name)| name.to_string()));
    };
    let of_type = if let Type::Path(ty) = &*block.self_ty { Some(&ty.path) } else { None };
    let paths = of_type.into_iter().chain(block.trait_.as_ref().map(|it| &it.0));
    paths.filter_map(|path| Some(path.segments.last()?.ident.to_string())).collect()
}

/// Code that is needed once all of its `names` are, and then needs its `words`.
struct Piece {
    names: Vec<String>,
    words: Words,
}

fn pieces(item: &Item) -> Vec<Piece> {
    let piece = |names, code: &dyn ToTokens| Piece { names, words: words(code.to_token_stream()) };
    let block = match item {
        // What these name is needed only if other code names it too.
        Item::Mod(_) | Item::Use(_) => return Vec::new(),
        Item::Impl(block) if block.trait_.is_none() => block,
        _ => return vec![piece(own_names(item), item)],
    };
    let member = |member: &ImplItem| {
        let names = own_names(item).into_iter().chain(member_name(block, member)).collect();
        let (generics, bounds, ty) =
            (&block.generics, &block.generics.where_clause, &block.self_ty);
        piece(names, &quote::quote!(#generics #bounds #ty #member))
    };
    block.items.iter().map(member).collect()
}

/// The names that the runtime declares and nothing reaches.
pub struct Unreached(Words);

impl Unreached {
    /// Among `items`, from code that has the words `used`.
    pub fn among(items: &[&Item], mut used: Words) -> Unreached {
        let members = items.iter().flat_map(|item| match item {
            Item::Impl(block) => {
                Vec::from_iter(block.items.iter().filter_map(|it| member_name(block, it)))
            }
            _ => own_names(item),
        });
        let declared: Words = members.collect();
        let mut pieces = Vec::from_iter(items.iter().flat_map(|item| pieces(item)));
        loop {
            let is_needed = |piece: &mut Piece| {
                piece.names.iter().all(|name| used.contains(name) || !declared.contains(name))
            };
            let needed = Vec::from_iter(pieces.extract_if(.., is_needed));
            if needed.is_empty() {
                return Unreached(&declared - &used);
            }
            used.extend(needed.into_iter().flat_map(|piece| piece.words));
        }
    }

    pub fn has_name(&self, name: &str) -> bool {
        self.0.contains(name)
    }

    pub fn has_item(&self, item: &Item) -> bool {
        let is_empty = |block: &ItemImpl| {
            let is_unreached =
                |member| member_name(block, member).is_some_and(|name| self.has_name(&name));
            block.trait_.is_none() && block.items.iter().all(is_unreached)
        };
        own_names(item).iter().any(|name| self.has_name(name))
            || matches!(item, Item::Impl(block) if is_empty(block))
    }
}
