//! The bit-parallel LCS recurrence (Allison and Dix; Hyyrö), and its dispatch to an instruction
//! set.
//!
//! In a row of the textbook table, each cell equals its left neighbour or exceeds it by one. A row
//! can therefore be stored with one bit for each column: `flat` has a one wherever the value does
//! not increase. If `matches` marks the columns that hold the next row's symbol, the next row is
//!
//! ```text
//! flat = (flat + (flat & matches)) | (flat & !matches)
//! ```
//!
//! The addition's carry out of a column says whether that column's value is greater than in the row
//! above. The carries are all that later columns need to know about earlier ones. So the table can
//! be cut into vertical strips, and each strip passes one carry per row to the next strip.
#![allow(unsafe_code)]

#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
mod avx2;
#[cfg(test)]
mod tests;

use super::masks::Masks;
use super::symbol::Symbol;
use crate::cpu::Isa;

/// The number of 64-bit words in one row of a narrow strip of the LCS table. A row of this size
/// fits in general-purpose registers.
pub(super) const NARROW_WORDS: usize = 4;
/// The number of 64-bit words in a *line*, which is the unit that the SIMD kernel works on. A wide
/// strip is a whole number of lines.
pub(super) const LANES: usize = 8;
/// The width of the widest strip, in lines of `LANES` words. The width is large enough for the
/// processor to overlap the work on several lines, and small enough that the match masks stay in
/// cache.
pub(super) const MAX_LINES: usize = 8;

/// Updates `flat`, a row of the LCS table in bit form, to the next row. Returns the carry out of
/// the last column.
#[inline(always)]
pub(super) fn advance<const WORDS: usize>(
    flat: &mut [u64; WORDS],
    matches: &[u64; WORDS],
    mut carry: bool,
) -> bool {
    for word in 0..WORDS {
        let matched = flat[word] & matches[word];
        let (sum, overflowed) = flat[word].overflowing_add(matched);
        let (sum, rippled) = sum.overflowing_add(u64::from(carry));
        carry = overflowed | rippled;
        flat[word] = sum | (flat[word] ^ matched);
    }
    carry
}

/// Returns mask number `slot`, where each mask has [`NARROW_WORDS`] words.
#[inline(always)]
pub(super) fn narrow_mask(bits: &[u64], slot: usize) -> [u64; NARROW_WORDS] {
    let mut mask = [0; NARROW_WORDS];
    mask.copy_from_slice(&bits[slot * NARROW_WORDS..(slot + 1) * NARROW_WORDS]);
    mask
}

/// Computes all rows of a vertical strip of the LCS table that is `NARROW_WORDS` words wide. On
/// entry, `carries` holds each row's carry from the previous strip. On return, it holds each row's
/// carry into the next strip.
#[inline(never)]
pub(super) fn sweep_narrow<S: Symbol>(masks: &Masks, rows: &[S], carries: &mut [bool]) {
    let (slots, bits) = masks.slots_and_bits();
    let bits = if S::IS_BYTE { &bits[..256 * NARROW_WORDS] } else { bits };
    let mut flat = [u64::MAX; NARROW_WORDS];
    for (symbol, carry) in rows.iter().zip(carries) {
        *carry = advance(&mut flat, &narrow_mask(bits, symbol.slot(slots)), *carry);
    }
}

/// Like [`sweep_narrow`], for a strip whose width in 64-bit words is at most `MAX_LINES * LANES`.
#[cfg_attr(not(all(target_arch = "x86_64", target_feature = "sse2")), allow(unused_variables))]
pub(super) fn sweep_wide<S: Symbol>(isa: Isa, masks: &Masks, rows: &[S], carries: &mut [bool]) {
    match isa {
        // SAFETY: `Isa::Avx2` is created only if the processor has the features that it needs.
        #[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
        Isa::Avx2 => unsafe { avx2::sweep(masks, rows, carries) },
        _ => unreachable!("only AVX2 is given wide strips"),
    }
}
