//! Spells keys, strings and key types as Rust source.

use obst_plan::{Key, KeyType};

/// A char or an integer, without a suffix.
pub fn scalar(key_type: KeyType, ordinal: u128) -> String {
    match char::from_u32(ordinal as u32) {
        Some(char) if key_type == KeyType::Char => escaped(char.encode_utf8(&mut [0; 4]), '\''),
        _ => key_type.show_ordinal(ordinal),
    }
}

/// A key as an expression or a pattern. With `as_range`, a single number is written as a range too.
pub fn key(key_type: KeyType, key: &Key, as_range: bool) -> String {
    match *key {
        Key::Text(ref text) if key_type == KeyType::Str => quoted(text),
        Key::Text(ref text) => format!("b\"{}\"", text.escape_ascii()),
        Key::Range(least, greatest) if as_range || least != greatest => {
            format!("{}..={}", scalar(key_type, least), scalar(key_type, greatest))
        }
        Key::Range(only, _) => scalar(key_type, only),
    }
}

/// Returns a path to the key type that no user item can shadow, such as `::core::primitive::u8`.
pub fn primitive(key_type: KeyType) -> String {
    match key_type {
        KeyType::Bytes => "[::core::primitive::u8]".into(),
        _ => format!("::core::primitive::{key_type}"),
    }
}

/// A string literal, or a byte string if the text is not UTF-8.
pub fn quoted(text: impl AsRef<[u8]>) -> String {
    match std::str::from_utf8(text.as_ref()) {
        Ok(text) => escaped(text, '"'),
        Err(_) => format!("b\"{}\"", text.as_ref().escape_ascii()),
    }
}

/// Puts the text between quotes, and escapes its invisible characters. This avoids `{:?}`, whose
/// output varies with the Rust version and would make generated source vary too.
pub fn escaped(text: &str, quote: char) -> String {
    let mut spelled = String::with_capacity(text.len() + 2);
    spelled.push(quote);
    for char in text.chars() {
        match char as u32 {
            0x22 | 0x27 if char != quote => spelled.push(char),
            0 => spelled += "\\0",
            0x20..=0x7e if char != quote && char != '\\' => spelled.push(char),
            // These are control characters, spaces, combining accents, marks of direction, and
            // characters for private use.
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
