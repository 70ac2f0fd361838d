//! Either kind of hash behind one face.

use obst_runtime::search::placement::{Digest, Placement};
use obst_runtime::search::scalar_hash::{ScalarHash, ordinal_digest};
use obst_runtime::search::text_hash::TextHash;

use crate::input::key::Key;

/// A hash function, and the form of its table.
#[derive(Clone, Copy)]
pub enum Hash {
    /// For strings.
    Text(TextHash),
    /// For chars or integers, whose ordinals take so many bytes.
    Scalar(ScalarHash, usize),
}

/// A hash table for the chunks from its least length up to that of the next range.
#[derive(Clone)]
pub struct PerfectHash {
    /// The hash function.
    pub hash: Hash,
    /// The bytes of its buckets.
    pub buckets: Vec<u8>,
}

/// The number of a word's slot, counted through all tables.
pub fn slot_of(tables: &[PerfectHash], word: &Key) -> Option<usize> {
    let (len, mut before, mut index) = (word.text().len(), 0, 0);
    while index + 1 < tables.len() && tables[index + 1].hash.min_len() <= len {
        before += tables[index].hash.placement().slots;
        index += 1;
    }
    let PerfectHash { hash, buckets } = &tables[index];
    if len < hash.min_len() {
        None
    } else {
        Some(before + hash.placement().slot(buckets, hash.digest(word)))
    }
}

impl Hash {
    /// The scheme, the seed and the size.
    pub fn placement(&self) -> Placement {
        match self {
            Self::Text(hash) => hash.placement,
            Self::Scalar(hash, _) => hash.placement,
        }
    }

    /// The length of the shortest word that it takes.
    pub fn min_len(&self) -> usize {
        match self {
            Self::Text(hash) => hash.min_len,
            Self::Scalar(..) => 0,
        }
    }

    pub(super) fn with(self, placement: Placement) -> Self {
        match self {
            Self::Text(hash) => Self::Text(TextHash { placement, ..hash }),
            Self::Scalar(_, width) => Self::Scalar(ScalarHash { placement }, width),
        }
    }

    pub(super) fn digest(&self, word: &Key) -> Digest {
        match self {
            Self::Text(hash) => hash.digest(word.text()),
            Self::Scalar(..) => ordinal_digest(word.bounds().0),
        }
    }

    /// The bytes of one slot.
    pub fn slot_size(&self) -> usize {
        match self {
            Self::Text(hash) => hash.slot_size(),
            Self::Scalar(_, width) => width + 4,
        }
    }

    /// Whether its keys are stored outside its slots.
    pub fn keys_out_of_line(&self) -> bool {
        matches!(self, Self::Text(TextHash { chunks: 0, .. }))
    }
}
