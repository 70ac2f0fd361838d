//! The model of time. Each step of a plan counts the work that it adds to an average search, and
//! each kind of work has a price.
//!
//! It uses only the operations on floats that round alike everywhere, so every machine gets the
//! same estimates, and so the same plan.

mod estimate;
mod hash;
mod sieve;
mod trees;
mod work;

pub use estimate::Estimate;
pub use hash::{Probes, of_hash};
pub use sieve::of_sieve;
pub use trees::{of_direct, of_trees};
pub use work::{NANOSECONDS, Work};
