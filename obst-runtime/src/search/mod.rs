//! What generated code calls. Not for direct use: it changes with the macros.
//!
//! Each data format is read and written in one file here, so that build time and run time cannot
//! disagree. Data is plain bytes, little-endian on every machine: rustc handles one long literal
//! far faster than an array of many.

pub mod byte_set;
pub mod hint;
pub mod load;
pub mod placement;
pub mod scalar_hash;
pub mod scanner;
pub mod sieve;
pub mod swar;
pub mod text_hash;
pub mod trie;
pub mod walk;
pub mod window;
pub mod word;

/// Keeps each record of a table within one cache line.
#[repr(align(64))]
pub struct Aligned<const N: usize>(pub [u8; N]);
