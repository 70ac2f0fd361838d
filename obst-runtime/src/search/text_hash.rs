//! A hash table of strings whose lengths lie in one *band*: one probe, and no branch on the length.
//!
//! A string's *fingerprint* is a fixed number of 8-byte words. The first hold its two ends, and the
//! others what lies between, in overlapping reads. If a string is no longer than its fingerprint,
//! then that and its length are all of it.
//!
//! | bytes | field of a slot |
//! |---|---|
//! | 8 × words | the key's fingerprint |
//! | 3, 1 | its position and its length |
//!
//! Two keys in one slot are stored as a tree to walk. Such a slot holds the offset of the root, and
//! `WALK` in place of the position and length.
//!
//! A table with no words is for keys of any length from 8. Its slots hold only such offsets, and it
//! hashes and compares strings in loops.

use super::hint::cold_path;
use super::load::{read, read_before};
use super::placement::{Digest, Placement, mix};
use super::walk;
use super::word::{CASE_BITS, lower};

/// A slot holds a position under this.
pub const SLOT_POSITIONS: usize = 0xFF_FFFE;
const WALK: u64 = 0xFFFF_FFFE;
const DIGEST_SEED: u64 = 0xA076_1D64_78BD_642F;

/// The parameters of a table.
#[derive(Clone, Copy)]
pub struct TextHash {
    /// The band's least length. The greater it is, the fewer steps a fingerprint takes.
    pub least: usize,
    /// The words in a fingerprint: 0 to 16.
    pub words: usize,
    /// How many of them go into the digest.
    pub hashed_words: usize,
    /// Whether ASCII letters match in either case.
    pub fold: bool,
    /// Whether every key [`is_plain`], so that case takes fewer steps to fold.
    pub plain: bool,
    /// Whether any slot holds a tree.
    pub walks: bool,
    /// One more than the greatest position. Checking it here spares the caller a bounds check.
    pub positions: usize,
    /// The slots.
    pub placement: Placement,
}

/// Whether a key has no byte with the bit 0x40 but letters. Then it does no harm to fold every byte
/// that has this bit as if it were a letter.
pub fn is_plain(key: &[u8]) -> bool {
    key.iter().all(|byte| byte & 0x40 == 0 || byte.is_ascii_alphabetic())
}

/// The string, or `N` zeros if it is shorter than that. Indexing picks one with no branch, which
/// would be mispredicted as often as lengths change.
#[inline(always)]
const fn text_or_zeros<const N: usize>(text: &[u8]) -> &[u8] {
    let zeros: &[u8] = &[0; N];
    [zeros, text][(text.len() >= N) as usize]
}

/// The eight bytes before `end`, or else the last eight.
#[inline(always)]
const fn clamped(text: &[u8], end: usize) -> u64 {
    read_before::<8>(text, if end < text.len() { end } else { text.len() })
}

/// Both ends of a string in one word, which is all of a string of up to eight bytes.
#[inline(always)]
const fn ends(text: &[u8], least: usize) -> u64 {
    // In a debug build a branch costs less than the steps that avoid it.
    if least >= 4 || (cfg!(debug_assertions) && text.len() >= 4) {
        read::<4>(text, 0) | (read::<4>(text, text.len() - 4) << 32)
    } else {
        ends_of_any(text, least)
    }
}

/// The same, with no branch, for a string that may have under four bytes.
///
/// Each offset is clamped to three values or more. The optimiser makes a choice of two into a
/// `setcc`, which on x86-64 can wait for the last search's result and triple the time.
#[inline(always)]
const fn ends_of_any(text: &[u8], least: usize) -> u64 {
    let len = text.len();
    if least >= 2 {
        let half = if len < 4 { len } else { 4 };
        let start = read::<2>(text, 0) | (read_before::<2>(text, half) << 16);
        return start | (read::<2>(text, len - half) << 32) | (read::<2>(text, len - 2) << 48);
    }
    if len == 0 {
        return 0;
    }
    // In a longer string, these three bytes are where the reads below put them too.
    let second = text[(if len < 3 { len } else { 3 }) / 2] as u64;
    let bytes = text[0] as u64 | (second << 8) | ((text[len - 1] as u64) << 56);
    let text = text_or_zeros::<4>(text);
    bytes | read::<4>(text, 0) | (read::<4>(text, text.len() - 4) << 32)
}

/// Takes two more words into a digest.
#[inline(always)]
const fn absorb(digest: Digest, first: u64, second: u64) -> Digest {
    let product = mix(DIGEST_SEED, digest.0, digest.1);
    (product as u64 ^ first, (product >> 64) as u64 ^ second)
}

