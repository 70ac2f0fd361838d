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
    /// Whether digests are [`premixed`].
    pub premix: bool,
    /// The number of buckets: a power of two, if the scheme has any.
    pub buckets: usize,
    /// The number of slots.
    pub slots: usize,
}

/// 2³² over the golden ratio. Pilots are its multiples, since those are spread evenly.
pub const SCATTER: u32 = 0x9E37_79B9;

/// The hash of a digest: 128 bits, each of which depends on many of the digest's.
#[inline(always)]
pub const fn mix(seed: u64, digest: Digest) -> u128 {
    digest.0.wrapping_add(seed) as u128 * digest.1.wrapping_add(!seed ^ (seed >> 7)) as u128
}

/// Takes two more words into a digest.
#[inline(always)]
pub const fn absorb(digest: Digest, chunks: (u64, u64)) -> Digest {
    let hash = mix(0xA076_1D64_78BD_642F, digest);
    (hash as u64 ^ chunks.0, (hash >> 64) as u64 ^ chunks.1)
}

/// Puts each word of a digest into both factors. Without that the hash is linear in each, and evenly
/// spaced keys can fall in a pattern that no pilots untangle. The shift keeps digests distinct.
#[inline(always)]
pub const fn premixed(digest: Digest) -> Digest {
    (digest.0 ^ (digest.1 << 1).swap_bytes(), digest.1 ^ digest.0.swap_bytes())
}

/// Scales any 32-bit number down to one under `len`.
#[inline(always)]
pub const fn fastrange(hash: u32, len: usize) -> usize {
    ((hash as u64 * len as u64) >> 32) as usize
}

/// The 32 bits of a hash that choose its place.
#[inline(always)]
pub const fn hash32(hash: u128) -> u32 {
    (hash as u64 >> 32) as u32
}

/// The bucket of a hash, among a power of two.
#[inline(always)]
pub const fn bucket(hash: u128, buckets: usize) -> usize {
    (hash >> 64) as usize & buckets.wrapping_sub(1)
}

/// The same, moved by its bucket's pilot: a number that was chosen to keep all keys apart.
#[inline(always)]
pub const fn displaced(hash: u128, pilot: u32) -> u32 {
    hash32(hash).wrapping_add(pilot)
}

/// Pilots from their small factors.
pub const fn scattered<const BUCKETS: usize>(mut pilots: [u32; BUCKETS]) -> [u32; BUCKETS] {
    let mut index = 0;
    while index < BUCKETS {
        pilots[index] = pilots[index].wrapping_mul(SCATTER);
        index += 1;
    }
    pilots
}

impl Placement {
    /// A key's home, and its bucket if the scheme is piloted.
    #[inline(always)]
    pub const fn hash_and_bucket(&self, digest: Digest) -> (u32, usize) {
        let hash = mix(self.seed, if self.premix { premixed(digest) } else { digest });
        (hash32(hash), bucket(hash, self.buckets))
    }

    /// A key's slot, given the buckets' bytes.
    pub const fn slot(&self, buckets: &[u8], digest: Digest) -> usize {
        let (home, bucket) = self.hash_and_bucket(digest);
        match self.scheme {
            Scheme::Direct => fastrange(home, self.slots),
            Scheme::Indexed => buckets[fastrange(home, self.buckets)] as usize,
            Scheme::Piloted => {
                fastrange(home.wrapping_add(read::<4>(buckets, 4 * bucket) as u32), self.slots)
            }
        }
    }
}
