//! The cost model. Each step of a plan counts the work that it adds to an average search, and each
//! kind of work has a fixed cost in nanoseconds.
//!
//! The model uses only floating-point operations that round the same way on every machine, so every
//! machine computes the same estimates and chooses the same plan.

mod hash;
mod trees;
mod work;

pub use hash::{Probes, of_hash};
pub use trees::{least_for_trees, of_direct, of_prefilter, of_trees};
pub use work::{NANOSECONDS, Work};
