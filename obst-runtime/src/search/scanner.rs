//! Runs of the chars or bytes of a table.
//!
//! A kernel skips to the first byte that may end the run. Only if that byte is not ASCII, and the
//! table has chars that are not, is it decoded and given to the table's own search, `has`.

use super::byte_set::{ByteSet, Kernel};

/// What a table holds beyond ASCII.
#[derive(Clone, Copy)]
pub enum NonAscii {
    /// Nothing.
    Absent,
    /// Bytes, so a run may end within a char.
    Bytes,
    /// Chars, which must be decoded.
    Chars,
}

/// A table of chars or bytes, as the bytes at which each scan must stop.
#[derive(Clone, Copy)]
pub struct Scanner<'a> {
    /// The bytes that are not, on their own, in the table.
    pub ends: ByteSet<'a>,
    /// The bytes that are in the table, or may start a char that is.
    pub starts: ByteSet<'a>,
    /// What the table holds beyond ASCII.
    pub non_ascii: NonAscii,
}

impl Scanner<'_> {
    /// The bytes at the start of `text` that are all in the table.
    #[inline(always)]
    pub fn span_bytes<K: Kernel>(&self, text: &[u8], has: impl Fn(char) -> bool) -> usize {
        let mut at = 0;
        loop {
            at = self.ends.first::<K>(text, at);
            if !self.must_decode(text, at) {
                return at;
            }
            at = past_non_ascii(text, at, true, &has);
            if self.must_decode(text, at) {
                return at;
            }
        }
    }

    /// Where the first char or byte of the table starts.
    #[inline(always)]
    pub fn find_bytes<K: Kernel>(&self, text: &[u8], has: impl Fn(char) -> bool) -> Option<usize> {
        let mut at = 0;
        loop {
            at = self.starts.first::<K>(text, at);
            if !self.must_decode(text, at) {
                return if at < text.len() { Some(at) } else { None };
            }
            at = past_non_ascii(text, at, false, &has);
            if self.must_decode(text, at) {
                return Some(at);
            }
        }
    }

    /// As `span_bytes`, but never within a char.
    #[inline(always)]
    pub fn span<K: Kernel>(&self, text: &str, has: impl Fn(char) -> bool) -> usize {
        self.start_of_char(text, self.span_bytes::<K>(text.as_bytes(), has))
    }

    /// As `find_bytes`, but never within a char.
    #[inline(always)]
    pub fn find<K: Kernel>(&self, text: &str, has: impl Fn(char) -> bool) -> Option<usize> {
        Some(self.start_of_char(text, self.find_bytes::<K>(text.as_bytes(), has)?))
    }

    #[inline(always)]
    fn must_decode(&self, text: &[u8], at: usize) -> bool {
        matches!(self.non_ascii, NonAscii::Chars) && at < text.len() && text[at] >= 0x80
    }

    #[inline(always)]
    fn start_of_char(&self, text: &str, mut at: usize) -> usize {
        while matches!(self.non_ascii, NonAscii::Bytes) && !text.is_char_boundary(at) {
            at -= 1;
        }
        at
    }
}

/// Skips the chars beyond ASCII that are `members` of the table, or those that are not. A byte that
/// is not UTF-8 is no member.
#[cold]
#[inline(never)]
fn past_non_ascii(text: &[u8], mut at: usize, members: bool, has: &impl Fn(char) -> bool) -> usize {
    while at < text.len() && text[at] >= 0x80 {
        at += match decode(&text[at..]) {
            Some((decoded, len)) if has(decoded) == members => len,
            None if !members => 1,
            _ => break,
        };
    }
    at
}

/// The char of two to four bytes that `text` starts with, and its length.
#[inline(always)]
fn decode(text: &[u8]) -> Option<(char, usize)> {
    let bits = |byte: u8| (byte & 0x3f) as u32;
    // A char has one spelling, its shortest: each length has a least code.
    let (code, least, len) = match *text {
        [a @ 0xc0..=0xdf, b @ 0x80..=0xbf, ..] => (bits(a) << 6 | bits(b), 0x80, 2),
        [a @ 0xe0..=0xef, b @ 0x80..=0xbf, c @ 0x80..=0xbf, ..] => {
            (bits(a & 0x0f) << 12 | bits(b) << 6 | bits(c), 0x800, 3)
        }
        [a @ 0xf0..=0xf7, b @ 0x80..=0xbf, c @ 0x80..=0xbf, d @ 0x80..=0xbf, ..] => {
            (bits(a & 0x07) << 18 | bits(b) << 12 | bits(c) << 6 | bits(d), 0x1_0000, 4)
        }
        _ => return None,
    };
    if code < least { None } else { Some((char::from_u32(code)?, len)) }
}
