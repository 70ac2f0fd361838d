//! The form of a hash table of chars or integers: one multiplication and one probe.

use super::placement::{Digest, Placement};
use super::slot::WALK;

/// The parameters of a table.
#[derive(Clone, Copy)]
pub struct ScalarHash {
    /// The slots.
    pub placement: Placement,
}

/// The digest of an ordinal.
#[inline(always)]
pub const fn ordinal_digest(ordinal: u128) -> Digest {
    (ordinal as u64, (ordinal >> 64) as u64)
}

impl ScalarHash {
    /// Fills a slot with a key.
    pub fn write_key(slot: &mut [u8], ordinal: u128, position: usize) {
        let (key, end) = slot.split_at_mut(slot.len() - 4);
        key.copy_from_slice(&ordinal.to_le_bytes()[..key.len()]);
        end.copy_from_slice(&(position as u32).to_le_bytes());
    }

    /// Fills a slot with the offset of a tree's root.
    pub fn write_root(slot: &mut [u8], root: u32) {
        Self::write_key(slot, 0, (WALK as u32 | root) as usize);
    }
}
