//! The sieve's masks.

use obst_runtime::search::sieve::{ROWS, rows};

use crate::front::size::{LARGE_TABLE, SIEVE_BYTES};
use crate::input::key::Key;
use crate::input::key_set::KeySet;
use crate::input::searches::Searches;
use crate::sort::ranked;

/// More keys leave so many in each group that nearly every word passes.
const MOST_KEYS: usize = 2048;
/// How many made-up words are tried on a sieve.
const TRIALS: usize = 128;

/// A filter that passes every key and few other words.
#[derive(Clone)]
pub struct Sieve {
    /// The bits of one mask: 8, 16, 32 or 64.
    pub groups: usize,
    /// The masks.
    pub masks: Vec<u64>,
    /// The share that is taken to pass, of the misses that nobody named.
    leak: f64,
}

impl Sieve {
    /// Nothing, if no sieve suits the keys.
    pub(crate) fn new(set: &KeySet) -> Option<Self> {
        let keys = &set.keys;
        if !set.key_type.is_text() || !(1..=MOST_KEYS).contains(&keys.len()) {
            return None;
        }
        let mut groups = keys.len().next_power_of_two().clamp(8, 64);
        while keys.len() >= LARGE_TABLE && ROWS * groups / 8 > SIEVE_BYTES * keys.len() {
            groups /= 2;
        }
        let mut masks = vec![0; ROWS];
        // Keys of one length with like first bytes share a group, so that it admits few other words.
        let text = |key: usize| keys[key].key.text();
        let by_length = ranked(keys.len(), &|a, b| text(a).len().cmp(&text(b).len()));
        for (rank, key) in by_length.into_iter().enumerate() {
            let mut admit = |text: &[u8]| {
                for row in rows(text)? {
                    masks[row] |= 1 << (rank * groups / keys.len());
                }
                Some(())
            };
            admit(text(key))?;
            if set.options.ignore_case {
                admit(&text(key).to_ascii_uppercase())?;
            }
        }
        let sieve = Self { groups, masks, leak: 0.0 };
        Some(Self { leak: sieve.leak(set), ..sieve })
    }

    pub(crate) fn passes(&self, text: &[u8]) -> bool {
        let Some([first, middle, last, len]) = rows(text) else { return false };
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
        ROWS * self.groups / 8
    }

    /// Tries words that are spliced from thirds of three keys, and so look like keys.
    fn leak(&self, set: &KeySet) -> f64 {
        // One pass in advance, as no sieve is sure to stop every word.
        let (mut tried, mut passed) = (1.0, 1.0);
        for trial in 0..TRIALS {
            let mut word = Vec::new();
            for (third, prime) in [7919, 104_729, 1_299_709].into_iter().enumerate() {
                let text = set.keys[((trial * prime) >> third) % set.keys.len()].key.text();
                word.extend_from_slice(&text[third * text.len() / 3..(third + 1) * text.len() / 3]);
            }
            let passes = self.passes(&word);
            if !passes || set.find(&Key::Text(word)).is_none() {
                tried += 1.0;
                passed += f64::from(passes);
            }
        }
        passed / tried
    }
}
