//! The split, which sends each word to the one group of keys that could contain it.

use crate::hash::{PerfectHash, slot_of};
use crate::input::key::Key;

/// A function from a word to a *label*. The keys that have the same label form a group.
#[derive(Clone)]
pub enum Split {
    /// All keys are in one group.
    None,
    /// The label is the word's length. The lengths are searched with an optimal tree of their own,
    /// because its branches are predicted better than the indirect jump of a flat `match`.
    Length,
    /// The label is the word's hash slot. The slots of all length ranges are numbered
    /// consecutively.
    Hash(Vec<PerfectHash>),
}

impl Split {
    /// Returns `None` for a word that is shorter than every length range of a hash.
    pub(crate) fn label(&self, word: &Key) -> Option<usize> {
        match self {
            Self::None => Some(0),
            Self::Length => Some(word.text().len()),
            Self::Hash(tables) => slot_of(tables, word),
        }
    }

    /// The total number of hash slots, or 0 for another kind of split.
    pub fn slots(&self) -> usize {
        let Self::Hash(tables) = self else { return 0 };
        tables.iter().fold(0, |sum, range| sum + range.hash.placement().slots)
    }
}
