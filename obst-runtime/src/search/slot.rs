//! The slots of a hash table.
//!
//! | bytes | field of a slot |
//! |---|---|
//! | 8 × words, or an ordinal's width | the key's fingerprint, or its ordinal |
//! | 4 | the *tail*: its position, and for a string its length in the top byte |
//!
//! A vacant slot is all 0xFF. Keys that share a slot, or are too long for one, are stored as a tree
//! to walk, and the slot has the offset of its root: for strings in the first four bytes, with
//! [`SHARED`] as the tail; for ordinals in the tail, with [`WALK`] added.
//!
//! A macro emits slots as bytes, which rustc takes in at once. Generated source fills a
//! [`HashTable`] from its list of keys instead, so that one more key changes few lines.

use super::hint::cold_path;

/// A slot holds a position under this.
pub const SLOT_POSITIONS: usize = 0xFF_FFFE;
/// The tail of a slot of strings that holds a tree.
pub const SHARED: u64 = 0xFFFF_FFFE;
/// The bit in the tail of a slot of ordinals that holds a tree.
pub const WALK: u64 = 1 << 31;

/// What a string's length adds to the tail of its slot.
#[inline(always)]
pub const fn length_tag(text: &[u8]) -> u64 {
    (text.len() as u64).rotate_left(24)
}

/// The position, if it is one. The tail of a vacant slot or of a key of another length is not.
#[inline(always)]
pub const fn checked(position: u64, positions: u64) -> Option<usize> {
    if position >= positions {
        cold_path();
        return None;
    }
    Some(position as usize)
}

/// A key as a search compares it, and its position.
#[repr(C, packed(4))]
pub struct Slot<Key> {
    /// The key itself, or a string as integers.
    pub key: Key,
    /// Its position, and for those integers the `length_tag` too.
    pub tail: u32,
}

/// A hash table that is filled at compile time.
pub struct HashTable<Key, Bucket, const SLOTS: usize, const BUCKETS: usize> {
    /// No two keys share one.
    pub slots: [Slot<Key>; SLOTS],
    /// What leads a key from its hash to its slot.
    pub buckets: [Bucket; BUCKETS],
    /// The number of keys so far.
    pub len: usize,
}
