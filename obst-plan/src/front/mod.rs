//! The front step: what a search does before it enters a tree.

pub mod direct;
pub mod hash;
pub mod sieve;
pub mod size;
pub mod split;
