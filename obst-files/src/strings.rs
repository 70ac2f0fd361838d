//! String searches that are cheap to compile.
//!
//! Each type of `str` pattern instantiates its own searcher in every user's build. The searcher for
//! `str::contains` alone is over 2,000 lines of LLVM IR. So every search for a set of characters
//! uses the same closure type, the one that `any_of` returns.

use crate::slices::first;

/// A pattern that matches any one character of `set`.
pub fn any_of(set: &str) -> impl Fn(char) -> bool {
    move |char| match char {
        '\0'..='\x7F' => has_byte(set, char as u8),
        _ => has_part(set, char.encode_utf8(&mut [0; 4])),
    }
}

/// Splits `text` at the first character that is in `set`. If there is none, returns `(text, "")`.
pub fn cut_first<'a>(text: &'a str, set: &str) -> (&'a str, &'a str) {
    text.split_once(any_of(set)).unwrap_or((text, ""))
}

/// Splits `text` at the last character that is in `set`. If there is none, returns `("", text)`.
pub fn cut_last<'a>(text: &'a str, set: &str) -> (&'a str, &'a str) {
    text.rsplit_once(any_of(set)).unwrap_or(("", text))
}

pub fn has(text: &str, test: fn(char) -> bool) -> bool {
    text.chars().any(test)
}

pub fn has_part(text: &str, part: &str) -> bool {
    first(text.len(), |at| text.as_bytes()[at..].starts_with(part.as_bytes())).is_some()
}

pub fn has_byte(text: &str, byte: u8) -> bool {
    text.as_bytes().contains(&byte)
}

/// Counts the line ends, each of which is LF, CR or CR LF.
pub fn line_ends(bytes: &[u8]) -> usize {
    let (mut count, mut before) = (0, 0);
    for &byte in bytes {
        count += usize::from(byte == b'\r' || byte == b'\n' && before != b'\r');
        before = byte;
    }
    count
}

/// How many digits the text starts with.
pub fn digits(text: &[u8]) -> usize {
    first(text.len(), |at| !text[at].is_ascii_digit()).unwrap_or(text.len())
}
