//! The front step: what a search does before it enters a tree.

pub mod hash;
pub mod sieve;
pub mod split;
pub mod window;
