//! Near-optimal trees, for more keys than the exact solver can handle.
//!
//! The roots of large intervals are chosen from a sample of their keys. Small intervals, near the
//! leaves, are solved exactly.

use alloc::vec::Vec;
use core::ops::Range;

use super::{Tree, Weights, capacity, check_depth, middle};
use crate::Error;

/// A tree of up to this many keys is solved exactly, which takes a few tenths of a second in a
/// macro. If the optimal tree exceeds the depth limit, solving takes longer: the solver then runs
/// once for each depth up to the limit.
const EXACT_TREE: usize = 2048;
/// In a tree of more than `EXACT_TREE` keys, subtrees of up to this many keys are solved exactly.
const EXACT_INTERVAL: usize = 48;
/// To choose the root of a large subtree, its keys are cut into this many slices of equal weight.
/// The heaviest key of each slice is a candidate.
const SLICES: u128 = 32;

impl Tree {
    /// Builds a tree of any size in O(n log n) time and O(n) memory, with no key deeper than
    /// `max_depth`.
    ///
    /// Up to 2,048 keys this is the same as [`Tree::bounded`]. Above that, the cost is close to the
    /// optimum and [`Tree::is_exact`] is false. The manual's page on layouts says how close.
    ///
    /// ```
    /// # use obst_runtime as obst;
    /// let hits: Vec<u64> = (1..=5000).map(|rank| 1_000_000 / rank).collect();
    /// let misses = vec![0; 5001];
    /// let tree = obst::Tree::near_optimal(&hits, &misses, usize::MAX)?;
    /// assert!(tree.cost() < obst::Tree::balanced(&hits, &misses)?.cost());
    /// # Ok::<(), obst::Error>(())
    /// ```
    pub fn near_optimal(hits: &[u64], misses: &[u64], max_depth: usize) -> Result<Self, Error> {
        if hits.len() <= EXACT_TREE {
            return Self::bounded(hits, misses, max_depth);
        }
        let weights = Weights::new(hits, misses)?;
        check_depth(hits.len(), max_depth)?;
        let mut roots = Vec::with_capacity(hits.len());
        let mut pending = alloc::vec![(0..hits.len(), max_depth)];
        while let Some((keys, levels)) = pending.pop() {
            if keys.len() <= EXACT_INTERVAL {
                let subtree =
                    Self::bounded(&hits[keys.clone()], &misses[keys.start..=keys.end], levels)?;
                roots.extend(subtree.depth_first().map(|key| keys.start + key));
                continue;
            }
            let root = likely_root(&weights, &keys, levels)?;
            roots.push(root);
            pending.push((root + 1..keys.end, levels - 1));
            pending.push((keys.start..root, levels - 1));
        }
        let mut roots = roots.into_iter();
        Ok(Self::from_roots(&weights, |keys, _| roots.next().unwrap_or(keys.start)))
    }

    /// The keys in pre-order, which is the order in which `from_roots` asks for roots.
    fn depth_first(&self) -> impl Iterator<Item = usize> {
        let mut pending = Vec::from_iter(self.root);
        core::iter::from_fn(move || {
            let key = pending.pop()?;
            pending.extend(self.right(key).into_iter().chain(self.left(key)));
            Some(key)
        })
    }
}

/// Chooses a root by solving a smaller problem exactly: the optimal tree over a sample of the keys,
/// where the keys in between count as gaps.
///
/// Simply taking the weighted median can overlook a heavy key next to it, which makes the tree
/// several percent more expensive.
fn likely_root(weights: &Weights<'_>, keys: &Range<usize>, levels: usize) -> Result<usize, Error> {
    let total = weights.of(keys.start, keys.end);
    if total == 0 {
        return Ok(middle(keys));
    }
    let sample = heaviest_of_each_slice(weights, keys, total);
    let shift = (u128::BITS - total.leading_zeros()).saturating_sub(u64::BITS);
    let mut hits = Vec::new();
    let mut gaps = Vec::new();
    let mut start = keys.start;
    for &key in &sample {
        gaps.push((weights.of(start, key) >> shift) as u64);
        hits.push(weights.hits[key] >> shift);
        start = key + 1;
    }
    gaps.push((weights.of(start, keys.end) >> shift) as u64);
    let root = Tree::optimal(&hits, &gaps)?.root.map_or(keys.start, |root| sample[root]);
    let side = capacity(levels - 1);
    Ok(root.clamp((keys.end - 1).saturating_sub(side), keys.start.saturating_add(side)))
}

/// Cuts an interval into slices of equal weight, and samples the heaviest key of each. If a gap
/// weighs more than half a slice, the keys on both sides of it are sampled too.
fn heaviest_of_each_slice(weights: &Weights<'_>, keys: &Range<usize>, total: u128) -> Vec<usize> {
    let mut sample = Vec::new();
    let mut start = keys.start;
    for slice in 1..=SLICES {
        let end = weights.reaching(keys, (total * slice).div_ceil(SLICES)) + 1;
        if start < end {
            sample.push(weights.heaviest(start..end));
            let heavy = |&gap: &usize| u128::from(weights.misses[gap]) > total / (2 * SLICES);
            for gap in (start..=end).filter(heavy) {
                sample.extend([gap.max(keys.start + 1) - 1, gap.min(keys.end - 1)]);
            }
            start = end;
        }
    }
    sample.sort_unstable();
    sample.dedup();
    sample
}
