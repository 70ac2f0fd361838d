//! How a word finds its group.

use crate::hash::{PerfectHash, slot_of};
use crate::input::key::Key;

/// How a word finds its group. Each group has a label, which is what the split gives its words.
#[derive(Clone)]
pub enum Split {
    /// There is one group, or none.
    None,
    /// A group for each length, which is its label. The lengths form an optimal tree of their own,
    /// whose branches are predicted better than the one jump of a flat `match`.
    Length,
    /// A group for each slot, whose label is its number, counted through all the tables.
    Hash(Vec<PerfectHash>),
}

impl Split {
    /// Nothing, for a word that is too short for a hash.
    pub(crate) fn label(&self, word: &Key) -> Option<usize> {
        match self {
            Self::None => Some(0),
            Self::Length => Some(word.text().len()),
            Self::Hash(tables) => slot_of(tables, word),
        }
    }

    /// The slots of a hash.
    pub fn slots(&self) -> usize {
        let Self::Hash(tables) = self else { return 0 };
        tables.iter().fold(0, |sum, range| sum + range.hash.placement().slots)
    }
}
