//! Longest common subsequences, diffs and "did you mean" suggestions.
//!
//! ```
//! # #[cfg(feature = "alloc")] {
//! assert_eq!(obst_lcs::len("ABCBDAB", "BDCABA"), 4);
//! assert_eq!(obst_lcs::subsequence(&["let", "x", "=", "1"], &["x", "=", "2"]), ["x", "="]);
//!
//! let speller = obst_lcs::Suggester::new([("receive", 70), ("relieve", 6)]);
//! assert_eq!(speller.best("recieve"), Some("receive"));
//! # }
//! ```
//!
//! The crate is `no_std`. The suggestions of `obst` tables need no allocator. Everything else needs
//! the feature `alloc`, which is on by default.
#![no_std]

#[cfg(feature = "alloc")]
extern crate alloc;

#[cfg_attr(not(feature = "alloc"), allow(dead_code))]
mod cpu;
mod ends;
#[cfg(feature = "alloc")]
mod subsequence;
mod suggest;

#[cfg(feature = "alloc")]
pub use subsequence::{
    Batch, Edit, FullTable, Op, Sequence, TableTooLarge, diff, len, pairs, similarity,
    similarity_at_least, subsequence,
};
pub use suggest::*;

#[cfg(all(doctest, feature = "alloc"))]
#[doc = include_str!("../README.md")]
struct Readme;
