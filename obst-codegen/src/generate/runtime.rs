//! Copies items of `obst-runtime` into the output, but only those that the tables use.
//!
//! The items have unique names, so the needed ones are found by following the names that each item
//! mentions. They are copied as text, which keeps their layout. Their comments are left out, so
//! that rewording a comment does not change every user's generated file.

use std::collections::BTreeSet;
use std::ops::Range;

use obst_runtime::sources::SOURCES;
use proc_macro2::{Ident, Span};
use quote::ToTokens;
use syn::ext::IdentExt;
use syn::spanned::Spanned;
use syn::visit::{self, Visit};
use syn::{Expr, ImplItem, Item};

use super::sites::Site;

const FOR_OLD_RUST: &str = "#[cfg(obst_old_rust)]";
const FOR_NEW_RUST: &str = "#[cfg(not(obst_old_rust))]";

/// Names the runtime module after the file's first table, so that several generated files can be
/// `include!`d side by side.
pub fn module_name(first: Option<&Site>) -> Ident {
    let names = first.into_iter().flat_map(|site| site.modules.iter().chain(&site.name));
    let names: Vec<_> = names.map(|name| name.unraw().to_string().to_ascii_lowercase()).collect();
    let words = names.iter().flat_map(|name| name.split('_')).filter(|word| !word.is_empty());
    Ident::new(
        &words.fold("obst".to_owned(), |name, word| format!("{name}_{word}")),
        Span::call_site(),
    )
}

/// The names of the functions, types and constants that some code uses.
#[derive(Default)]
pub struct Calls {
    all: BTreeSet<String>,
    /// The names that are used at compile time. In output for old Rust, every function that is not
    /// in this set loses its `const`, because old Rust rejects some functions as `const fn`.
    constant: BTreeSet<String>,
    /// Whether the visitor is inside a constant, a static or a `const fn`.
    in_constant: bool,
    /// The name of the table being visited. Paths that start with this name are ignored, so that a
    /// variant is not mistaken for a runtime item of the same name.
    table: Option<Ident>,
}

impl Calls {
    pub fn add(&mut self, source: &str, table: &Ident) -> syn::Result<()> {
        self.table = Some(table.clone());
        syn::parse_str(source).map(|file| self.visit_file(&file))
    }

    fn insert(&mut self, name: &Ident) {
        self.all.insert(name.to_string());
        if self.in_constant {
            self.constant.insert(name.to_string());
        }
    }

    /// Returns the source of every runtime item that can be reached from the tables.
    pub fn module_body(mut self, is_old_rust: bool) -> syn::Result<String> {
        let items = runtime_items(is_old_rust)?;
        reach(&items, &mut self.all);
        reach(&items, &mut self.constant);
        let mut body = String::new();
        let reached = Vec::from_iter(items.iter().filter(|item| item.is_reached(&self.all)));
        for group in reached.chunk_by(|a, b| a.owner == b.owner) {
            body.extend(group[0].owner.iter().map(|(_, head)| format!("    {head}\n")));
            for item in group {
                let mut text = item.text.to_owned();
                if is_old_rust && !item.is_reached(&self.constant) {
                    text.replace_range(item.const_keyword.clone(), "");
                }
                let is_copied = |line: &&str| {
                    let line = line.trim();
                    !["", FOR_OLD_RUST, FOR_NEW_RUST].contains(&line) && !line.starts_with("//")
                };
                body.extend(text.lines().filter(is_copied).map(|line| format!("    {line}\n")));
            }
            body.extend(group[0].owner.iter().map(|_| "    }\n"));
        }
        Ok(body)
    }
}

impl Visit<'_> for Calls {
    fn visit_item(&mut self, item: &Item) {
        let outer = self.in_constant;
        self.in_constant = match item {
            // `const _: () = { … }` is only a scope, so the functions in it are not constant code.
            Item::Const(constant) => {
                constant.ident != "_" || !matches!(*constant.expr, Expr::Block(_))
            }
            Item::Fn(function) => function.sig.constness.is_some(),
            _ => matches!(item, Item::Static(_)),
        };
        visit::visit_item(self, item);
        self.in_constant = outer;
    }

    /// Records the capitalised names in a path. A lower-case name may be a local variable, so it is
    /// recorded only where it is called as a function.
    fn visit_path(&mut self, path: &syn::Path) {
        if path.segments.first().map(|first| &first.ident) != self.table.as_ref() {
            for segment in &path.segments {
                if segment.ident.to_string().starts_with(char::is_uppercase) {
                    self.insert(&segment.ident);
                }
            }
        }
        visit::visit_path(self, path);
    }

    fn visit_expr_call(&mut self, call: &syn::ExprCall) {
        if let Expr::Path(callee) = &*call.func {
            callee.path.segments.last().into_iter().for_each(|last| self.insert(&last.ident));
        }
        visit::visit_expr_call(self, call);
    }

    fn visit_expr_method_call(&mut self, call: &syn::ExprMethodCall) {
        self.insert(&call.method);
        visit::visit_expr_method_call(self, call);
    }
}

