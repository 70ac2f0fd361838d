//! Keys and types as tokens.

use obst_plan::KeyType;
use proc_macro2::{Literal, TokenStream};
use quote::quote;

/// A char or an integer without a suffix.
pub fn scalar_literal(key_type: KeyType, ordinal: u128) -> Literal {
    match key_type {
        KeyType::Char => Literal::character(char::from_u32(ordinal as u32).unwrap_or_default()),
        _ if key_type.zero() > 0 => {
            Literal::i128_unsuffixed(ordinal.wrapping_sub(key_type.zero()) as i128)
        }
        _ => Literal::u128_unsuffixed(ordinal),
    }
}

/// An integer without a suffix.
pub fn number(value: usize) -> Literal {
    Literal::usize_unsuffixed(value)
}

/// The type itself, by a path that no user's item can shadow.
pub fn primitive(key_type: KeyType) -> TokenStream {
    match key_type {
        KeyType::Bytes => quote!([::core::primitive::u8]),
        _ => {
            let name = quote::format_ident!("{key_type}");
            quote!(::core::primitive::#name)
        }
    }
}
