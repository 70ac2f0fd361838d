//! Packs strings of the same length into integers, so that a tree node is one integer comparison.
//!
//! One or two reads are enough to distinguish most sets of keys. The tree is ordered by the packed
//! integer, and the remaining bytes are checked only once a node matches.

use obst_runtime::search::load::read;
use obst_runtime::search::text::{CASE_BITS, pack};

use crate::sort::distinct;

/// A key longer than this is compared in a loop, so that no node needs more than four inline
/// comparisons.
const UNROLLED_LEN: usize = 32;
/// A tree compares strings by packing one or two reads from each string into an integer. Those
/// reads must lie within this many bytes of the string's start. With this limit, the planner has at
/// most about 500 pairs of offsets to try.
const SEARCHED_LEN: usize = 256;

/// One or two reads from a string, combined into one integer.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Packing {
    /// The size of each read in bytes: 1, 2, 4 or 8.
    pub width: usize,
    /// The offset of the first read.
    pub first: usize,
    /// The offset of the second read.
    pub second: Option<usize>,
    /// Bits that are ORed into the integer, so that upper and lower case give the same result.
    pub case_mask: u64,
}

impl Packing {
    /// Packs a string into its integer.
    pub fn pack(self, text: &[u8]) -> u64 {
        let first = self.first;
        let packed = match (self.width, self.second) {
            (1, _) => read::<1>(text, first),
            (2, None) => read::<2>(text, first),
            (4, None) => read::<4>(text, first),
            (_, None) => read::<8>(text, first),
            (2, Some(second)) => pack::<2>(text, first, second),
            (4, Some(second)) => pack::<4>(text, first, second),
            (_, Some(second)) => pack::<8>(text, first, second),
        };
        packed | self.case_mask
    }

    /// Finds one or two reads that pack each key into a different integer, if there are such reads.
    /// The keys must have the same length. Also returns the keys' indices, sorted by their
    /// integers.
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

    /// A string can pack to the same integer as `key` and still differ from it. Returns the extra
    /// reads that a search must compare to rule that out. Returns `None` if the key is too long to
    /// check in this way.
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

    /// Returns the fewest packings that together read every byte of a string of `len` bytes. A
    /// packing is one or two reads that are combined into an integer.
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
