//! The lanes as the bytes of AVX2 vectors. A state is one vector for each eight typed letters.
#![allow(unsafe_code)]

use core::arch::x86_64::{
    __m256i, _mm256_add_epi8, _mm256_and_si256, _mm256_andnot_si256, _mm256_cmpeq_epi8,
    _mm256_cmpgt_epi8, _mm256_min_epu8, _mm256_movemask_epi8, _mm256_or_si256,
    _mm256_permute2x128_si256, _mm256_set1_epi8, _mm256_setzero_si256, _mm256_shuffle_epi8,
    _mm256_srli_epi16, _mm256_sub_epi8, _mm256_xor_si256,
};
use core::mem::transmute;

use super::{Pattern, Row};

/// Twice the clear bits of each nibble, for both halves of a vector.
const TWICE_THE_ZEROS: Row = [
    8, 6, 6, 4, 6, 4, 4, 2, 6, 4, 4, 2, 4, 2, 2, 0, 8, 6, 6, 4, 6, 4, 4, 2, 6, 4, 4, 2, 4, 2, 2, 0,
];

#[inline]
fn load(row: &Row) -> __m256i {
    // SAFETY: both types are 32 bytes, and any bytes are a value of either.
    unsafe { transmute(*row) }
}

#[target_feature(enable = "avx2")]
pub(super) fn compare(
    pattern: &Pattern,
    lengths: &Row,
    rows: &[Row],
    most: u8,
    unmatched: &mut Row,
) -> u32 {
    let matched = match pattern.letters {
        0..=8 => matched_letters::<1>(pattern, rows),
        9..=16 => matched_letters::<2>(pattern, rows),
        _ => matched_letters::<4>(pattern, rows),
    };
    let letters = _mm256_add_epi8(load(lengths), _mm256_set1_epi8(pattern.letters as i8));
    let left = _mm256_sub_epi8(letters, matched);
    // SAFETY: as in `load`.
    *unmatched = unsafe { transmute::<__m256i, Row>(left) };
    let capped = _mm256_min_epu8(left, _mm256_set1_epi8(most as i8));
    _mm256_movemask_epi8(_mm256_cmpeq_epi8(capped, left)) as u32
}

/// Twice the length of each lane's common subsequence.
#[inline]
#[target_feature(enable = "avx2")]
fn matched_letters<const LIMBS: usize>(pattern: &Pattern, rows: &[Row]) -> __m256i {
    let zero = _mm256_setzero_si256();
    let mut states = [_mm256_set1_epi8(-1); LIMBS];
    for row in rows {
        // A shuffle gives 0 where the top bit is set, so each code finds one of the two tables.
        let low_codes = load(row);
        let high_codes = _mm256_xor_si256(low_codes, _mm256_set1_epi8(i8::MIN));
        let mut carry = zero;
        for (state, table) in states.iter_mut().zip(&pattern.places) {
            let table = load(table);
            let places = _mm256_or_si256(
                _mm256_shuffle_epi8(_mm256_permute2x128_si256::<0x00>(table, table), low_codes),
                _mm256_shuffle_epi8(_mm256_permute2x128_si256::<0x11>(table, table), high_codes),
            );
            let hits = _mm256_and_si256(*state, places);
            let sum = _mm256_sub_epi8(_mm256_add_epi8(*state, hits), carry);
            // -1 where the sum overflowed. As `hits` is a subset of `state`, the top bits tell.
            carry =
                _mm256_cmpgt_epi8(zero, _mm256_or_si256(hits, _mm256_andnot_si256(sum, *state)));
            *state = _mm256_or_si256(sum, _mm256_andnot_si256(places, *state));
        }
    }
    let mut matched = zero;
    for state in states {
        for nibbles in [state, _mm256_srli_epi16::<4>(state)] {
            let nibbles = _mm256_and_si256(nibbles, _mm256_set1_epi8(15));
            matched =
                _mm256_add_epi8(matched, _mm256_shuffle_epi8(load(&TWICE_THE_ZEROS), nibbles));
        }
    }
    matched
}
