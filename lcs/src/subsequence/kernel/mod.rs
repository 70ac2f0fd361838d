//! The bit-parallel recurrence, and its dispatch to an instruction set.
//!
//! Along a row of the classic table, each cell equals its left neighbour or exceeds it by one. So a
//! row fits in one bit a column: `flat` has a one where the row does not grow. With `matches`
//! marking the columns that hold the next row's symbol, the next row is
//!
//! ```text
//! flat = (flat + (flat & matches)) | (flat & !matches)
//! ```
//!
//! The sum's carry out of a column says whether that column grew from the row above. A table can
//! therefore be cut into strips of columns, with one carry a row handed from strip to strip.
#![allow(unsafe_code)]

#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
mod avx2;
#[cfg(test)]
mod tests;

use super::masks::Masks;
use super::symbol::Symbol;
use crate::cpu::Isa;

/// Words in a narrow strip, which stays in scalar registers.
pub(super) const NARROW_WORDS: usize = 4;
/// Words in a line, which is what a wide strip is made of.
pub(super) const LANES: usize = 8;
/// Lines in the widest strip: enough to hide the latency of one, few enough for the cache.
pub(super) const MAX_LINES: usize = 8;

/// Moves `flat` down one row, and returns the carry out of its last column.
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

/// The mask in `slot`, among masks of [`NARROW_WORDS`].
#[inline(always)]
pub(super) fn narrow_mask(bits: &[u64], slot: usize) -> [u64; NARROW_WORDS] {
    let mut mask = [0; NARROW_WORDS];
    mask.copy_from_slice(&bits[slot * NARROW_WORDS..(slot + 1) * NARROW_WORDS]);
    mask
}

/// Runs `rows` through a strip of [`NARROW_WORDS`], replacing each row's carry in by its carry out.
#[inline(never)]
pub(super) fn sweep_narrow<S: Symbol>(masks: &Masks, rows: &[S], carries: &mut [bool]) {
    let (slots, bits) = masks.slots_and_bits();
    let bits = if S::IS_BYTE { &bits[..256 * NARROW_WORDS] } else { bits };
    let mut flat = [u64::MAX; NARROW_WORDS];
    for (symbol, carry) in rows.iter().zip(carries) {
        *carry = advance(&mut flat, &narrow_mask(bits, symbol.slot(slots)), *carry);
    }
}

/// As [`sweep_narrow`], for a strip of up to [`MAX_LINES`] whole lines.
#[cfg_attr(not(all(target_arch = "x86_64", target_feature = "sse2")), allow(unused_variables))]
pub(super) fn sweep_wide<S: Symbol>(isa: Isa, masks: &Masks, rows: &[S], carries: &mut [bool]) {
    match isa {
        // SAFETY: `Avx2` exists only where it was detected.
        #[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
        Isa::Avx2 => unsafe { avx2::sweep(masks, rows, carries) },
        _ => unreachable!("only AVX2 is given wide strips"),
    }
}
