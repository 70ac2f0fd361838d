//! The scrutinee of an optimised `match`.

use obst_plan::{KeyType, Plan};
use proc_macro2::TokenStream;
use quote::quote;

use super::primitive;
use super::search::{search, searched_type};

/// An expression for the pair of the position of `scrutinee` and its value.
///
/// The scrutinee is the argument of a call, so it is evaluated once, outside the block that
/// shadows the user's names, and its temporaries live as long as the `match`.
pub fn paired_search(
    plan: &Plan,
    obst: &TokenStream,
    scrutinee: TokenStream,
    in_const_fn: bool,
) -> TokenStream {
    let key_type = plan.table.key_type;
    let (search, searched, concrete) =
        (search(plan, obst), searched_type(key_type), primitive(key_type));
    let position = quote!(::core::option::Option<::core::primitive::usize>);
    let items = quote!(use #obst::__private::locals::*; #search);
    // Literals also match arrays and references, which takes a trait, which a `const fn` cannot call.
    let pair = match (key_type, in_const_fn) {
        (KeyType::Str, _) => quote! {
            const fn pair(key: &#concrete) -> (#position, &#concrete) { (search(key.as_bytes()), key) }
        },
        (KeyType::Bytes, true) => quote! {
            const fn pair(key: &#concrete) -> (#position, &#concrete) { (search(key), key) }
        },
        (KeyType::Bytes, false) => quote! {
            fn pair<K: ::core::convert::AsRef<#concrete>>(key: K) -> (#position, K) {
                (search(::core::convert::AsRef::as_ref(&key)), key)
            }
        },
        (_, true) => {
            return quote!((match #scrutinee {
                __obst_value => (({ #items search })(__obst_value as #searched), __obst_value),
            }));
        }
        (_, false) => quote! {
            fn pair<K: #obst::__private::Widen<#searched>>(key: K) -> (#position, K) {
                (search(#obst::__private::Widen::widen(&key)), key)
            }
        },
    };
    quote!(({ #items #[inline(always)] #pair pair })(#scrutinee))
}
