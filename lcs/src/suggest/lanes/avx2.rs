//! The AVX2 kernels. Each byte of a vector is one lane, and belongs to one known word. A lane's
//! state has one bit for each typed letter, so one vector holds the state for eight typed letters.
//! Such a vector is called a limb.
//!
//! The functions are `unsafe` for one reason: the processor must have AVX2.
// Newer compilers than 1.85 take the intrinsics for safe here, and would warn of `unsafe` blocks.
#![allow(unsafe_code, unsafe_op_in_unsafe_fn)]

use core::arch::x86_64::{
    __m256i, _mm256_add_epi8, _mm256_and_si256, _mm256_andnot_si256, _mm256_cmpeq_epi8,
    _mm256_cmpgt_epi8, _mm256_min_epu8, _mm256_movemask_epi8, _mm256_or_si256,
    _mm256_permute2x128_si256, _mm256_set1_epi8, _mm256_setzero_si256, _mm256_shuffle_epi8,
    _mm256_srli_epi16, _mm256_sub_epi8, _mm256_xor_si256,
};
use core::mem::transmute;

use obst_lexicon::format::{INDEXED, LANES, code};

use super::demand::{COUNTED, Demand, LAST_COUNTED, SEPARATOR};
use super::pattern::Pattern;
use crate::suggest::index::{LaneBytes, Lanes};

/// A lookup table with the number of set bits in each value from 0 to 15. The table appears twice,
/// once for each half of a vector.
const ONES: LaneBytes = [
    0, 1, 1, 2, 1, 2, 2, 3, 1, 2, 2, 3, 2, 3, 3, 4, 0, 1, 1, 2, 1, 2, 2, 3, 1, 2, 2, 3, 2, 3, 3, 4,
];

/// A prefilter compares which letter classes occur in the typed word and in each known word. It
/// runs only if the search allows at most this many unmatched letters. With a higher limit, the
/// prefilter would rule out almost no block.
const WORTH_TESTING_SETS: u8 = 3;

#[inline]
fn load(row: &LaneBytes) -> __m256i {
    // SAFETY: both types are 32 bytes, and every bit pattern is valid for both.
    unsafe { transmute(*row) }
}

#[target_feature(enable = "avx2")]
pub(super) unsafe fn compare(
    pattern: &Pattern,
    lanes: &Lanes<'_>,
    most: u8,
    unmatched: &mut LaneBytes,
) -> u32 {
    if most <= WORTH_TESTING_SETS {
        let mut differing = _mm256_setzero_si256();
        let (mut rows, mut typed) = (lanes.sets.as_slice(), pattern.set);
        while let Some((row, rest)) = rows.split_first_chunk() {
            let classes = _mm256_xor_si256(load(row), _mm256_set1_epi8(typed as i8));
            differing = _mm256_add_epi8(differing, count_ones(classes));
            (rows, typed) = (rest, typed >> 8);
        }
        if at_most(differing, most) == 0 {
            return 0;
        }
    }
    let common = common_lengths(pattern, lanes.letters);
    let letters = _mm256_add_epi8(load(lanes.lengths), _mm256_set1_epi8(pattern.letters as i8));
    let left = _mm256_sub_epi8(letters, _mm256_add_epi8(common, common));
    // SAFETY: both types are 32 bytes, and every bit pattern is valid for both.
    *unmatched = unsafe { transmute::<__m256i, LaneBytes>(left) };
    at_most(left, most)
}

#[inline]
#[target_feature(enable = "avx2")]
pub(super) unsafe fn meeting(pattern: &Pattern, lanes: &Lanes<'_>, demand: &Demand) -> u32 {
    let zero = _mm256_setzero_si256();
    let long_enough = !at_most(load(lanes.lengths), demand.least_length - 1);
    let (mut only_typed, mut only_known) = (zero, zero);
    let (mut rows, mut typed, mut counted) = (lanes.sets.as_slice(), pattern.set, COUNTED);
    while let Some((row, rest)) = rows.split_first_chunk() {
        let known = _mm256_and_si256(load(row), _mm256_set1_epi8(counted as i8));
        let classes = _mm256_set1_epi8(typed as i8);
        only_typed = _mm256_add_epi8(only_typed, count_ones(_mm256_andnot_si256(known, classes)));
        only_known = _mm256_add_epi8(only_known, count_ones(_mm256_andnot_si256(classes, known)));
        (rows, typed, counted) = (rest, typed >> 8, counted >> 8);
    }
    let typed_slack = load(&demand.typed_slack);
    let holding = long_enough & at_most_each(only_typed, typed_slack);
    let held = long_enough & at_most(only_known, demand.known_slack);
    if holding | held == 0 {
        return 0;
    }

    let common = common_lengths(pattern, lanes.letters);
    let typed_left = _mm256_sub_epi8(_mm256_set1_epi8(pattern.letters as i8), common);
    let holding = holding & at_most_each(typed_left, typed_slack);
    if held == 0 {
        return holding;
    }
    let (mut rows, mut letters, mut length) = (lanes.letters, zero, load(lanes.lengths));
    let is_full = !at_most(length, INDEXED as u8 - 1);
    while let Some((row, rest)) = rows.split_first_chunk() {
        // Count the letters `a` to `z`, whose codes run from 1 to `code(LAST_COUNTED)`. Short words
        // are padded with the code 0. Subtracting 1 wraps that code around to 255, so the padding
        // is not counted.
        let rank = _mm256_sub_epi8(load(row), _mm256_set1_epi8(1));
        let capped = _mm256_min_epu8(rank, _mm256_set1_epi8((code(LAST_COUNTED) - 1) as i8));
        letters = _mm256_sub_epi8(letters, _mm256_cmpeq_epi8(capped, rank));
        let is_separator = _mm256_cmpeq_epi8(load(row), _mm256_set1_epi8(code(SEPARATOR) as i8));
        length = _mm256_add_epi8(length, is_separator);
        rows = rest;
    }
    let held = held & (is_full | !at_most(length, demand.least_length - 1));
    holding | held & at_most(_mm256_sub_epi8(letters, common), demand.known_slack)
}

