//! Names that were typed in part, or with a part too many.
//!
//! `candidates` says which words are worth pricing, by their common subsequence with the typed
//! word. `name` takes a word apart, `pieces` and `abbreviation` price the two ways to shorten one,
//! and `passes` runs them beside the search for typos.
//!
//! Every function here is `#[inline]`, so that only the crates that ask for it compile it.

mod abbreviation;
mod candidates;
mod name;
mod passes;
mod pieces;
#[cfg(all(test, feature = "alloc"))]
pub(super) mod plain;

pub(super) use passes::search;
