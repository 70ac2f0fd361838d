//! The vector operations in AVX-512: a line is one register, and a lane mask is a mask register.

use super::lines::{LaneSums, Line, Vectorised, sweep_lines};
use crate::subsequence::masks::Masks;
use crate::subsequence::symbol::Symbol;
use core::arch::x86_64::{
    __m512i, _mm512_add_epi64, _mm512_and_si512, _mm512_andnot_si512, _mm512_cmpeq_epi64_mask,
    _mm512_cmplt_epu64_mask, _mm512_mask_sub_epi64, _mm512_or_si512, _mm512_set1_epi64,
};
use core::mem::transmute;

#[target_feature(enable = "avx512f,avx512dq")]
pub(super) fn sweep<S: Symbol>(masks: &Masks, rows: &[S], carries: &mut [bool]) {
    // Were the constant visible, the compiler would spend two instructions on the masked subtraction.
    let ones = core::hint::black_box(_mm512_set1_epi64(-1));
    let add = |flat, matches| {
        let flat = vector(flat);
        let sums = _mm512_add_epi64(flat, _mm512_and_si512(flat, vector(matches)));
        let overflowed = _mm512_cmplt_epu64_mask(sums, flat).into();
        LaneSums { sums, overflowed, full: _mm512_cmpeq_epi64_mask(sums, ones).into() }
    };
    let finish = |flat, matches, sums, carried| {
        let sums = _mm512_mask_sub_epi64(sums, carried, sums, ones);
        line(_mm512_or_si512(sums, _mm512_andnot_si512(vector(matches), vector(flat))))
    };
    sweep_lines(masks, rows, carries, add, finish);
}

#[target_feature(enable = "avx512f,avx512dq,avx512bw,avx512vl,bmi1,bmi2,popcnt")]
pub(super) fn run(job: impl Vectorised) {
    job.run();
}

#[inline(always)]
fn vector(line: Line) -> __m512i {
    // SAFETY: both are 64 bytes, and any bits are valid in either.
    unsafe { transmute(line) }
}

#[inline(always)]
fn line(vector: __m512i) -> Line {
    // SAFETY: both are 64 bytes, and any bits are valid in either.
    unsafe { transmute(vector) }
}
