//! The trait `Class`, which scans text for the chars or bytes of a table.

use obst_runtime::class::Fastest;
use obst_runtime::search::scanner::Scanner;

use crate::traits::Table;

/// Scans text for the chars or bytes of a table, 16 bytes at a time. Every table of `char` or `u8`
/// implements this trait; do not implement it yourself.
///
/// ```
/// use obst::Class;
///
/// obst::table! { struct Word: char { 'a'..='z', 'A'..='Z', '0'..='9', '_', 'é' } }
///
/// assert_eq!(Word::span("été = 1"), 5);
/// assert_eq!(Word::find("  x"), Some(2));
/// ```
///
/// The text needs no padding, and nothing past its end is read. Pass all the remaining input and
/// not a short slice of it, because the last 15 bytes are tested one by one.
pub trait Class: Table {
    #[doc(hidden)]
    const __SCANNER: Scanner<'static>;

    /// Returns whether `key`, a non-ASCII char, is in the table.
    #[doc(hidden)]
    fn __has(key: char) -> bool;

    /// Returns the length in bytes of the longest prefix of `text` whose chars are all in the
    /// table. For a table of `u8`, a char counts only if all of its bytes are in the table, so the
    /// result is always a char boundary.
    #[inline(always)]
    #[must_use]
    fn span(text: &str) -> usize {
        Self::__SCANNER.span::<Fastest>(text, Self::__has)
    }

    /// Returns the byte offset of the first char of `text` that is in the table. For a table of
    /// `u8`, a char counts if any of its bytes is in the table.
    #[inline(always)]
    #[must_use]
    fn find(text: &str) -> Option<usize> {
        Self::__SCANNER.find::<Fastest>(text, Self::__has)
    }

    /// Like [`span`](Self::span), for a byte slice. A table of `char` stops at the first byte that
    /// is not valid UTF-8.
    ///
    /// ```
    /// # use obst::Class;
    /// obst::table! { struct Any: char { '\0'..='\u{10FFFF}' } }
    /// assert_eq!(Any::span_bytes(b"caf\xC3\xA9\xFF!"), 5);
    /// ```
    #[inline(always)]
    #[must_use]
    fn span_bytes(text: &[u8]) -> usize {
        Self::__SCANNER.span_bytes::<Fastest>(text, Self::__has)
    }

    /// Like [`find`](Self::find), for a byte slice. A table of `char` skips bytes that are not
    /// valid UTF-8.
    ///
    /// ```
    /// # use obst::Class;
    /// obst::table! { struct StringStop: u8 { b'"', b'\\' } }
    /// assert_eq!(StringStop::find_bytes(br#"one\ttwo""#), Some(3));
    /// ```
    #[inline(always)]
    #[must_use]
    fn find_bytes(text: &[u8]) -> Option<usize> {
        Self::__SCANNER.find_bytes::<Fastest>(text, Self::__has)
    }
}
