//! Which of the runtime's files a scanner needs. It goes by names alone, and so may keep too much.

use proc_macro2::{Ident, TokenStream, TokenTree};
use quote::ToTokens;
use std::collections::BTreeSet;
use syn::{ImplItem, Item, Type, Visibility};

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

pub fn is_reexport(item: &Item) -> bool {
    matches!(item, Item::Use(it) if !matches!(it.vis, Visibility::Inherited))
}

/// One file, as others see it.
pub struct Unit {
    /// What it names, other than to pass on.
    pub uses: Words,
    pub offers: Words,
    /// It has modules, macros, or an `impl` that takes effect with no name.
    pub is_always_needed: bool,
}

impl Unit {
    pub fn of(items: &[&Item]) -> Unit {
        let declared = || items.iter().filter_map(|item| declaration(item));
        let is_own = |name: &Ident| declared().any(|(_, own)| own == name);
        let shown =
            declared().filter(|(visibility, _)| !matches!(visibility, Visibility::Inherited));
        let mut unit = Unit {
            uses: Words::new(),
            offers: shown.map(|(_, name)| name.to_string()).collect(),
            is_always_needed: false,
        };
        for item in items {
            match item {
                // The generated code says which of these it wants.
                Item::Mod(module) if module.ident == "__private" => continue,
                _ if is_reexport(item) => continue,
                Item::Mod(_) | Item::Macro(_) => unit.is_always_needed = true,
                Item::Impl(block) if !last_name(&block.self_ty).is_some_and(is_own) => {
                    let of_trait = block.trait_.as_ref().and_then(|it| it.0.segments.last());
                    unit.is_always_needed |= of_trait.is_some_and(|name| !is_own(&name.ident));
                    unit.offers.extend(block.items.iter().filter_map(|member| match member {
                        ImplItem::Const(it) if of_trait.is_none() => Some(it.ident.to_string()),
                        ImplItem::Fn(it) if of_trait.is_none() => Some(it.sig.ident.to_string()),
                        _ => None,
                    }));
                }
                _ => {}
            }
            unit.uses.extend(words(item.to_token_stream()));
        }
        unit.is_always_needed |= items.iter().any(|item| is_reexport(item));
        unit
    }
}

fn last_name(ty: &Type) -> Option<&Ident> {
    let Type::Path(ty) = ty else { return None };
    Some(&ty.path.segments.last()?.ident)
}

/// Whether each unit is needed, by code that has the words `used`.
pub fn needed(units: &[Unit], mut used: Words) -> Vec<bool> {
    let mut needed = vec![false; units.len()];
    while let Some(index) = (0..units.len()).find(|&index| {
        let unit = &units[index];
        !needed[index] && (unit.is_always_needed || !unit.offers.is_disjoint(&used))
    }) {
        needed[index] = true;
        used.extend(units[index].uses.iter().cloned());
    }
    needed
}
