//! One interface to the hash functions for strings and for numbers.

use obst_runtime::search::placement::{Digest, Placement};
use obst_runtime::search::scalar_hash::{ScalarHash, ordinal_digest};
use obst_runtime::search::text_hash::TextHash;

use crate::input::key::Key;

/// A hash function, with the layout of its table.
#[derive(Clone, Copy)]
pub enum Hash {
    /// A hash function for strings.
    Text(TextHash),
    /// A hash function for chars or integers. The second field is the key's width in bytes.
    Scalar(ScalarHash, usize),
}

/// A finished hash function for one range of key lengths. The range starts at this table's
/// `min_len`, and ends just before the next table's `min_len`.
#[derive(Clone)]
pub struct PerfectHash {
    /// The hash function.
    pub hash: Hash,
    /// The table's buckets, as bytes. Depending on the scheme, a bucket holds a slot index or a
    /// pilot (a number that is added to the hash).
    pub buckets: Vec<u8>,
}

/// Returns a word's slot. The slots of all tables are numbered consecutively.
pub fn slot_of(tables: &[PerfectHash], word: &Key) -> Option<usize> {
    let len = word.text().len();
    let mut before = 0;
    let mut index = 0;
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
    /// The table's scheme, seed and size.
    pub fn placement(&self) -> Placement {
        match self {
            Self::Text(hash) => hash.placement,
            Self::Scalar(hash, _) => hash.placement,
        }
    }

    /// The shortest length in the table's range.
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

    /// The size of one slot in bytes.
    pub fn slot_size(&self) -> usize {
        match self {
            Self::Text(hash) => hash.slot_size(),
            Self::Scalar(_, width) => width + 4,
        }
    }

    /// Whether the keys are stored outside the slots, because they are long.
    pub fn keys_out_of_line(&self) -> bool {
        matches!(self, Self::Text(TextHash { chunks: 0, .. }))
    }
}
