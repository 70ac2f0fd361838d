//! The size of a table, and how its keys find their slots.

use obst_runtime::search::placement::{Placement, Scheme};

/// 2⁶⁴ over the golden ratio, whose multiples are spread the most evenly round a circle.
pub const GOLDEN: u64 = 0x9E37_79B9_7F4A_7C15;
/// A byte in a bucket names one of so many slots.
const MOST_INDEXED_KEYS: usize = 256;

/// The quickest scheme that leaves at most `spare` bytes vacant.
pub fn quickest(keys: usize, slot_size: usize, spare: usize) -> Placement {
    if keys > MOST_INDEXED_KEYS {
        return piloted(keys);
    }
    // With n² / 11 places, one seed in some 250 gives each key a place of its own.
    let (places, piloted) = ((keys * keys / 11).max(keys).next_power_of_two(), piloted(keys));
    if (places - keys) * slot_size <= spare {
        Placement { scheme: Scheme::Direct, buckets: 0, slots: places, ..piloted }
    } else if places <= spare {
        Placement { scheme: Scheme::Indexed, buckets: places, slots: keys, ..piloted }
    } else {
        piloted
    }
}

/// A few keys a bucket, and a few vacant slots. Any fuller, and pilots are slow to find.
pub fn piloted(keys: usize) -> Placement {
    // In a small table a bucket has few ways to lie, so a full one may fit nowhere.
    let keys_a_bucket = if keys < 4096 { 3 } else { 5 };
    let (buckets, slots) = (keys.div_ceil(keys_a_bucket).next_power_of_two(), keys + keys / 32 + 1);
    Placement { scheme: Scheme::Piloted, seed: GOLDEN, squares: false, buckets, slots }
}

/// The bytes of all buckets.
pub fn bucket_bytes(placement: &Placement) -> usize {
    placement.buckets * if let Scheme::Piloted = placement.scheme { 4 } else { 1 }
}
