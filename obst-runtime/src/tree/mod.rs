//! Binary search trees over the keys `0..n`. Each submodule adds one way to build them.

mod exact;
mod greedy;
mod near_optimal;
mod robust;
mod weights;

use alloc::{vec, vec::Vec};
use core::ops::Range;

use crate::Error;
use weights::{Weights, middle};

/// The shape of a binary search tree over `n` sorted keys. It stores only the keys' indices.
///
/// Every constructor takes two slices. `hits` has the weights of the `n` keys. `misses` has the
/// weights of the `n + 1` gaps before, between and after the keys, where unsuccessful searches end.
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

/// The root that a constructor chose for an interval of keys, with the state to pass on to each
/// subtree.
struct Fork<State> {
    root: usize,
    left: State,
    right: State,
}

impl Tree {
    /// Builds the tree of a plain binary search. The weights affect only its cost, not its shape.
    ///
    /// ```
    /// # use obst_runtime as obst;
    /// assert_eq!(obst::Tree::balanced(&[9, 1, 1], &[0; 4])?.root(), Some(1));
    /// # Ok::<(), obst::Error>(())
    /// ```
    pub fn balanced(hits: &[u64], misses: &[u64]) -> Result<Self, Error> {
        Ok(Self::from_roots(&Weights::new(hits, misses)?, |keys, _| middle(&keys)))
    }

    /// The weighted total of three-way comparisons. A hit costs the depth of its key, and a miss
    /// costs the number of keys on its path.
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
        // A miss is compared with both keys around its gap. One of those keys is an ancestor of the
        // other, so the search ends at the deeper one.
        let path = |gap: usize| self.depth(gap.wrapping_sub(1)).max(self.depth(gap));
        let miss = |gap: usize| u128::from(misses[gap]) * path(gap) as u128;
        Ok((0..hits.len()).map(hit).chain((0..misses.len()).map(miss)).sum())
    }

    /// The number of comparisons needed to find a key: 1 for the root. Returns 0 if `key` is out of
    /// range.
    pub fn depth(&self, key: usize) -> usize {
        self.nodes.get(key).map_or(0, |node| node.depth)
    }

    /// The depth of the deepest key.
    pub fn height(&self) -> usize {
        self.nodes.iter().map(|node| node.depth).max().unwrap_or(0)
    }

    /// The key that is compared first, or `None` if the tree is empty.
    pub fn root(&self) -> Option<usize> {
        self.root
    }

    /// The left child of `key`, where the search for a smaller value continues.
    pub fn left(&self, key: usize) -> Option<usize> {
        self.nodes.get(key)?.left
    }

    /// The right child of `key`, where the search for a greater value continues.
    pub fn right(&self, key: usize) -> Option<usize> {
        self.nodes.get(key)?.right
    }

    /// Whether the exact dynamic program built the whole tree. If so, no other tree is cheaper. If
    /// a depth limit was given, that holds only among the trees within the limit.
    pub fn is_exact(&self) -> bool {
        self.exact
    }

    /// Builds a tree top-down. `root_of(keys, depth)` chooses the root of each interval.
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

    /// Builds a tree top-down and depth first. It uses an explicit stack, because a degenerate tree
    /// would overflow the call stack.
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

/// The maximum number of keys in a tree of this depth.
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
