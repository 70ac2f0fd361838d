//! The module of helpers: the parts of `obst-runtime` that the tables reach, and no others.
//!
//! A function, type or constant is reached by a path to it, from the tables or from something that
//! is reached. Tokens do not show a receiver's type, so a method is reached by its name alone,
//! unless it is called on `self`.

use std::collections::BTreeSet;

use proc_macro2::{Ident, Span};
use syn::ext::IdentExt;
use syn::{Attribute, ImplItem, Item, UseTree, parse_quote};

use super::imports::leaves;
use super::references::{Member, References, owner_of};
use super::runtime;
use super::sites::Site;

/// Named after the first table, so that one module may `include!` several generated files.
pub fn module_name(first: Option<&Site>) -> Ident {
    let names = first.into_iter().flat_map(|site| site.modules.iter().chain(&site.name));
    let names: Vec<_> = names.map(|name| name.unraw().to_string().to_ascii_lowercase()).collect();
    let words = names.iter().flat_map(|name| name.split('_')).filter(|word| !word.is_empty());
    Ident::new(
        &words.fold("obst".to_owned(), |name, word| format!("{name}_{word}")),
        Span::call_site(),
    )
}

/// The lints that generated code and its helpers may draw. `unused` is not named as a group, since
/// that is an error in a crate that forbids any one of its lints.
pub fn allowed_lints() -> [Attribute; 4] {
    [
        parse_quote!(#[allow(dead_code, unreachable_code, unreachable_patterns, unreachable_pub)]),
        parse_quote!(#[allow(unused_imports, unused_parens, unused_qualifications, unused_variables)]),
        parse_quote!(#[allow(trivial_casts, trivial_numeric_casts, unused_comparisons)]),
        parse_quote!(#[allow(clippy::all, clippy::nursery, clippy::pedantic, clippy::restriction)]),
    ]
}

/// The module `name`, with what `tables` reach through the prelude.
pub fn copy(name: &Ident, tables: References, is_old_rust: bool) -> Result<Item, String> {
    let root = runtime::parse(is_old_rust)?;
    let mut reach = Reach { root: &root, items: BTreeSet::new(), members: tables.members };
    for path in tables.paths {
        let start = path.iter().position(|name| name == "prelude").map_or(0, |at| at + 1);
        reach.follow(&["prelude".to_owned()], &path[start..]);
    }
    let items = loop {
        let before = reach.items.len() + reach.members.len();
        let items = reach.keep(&root, &[]);
        if reach.items.len() + reach.members.len() == before {
            break items;
        }
    };
    let lints = allowed_lints();
    Ok(parse_quote! {
        #[comment = " What the tables of this file call, from obst-runtime (MIT OR Apache-2.0)."]
        #(#lints)*
        mod #name { #(#items)* }
    })
}

struct Reach<'a> {
    root: &'a [Item],
    /// The paths of the items and imports that are reached.
    items: BTreeSet<Vec<String>>,
    /// The methods and associated constants that are reached.
    members: BTreeSet<Member>,
}

impl<'a> Reach<'a> {
    /// What is reached of a module's items. It notes what those reach in turn.
    fn keep(&mut self, items: &[Item], module: &[String]) -> Vec<Item> {
        let mut kept = Vec::new();
        for item in items {
            match item {
                Item::Mod(inner) => {
                    let path = joined(module, &inner.ident);
                    let items = self.keep(contents(inner), &path);
                    // A table that calls nothing imports the prelude all the same.
                    if path == ["prelude"] || self.items.iter().any(|item| item.starts_with(&path))
                    {
                        let content = Some((Default::default(), items));
                        kept.push(Item::Mod(syn::ItemMod { content, ..inner.clone() }));
                    }
                }
                Item::Use(import) => {
                    let tree = self.keep_imports(&import.tree, module, &[]);
                    kept.extend(
                        tree.map(|tree| Item::Use(syn::ItemUse { tree, ..import.clone() })),
                    );
                }
                _ => {
                    let Some(item) = self.keep_item(item, module) else { continue };
                    let mut references = References::default();
                    references.add(&item);
                    self.members.extend(references.members);
                    for path in references.paths {
                        self.follow(module, &path);
                    }
                    kept.push(item);
                }
            }
        }
        kept
    }

    fn keep_item(&self, item: &Item, module: &[String]) -> Option<Item> {
        let has = |name: &Ident| self.items.contains(&joined(module, name));
        let Item::Impl(block) = item else { return has(name_of(item)?).then(|| item.clone()) };
        let Some(owner) = owner_of(block) else { return Some(item.clone()) };
        let mut block = has(owner).then(|| block.clone())?;
        let has_member = |name: &Ident| {
            let mut owners = [None, Some(owner.to_string())].into_iter();
            owners.any(|owner| self.members.contains(&Member { owner, name: name.to_string() }))
        };
        if block.trait_.is_none() {
            block.items.retain(|member| match member {
                ImplItem::Fn(function) => has_member(&function.sig.ident),
                ImplItem::Const(constant) => has_member(&constant.ident),
                _ => true,
            });
        }
        (block.trait_.is_some() || !block.items.is_empty()).then_some(Item::Impl(block))
    }

    /// What is reached of `tree`, which follows `prefix` in a `use`. Imports from `core` all stay: a
    /// trait may be needed for its methods, and the prelude shadows the user's names with them.
    fn keep_imports(
        &self,
        tree: &UseTree,
        module: &[String],
        prefix: &[String],
    ) -> Option<UseTree> {
        let is_core = prefix.first().is_some_and(|first| first == "core");
        let has = |name: &dyn ToString| is_core || self.items.contains(&joined(module, name));
        match tree {
            UseTree::Name(only) if only.ident == "self" => {
                has(prefix.last()?).then(|| tree.clone())
            }
            UseTree::Name(only) => has(&only.ident).then(|| tree.clone()),
            UseTree::Rename(pair) => has(&pair.rename).then(|| tree.clone()),
            UseTree::Glob(_) => Some(tree.clone()),
            UseTree::Path(path) => {
                let below = self.keep_imports(&path.tree, module, &joined(prefix, &path.ident))?;
                Some(UseTree::Path(syn::UsePath { tree: Box::new(below), ..path.clone() }))
            }
            UseTree::Group(group) => {
                let keep = |tree| self.keep_imports(tree, module, prefix);
                let items: Vec<_> = group.items.iter().filter_map(keep).collect();
                (!items.is_empty()).then(|| parse_quote!({ #(#items),* }))
            }
        }
    }

    /// Notes the item that `path` names in `module`, and the imports on the way. False if it names
    /// none, as a variable does.
    fn follow(&mut self, module: &[String], path: &[String]) -> bool {
        let Some((first, rest)) = path.split_first() else { return false };
        let own = joined(module, first);
        match (first.as_str(), module.split_last()) {
            ("self", _) => return self.follow(module, rest),
            ("super", Some((_, parent))) => return self.follow(parent, rest),
            _ => {}
        }
        let mut found = false;
        for item in self.items_of(module) {
            match item {
                Item::Mod(inner) if inner.ident == first && self.follow(&own, rest) => return true,
                Item::Use(import) => {
                    for leaf in leaves(&import.tree).into_iter().filter(|leaf| leaf.name == *first)
                    {
                        found |= self.follow(module, &[&leaf.path, rest].concat());
                    }
                }
                _ => found |= name_of(item).is_some_and(|name| name == first),
            }
        }
        if found {
            self.items.insert(own);
        }
        found
    }

    fn items_of(&self, module: &[String]) -> &'a [Item] {
        module.iter().fold(self.root, |items, name| {
            let inner = items.iter().find_map(|item| match item {
                Item::Mod(inner) if inner.ident == name => Some(contents(inner)),
                _ => None,
            });
            inner.unwrap_or_default()
        })
    }
}

fn contents(module: &syn::ItemMod) -> &[Item] {
    module.content.as_ref().map_or(&[], |(_, items)| items)
}

fn joined(module: &[String], name: &dyn ToString) -> Vec<String> {
    [module, &[name.to_string()]].concat()
}

fn name_of(item: &Item) -> Option<&Ident> {
    Some(match item {
        Item::Const(item) => &item.ident,
        Item::Enum(item) => &item.ident,
        Item::Fn(item) => &item.sig.ident,
        Item::Static(item) => &item.ident,
        Item::Struct(item) => &item.ident,
        Item::Trait(item) => &item.ident,
        Item::Type(item) => &item.ident,
        _ => return None,
    })
}
