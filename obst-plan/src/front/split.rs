//! How a word finds its shard.

use super::hash::{HashTable, slot_of};
use crate::input::key::Key;

/// How a word finds its shard. Each shard has a label, which is what the split gives its words.
#[derive(Clone)]
pub enum Split {
    /// There is one shard, or none.
    None,
    /// A shard for each length, which is its label. The lengths form an optimal tree of their own,
    /// whose branches are predicted better than the one jump of a flat `match`.
    Length,
    /// A shard for each slot, whose label is its number, counted through all the bands.
    Hash(Vec<HashTable>),
}

impl Split {
    /// Nothing, for a word that is too short for a hash.
    pub(crate) fn label(&self, word: &Key) -> Option<usize> {
        match self {
            Self::None => Some(0),
            Self::Length => Some(word.text().len()),
            Self::Hash(bands) => slot_of(bands, word),
        }
    }

    /// The slots of a hash.
    pub fn slots(&self) -> usize {
        let Self::Hash(bands) = self else { return 0 };
        bands.iter().fold(0, |sum, band| sum + band.hash.placement().slots)
    }
}
