//! Hints for the optimiser.

/// A call to this function tells the optimiser that the enclosing branch is rarely taken. It stands
/// in for `core::hint::cold_path`, which needs Rust 1.95.
#[cold]
#[inline]
pub const fn cold_path() {}
