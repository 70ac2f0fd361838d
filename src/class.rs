//! Runs of the chars or bytes of a table.

use obst_runtime::class::Quickest;
use obst_runtime::search::scanner::Scanner;

use crate::traits::Table;

/// Measures runs of a table's chars or bytes, 16 bytes at a step. Every table of `char` or `u8`
/// implements it; do not implement it yourself.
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
/// The text needs no padding, and nothing past its end is read. Give these functions all the rest
/// of the input, since its last 15 bytes are tested one by one.
pub trait Class: Table {
    #[doc(hidden)]
    const __SCANNER: Scanner<'static>;

    /// Whether a char beyond ASCII is in a table of chars.
    #[doc(hidden)]
    fn __has(key: char) -> bool;

    /// The length in bytes of the run of chars at the start of `text` that are in the table. It
    /// ends on a char boundary: a table of `u8` has a char if it has all of its bytes.
    #[inline(always)]
    #[must_use]
    fn span(text: &str) -> usize {
        Self::__SCANNER.span::<Quickest>(text, Self::__has)
    }

    /// The offset of the first char of `text` that is in the table. For a table of `u8`, that is
    /// the first char with a byte in it.
    #[inline(always)]
    #[must_use]
    fn find(text: &str) -> Option<usize> {
        Self::__SCANNER.find::<Quickest>(text, Self::__has)
    }

    /// As [`span`](Self::span), for any bytes. A table of `char` stops at the first byte that is
    /// not UTF-8.
    ///
    /// ```
    /// # use obst::Class;
    /// obst::table! { struct Any: char { '\0'..='\u{10FFFF}' } }
    /// assert_eq!(Any::span_bytes(b"caf\xC3\xA9\xFF!"), 5);
    /// ```
    #[inline(always)]
    #[must_use]
    fn span_bytes(text: &[u8]) -> usize {
        Self::__SCANNER.span_bytes::<Quickest>(text, Self::__has)
    }

    /// As [`find`](Self::find), for any bytes. A byte that is not UTF-8 is in no table of `char`,
    /// so the search passes over it.
    ///
    /// ```
    /// # use obst::Class;
    /// obst::table! { struct StringStop: u8 { b'"', b'\\' } }
    /// assert_eq!(StringStop::find_bytes(br#"one\ttwo""#), Some(3));
    /// ```
    #[inline(always)]
    #[must_use]
    fn find_bytes(text: &[u8]) -> Option<usize> {
        Self::__SCANNER.find_bytes::<Quickest>(text, Self::__has)
    }
}
