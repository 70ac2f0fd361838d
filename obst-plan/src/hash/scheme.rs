//! Chooses the size of a hash table, and the [`Scheme`] that maps hashes to its slots.

use obst_runtime::search::placement::{Placement, Scheme};

/// 2⁶⁴ divided by the golden ratio, the multiplier of Fibonacci hashing.
pub const GOLDEN: u64 = 0x9E37_79B9_7F4A_7C15;
/// A table with more keys than this always uses pilots, because a one-byte bucket can index only
/// this many slots.
const MAX_INDEXED_KEYS: usize = 256;

/// A table without pilots spreads n keys over at least n² / 11 slots or buckets. By the birthday
/// bound, about one seed in 250 (e^5.5) then gives no collisions.
const CROWDING: usize = 11;
/// The average number of keys in a bucket: 3 in a table with fewer than `MANY_KEYS` keys, and 5 in
/// a larger one. With more keys in a bucket, a pilot that fits them all takes longer to find. A
/// small table needs smaller buckets, because it has fewer ways to place each bucket.
const KEYS_PER_BUCKET: [usize; 2] = [3, 5];
const MANY_KEYS: usize = 4096;
/// A table with pilots has one spare slot for every 32 keys. Without spare slots, the keys that are
/// placed last would take a long time to find a free one.
const KEYS_PER_EMPTY_SLOT: usize = 32;

/// Returns the fastest kind of hash table whose empty slots or buckets take at most `spare` bytes.
pub fn fastest(keys: usize, slot_size: usize, spare: usize) -> Placement {
    if keys > MAX_INDEXED_KEYS {
        return piloted(keys);
    }
    let places = (keys * keys / CROWDING).max(keys).next_power_of_two();
    let piloted = piloted(keys);
    if (places - keys) * slot_size <= spare {
        Placement { scheme: Scheme::Direct, buckets: 0, slots: places, ..piloted }
    } else if places <= spare {
        Placement { scheme: Scheme::Indexed, buckets: places, slots: keys, ..piloted }
    } else {
        piloted
    }
}

pub fn piloted(keys: usize) -> Placement {
    let buckets =
        keys.div_ceil(KEYS_PER_BUCKET[usize::from(keys >= MANY_KEYS)]).next_power_of_two();
    let slots = keys + keys / KEYS_PER_EMPTY_SLOT + 1;
    Placement { scheme: Scheme::Piloted, seed: GOLDEN, premix: false, buckets, slots }
}

/// The total size of the buckets in bytes.
pub fn bucket_bytes(placement: &Placement) -> usize {
    placement.buckets * if let Scheme::Piloted = placement.scheme { 4 } else { 1 }
}
