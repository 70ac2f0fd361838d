//! From a key to its slot. Both hashes use this.
//!
//! A key comes as its *digest*: two words that tell it from the other keys. They are multiplied
//! into 128 bits, and the top of the low half is the key's *home*, a place on a circle.

use super::load::read;

/// Two words that stand for a key.
pub type Digest = (u64, u64);

/// How a home leads to a slot. Each needs more steps than the one before, and less room.
#[derive(Clone, Copy)]
pub enum Scheme {
    /// The circle is cut into slots, of which most are vacant.
    Direct,
    /// The circle is cut into buckets, of which most are vacant. A byte in each names a slot.
    Indexed,
    /// The circle is cut into slots. The high half of the product picks a bucket, whose four-byte
    /// *pilot* turns its few keys round the circle until each has a slot to itself.
    Piloted,
}

/// The shape of a hash table.
#[derive(Clone, Copy)]
pub struct Placement {
    /// How a key finds its slot.
    pub scheme: Scheme,
    /// Picks one hash function of many.
    pub seed: u64,
    /// Whether digests are [`squared`].
    pub squares: bool,
    /// The number of buckets: a power of two, if the scheme has any.
    pub buckets: usize,
    /// The number of slots.
    pub slots: usize,
}

/// Two words in 128 bits, each of which depends on many of theirs.
#[inline(always)]
pub const fn mix(seed: u64, first: u64, second: u64) -> u128 {
    first.wrapping_add(seed) as u128 * second.wrapping_add(!seed ^ (seed >> 7)) as u128
}

/// Puts each word of a digest into both factors. Without that the hash is linear in each, and evenly
/// spaced keys can fall in a pattern that no pilots untangle. The shift keeps digests distinct.
#[inline(always)]
pub const fn squared(digest: Digest) -> Digest {
    (digest.0 ^ (digest.1 << 1).swap_bytes(), digest.1 ^ digest.0.swap_bytes())
}

/// Which of so many equal parts of the circle a place is in.
#[inline(always)]
pub const fn part(place: u32, parts: usize) -> usize {
    ((place as u64 * parts as u64) >> 32) as usize
}

impl Placement {
    /// A key's home, and its bucket if the scheme is piloted.
    #[inline(always)]
    pub const fn home(&self, digest: Digest) -> (u32, usize) {
        let (first, second) = if self.squares { squared(digest) } else { digest };
        let product = mix(self.seed, first, second);
        ((product as u64 >> 32) as u32, (product >> 64) as usize & self.buckets.wrapping_sub(1))
    }

    /// A key's slot, given the buckets' bytes.
    #[inline(always)]
    pub const fn slot(&self, buckets: &[u8], digest: Digest) -> usize {
        let (home, bucket) = self.home(digest);
        match self.scheme {
            Scheme::Direct => part(home, self.slots),
            Scheme::Indexed => buckets[part(home, self.buckets)] as usize,
            Scheme::Piloted => {
                part(home.wrapping_add(read::<4>(buckets, 4 * bucket) as u32), self.slots)
            }
        }
    }
}
