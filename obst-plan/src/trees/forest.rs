//! A *forest* is a set of search trees, one for each group of keys. Its *split* picks the group for
//! a word, for example by the word's length.

use obst_runtime::{Error, Tree};

use crate::front::split::Split;
use crate::input::key::Key;
use crate::input::key_set::KeySet;
use crate::input::options::{Layout, OptionError, Options};
use crate::input::searches::Searches;
use crate::trees::hot;
use crate::trees::partition::Partition;
use crate::trees::shape::Shape;

/// A search tree for each group of keys, and the rule that picks a word's group.
#[derive(Clone)]
pub struct Forest {
    /// Which keys each tree is for.
    pub partition: Partition,
    /// The trees.
    pub shape: Shape,
    /// If the keys are grouped by length, this tree finds the group for a word's length.
    pub lengths: Option<Tree>,
    /// For each node, whether it is *hot*, which means emitted as code instead of data. The parent
    /// of a hot node is always hot.
    pub hot: Vec<bool>,
}

impl Forest {
    pub(crate) fn new(split: Split, searches: &Searches<'_>) -> Result<Self, OptionError> {
        let options = &searches.workload.keys.options;
        let partition = Partition::new(split, searches);
        let largest = partition.groups.iter().fold(0, |most, group| most.max(group.members.len()));
        if options.max_depth.is_some_and(|depth| depth < balanced_depth(largest)) {
            return Err(OptionError::TooShallow(balanced_depth(largest)));
        }
        let too_large = |_| OptionError::TooLarge;
        let shape = Shape::new(&partition, &|hits, gaps| solve(options, hits, gaps));
        let shape = shape.map_err(too_large)?;
        let lengths = matches!(partition.split, Split::Length).then(|| {
            let hits: Vec<u64> =
                (0..shape.roots.len()).map(|group| shape.frequency(group)).collect();
            depth_limited(&hits, &vec![0; hits.len() + 1])
        });
        let lengths = lengths.transpose().map_err(too_large)?;
        let hot =
            hot::choose(&partition, &shape, options.code_budget.unwrap_or(hot::DEFAULT_BUDGET));
        Ok(Self { partition, shape, lengths, hot })
    }

    /// Simulates a search. Returns the number of comparisons, and whether a key was found.
    pub(crate) fn search(&self, set: &KeySet, word: &Key) -> (usize, bool) {
        let Partition { groups, members, .. } = &self.partition;
        let nodes = &self.shape.nodes;
        match self.partition.route(set, word) {
            None => (0, false),
            Some((_, Ok(node))) => {
                (nodes[node].depth, set.keys[members[node].key].key.side_of(word).is_eq())
            }
            // A miss falls between two keys that are neighbours in sorted order. In a search tree,
            // one of two such keys is always an ancestor of the other. The search visits both, and
            // ends at the deeper key.
            Some((group, Err(next))) => {
                let depth = |node| match groups[group].members.contains(&node) {
                    true => nodes[node].depth,
                    false => 0,
                };
                (depth(next.wrapping_sub(1)).max(depth(next)), false)
            }
        }
    }
}

fn solve(options: &Options, hits: &[u64], gaps: &[u64]) -> Result<Tree, Error> {
    match (options.robust, options.max_depth, options.layout) {
        (true, ..) => Tree::robust(hits, gaps),
        (_, Some(depth), _) => Tree::near_optimal(hits, gaps, depth),
        (.., Layout::Textbook) => Tree::near_optimal(hits, gaps, usize::MAX),
        _ => depth_limited(hits, gaps),
    }
}

/// Builds a tree at most twice as deep as a balanced one. Weights are only a forecast, so even a
/// key that seems rare must not be very slow to find.
fn depth_limited(hits: &[u64], gaps: &[u64]) -> Result<Tree, Error> {
    Tree::near_optimal(hits, gaps, 2 * balanced_depth(hits.len()))
}

fn balanced_depth(keys: usize) -> usize {
    (usize::BITS - keys.leading_zeros()) as usize
}
