//! How a word finds its shard.

use super::hash::{Band, slot_of};
use crate::key::{Key, KeyType};

/// How a word finds its shard. Each shard has a label, which is what the split gives its words.
#[derive(Clone)]
pub enum Split {
    /// There is one shard, or none.
    None,
    /// A shard for each length, which is its label. The lengths form an optimal tree of their own,
    /// whose branches are predicted better than the one jump of a flat `match`.
    Length,
    /// A direct table answers for these ordinals: each key within is a shard, with its offset plus
    /// 1 as its label. Label 0 is the shard of all other keys.
    Window {
        /// The first ordinal.
        least: u128,
        /// The last ordinal.
        greatest: u128,
    },
    /// A shard for each slot, whose label is its number, counted through all the bands.
    Hash(Vec<Band>),
}

impl Split {
    pub(crate) fn label(&self, word: &Key) -> usize {
        match self {
            Self::None => 0,
            Self::Length => word.text().len(),
            &Self::Window { least, greatest } => match word.bounds().0 {
                ordinal if (least..=greatest).contains(&ordinal) => (ordinal - least) as usize + 1,
                _ => 0,
            },
            Self::Hash(bands) => slot_of(bands, word).unwrap_or(usize::MAX),
        }
    }

    /// The slots of a hash.
    pub(crate) fn slots(&self) -> usize {
        let Self::Hash(bands) = self else { return 0 };
        bands.iter().fold(0, |sum, band| sum + band.hash.placement().slots)
    }

    /// The split in words, such as "a split by length".
    pub fn describe(&self, key_type: KeyType) -> Option<String> {
        match self {
            Self::None => None,
            Self::Length => Some("a split by length".to_owned()),
            Self::Hash(_) => Some(format!("a hash into {} slots", self.slots())),
            &Self::Window { least, greatest } => {
                Some(format!("a direct table for {}", key_type.show(&Key::Range(least, greatest))))
            }
        }
    }

    /// Which words have this label, such as "length 4"; nothing if all have.
    pub fn describe_label(&self, label: usize) -> Option<String> {
        match self {
            Self::None => None,
            Self::Length => Some(format!("length {label}")),
            Self::Hash(_) => Some(format!("slot {label}")),
            Self::Window { .. } if label == 0 => Some("other values".to_owned()),
            Self::Window { .. } => Some("direct".to_owned()),
        }
    }
}
