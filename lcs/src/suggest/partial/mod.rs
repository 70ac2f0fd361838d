//! Finds the names that were typed only in part, or with an extra part.
//!
//! `prefix` finds the words that begin with the typed word, and `overlap` finds the other kinds.
//! For those, `candidates` picks the words worth scoring, `name` splits them into parts, and
//! `pieces` and `abbreviation` compute their costs. Each search skips only words that cannot win,
//! so the result is the same as that of scoring every word.
//!
//! The functions are `#[inline]` so that only a crate that searches for partial names compiles
//! them.

mod abbreviation;
mod candidates;
mod name;
mod overlap;
mod pieces;
#[cfg(all(test, feature = "alloc"))]
pub(super) mod plain;
mod prefix;

use super::search::Searcher;

/// Runs the searches for partial names. The kinds of match with the lowest cost come first, because
/// a good early match lets the later searches skip more words.
#[inline]
pub(super) fn search(search: &mut Searcher<'_, '_>) {
    prefix::find(search);
    search.run();
    overlap::find(search);
}
