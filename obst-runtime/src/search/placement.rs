//! From a key's words to its slot. Both hashes use this.
//!
//! The words are multiplied into 128 bits. The low half is the key's *home*, a place on a circle
//! that is cut into slots. The high half picks a *bucket*, whose *pilot* turns its few keys round
//! the circle until each has a slot to itself.

use super::load::read;

/// The shape of a hash table.
#[derive(Clone, Copy)]
pub struct Placement {
    /// Picks one hash function of many.
    pub seed: u64,
    /// The number of slots.
    pub slots: usize,
    /// A power of two. With just one bucket there are no pilots.
    pub buckets: usize,
}

impl Placement {
    /// Takes two more words into a hash.
    #[inline(always)]
    pub const fn mix(&self, hash: u128, first: u64, second: u64) -> u128 {
        let low = (hash as u64 ^ self.seed) ^ first;
        let high = ((hash >> 64) as u64 ^ (self.seed << 32 | self.seed >> 32)) ^ second;
        (low as u128).wrapping_mul(high as u128)
    }

    /// The bucket of a hash.
    #[inline(always)]
    pub const fn bucket(&self, hash: u128) -> usize {
        (hash >> 64) as usize & (self.buckets - 1)
    }

    /// The slot of a hash that `pilot` has turned, in 65,536ths of the circle.
    #[inline(always)]
    pub const fn turned(&self, hash: u128, pilot: u64) -> usize {
        let place = ((hash as u64 >> 32) + (pilot << 16)) as u32;
        ((place as u64 * self.slots as u64) >> 32) as usize
    }

    /// The slot of a hash. A pilot takes two bytes.
    #[inline(always)]
    pub const fn slot(&self, pilots: &[u8], hash: u128) -> usize {
        let pilot = if self.buckets == 1 { 0 } else { read::<2>(pilots, 2 * self.bucket(hash)) };
        self.turned(hash, pilot)
    }
}
