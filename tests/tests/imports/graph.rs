//! Reads from a crate's source which of its modules use which.

use proc_macro2::{TokenStream, TokenTree};
use quote::ToTokens;
use std::collections::{BTreeMap, BTreeSet};
use std::path::PathBuf;
use std::{fmt, fs};
use syn::{Expr, Item, ItemMod, Lit, Meta, UseTree};

pub type Path = Vec<String>;

/// A use of one module by another of the same parent.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
pub struct Import {
    pub from: Path,
    pub to: Path,
    file: PathBuf,
}

impl fmt::Display for Import {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let Import { from, to, file } = self;
        write!(f, "{}: `{}` uses `{}`", file.display(), from.join("::"), to.join("::"))
    }
}

#[derive(Default)]
pub struct Graph {
    pub imports: BTreeSet<Import>,
    modules: BTreeMap<Path, Module>,
}

#[derive(Default)]
struct Module {
    file: PathBuf,
    /// The names that its `use` lines bring in.
    aliases: BTreeMap<String, Path>,
    /// Every path in it, as written.
    mentions: BTreeSet<Path>,
}

impl Graph {
    pub fn read(root: &std::path::Path) -> Graph {
        let (mut graph, mut imports) = (Graph::default(), BTreeSet::new());
        graph.add(Path::new(), root, root.parent().unwrap(), &items_of(root));
        for (user, Module { file, mentions, .. }) in &graph.modules {
            for used in mentions.iter().filter_map(|path| graph.home(user, path)) {
                if let Some(fork) = user.iter().zip(&used).position(|(a, b)| a != b) {
                    let (from, to) = (user[..=fork].to_vec(), used[..=fork].to_vec());
                    imports.insert(Import { from, to, file: file.clone() });
                }
            }
        }
        Graph { imports, ..graph }
    }

    pub fn top_modules(&self) -> impl Iterator<Item = &str> {
        self.modules.keys().filter_map(|path| path.first().map(String::as_str))
    }

    /// `folder` is where the files of the module's children are.
    fn add(
        &mut self,
        path: Path,
        file: &std::path::Path,
        folder: &std::path::Path,
        items: &[Item],
    ) {
        self.modules.entry(path.clone()).or_default().file = file.into();
        for item in items {
            let Item::Mod(child) = item else {
                self.modules.get_mut(&path).unwrap().add_paths(item.to_token_stream());
                continue;
            };
            let name = child.ident.to_string();
            let (inner, folder) =
                ([&path[..], std::slice::from_ref(&name)].concat(), folder.join(&name));
            if let Some((_, items)) = &child.content {
                self.add(inner, file, &folder, items);
                continue;
            }
            let usual = [folder.with_extension("rs"), folder.join("mod.rs")];
            let mut files =
                chosen_file(child).map(|name| file.with_file_name(name)).into_iter().chain(usual);
            let file = files.find(|file| file.exists()).expect("a module has a file");
            self.add(inner, &file, &folder, &items_of(&file));
        }
    }

    /// The module that declares what `path` names in `user`. `None` if it is in another crate.
    fn home(&self, user: &Path, path: &[String]) -> Option<Path> {
        let mut at = user.clone();
        for (index, name) in path.iter().enumerate() {
            let child = [&at[..], std::slice::from_ref(name)].concat();
            match (name.as_str(), self.modules[&at].aliases.get(name)) {
                ("crate", _) => at.clear(),
                ("super", _) => _ = at.pop(),
                ("self", _) => {}
                _ if self.modules.contains_key(&child) => at = child,
                // `use quote::quote` names another crate, and not itself.
                (_, Some(full)) if full[0] != *name => {
                    return self.home(&at, &[full, &path[index + 1..]].concat());
                }
                _ => return (index > 0).then_some(at),
            }
        }
        Some(at)
    }
}

fn items_of(file: &std::path::Path) -> Vec<Item> {
    syn::parse_file(&fs::read_to_string(file).unwrap()).unwrap().items
}

/// The file in `#[path = "..."]`.
fn chosen_file(module: &ItemMod) -> Option<String> {
    module.attrs.iter().find_map(|attribute| match &attribute.meta {
        Meta::NameValue(pair) if pair.path.is_ident("path") => match &pair.value {
            Expr::Lit(syn::ExprLit { lit: Lit::Str(name), .. }) => Some(name.value()),
            _ => None,
        },
        _ => None,
    })
}

impl Module {
    fn add_use(&mut self, mut path: Path, tree: &UseTree) {
        let (original, alias) = match tree {
            UseTree::Path(step) => {
                path.push(step.ident.to_string());
                return self.add_use(path, &step.tree);
            }
            UseTree::Group(group) => {
                return group.items.iter().for_each(|tree| self.add_use(path.clone(), tree));
            }
            UseTree::Glob(_) => return self.mentions.extend([path]),
            UseTree::Name(name) => (&name.ident, &name.ident),
            UseTree::Rename(names) => (&names.ident, &names.rename),
        };
        path.extend((original != "self").then(|| original.to_string()));
        let alias = if alias == "self" { path[path.len() - 1].clone() } else { alias.to_string() };
        self.mentions.insert(path.clone());
        self.aliases.insert(alias, path);
    }

    /// Tokens, unlike syntax, reach into the arguments of macros.
    fn add_paths(&mut self, tokens: TokenStream) {
        let (mut path, mut colons) = (Path::new(), 0);
        let is_mark = |token: &TokenTree, mark| matches!(token, TokenTree::Punct(found) if found.as_char() == mark);
        let mut tokens = tokens.into_iter();
        while let Some(token) = tokens.next() {
            match &token {
                // `$crate` is resolved where its macro is called.
                _ if is_mark(&token, '$') => _ = tokens.next(),
                _ if is_mark(&token, ':') => {}
                TokenTree::Ident(word) if word == "use" => {
                    let tree = tokens.clone().take_while(|token| !is_mark(token, ';')).collect();
                    if let Ok(tree) = syn::parse2(tree) {
                        self.add_use(Path::new(), &tree);
                    }
                }
                TokenTree::Ident(name) if colons == 2 && !path.is_empty() => {
                    path.push(name.to_string())
                }
                _ => {
                    let ended = std::mem::take(&mut path);
                    self.mentions.extend((ended.len() > 1).then_some(ended));
                    match &token {
                        TokenTree::Ident(name) if colons != 2 => path.push(name.to_string()),
                        TokenTree::Group(group) => self.add_paths(group.stream()),
                        _ => {}
                    }
                }
            }
            colons = if is_mark(&token, ':') { colons + 1 } else { 0 };
        }
        self.mentions.extend((path.len() > 1).then_some(path));
    }
}
