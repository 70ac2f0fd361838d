//! The dynamic program for optimal binary search trees, with or without a bound on depth.

use alloc::vec::Vec;

use super::{Tree, Weights, capacity, check_depth, middle};
use crate::error::{Error, check_memory, zeroed};

impl Tree {
    /// Builds the cheapest tree with Knuth's algorithm, in O(n²) time and 9n² bytes. If several
    /// roots are equally cheap, it takes the one nearest the middle, and the lower one if two are
    /// equally near.
    ///
    /// Above about 20,000 keys it returns [`Error::TooLarge`]. [`Tree::near_optimal`] has no such
    /// limit.
    ///
    /// ```
    /// # use obst_runtime as obst;
    /// let tree = obst::Tree::optimal(&[1, 2, 8], &[0; 4])?;
    /// assert_eq!((tree.root(), tree.cost()), (Some(2), 15));
    /// # Ok::<(), obst::Error>(())
    /// ```
    pub fn optimal(hits: &[u64], misses: &[u64]) -> Result<Self, Error> {
        let weights = Weights::new(hits, misses)?;
        let intervals = Intervals::new(hits.len(), 1)?;
        let root = intervals.solve(&weights, None)?.root;
        let tree =
            Self::from_roots(&weights, |keys, _| root[intervals.at(keys.start, keys.end)].into());
        Ok(Self { exact: true, ..tree })
    }

    /// Builds the cheapest tree with no key deeper than `max_depth`, in O(n² × `max_depth`) time.
    ///
    /// ```
    /// # use obst_runtime as obst;
    /// let tree = obst::Tree::bounded(&[1, 2, 8], &[0; 4], 2)?;
    /// assert_eq!((tree.root(), tree.cost()), (Some(1), 20));
    /// # Ok::<(), obst::Error>(())
    /// ```
    pub fn bounded(hits: &[u64], misses: &[u64], max_depth: usize) -> Result<Self, Error> {
        let weights = Weights::new(hits, misses)?;
        check_depth(hits.len(), max_depth)?;
        let unbounded = Self::optimal(hits, misses)?;
        if unbounded.height() <= max_depth {
            return Ok(unbounded);
        }
        let intervals = Intervals::new(hits.len(), max_depth)?;
        let mut cost = zeroed(intervals.count)?;
        let mut roots_by_levels = Vec::new();
        for levels in 1..=max_depth {
            let subtrees = Subtrees { cost: &cost, max_keys: capacity(levels - 1) };
            let solved = intervals.solve(&weights, Some(subtrees))?;
            cost = solved.cost;
            roots_by_levels.push(solved.root);
        }
        let tree = Self::from_roots(&weights, |keys, depth| {
            roots_by_levels[max_depth - depth][intervals.at(keys.start, keys.end)].into()
        });
        Ok(Self { exact: true, ..tree })
    }
}

/// Maps each interval of keys `start..end` to its index in the dynamic program's tables. Intervals
/// are ordered by length and then by start, which is the order in which they are solved.
struct Intervals {
    keys: usize,
    count: u128,
}

/// The lowest cost of each interval, and the root that achieves it.
struct Solved {
    cost: Vec<u128>,
    root: Vec<u16>,
}

/// The optimal costs under a depth limit that is one less than the limit being solved. A root's two
/// subtrees must keep to that lower limit. A tree with no depth limit does not need these costs.
#[derive(Clone, Copy)]
struct Subtrees<'a> {
    cost: &'a [u128],
    max_keys: usize,
}

impl Intervals {
    /// Returns an error if the dynamic program's tables would not fit in memory. If they fit, there
    /// are few enough keys that every key's index fits in a `u16`.
    fn new(keys: usize, levels: usize) -> Result<Self, Error> {
        let count = (keys as u128 + 1) * (keys as u128 + 2) / 2;
        let cost_tables = levels.min(2) as u128;
        check_memory(count * (16 * cost_tables + 2 * levels as u128))?;
        Ok(Self { keys, count })
    }

    #[inline(always)]
    fn at(&self, start: usize, end: usize) -> usize {
        let len = end - start;
        len * (2 * self.keys + 3 - len) / 2 + start
    }

    /// Every search that enters the interval of keys `i..j` pays for one comparison with its root, so
    ///
    /// ```text
    /// cost(i, i) = 0
    /// cost(i, j) = weight(i, j) + min over i ≤ r < j of cost(i, r) + cost(r + 1, j)
    /// ```
    ///
    /// Knuth showed that root(i, j − 1) ≤ root(i, j) ≤ root(i + 1, j). These bounds telescope, so
    /// all intervals of one length take O(n) time together. The bounds also hold when the depth is
    /// limited. In that case the costs on the right-hand side come from `subtrees`.
    ///
    /// The loops are `while` loops over slices because macros run unoptimised, where iterators take
    /// several times as long.
    fn solve(
        &self,
        weights: &Weights<'_>,
        subtrees: Option<Subtrees<'_>>,
    ) -> Result<Solved, Error> {
        let mut solved = Solved { cost: zeroed(self.count)?, root: zeroed(self.count)? };
        let cost = solved.cost.as_mut_slice();
        let root = solved.root.as_mut_slice();
        let side = subtrees.map_or(self.keys, |subtrees| subtrees.max_keys.min(self.keys));
        for len in 1..=self.keys.min(2 * side + 1) {
            let mut i = 0;
            let mut j = len;
            while j <= self.keys {
                let mut first = i;
                let mut last = i;
                if len > 1 {
                    first = root[self.at(i, j - 1)] as usize;
                    last = root[self.at(i + 1, j)] as usize;
                }
                let below = match subtrees {
                    None => &*cost,
                    Some(subtrees) => {
                        // Each subtree must fit in the remaining levels.
                        first = first.max((j - 1).saturating_sub(side));
                        last = last.min(i + side);
                        subtrees.cost
                    }
                };
                let middle = middle(&(i..j));
                let mut least = u128::MAX;
                let mut best = first;
                let mut r = first;
                while r <= last {
                    let sides = below[self.at(i, r)] + below[self.at(r + 1, j)];
                    // A tie goes to the root that is nearer the middle.
                    if sides < least || (sides == least && r + best < 2 * middle) {
                        least = sides;
                        best = r;
                    }
                    r += 1;
                }
                let interval = self.at(i, j);
                cost[interval] = weights.of(i, j) + least;
                root[interval] = best as u16;
                i += 1;
                j += 1;
            }
        }
        Ok(solved)
    }
}
