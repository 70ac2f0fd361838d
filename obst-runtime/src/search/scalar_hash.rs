//! A hash table of chars or integers: one multiplication and one probe.
//!
//! | bytes | field of a slot |
//! |---|---|
//! | width | the key's ordinal |
//! | 4 | its position; or, for several keys, `WALK` plus the offset of a tree's root |

use super::hint::cold_path;
use super::load::read;
use super::placement::{Digest, Placement};
use super::walk::{self, read_ordinal};

const WALK: u32 = 1 << 31;

/// The parameters of a table.
#[derive(Clone, Copy)]
pub struct ScalarHash {
    /// Whether any slot holds a tree.
    pub walks: bool,
    /// One more than the greatest position. Checking it here spares the caller a bounds check.
    pub positions: usize,
    /// The slots.
    pub placement: Placement,
}

impl ScalarHash {
    /// The digest of an ordinal.
    #[inline(always)]
    pub const fn digest(ordinal: u128) -> Digest {
        (ordinal as u64, (ordinal >> 64) as u64)
    }

    /// Searches a table whose ordinals take `WIDTH` bytes.
    #[inline(always)]
    pub const fn find<const WIDTH: usize>(
        &self,
        buckets: &[u8],
        slots: &[u8],
        records: &[u8],
        ordinal: u128,
    ) -> Option<usize> {
        let slot = self.placement.slot(buckets, Self::digest(ordinal));
        if slot >= self.placement.slots {
            return None;
        }
        let at = slot * (WIDTH + 4);
        let end = read::<4>(slots, at + WIDTH) as u32;
        if read_ordinal::<WIDTH>(slots, at) == ordinal {
            if (end as usize) < self.positions {
                return Some(end as usize);
            }
            // Without this, the two tests are joined into one that takes more steps.
            cold_path();
        }
        if self.walks && end >= WALK && end != u32::MAX {
            return walk::by_ordinal::<WIDTH>(records, end - WALK, ordinal);
        }
        None
    }

    /// Fills a slot with a key. A vacant slot is all 0xFF.
    pub fn write_key(slot: &mut [u8], ordinal: u128, position: usize) {
        let (key, end) = slot.split_at_mut(slot.len() - 4);
        key.copy_from_slice(&ordinal.to_le_bytes()[..key.len()]);
        end.copy_from_slice(&(position as u32).to_le_bytes());
    }

    /// Fills a slot with the offset of a tree's root.
    pub fn write_root(slot: &mut [u8], root: u32) {
        Self::write_key(slot, 0, (WALK | root) as usize);
    }
}
