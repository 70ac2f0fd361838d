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

    /// Every search that enters the run of keys `i..j` pays for one comparison with its root, so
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
            let (mut i, mut j) = (0, len);
            while j <= self.keys {
                let (mut first, mut last) = (i, i);
                if len > 1 {
                    first = root[self.at(i, j - 1)] as usize;
                    last = root[self.at(i + 1, j)] as usize;
                }
                let below = match subtrees {
                    None => &*cost,
                    Some(subtrees) => {
                        // Neither side of the root may have more keys than its levels hold.
                        first = first.max((j - 1).saturating_sub(side));
                        last = last.min(i + side);
                        subtrees.cost
                    }
                };
                let (middle, mut least, mut best, mut r) =
                    (middle(&(i..j)), u128::MAX, first, first);
                while r <= last {
                    let sides = below[self.at(i, r)] + below[self.at(r + 1, j)];
                    // A tie goes to the root that is nearer the middle.
                    if sides < least || (sides == least && r + best < 2 * middle) {
                        (least, best) = (sides, r);
                    }
                    r += 1;
                }
                let run = self.at(i, j);
                cost[run] = weights.of(i, j) + least;
                root[run] = best as u16;
                (i, j) = (i + 1, j + 1);
            }
        }
        Ok(solved)
    }
}
