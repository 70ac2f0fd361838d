//! The module of helpers: the items of `obst-runtime` that the tables reach, and no others.
//!
//! No two helpers have one name, so a name is all that it takes to reach one. They are copied as
//! text, and so keep their layout and comments.

use std::collections::BTreeSet;
use std::ops::Range;

use obst_runtime::sources::SOURCES;
use proc_macro2::{Delimiter, Ident, Span, TokenStream, TokenTree};
use quote::ToTokens;
use syn::ext::IdentExt;
use syn::spanned::Spanned;
use syn::visit::{self, Visit};
use syn::{Attribute, ImplItem, Item};

use super::sites::{Site, is_mark, is_word};

const FOR_OLD_RUST: &str = "#[cfg(obst_old_rust)]";
const FOR_NEW_RUST: &str = "#[cfg(not(obst_old_rust))]";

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

/// The names that the tables call.
pub struct Calls<'a> {
    module: &'a Ident,
    all: BTreeSet<String>,
    /// Those in constants and `const fn`s. Old Rust lets only some helpers be `const`.
    constant: BTreeSet<String>,
}

impl<'a> Calls<'a> {
    pub fn new(module: &'a Ident) -> Self {
        Self { module, all: BTreeSet::new(), constant: BTreeSet::new() }
    }

    pub fn add(&mut self, item: &Item) {
        self.add_blocks(item.to_token_stream());
        self.visit_item(item);
    }

    /// Only a block that names the module can call into it. The others hold the user's names.
    fn add_blocks(&mut self, tokens: TokenStream) {
        if tokens.clone().into_iter().any(|token| is_word(&token, &self.module.to_string())) {
            return add_names(tokens, &mut self.all);
        }
        for token in tokens {
            if let TokenTree::Group(group) = token {
                self.add_blocks(group.stream());
            }
        }
    }

    /// The body of the module.
    pub fn helpers(mut self, is_old_rust: bool) -> syn::Result<String> {
        let helpers = all_helpers(is_old_rust)?;
        reach(&helpers, &mut self.all);
        reach(&helpers, &mut self.constant);
        let (mut body, mut open_impl) = (String::new(), None);
        for helper in helpers.iter().filter(|helper| helper.is_reached(&self.all)) {
            let head = helper.owner.as_ref().map(|(_, head)| *head);
            if open_impl != head {
                body += if open_impl.is_some() { "    }\n" } else { "" };
                body.extend(head.map(|head| format!("    {head}\n")));
                open_impl = head;
            }
            let mut text = helper.text.to_owned();
            if is_old_rust && !helper.is_reached(&self.constant) {
                text = text.replacen("const fn", "fn", 1);
            }
            for line in text.lines().filter(|line| ![FOR_OLD_RUST, FOR_NEW_RUST].contains(line)) {
                // rustdoc would miss what a doc comment links to.
                body += format!("    {}", line.replacen("/// ", "// ", 1)).trim_end();
                body.push('\n');
            }
        }
        Ok(body + if open_impl.is_some() { "    }\n" } else { "" })
    }
}

impl Visit<'_> for Calls<'_> {
    fn visit_item(&mut self, item: &Item) {
        match item {
            Item::Const(constant) if constant.ident == "_" => {}
            Item::Fn(function) if function.sig.constness.is_none() => {}
            Item::Const(_) | Item::Static(_) | Item::Fn(_) => {
                add_names(item.to_token_stream(), &mut self.constant)
            }
            _ => {}
        }
        visit::visit_item(self, item);
    }
}

/// An item of `obst-runtime`, or one method of an inherent `impl`.
struct Helper {
    /// Nothing for an import, which is always needed.
    name: Option<String>,
    /// A method's type, and the first line of its `impl`.
    owner: Option<(String, &'static str)>,
    text: &'static str,
    tokens: TokenStream,
}

impl Helper {
    fn is_reached(&self, names: &BTreeSet<String>) -> bool {
        self.name
            .iter()
            .chain(self.owner.iter().map(|owner| &owner.0))
            .all(|own| names.contains(own))
    }
}

/// Adds all that the helpers of these names reach in turn.
fn reach(helpers: &[Helper], names: &mut BTreeSet<String>) {
    let mut rest: Vec<_> = helpers.iter().collect();
    while let Some(index) = rest.iter().position(|helper| helper.is_reached(names)) {
        add_names(rest.swap_remove(index).tokens.clone(), names);
    }
}

/// The names of the functions that the tokens call, and of all types and constants.
fn add_names(tokens: TokenStream, names: &mut BTreeSet<String>) {
    let tokens: Vec<_> = tokens.into_iter().collect();
    for (at, token) in tokens.iter().enumerate() {
        let is_called = match &tokens[at + 1..] {
            _ if at > 0 && is_word(&tokens[at - 1], "fn") => false,
            [TokenTree::Group(group), ..] => group.delimiter() == Delimiter::Parenthesis,
            [first, second, ..] => is_mark(first, ':') && is_mark(second, ':'),
            _ => false,
        };
        match token {
            TokenTree::Group(group) => add_names(group.stream(), names),
            TokenTree::Ident(name)
                if is_called || name.to_string().starts_with(char::is_uppercase) =>
            {
                names.insert(name.to_string());
            }
            _ => {}
        }
    }
}

fn all_helpers(is_old_rust: bool) -> syn::Result<Vec<Helper>> {
    let (mut helpers, other_form) =
        (Vec::new(), if is_old_rust { FOR_NEW_RUST } else { FOR_OLD_RUST });
    for source in SOURCES {
        let whole_lines = |Range { start, end }| {
            &source[source[..start].rfind('\n').map_or(0, |line_end| line_end + 1)..end]
        };
        let mut add = |name: Option<&Ident>, owner, item: &dyn ToTokens| {
            let text = whole_lines(item.span().byte_range());
            if !text.contains(other_form) {
                let (name, tokens) = (name.map(Ident::to_string), without_attributes(item));
                helpers.push(Helper { name, owner, text, tokens });
            }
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
                    let head = whole_lines(block.brace_token.span.open().byte_range());
                    for member in &block.items {
                        if let ImplItem::Fn(method) = member {
                            add(Some(&method.sig.ident), Some((owner.to_string(), head)), method);
                        }
                    }
                }
                _ => {}
            }
        }
    }
    Ok(helpers)
}

fn without_attributes(item: &dyn ToTokens) -> TokenStream {
    let rest = |input: syn::parse::ParseStream<'_>| {
        Attribute::parse_outer(input).and_then(|_| input.parse())
    };
    syn::parse::Parser::parse2(rest, item.to_token_stream()).unwrap_or_default()
}

#[cfg(test)]
mod tests {
    #[test]
    fn no_two_helpers_have_one_name() {
        for is_old_rust in [false, true] {
            let helpers = super::all_helpers(is_old_rust).unwrap();
            let free = helpers.iter().filter(|helper| {
                helper.owner.is_none() && !helper.tokens.to_string().starts_with("impl")
            });
            let mut names: Vec<_> = free.filter_map(|helper| helper.name.as_ref()).collect();
            names.sort();
            assert!(names.len() > 50);
            assert_eq!(names.windows(2).find(|pair| pair[0] == pair[1]), None);
        }
    }
}
