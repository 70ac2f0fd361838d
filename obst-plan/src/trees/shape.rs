//! A tree over each shard of a partition.

use obst_runtime::{Error, Tree};

use crate::sort::ranked;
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
            let first = shard.members.start;
            if shard.members.end == first + 1 {
                let member = partition.members[first];
                let traffic = member.gap + member.weight + shard.last_gap;
                roots.push(first);
                nodes.push(Node { left: None, right: None, depth: 1, traffic });
                continue;
            }
            let (hits, gaps) = partition.weights(shard);
            let tree = solve(&hits, &gaps)?;
            roots.push(first + tree.root().unwrap_or(0));
            nodes.append(&mut nodes_of(shard, &tree, &hits, &gaps));
            exact &= tree.is_exact();
        }
        Ok(Self { roots, nodes, exact })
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

fn nodes_of(shard: &Shard, tree: &Tree, hits: &[u64], gaps: &[u64]) -> Vec<Node> {
    let (first, mut nodes) = (shard.members.start, vec![Node::default(); hits.len()]);
    // The deepest come first, so that a node's children already know their traffic.
    for key in ranked(hits.len(), &|a, b| tree.depth(b).cmp(&tree.depth(a))) {
        let side = |child: Option<usize>, gap: usize| match child {
            Some(child) => (Some(first + child), nodes[child].traffic),
            None => (None, gaps[gap]),
        };
        let ((left, less), (right, greater)) =
            (side(tree.left(key), key), side(tree.right(key), key + 1));
        nodes[key] =
            Node { left, right, depth: tree.depth(key), traffic: less + hits[key] + greater };
    }
    nodes
}
