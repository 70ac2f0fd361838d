//! Longest common subsequences and suggestions.
#![no_std]

#[cfg(feature = "alloc")]
extern crate alloc;

mod suggest;
