//! The prefilter condition for partial names, where one word is nearly contained in the other.

use obst_lexicon::format::LANES;

/// The letter class of `z`. A [`Demand`] counts only the letters `a` to `z`, so the typed word's
/// `Pattern` must leave out all other characters. Separators are not counted, because `is_empty`
/// should match `isempty`. Digits are not counted, because the index cannot tell them from
/// punctuation.
pub(in crate::suggest) const LAST_COUNTED: u8 = 26;
/// The class of `_` and `-`.
pub(super) const SEPARATOR: u8 = 27;
/// The letter classes of `a` to `z` as a bit set: bits 1 to [`LAST_COUNTED`].
pub(super) const COUNTED: u32 = (2 << LAST_COUNTED) - 2;

/// The condition that a known word must meet to be scored as a partial name. The word must be long
/// enough. Also, its common subsequence with the typed word must cover nearly all of the typed
/// word, or nearly all of the known word.
pub(in crate::suggest) struct Demand {
    /// The fewest letters that the known word must have. The value is at least 1. When testing
    /// whether the typed word contains the known word, `_` and `-` do not count as letters. They do
    /// count if the known word has 32 letters or more.
    pub least_length: u8,
    /// For each known word in a block, how many typed letters may be outside the longest common
    /// subsequence of that word and the typed word.
    pub typed_slack: [u8; LANES],
    /// How many of the known word's letters may be outside the common subsequence.
    pub known_slack: u8,
}
