//! Builds the prefilter's masks, and estimates how many misses get through.
//! [`obst_runtime::search::prefilter`] explains how the filter works.

use obst_runtime::search::prefilter::{ROWS, prefilter_rows};

use crate::hash::GOLDEN;
use crate::input::key_set::KeySet;
use crate::input::searches::Searches;
use crate::size::{LARGE_TABLE, PREFILTER_BYTES};
use crate::sort::argsort;

/// A table with more keys than this gets no prefilter, because nearly every word would pass it.
const MAX_KEYS: usize = 2048;
/// The number of synthetic words that are used to estimate the false positive rate. This many are
/// enough to tell a rate of 10% from a rate of zero.
const TRIALS: u64 = 64;

/// A filter that passes every key and few other words.
#[derive(Clone)]
pub struct Prefilter {
    /// The number of bits in a mask: 8, 16, 32 or 64. Each bit stands for one bucket of keys.
    pub mask_bits: usize,
    /// The masks, indexed as `prefilter_rows` describes.
    pub masks: Vec<u64>,
    /// The estimated fraction of misses that pass the filter. It is used for misses whose words are
    /// not known.
    false_positive_rate: f64,
}

impl Prefilter {
    /// Returns `None` if a prefilter does not suit the keys.
    pub(crate) fn new(set: &KeySet) -> Option<Self> {
        let keys = &set.keys;
        if !set.key_type.is_text() || !(1..=MAX_KEYS).contains(&keys.len()) {
            return None;
        }
        // Give each key its own bucket if a mask has enough bits.
        let mut mask_bits = keys.len().next_power_of_two().clamp(8, 64);
        while keys.len() >= LARGE_TABLE && ROWS * mask_bits / 8 > PREFILTER_BYTES * keys.len() {
            mask_bits /= 2;
        }
        // Put keys with the same length and similar first bytes in one bucket. A bucket passes any
        // word that mixes the bytes and lengths of its keys. Similar keys have fewer such mixtures,
        // so fewer misses pass.
        let text = |key: usize| keys[key].key.text();
        let by_length = argsort(keys.len(), &|a, b| text(a).len().cmp(&text(b).len()));
        let mut masks = vec![0; ROWS];
        let mut rows_of_keys = Vec::new();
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
        Some(Self {
            mask_bits,
            false_positive_rate: false_positive_rate(&masks, &rows_of_keys),
            masks,
        })
    }

    pub(crate) fn passes(&self, text: &[u8]) -> bool {
        let Some([first, middle, last, len]) = prefilter_rows(text) else { return false };
        let masks = self.masks.as_slice();
        masks[first] & masks[middle] & masks[last] & masks[len] != 0
    }

    /// Returns the searches that pass the prefilter.
    pub(crate) fn filter<'a>(&self, searches: &Searches<'a>) -> Searches<'a> {
        let mut passed = searches.clone();
        passed.known_misses.retain(|(word, _)| self.passes(word.text()));
        passed.unknown_misses = (searches.unknown_misses as f64 * self.false_positive_rate) as u64;
        passed
    }

    pub(crate) fn bytes(&self) -> usize {
        ROWS * self.mask_bits / 8
    }
}

/// Estimates the false positive rate on words that resemble the keys. The filter tests four things:
/// a word's first byte, middle byte, last byte and length. A trial word copies each of the four
/// from a key that is chosen pseudo-randomly.
fn false_positive_rate(masks: &[u64], rows_of_keys: &[[usize; 4]]) -> f64 {
    // Start by counting one false positive, so that the estimate is never zero.
    let mut tried = 1.0;
    let mut passed = 1.0;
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
