//! The model of time. Each step of a plan counts the work that it adds to an average search, and
//! each kind of work has a price.
//!
//! It uses only the operations on floats that round alike everywhere, so every machine gets the
//! same estimates, and so the same plan.

mod hash;
mod trees;
mod work;

pub use hash::{Probes, of_hash};
pub use trees::{least_for_trees, of_direct, of_prefilter, of_trees};
pub use work::{NANOSECONDS, Work};
