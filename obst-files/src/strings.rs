//! Searching text for any of a set of characters.
//!
//! Each type of pattern compiles a searcher of its own in every user's build, so all sets share one.

pub fn any_of(set: &str) -> impl Fn(char) -> bool {
    move |char| set.contains(char)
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
    text.contains(part)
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
    text.iter().position(|byte| !byte.is_ascii_digit()).unwrap_or(text.len())
}
