//! For each symbol, the columns of one strip that hold it.

use super::symbol::Symbol;
use alloc::vec::Vec;

const CACHE_LINE_WORDS: usize = 8;

/// A strip has no more distinct symbols than columns, so its masks take bounded memory however
/// large the alphabet is.
#[derive(Default)]
pub(super) struct Masks {
    /// Where each symbol's mask is. Those absent from the strip share the empty mask 0.
    slots: Vec<u16>,
    bits: Vec<u64>,
    /// Where in `bits` the first mask is: on a cache line, so that no vector load straddles two.
    start: usize,
    /// The words in each mask.
    pub words: usize,
}

impl Masks {
    /// Calls `sweep` with masks of `words` words for `columns`, and leaves them empty again.
    #[inline]
    pub fn with<S: Symbol>(&mut self, columns: &[S], words: usize, sweep: impl FnOnce(&Self)) {
        self.fill(columns, words);
        sweep(self);
        self.clear(columns);
    }

    /// The slots, and the masks end to end.
    #[inline]
    pub fn slots_and_bits(&self) -> (&[u16], &[u64]) {
        (&self.slots, &self.bits[self.start..])
    }

    fn fill<S: Symbol>(&mut self, columns: &[S], words: usize) {
        let count = if S::IS_BYTE { 256 } else { self.assign_slots(columns) };
        let needed = count * words + CACHE_LINE_WORDS;
        if self.bits.len() < needed {
            self.bits.resize(needed, 0);
            self.start =
                (self.bits.as_ptr().addr() / size_of::<u64>()).wrapping_neg() % CACHE_LINE_WORDS;
        }
        self.words = words;
        let (slots, bits) = (&self.slots[..], &mut self.bits[self.start..]);
        for (word, symbols) in columns.chunks(64).enumerate() {
            let mut bit = 1;
            for symbol in symbols {
                bits[symbol.slot(slots) * words + word] |= bit;
                bit <<= 1;
            }
        }
    }

    /// Returns the number of slots in use.
    fn assign_slots<S: Symbol>(&mut self, columns: &[S]) -> usize {
        let alphabet = columns.iter().fold(0, |size, symbol| size.max(symbol.index() + 1));
        if self.slots.len() < alphabet {
            self.slots.resize(alphabet, 0);
        }
        let mut count = 1;
        for symbol in columns {
            let slot = &mut self.slots[symbol.index()];
            let is_new = u16::from(*slot == 0);
            *slot += is_new * count;
            count += is_new;
        }
        count.into()
    }

    fn clear<S: Symbol>(&mut self, columns: &[S]) {
        let (slots, bits) = (&mut self.slots[..], &mut self.bits[self.start..]);
        if S::IS_BYTE {
            return bits[..256 * self.words].fill(0);
        }
        for (column, symbol) in columns.iter().enumerate() {
            bits[symbol.slot(slots) * self.words + column / 64] = 0;
        }
        columns.iter().for_each(|symbol| slots[symbol.index()] = 0);
    }
}
