//! The dynamic program for optimal binary search trees, with or without a bound on depth.

use alloc::vec::Vec;

use super::{Tree, Weights, capacity, check_depth, middle};
use crate::error::{Error, check_memory, zeroed};

impl Tree {
    /// The cheapest tree, in O(n²) time and 9n² bytes. Of equally cheap roots it takes the one
    /// nearest the middle, and the lower of two such.
    ///
    /// Past some 20,000 keys this is [`Error::TooLarge`]; [`Tree::near_optimal`] takes any number.
    ///
    /// ```
    /// # use obst_runtime as obst;
    /// let tree = obst::Tree::optimal(&[1, 2, 8], &[0; 4])?;
    /// assert_eq!((tree.root(), tree.cost()), (Some(2), 15));
    /// # Ok::<(), obst::Error>(())
    /// ```
    pub fn optimal(hits: &[u64], misses: &[u64]) -> Result<Self, Error> {
        let weights = Weights::new(hits, misses)?;
        let runs = Runs::new(hits.len(), 1)?;
        let root = runs.solve(&weights, None)?.root;
        let tree = Self::from_roots(&weights, |keys, _| root[runs.at(keys.start, keys.end)].into());
        Ok(Self { exact: true, ..tree })
    }

    /// The cheapest tree with no key deeper than `max_depth`, in O(n² × `max_depth`) time.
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
        let runs = Runs::new(hits.len(), max_depth)?;
        let mut cost = zeroed(runs.count)?;
        let mut roots_by_levels = Vec::new();
        for levels in 1..=max_depth {
            let subtrees = Subtrees { cost: &cost, most_keys: capacity(levels - 1) };
            let solved = runs.solve(&weights, Some(subtrees))?;
            cost = solved.cost;
            roots_by_levels.push(solved.root);
        }
        let tree = Self::from_roots(&weights, |keys, depth| {
            roots_by_levels[max_depth - depth][runs.at(keys.start, keys.end)].into()
        });
        Ok(Self { exact: true, ..tree })
    }
}

/// Where each run of keys `start..end` lies in a table: by length, then by start, which is the
/// order in which they are solved.
struct Runs {
    keys: usize,
    count: u128,
}

/// For each run, its least cost and the root that gives it.
struct Solved {
    cost: Vec<u128>,
    root: Vec<u16>,
}

/// Under a bound on depth: the trees with one level less.
#[derive(Clone, Copy)]
struct Subtrees<'a> {
    cost: &'a [u128],
    most_keys: usize,
}

impl Runs {
    /// The limit on memory also keeps every key's index within a `u16`.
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

    /// Every search that enters a run pays for one comparison with its root, so
    ///
    /// ```text
    /// cost(i, i) = 0
    /// cost(i, j) = weight(i, j) + min over i ≤ r < j of cost(i, r) + cost(r + 1, j)
    /// ```
    ///
    /// Knuth showed that root(i, j − 1) ≤ root(i, j) ≤ root(i + 1, j). These bounds telescope over
    /// the runs of one length, so a length takes O(n). They also hold under a bound on depth,
    /// where the costs on the right are those of `subtrees`.
    ///
    /// The loops are `while` loops over slices because macros run unoptimised, where iterators
    /// take several times as long.
    fn solve(
        &self,
        weights: &Weights<'_>,
        subtrees: Option<Subtrees<'_>>,
    ) -> Result<Solved, Error> {
        let mut solved = Solved { cost: zeroed(self.count)?, root: zeroed(self.count)? };
        let (cost, root) = (solved.cost.as_mut_slice(), solved.root.as_mut_slice());
        let side = subtrees.map_or(self.keys, |subtrees| subtrees.most_keys.min(self.keys));
        for len in 1..=self.keys.min(2 * side + 1) {
            let (mut start, mut end) = (0, len);
            while end <= self.keys {
                let (mut candidate, mut last) = (start, start);
                if len > 1 {
                    candidate = root[self.at(start, end - 1)] as usize;
                    last = root[self.at(start + 1, end)] as usize;
                }
                let below = match subtrees {
                    None => &*cost,
                    Some(subtrees) => {
                        candidate = candidate.max((end - 1).saturating_sub(side));
                        last = last.min(start + side);
                        subtrees.cost
                    }
                };
                let middle = middle(&(start..end));
                let (mut least, mut best) = (u128::MAX, candidate);
                while candidate <= last {
                    let sides =
                        below[self.at(start, candidate)] + below[self.at(candidate + 1, end)];
                    if sides < least || (sides == least && candidate + best < 2 * middle) {
                        (least, best) = (sides, candidate);
                    }
                    candidate += 1;
                }
                let run = self.at(start, end);
                cost[run] = weights.of(start, end) + least;
                root[run] = best as u16;
                (start, end) = (start + 1, end + 1);
            }
        }
        Ok(solved)
    }
}
