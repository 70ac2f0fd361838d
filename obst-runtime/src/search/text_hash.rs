//! A hash table of strings: one probe, with no branch on the length.
//!
//! A string's *fingerprint* is a fixed number of 8-byte words. The first holds its two ends, and
//! the others what lies between, in overlapping reads. If a string is no longer than its
//! fingerprint, then that and its length are all of it.
//!
//! | bytes | field of a slot |
//! |---|---|
//! | 8 × words | the key's fingerprint |
//! | 3, 1 | its position and its length |
//!
//! A longer key, or two keys in one slot, is stored as a tree to walk. Such a slot holds the
//! offset of the root, and `WALK` in place of the position and length.

use super::hint::cold_path;
use super::load::read;
use super::placement::Placement;
use super::walk;
use super::word::lower;

/// A slot holds a position under this.
pub const SLOT_POSITIONS: usize = 0xFF_FFFE;
const WALK: u64 = 0xFFFF_FFFE;

/// The parameters of a table.
#[derive(Clone, Copy)]
pub struct TextHash {
    /// The words in a fingerprint: 1 to 16.
    pub words: usize,
    /// How many of them are hashed. If this is more than there are, so is the rest of the string.
    pub hashed_words: usize,
    /// Shorter strings are left to a branch, so that the others take fewer steps: 1, 4 or 8.
    pub usual_len: usize,
    /// Whether a key is shorter than that.
    pub short_keys: bool,
    /// Whether ASCII letters match in either case.
    pub fold: bool,
    /// One more than the greatest position. Checking it here spares the caller a bounds check.
    pub positions: usize,
    /// The slots.
    pub placement: Placement,
}

/// The string, or `N` zeros if it is shorter than that. Indexing picks one with no branch, which
/// would be mispredicted as often as lengths change.
#[inline(always)]
const fn text_or_zeros<const N: usize>(text: &[u8]) -> &[u8] {
    let zeros: &[u8] = &[0; N];
    [zeros, text][(text.len() >= N) as usize]
}

impl TextHash {
    /// One word of the fingerprint of a string that has at least `least` bytes.
    #[inline(always)]
    const fn word(&self, text: &[u8], least: usize, index: usize) -> u64 {
        let word = if index >= self.words {
            0
        } else if index > 0 {
            let text = if least >= 8 { text } else { text_or_zeros::<8>(text) };
            let (at, last) = (8 * index - 4, text.len().wrapping_sub(8));
            read::<8>(text, if at < last { at } else { last })
        } else if least >= 4 {
            read::<4>(text, 0) | read::<4>(text, text.len() - 4) << 32
        } else {
            let (len, ends) = (text.len(), text_or_zeros::<4>(text));
            let bytes = match text {
                [] => 0,
                _ => text[0] as u64 | (text[len / 2] as u64) << 8 | (text[len - 1] as u64) << 16,
            };
            let ends = read::<4>(ends, 0) | read::<4>(ends, ends.len().wrapping_sub(4)) << 32;
            ends | (bytes * (len < 4) as u64)
        };
        if self.fold { lower(word) } else { word }
    }

    /// The hash of a string whose fingerprint begins with these two words.
    #[inline(always)]
    const fn mixed(&self, text: &[u8], least: usize, first: u64, second: u64) -> u128 {
        let second = if self.hashed_words > 1 { second } else { 0 };
        let mut hash = self.placement.mix((text.len() as u128) << 64, first, second);
        let mut index = 2;
        while index < self.hashed_words && index < self.words {
            let (first, second) =
                (self.word(text, least, index), self.word(text, least, index + 1));
            hash = self.placement.mix(hash, first, second);
            index += 2;
        }
        if self.hashed_words > self.words && text.len() > 8 * self.words {
            let (mut at, last) = (8 * self.words - 4, text.len() - 8);
            while at < text.len() - 4 {
                let first = read::<8>(text, if at < last { at } else { last });
                let second = read::<8>(text, if at + 8 < last { at + 8 } else { last });
                hash = match self.fold {
                    true => self.placement.mix(hash, lower(first), lower(second)),
                    false => self.placement.mix(hash, first, second),
                };
                at += 16;
            }
        }
        hash
    }

    /// The hash of any string.
    pub fn hash(&self, text: &[u8]) -> u128 {
        let least = if text.len() < 4 { 0 } else { text.len() };
        self.mixed(text, least, self.word(text, least, 0), self.word(text, least, 1))
    }

    /// The bytes of one slot.
    #[inline(always)]
    pub const fn slot_size(&self) -> usize {
        8 * self.words + 4
    }

    /// Searches the table.
    #[inline(always)]
    pub const fn find(
        &self,
        pilots: &[u8],
        slots: &[u8],
        records: &[u8],
        text: &[u8],
    ) -> Option<usize> {
        if text.len() >= self.usual_len {
            return self.probe(pilots, slots, records, text, self.usual_len);
        }
        cold_path();
        if self.short_keys { self.probe(pilots, slots, records, text, 0) } else { None }
    }

    #[inline(always)]
    const fn probe(
        &self,
        pilots: &[u8],
        slots: &[u8],
        records: &[u8],
        text: &[u8],
        least: usize,
    ) -> Option<usize> {
        let (first, second) = (self.word(text, least, 0), self.word(text, least, 1));
        let hash = self.mixed(text, least, first, second);
        let at = self.placement.slot(pilots, hash) * self.slot_size();
        let (stored, end) = (read::<8>(slots, at), read::<4>(slots, at + 8 * self.words));
        let mut differs = first ^ stored;
        if self.words > 1 {
            differs |= second ^ read::<8>(slots, at + 8);
        }
        let mut index = 2;
        while index < self.words {
            differs |= self.word(text, least, index) ^ read::<8>(slots, at + 8 * index);
            index += 1;
        }
        // Only the right length cancels the stored one, and leaves a number as small as a position.
        let position = end ^ (text.len() as u64).rotate_left(24);
        let limit = if self.positions < SLOT_POSITIONS { self.positions } else { SLOT_POSITIONS };
        if differs == 0 && position < limit as u64 {
            return Some(position as usize);
        }
        if !matches!(records, []) && end == WALK {
            let position = walk::in_slot(records, stored as u32, text, self.fold) as usize;
            if position < self.positions {
                return Some(position);
            }
        }
        None
    }

    /// Fills a slot with a key that is no longer than a fingerprint. A vacant slot is all 0xFF.
    pub fn write_key(&self, slot: &mut [u8], key: &[u8], position: usize) {
        let mut index = 0;
        while index < self.words {
            slot[8 * index..][..8].copy_from_slice(&self.word(key, 0, index).to_le_bytes());
            index += 1;
        }
        let end = (key.len() << 24 | position) as u32;
        slot[8 * self.words..].copy_from_slice(&end.to_le_bytes());
    }

    /// Fills a slot with the offset of a tree's root.
    pub fn write_root(&self, slot: &mut [u8], root: u32) {
        slot[..4].copy_from_slice(&root.to_le_bytes());
        slot[8 * self.words..].copy_from_slice(&(WALK as u32).to_le_bytes());
    }
}
