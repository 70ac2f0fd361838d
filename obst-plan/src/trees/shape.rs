//! A tree over each group of a partition.

use obst_runtime::{Error, Tree};

use crate::trees::partition::{KeyGroup, Partition};

/// Makes a tree for the frequency of some keys and of the gaps around them.
pub type Solver<'a> = &'a dyn Fn(&[u64], &[u64]) -> Result<Tree, Error>;

/// A tree over each group of a partition.
#[derive(Clone, Debug)]
pub struct Shape {
    /// For each group, its root in `nodes`.
    pub roots: Vec<usize>,
    /// A node for each of [`Partition::members`].
    pub nodes: Vec<Node>,
    /// Whether every tree is proven the cheapest for its keys, within its bound on depth.
    pub exact: bool,
}

/// One comparison with a key.
#[derive(Clone, Copy, Debug, Default)]
pub struct Node {
    /// The next node for a lesser word.
    pub left: Option<usize>,
    /// The next node for a greater word.
    pub right: Option<usize>,
    /// 1 for a root.
    pub depth: usize,
    /// The frequency that comes by here.
    pub frequency: u64,
}

impl Shape {
    /// Solves each group for its frequency.
    pub(crate) fn new(partition: &Partition, solve: Solver<'_>) -> Result<Self, Error> {
        let (mut roots, mut nodes, mut exact) = (Vec::new(), Vec::new(), true);
        for group in &partition.groups {
            let (first, keys) = (group.members.start, group.members.end - group.members.start);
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
                let (left, right) = (node(tree.left(key)), node(tree.right(key)));
                nodes.push(Node { left, right, depth: tree.depth(key), frequency: 0 });
            }
            exact &= tree.is_exact();
        }
        let mut shape = Self { roots, nodes, exact };
        shape.weigh(partition);
        Ok(shape)
    }

    /// Gives the nodes the frequency of the partition.
    pub(crate) fn weigh(&mut self, partition: &Partition) {
        // Breadth first, so that in reverse a node's children already know their frequency.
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

    /// The frequency that a node of a group sends to its lesser side, and to its greater.
    pub(crate) fn sides(&self, partition: &Partition, group: &KeyGroup, node: usize) -> (u64, u64) {
        let side = |child: Option<usize>, gap: usize| match child {
            Some(child) => self.nodes[child].frequency,
            None if gap == group.members.end => group.last_gap,
            None => partition.members[gap].gap,
        };
        (side(self.nodes[node].left, node), side(self.nodes[node].right, node + 1))
    }

    /// The comparisons of all searches together, in units of frequency.
    pub(crate) fn comparisons(&self) -> f64 {
        self.nodes.iter().map(|node| u128::from(node.frequency)).sum::<u128>() as f64
    }

    /// The most comparisons that any search takes.
    pub(crate) fn height(&self) -> usize {
        self.nodes.iter().fold(0, |height, node| height.max(node.depth))
    }

    /// The frequency that enters the tree of a group.
    pub fn frequency(&self, group: usize) -> u64 {
        self.nodes[self.roots[group]].frequency
    }
}
