//! Hash tables whose keys are chars or integers. A search is one multiplication and one probe.
//!
//! A key is stored as its *ordinal*: its distance from the smallest value of its type.

use super::placement::{Digest, Placement};
use super::slot::WALK;

/// The parameters of a hash table of chars or integers.
#[derive(Clone, Copy)]
pub struct ScalarHash {
    /// The perfect hash function that maps a key to its slot.
    pub placement: Placement,
}

/// Splits a char or integer key into its low and high 64 bits, which are the two inputs of the hash
/// function.
#[inline(always)]
pub const fn ordinal_digest(ordinal: u128) -> Digest {
    (ordinal as u64, (ordinal >> 64) as u64)
}

impl ScalarHash {
    /// Writes a key and the index of its entry into a slot.
    pub fn write_key(slot: &mut [u8], ordinal: u128, position: usize) {
        let (key, end) = slot.split_at_mut(slot.len() - 4);
        key.copy_from_slice(&ordinal.to_le_bytes()[..key.len()]);
        end.copy_from_slice(&(position as u32).to_le_bytes());
    }

    /// Makes a slot point to the root of a tree, for keys that collide.
    pub fn write_root(slot: &mut [u8], root: u32) {
        Self::write_key(slot, 0, (WALK as u32 | root) as usize);
    }
}
