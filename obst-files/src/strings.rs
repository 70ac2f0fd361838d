//! Searching text. Each type of pattern compiles a searcher of its own in every user's build, so all
//! sets share one. That of `str::contains` alone is over 2,000 lines of LLVM IR.

use crate::slices::first;

pub fn any_of(set: &str) -> impl Fn(char) -> bool {
    move |char| match char {
        '\0'..='\x7F' => has_byte(set, char as u8),
        _ => has_part(set, char.encode_utf8(&mut [0; 4])),
    }
}

/// The text around the first character of `set`. Without one, all of it is before.
pub fn cut_first<'a>(text: &'a str, set: &str) -> (&'a str, &'a str) {
    text.split_once(any_of(set)).unwrap_or((text, ""))
}

/// The text around the last character of `set`. Without one, all of it is after.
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

/// Counts LF, CR and CR LF.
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
