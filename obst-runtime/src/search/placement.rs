//! The perfect hash function that maps a key to its slot, for both strings and numbers.
//!
//! A key is first reduced to a *digest*: a pair of `u64`s that no other key has. As in wyhash, a
//! seed is added to each `u64`, and the two sums are multiplied into a 128-bit hash. One of three
//! [`Scheme`]s then maps bits 32 to 63 of the hash to a slot.

use super::load::read;

/// The input of the hash function: two integers that identify a key.
pub type Digest = (u64, u64);

/// How a hash is mapped to a slot. Each scheme is slower than the one before, but smaller.
#[derive(Clone, Copy)]
pub enum Scheme {
    /// The hash picks the slot directly. Most slots are empty, so that a seed without collisions is
    /// easy to find.
    Direct,
    /// The hash picks a one-byte bucket, which holds the index of the slot. Most buckets are empty,
    /// but every slot is full.
    Indexed,
    /// Hash-and-displace, as in PTHash. The high 64 bits of the hash pick a bucket of a few keys.
    /// Each bucket stores a 32-bit number called its *pilot*. The pilot is added to 32 other bits
    /// of the hash, and the wrapped sum picks the slot. Pilots are chosen so that no two keys
    /// collide.
    Piloted,
}

/// The parameters of a perfect hash function, apart from the contents of its buckets.
#[derive(Clone, Copy)]
pub struct Placement {
    /// How a key finds its slot.
    pub scheme: Scheme,
    /// Selects one function from the family of hash functions.
    pub seed: u64,
    /// Whether digests go through [`premixed`] before they are hashed.
    pub premix: bool,
    /// The number of buckets: a power of two, or 0 for [`Scheme::Direct`].
    pub buckets: usize,
    /// The number of slots.
    pub slots: usize,
}

/// 2³² divided by the golden ratio. Its multiples are spread evenly over the range of a `u32`, so
/// the planner tries them as pilots.
pub const SCATTER: u32 = 0x9E37_79B9;

/// Hashes a digest to 128 bits with one multiplication.
#[inline(always)]
pub const fn mix(seed: u64, digest: Digest) -> u128 {
    digest.0.wrapping_add(seed) as u128 * digest.1.wrapping_add(!seed ^ (seed >> 7)) as u128
}

/// Mixes two more chunks into a digest.
#[inline(always)]
pub const fn absorb(digest: Digest, chunks: (u64, u64)) -> Digest {
    let hash = mix(0xA076_1D64_78BD_642F, digest);
    (hash as u64 ^ chunks.0, (hash >> 64) as u64 ^ chunks.1)
}

/// An extra mixing step for evenly spaced keys, such as 10, 20 and 30. `mix` is linear in each half
/// of the digest, so such keys can collide for every choice of pilots. This step makes each half of
/// the result depend on both halves of the digest. It is reversible, so different digests stay
/// different.
#[inline(always)]
pub const fn premixed(digest: Digest) -> Digest {
    (digest.0 ^ (digest.1 << 1).swap_bytes(), digest.1 ^ digest.0.swap_bytes())
}

/// Maps a hash to `0..len` with a multiplication instead of a division (Lemire's fastrange).
#[inline(always)]
pub const fn fastrange(hash: u32, len: usize) -> usize {
    ((hash as u64 * len as u64) >> 32) as usize
}

/// Returns the 32 bits of a hash that choose its slot.
#[inline(always)]
pub const fn hash32(hash: u128) -> u32 {
    (hash as u64 >> 32) as u32
}

/// Returns the bucket of a hash. `buckets` must be a power of two.
#[inline(always)]
pub const fn bucket(hash: u128, buckets: usize) -> usize {
    (hash >> 64) as usize & buckets.wrapping_sub(1)
}

/// Maps a hash to an index in `0..slots`, without a pilot. The index picks a slot or a one-byte
/// bucket, depending on the scheme.
#[inline(always)]
pub const fn direct_slot(hash: u128, slots: usize) -> usize {
    fastrange(hash32(hash), slots)
}

/// Maps a hash to a slot after adding its bucket's pilot, which was chosen to avoid collisions.
#[inline(always)]
pub const fn piloted_slot(hash: u128, pilot: u32, slots: usize) -> usize {
    fastrange(hash32(hash).wrapping_add(pilot), slots)
}

/// Multiplies each element of `pilots` by `SCATTER`, which gives the real pilots. Generated source
/// lists the values before this multiplication, because they have fewer digits.
pub const fn scattered<const BUCKETS: usize>(mut pilots: [u32; BUCKETS]) -> [u32; BUCKETS] {
    let mut index = 0;
    while index < BUCKETS {
        pilots[index] = pilots[index].wrapping_mul(SCATTER);
        index += 1;
    }
    pilots
}

impl Placement {
    #[inline(always)]
    const fn hash(&self, digest: Digest) -> u128 {
        mix(self.seed, if self.premix { premixed(digest) } else { digest })
    }

    /// Returns a key's 32-bit hash, and the index of the bucket that holds the key's pilot if the
    /// scheme is [`Scheme::Piloted`].
    #[inline(always)]
    pub const fn hash_and_bucket(&self, digest: Digest) -> (u32, usize) {
        let hash = self.hash(digest);
        (hash32(hash), bucket(hash, self.buckets))
    }

    /// Returns a key's slot. `buckets` holds the table's slot indices or pilots.
    pub const fn slot(&self, buckets: &[u8], digest: Digest) -> usize {
        let hash = self.hash(digest);
        match self.scheme {
            Scheme::Direct => direct_slot(hash, self.slots),
            Scheme::Indexed => buckets[direct_slot(hash, self.buckets)] as usize,
            Scheme::Piloted => {
                let pilot = read::<4>(buckets, 4 * bucket(hash, self.buckets));
                piloted_slot(hash, pilot as u32, self.slots)
            }
        }
    }
}
