//! The scrutinee of an optimised `match`.

use obst_plan::{KeyType, Plan};
use proc_macro2::{Ident, TokenStream};
use quote::quote;

use super::scalars::searched_type;
use super::search::search;

/// An expression for the pair of the position of `scrutinee` and its value, which it calls `value`.
///
/// The scrutinee is still that of a `match`, so it is evaluated once, keeps its type, and its
/// temporaries live as long as before. It stays outside the block that shadows the user's names.
pub fn paired_search(
    plan: &Plan,
    obst: &TokenStream,
    scrutinee: TokenStream,
    value: &Ident,
    in_const_fn: bool,
) -> TokenStream {
    let key_type = plan.workload.keys.key_type;
    let (search, searched) = (search(plan, obst), searched_type(key_type));

    let key = match key_type {
        KeyType::Str => quote!(::core::primitive::str::as_bytes(#value)),
        KeyType::Bytes => quote!(#value),
        // A literal also matches a reference. That takes a trait, which a `const fn` cannot call.
        _ if in_const_fn => quote!(#value as #searched),
        _ => quote!(#obst::__private::Widen::<#searched>::widen(&#value)),
    };
    quote! {
        (match #scrutinee {
            #value => (({ use #obst::__private::locals::*; #search search })(#key), #value),
        })
    }
}
