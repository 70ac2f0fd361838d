//! Binary search trees over keys `0..n`, and the ways to shape them.

mod exact;
mod greedy;
mod near_optimal;
mod robust;
mod weights;

use alloc::{vec, vec::Vec};
use core::ops::Range;

use crate::Error;
use weights::{Weights, middle};

/// The shape of a binary search tree over `n` sorted keys, which it knows by index.
///
/// Every builder takes `hits`, the weights of the `n` keys, and `misses`, the weights of the
/// `n + 1` gaps before, between and after them.
///
/// ```
/// # use obst_runtime as obst;
/// let tree = obst::Tree::optimal(&[15, 10, 5, 10, 20], &[5, 10, 5, 5, 5, 10])?;
/// assert_eq!(tree.cost(), 235);
/// assert_eq!((tree.root(), tree.left(1), tree.right(1)), (Some(1), Some(0), Some(4)));
/// assert_eq!((tree.depth(1), tree.depth(2), tree.height()), (1, 4, 4));
/// assert!(tree.is_exact());
/// # Ok::<(), obst::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Tree {
    root: Option<usize>,
    nodes: Vec<Links>,
    cost: u128,
    exact: bool,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
struct Links {
    left: Option<usize>,
    right: Option<usize>,
    depth: usize,
}

/// A builder's choice for a run of keys: its root, and what to remember on either side of it.
struct Fork<State> {
    root: usize,
    left: State,
    right: State,
}

impl Tree {
    /// The tree of plain binary search. The weights only set its cost.
    ///
    /// ```
    /// # use obst_runtime as obst;
    /// assert_eq!(obst::Tree::balanced(&[9, 1, 1], &[0; 4])?.root(), Some(1));
    /// # Ok::<(), obst::Error>(())
    /// ```
    pub fn balanced(hits: &[u64], misses: &[u64]) -> Result<Self, Error> {
        Ok(Self::from_roots(&Weights::new(hits, misses)?, |keys, _| middle(&keys)))
    }

    /// The weighted number of three-way comparisons: a hit costs its key's depth, and a miss the
    /// number of keys on its path.
    pub fn cost(&self) -> u128 {
        self.cost
    }

    /// What the same tree costs under other weights.
    ///
    /// ```
    /// # use obst_runtime as obst;
    /// let tree = obst::Tree::optimal(&[9, 1], &[0; 3])?;
    /// assert_eq!((tree.cost(), tree.cost_under(&[1, 9], &[0; 3])?), (11, 19));
    /// # Ok::<(), obst::Error>(())
    /// ```
    pub fn cost_under(&self, hits: &[u64], misses: &[u64]) -> Result<u128, Error> {
        weights::check_counts(self.nodes.len(), hits, misses)?;
        let hit = |key: usize| u128::from(hits[key]) * self.depth(key) as u128;
        // Of the two keys around a gap, one is the other's ancestor; the deeper ends the path.
        let path = |gap: usize| self.depth(gap.wrapping_sub(1)).max(self.depth(gap));
        let miss = |gap: usize| u128::from(misses[gap]) * path(gap) as u128;
        Ok((0..hits.len()).map(hit).chain((0..misses.len()).map(miss)).sum())
    }

    /// The comparisons that find a key: 1 for the root, and 0 for an index that is no key's.
    pub fn depth(&self, key: usize) -> usize {
        self.nodes.get(key).map_or(0, |node| node.depth)
    }

    /// The greatest depth.
    pub fn height(&self) -> usize {
        self.nodes.iter().map(|node| node.depth).max().unwrap_or(0)
    }

    /// The key that is compared first, unless there are no keys.
    pub fn root(&self) -> Option<usize> {
        self.root
    }

    /// The key that is compared next by a search for something less than `key`.
    pub fn left(&self, key: usize) -> Option<usize> {
        self.nodes.get(key)?.left
    }

    /// The key that is compared next by a search for something greater than `key`.
    pub fn right(&self, key: usize) -> Option<usize> {
        self.nodes.get(key)?.right
    }

    /// Whether the exact dynamic program chose the whole tree, which proves it the cheapest (within
    /// the bound on depth, if there was one).
    pub fn is_exact(&self) -> bool {
        self.exact
    }

    /// Builds a tree from the top, asking for the root of each run of keys at its depth.
    fn from_roots(
        weights: &Weights<'_>,
        mut root_of: impl FnMut(Range<usize>, usize) -> usize,
    ) -> Self {
        Self::from_forks(weights, 1, &mut |keys, depth| Fork {
            root: root_of(keys, depth),
            left: depth + 1,
            right: depth + 1,
        })
    }

    /// Builds a tree from the top, depth first. It keeps its own stack, as a tree may be a path.
    fn from_forks<State>(
        weights: &Weights<'_>,
        state: State,
        fork: &mut dyn FnMut(Range<usize>, State) -> Fork<State>,
    ) -> Self {
        let nodes = vec![Links::default(); weights.hits.len()];
        let mut pending = vec![(0..nodes.len(), None::<usize>, state)];
        let mut tree = Self { root: None, nodes, cost: 0, exact: false };
        while let Some((keys, parent, state)) = pending.pop() {
            if keys.start == keys.end {
                continue;
            }
            let Fork { root, left, right } = fork(keys.clone(), state);
            tree.cost += weights.of(keys.start, keys.end);
            tree.nodes[root].depth = parent.map_or(0, |parent| tree.nodes[parent].depth) + 1;
            match parent {
                None => tree.root = Some(root),
                Some(parent) if root < parent => tree.nodes[parent].left = Some(root),
                Some(parent) => tree.nodes[parent].right = Some(root),
            }
            pending.push((root + 1..keys.end, Some(root), right));
            pending.push((keys.start..root, Some(root), left));
        }
        tree
    }
}

/// The most keys that a tree of this depth holds.
fn capacity(depth: usize) -> usize {
    if depth >= usize::BITS as usize { usize::MAX } else { (1 << depth) - 1 }
}

pub(crate) fn balanced_depth(keys: usize) -> usize {
    (usize::BITS - keys.leading_zeros()) as usize
}

fn check_depth(keys: usize, max_depth: usize) -> Result<(), Error> {
    let least = balanced_depth(keys);
    if max_depth < least { Err(Error::TooShallow { least }) } else { Ok(()) }
}
