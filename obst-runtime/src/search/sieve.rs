//! The sieve, which turns most misses away before any tree is entered.
//!
//! The keys form up to 64 groups, a bit each. Four tables say which groups have a key with a given
//! first byte, middle byte, last byte and length; a word passes if one group has all four.
//!
//! The branch on the answer is often mispredicted, and a misprediction lasts until the answer is
//! known. These independent loads give it sooner than a hash would.

use super::hint::cold_path;
use super::load::read;

/// Rows for the three bytes, and 64 for the length.
pub const ROWS: usize = 3 * 256 + 64;

/// The rows that speak of a word, unless it is empty or longer than 64 bytes. No such word passes, so
/// a table with such a key has no sieve.
#[inline(always)]
pub const fn rows(text: &[u8]) -> Option<[usize; 4]> {
    let len = text.len();
    if len.wrapping_sub(1) >= 64 {
        cold_path();
        return None;
    }
    let (first, middle, last) = (text[0], text[len / 2], text[len - 1]);
    Some([first as usize, 256 + middle as usize, 512 + last as usize, 767 + len])
}

/// Whether `text` may be a key. A row is a mask of `WIDTH` bytes.
#[inline(always)]
pub const fn passes<const WIDTH: usize>(masks: &[u8], text: &[u8]) -> bool {
    let Some([first, middle, last, len]) = rows(text) else { return false };
    read::<WIDTH>(masks, len * WIDTH)
        & read::<WIDTH>(masks, first * WIDTH)
        & read::<WIDTH>(masks, last * WIDTH)
        & read::<WIDTH>(masks, middle * WIDTH)
        != 0
}
