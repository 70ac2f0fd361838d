//! Keys, weights and options in; a search plan out.

pub mod file;
mod weight;

pub use weight::{Weight, WeightError};
