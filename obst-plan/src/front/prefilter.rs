//! The prefilter's masks.

use obst_runtime::search::prefilter::{ROWS, prefilter_rows};

use crate::hash::GOLDEN;
use crate::input::key_set::KeySet;
use crate::input::searches::Searches;
use crate::size::{LARGE_TABLE, PREFILTER_BYTES};
use crate::sort::argsort;

/// More keys leave so many in each group that nearly every word passes.
const MOST_KEYS: usize = 2048;
/// How many made-up words are tried on a prefilter: enough to tell a leak of a tenth from none.
const TRIALS: u64 = 64;

/// A filter that passes every key and few other words.
#[derive(Clone)]
pub struct Prefilter {
    /// The bits of one mask: 8, 16, 32 or 64.
    pub mask_bits: usize,
    /// The masks.
    pub masks: Vec<u64>,
    /// The share that is taken to pass, of the misses that nobody named.
    leak: f64,
}

impl Prefilter {
    /// Nothing, if no prefilter suits the keys.
    pub(crate) fn new(set: &KeySet) -> Option<Self> {
        let keys = &set.keys;
        if !set.key_type.is_text() || !(1..=MOST_KEYS).contains(&keys.len()) {
            return None;
        }
        // A group for each key, if a `u8` to `u64` has the bits.
        let mut mask_bits = keys.len().next_power_of_two().clamp(8, 64);
        while keys.len() >= LARGE_TABLE && ROWS * mask_bits / 8 > PREFILTER_BYTES * keys.len() {
            mask_bits /= 2;
        }
        // Keys of one length with like first bytes share a group, so that it admits few other words.
        let text = |key: usize| keys[key].key.text();
        let by_length = argsort(keys.len(), &|a, b| text(a).len().cmp(&text(b).len()));
        let (mut masks, mut rows_of_keys) = (vec![0; ROWS], Vec::new());
        for (rank, &key) in by_length.iter().enumerate() {
            let mut admit = |rows: [usize; 4]| {
                rows.iter().for_each(|&row| masks[row] |= 1 << (rank * mask_bits / keys.len()));
                rows
            };
            rows_of_keys.push(admit(prefilter_rows(text(key))?));
            if set.options.ignore_case {
                admit(prefilter_rows(&text(key).to_ascii_uppercase())?);
            }
        }
        Some(Self { mask_bits, leak: leak(&masks, &rows_of_keys), masks })
    }

    pub(crate) fn passes(&self, text: &[u8]) -> bool {
        let Some([first, middle, last, len]) = prefilter_rows(text) else { return false };
        let masks = self.masks.as_slice();
        masks[first] & masks[middle] & masks[last] & masks[len] != 0
    }

    /// The searches that pass.
    pub(crate) fn filter<'a>(&self, searches: &Searches<'a>) -> Searches<'a> {
        let mut passed = searches.clone();
        passed.known_misses.retain(|(word, _)| self.passes(word.text()));
        passed.unknown_misses = (searches.unknown_misses as f64 * self.leak) as u64;
        passed
    }

    pub(crate) fn bytes(&self) -> usize {
        ROWS * self.mask_bits / 8
    }
}

/// Tries words that look like keys: each takes its three bytes and its length from four of them.
fn leak(masks: &[u64], rows_of_keys: &[[usize; 4]]) -> f64 {
    // One pass in advance, as no prefilter is sure to stop every word.
    let (mut tried, mut passed) = (1.0, 1.0);
    for trial in 0..TRIALS {
        let random = (trial + 1).wrapping_mul(GOLDEN);
        let key = |table: usize| (random >> (16 * table)) as u16 as usize % rows_of_keys.len();
        let mask = |table: usize| masks[rows_of_keys[key(table)][table]];
        if key(0) != key(2) {
            tried += 1.0;
            passed += f64::from(mask(0) & mask(1) & mask(2) & mask(3) != 0);
        }
    }
    passed / tried
}
