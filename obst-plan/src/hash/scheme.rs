//! The size of a table, and how its keys find their slots.

use obst_runtime::search::placement::{Placement, Scheme};

/// 2⁶⁴ over the golden ratio, whose multiples are spread the most evenly round a circle.
pub const GOLDEN: u64 = 0x9E37_79B9_7F4A_7C15;
/// A byte in a bucket names one of so many slots.
const MOST_INDEXED_KEYS: usize = 256;

/// With n² / 11 places, one seed in e^5.5, or some 250, gives each of n keys a place of its own.
const CROWDING: usize = 11;
/// The keys in a bucket, below and from `MANY_KEYS`. In a small table a bucket has few ways to lie,
/// so a full one may fit nowhere. Any fuller, and pilots are slow to find.
const KEYS_A_BUCKET: [usize; 2] = [3, 5];
const MANY_KEYS: usize = 4096;
/// A table with pilots has a vacant slot for so many keys, so that the last bucket finds one soon.
const KEYS_A_VACANCY: usize = 32;

/// The quickest scheme that leaves at most `spare` bytes vacant.
pub fn quickest(keys: usize, slot_size: usize, spare: usize) -> Placement {
    if keys > MOST_INDEXED_KEYS {
        return piloted(keys);
    }
    let (places, piloted) = ((keys * keys / CROWDING).max(keys).next_power_of_two(), piloted(keys));
    if (places - keys) * slot_size <= spare {
        Placement { scheme: Scheme::Direct, buckets: 0, slots: places, ..piloted }
    } else if places <= spare {
        Placement { scheme: Scheme::Indexed, buckets: places, slots: keys, ..piloted }
    } else {
        piloted
    }
}

pub fn piloted(keys: usize) -> Placement {
    let buckets = keys.div_ceil(KEYS_A_BUCKET[usize::from(keys >= MANY_KEYS)]).next_power_of_two();
    let slots = keys + keys / KEYS_A_VACANCY + 1;
    Placement { scheme: Scheme::Piloted, seed: GOLDEN, premix: false, buckets, slots }
}

/// The bytes of all buckets.
pub fn bucket_bytes(placement: &Placement) -> usize {
    placement.buckets * if let Scheme::Piloted = placement.scheme { 4 } else { 1 }
}
