//! Prefix sums of the weights, which give the weight of any interval of keys in constant time.

use alloc::vec::Vec;
use core::cmp::Reverse;
use core::ops::Range;

use crate::Error;

/// The weights of the keys and gaps. Gap `i` lies just before key `i`. Sums and costs are `u128`: a
/// cost is at most (2n + 1) × 2⁶⁴ × n, which fits for every n below 2³¹.
pub(super) struct Weights<'a> {
    pub hits: &'a [u64],
    pub misses: &'a [u64],
    /// The weight of everything to the left of each gap.
    before: Vec<u128>,
}

impl<'a> Weights<'a> {
    pub fn new(hits: &'a [u64], misses: &'a [u64]) -> Result<Self, Error> {
        check_counts(hits.len(), hits, misses)?;
        if hits.len() as u64 >= 1 << 31 {
            return Err(Error::TooLarge);
        }
        let mut before = Vec::with_capacity(misses.len());
        let mut sum = 0;
        before.push(sum);
        for (&hit, &miss) in hits.iter().zip(misses) {
            sum += u128::from(hit) + u128::from(miss);
            before.push(sum);
        }
        Ok(Self { hits, misses, before })
    }

    /// The weight of the keys `start..end` and of the gaps around and between them.
    #[inline(always)]
    pub fn of(&self, start: usize, end: usize) -> u128 {
        let before = self.before.as_slice();
        before[end] - before[start] + self.misses[end] as u128
    }

    /// Adds up the weights of an interval from left to right, and returns the key at which the sum
    /// reaches `weight`. Returns the last key if the sum stays below `weight`.
    pub fn reaching(&self, keys: &Range<usize>, weight: u128) -> usize {
        let target = self.before[keys.start] + weight;
        keys.start + self.before[keys.start + 1..keys.end].partition_point(|&sum| sum < target)
    }

    /// Returns the weighted median of an interval, or the middle key if all its weights are zero.
    pub fn median(&self, keys: &Range<usize>) -> usize {
        match self.of(keys.start, keys.end) {
            0 => middle(keys),
            weight => self.reaching(keys, weight.div_ceil(2)),
        }
    }

    /// Returns the heaviest key of an interval. A tie goes to the key nearest the middle.
    pub fn heaviest(&self, keys: Range<usize>) -> usize {
        let middle = middle(&keys);
        let rank = |&key: &usize| (Reverse(self.hits[key]), key.abs_diff(middle));
        keys.min_by_key(rank).unwrap_or(middle)
    }
}

pub(super) fn check_counts(keys: usize, hits: &[u64], misses: &[u64]) -> Result<(), Error> {
    if hits.len() == keys && misses.len() == keys + 1 {
        return Ok(());
    }
    Err(Error::WeightCount { keys, hits: hits.len(), misses: misses.len() })
}

/// Returns the middle key of an interval, rounding down.
pub(super) fn middle(keys: &Range<usize>) -> usize {
    keys.start + (keys.end - keys.start - 1) / 2
}
