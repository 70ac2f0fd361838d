//! String operations on sets of characters. Each kind of pattern that `str` is given compiles a
//! searcher of its own, in every user's build; these are compiled once.

pub fn starts_with_any(text: &str, set: &str) -> bool {
    matches!(text.chars().next(), Some(first) if set.contains(first))
}

pub fn ends_with_any(text: &str, set: &str) -> bool {
    trim_end(text, set).len() < text.len()
}

pub fn trim_start<'a>(mut text: &'a str, set: &str) -> &'a str {
    let mut chars = text.chars();
    while matches!(chars.next(), Some(char) if set.contains(char)) {
        text = chars.as_str();
    }
    text
}

pub fn trim_end<'a>(mut text: &'a str, set: &str) -> &'a str {
    let mut chars = text.chars();
    while matches!(chars.next_back(), Some(char) if set.contains(char)) {
        text = chars.as_str();
    }
    text
}

pub fn trim<'a>(text: &'a str, set: &str) -> &'a str {
    trim_end(trim_start(text, set), set)
}

/// The text around the first of the ASCII characters in `set`; without one, all of it is before.
pub fn cut_first<'a>(text: &'a str, set: &str) -> (&'a str, &'a str) {
    let mut at = 0;
    while at < text.len() {
        if has(set, text.as_bytes()[at]) {
            return (&text[..at], &text[at + 1..]);
        }
        at += 1;
    }
    (text, "")
}

/// The text around the last of the ASCII characters in `set`; without one, all of it is after.
pub fn cut_last<'a>(text: &'a str, set: &str) -> (&'a str, &'a str) {
    let mut at = text.len();
    while at > 0 {
        at -= 1;
        if has(set, text.as_bytes()[at]) {
            return (&text[..at], &text[at + 1..]);
        }
    }
    ("", text)
}

fn has(set: &str, byte: u8) -> bool {
    let mut rest = set.as_bytes();
    while let [first, others @ ..] = rest {
        if *first == byte {
            return true;
        }
        rest = others;
    }
    false
}

pub fn contains(text: &str, test: fn(char) -> bool) -> bool {
    for char in text.chars() {
        if test(char) {
            return true;
        }
    }
    false
}

pub fn has_text(text: &str, part: &str) -> bool {
    let mut rest = text.as_bytes();
    while let [_, later @ ..] = rest {
        if rest.starts_with(part.as_bytes()) {
            return true;
        }
        rest = later;
    }
    false
}

/// Counts LF, CR and CR LF.
pub fn line_ends(bytes: &[u8]) -> usize {
    let (mut count, mut at) = (0, 0);
    while at < bytes.len() {
        if bytes[at] == b'\r' || bytes[at] == b'\n' && (at == 0 || bytes[at - 1] != b'\r') {
            count += 1;
        }
        at += 1;
    }
    count
}

/// How many digits the text starts with.
pub fn digits(text: &[u8]) -> usize {
    let mut count = 0;
    while count < text.len() && text[count] >= b'0' && text[count] <= b'9' {
        count += 1;
    }
    count
}
