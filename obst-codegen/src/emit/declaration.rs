//! A table's struct, and the attributes around its items.

use proc_macro2::{TokenStream, TokenTree};
use quote::quote;
use syn::Attribute;

use super::docs::plan_docs;
use super::items::items;
use crate::check::checked::Checked;
use crate::tokens::{as_generated, lint_levels};

/// What `table!` makes of one declaration.
pub fn with_struct(table: &Checked) -> TokenStream {
    let Checked { attributes, visibility, name, .. } = table;
    let lint_levels = lint_levels(attributes);
    let sealed = attributes.iter().any(|attribute| attribute.path().is_ident("non_exhaustive"));
    let exported = matches!(visibility, syn::Visibility::Public(_));
    let exhaustive = (exported && !sealed).then(|| quote!(#[allow(clippy::exhaustive_structs)]));
    let (docs, visibility) = (plan_docs(&table.keys.plan), as_generated(visibility));
    let (attributes, items) = (attributes.iter().map(for_struct), for_enum(table));
    quote! {
        #(#attributes)*
        #docs
        #exhaustive
        #visibility struct #name;
        #lint_levels
        #items
    }
}

/// obst's warnings arise beside the struct, where they cannot meet its `expect(deprecated)`.
fn for_struct(attribute: &Attribute) -> TokenStream {
    let is_deprecated = |lint| matches!(lint, TokenTree::Ident(name) if name == "deprecated");
    match attribute.meta.require_list() {
        Ok(list)
            if list.path.is_ident("expect")
                && list.tokens.clone().into_iter().any(is_deprecated) =>
        {
            lint_levels(std::slice::from_ref(attribute))
        }
        _ => quote!(#attribute),
    }
}

/// The items of a type that exists already.
pub fn for_enum(table: &Checked) -> TokenStream {
    // Only when needed, since an `allow` is an error where the user forbids that lint.
    let allow = table.deprecated.then(|| quote!(#[allow(deprecated)]));
    let items = items(table);
    quote!(#allow #items)
}
