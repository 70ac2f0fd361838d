//! The heaviest key first, in O(n log n) even when the tree is a path.

use alloc::vec::Vec;
use core::ops::Range;

use super::{Tree, Weights, middle};
use crate::Error;

impl Tree {
    /// The tree that puts the heaviest key of every run first. It is often not the cheapest.
    ///
    /// ```
    /// # use obst_runtime as obst;
    /// assert_eq!(obst::Tree::greedy(&[5, 4, 4], &[0; 4])?.cost(), 25);
    /// assert_eq!(obst::Tree::optimal(&[5, 4, 4], &[0; 4])?.cost(), 22);
    /// # Ok::<(), obst::Error>(())
    /// ```
    #[inline] // So that only its callers compile it.
    pub fn greedy(hits: &[u64], misses: &[u64]) -> Result<Self, Error> {
        let weights = Weights::new(hits, misses)?;
        // A segment tree: the leaves are the second half, and every other cell is its children's greatest.
        let mut greatest = hits.repeat(2);
        for cell in (1..hits.len()).rev() {
            greatest[cell] = greatest[2 * cell].max(greatest[2 * cell + 1]);
        }
        let mut by_weight: Vec<(u64, usize)> = hits.iter().copied().zip(0..).collect();
        by_weight.sort_unstable();

        Ok(Self::from_roots(&weights, |keys, _| {
            let (weight, middle) = (greatest_of(&greatest, &keys), middle(&keys));
            // Of equally heavy keys, the one nearest the middle.
            let next = by_weight.partition_point(|&key| key < (weight, middle));
            let around = &by_weight[next.saturating_sub(1)..by_weight.len().min(next + 1)];
            let heaviest = around.iter().filter(|(its, key)| *its == weight && keys.contains(key));
            heaviest.map(|&(_, key)| key).min_by_key(|key| key.abs_diff(middle)).unwrap_or(middle)
        }))
    }
}

#[inline]
fn greatest_of(cells: &[u64], keys: &Range<usize>) -> u64 {
    let leaves = cells.len() / 2;
    let (mut start, mut end, mut greatest) = (leaves + keys.start, leaves + keys.end, 0);
    while start < end {
        greatest = greatest.max(cells[start]).max(cells[end - 1]);
        (start, end) = (start.div_ceil(2), end / 2);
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
