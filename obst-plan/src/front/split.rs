//! A *split* divides the keys into groups, and sends each word to the one group that could contain
//! it.

use crate::hash::{PerfectHash, slot_of};
use crate::input::key::Key;

/// A function from a word to a *label*. The keys that have the same label form a group.
#[derive(Clone)]
pub enum Split {
    /// All keys are in one group.
    None,
    /// Keys are grouped by length, and the label is the word's length. An optimal search tree of
    /// the lengths finds the group. The processor predicts that tree's branches better than the
    /// indirect jump of a `match`.
    Length,
    /// The label is the word's hash slot. There is one hash table for each range of lengths, and
    /// the slots are numbered consecutively across the tables.
    Hash(Vec<PerfectHash>),
}

impl Split {
    /// Returns the label of the group that could contain `word`. Returns `None` if the split is a
    /// hash and the word is too short for any of its tables.
    pub(crate) fn label(&self, word: &Key) -> Option<usize> {
        match self {
            Self::None => Some(0),
            Self::Length => Some(word.text().len()),
            Self::Hash(tables) => slot_of(tables, word),
        }
    }

    /// The total number of hash slots, or 0 if the keys are not grouped by hash.
    pub fn slots(&self) -> usize {
        let Self::Hash(tables) = self else { return 0 };
        tables.iter().fold(0, |sum, range| sum + range.hash.placement().slots)
    }
}
