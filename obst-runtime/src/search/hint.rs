//! Hints for the optimiser.

/// Marks the branch that calls it as rarely taken, as `core::hint::cold_path` does in Rust 1.95.
#[cold]
#[inline]
pub const fn cold_path() {}
