//! Where the search for a word ends, worked out from the plan.

use obst_runtime::search::sieve;

use crate::{Key, Order, Plan, Sieve, Split, Tree};

/// The end of a search.
#[derive(Clone, Copy)]
pub(crate) enum Place {
    TurnedAway,
    Node(usize),
    /// In a tree, just before a node; or after the last, if `before` is the tree's end.
    Gap {
        tree: usize,
        before: usize,
    },
}

impl Sieve {
    fn passes(&self, text: &[u8]) -> bool {
        let passes = match self.width {
            1 => sieve::passes::<1>,
            2 => sieve::passes::<2>,
            4 => sieve::passes::<4>,
            _ => sieve::passes::<8>,
        };
        passes(&self.masks, text)
    }
}

impl Plan {
    /// `word` is folded, as [`crate::Table::word`] gives it.
    pub(crate) fn place(&self, word: &Key) -> Place {
        if self.sieve.as_ref().is_some_and(|sieve| !sieve.passes(word.text())) {
            return Place::TurnedAway;
        }
        let Some(index) = self.tree_for(word) else { return Place::TurnedAway };
        let tree = &self.trees[index];
        let side = |node: &crate::Node| self.side(tree, &self.table.entries[node.entry].key, word);
        match self.nodes[tree.nodes.clone()].binary_search_by(|node| side(node).reverse()) {
            Ok(node) => Place::Node(tree.nodes.start + node),
            Err(gap) => Place::Gap { tree: index, before: tree.nodes.start + gap },
        }
    }

    /// The comparisons on the way to a place.
    pub(crate) fn comparisons(&self, place: Place) -> usize {
        match place {
            Place::TurnedAway => 0,
            Place::Node(node) => self.nodes[node].depth,
            Place::Gap { tree, before } => {
                let nodes = &self.trees[tree].nodes;
                let neighbours =
                    before.saturating_sub(1).max(nodes.start)..(before + 1).min(nodes.end);
                self.nodes[neighbours].iter().map(|node| node.depth).max().unwrap_or(0)
            }
        }
    }

    /// Where `word` lies from `key` in a tree's order.
    pub(crate) fn side(&self, tree: &Tree, key: &Key, word: &Key) -> std::cmp::Ordering {
        let key_type = self.table.key_type;
        match tree.order {
            Order::Packed(packing) => packing.word(word.text()).cmp(&packing.word(key.text())),
            Order::Text => word.hashed_bytes(key_type).cmp(&key.hashed_bytes(key_type)),
            Order::Ordinal => key.side_of(word),
        }
    }

    /// The branch that the split gives a word.
    pub(crate) fn branch(&self, word: &Key) -> usize {
        match &self.split {
            Split::None => 0,
            Split::Length => word.text().len(),
            &Split::Window { least, greatest } => match word.bounds().0 {
                ordinal if (least..=greatest).contains(&ordinal) => (ordinal - least) as usize + 1,
                _ => 0,
            },
            Split::Hash { hash, pilots } => {
                hash.slot(pilots, &hash.print(&word.hashed_bytes(self.table.key_type)))
            }
        }
    }

    fn tree_for(&self, word: &Key) -> Option<usize> {
        let branch = self.branch(word);
        let index = self.trees.partition_point(|tree| tree.branch <= branch).checked_sub(1)?;
        let tree = &self.trees[index];
        // In a window, a range also answers for the cells after its first.
        let covers = matches!(self.split, Split::Window { .. })
            && self.entry(tree.nodes.start).key.side_of(word).is_eq();
        (tree.branch == branch || covers).then_some(index)
    }
}
