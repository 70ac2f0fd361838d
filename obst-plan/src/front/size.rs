//! How much data a table may take. A small table takes what makes it quickest.

/// From this many keys on, a table is held to a size.
pub const LARGE_TABLE: usize = 256;
/// The bytes of longer keys add to the limit.
pub const SHORT_KEY: usize = 16;
/// What a key takes beside its bytes when it is stored outside a slot.
pub const RECORD: usize = 16;
/// The part of the limit that a sieve may take, in bytes a key.
pub const SIEVE_BYTES: usize = 8;

/// The bytes for so many keys, of which the long ones have `long_bytes` together.
pub fn limit(keys: usize, long_bytes: f64) -> f64 {
    if keys < LARGE_TABLE { f64::INFINITY } else { 31.0 * keys as f64 + 1.4 * long_bytes }
}

/// The bytes that one hash table may leave vacant, to save a step.
pub fn spare(keys: usize) -> usize {
    if keys < LARGE_TABLE { 8192 } else { 2 * keys }
}
