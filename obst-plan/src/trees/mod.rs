//! Builds the search trees: groups the keys, solves each group's tree, and chooses which nodes are
//! emitted as code.

pub mod forest;
pub mod hot;
pub mod packing;
pub mod partition;
pub mod shape;
