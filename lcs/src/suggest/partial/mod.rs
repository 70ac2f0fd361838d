//! Finds the names that were typed only in part, or with an extra part.
//!
//! `prefix` finds the words that begin with the typed word, and `overlap` finds the other kinds.
//! For those, `candidates` picks the words worth scoring, `name` splits them into parts, and
//! `pieces` and `abbreviation` compute their costs. Each search skips only words that cannot win,
//! so the result is the same as that of scoring every word.
//!
//! Every function here is `#[inline]`, so that only the crates that ask for it compile it.

mod abbreviation;
mod candidates;
mod name;
mod overlap;
mod pieces;
#[cfg(all(test, feature = "alloc"))]
pub(super) mod plain;
mod prefix;

use super::search::Searcher;

/// Searches the cheapest kinds first, because a word that they find lowers the budget for the rest.
#[inline]
pub(super) fn search(search: &mut Searcher<'_, '_>) {
    prefix::find(search);
    search.run();
    overlap::find(search);
}