/// An item of `obst-runtime`, or one method of an inherent `impl`.
struct RuntimeItem {
    /// The item's name. For a trait's `impl`, this is the name of the type. An import has no name,
    /// and is always copied.
    name: Option<String>,
    /// For a method, the name of its type and the first line of its `impl`.
    owner: Option<(String, &'static str)>,
    text: &'static str,
    /// Where the `const ` of a `const fn` is in `text`. For any other item, the range is empty.
    const_keyword: Range<usize>,
    uses: BTreeSet<String>,
}

impl RuntimeItem {
    fn is_reached(&self, names: &BTreeSet<String>) -> bool {
        self.name
            .iter()
            .chain(self.owner.iter().map(|owner| &owner.0))
            .all(|own| names.contains(own))
    }
}

/// Adds to `names` everything that the named items use, directly or indirectly.
fn reach(items: &[RuntimeItem], names: &mut BTreeSet<String>) {
    let mut unreached = Vec::from_iter(items);
    while let Some(index) = unreached.iter().position(|item| item.is_reached(names)) {
        names.extend(unreached.swap_remove(index).uses.iter().cloned());
    }
}

fn runtime_items(is_old_rust: bool) -> syn::Result<Vec<RuntimeItem>> {
    let mut items = Vec::new();
    for source in SOURCES {
        let line_start = |at: usize| source[..at].rfind('\n').map_or(0, |line_end| line_end + 1);
        let mut add = |name: Option<&Ident>, owner, item: &Item| {
            let Range { start, end } = item.span().byte_range();
            let start = line_start(start);
            let constness =
                if let Item::Fn(function) = item { function.sig.constness } else { None };
            let keyword = constness.map(|keyword| keyword.span.byte_range());
            let const_keyword = keyword.map_or(0..0, |at| at.start - start..at.end + 1 - start);
            let mut calls = Calls::default();
            calls.visit_item(item);
            let name = name.map(Ident::to_string);
            items.push(RuntimeItem {
                name,
                owner,
                text: &source[start..end],
                const_keyword,
                uses: calls.all,
            });
        };
        for item in syn::parse_str::<syn::File>(source)?.items {
            match &item {
                Item::Use(_) if item.to_token_stream().to_string().starts_with("pub use core") => {
                    add(None, None, &item)
                }
                Item::Const(syn::ItemConst { ident, .. })
                | Item::Enum(syn::ItemEnum { ident, .. })
                | Item::Fn(syn::ItemFn { sig: syn::Signature { ident, .. }, .. })
                | Item::Struct(syn::ItemStruct { ident, .. })
                | Item::Trait(syn::ItemTrait { ident, .. })
                | Item::Type(syn::ItemType { ident, .. }) => add(Some(ident), None, &item),
                Item::Impl(block) => {
                    let syn::Type::Path(owner) = &*block.self_ty else { continue };
                    let Some(owner) = owner.path.segments.last().map(|last| &last.ident) else {
                        continue;
                    };
                    if block.trait_.is_some() {
                        add(Some(owner), None, &item);
                        continue;
                    }
                    let brace = block.brace_token.span.open().byte_range();
                    let head = &source[line_start(brace.start)..brace.end];
                    for member in &block.items {
                        if let ImplItem::Fn(method) = member {
                            let function = Item::Fn(syn::parse2(method.to_token_stream())?);
                            add(
                                Some(&method.sig.ident),
                                Some((owner.to_string(), head)),
                                &function,
                            );
                        }
                    }
                }
                _ => {}
            }
        }
    }
    let other_form = if is_old_rust { FOR_NEW_RUST } else { FOR_OLD_RUST };
    items.retain(|item| !item.text.contains(other_form));
    Ok(items)
}

#[test]
fn no_two_runtime_items_have_one_name() {
    for is_old_rust in [false, true] {
        let items = runtime_items(is_old_rust).unwrap();
        let is_impl = |item: &RuntimeItem| item.text.lines().any(|line| line.starts_with("impl"));
        let free = items.iter().filter(|item| item.owner.is_none() && !is_impl(item));
        let mut names: Vec<_> = free.filter_map(|item| item.name.as_ref()).collect();
        names.sort();
        assert!(names.len() > 50);
        assert_eq!(names.windows(2).find(|pair| pair[0] == pair[1]), None);
    }
}
