//! The front step: what a search does before it enters a tree.

pub mod direct;
pub mod prefilter;
pub mod split;
