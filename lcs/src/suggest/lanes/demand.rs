//! What two words must have in common for one to be nearly inside the other.

use obst_lexicon::format::LANES;

/// Only the classes of `a` to `z` count: two names may differ in their separators, and the index
/// does not tell those from digits. The pattern must hold no other class.
pub(in crate::suggest) const LAST_COUNTED: u8 = 26;
/// The class of `_` and `-`.
pub(super) const SEPARATOR: u8 = 27;
/// Bits 1 to [`LAST_COUNTED`].
pub(super) const COUNTED: u32 = (2 << LAST_COUNTED) - 2;

/// A word passes if it is long enough, and the common subsequence leaves out few of the typed
/// letters or few of its own.
pub(in crate::suggest) struct Demand {
    /// At least 1. For a word to pass by its own letters, its `_`s and `-`s do not count, unless it
    /// fills the index.
    pub least_length: u8,
    /// For each lane, how many typed letters may be left out.
    pub typed_slack: [u8; LANES],
    /// How many of the known word's letters may be left out.
    pub known_slack: u8,
}
