//! `span` and `find`, which scan text for the chars or bytes of a table.
//!
//! A [`Kernel`] skips to the first byte at which the scan may have to stop. If that byte is ASCII,
//! the scan stops there. If the byte starts a non-ASCII char and the table contains such chars, the
//! char is decoded and passed to the closure `has`, which searches the table.

use super::byte_set::{ByteSet, Kernel};

/// Which kind of non-ASCII keys a table has.
#[derive(Clone, Copy)]
pub enum NonAscii {
    /// All keys are ASCII.
    Absent,
    /// The keys are bytes, so a scan may stop in the middle of a char.
    Bytes,
    /// The keys are chars, so the text must be decoded.
    Chars,
}

/// A table of chars or bytes, prepared for scanning.
#[derive(Clone, Copy)]
pub struct Scanner<'a> {
    /// The bytes at which `span` stops: every byte that is not itself a key.
    pub ends: ByteSet<'a>,
    /// The bytes at which `find` stops: every byte that is a key, or may be the first byte of a
    /// key.
    pub starts: ByteSet<'a>,
    /// Which kind of non-ASCII keys the table has.
    pub non_ascii: NonAscii,
}

impl Scanner<'_> {
    /// Returns the length in bytes of the longest prefix of `text` that consists of keys.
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

    /// Returns the offset of the first key in `text`.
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

    /// Like `span_bytes`, but rounds down to a char boundary.
    #[inline(always)]
    pub fn span<K: Kernel>(&self, text: &str, has: impl Fn(char) -> bool) -> usize {
        self.start_of_char(text, self.span_bytes::<K>(text.as_bytes(), has))
    }

    /// Like `find_bytes`, but rounds down to a char boundary.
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

/// Skips a run of non-ASCII chars, and returns the offset after the run. If `members` is true, it
/// skips chars that are in the table. Otherwise it skips chars that are not. A byte that is not
/// valid UTF-8 counts as not in the table.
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

/// Decodes the multi-byte UTF-8 char at the start of `text`. Returns the char and its length.
#[inline(always)]
fn decode(text: &[u8]) -> Option<(char, usize)> {
    let bits = |byte: u8| (byte & 0x3f) as u32;
    // UTF-8 forbids overlong encodings, so each length has a minimum code point.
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
