//! Which nodes become code: a 0/1 knapsack under the code budget.

use crate::front::split::Split;
use crate::input::searches::Searches;
use crate::sort::argsort;
use crate::trees::partition::{Order, Partition};
use crate::trees::shape::Shape;

/// Enough for any programming language's keywords, and a few tenths of a second of a release build.
pub const DEFAULT_BUDGET: usize = 256;
/// A longer key is confirmed by a call, whose code does not grow with it.
const LARGEST_NODE: usize = 4;

fn packed_size(len: usize) -> usize {
    len.div_ceil(8).clamp(1, LARGEST_NODE)
}

/// Whether all the trees for these searches could be code.
pub fn fits_default_budget(searches: &Searches<'_>) -> bool {
    let (set, mut size) = (&searches.workload.keys, 0);
    searches.keys.iter().all(|&key| {
        size += packed_size(set.keys[key].key.text().len());
        size <= DEFAULT_BUDGET
    })
}

/// For each node, whether it is code. A node is worth the searches that pass it, and takes the
/// words that it compares.
///
/// The knapsack knows nothing of parents, and need not: the nodes of a tree have one size, and a
/// parent is worth more than its child, so no best choice has the child without the parent.
pub fn choose(partition: &Partition, shape: &Shape, budget: usize) -> Vec<bool> {
    let deepest = shape.height();
    let (mut nodes, mut items) = (Vec::new(), Vec::new());
    for group in &partition.groups {
        let size = match (&partition.split, group.order) {
            (Split::Hash(_), _) => break,
            (_, Order::Packed(_)) => packed_size(group.label),
            (_, Order::Text) => LARGEST_NODE,
            (_, Order::Ordinal) => 1,
        };
        for index in group.members.clone() {
            let node = &shape.nodes[index];
            nodes.push(index);
            items.push((size, node.frequency + (deepest + 1 - node.depth) as u64));
        }
    }

    let mut hot = vec![false; shape.nodes.len()];
    if items.iter().fold(0, |sum, item| sum + item.0) <= budget {
        nodes.iter().for_each(|&node| hot[node] = true);
        return hot;
    }

    // Of each size, only the best that could fit together can be part of the answer.
    let mut room = [budget; LARGEST_NODE + 1];
    let mut shortlist = argsort(items.len(), &|a, b| items[b].1.cmp(&items[a].1));
    shortlist.retain(|&item| {
        let size = items[item].0;
        room[size].checked_sub(size).map(|left| room[size] = left).is_some()
    });
    let items: Vec<_> = shortlist.iter().map(|&item| items[item]).collect();
    // Were there no memory for the knapsack, a tree that is all data would still be right.
    for item in obst_runtime::knapsack(&items, budget).unwrap_or_default() {
        hot[nodes[shortlist[item]]] = true;
    }
    hot
}
