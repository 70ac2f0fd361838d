//! The steps that come before a search tree. A prefilter rejects most misses, a direct table looks
//! up chars or integers in an array, and a split chooses which tree to search.

pub mod direct;
pub mod prefilter;
pub mod split;
