//! Builds perfect hash tables.
//!
//! Strings are divided into up to three *length ranges*, each with its own table, so that a few
//! long keys do not slow the search for the others. Building has two stages:
//!
//! 1. [`designs()`] lists the possible *designs*: the length ranges, and the size and scheme of
//!    each table. The cost model can estimate a design's time without building it.
//! 2. [`place()`] takes the winning design, and finds seeds and pilots that give each key its own
//!    slot.

mod designs;
mod function;
mod in_place;
mod lengths;
mod pilots;
mod place;
mod scheme;

pub use designs::designs;
pub use function::{Hash, PerfectHash, slot_of};
pub use in_place::InPlacePlan;
pub use lengths::{Lengths, Totals};
pub use place::place;
pub use scheme::GOLDEN;
