//! One word against many.
//!
//! The prepared words lie side by side in the bits of a few lanes, with a zero bit after each to
//! swallow its carry. One step of the recurrence then advances them all.

use crate::cpu::Isa;
use alloc::{string::String, vec, vec::Vec};
use core::fmt;

/// Four AVX2 registers: enough independent work to hide their latency.
const LANES: usize = 16;

type PackBits = [u64; LANES];

/// Words prepared so that another can be scored against all of them at once.
///
/// ```
/// let batch = obst_lcs::Batch::new(["while", "where", "loop"]);
/// assert_eq!(batch.lens("whale"), [4, 3, 1]);
/// assert_eq!(batch.similarities("whale")[0], 0.8);
/// ```
#[derive(Clone)]
pub struct Batch {
    packs: Vec<Pack>,
    /// The words that do not fit in a lane, each with its place among all.
    long_words: Vec<(usize, String)>,
    char_counts: Vec<usize>,
}

/// Consecutive words. Each pack has its own alphabet, so memory stays linear in the words' length.
#[derive(Clone)]
struct Pack {
    /// The bits that stand for a character.
    used: PackBits,
    /// The lane and the bits of each word.
    fields: Vec<(u8, u64)>,
    /// Where in `masks` each character is. Those absent from the pack share the empty mask 0.
    ascii_slots: [u16; 128],
    /// Sorted.
    other_slots: Vec<(char, u16)>,
    masks: Vec<Mask>,
}

#[derive(Clone, Copy)]
#[repr(align(64))]
struct Mask(PackBits);

impl Batch {
    /// Prepares `words`. Scores come back in this order.
    pub fn new(words: impl IntoIterator<Item: AsRef<str>>) -> Self {
        let mut batch = Self { packs: Vec::new(), long_words: Vec::new(), char_counts: Vec::new() };
        let mut pack = Pack::new();
        let (mut lane, mut bit) = (0, 0);
        for word in words {
            let mut word = word.as_ref();
            let mut chars = word.chars().count();
            batch.char_counts.push(chars);
            if chars > 64 {
                batch.long_words.push((batch.char_counts.len() - 1, word.into()));
                (word, chars) = ("", 0);
            }
            if bit + chars > 64 {
                (lane, bit) = (lane + 1, 0);
            }
            if lane == LANES {
                batch.packs.push(core::mem::replace(&mut pack, Pack::new()));
                lane = 0;
            }
            pack.place(word, lane, bit);
            bit += chars + 1;
        }
        batch.packs.push(pack);
        batch
    }

    /// The [`len`](crate::len) of `word` with each prepared word.
    #[must_use]
    #[inline]
    pub fn lens(&self, word: &str) -> Vec<usize> {
        self.lens_by(Isa::best(), word)
    }

    /// The [`similarity`](crate::similarity) of `word` to each prepared word.
    #[must_use]
    #[inline]
    pub fn similarities(&self, word: &str) -> Vec<f64> {
        let chars = word.chars().count();
        let lens = self.lens(word).into_iter().zip(&self.char_counts);
        lens.map(|(common, other_chars)| super::score(common, chars + other_chars)).collect()
    }

    #[inline]
    pub(super) fn lens_by(&self, isa: Isa, word: &str) -> Vec<usize> {
        let mut lens = Vec::with_capacity(self.char_counts.len());
        isa.vectorise(
            #[inline(always)]
            || {
                for pack in &self.packs {
                    pack.push_lens(word, &mut lens);
                }
            },
        );
        for (place, long_word) in &self.long_words {
            lens[*place] = super::len(word, long_word);
        }
        lens
    }
}

impl fmt::Debug for Batch {
    #[inline]
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.debug_struct("Batch").field("words", &self.char_counts.len()).finish_non_exhaustive()
    }
}

impl Pack {
    #[inline]
    fn new() -> Self {
        let masks = vec![Mask([0; LANES])];
        Self {
            used: [0; LANES],
            fields: Vec::new(),
            ascii_slots: [0; 128],
            other_slots: Vec::new(),
            masks,
        }
    }

    #[inline]
    fn place(&mut self, word: &str, lane: usize, first_bit: usize) {
        let mut field = 0;
        for (bit, char) in (first_bit..).zip(word.chars()) {
            let mut slot = self.slot(char);
            if slot == 0 {
                slot = self.masks.len();
                self.masks.push(Mask([0; LANES]));
                match self.ascii_slots.get_mut(char as usize) {
                    Some(ascii_slot) => *ascii_slot = slot as u16,
                    None => self.other_slots.insert(self.other_place(char), (char, slot as u16)),
                }
            }
            self.masks[slot].0[lane] |= 1 << bit;
            field |= 1 << bit;
        }
        self.used[lane] |= field;
        self.fields.push((lane as u8, field));
    }

    #[inline(always)]
    fn push_lens(&self, word: &str, lens: &mut Vec<usize>) {
        let mut flat = self.used;
        for char in word.chars() {
            let Mask(matches) = &self.masks[self.slot(char)];
            for lane in 0..LANES {
                let matched = flat[lane] & matches[lane];
                flat[lane] =
                    (flat[lane].wrapping_add(matched) | (flat[lane] ^ matched)) & self.used[lane];
            }
        }
        let start = lens.len();
        lens.resize(start + self.fields.len(), 0);
        for (len, &(lane, field)) in lens[start..].iter_mut().zip(&self.fields) {
            *len = (field & !flat[usize::from(lane) % LANES]).count_ones() as usize;
        }
    }

    #[inline(always)]
    fn slot(&self, char: char) -> usize {
        if let Some(&slot) = self.ascii_slots.get(char as usize) {
            return slot.into();
        }
        match self.other_slots.get(self.other_place(char)) {
            Some(&(found, slot)) if found == char => slot.into(),
            _ => 0,
        }
    }

    #[inline(always)]
    fn other_place(&self, char: char) -> usize {
        self.other_slots.partition_point(|&(other, _)| other < char)
    }
}
