//! Limits on the size of a table's data. Small tables spend memory freely for speed. Large tables
//! get a budget for each key, so that they stay in cache.

/// A table with at least this many keys has a size limit. Without a limit, the planner would choose
/// a hash table of mostly empty slots, which would outgrow the L1 cache.
pub const LARGE_TABLE: usize = 256;
/// The size budget for each key. A key of up to 16 bytes needs a 20-byte slot, plus its share of
/// the empty slots and pilots. The budget is about 1.5 times that total.
const BYTES_PER_KEY: f64 = 31.0;
/// A key of more than this many bytes adds its length to the size budget.
pub const SHORT_KEY: usize = 16;
/// A long key's length is multiplied by this factor before it is added to the budget. The factor
/// allows for padding: each slot is as wide as the longest key in its hash table.
const PADDING: f64 = 1.4;
/// The extra bytes that a key takes if it is stored outside its hash slot.
pub const RECORD: usize = 16;
/// A prefilter may take this many bytes per key, which is a quarter of the size budget.
pub const PREFILTER_BYTES: usize = 8;
/// A small hash table may spend this many bytes on empty slots. That is a quarter of the L1 cache.
const SPARSE_BYTES: usize = 8192;

/// The size budget in bytes for a table of `keys` keys. `long_bytes` is the total length of the
/// keys that are longer than `SHORT_KEY`.
pub fn limit(keys: usize, long_bytes: f64) -> f64 {
    if keys < LARGE_TABLE {
        f64::INFINITY
    } else {
        BYTES_PER_KEY * keys as f64 + PADDING * long_bytes
    }
}

/// The number of bytes that one hash table may spend on empty slots in order to be faster. With
/// enough empty slots, a table avoids collisions without storing a displacement (a pilot) for each
/// bucket. A large table may spend only about as many bytes as its pilots would have taken.
pub fn spare(keys: usize) -> usize {
    if keys < LARGE_TABLE { SPARSE_BYTES } else { 2 * keys }
}
