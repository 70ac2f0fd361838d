//! A tree over each shard of a partition.

use obst_runtime::{Error, Tree};

use crate::trees::partition::{Partition, Shard};

/// Makes a tree for the traffic of some keys and of the gaps around them.
pub type Solver<'a> = &'a dyn Fn(&[u64], &[u64]) -> Result<Tree, Error>;

/// A tree over each shard of a partition.
#[derive(Clone, Debug)]
pub struct Shape {
    /// For each shard, its root in `nodes`.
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
    /// The traffic that comes by here.
    pub traffic: u64,
}

impl Shape {
    /// Solves each shard for its traffic.
    pub(crate) fn new(partition: &Partition, solve: Solver<'_>) -> Result<Self, Error> {
        let (mut roots, mut nodes, mut exact) = (Vec::new(), Vec::new(), true);
        for shard in &partition.shards {
            let (first, keys) = (shard.members.start, shard.members.end - shard.members.start);
            if keys == 1 {
                roots.push(first);
                nodes.push(Node { left: None, right: None, depth: 1, traffic: 0 });
                continue;
            }
            let (hits, gaps) = partition.weights(shard);
            let tree = solve(&hits, &gaps)?;
            roots.push(first + tree.root().unwrap_or(0));
            let node = |key: Option<usize>| Some(first + key?);
            for key in 0..keys {
                let (left, right) = (node(tree.left(key)), node(tree.right(key)));
                nodes.push(Node { left, right, depth: tree.depth(key), traffic: 0 });
            }
            exact &= tree.is_exact();
        }
        let mut shape = Self { roots, nodes, exact };
        shape.weigh(partition);
        Ok(shape)
    }

    /// Gives the nodes the traffic of the partition.
    pub(crate) fn weigh(&mut self, partition: &Partition) {
        // Breadth first, so that in reverse a node's children already know their traffic.
        let mut downwards = Vec::new();
        for (index, shard) in partition.shards.iter().enumerate() {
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
                let (less, greater) = self.sides(partition, shard, node);
                self.nodes[node].traffic = less + partition.members[node].weight + greater;
            }
        }
    }

    /// The traffic that a node of a shard sends to its lesser side, and to its greater.
    pub(crate) fn sides(&self, partition: &Partition, shard: &Shard, node: usize) -> (u64, u64) {
        let side = |child: Option<usize>, gap: usize| match child {
            Some(child) => self.nodes[child].traffic,
            None if gap == shard.members.end => shard.last_gap,
            None => partition.members[gap].gap,
        };
        (side(self.nodes[node].left, node), side(self.nodes[node].right, node + 1))
    }

    /// The comparisons of all searches together, in units of traffic.
    pub(crate) fn comparisons(&self) -> f64 {
        self.nodes.iter().map(|node| u128::from(node.traffic)).sum::<u128>() as f64
    }

    /// The most comparisons that any search takes.
    pub(crate) fn height(&self) -> usize {
        self.nodes.iter().fold(0, |height, node| height.max(node.depth))
    }

    /// The traffic that enters the tree of a shard.
    pub fn traffic(&self, shard: usize) -> u64 {
        self.nodes[self.roots[shard]].traffic
    }
}
