//! The stretch of chars or integers that gets a direct table.

use std::ops::Range;

use obst_runtime::search::window::MAX_POSITION;

use crate::input::key::{Key, KeyType};
use crate::input::searches::Searches;
use crate::input::workload::Workload;

/// A tree of fewer keys takes no more branches than the test for the window does.
const LEAST_KEYS: usize = 4;

/// A cell for each ordinal of a window. A search within the window ends there, hit or miss.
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

/// The heaviest run of keys that fits in 256 to 2,048 cells; or all of them, if they are so dense
/// that the cells take no more room than a hash would.
pub fn choose(workload: &Workload) -> Option<DirectTable> {
    let set = &workload.keys;
    let keys = &set.keys;
    if set.key_type.is_text() || keys.iter().any(|key| key.position > MAX_POSITION) {
        return None;
    }
    let bounds = |key: usize| keys[key].key.bounds();
    let (count, span) = (keys.len() as u128, bounds(keys.len() - 1).1 - bounds(0).0);
    let cells = if span < 8 * count { span + 1 } else { (8 * count).clamp(256, 2048) };
    // With no weights to go by, most chars are ASCII.
    let unweighted = keys.iter().all(|key| key.weight == keys[0].weight);
    let worth = |key: usize| match set.key_type {
        KeyType::Char if unweighted && bounds(key).1 < 128 => keys.len() as u128,
        _ if unweighted => 1,
        // The extra unit makes the longer of two equally heavy runs win.
        _ => u128::from(workload.hits[key]) + 1,
    };
    let (mut start, mut weight, mut best) = (0, 0, (0, 0..0));
    for last in 0..keys.len() {
        weight += worth(last);
        while start <= last && bounds(last).1 - bounds(start).0 >= cells {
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
    if run.start == 0 && (zero..zero + 128).contains(&least) {
        least = zero;
        let all = if key_type == KeyType::Char { 127 } else { (zero + 255).min(key_type.last()) };
        if run.end == keys.len() {
            greatest = greatest.max(all);
        }
    }
    Some(DirectTable { least, greatest, keys: run })
}
