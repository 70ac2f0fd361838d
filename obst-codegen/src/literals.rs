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

pub fn hex(word: u64) -> Literal {
    format!("{word:#x}").parse().unwrap_or_else(|_| Literal::u64_unsuffixed(word))
}

/// A string literal, or a byte string if the text is not UTF-8.
pub fn quoted(text: &[u8]) -> String {
    match std::str::from_utf8(text) {
        Ok(text) => escaped(text, '"'),
        Err(_) => format!("b\"{}\"", text.escape_ascii()),
    }
}

/// The text between quotes, with what cannot be seen escaped. Which chars `{:?}` escapes depends on
/// the Rust that built obst, and generated source must not.
pub fn escaped(text: &str, quote: char) -> String {
    let mut spelled = String::from(quote);
    for char in text.chars() {
        match char as u32 {
            0x22 | 0x27 if char != quote => spelled.push(char),
            0 => spelled += "\\0",
            0x20..=0x7e if char != quote && char != '\\' => spelled.push(char),
            // Controls, spaces, combining accents, marks of direction, and private use.
            ..=0xa0
            | 0xad
            | 0x300..=0x36f
            | 0x61c
            | 0x1680
            | 0x180e
            | 0x2000..=0x200f
            | 0x2028..=0x202f
            | 0x20d0..=0x20ff
            | 0x205f..=0x206f
            | 0x3000
            | 0xe000..=0xf8ff
            | 0xfe00..=0xfe0f
            | 0xfeff
            | 0xfff0..=0xffff
            | 0xe_0000.. => spelled.extend(char.escape_default()),
            _ => spelled.push(char),
        }
    }
    spelled.push(quote);
    spelled
}
