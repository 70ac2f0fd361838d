//! Either kind of hash behind one face.

use obst_runtime::search::placement::Placement;
use obst_runtime::search::scalar_hash::ScalarHash;
use obst_runtime::search::text_hash::TextHash;

use crate::key::Key;

/// A hash function, and the form of its table.
#[derive(Clone, Copy)]
pub enum Hash {
    /// For strings.
    Text(TextHash),
    /// For chars or integers, whose ordinals take so many bytes.
    Scalar(ScalarHash, usize),
}

impl Hash {
    /// The seed, and the numbers of slots and buckets.
    pub fn placement(&self) -> Placement {
        match self {
            Self::Text(hash) => hash.placement,
            Self::Scalar(hash, _) => hash.placement,
        }
    }

    pub(super) fn with(self, placement: Placement) -> Self {
        match self {
            Self::Text(hash) => Self::Text(TextHash { placement, ..hash }),
            Self::Scalar(hash, width) => Self::Scalar(ScalarHash { placement, ..hash }, width),
        }
    }

    pub(crate) fn of(&self, word: &Key) -> u128 {
        match self {
            Self::Text(hash) => hash.hash(word.text()),
            Self::Scalar(hash, _) => hash.hash(word.bounds().0),
        }
    }

    pub(crate) fn slot_size(&self) -> usize {
        match self {
            Self::Text(hash) => hash.slot_size(),
            Self::Scalar(_, width) => width + 4,
        }
    }

    /// The length of the longest string that a slot holds. Longer ones are stored apart.
    pub(crate) fn longest_in_slot(&self) -> usize {
        match self {
            Self::Text(hash) => 8 * hash.words,
            Self::Scalar(..) => 0,
        }
    }
}
