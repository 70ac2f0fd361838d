//! What a search does before it enters a tree: the prefilter, the split, and direct tables.

pub mod direct;
pub mod prefilter;
pub mod split;
