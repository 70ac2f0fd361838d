//! The plan: a front step, then a forest of search trees. Plain data.

use std::ops::Range;

use obst_runtime::search::hash::Hash;

use crate::{Entry, Packing, Table, Weight};

/// How a table is searched.
#[derive(Clone, Debug)]
pub struct Plan {
    /// The keys, with the weights that the profile gave them, and the options.
    pub table: Table,
    /// The filter in front of the split.
    pub sieve: Option<Sieve>,
    /// How a word finds its tree.
    pub split: Split,
    /// The trees, in the order of their branches.
    pub trees: Vec<Tree>,
    /// Under a split by length, the tree whose length is tested first.
    pub first_length: Option<usize>,
    /// The nodes of all trees, tree after tree, each in its own order.
    pub nodes: Vec<Node>,
    /// The weight of the searches that reach no tree.
    pub turned_away: Weight,
    /// Whether every tree is proven the cheapest for its keys, within its bound on depth.
    pub exact: bool,
    /// Whether a profile was given and set aside, because it has none of the keys.
    pub profile_unused: bool,
}

/// A filter that passes every key and few other words.
#[derive(Clone, Debug)]
pub struct Sieve {
    /// The bytes of one mask.
    pub width: usize,
    /// The masks, row after row.
    pub masks: Vec<u8>,
}

/// How a word finds its tree.
#[derive(Clone, Debug)]
pub enum Split {
    /// There is one tree, or none.
    None,
    /// A tree for each length, which is its branch. The lengths form an optimal tree of their own,
    /// whose branches are predicted better than the one jump of a flat `match`.
    Length,
    /// A direct table answers for these ordinals: each key within is a tree of one node, with its
    /// offset plus 1 as its branch. Branch 0 is the tree of all other keys.
    Window {
        /// The first ordinal.
        least: u128,
        /// The last ordinal.
        greatest: u128,
    },
    /// A tree for each slot, which is its branch.
    Hash {
        /// The hash function.
        hash: Hash,
        /// A byte for each bucket.
        pilots: Vec<u8>,
    },
}

/// One tree of the forest. It has at least one node.
#[derive(Clone, Debug)]
pub struct Tree {
    /// What the split gives for the words of this tree.
    pub branch: usize,
    /// What its nodes compare.
    pub order: Order,
    /// Its part of [`Plan::nodes`].
    pub nodes: Range<usize>,
    /// Its root in [`Plan::nodes`].
    pub root: usize,
    /// The weight of the misses after its last node.
    pub last_gap: Weight,
    /// Under a split by length, the tree whose length is tested next for a shorter word.
    pub shorter: Option<usize>,
    /// The same for a longer word.
    pub longer: Option<usize>,
}

/// What the nodes of a tree compare.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Order {
    /// Whole strings in dictionary order; in a hash slot, also the bytes of numbers.
    Text,
    /// One integer that tells the tree's keys apart.
    Packed(Packing),
    /// Chars or integers.
    Ordinal,
}

/// One comparison with a key.
#[derive(Clone, Debug, Default)]
pub struct Node {
    /// Its key in [`Table::entries`].
    pub entry: usize,
    /// The next node for a lesser word, in [`Plan::nodes`].
    pub left: Option<usize>,
    /// The next node for a greater word.
    pub right: Option<usize>,
    /// 1 for a root.
    pub depth: usize,
    /// The weight of the searches that end here: hits, and misses that pack like the key.
    pub weight: Weight,
    /// The weight of the misses just before this node.
    pub gap: Weight,
    /// The weight of all searches that come by here.
    pub traffic: f64,
    /// Whether it is emitted as code, not data. The parent of a hot node is hot.
    pub hot: bool,
}

impl Plan {
    /// The key that a node compares with.
    pub fn entry(&self, node: usize) -> &Entry {
        &self.table.entries[self.nodes[node].entry]
    }

    /// The front step in words, such as "a sieve, then a split by length".
    pub fn describe_front(&self) -> Option<String> {
        let split = match &self.split {
            Split::None => None,
            Split::Length => Some("a split by length".to_owned()),
            Split::Hash { hash, .. } => Some(format!("a hash into {} slots", hash.slots)),
            &Split::Window { least, greatest } => {
                let values = self.table.key_type.show(&crate::Key::Range(least, greatest));
                Some(format!("a direct table for {values}"))
            }
        };
        split.map(
            |split| if self.sieve.is_some() { format!("a sieve, then {split}") } else { split },
        )
    }

    /// Which words a tree is for, such as "length 4"; nothing if it is for all.
    pub fn describe_branch(&self, tree: &Tree) -> Option<String> {
        match self.split {
            Split::None => None,
            Split::Length => Some(format!("length {}", tree.branch)),
            Split::Hash { .. } => Some(format!("slot {}", tree.branch)),
            Split::Window { .. } if tree.branch == 0 => Some("other values".to_owned()),
            Split::Window { .. } => Some("direct".to_owned()),
        }
    }
}
