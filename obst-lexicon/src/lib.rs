#![doc = include_str!("../README.md")]
#![no_std]

#[cfg(feature = "alloc")]
extern crate alloc;

pub mod alphabet;
pub mod format;
#[cfg(feature = "alloc")]
mod prepare;

#[cfg(feature = "alloc")]
pub use prepare::{Prepared, Word, prepare, prepare_clustered};
