//! Names that were typed in part, or with a part too many.
//!
//! `prefix` finds the words that begin with the typed one. `overlap` finds the rest: `candidates`
//! picks the words worth scoring, `name` takes them apart, and `pieces` and `abbreviation` cost them.
//! Each search skips only what cannot win, so the result is that of judging every word.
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

/// The cheapest kinds first: a word that they find spares most of the later work.
#[inline]
pub(super) fn search(search: &mut Searcher<'_, '_>) {
    prefix::find(search);
    search.run();
    overlap::find(search);
}
