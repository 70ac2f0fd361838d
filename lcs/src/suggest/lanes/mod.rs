//! The longest common subsequence of the typed word with each word of a block.
//!
//! This is the bit-parallel recurrence with a known word in each lane. A lane's state has a bit
//! for each typed letter, all set at first. For each letter of the known word, with `places` the
//! bits of the typed letters of its class:
//!
//! ```text
//! state = (state + (state & places)) | (state & !places)
//! ```
//!
//! The bits still set at the end count the typed letters outside the subsequence.

#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
mod avx2;

use super::index::{INDEXED, LANES, Row, code};
use super::letters::class_of;
use crate::cpu::Kernel;

/// The indexed letters of the typed word.
pub(super) struct Pattern {
    /// `places[limb][class]`: which of the eight letters from `8 * limb` are of that class.
    places: [[u8; 32]; INDEXED / 8],
    pub letters: u8,
    /// The sum of the letters' codes, which no reordering changes.
    sum: u8,
    kernel: Kernel,
}

impl Pattern {
    #[inline]
    pub fn new(word: &str, kernel: Kernel) -> Self {
        let mut pattern = Self { places: [[0; 32]; INDEXED / 8], letters: 0, sum: 0, kernel };
        for (at, letter) in word.chars().take(INDEXED).enumerate() {
            let class = class_of(letter) % 32;
            pattern.places[at / 8][usize::from(class)] |= 1 << (at % 8);
            pattern.sum = pattern.sum.wrapping_add(code(class));
            pattern.letters += 1;
        }
        pattern
    }

    /// Counts, in each lane of `unmatched`, the letters of both words outside their common
    /// subsequence. Returns a bit for each lane where these are at most `most`.
    #[inline]
    pub fn compare(&self, lengths: &Row, rows: &[Row], most: u8, unmatched: &mut Row) -> u32 {
        #[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
        if self.kernel >= Kernel::Avx2 {
            // SAFETY: a `Kernel` other than `Portable` exists only where the processor runs it.
            #[allow(unsafe_code)]
            return unsafe { avx2::compare(self, lengths, rows, most, unmatched) };
        }
        self.compare_portably(lengths, rows, most, unmatched)
    }

    fn compare_portably(&self, lengths: &Row, rows: &[Row], most: u8, unmatched: &mut Row) -> u32 {
        let mut states = [u32::MAX; LANES];
        for row in rows {
            for (state, &code) in states.iter_mut().zip(row) {
                let class = usize::from(code & 15 | code >> 3 & 16);
                let places = u32::from_le_bytes(self.places.map(|limb| limb[class]));
                *state = state.wrapping_add(*state & places) | *state & !places;
            }
        }
        let mut close = 0;
        for lane in 0..LANES {
            let common = states[lane].count_zeros() as u8;
            unmatched[lane] = self.letters.wrapping_add(lengths[lane]).wrapping_sub(2 * common);
            close |= u32::from(unmatched[lane] <= most) << lane;
        }
        close
    }

    /// A bit for each lane whose word may be the typed letters in another order.
    pub fn anagrams(&self, lengths: &Row, rows: &[Row]) -> u32 {
        let mut sums = [0u8; LANES];
        for row in rows {
            for (sum, &code) in sums.iter_mut().zip(row) {
                *sum = sum.wrapping_add(code);
            }
        }
        // Of a word that fills the index, the sum may miss some letters.
        let any_sum = usize::from(self.letters) == INDEXED;
        let fits =
            |lane: usize| lengths[lane] == self.letters && (any_sum || sums[lane] == self.sum);
        (0..LANES).fold(0, |lanes, lane| lanes | u32::from(fits(lane)) << lane)
    }
}
