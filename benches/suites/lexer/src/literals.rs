//! Finds the end of a comment or a string. Every contender uses this same code.

use memchr::{memchr, memchr2, memchr3};

/// A type of comment or string. A lexer recognises only the opening mark, and then calls `end` to
/// find the rest. A variant's discriminant is its token kind.
#[derive(Clone, Copy)]
pub enum Literal {
    Line,
    Block,
    NestedBlock,
    Quoted,
    TripleQuoted,
    Template,
    RustString,
    RustChar,
}

impl Literal {
    pub const ALL: [Self; 8] = [
        Self::Line,
        Self::Block,
        Self::NestedBlock,
        Self::Quoted,
        Self::TripleQuoted,
        Self::Template,
        Self::RustString,
        Self::RustChar,
    ];

    /// Returns the offset at which this comment or string ends. `at` is the offset just after its
    /// opening mark. If it is never closed, the result is the length of `text`.
    #[inline(always)]
    pub fn end(self, text: &[u8], at: usize) -> usize {
        let end = match self {
            Self::Line => memchr(b'\n', &text[at..]).map(|len| at + len),
            Self::Block => block(text, at, false),
            Self::NestedBlock => block(text, at, true),
            Self::Quoted => quoted(text, at, &text[at - 1..at], b'\n'),
            Self::TripleQuoted => quoted(text, at, &text[at - 3..at], b'\\'),
            Self::Template => quoted(text, at, b"`", b'\\'),
            Self::RustString => rust_string(text, at),
            Self::RustChar => rust_char(text, at),
        };
        end.unwrap_or(text.len())
    }
}

#[inline(never)]
fn block(text: &[u8], mut at: usize, nests: bool) -> Option<usize> {
    let mut depth = 1;
    while depth > 0 {
        let slash = at + memchr(b'/', &text[at..])?;
        if slash > at && text[slash - 1] == b'*' {
            (at, depth) = (slash + 1, depth - 1);
        } else if nests && text.get(slash + 1) == Some(&b'*') {
            (at, depth) = (slash + 2, depth + 1);
        } else {
            at = slash + 1;
        }
    }
    Some(at)
}

/// Finds the end of a string that is closed by `closer`. If the string cannot span lines, pass a
/// newline as `stop`. Otherwise pass a backslash, which is harmless because the scan already stops
/// at every backslash to skip an escape.
#[inline(never)]
fn quoted(text: &[u8], mut at: usize, closer: &[u8], stop: u8) -> Option<usize> {
    loop {
        at += memchr3(closer[0], b'\\', stop, text.get(at..)?)?;
        match text[at] {
            b'\\' => at += 2,
            b'\n' => return Some(at),
            _ if closer.len() == 1 || text[at..].starts_with(closer) => {
                return Some(at + closer.len());
            }
            _ => at += 1,
        }
    }
}

/// Finds the end of a Rust string. In a raw string such as `r#"a"#`, the lexer has already read `r`
/// and `#` as separate tokens. To recognise a raw string, this function therefore looks at the
/// bytes before the opening quote.
#[inline(never)]
fn rust_string(text: &[u8], mut at: usize) -> Option<usize> {
    let before = &text[..at - 1];
    let (before, hashes) = before.split_at(before.iter().rposition(|&byte| byte != b'#')? + 1);
    if !before.ends_with(b"r") {
        return quoted(text, at, b"\"", b'\\');
    }
    loop {
        at += memchr(b'"', &text[at..])? + 1;
        if text[at..].starts_with(hashes) {
            return Some(at + hashes.len());
        }
    }
}

/// Finds the end of a char literal. If the quote starts a lifetime, the token is the quote alone.
#[inline(never)]
fn rust_char(text: &[u8], at: usize) -> Option<usize> {
    match text[at..] {
        [b'\\', _, ..] => Some(at + 3 + memchr2(b'\'', b'\n', &text[at + 2..])?),
        [_, b'\'', ..] | [0x80..=0xff, ..] => Some(at + 2 + memchr(b'\'', &text[at + 1..])?),
        _ => Some(at),
    }
}
