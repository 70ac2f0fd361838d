//! The match masks of one strip: for each symbol, a bit set of the columns that contain it.

use super::symbol::Symbol;
use alloc::vec::Vec;

const CACHE_LINE_WORDS: usize = 8;

/// For each symbol, a bit mask of the columns that hold it in one vertical strip of the LCS table.
/// If the symbols are bytes, there are always 256 masks. Any other symbol gets a mask only if it
/// occurs in the strip, so a large alphabet does not need a large number of masks.
#[derive(Default)]
pub(super) struct Masks {
    /// The index of each symbol's mask. A symbol that is not in the strip has index 0, where the
    /// mask is empty.
    slots: Vec<u16>,
    bits: Vec<u64>,
    /// The offset of the first mask in `bits`. The offset aligns the masks to a cache line, so that
    /// no vector load straddles two cache lines.
    start: usize,
    /// The number of 64-bit words in each mask.
    pub words: usize,
}

impl Masks {
    /// Builds the masks for `columns`, passes the masks to `sweep`, and then clears the masks.
    /// `words` is the number of 64-bit words in each mask.
    #[inline]
    pub fn with<S: Symbol>(&mut self, columns: &[S], words: usize, sweep: impl FnOnce(&Self)) {
        self.fill(columns, words);
        sweep(self);
        self.clear(columns);
    }

    /// Returns two slices. The first maps each symbol to the index of its mask. The second holds
    /// all the masks, one after another.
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
        let slots = &self.slots[..];
        let bits = &mut self.bits[self.start..];
        for (word, symbols) in columns.chunks(64).enumerate() {
            let mut bit = 1;
            for symbol in symbols {
                bits[symbol.slot(slots) * words + word] |= bit;
                bit <<= 1;
            }
        }
    }

    /// Gives each distinct symbol a mask index, and returns the number of indices in use.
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
        let slots = &mut self.slots[..];
        let bits = &mut self.bits[self.start..];
        if S::IS_BYTE {
            return bits[..256 * self.words].fill(0);
        }
        for (column, symbol) in columns.iter().enumerate() {
            bits[symbol.slot(slots) * self.words + column / 64] = 0;
        }
        columns.iter().for_each(|symbol| slots[symbol.index()] = 0);
    }
}
