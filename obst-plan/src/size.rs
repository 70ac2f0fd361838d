//! Limits on the size of a table's data. Small tables spend memory freely for speed. Large tables
//! get a budget for each key, so that they stay in cache.

/// From this many keys on, a sparse table would outgrow the L1 cache, so its size is limited.
pub const LARGE_TABLE: usize = 256;
/// The budget for each key: 1.5 times a slot of two chunks with its share of empty slots and
/// pilots.
const BYTES_PER_KEY: f64 = 31.0;
/// A key longer than this, which is two chunks, adds its own bytes to the budget.
pub const SHORT_KEY: usize = 16;
/// Those bytes are multiplied by this factor, because each slot is as wide as the longest key in
/// its length range.
const PADDING: f64 = 1.4;
/// The overhead in bytes of a key that is stored out of line.
pub const RECORD: usize = 16;
/// The bytes for each key that a prefilter may use: a quarter of the budget.
pub const PREFILTER_BYTES: usize = 8;
/// The bytes that a small table may leave empty: a quarter of the L1 cache.
const SPARSE_BYTES: usize = 8192;

/// The budget in bytes for `keys` keys. `long_bytes` is the total length of those over `SHORT_KEY`.
pub fn limit(keys: usize, long_bytes: f64) -> f64 {
    if keys < LARGE_TABLE {
        f64::INFINITY
    } else {
        BYTES_PER_KEY * keys as f64 + PADDING * long_bytes
    }
}

/// The bytes that one hash table may leave empty in order to use a faster scheme. A large table may
/// waste only as much as its pilots would have taken.
pub fn spare(keys: usize) -> usize {
    if keys < LARGE_TABLE { SPARSE_BYTES } else { 2 * keys }
}
