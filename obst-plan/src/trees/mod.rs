//! The trees behind a split: their keys, their shapes, and which nodes become code.

pub mod forest;
pub mod hot;
pub mod packing;
pub mod partition;
pub mod shape;
