//! Longest common subsequences and suggestions.
#![no_std]

#[cfg(feature = "alloc")]
extern crate alloc;

#[allow(dead_code)]
mod cpu;
mod suggest;

pub use suggest::*;
