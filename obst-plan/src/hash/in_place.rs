//! Plans the hash table behind `lookup_in`: the width of its window, and a slot for each key.
//!
//! [`obst_runtime::search::in_place`] describes the search and its data. The table is independent
//! of the [`Plan`](crate::Plan) that `lookup` follows.

use obst_runtime::search::in_place::{InPlaceHash, MAX_WINDOW_CHUNKS};
use obst_runtime::search::placement::{Digest, Placement, Scheme};
use obst_runtime::search::slot::SLOT_POSITIONS;
use obst_runtime::search::text_hash::allows_simple_fold;

use super::pilots::PilotedTable;
use super::place::{are_distinct, next_seed, without_pilots};
use super::scheme;
use crate::input::workload::Workload;

/// The bytes that a table may leave empty in order to be faster. This is enough for about a hundred
/// keywords under the direct scheme, which takes a quarter less time than the piloted one.
const SPARE_BYTES: usize = 24 * 1024;
/// A word on the slow path costs about as much as 20 more chunks in the window, as measured on time
/// zones and HTML entities.
const SLOW_PATH_CHUNKS: f64 = 20.0;
/// Weights are only a forecast, so this share of the searches is spread evenly over the keys.
const UNCERTAINTY: f64 = 0.1;
/// The pilot search nearly always succeeds at its first attempt.
const ATTEMPTS: usize = 32;

/// A table for `lookup_in`, without its keys filled in.
pub struct InPlacePlan {
    /// The table's parameters.
    pub hash: InPlaceHash,
    /// The bytes of the buckets, which hold pilots or slot indices.
    pub buckets: Vec<u8>,
}

impl InPlacePlan {
    /// Plans a table for at least one string key.
    ///
    /// Returns `None` if there are over 16 million entries, or if two keys have the same 128-bit
    /// digest, which happens only to keys that were constructed to collide.
    pub fn new(workload: &Workload) -> Option<Self> {
        let set = &workload.keys;
        let mut max_len = 0;
        let mut simple_fold = set.options.ignore_case;
        for weighted in &set.keys {
            max_len = max_len.max(weighted.key.text().len());
            simple_fold = simple_fold && allows_simple_fold(weighted.key.text());
        }
        let chunks = window_chunks(workload, max_len);
        let mut hash = InPlaceHash {
            chunks,
            hashed_chunks: 1,
            max_len,
            positions: set.positions(),
            fold: set.options.ignore_case,
            simple_fold,
            placement: scheme::fastest(set.keys.len(), 8 * chunks + 4, SPARE_BYTES),
        };
        // The length follows the last chunk, so there is one more value to hash than chunks.
        while hash.hashed_chunks <= chunks + 1 && hash.positions <= SLOT_POSITIONS as usize {
            let mut digests = Vec::with_capacity(set.keys.len());
            for weighted in &set.keys {
                digests.push(hash.key_digest(weighted.key.text()));
            }
            if are_distinct(&digests) {
                let (placement, buckets) = place(&hash, &digests)?;
                return Some(Self { hash: InPlaceHash { placement, ..hash }, buckets });
            }
            hash.hashed_chunks += 1;
        }
        None
    }

    /// The table's data, with the keys of the workload that it was planned for.
    pub fn data(&self, workload: &Workload) -> Vec<u8> {
        let hash = &self.hash;
        let mut data = vec![0; hash.buckets_offset()];
        data.extend_from_slice(&self.buckets);
        let empty_word = hash.key_offset(&data, b"");
        data[empty_word] = 1;
        for weighted in &workload.keys.keys {
            let key = weighted.key.text();
            let start = hash.key_offset(&data, key);
            let slot = hash.key_slot(key, weighted.position, data.len());
            for at in 0..hash.slot_size() {
                data[start + at] = (slot[at / 8] >> (8 * (at % 8))) as u8;
            }
            if key.len() > 8 * hash.chunks {
                data.extend_from_slice(key);
            }
        }
        data
    }
}

/// Chooses the window's width. A wider window slows every lookup, and sends fewer to the slow path.
///
/// Only widths of whole pairs are worth comparing, as the hash takes one multiplication for a pair.
fn window_chunks(workload: &Workload, max_len: usize) -> usize {
    let enough = max_len.div_ceil(8).max(1);
    let keys = &workload.keys.keys;
    let (mut best, mut least_cost) = (0, f64::INFINITY);
    for pairs in 1..=MAX_WINDOW_CHUNKS / 2 {
        let chunks = enough.min(2 * pairs);
        let is_slow = |word: &[u8]| 8 * chunks < word.len() && word.len() <= max_len;
        let (mut slow_keys, mut slow_searches) = (0, 0);
        for (index, weighted) in keys.iter().enumerate() {
            if is_slow(weighted.key.text()) {
                slow_keys += 1;
                slow_searches += workload.hits[index];
            }
        }
        for (word, frequency) in &workload.known_misses {
            slow_searches += if is_slow(word.text()) { *frequency } else { 0 };
        }
        // Unknown misses are assumed to be as long as the keys.
        let spread_evenly = UNCERTAINTY + workload.share(workload.unknown_misses);
        let slow_share =
            workload.share(slow_searches) + spread_evenly * slow_keys as f64 / keys.len() as f64;
        let cost = chunks as f64 + SLOW_PATH_CHUNKS * slow_share;
        if cost < least_cost {
            (best, least_cost) = (chunks, cost);
        }
    }
    best
}

/// Gives each digest its own slot. Unlike the hash of `lookup`, this table has no way to store two
/// keys in one slot, so each failed attempt makes the table a little larger.
fn place(hash: &InPlaceHash, digests: &[Digest]) -> Option<(Placement, Vec<u8>)> {
    if let Some((mut placement, buckets)) = without_pilots(hash.placement, digests) {
        if let Scheme::Indexed = placement.scheme {
            placement.slots = 256;
        }
        return Some((placement, buckets));
    }
    let mut placement = scheme::piloted(digests.len());
    // With a power of two, fastrange needs no multiplication.
    let rounded = placement.slots.next_power_of_two();
    if (rounded - placement.slots) * hash.slot_size() <= SPARE_BYTES {
        placement.slots = rounded;
    }
    for attempt in 0..ATTEMPTS {
        // Clustering the most frequent keys made no measurable difference to this search.
        let table = PilotedTable::fill(placement, digests, 0, 0);
        if table.collisions == 0 {
            return Some((placement, table.pilots));
        }
        placement.seed = next_seed(placement.seed);
        placement.slots += digests.len() / 64 + 1;
        // Repeated failures point to a pattern in the keys.
        placement.premix = attempt >= 2;
    }
    None
}
