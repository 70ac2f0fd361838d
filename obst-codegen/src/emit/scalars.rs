//! The word that is searched for, as types, patterns and ordinals.

use obst_plan::{Key, KeyType};
use proc_macro2::{Literal, TokenStream};
use quote::{format_ident, quote};

use crate::literals::{primitive, scalar_literal};

/// The type that `search` takes: bytes for strings, and 64 bits for `usize` on every target.
pub fn searched_type(key_type: KeyType) -> TokenStream {
    match key_type {
        KeyType::Str | KeyType::Bytes => quote!(&[::core::primitive::u8]),
        KeyType::Char => primitive(key_type),
        KeyType::Integer { signed, bits, .. } => {
            let name = format_ident!("{}{bits}", if signed { 'i' } else { 'u' });
            quote!(::core::primitive::#name)
        }
    }
}

/// The ordinal of `key`, in the unsigned type of its width.
pub fn ordinal(key_type: KeyType) -> TokenStream {
    let unsigned = format_ident!("u{}", 8 * key_type.width());
    match key_type {
        KeyType::Integer { signed: true, .. } => {
            let sign = Literal::u128_unsuffixed(key_type.zero());
            quote!((key as #unsigned ^ #sign))
        }
        KeyType::Integer { .. } => quote!(key),
        _ => quote!((key as #unsigned)),
    }
}

pub fn key_pattern(key_type: KeyType, key: &Key) -> TokenStream {
    let (least, greatest) = key.bounds();
    let (least, greatest) = (scalar_literal(key_type, least), scalar_literal(key_type, greatest));
    if key.is_range() { quote!(#least..=#greatest) } else { quote!(#least) }
}
