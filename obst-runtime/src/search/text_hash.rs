//! Hash tables whose keys are strings. Each table serves one range of lengths.
//!
//! A slot normally holds the key's whole [fingerprint](super::fingerprint), so a search compares a
//! few integers. A table with `chunks == 0` is for long keys, of any length from 8 up. Those keys
//! are stored outside the slots, and are hashed and compared in loops.

use super::fingerprint::{plain_chunk, plain_digest};
use super::placement::{Digest, Placement, absorb};
use super::slot::{SHARED, length_tag};
use super::text::lower;

/// The parameters of a hash table of strings.
#[derive(Clone, Copy)]
pub struct TextHash {
    /// The length of the shortest string that this table may be searched for. The greater this
    /// length is, the fewer instructions it takes to read a string into 8-byte chunks.
    pub min_len: usize,
    /// The number of 8-byte chunks of a key that a slot holds, from 0 to 16.
    pub chunks: usize,
    /// How many of the chunks are hashed. The others are only compared.
    pub hashed_chunks: usize,
    /// Whether ASCII letters match in either case.
    pub fold: bool,
    /// Whether every key [`allows_simple_fold`], so that the cheaper case folding can be used.
    pub simple_fold: bool,
    /// The perfect hash function that maps a key to its slot.
    pub placement: Placement,
}

/// Whether `lower_simple` is safe to use in a table that has this key. `lower_simple` is wrong for
/// non-ASCII bytes, and it turns `@` into a backtick. The key must therefore be ASCII, and contain
/// neither `@` nor a backtick.
pub fn allows_simple_fold(key: &[u8]) -> bool {
    key.iter().all(|&byte| byte.is_ascii() && byte != b'@' && byte != b'`')
}

/// Returns a string's digest in a table that hashes only one 8-byte chunk of each string.
#[inline(always)]
pub const fn chunk_digest(chunk: u64, text: &[u8]) -> Digest {
    (chunk, text.len() as u64)
}

/// Combines a string's hashed chunks and its length into a digest. A multiplication spreads the
/// length over several bytes. Otherwise a difference in one byte of the string could cancel out a
/// difference in length.
#[inline(always)]
pub const fn text_digest(chunks: &[u64], text: &[u8]) -> Digest {
    let len = text.len() as u64;
    let (mut digest, mut rest) = match *chunks {
        [first, second, ref rest @ ..] => ((first, second ^ len.wrapping_mul(0x4F1B_BCDD)), rest),
        _ => return chunk_digest(chunks[0], text),
    };
    while let [first, second, ref later @ ..] = *rest {
        (digest, rest) = (absorb(digest, (first, second)), later);
    }
    if let [last] = *rest { absorb(digest, (last, 0)) } else { digest }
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

    /// Returns the digest of a string, which must have at least `min_len` bytes.
    pub fn digest(&self, text: &[u8]) -> Digest {
        if self.chunks == 0 {
            return plain_digest(text, self.fold);
        }
        let mut chunks = [0; 16];
        let mut index = 0;
        while index < self.hashed_chunks {
            chunks[index] = self.chunk(text, index);
            index += 1;
        }
        text_digest(chunks.split_at(index).0, text)
    }

    /// The size of one slot in bytes.
    pub const fn slot_size(&self) -> usize {
        8 * self.chunks + 4
    }

    /// Writes a key and the index of its entry into a slot. The key must fit in the slot's chunks.
    pub fn write_key(&self, slot: &mut [u8], key: &[u8], position: usize) {
        let mut index = 0;
        while index < self.chunks {
            slot[8 * index..][..8].copy_from_slice(&self.chunk(key, index).to_le_bytes());
            index += 1;
        }
        let tail = length_tag(key) as u32 | position as u32;
        slot[8 * self.chunks..].copy_from_slice(&tail.to_le_bytes());
    }

    /// Makes a slot point to the root of a tree, for keys that collide or are too long for the
    /// slot.
    pub fn write_root(&self, slot: &mut [u8], root: u32) {
        slot[8 * self.chunks..].copy_from_slice(&(SHARED as u32).to_le_bytes());
        slot[..4].copy_from_slice(&root.to_le_bytes());
    }
}
