//! The bit-parallel recurrence in AVX2. It works on *lines* of eight 64-bit lanes, or two
//! registers.
//!
//! SIMD addition does not carry from one lane to the next, so the carries are computed as in a
//! carry-lookahead adder. A lane *generates* a carry if its sum overflows, and *propagates* one if
//! its sum is all ones. With one bit for each lane, a single scalar addition of these two masks
//! shows which lanes receive a carry. The resulting bit is wrong for a propagating lane, but that
//! does not matter: such a lane has no match and no zero bit, so it ends up all ones either way.
//!
//! The functions are `unsafe` for one reason: the processor must have the features of `Isa::Avx2`.
// Compilers after 1.85 treat these intrinsics as safe, and would warn about `unsafe` blocks.
#![allow(unsafe_op_in_unsafe_fn)]

use super::{LANES, MAX_LINES};
use crate::subsequence::masks::Masks;
use crate::subsequence::symbol::Symbol;
use core::arch::x86_64::{
    __m256i, _mm256_add_epi64, _mm256_and_si256, _mm256_andnot_si256, _mm256_castsi256_pd,
    _mm256_cmpeq_epi64, _mm256_movemask_pd, _mm256_or_si256, _mm256_set1_epi64x, _mm256_xor_si256,
};
use core::mem::transmute;

/// Maps a 4-bit mask to a vector of four lanes. Lane `i` holds bit `i` of the mask.
static SPREAD: [__m256i; 16] = {
    let mut spread = [[0; 4]; 16];
    let mut bit = 0;
    while bit < 64 {
        spread[bit / 4][bit % 4] = (bit as u64 / 4) >> (bit % 4) & 1;
        bit += 1;
    }
    // SAFETY: both types are 512 bytes, and every bit pattern is valid for both.
    unsafe { transmute::<[[u64; 4]; 16], _>(spread) }
};

#[target_feature(enable = "avx2,bmi1,bmi2")]
pub(super) unsafe fn sweep<S: Symbol>(masks: &Masks, rows: &[S], carries: &mut [bool]) {
    let (slots, bits) = masks.slots_and_bits();
    let lines = masks.words / LANES;
    let ones = _mm256_set1_epi64x(-1);
    let strip = &mut [[ones; 2]; MAX_LINES][..lines];
    for (symbol, row_carry) in rows.iter().zip(carries) {
        let row_matches = &bits[symbol.slot(slots) * lines * LANES..][..lines * LANES];
        let mut carry = u32::from(*row_carry);
        for (flat, words) in strip.iter_mut().zip(row_matches.chunks_exact(LANES)) {
            let mut line = [0; LANES];
            line.copy_from_slice(words);
            // SAFETY: both types are 64 bytes, and every bit pattern is valid for both.
            let matches = unsafe { transmute::<[u64; LANES], [__m256i; 2]>(line) };
            let matched =
                [_mm256_and_si256(flat[0], matches[0]), _mm256_and_si256(flat[1], matches[1])];
            let sums =
                [_mm256_add_epi64(flat[0], matched[0]), _mm256_add_epi64(flat[1], matched[1])];
            // Find the lanes whose addition overflowed. AVX2 has no unsigned comparison to test
            // `sums < flat`. But every bit of `matched` is also set in `flat`. So `flat + matched`
            // overflows if `matched` has its top bit set, or if `flat` has its top bit set and
            // `sums` does not.
            let overflowed = signs(|half| {
                _mm256_or_si256(matched[half], _mm256_andnot_si256(sums[half], flat[half]))
            });
            let full = signs(|half| _mm256_cmpeq_epi64(sums[half], ones));
            let rippled = (overflowed << 1) + full + carry;
            for half in 0..2 {
                let carried = SPREAD[rippled as usize >> (4 * half) & 15];
                let unmatched = _mm256_xor_si256(flat[half], matched[half]);
                flat[half] = _mm256_or_si256(_mm256_add_epi64(sums[half], carried), unmatched);
            }
            carry = rippled >> LANES;
        }
        *row_carry = carry != 0;
    }
}

/// Collects the top bits of eight 64-bit lanes into an 8-bit mask. `half(0)` returns the first four
/// lanes, and `half(1)` the last four.
#[inline(always)]
unsafe fn signs(half: impl Fn(usize) -> __m256i) -> u32 {
    let low = _mm256_castsi256_pd(half(0));
    let high = _mm256_castsi256_pd(half(1));
    (_mm256_movemask_pd(low) | _mm256_movemask_pd(high) << 4) as u32
}
