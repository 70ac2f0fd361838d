//! The stretch of chars or integers that gets a direct table.

use std::ops::Range;

use obst_runtime::search::window::MAX_POSITION;

use crate::input::key::{Key, KeyType};
use crate::input::searches::Searches;
use crate::input::workload::Workload;

/// A tree of fewer keys takes no more branches than the test for the window does.
const LEAST_KEYS: usize = 4;
/// So many slots take no more room than a key does in a small hash table.
const SLOTS_A_KEY: u128 = 8;
/// For keys that are less dense: all values of a byte, and up to an eighth of the nearest cache.
const FEWEST_SLOTS: u128 = 256;
const MOST_SLOTS: u128 = 2048;
const ASCII: u128 = 128;

/// A slot for each ordinal of a window. A search within the window ends there, hit or miss.
#[derive(Clone)]
pub struct DirectTable {
    /// The first ordinal.
    pub least: u128,
    /// The last ordinal.
    pub greatest: u128,
    /// The keys within, by their indices in the key set.
    pub keys: Range<usize>,
}

impl DirectTable {
    pub(crate) fn covers(&self, word: &Key) -> bool {
        (self.least..=self.greatest).contains(&word.bounds().0)
    }

    /// The searches outside the window. Unknown misses are taken to be there as often as hits are.
    pub(crate) fn filter<'a>(&self, searches: &Searches<'a>) -> Searches<'a> {
        let mut outside = searches.clone();
        outside.keys.retain(|key| !self.keys.contains(key));
        outside.known_misses.retain(|(word, _)| !self.covers(word));
        let share = outside.hits() as f64 / searches.hits().max(1) as f64;
        outside.unknown_misses = (searches.unknown_misses as f64 * share) as u64;
        outside
    }
}

/// A table for the heaviest run of keys that fits; or for all of them, if they are dense.
pub fn choose(workload: &Workload) -> Option<DirectTable> {
    let set = &workload.keys;
    let keys = &set.keys;
    if set.key_type.is_text() || keys.iter().any(|key| key.position > MAX_POSITION) {
        return None;
    }
    let bounds = |key: usize| keys[key].key.bounds();
    let (dense, span) = (SLOTS_A_KEY * keys.len() as u128, bounds(keys.len() - 1).1 - bounds(0).0);
    let slots = if span < dense { span + 1 } else { dense.clamp(FEWEST_SLOTS, MOST_SLOTS) };
    // With no weights to go by, most chars are ASCII.
    let unweighted = keys.iter().all(|key| key.weight == keys[0].weight);
    let worth = |key: usize| match set.key_type {
        KeyType::Char if unweighted && bounds(key).1 < ASCII => keys.len() as u128,
        _ if unweighted => 1,
        // The extra unit makes the longer of two equally heavy runs win.
        _ => u128::from(workload.hits[key]) + 1,
    };
    let (mut start, mut weight, mut best) = (0, 0, (0, 0..0));
    for last in 0..keys.len() {
        weight += worth(last);
        while start <= last && bounds(last).1 - bounds(start).0 >= slots {
            weight -= worth(start);
            start += 1;
        }
        if weight > best.0 && last + 1 - start >= LEAST_KEYS {
            best = (weight, start..last + 1);
        }
    }
    let run = best.1;
    if run.is_empty() {
        return None;
    }
    // Common misses, such as spaces and punctuation, lie around the keys: take in all of ASCII.
    let (zero, key_type) = (set.key_type.zero(), set.key_type);
    let (mut least, mut greatest) = (bounds(run.start).0, bounds(run.end - 1).1);
    if run.start == 0 && (zero..zero + ASCII).contains(&least) {
        least = zero;
        let all = if key_type == KeyType::Char {
            ASCII - 1
        } else {
            (zero + FEWEST_SLOTS - 1).min(key_type.last())
        };
        if run.end == keys.len() {
            greatest = greatest.max(all);
        }
    }
    Some(DirectTable { least, greatest, keys: run })
}
