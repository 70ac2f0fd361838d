//! Plans the hash table behind `lookup_in`. It chooses a slot for each key, and the width of the
//! *window*: the fixed number of bytes that a search loads from the start of a word.
//!
//! [`obst_runtime::search::in_place`] describes the search and its data. This hash table is
//! separate from the [`Plan`](crate::Plan) that `lookup` follows.

use obst_runtime::search::in_place::{InPlaceHash, MAX_WINDOW_CHUNKS};
use obst_runtime::search::placement::{Digest, Placement, Scheme};
use obst_runtime::search::slot::SLOT_POSITIONS;
use obst_runtime::search::text_hash::allows_simple_fold;

use super::pilots::PilotedTable;
use super::place::{are_distinct, next_seed, without_pilots};
use super::scheme;
use crate::input::workload::Workload;

/// A hash table may spend this many bytes on empty slots in order to be faster. That is enough for
/// about a hundred keywords to use `Scheme::Direct`, where a lookup takes a quarter less time than
/// with `Scheme::Piloted`.
const SPARE_BYTES: usize = 24 * 1024;
/// The cost of one lookup on the slow path, which handles words that are too long for the fast
/// path. A cost of 1 is the time that the fast path takes for one extra 8-byte chunk. The value was
/// measured on tables of time zones and of HTML entities.
const SLOW_PATH_CHUNKS: f64 = 20.0;
/// The weights may be wrong, so the cost estimate adds this fraction of extra searches, spread
/// evenly over all keys.
const UNCERTAINTY: f64 = 0.1;
/// The maximum number of seeds to try for a table with pilots. The first seed nearly always works.
const ATTEMPTS: usize = 32;

/// The layout of the hash table behind `lookup_in`. The method `data` fills in the keys.
pub struct InPlacePlan {
    /// The table's parameters.
    pub hash: InPlaceHash,
    /// The table's buckets, as bytes. Depending on the scheme, a bucket holds a slot index or a
    /// pilot (a number that is added to the hash).
    pub buckets: Vec<u8>,
}

impl InPlacePlan {
    /// Plans the hash table. The workload must have string keys, and at least one of them.
    ///
    /// Returns `None` if there are over 16 million entries, or if two keys have the same 128-bit
    /// digest. Digests are equal only if someone constructed the keys to collide.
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
        // Hash more and more 8-byte chunks of each key, until no two keys give the same input to
        // the hash function. The key's length can be hashed as one extra chunk, so the limit is
        // `chunks + 1`.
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

    /// Returns the bytes of the finished hash table. `workload` must be the one given to `new`.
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

/// Chooses how many 8-byte chunks the fast path loads from the start of a word. More chunks make
/// every lookup slower, but fewer words are then too long for the fast path.
///
/// One multiplication hashes two chunks, so an odd number of chunks takes as many multiplications
/// as the next even number. This function therefore tries 2, 4 and 6 chunks, but caps each number
/// at what the longest key needs.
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
        // Some misses are known only as a total, without their words. Assume that those words have
        // the same lengths as the keys.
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

/// Finds a hash function that gives each digest its own slot, and returns it with its buckets. This
/// table cannot store two keys in one slot, so the search retries after any collision. Each retry
/// with pilots uses a new seed and a few more slots.
fn place(hash: &InPlaceHash, digests: &[Digest]) -> Option<(Placement, Vec<u8>)> {
    if let Some((mut placement, buckets)) = without_pilots(hash.placement, digests) {
        if let Scheme::Indexed = placement.scheme {
            placement.slots = 256;
        }
        return Some((placement, buckets));
    }
    let mut placement = scheme::piloted(digests.len());
    // If the number of slots is a power of two, `fastrange` is a shift instead of a multiplication.
    let rounded = placement.slots.next_power_of_two();
    if (rounded - placement.slots) * hash.slot_size() <= SPARE_BYTES {
        placement.slots = rounded;
    }
    for attempt in 0..ATTEMPTS {
        // The third argument is the number of frequent keys to place at the start of the table. It
        // is 0 because placing them there made no measurable difference to the speed of
        // `lookup_in`.
        let table = PilotedTable::fill(placement, digests, 0, 0);
        if table.collisions == 0 {
            return Some((placement, table.pilots));
        }
        placement.seed = next_seed(placement.seed);
        placement.slots += digests.len() / 64 + 1;
        // Repeated failures suggest a pattern in the keys, so add a mixing step to the hash.
        placement.premix = attempt >= 2;
    }
    None
}
