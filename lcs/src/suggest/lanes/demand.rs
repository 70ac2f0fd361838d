//! The prefilter condition for partial names, where one word is nearly contained in the other.

use obst_lexicon::format::LANES;

/// The last letter class that a [`Demand`] counts. It counts only `a` to `z`, because two names may
/// differ in their separators, and the index does not tell punctuation from digits. The typed
/// word's pattern must contain no other class.
pub(in crate::suggest) const LAST_COUNTED: u8 = 26;
/// The class of `_` and `-`.
pub(super) const SEPARATOR: u8 = 27;
/// The counted classes as a set: bits 1 to [`LAST_COUNTED`].
pub(super) const COUNTED: u32 = (2 << LAST_COUNTED) - 2;

/// A known word meets the demand if it is long enough, and its common subsequence with the typed
/// word covers nearly all of one of the two.
pub(in crate::suggest) struct Demand {
    /// The fewest letters that the known word must have, at least 1. Where the known word is the
    /// one that is covered, its `_` and `-` do not count, unless it has 32 letters or more.
    pub least_length: u8,
    /// For each lane, how many typed letters may be left out.
    pub typed_slack: [u8; LANES],
    /// How many of the known word's letters may be left out.
    pub known_slack: u8,
}
