//! The hash front step: one probe, checked without a branch on the length or the key.
//!
//! A word's [`Print`] picks a slot. The slot holds the print of its one key, and equal prints mean
//! equal words. A slot that needs more (a second key, or a key too long for a print) matches no
//! print, and holds the offset of a tree to walk instead of a position.
//!
//! | bytes | field of a slot |
//! |---|---|
//! | 4 | the position, or `WALK` and an offset |
//! | 4 + 8 × words | the print |
//! | 8 + 8 × words | only if case is ignored: the bits of the above that may differ |

use super::hint::cold_path;
use super::load::read;
use super::walk;
use super::word::{CASE_BITS, pack};

const WALK: u32 = 1 << 31;

/// All of a word of up to `8 × words` bytes, in a fixed number of overlapping reads.
#[derive(Clone, Copy)]
pub struct Print {
    /// The first, middle and last byte, and the length.
    signature: u32,
    words: [u64; 4],
}

impl Print {
    /// No word has this print: it has a byte but no length.
    const OF_NOTHING: Self = Self { signature: 1, words: [0; 4] };
}

#[inline(always)]
const fn signature(text: &[u8]) -> u32 {
    let len = text.len();
    if len.wrapping_sub(1) >= 254 {
        cold_path();
        return if len == 0 { 0 } else { u32::MAX };
    }
    text[0] as u32 | (text[len / 2] as u32) << 8 | (text[len - 1] as u32) << 16 | (len as u32) << 24
}

/// `text` if it has `N` bytes, or else `N` zeros. Indexing keeps this from becoming a branch,
/// which would be mispredicted as often as lengths change.
#[inline(always)]
const fn or_zeros<const N: usize>(text: &[u8]) -> &[u8] {
    let zeros: &[u8] = &[0; N];
    [zeros, text][(text.len() >= N) as usize]
}

/// The parameters of a hash table.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Hash {
    /// The words in a print: 1, 2 or 4.
    pub words: usize,
    /// How many of those words are hashed beside the signature.
    pub hashed_words: usize,
    /// Whether words under four bytes are left to a branch, so that the others need no signature
    /// but their length.
    pub short_is_rare: bool,
    /// Whether the bytes of words over eight bytes are compared behind a branch.
    pub long_is_rare: bool,
    /// Odd.
    pub multiplier: u64,
    /// A power of two, or a multiple of 256.
    pub slots: usize,
    /// A power of two. Each bucket has a pilot byte, which moves its keys to free slots; with just
    /// one bucket, no pilot is read.
    pub buckets: usize,
    /// One more than the greatest position. Checking against it here spares the caller's bounds check.
    pub positions: usize,
    /// Whether ASCII letters match in either case.
    pub fold: bool,
}

impl Hash {
    /// Reads the print of a word. Words that nothing uses cost nothing.
    #[inline(always)]
    pub const fn print(&self, text: &[u8]) -> Print {
        let len = text.len();
        let (signature, ends) = if self.short_is_rare && len.wrapping_sub(4) <= 250 {
            ((len as u32) << 24, pack::<4>(text, 0, len - 4))
        } else {
            if self.short_is_rare {
                cold_path();
            }
            let short = or_zeros::<4>(text);
            (signature(text), pack::<4>(short, 0, short.len() - 4))
        };
        let medium = or_zeros::<8>(text);
        let inner = pack::<4>(medium, 4, medium.len() - 8);
        let long = or_zeros::<16>(text);
        Print {
            signature,
            words: [ends, inner, read::<8>(long, 8), read::<8>(long, long.len() - 16)],
        }
    }

    /// The slot of a print before its pilot moves it, and the bucket that has that pilot.
    #[inline(always)]
    pub const fn home(&self, print: &Print) -> (usize, usize) {
        let blur = if self.fold { CASE_BITS } else { 0 };
        // An odd turn, so that no two bytes line up; it changes with the multiplier.
        let turn = (self.multiplier >> 58) as u32 | 1;
        let (mut mixed, mut word) = (print.signature as u64 | blur >> 40, 0);
        while word < self.hashed_words {
            mixed = mixed.rotate_left(turn) ^ (print.words[word] | blur);
            word += 1;
        }
        let product = mixed as u128 * self.multiplier as u128;
        let slot = ((product as u64 >> 32) * self.slots as u64) >> 32;
        (slot as usize, (product >> 64) as usize & (self.buckets - 1))
    }

