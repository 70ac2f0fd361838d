//! Plans direct tables. A direct table is an array that is indexed by a char or integer. This
//! module chooses its *window*, which is the range of values that the array covers.

use std::ops::Range;

use obst_runtime::search::window::MAX_POSITION;

use crate::input::key::{Key, KeyType};
use crate::input::searches::Searches;
use crate::input::workload::Workload;

/// A direct table needs at least this many keys. With fewer, a tree takes no more branches than the
/// table's bounds check.
const MIN_KEYS: usize = 4;
/// Keys count as dense if an array that covers them all has at most this many slots per key. Such
/// an array takes no more memory than a small hash table.
const SLOTS_PER_KEY: u128 = 8;
/// If the keys are far apart, a direct table covers just some of them, and its number of slots is
/// limited. The limit grows with the number of keys, from `MIN_SLOTS` (one slot for each value of a
/// byte) to `MAX_SLOTS` (an eighth of the L1 cache).
const MIN_SLOTS: u128 = 256;
const MAX_SLOTS: u128 = 2048;
const ASCII: u128 = 128;

/// An array with one slot for each value in a range, called the *window*. A search for a value in
/// the window ends at this array, whether it hits or misses.
#[derive(Clone)]
pub struct DirectTable {
    /// The first value in the window, as a distance from the smallest value of the key type.
    pub least: u128,
    /// The last value in the window, as a distance from the smallest value of the key type.
    pub greatest: u128,
    /// The keys in the window, as indices into the key set.
    pub keys: Range<usize>,
}

impl DirectTable {
    pub(crate) fn covers(&self, word: &Key) -> bool {
        (self.least..=self.greatest).contains(&word.bounds().0)
    }

    /// Returns the searches for values that this table does not cover. Some misses are known only
    /// as a total, without their values. If 30% of the hits fall outside the table, for example,
    /// then 30% of those misses are assumed to fall outside it too.
    pub(crate) fn filter<'a>(&self, searches: &Searches<'a>) -> Searches<'a> {
        let mut outside = searches.clone();
        outside.keys.retain(|key| !self.keys.contains(key));
        outside.known_misses.retain(|(word, _)| !self.covers(word));
        let share = outside.hits() as f64 / searches.hits().max(1) as f64;
        outside.unknown_misses = (searches.unknown_misses as f64 * share) as u64;
        outside
    }
}

/// Chooses the range of values for a direct table. If the keys are dense, the range covers them
/// all. Otherwise the table's size is limited, and it covers the consecutive keys that fit and get
/// the most hits.
pub fn choose(workload: &Workload) -> Option<DirectTable> {
    let set = &workload.keys;
    let keys = &set.keys;
    if set.key_type.is_text() || keys.iter().any(|key| key.position > MAX_POSITION) {
        return None;
    }
    let bounds = |key: usize| keys[key].key.bounds();
    let dense = SLOTS_PER_KEY * keys.len() as u128;
    let span = bounds(keys.len() - 1).1 - bounds(0).0;
    let slots = if span < dense { span + 1 } else { dense.clamp(MIN_SLOTS, MAX_SLOTS) };
    // If the keys have no weights, assume that most searches for a char are for an ASCII char.
    let unweighted = keys.iter().all(|key| key.weight == keys[0].weight);
    let worth = |key: usize| match set.key_type {
        KeyType::Char if unweighted && bounds(key).1 < ASCII => keys.len() as u128,
        _ if unweighted => 1,
        // Count one extra hit for each key. If two candidate ranges for the table get equally many
        // hits, the range with more keys then wins.
        _ => u128::from(workload.hits[key]) + 1,
    };
    let mut start = 0;
    let mut weight = 0;
    let mut best = (0, 0..0);
    for last in 0..keys.len() {
        weight += worth(last);
        while start <= last && bounds(last).1 - bounds(start).0 >= slots {
            weight -= worth(start);
            start += 1;
        }
        if weight > best.0 && last + 1 - start >= MIN_KEYS {
            best = (weight, start..last + 1);
        }
    }
    let run = best.1;
    if run.is_empty() {
        return None;
    }
    // Widen the table to cover all of ASCII if possible. The table then also answers the searches
    // for common misses, such as spaces and punctuation.
    let zero = set.key_type.zero();
    let key_type = set.key_type;
    let mut least = bounds(run.start).0;
    let mut greatest = bounds(run.end - 1).1;
    if run.start == 0 && (zero..zero + ASCII).contains(&least) {
        least = zero;
        let all = if key_type == KeyType::Char {
            ASCII - 1
        } else {
            (zero + MIN_SLOTS - 1).min(key_type.last())
        };
        if run.end == keys.len() {
            greatest = greatest.max(all);
        }
    }
    Some(DirectTable { least, greatest, keys: run })
}
