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

/// The number of masks: 256 for each of the three bytes, and 64 for the length.
pub const ROWS: usize = 3 * 256 + 64;

/// Returns the indices of the four masks to test for `text`, or `None` to reject a word that is
/// empty or longer than 64 bytes. A table with such a key gets no prefilter.
#[inline(always)]
pub const fn prefilter_rows(text: &[u8]) -> Option<[usize; 4]> {
    let len = text.len();
    if len == 0 || len > 64 {
        cold_path();
        return None;
    }
    Some([text[0] as usize, 256 + text[len / 2] as usize, 512 + text[len - 1] as usize, 767 + len])
}

/// Builds the array of masks from its non-zero rows. Listing every row would be slow to compile.
pub const fn prefilter_masks<Mask: Copy>(zero: Mask, rows: &[u16], masks: &[Mask]) -> [Mask; ROWS] {
    let mut all = [zero; ROWS];
    let mut index = 0;
    while index < rows.len() {
        all[rows[index] as usize] = masks[index];
        index += 1;
    }
    all
}
