//! The greedy tree, which makes the heaviest key of each interval its root.
//!
//! A range-maximum query finds that key, so building takes O(n log n) time even if the tree
//! degenerates into a path.

use alloc::vec::Vec;
use core::ops::Range;

use super::{Tree, Weights, middle};
use crate::Error;

impl Tree {
    /// Builds the tree in which the root of every subtree is its heaviest key. This is often not
    /// the cheapest tree.
    ///
    /// ```
    /// # use obst_runtime as obst;
    /// assert_eq!(obst::Tree::greedy(&[5, 4, 4], &[0; 4])?.cost(), 25);
    /// assert_eq!(obst::Tree::optimal(&[5, 4, 4], &[0; 4])?.cost(), 22);
    /// # Ok::<(), obst::Error>(())
    /// ```
    #[inline] // Only crates that call this function then compile it.
    pub fn greedy(hits: &[u64], misses: &[u64]) -> Result<Self, Error> {
        let weights = Weights::new(hits, misses)?;
        // A segment tree. The second half holds the weights, and each node in the first half holds
        // the maximum of its two children.
        let mut greatest = hits.repeat(2);
        for node in (1..hits.len()).rev() {
            greatest[node] = greatest[2 * node].max(greatest[2 * node + 1]);
        }
        let mut by_weight: Vec<(u64, usize)> = hits.iter().copied().zip(0..).collect();
        by_weight.sort_unstable();

        Ok(Self::from_roots(&weights, |keys, _| {
            let weight = range_max(&greatest, &keys);
            let middle = middle(&keys);
            // If several keys have that weight, take the one nearest the middle.
            let next = by_weight.partition_point(|&key| key < (weight, middle));
            let around = &by_weight[next.saturating_sub(1)..by_weight.len().min(next + 1)];
            let heaviest = around.iter().filter(|(its, key)| *its == weight && keys.contains(key));
            heaviest.map(|&(_, key)| key).min_by_key(|key| key.abs_diff(middle)).unwrap_or(middle)
        }))
    }
}

#[inline]
fn range_max(segment_tree: &[u64], keys: &Range<usize>) -> u64 {
    let leaves = segment_tree.len() / 2;
    let mut start = leaves + keys.start;
    let mut end = leaves + keys.end;
    let mut greatest = 0;
    while start < end {
        greatest = greatest.max(segment_tree[start]).max(segment_tree[end - 1]);
        start = start.div_ceil(2);
        end /= 2;
    }
    greatest
}

#[test]
fn agrees_with_scanning_each_run() {
    let mut rng = fastrand::Rng::with_seed(1);
    for keys in 0..200 {
        let hits: Vec<u64> = (0..keys).map(|_| rng.u64(..=keys as u64 % 7 * 3)).collect();
        let misses = alloc::vec![0; keys + 1];
        let weights = Weights::new(&hits, &misses).unwrap();
        let plain = Tree::from_roots(&weights, |keys, _| weights.heaviest(keys));
        assert_eq!(Tree::greedy(&hits, &misses), Ok(plain));
    }
}
