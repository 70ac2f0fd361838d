//! What generated code calls. Not for direct use: it changes with the macros.
//!
//! Each data format is read and written in one file here, so that build time and run time cannot
//! disagree. Data is plain bytes, little-endian on every machine: rustc handles one long literal
//! far faster than an array of many.
//!
//! `obst generate` copies items from these files into one module, so no two may have one name.

pub mod byte_set;
pub mod fingerprint;
pub mod hint;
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

/// Keeps each record of a table within one cache line.
#[repr(align(64))]
pub struct Aligned<const N: usize>(pub [u8; N]);

/// The value at a position that a search gave. The optimiser drops the test where it can.
#[inline(always)]
pub const fn value_at<Value>(values: &[Value], position: Option<usize>) -> Option<&Value> {
    match position {
        Some(position) if position < values.len() => return Some(&values[position]),
        Some(_) => cold_path(),
        None => {}
    }
    None
}

/// The item at each position.
#[inline]
pub fn each<Item>(
    positions: usize,
    at: fn(usize) -> Item,
) -> impl ExactSizeIterator<Item = Item> + DoubleEndedIterator + Clone {
    (0..positions).map(at)
}
