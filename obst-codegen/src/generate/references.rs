//! The names that items refer to. They are read from tokens, to see into macro calls too.

use std::collections::BTreeSet;

use proc_macro2::{Delimiter, Ident, TokenStream, TokenTree};
use quote::ToTokens;
use syn::Item;
use syn::visit::{self, Visit};

use super::sites::{is_mark, is_word};

#[derive(Default)]
pub struct References {
    pub paths: BTreeSet<Vec<String>>,
    pub members: BTreeSet<Member>,
}

/// A method or an associated constant.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
pub struct Member {
    /// Its type, which is known only after `self.` or `Self::`.
    pub owner: Option<String>,
    pub name: String,
}

/// The type that an `impl` is for.
pub fn owner_of(block: &syn::ItemImpl) -> Option<&Ident> {
    let syn::Type::Path(owner) = &*block.self_ty else { return None };
    Some(&owner.path.segments.last()?.ident)
}

impl References {
    pub fn add(&mut self, item: &Item) {
        let mut scope = Scope::default();
        scope.visit_item(item);
        if let Item::Impl(block) = item {
            scope.owner = owner_of(block).map(Ident::to_string);
        }
        self.read(item.to_token_stream(), &scope);
    }

    fn read(&mut self, tokens: TokenStream, scope: &Scope) {
        let tokens: Vec<_> = tokens.into_iter().collect();
        let mut path = Vec::new();
        for (at, token) in tokens.iter().enumerate() {
            let name = match token {
                TokenTree::Ident(name) => name.to_string(),
                TokenTree::Group(group) => {
                    self.read(group.stream(), scope);
                    continue;
                }
                _ => continue,
            };
            let member = |receiver: Option<&TokenTree>, own: &str| {
                let is_own = receiver.is_some_and(|receiver| is_word(receiver, own));
                Member { owner: scope.owner.clone().filter(|_| is_own), name: name.clone() }
            };
            let is_called = starts_call(&tokens[at + 1..]);
            match &tokens[..at] {
                [before @ .., one, two] if is_mark(one, ':') && is_mark(two, ':') => {
                    self.members.insert(member(before.last(), "Self"));
                    path.push(name);
                }
                [.., receiver, dot] if is_mark(dot, '.') && !is_mark(receiver, '.') => {
                    self.members.extend(is_called.then(|| member(Some(receiver), "self")));
                }
                [.., keyword] if is_word(keyword, "fn") => {}
                _ if scope.variables.contains(&name) && !is_called => {}
                _ => {
                    self.paths.insert(std::mem::replace(&mut path, vec![name]));
                }
            }
        }
        self.paths.insert(path);
    }
}

/// Whether `rest` starts with arguments, or with the `::` of a path or of generic arguments.
fn starts_call(rest: &[TokenTree]) -> bool {
    match rest {
        [TokenTree::Group(group), ..] => group.delimiter() == Delimiter::Parenthesis,
        [one, two, ..] => is_mark(one, ':') && is_mark(two, ':'),
        _ => false,
    }
}

/// What an item's own names mean.
#[derive(Default)]
struct Scope {
    owner: Option<String>,
    /// Its variables and fields, which may have the name of a function.
    variables: BTreeSet<String>,
}

impl Visit<'_> for Scope {
    fn visit_pat_ident(&mut self, pattern: &syn::PatIdent) {
        // The pattern of a constant or of a unit variant looks the same, but for its capital.
        let name = pattern.ident.to_string();
        self.variables.extend(name.starts_with(char::is_lowercase).then_some(name));
        visit::visit_pat_ident(self, pattern);
    }

    fn visit_field(&mut self, field: &syn::Field) {
        self.variables.extend(field.ident.as_ref().map(Ident::to_string));
    }
}
