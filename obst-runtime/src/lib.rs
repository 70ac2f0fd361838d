//! The solvers of obst, and the functions that its generated code calls at run time. This crate is
//! internal: depend on `obst`, which re-exports the public items.
//!
//! ```
//! let tree = obst_runtime::Tree::optimal(&[15, 10, 5, 10, 20], &[5, 10, 5, 5, 5, 10])?;
//! assert_eq!(tree.cost(), 235);
//! # Ok::<(), obst_runtime::Error>(())
//! ```
#![no_std]

#[cfg(feature = "alloc")]
extern crate alloc;

#[doc(hidden)]
pub mod class;
#[doc(hidden)]
pub mod prelude;
#[doc(hidden)]
pub mod search;
#[cfg(feature = "sources")]
#[doc(hidden)]
pub mod sources;

#[cfg(feature = "alloc")]
mod error;
#[cfg(feature = "alloc")]
mod knapsack;
#[cfg(feature = "alloc")]
mod map;
#[cfg(feature = "alloc")]
mod tree;

#[cfg(feature = "alloc")]
pub use {
    error::Error,
    knapsack::{knapsack, subset_sum},
    map::{Map, MapIter},
    tree::Tree,
};
