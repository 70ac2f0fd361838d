//! Builds the search tree for each group of keys, and computes how many searches visit each node.

use obst_runtime::{Error, Tree};

use crate::trees::partition::{KeyGroup, Partition};

/// A function that builds a tree. Its arguments are the frequencies of the keys, and the
/// frequencies of the misses before, between and after the keys.
pub type Solver<'a> = &'a dyn Fn(&[u64], &[u64]) -> Result<Tree, Error>;

/// The search trees of all groups of a partition.
#[derive(Clone, Debug)]
pub struct Shape {
    /// For each group of keys, the index in `nodes` of its tree's root.
    pub roots: Vec<usize>,
    /// A node for each of [`Partition::members`].
    pub nodes: Vec<Node>,
    /// Whether every tree is proven optimal for its keys, within its depth limit.
    pub exact: bool,
}

/// One comparison with a key.
#[derive(Clone, Copy, Debug, Default)]
pub struct Node {
    /// The next node for a smaller word.
    pub left: Option<usize>,
    /// The next node for a greater word.
    pub right: Option<usize>,
    /// The node's depth, which is 1 for a root.
    pub depth: usize,
    /// The total frequency of the searches that visit this node.
    pub frequency: u64,
}

impl Shape {
    /// Builds a tree for each group of keys by calling `solve`.
    pub(crate) fn new(partition: &Partition, solve: Solver<'_>) -> Result<Self, Error> {
        let mut roots = Vec::new();
        let mut nodes = Vec::new();
        let mut exact = true;
        for group in &partition.groups {
            let first = group.members.start;
            let keys = group.members.end - group.members.start;
            if keys == 1 {
                roots.push(first);
                nodes.push(Node { left: None, right: None, depth: 1, frequency: 0 });
                continue;
            }
            let (hits, gaps) = partition.weights(group);
            let tree = solve(&hits, &gaps)?;
            roots.push(first + tree.root().unwrap_or(0));
            let node = |key: Option<usize>| Some(first + key?);
            for key in 0..keys {
                let left = node(tree.left(key));
                let right = node(tree.right(key));
                nodes.push(Node { left, right, depth: tree.depth(key), frequency: 0 });
            }
            exact &= tree.is_exact();
        }
        let mut shape = Self { roots, nodes, exact };
        shape.weigh(partition);
        Ok(shape)
    }

    /// Computes how often searches visit each node, from the hits and misses in `partition`.
    pub(crate) fn weigh(&mut self, partition: &Partition) {
        // List the nodes breadth first, then process them in reverse, so that children come before
        // their parents.
        let mut downwards = Vec::new();
        for (index, group) in partition.groups.iter().enumerate() {
            downwards.push(self.roots[index]);
            let mut next = 0;
            while next < downwards.len() {
                let Node { left, right, .. } = self.nodes[downwards[next]];
                if let Some(left) = left {
                    downwards.push(left);
                }
                if let Some(right) = right {
                    downwards.push(right);
                }
                next += 1;
            }
            while let Some(node) = downwards.pop() {
                let (less, greater) = self.sides(partition, group, node);
                self.nodes[node].frequency = less + partition.members[node].weight + greater;
            }
        }
    }

    /// The frequencies of the searches that go left and right from a node.
    pub(crate) fn sides(&self, partition: &Partition, group: &KeyGroup, node: usize) -> (u64, u64) {
        let side = |child: Option<usize>, gap: usize| match child {
            Some(child) => self.nodes[child].frequency,
            None if gap == group.members.end => group.last_gap,
            None => partition.members[gap].gap,
        };
        (side(self.nodes[node].left, node), side(self.nodes[node].right, node + 1))
    }

    /// The total comparisons of all searches, weighted by frequency.
    pub(crate) fn comparisons(&self) -> f64 {
        self.nodes.iter().map(|node| u128::from(node.frequency)).sum::<u128>() as f64
    }

    /// The number of comparisons in the worst case.
    pub(crate) fn height(&self) -> usize {
        self.nodes.iter().fold(0, |height, node| height.max(node.depth))
    }

    /// The total frequency of the searches that enter a group's tree.
    pub fn frequency(&self, group: usize) -> u64 {
        self.nodes[self.roots[group]].frequency
    }
}
