//! Chooses which tree nodes are emitted as code, by solving a 0/1 knapsack within the code budget.

use crate::front::split::Split;
use crate::input::searches::Searches;
use crate::sort::argsort;
use crate::trees::partition::{Order, Partition};
use crate::trees::shape::Shape;

/// The default number of 64-bit comparisons to emit as code. It is enough for the keywords of any
/// programming language, and adds a few tenths of a second to a release build.
pub const DEFAULT_BUDGET: usize = 256;
/// The maximum number of 64-bit comparisons in one node. A key that would need more is compared by
/// a function call, which takes the same amount of code for any key.
const LARGEST_NODE: usize = 4;

fn packed_size(len: usize) -> usize {
    len.div_ceil(8).clamp(1, LARGEST_NODE)
}

/// Whether the trees for these searches can be emitted entirely as code within the default budget.
pub fn fits_default_budget(searches: &Searches<'_>) -> bool {
    let set = &searches.workload.keys;
    let mut size = 0;
    searches.keys.iter().all(|&key| {
        size += packed_size(set.keys[key].key.text().len());
        size <= DEFAULT_BUDGET
    })
}

/// Returns, for each node, whether it is emitted as code. Each node is an item in a knapsack. The
/// item's value is how often searches visit the node, and its size is the node's number of 64-bit
/// comparisons.
///
/// A node can be code only if its parent is code, but the knapsack needs no such constraint. All
/// nodes of a tree have the same size, and a parent is worth more than its child. An optimal choice
/// therefore never takes a child without its parent.
pub fn choose(partition: &Partition, shape: &Shape, budget: usize) -> Vec<bool> {
    let deepest = shape.height();
    let mut nodes = Vec::new();
    let mut items = Vec::new();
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

    // Shrink the knapsack problem first. At most `budget / size` nodes of any one size fit in the
    // budget. For each size, keep that many of the most visited nodes and drop the rest.
    let mut room = [budget; LARGEST_NODE + 1];
    let mut shortlist = argsort(items.len(), &|a, b| items[b].1.cmp(&items[a].1));
    shortlist.retain(|&item| {
        let size = items[item].0;
        room[size].checked_sub(size).map(|left| room[size] = left).is_some()
    });
    let items: Vec<_> = shortlist.iter().map(|&item| items[item]).collect();
    // If the knapsack runs out of memory, every node becomes data, which is still correct.
    for item in obst_runtime::knapsack(&items, budget).unwrap_or_default() {
        hot[nodes[shortlist[item]]] = true;
    }
    hot
}
