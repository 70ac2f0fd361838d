//! Counts the unmatched letters of 32 known words at once.
//!
//! This is the bit-parallel algorithm for the longest common subsequence (Allison and Dix, in
//! Hyyrö's form), with one known word in each byte lane of a vector. A lane's state has a bit for
//! each typed letter, and all are set at first. For each letter of the known word, `places` has the
//! bits of the typed letters in the same class, and the state becomes:
//!
//! ```text
//! state = (state + (state & places)) | (state & !places)
//! ```
//!
//! The bits still set at the end count the typed letters outside the subsequence.
//!
//! A prefilter runs first. Each letter class that occurs in only one of the two words accounts for
//! at least one unmatched letter, so comparing their sets of classes rules out many words.

#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
mod avx2;
mod demand;
mod pattern;

use obst_lexicon::format::{INDEXED, LANES, decode};

use self::demand::{COUNTED, SEPARATOR};
pub(super) use self::demand::{Demand, LAST_COUNTED};
pub(super) use self::pattern::Pattern;
use super::index::{LaneBytes, Lanes};
use crate::cpu::Isa;

/// Compares the typed word with blocks of known words, using one instruction set.
pub(super) struct Comparer {
    pub pattern: Pattern,
    #[cfg_attr(not(all(target_arch = "x86_64", target_feature = "sse2")), allow(dead_code))]
    pub isa: Isa,
}

impl Comparer {
    /// Compares the typed word with one block of known words. Bit `i` of the result is set if word
    /// `i` has at most `most` unmatched letters. For each such word, `unmatched[i]` receives the
    /// count.
    #[inline]
    pub fn compare(&self, lanes: &Lanes<'_>, most: u8, unmatched: &mut LaneBytes) -> u32 {
        #[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
        if self.isa == Isa::Avx2 {
            // SAFETY: `Isa::Avx2` is created only if the processor has AVX2.
            #[allow(unsafe_code)]
            return unsafe { avx2::compare(&self.pattern, lanes, most, unmatched) };
        }
        self.compare_portably(lanes, most, unmatched)
    }

    #[inline(never)]
    fn compare_portably(&self, lanes: &Lanes<'_>, most: u8, unmatched: &mut LaneBytes) -> u32 {
        let mut close = 0;
        for lane in set_bits(self.similar_sets(lanes, most)) {
            let letters = self.pattern.letters.wrapping_add(lanes.lengths[lane]);
            unmatched[lane] = letters.wrapping_sub(2 * self.common_in_lane(lanes, lane));
            close |= u32::from(unmatched[lane] <= most) << lane;
        }
        close
    }

    /// Tests a block of known words against `demand`. Bit `i` of the result is set if word `i`
    /// meets the demand.
    #[inline]
    pub fn meeting(&self, lanes: &Lanes<'_>, demand: &Demand) -> u32 {
        #[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
        if self.isa == Isa::Avx2 {
            // SAFETY: `Isa::Avx2` is created only if the processor has AVX2.
            #[allow(unsafe_code)]
            return unsafe { avx2::meeting(&self.pattern, lanes, demand) };
        }
        let mut found = 0;
        for lane in 0..LANES {
            found |= u32::from(self.lane_meets(lanes, lane, demand)) << lane;
        }
        found
    }

    #[inline]
    fn lane_meets(&self, lanes: &Lanes<'_>, lane: usize, demand: &Demand) -> bool {
        let byte = |row: usize| lanes.sets[LANES * row + lane];
        let known = u32::from_le_bytes([byte(0), byte(1), byte(2), byte(3)]) & COUNTED;
        let (typed_slack, length) = (demand.typed_slack[lane], lanes.lengths[lane]);
        let may_hold = (self.pattern.set & !known).count_ones() <= typed_slack.into();
        let may_be_held = (known & !self.pattern.set).count_ones() <= demand.known_slack.into();
        if length < demand.least_length || !may_hold && !may_be_held {
            return false;
        }
        let common = self.common_in_lane(lanes, lane);
        if self.pattern.letters - common <= typed_slack {
            return true;
        }
        let (mut letters, mut separators) = (0u8, 0u8);
        for row in lanes.letters.chunks_exact(LANES) {
            letters = letters.wrapping_add((COUNTED >> decode(row[lane])) as u8 & 1);
            separators += u8::from(decode(row[lane]) == SEPARATOR);
        }
        letters.wrapping_sub(common) <= demand.known_slack
            && (length - demand.least_length >= separators || usize::from(length) == INDEXED)
    }

    #[inline]
    fn common_in_lane(&self, lanes: &Lanes<'_>, lane: usize) -> u8 {
        let mut state = u32::MAX;
        for row in lanes.letters.chunks_exact(LANES) {
            let class = usize::from(decode(row[lane]));
            let [a, b, c, d] = &self.pattern.places;
            let places = u32::from_le_bytes([a[class], b[class], c[class], d[class]]);
            state = state.wrapping_add(state & places) | state & !places;
        }
        state.count_zeros() as u8
    }

    /// Compares each lane's set of letter classes with the typed word's set. Returns a mask of the
    /// lanes in which the two sets differ by at most `most` classes.
    ///
    /// The loops are written so that the compiler vectorises them on any target.
    #[inline(never)]
    fn similar_sets(&self, lanes: &Lanes<'_>, most: u8) -> u32 {
        let mut differing = [0u8; LANES];
        for byte in 0..4 {
            let typed = (self.pattern.set >> (8 * byte)) as u8;
            for lane in 0..LANES {
                differing[lane] += (lanes.sets[LANES * byte + lane] ^ typed).count_ones() as u8;
            }
        }
        // This code tests eight one-byte counts at once in a `u64`. Each count is subtracted from
        // `0x80 | most`, so the top bit stays set only if the count is at most `most`. A
        // multiplication then gathers the eight top bits into one byte.
        let bounds = u64::from_le_bytes([0x80 | most; 8]);
        let gather = |at: usize| {
            let mut eight = [0; 8];
            eight.copy_from_slice(&differing[8 * at..8 * at + 8]);
            let flags = (bounds - u64::from_le_bytes(eight)) >> 7 & 0x0101_0101_0101_0101;
            (flags.wrapping_mul(0x0102_0408_1020_4080) >> 56) as u8
        };
        u32::from_le_bytes([gather(0), gather(1), gather(2), gather(3)])
    }

    /// Tests a block of known words. Bit `i` of the result is set if word `i` may be an anagram of
    /// the typed word.
    pub fn anagrams(&self, lanes: &Lanes<'_>) -> u32 {
        // The index records the letter classes of only the first 32 letters of a word. A longer
        // word and its anagram may have different letters among their first 32. So if the typed
        // word has 32 letters or more, every lane passes.
        self.similar_sets(lanes, if usize::from(self.pattern.letters) == INDEXED { 32 } else { 0 })
    }
}

/// The positions of the set bits, lowest first.
pub(super) fn set_bits(mut bits: u32) -> impl Iterator<Item = usize> {
    core::iter::from_fn(move || {
        let place = (bits != 0).then(|| bits.trailing_zeros() as usize);
        bits &= bits.wrapping_sub(1);
        place
    })
}
