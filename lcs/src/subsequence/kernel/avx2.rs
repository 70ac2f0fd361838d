//! The vector operations in AVX2: a line is two registers, and a lane mask is their sign bits.
//!
//! The functions are `unsafe` for one reason: the processor must have what `Kernel::Avx2` names.
// Newer compilers than 1.85 take the intrinsics for safe here, and would warn of `unsafe` blocks.
#![allow(unsafe_op_in_unsafe_fn)]

use super::lines::{LaneSums, Line, Vectorised, sweep_lines};
use crate::subsequence::masks::Masks;
use crate::subsequence::symbol::Symbol;
use core::arch::x86_64::{
    __m256i, _mm256_add_epi64, _mm256_and_si256, _mm256_andnot_si256, _mm256_castsi256_pd,
    _mm256_cmpeq_epi64, _mm256_movemask_pd, _mm256_or_si256, _mm256_set1_epi64x, _mm256_xor_si256,
};
use core::mem::transmute;

#[repr(align(32))]
struct Spread([[u64; 4]; 16]);

/// Each mask of four bits, spread to a bit a lane.
static SPREAD: Spread = {
    let mut spread = [[0; 4]; 16];
    let mut bit = 0;
    while bit < 64 {
        spread[bit / 4][bit % 4] = (bit as u64 / 4) >> (bit % 4) & 1;
        bit += 1;
    }
    Spread(spread)
};

#[target_feature(enable = "avx2,bmi1,bmi2")]
pub(super) unsafe fn sweep<S: Symbol>(masks: &Masks, rows: &[S], carries: &mut [bool]) {
    let add = |flat, matches| {
        let (flat, matches) = (halves(flat), halves(matches));
        let (low, high) = (add_half(flat[0], matches[0]), add_half(flat[1], matches[1]));
        LaneSums {
            sums: [low.sums, high.sums],
            overflowed: low.overflowed | high.overflowed << 4,
            full: low.full | high.full << 4,
        }
    };
    let finish = |flat, matches, sums: [__m256i; 2], carried: u8| {
        let (flat, matches) = (halves(flat), halves(matches));
        let low = finish_half(flat[0], matches[0], sums[0], carried & 15);
        line([low, finish_half(flat[1], matches[1], sums[1], carried >> 4)])
    };
    sweep_lines(masks, rows, carries, add, finish);
}

#[target_feature(enable = "avx2,bmi1,bmi2,popcnt")]
pub(super) unsafe fn run(job: impl Vectorised) {
    job.run();
}

#[inline(always)]
unsafe fn add_half(flat: __m256i, matches: __m256i) -> LaneSums<__m256i> {
    let matched = _mm256_and_si256(flat, matches);
    let sums = _mm256_add_epi64(flat, matched);
    // There is no unsigned comparison; this is the carry out of the top bit, as `matched` is a
    // subset of `flat`.
    let overflowed = signs(_mm256_or_si256(matched, _mm256_andnot_si256(sums, flat)));
    LaneSums { sums, overflowed, full: signs(_mm256_cmpeq_epi64(sums, _mm256_set1_epi64x(-1))) }
}

#[inline(always)]
unsafe fn finish_half(flat: __m256i, matches: __m256i, sums: __m256i, carried: u8) -> __m256i {
    // SAFETY: both are 32 bytes, and any bits are valid in either.
    let carried = unsafe { transmute::<[u64; 4], __m256i>(SPREAD.0[usize::from(carried)]) };
    _mm256_or_si256(
        _mm256_add_epi64(sums, carried),
        _mm256_xor_si256(flat, _mm256_and_si256(flat, matches)),
    )
}

#[inline(always)]
unsafe fn signs(vector: __m256i) -> u32 {
    _mm256_movemask_pd(_mm256_castsi256_pd(vector)) as u32
}

#[inline(always)]
fn halves(line: Line) -> [__m256i; 2] {
    // SAFETY: both are 64 bytes, and any bits are valid in either.
    unsafe { transmute(line) }
}

#[inline(always)]
fn line(halves: [__m256i; 2]) -> Line {
    // SAFETY: both are 64 bytes, and any bits are valid in either.
    unsafe { transmute(halves) }
}
