//! A table's struct, and the attributes around its items.

use proc_macro2::{TokenStream, TokenTree};
use quote::quote;

use super::items::items;
use crate::check::checked::Checked;
use crate::syntax::attributes::{Attribute, has, lint_levels};
use crate::syntax::visibility::Visibility;

/// What `table!` makes of one declaration.
pub fn with_struct(table: &Checked) -> TokenStream {
    let Checked { attributes, visibility, name, .. } = table;
    let is_exhaustive =
        matches!(visibility, Visibility::Public) && !has(attributes, "non_exhaustive");
    let allowed = if table.settings.target.is_source() {
        quote! {
            #[allow(missing_copy_implementations, missing_debug_implementations, dead_code)]
            #[allow(unreachable_pub, clippy::pedantic, clippy::nursery, clippy::restriction)]
        }
    } else if is_exhaustive {
        quote!(#[allow(clippy::exhaustive_structs)])
    } else {
        TokenStream::new()
    };
    let gap = has(attributes, "doc").then(|| quote!(#[doc = ""]));
    let plan = format!(" A table that is searched by {}.", table.keys.plan.choice.chosen.name);
    let own = attributes.iter().map(for_struct);
    let (lint_levels, items) = (lint_levels(attributes), for_enum(table));
    quote! {
        #(#own)*
        #gap
        #[doc = #plan]
        #allowed
        #visibility struct #name;
        #lint_levels
        #items
    }
}

/// obst's warnings arise beside the struct, where they cannot meet its `expect(deprecated)`.
fn for_struct(attribute: &Attribute) -> TokenStream {
    let is_deprecated = |lint| matches!(lint, TokenTree::Ident(name) if name == "deprecated");
    match attribute.list().filter(|_| attribute.name == "expect") {
        Some(lints) if lints.clone().into_iter().any(is_deprecated) => attribute.as_allow(),
        _ => quote!(#attribute),
    }
}

/// The items of a type that exists already.
pub fn for_enum(table: &Checked) -> TokenStream {
    // Only when needed, since an `allow` is an error where the user forbids that lint.
    let deprecated = table.deprecated.then(|| quote!(#[allow(deprecated)]));
    let (mut attributes, items) = (TokenStream::new(), items(table));
    if table.settings.target.is_source() {
        let cfgs = table.attributes.iter().filter(|attribute| attribute.name == "cfg");
        attributes = quote!(#(#cfgs)*);
        attributes.extend(allowed_in_source());
    }
    quote!(#deprecated #attributes #items)
}

/// Lints pass over what a macro writes, but not over the same code in a file. `unused` is not named
/// as a group, since that is an error in a crate that forbids any one of its lints.
pub fn allowed_in_source() -> TokenStream {
    quote! {
        #[allow(dead_code, unreachable_code, unreachable_patterns, unreachable_pub)]
        #[allow(unused_imports, unused_parens, unused_qualifications, unused_variables)]
        #[allow(trivial_casts, trivial_numeric_casts, unused_comparisons)]
        #[allow(clippy::all, clippy::nursery, clippy::pedantic, clippy::restriction)]
    }
}
