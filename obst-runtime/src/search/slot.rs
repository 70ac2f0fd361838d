//! The layout of a hash table's slots.
//!
//! | bytes | field of a slot |
//! |---|---|
//! | 8 for each chunk, or the width of the key type | a string's fingerprint, or a number's ordinal |
//! | 4 | the *tail*: the key's position, with a string's length in the top byte |
//!
//! A key's *position* is the index of its entry in the table. Every byte of an empty slot is 0xFF.
//!
//! Keys that collide, or are too long for a slot, are stored in a search tree (see
//! [`walk`](super::walk)). The slot then holds the offset of the tree's root:
//!
//! - For strings, the offset is in the first four bytes, and the tail is [`SHARED`].
//! - For numbers, the offset is in the tail, with the [`WALK`] bit set.
//!
//! The macros emit slots as a byte string, which rustc compiles quickly. Generated source instead
//! fills a [`HashTable`] from its list of keys at compile time, so that adding a key changes only a
//! few lines of the file.

use super::hint::cold_path;
use super::load::read;

/// The index of a key's entry must be less than this to fit in a slot.
pub const SLOT_POSITIONS: u32 = 0xFF_FFFE;
/// In a table of strings, a slot's last four bytes hold this value if the slot points to a search
/// tree.
pub const SHARED: u64 = 0xFFFF_FFFE;
/// In a table of chars or integers, this bit is set in a slot's last four bytes if the slot points
/// to a search tree.
pub const WALK: u64 = 1 << 31;

/// Reads `WIDTH` bytes from element number `index` of `array`, starting `at` bytes into the
/// element. Each element has `size` bytes.
#[inline(always)]
pub const fn field<const WIDTH: usize>(array: &[u8], size: usize, index: usize, at: usize) -> u64 {
    read::<WIDTH>(array, size * index + at)
}

/// Returns a string's length, moved to the top byte of a `u32`. A slot stores the length there.
#[inline(always)]
pub const fn length_tag(text: &[u8]) -> u64 {
    (text.len() as u64).rotate_left(24)
}

/// Returns `position` if it is less than `positions`, the number of entries. The caller reads
/// `position` from a slot's last four bytes. For a string, the caller also XORs it with the word's
/// `length_tag`. `position` is then too large if the slot is empty, or if the key's length differs
/// from the word's. This one test therefore rejects both cases.
#[inline(always)]
pub const fn checked(position: u64, positions: u64) -> Option<usize> {
    if position >= positions {
        cold_path();
        return None;
    }
    Some(position as usize)
}

/// One slot of a hash table.
#[repr(C, packed(4))]
pub struct Slot<Key> {
    /// The key itself, or the bytes of a string packed into integers.
    pub key: Key,
    /// The index of the key's entry. For a packed string, the top byte holds the string's length.
    pub tail: u32,
}

/// A hash table that is filled at compile time.
pub struct HashTable<Key, Bucket, const SLOTS: usize, const BUCKETS: usize> {
    /// The slots. No two keys share one.
    pub slots: [Slot<Key>; SLOTS],
    /// The array that helps to map a hash to a slot. Depending on the `Scheme`, each bucket holds
    /// the index of a slot, or a *pilot*: a number that is added to the hash.
    pub buckets: [Bucket; BUCKETS],
    /// The number of keys inserted so far.
    pub len: usize,
}
