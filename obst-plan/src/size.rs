//! How much data a table may take. A small table takes what makes it quickest.

/// From this many keys on, a table outgrows the nearest cache if it is sparse, and is held to a size.
pub const LARGE_TABLE: usize = 256;
/// The size for each key: a slot of two words, with its vacancies and pilots, and half as much again.
const BYTES_A_KEY: f64 = 31.0;
/// A key that is longer than those two words adds its bytes, padded by this factor in its range.
pub const SHORT_KEY: usize = 16;
const PADDING: f64 = 1.4;
/// What a key takes beside its bytes when it is stored outside a slot.
pub const RECORD: usize = 16;
/// The bytes a key that a prefilter may take: a quarter of the size.
pub const PREFILTER_BYTES: usize = 8;
/// The vacant bytes of a small table: a quarter of the nearest cache.
const SPARSE_BYTES: usize = 8192;

/// The bytes for so many keys, of which the long ones have `long_bytes` together.
pub fn limit(keys: usize, long_bytes: f64) -> f64 {
    if keys < LARGE_TABLE {
        f64::INFINITY
    } else {
        BYTES_A_KEY * keys as f64 + PADDING * long_bytes
    }
}

/// The bytes that one hash table may leave vacant, to save a step. A large one gets as many as
/// pilots would take.
pub fn spare(keys: usize) -> usize {
    if keys < LARGE_TABLE { SPARSE_BYTES } else { 2 * keys }
}
