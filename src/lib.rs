//! Keyword tables compiled to optimal search trees.
#![no_std]

pub use obst_lcs as lcs;
