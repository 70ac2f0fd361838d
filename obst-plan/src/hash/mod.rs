//! The hash: the designs that it could have for some keys, and then a slot for each key.
//!
//! Strings are cut by length into up to three *tables*, each with a table of its own, so that a few
//! long keys do not slow the search for the rest.

mod designs;
mod function;
mod lengths;
mod pilots;
mod place;
mod scheme;

pub use designs::designs;
pub use function::{Hash, PerfectHash, slot_of};
pub use lengths::{Lengths, Totals};
pub use place::place;
pub use scheme::GOLDEN;