#[inline]
#[target_feature(enable = "avx2")]
unsafe fn at_most(bytes: __m256i, most: u8) -> u32 {
    at_most_each(bytes, _mm256_set1_epi8(most as i8))
}

#[inline]
#[target_feature(enable = "avx2")]
unsafe fn at_most_each(bytes: __m256i, most: __m256i) -> u32 {
    _mm256_movemask_epi8(_mm256_cmpeq_epi8(_mm256_min_epu8(bytes, most), bytes)) as u32
}

#[inline]
#[target_feature(enable = "avx2")]
unsafe fn count_ones(bytes: __m256i) -> __m256i {
    let (ones, nibble) = (load(&ONES), _mm256_set1_epi8(15));
    let low = _mm256_and_si256(bytes, nibble);
    let high = _mm256_and_si256(_mm256_srli_epi16::<4>(bytes), nibble);
    _mm256_add_epi8(_mm256_shuffle_epi8(ones, low), _mm256_shuffle_epi8(ones, high))
}

/// For each lane, the length of the longest common subsequence of its word and the typed word.
#[inline]
#[target_feature(enable = "avx2")]
unsafe fn common_lengths(pattern: &Pattern, rows: &[u8]) -> __m256i {
    match pattern.letters {
        0..=8 => common_letters::<1>(pattern, rows),
        9..=16 => common_letters::<2>(pattern, rows),
        _ => common_letters::<4>(pattern, rows),
    }
}

#[inline]
#[target_feature(enable = "avx2")]
unsafe fn common_letters<const LIMBS: usize>(pattern: &Pattern, mut rows: &[u8]) -> __m256i {
    let zero = _mm256_setzero_si256();
    let mut states = [_mm256_set1_epi8(-1); LIMBS];
    while let Some((row, rest)) = rows.split_first_chunk::<LANES>() {
        rows = rest;
        // A shuffle can look up only 16 entries, so the 32 letter classes need two shuffles. A
        // shuffle gives 0 if the top bit of its index is set. A letter's code has its top bit set
        // if the letter is in classes 16 to 31. The first shuffle gets the codes unchanged, and the
        // second gets them with the top bit flipped. So for each letter, one shuffle finds the
        // entry and the other gives 0.
        let low_codes = load(row);
        let high_codes = _mm256_xor_si256(low_codes, _mm256_set1_epi8(i8::MIN));
        let mut carry = zero;
        for limb in 0..LIMBS {
            let (state, by_class) = (&mut states[limb], load(&pattern.places[limb]));
            let places = _mm256_or_si256(
                _mm256_shuffle_epi8(
                    _mm256_permute2x128_si256::<0x00>(by_class, by_class),
                    low_codes,
                ),
                _mm256_shuffle_epi8(
                    _mm256_permute2x128_si256::<0x11>(by_class, by_class),
                    high_codes,
                ),
            );
            let hits = _mm256_and_si256(*state, places);
            let sum = _mm256_sub_epi8(_mm256_add_epi8(*state, hits), carry);
            // `carry` becomes -1 in each lane where the addition overflowed. Every bit of `hits` is
            // also set in `state`. So the addition overflows if `hits` has its top bit set, or if
            // `state` has its top bit set and `sum` does not.
            carry =
                _mm256_cmpgt_epi8(zero, _mm256_or_si256(hits, _mm256_andnot_si256(sum, *state)));
            *state = _mm256_or_si256(sum, _mm256_andnot_si256(places, *state));
        }
    }
    let mut common = _mm256_set1_epi8(8 * LIMBS as i8);
    for limb in 0..LIMBS {
        common = _mm256_sub_epi8(common, count_ones(states[limb]));
    }
    common
}