/// The digest of all of a string of eight bytes or more.
#[inline]
const fn whole_digest(text: &[u8], fold: bool) -> Digest {
    let (mut digest, mut end) = ((0, text.len() as u64), 8);
    while end < text.len() + 8 {
        let (first, second) = (clamped(text, end), clamped(text, end + 8));
        digest = match fold {
            true => absorb(digest, lower(first), lower(second)),
            false => absorb(digest, first, second),
        };
        end += 16;
    }
    digest
}

impl TextHash {
    /// One word of the fingerprint. A debug build folds no constants, so copies would only slow it.
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[cfg_attr(debug_assertions, inline)]
    const fn word(&self, text: &[u8], index: usize) -> u64 {
        let word = if self.least < 8 {
            match index {
                0 => ends(text, self.least),
                _ => clamped(text_or_zeros::<8>(text), 8 * index + 4),
            }
        } else if index == 0 {
            read_before::<8>(text, text.len())
        } else if 8 * index <= self.least {
            read_before::<8>(text, 8 * index)
        } else {
            clamped(text, 8 * index)
        };
        match (self.fold, self.plain) {
            (false, _) => word,
            (true, false) => lower(word),
            (true, true) => word | ((word >> 1) & CASE_BITS),
        }
    }

    /// The digest of a string that is not shorter than the band.
    #[inline(always)]
    pub const fn digest(&self, text: &[u8]) -> Digest {
        self.digest_from(self.word(text, 0), text)
    }

    /// The same, given the first word of its fingerprint.
    #[inline(always)]
    const fn digest_from(&self, first: u64, text: &[u8]) -> Digest {
        if self.words == 0 {
            return whole_digest(text, self.fold);
        }
        // Spread over several bytes, a length is not cancelled by one that differs between keys.
        let len = text.len() as u64;
        let second = match self.hashed_words {
            1 => len,
            _ => self.word(text, 1) ^ len.wrapping_mul(0x4F1B_BCDD),
        };
        let (mut digest, mut index) = ((first, second), 2);
        while index < self.hashed_words {
            let second = if index + 1 < self.hashed_words { self.word(text, index + 1) } else { 0 };
            digest = absorb(digest, self.word(text, index), second);
            index += 2;
        }
        digest
    }

    /// The bytes of one slot.
    #[inline(always)]
    pub const fn slot_size(&self) -> usize {
        8 * self.words + 4
    }

    /// Searches the table for a string that is not shorter than the band.
    #[inline(always)]
    pub const fn find(
        &self,
        buckets: &[u8],
        slots: &[u8],
        records: &[u8],
        text: &[u8],
    ) -> Option<usize> {
        let first = self.word(text, 0);
        let slot = self.placement.slot(buckets, self.digest_from(first, text));
        if slot >= self.placement.slots {
            return None;
        }
        let at = slot * self.slot_size();
        let (mut equal, mut index) = (self.words > 0 && first == read::<8>(slots, at), 1);
        while equal && index < self.words {
            equal = self.word(text, index) == read::<8>(slots, at + 8 * index);
            index += 1;
        }
        if equal {
            // Only the right length cancels the stored one, and leaves as little as a position.
            let position =
                read::<4>(slots, at + 8 * self.words) ^ (text.len() as u64).rotate_left(24);
            if position < self.positions as u64 && position < SLOT_POSITIONS as u64 {
                return Some(position as usize);
            }
        }
        if self.walks && (self.words == 0 || read::<4>(slots, at + 8 * self.words) == WALK) {
            if self.words > 0 {
                cold_path();
            }
            let position = walk::in_slot(records, read::<4>(slots, at) as u32, text, self.fold);
            if (position as usize) < self.positions {
                return Some(position as usize);
            }
        }
        None
    }

    /// Fills a slot with a key that is no longer than a fingerprint. A vacant slot is all 0xFF.
    pub fn write_key(&self, slot: &mut [u8], key: &[u8], position: usize) {
        let mut index = 0;
        while index < self.words {
            slot[8 * index..][..8].copy_from_slice(&self.word(key, index).to_le_bytes());
            index += 1;
        }
        let end = ((key.len() << 24) | position) as u32;
        slot[8 * self.words..].copy_from_slice(&end.to_le_bytes());
    }

    /// Fills a slot with the offset of a tree's root.
    pub fn write_root(&self, slot: &mut [u8], root: u32) {
        slot[8 * self.words..].copy_from_slice(&(WALK as u32).to_le_bytes());
        slot[..4].copy_from_slice(&root.to_le_bytes());
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_ends_are_the_same_without_a_branch() {
        let bytes: [u8; 20] = core::array::from_fn(|at| 0xF1 - 7 * at as u8);
        for text in (4..=bytes.len()).map(|len| &bytes[..len]) {
            for least in 0..4 {
                assert_eq!(ends_of_any(text, least), ends(text, 4));
            }
        }
    }
}
