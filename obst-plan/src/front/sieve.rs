//! The sieve's masks.

use obst_runtime::search::sieve::{ROWS, rows};

use crate::key_set::KeySet;
use crate::sort::ranked;

/// A filter that passes every key and few other words.
#[derive(Clone, Debug)]
pub struct Sieve {
    /// The bytes of one mask.
    pub width: usize,
    /// The masks, row after row.
    pub masks: Vec<u8>,
}

impl Sieve {
    /// Nothing, if a key is one that no sieve can pass.
    pub(crate) fn new(set: &KeySet) -> Option<Self> {
        let keys = &set.keys;
        let groups = keys.len().next_power_of_two().clamp(8, 64);
        let width = groups / 8;
        let mut masks = vec![0; ROWS * width];
        // Keys of one length with like first bytes share a group, so that it admits few other words.
        let text = |key: usize| keys[key].key.text();
        let by_length = ranked(keys.len(), &|a, b| text(a).len().cmp(&text(b).len()));
        for (rank, key) in by_length.into_iter().enumerate() {
            let group = rank * groups / keys.len();
            let mut admit = |text: &[u8]| {
                rows(text)?
                    .iter()
                    .for_each(|row| masks[row * width + group / 8] |= 1 << (group % 8));
                Some(())
            };
            admit(text(key))?;
            if set.options.ignore_case {
                admit(&text(key).to_ascii_uppercase())?;
            }
        }
        Some(Self { width, masks })
    }

    pub(crate) fn passes(&self, text: &[u8]) -> bool {
        let Some([first, middle, last, len]) = rows(text) else { return false };
        let mask = |row: usize, byte: usize| self.masks[row * self.width + byte];
        (0..self.width)
            .any(|at| mask(first, at) & mask(middle, at) & mask(last, at) & mask(len, at) != 0)
    }
}