    /// The slot of a print.
    #[inline(always)]
    pub const fn slot(&self, pilots: &[u8], print: &Print) -> usize {
        let (home, bucket) = self.home(print);
        if self.buckets == 1 {
            return home;
        }
        // The mask changes nothing, but spares a bounds check.
        (home ^ read::<1>(pilots, bucket) as usize) & (self.slots.next_power_of_two() - 1)
    }

    /// The bytes of one slot.
    #[inline(always)]
    pub const fn slot_size(&self) -> usize {
        self.half() * if self.fold { 2 } else { 1 }
    }

    #[inline(always)]
    const fn half(&self) -> usize {
        8 + 8 * self.words
    }

    /// Searches the table.
    #[inline(always)]
    pub const fn find(
        &self,
        pilots: &[u8],
        slots: &[u8],
        trees: &[u8],
        text: &[u8],
    ) -> Option<usize> {
        let print = self.print(text);
        let at = self.slot(pilots, &print) * self.slot_size();
        let target = read::<4>(slots, at) as u32;
        let mut differs = self.difference::<4>(print.signature as u64, slots, at + 4);
        if differs == 0 || self.hashed_words > 0 {
            differs |= self.difference::<8>(print.words[0], slots, at + 8);
            if self.words > 1 && !self.long_is_rare {
                differs |= self.difference::<8>(print.words[1], slots, at + 16);
            } else if self.words > 1 && text.len() > 8 {
                differs |= self.difference::<8>(pack::<4>(text, 4, text.len() - 8), slots, at + 16);
            }
            if self.words > 2 && text.len() > 16 {
                differs |= self.difference::<8>(read::<8>(text, 8), slots, at + 24);
                differs |= self.difference::<8>(read::<8>(text, text.len() - 16), slots, at + 32);
            }
            if differs == 0 && (target as usize) < self.positions {
                return Some(target as usize);
            }
        }
        if !trees.is_empty() && target & WALK != 0 {
            let position = walk::in_slot(trees, target & !WALK, text, self.fold);
            if (position as usize) < self.positions {
                return Some(position as usize);
            }
        }
        None
    }

    /// Zero if a part of a print matches the one stored `at`.
    #[inline(always)]
    const fn difference<const WIDTH: usize>(&self, part: u64, slots: &[u8], at: usize) -> u64 {
        let free_bits = if self.fold { read::<WIDTH>(slots, at + self.half()) } else { 0 };
        (part | free_bits) ^ read::<WIDTH>(slots, at)
    }

    /// Fills one slot of [`Self::slot_size`] bytes.
    pub fn write(&self, slot: &mut [u8], content: Slot<'_>) {
        let (print, target) = match content {
            Slot::Vacant => (Print::OF_NOTHING, 0),
            Slot::Key(key, position) => (self.print(key), position as u32),
            Slot::Walk(root) => (Print::OF_NOTHING, root | WALK),
        };
        let (keyed, free) = slot.split_at_mut(self.half());
        keyed[..4].copy_from_slice(&target.to_le_bytes());
        keyed[4..8].copy_from_slice(&print.signature.to_le_bytes());
        let mut word = 0;
        while word < self.words {
            keyed[8 + 8 * word..][..8].copy_from_slice(&print.words[word].to_le_bytes());
            word += 1;
        }
        // No length that a print holds is the code of a lower-case letter.
        for (free, byte) in free.iter_mut().zip(keyed).skip(4) {
            *free = if byte.is_ascii_lowercase() { 0x20 } else { 0 };
        }
    }
}

/// What a slot holds.
#[derive(Clone, Copy)]
pub enum Slot<'a> {
    /// No key.
    Vacant,
    /// One key of up to `8 × words` bytes, and its position.
    Key(&'a [u8], usize),
    /// The offset of a tree's root.
    Walk(u32),
}
