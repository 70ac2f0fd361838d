//! The runtime functions that generated code calls. They change with the macros, so do not call
//! them directly.
//!
//! The reader and the writer of each data format are in the same file, so that build time and run
//! time cannot disagree. Data is stored as bytes, little-endian on every machine, because rustc
//! compiles one long byte string far faster than an array of many numbers.
//!
//! `obst generate` copies items from these files into a single module, so their names must be
//! unique across the files.

pub mod byte_set;
pub mod checksum;
pub mod fingerprint;
pub mod hint;
pub mod in_place;
pub mod load;
pub mod placement;
pub mod prefilter;
pub mod scalar_hash;
pub mod scanner;
pub mod slot;
pub mod swar;
pub mod text;
pub mod text_hash;
pub mod trie;
pub mod unknown_key;
pub mod walk;
pub mod window;

use hint::cold_path;

/// Aligns a table's data to the start of a cache line.
#[repr(align(64))]
pub struct Aligned<const N: usize>(pub [u8; N]);

/// Returns the value at the index that a search found. This function never panics, and the
/// optimiser removes its bounds check where it can.
#[inline(always)]
pub const fn value_at<Value>(values: &[Value], position: Option<usize>) -> Option<&Value> {
    match position {
        Some(position) if position < values.len() => return Some(&values[position]),
        Some(_) => cold_path(),
        None => {}
    }
    None
}

/// Iterates over `at(0)`, `at(1)` and so on, with one call for each entry of a table.
#[inline]
pub fn each<Item>(
    positions: usize,
    at: fn(usize) -> Item,
) -> core::iter::Map<core::ops::Range<usize>, fn(usize) -> Item> {
    (0..positions).map(at)
}
