//! The prefilter, which rejects most misses before the main search starts.
//!
//! It works like the Teddy algorithm, without vectors. The keys are divided into at most 64
//! buckets, and each bucket has one bit in a mask. Four tables of masks say which buckets contain a
//! key with a given first byte, middle byte, last byte and length. A word passes if the AND of its
//! four masks is not zero.
//!
//! The branch on the result is often mispredicted, and a misprediction costs more the later it is
//! discovered. Four independent loads give the result sooner than a hash would.

use super::hint::cold_path;
use super::load::read;

/// The number of masks in a prefilter: 256 each for a word's first, middle and last byte, and 64
/// for its length.
pub const ROWS: usize = 3 * 256 + 64;

/// Returns the indices of the four masks to test for `text`. Returns `None` if `text` is empty or
/// longer than 64 bytes. Such a word cannot be a key, because the planner never builds a prefilter
/// for a table with an empty key or a key over 64 bytes.
#[inline(always)]
pub const fn prefilter_rows(text: &[u8]) -> Option<[usize; 4]> {
    let len = text.len();
    if len == 0 || len > 64 {
        cold_path();
        return None;
    }
    Some([text[0] as usize, 256 + text[len / 2] as usize, 512 + text[len - 1] as usize, 767 + len])
}

/// Whether `text` is certainly not a key. Each mask in `masks` takes `WIDTH` bytes. A debug build
/// skips the filter, because there its four reads cost more than the search that they would save.
#[inline(always)]
pub const fn is_filtered_out<const WIDTH: usize>(masks: &[u8], text: &[u8]) -> bool {
    if cfg!(debug_assertions) {
        return false;
    }
    let rows = match prefilter_rows(text) {
        Some(rows) => rows,
        None => return true,
    };
    let by_length = read::<WIDTH>(masks, WIDTH * rows[3]);
    let by_ends =
        by_length & read::<WIDTH>(masks, WIDTH * rows[0]) & read::<WIDTH>(masks, WIDTH * rows[2]);
    by_ends & read::<WIDTH>(masks, WIDTH * rows[1]) == 0
}

/// Builds the full array of masks as bytes. `masks` lists only the masks that are not zero, and
/// `rows` gives their indices. Leaving out the zeros keeps generated source short.
pub const fn prefilter_masks<const SIZE: usize>(rows: &[usize], masks: &[u64]) -> [u8; SIZE] {
    let width = SIZE / ROWS;
    let mut bytes = [0; SIZE];
    let mut at = 0;
    while at < width * rows.len() {
        bytes[width * rows[at / width] + at % width] =
            (masks[at / width] >> (8 * (at % width))) as u8;
        at += 1;
    }
    bytes
}
