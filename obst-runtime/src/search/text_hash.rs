//! The form of a hash table of strings whose lengths lie in one *band*.
//!
//! A table with no chunks is for keys of any length from 8. Its slots hold only the offsets of
//! trees, and it hashes and compares strings in loops.

use super::fingerprint::{plain_chunk, plain_digest};
use super::placement::{Digest, Placement, absorb};
use super::slot::{SHARED, length_tag};
use super::text::lower;

/// The parameters of a table.
#[derive(Clone, Copy)]
pub struct TextHash {
    /// The band's least length. The greater it is, the fewer steps a fingerprint takes.
    pub min_len: usize,
    /// The chunks in a fingerprint: 0 to 16.
    pub chunks: usize,
    /// How many of them go into the digest.
    pub hashed_chunks: usize,
    /// Whether ASCII letters match in either case.
    pub fold: bool,
    /// Whether every key [`allows_simple_fold`], so that case takes fewer steps to fold.
    pub simple_fold: bool,
    /// The slots.
    pub placement: Placement,
}

/// Whether a key has no byte with the bit 0x40 but letters. Then it does no harm to fold every byte
/// that has this bit as if it were a letter.
pub fn allows_simple_fold(key: &[u8]) -> bool {
    key.iter().all(|byte| byte & 0x40 == 0 || byte.is_ascii_alphabetic())
}

/// A chunk with a length spread over it, so that no byte that differs between keys cancels that.
#[inline(always)]
pub const fn with_length(chunk: u64, text: &[u8]) -> u64 {
    chunk ^ (text.len() as u64).wrapping_mul(0x4F1B_BCDD)
}

impl TextHash {
    fn chunk(&self, text: &[u8], index: usize) -> u64 {
        let chunk = plain_chunk(text, self.min_len, index);
        match (self.fold, self.simple_fold) {
            (false, _) => chunk,
            (true, false) => lower(chunk),
            (true, true) => super::fingerprint::lower_simple(chunk),
        }
    }

    /// The digest of a string that is not shorter than the band.
    pub fn digest(&self, text: &[u8]) -> Digest {
        let mut digest = match self.hashed_chunks {
            _ if self.chunks == 0 => return plain_digest(text, self.fold),
            1 => (self.chunk(text, 0), text.len() as u64),
            _ => (self.chunk(text, 0), with_length(self.chunk(text, 1), text)),
        };
        let mut index = 2;
        while index < self.hashed_chunks {
            let second =
                if index + 1 < self.hashed_chunks { self.chunk(text, index + 1) } else { 0 };
            digest = absorb(digest, (self.chunk(text, index), second));
            index += 2;
        }
        digest
    }

    /// The bytes of one slot.
    pub const fn slot_size(&self) -> usize {
        8 * self.chunks + 4
    }

    /// Fills a slot with a key that is no longer than a fingerprint.
    pub fn write_key(&self, slot: &mut [u8], key: &[u8], position: usize) {
        let mut index = 0;
        while index < self.chunks {
            slot[8 * index..][..8].copy_from_slice(&self.chunk(key, index).to_le_bytes());
            index += 1;
        }
        let tail = length_tag(key) as u32 | position as u32;
        slot[8 * self.chunks..].copy_from_slice(&tail.to_le_bytes());
    }

    /// Fills a slot with the offset of a tree's root.
    pub fn write_root(&self, slot: &mut [u8], root: u32) {
        slot[8 * self.chunks..].copy_from_slice(&(SHARED as u32).to_le_bytes());
        slot[..4].copy_from_slice(&root.to_le_bytes());
    }
}
