//! The prefilter, which turns most misses away before any tree is entered.
//!
//! The keys form up to 64 groups, a bit each. Four tables say which groups have a key with a given
//! first byte, middle byte, last byte and length; a word passes if one group has all four.
//!
//! The branch on the answer is often mispredicted, and a misprediction lasts until the answer is
//! known. These independent loads give it sooner than a hash would.

use super::hint::cold_path;

/// Rows for the three bytes, and 64 for the length.
pub const ROWS: usize = 3 * 256 + 64;

/// The indexes of the four masks to test for `text`. An empty word has none, nor has one of over 64
/// bytes. No such word passes, so a table with such a key has no prefilter.
#[inline(always)]
pub const fn prefilter_rows(text: &[u8]) -> Option<[usize; 4]> {
    let len = text.len();
    if len == 0 || len > 64 {
        cold_path();
        return None;
    }
    Some([text[0] as usize, 256 + text[len / 2] as usize, 512 + text[len - 1] as usize, 767 + len])
}

/// All the masks, from the rows that are not `zero`. A list of every row would be slow to compile.
pub const fn prefilter_masks<Mask: Copy>(zero: Mask, rows: &[u16], masks: &[Mask]) -> [Mask; ROWS] {
    let (mut all, mut index) = ([zero; ROWS], 0);
    while index < rows.len() {
        all[rows[index] as usize] = masks[index];
        index += 1;
    }
    all
}
