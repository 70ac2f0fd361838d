//! Hints for the optimiser.

/// Marks the branch that calls it as rarely taken. The compiler treats `core::hint::cold_path`,
/// which needs Rust 1.95, in just the same way.
#[cold]
#[inline]
pub const fn cold_path() {}
