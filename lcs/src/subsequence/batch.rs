//! Scores one word against many words at once.
//!
//! The prepared words are packed side by side into 64-bit lanes, one bit for each char. A zero bit
//! after each word absorbs its carry. One step of the bit-parallel recurrence (see `kernel`) then
//! advances all the words together.

use crate::cpu::Isa;
use alloc::{string::String, vec, vec::Vec};
use core::fmt;

/// The number of 64-bit lanes that are processed together. Sixteen lanes fill four AVX2 registers,
/// which is enough independent work to hide the latency of the instructions.
const LANES: usize = 16;

type PackBits = [u64; LANES];

/// A list of words, prepared so that another word can be scored against all of them at once.
///
/// ```
/// let batch = obst_lcs::Batch::new(["while", "where", "loop"]);
/// assert_eq!(batch.lens("whale"), [4, 3, 1]);
/// assert_eq!(batch.similarities("whale")[0], 0.8);
/// ```
#[derive(Clone)]
pub struct Batch {
    packs: Vec<Pack>,
    /// The words that do not fit in a 64-bit lane, each with its index in the original list.
    long_words: Vec<(usize, String)>,
    char_counts: Vec<usize>,
}

/// A group of consecutive words, as many as fit in `LANES` lanes. For each char, a bit mask marks
/// where the char occurs in these words. A pack has no mask for a char that none of its words
/// contains. That keeps memory linear in the total length of the words, however large the alphabet
/// is.
#[derive(Clone)]
struct Pack {
    /// A mask of the bits that stand for a char of some word. The bits between words are zero.
    used: PackBits,
    /// For each word, the index of its lane and a mask of the bits that it occupies in that lane.
    fields: Vec<(u8, u64)>,
    /// Each ASCII char's index in `masks`. A char that is not in the pack has index 0, where the
    /// mask is empty.
    ascii_slots: [u16; 128],
    /// The index in `masks` of each non-ASCII char, sorted by char.
    other_slots: Vec<(char, u16)>,
    masks: Vec<Mask>,
}

#[derive(Clone, Copy)]
#[repr(align(64))]
struct Mask(PackBits);

impl Batch {
    /// Prepares `words`. Scores are returned in the same order.
    pub fn new(words: impl IntoIterator<Item: AsRef<str>>) -> Self {
        let mut batch = Self { packs: Vec::new(), long_words: Vec::new(), char_counts: Vec::new() };
        let mut pack = Pack::new();
        let mut lane = 0;
        let mut bit = 0;
        for word in words {
            let mut word = word.as_ref();
            let mut chars = word.chars().count();
            batch.char_counts.push(chars);
            if chars > 64 {
                batch.long_words.push((batch.char_counts.len() - 1, word.into()));
                word = "";
                chars = 0;
            }
            if bit + chars > 64 {
                lane += 1;
                bit = 0;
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

    /// Compares `word` with each word of the batch, and returns the LCS length (see
    /// [`len`](crate::len)) for each.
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
