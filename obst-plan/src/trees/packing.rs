//! Strings of one length as integers.

use obst_runtime::search::load::read;
use obst_runtime::search::text::{CASE_BITS, pack};

use crate::sort::distinct;

/// Longer keys are checked by a loop, as four words are the most that a node may cost in code.
const UNROLLED_LEN: usize = 32;
/// Reads are tried in so many bytes, which keeps their pairs to some 500.
const SEARCHED_LEN: usize = 256;

/// One or two reads from a string, as one integer.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Packing {
    /// The bytes of each read: 1, 2, 4 or 8.
    pub width: usize,
    /// The offset of the first read.
    pub first: usize,
    /// The offset of the second read.
    pub second: Option<usize>,
    /// The bits that are set in the integer, so that upper and lower case read the same.
    pub case_mask: u64,
}

impl Packing {
    /// The integer for a string.
    pub fn pack(self, text: &[u8]) -> u64 {
        let first = self.first;
        let word = match (self.width, self.second) {
            (1, _) => read::<1>(text, first),
            (2, None) => read::<2>(text, first),
            (4, None) => read::<4>(text, first),
            (_, None) => read::<8>(text, first),
            (2, Some(second)) => pack::<2>(text, first, second),
            (4, Some(second)) => pack::<4>(text, first, second),
            (_, Some(second)) => pack::<8>(text, first, second),
        };
        word | self.case_mask
    }

    /// A packing that tells apart these keys of one length, if one or two reads can; and the keys'
    /// indices in its order.
    pub(crate) fn separating(keys: &[&[u8]], fold: bool) -> Option<(Self, Vec<usize>)> {
        let mut packings = Self::covering(keys[0].len().min(SEARCHED_LEN));
        let reads = packings.len();
        for first in 0..reads {
            for second in first + 1..reads {
                packings.push(Self { second: Some(packings[second].first), ..packings[first] });
            }
        }
        for mut packing in packings {
            packing.case_mask = if fold { packing.case_bits() } else { 0 };
            if let Some(sorted) = distinct(keys.len(), &|key| packing.pack(keys[key]).into()) {
                return Some((packing, sorted));
            }
        }
        None
    }

    /// The further words that must match before a string that packs like `key` is known to be it.
    /// Nothing, if the key is too long to check so.
    pub fn checks(self, key: &[u8]) -> Option<Vec<Self>> {
        if key.len() > UNROLLED_LEN {
            return None;
        }
        let folds =
            |byte: &u8| if self.case_mask != 0 && byte.is_ascii_lowercase() { 0x20 } else { 0 };
        let letters: Vec<u8> = key.iter().map(folds).collect();
        let exact = |read: Self| Self { case_mask: read.pack(&letters), ..read };
        Some(
            Self::covering(key.len())
                .into_iter()
                .map(exact)
                .filter(|&check| check != self)
                .collect(),
        )
    }

    /// The fewest words that hold every byte of a string.
    fn covering(len: usize) -> Vec<Self> {
        let width = 1 << len.clamp(1, 8).ilog2();
        let read = |first| Self { width, first, second: None, case_mask: 0 };
        match len {
            3 | 5..=7 => vec![Self { second: Some(len - width), ..read(0) }],
            0..=8 => vec![read(0)],
            _ => (0..len).step_by(8).map(|at| read(at.min(len - 8))).collect(),
        }
    }

    fn case_bits(self) -> u64 {
        let bytes = (self.width * if self.second.is_some() { 2 } else { 1 }).min(8);
        CASE_BITS >> (64 - 8 * bytes)
    }
}
