//! Trees too large for the exact solver: split by weight at the top, exact below.

use alloc::vec::Vec;
use core::ops::Range;

use super::{Tree, Weights, capacity, check_depth, middle};
use crate::Error;

/// Up to this many keys the whole tree is solved exactly, which takes a macro a few tenths of a
/// second; and as much again for each level, if the bound on depth binds.
const EXACT_TREE: usize = 2048;
/// In a larger tree, runs of up to this many keys are solved exactly.
const EXACT_RUN: usize = 48;
/// A longer run is cut into so many slices, each of which gives a sample for the choice of its root.
const SLICES: u128 = 32;

impl Tree {
    /// A tree of any size in O(n log n) time and O(n) memory, with no key deeper than `max_depth`.
    ///
    /// Up to 2,048 keys this is [`Tree::bounded`]. Past that, the cost is near the optimum
    /// (the manual's page on layouts says how near), and [`Tree::is_exact`] is false.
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
            if keys.len() <= EXACT_RUN {
                let run =
                    Self::bounded(&hits[keys.clone()], &misses[keys.start..=keys.end], levels)?;
                roots.extend(run.depth_first().map(|key| keys.start + key));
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

    /// The keys in the order in which `from_roots` asks for them.
    fn depth_first(&self) -> impl Iterator<Item = usize> {
        let mut pending = Vec::from_iter(self.root);
        core::iter::from_fn(move || {
            let key = pending.pop()?;
            pending.extend(self.right(key).into_iter().chain(self.left(key)));
            Some(key)
        })
    }
}

/// The root of the optimal tree over a few sampled keys, with the keys between them as gaps.
///
/// The median alone would pass over a heavy key beside it, which costs several percent.
fn likely_root(weights: &Weights<'_>, keys: &Range<usize>, levels: usize) -> Result<usize, Error> {
    let total = weights.of(keys.start, keys.end);
    if total == 0 {
        return Ok(middle(keys));
    }
    let sample = heaviest_of_each_slice(weights, keys, total);
    let shift = (u128::BITS - total.leading_zeros()).saturating_sub(u64::BITS);
    let (mut hits, mut gaps, mut start) = (Vec::new(), Vec::new(), keys.start);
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

/// Cuts a run into slices of equal weight, and takes from each its heaviest key, and the keys
/// around any gap that would fill half a slice.
fn heaviest_of_each_slice(weights: &Weights<'_>, keys: &Range<usize>, total: u128) -> Vec<usize> {
    let (mut sample, mut start) = (Vec::new(), keys.start);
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
