//! A table's struct, and the attributes around its items.

use proc_macro2::TokenStream;
use quote::quote;

use super::docs::plan_docs;
use super::items::items;
use crate::check::checked::Checked;
use crate::tokens::as_generated;

/// What `table!` makes of one declaration.
pub fn with_struct(table: &Checked) -> TokenStream {
    let Checked { attributes, visibility, name, .. } = table;
    let lints = ["allow", "warn", "deny", "forbid"];
    let lint_levels = attributes
        .iter()
        .filter(|attribute| lints.iter().any(|level| attribute.path().is_ident(level)));
    let sealed = attributes.iter().any(|attribute| attribute.path().is_ident("non_exhaustive"));
    let exported = matches!(visibility, syn::Visibility::Public(_));
    let exhaustive = (exported && !sealed).then(|| quote!(#[allow(clippy::exhaustive_structs)]));
    let (docs, visibility) = (plan_docs(&table.keys.plan), as_generated(visibility));
    let items = for_enum(table);
    quote! {
        #(#attributes)*
        #docs
        #exhaustive
        #visibility struct #name;
        #(#lint_levels)*
        #items
    }
}

/// The items of a type that exists already.
pub fn for_enum(table: &Checked) -> TokenStream {
    // Only when needed, since an `allow` is an error where the user forbids that lint.
    let allow = table.deprecated.then(|| quote!(#[allow(deprecated)]));
    let items = items(table);
    quote!(#allow #items)
}
