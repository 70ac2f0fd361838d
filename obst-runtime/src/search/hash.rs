//! The hash front step: one probe, checked without a branch on the length or the key.
//!
//! A word's [`Print`] picks a slot. The slot holds the print of its tree's root, and equal prints
//! mean equal words. A slot that needs more (a second key, or a key too long for a print) says
//! "walk", and holds the offset of its tree instead of a position.

use super::walk;
use super::word::{CASE_BITS, pack, read};

/// Marks a slot whose tree must be walked.
const WALK: u32 = 1 << 31;
/// The signature of an empty slot: no word has a byte but no length.
const VACANT: u32 = 1;

/// All of a word of up to `8 × words` bytes, in a fixed number of overlapping reads.
#[derive(Clone, Copy)]
pub struct Print {
    /// The length, and the first, middle and last byte.
    signature: u32,
    words: [u64; 4],
}

impl Print {
    /// Reads a print of 1, 2 or 4 words.
    #[inline(always)]
    pub const fn of(text: &[u8], words: usize) -> Self {
        let signature = match text.len() {
            len @ 1..=254 => u32::from_le_bytes([text[0], text[len / 2], text[len - 1], len as u8]),
            0 => 0,
            _ => u32::MAX,
        };
        let mut print = Self { signature, words: [0; 4] };
        let short = or_zeros::<4>(text);
        let last = short.len() - 4;
        print.words[0] = pack::<4>(short, 0, last);
        if words > 1 {
            let step = if last < 4 { last } else { 4 };
            print.words[1] = pack::<4>(short, step, last - step);
        }
        if words > 2 {
            let long = or_zeros::<16>(text);
            print.words[2] = read::<8>(long, 8);
            print.words[3] = read::<8>(long, long.len() - 16);
        }
        print
    }

    /// Whether comparing prints of so many words is enough to recognise `key`.
    pub fn recognises(key: &[u8], words: usize, fold: bool) -> bool {
        let looks_like_a_letter = |byte: &u8| byte & 0x60 == 0x60 && !byte.is_ascii_lowercase();
        key.len() <= 8 * words && !(fold && key.iter().any(looks_like_a_letter))
    }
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
    /// Odd.
    pub multiplier: u64,
    /// A power of two, or a multiple of 256.
    pub slots: usize,
    /// A power of two. Each bucket has a pilot byte, which moves its keys to free slots.
    pub buckets: usize,
    /// Whether ASCII letters match in either case.
    pub fold: bool,
}

impl Hash {
    /// The slot of a print before its pilot moves it, and the bucket that has that pilot.
    #[inline(always)]
    pub const fn home(&self, print: &Print) -> (usize, usize) {
        let blur = if self.fold { CASE_BITS } else { 0 };
        let signature = print.signature as u64 | blur >> 40;
        let mut hash = signature.wrapping_mul(self.multiplier);
        let mut word = 0;
        while word < self.hashed_words {
            let multiplier = self.multiplier.rotate_left(13 * word as u32 + 13) | 1;
            let product = (print.words[word] | blur) as u128 * multiplier as u128;
            hash ^= product as u64 ^ (product >> 64) as u64;
            word += 1;
        }
        let slot = ((hash >> 32) * self.slots as u64) >> 32;
        (slot as usize, (hash >> 24) as usize & (self.buckets - 1))
    }

    /// The slot of a print.
    #[inline(always)]
    pub const fn slot(&self, pilots: &[u8], print: &Print) -> usize {
        let (home, bucket) = self.home(print);
        let slot = home ^ read::<1>(pilots, bucket) as usize;
        // The mask changes nothing, but spares a bounds check.
        slot & (self.slots.next_power_of_two() - 1)
    }

    /// The bytes of one slot: a signature, a position or an offset, and the words.
    #[inline(always)]
    pub const fn slot_size(&self) -> usize {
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
        let print = Print::of(text, self.words);
        let at = self.slot(pilots, &print) * self.slot_size();
        let target = read::<4>(slots, at + 4) as u32;
        if !trees.is_empty() && target & WALK != 0 {
            return walk::in_slot(trees, target & !WALK, text, self.fold);
        }
        let letters = if self.fold { CASE_BITS } else { 0 };
        let mut differs = difference(print.signature as u64, read::<4>(slots, at), letters >> 40);
        let mut word = 0;
        while word < self.words {
            differs |= difference(print.words[word], read::<8>(slots, at + 8 + 8 * word), letters);
            word += 1;
        }
        if differs == 0 { Some(target as usize) } else { None }
    }

    /// Fills one slot of [`Self::slot_size`] bytes.
    pub fn write(&self, slot: &mut [u8], content: Slot<'_>) {
        let vacant = Print { signature: VACANT, words: [0; 4] };
        let (print, target) = match content {
            Slot::Vacant => (vacant, 0),
            Slot::Key(key, position) => (Print::of(key, self.words), position as u32),
            Slot::Walk(root) => (vacant, root | WALK),
        };
        let header = u64::from(print.signature) | u64::from(target) << 32;
        let fields = [header, print.words[0], print.words[1], print.words[2], print.words[3]];
        for (bytes, field) in slot.as_chunks_mut().0.iter_mut().zip(fields) {
            *bytes = field.to_le_bytes();
        }
    }
}

/// What a slot holds.
#[derive(Clone, Copy)]
pub enum Slot<'a> {
    /// No key.
    Vacant,
    /// One key that its print [recognises](Print::recognises), and its position.
    Key(&'a [u8], usize),
    /// The offset of a tree's root.
    Walk(u32),
}

/// Zero if the words match. Where `case_bits` allows it, a byte of `key` with both bits of 0x60
/// is a lower-case letter, and matches either case.
#[inline(always)]
const fn difference(word: u64, key: u64, case_bits: u64) -> u64 {
    (word | (key & key >> 1 & case_bits)) ^ key
}
