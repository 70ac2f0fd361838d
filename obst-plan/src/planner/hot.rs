//! Which nodes become code: a 0/1 knapsack under the code budget.

use crate::table::ranked;
use crate::{Key, Order, Plan, Split, Table, Tree};

/// Enough for any programming language's keywords, and a few tenths of a second of a release build.
const DEFAULT_BUDGET: usize = 256;
const LARGEST_NODE: usize = 4;

fn packed_size(len: usize) -> usize {
    len.div_ceil(8).clamp(1, LARGEST_NODE)
}

/// Whether all the trees behind a split by length or a window could be code.
pub(super) fn fits_default_budget(table: &Table, split: &Split) -> bool {
    let in_tree = |key: &&Key| match *split {
        Split::Window { least, greatest } => !(least..=greatest).contains(&key.bounds().0),
        _ => true,
    };
    let keys =
        table.entries.iter().map(|entry| &entry.key).filter(in_tree).take(DEFAULT_BUDGET + 1);
    keys.map(|key| packed_size(key.text().len())).sum::<usize>() <= DEFAULT_BUDGET
}

/// A node is worth the searches that pass it, and takes the words that it compares.
///
/// The knapsack knows nothing of parents, and need not: the nodes of a tree have one size, and a
/// parent is worth more than its child, so no best choice has the child without the parent.
pub(super) fn choose(plan: &mut Plan) {
    let budget = plan.table.options.code_budget.unwrap_or(DEFAULT_BUDGET);
    let as_code = |tree: &&Tree| match plan.split {
        Split::Hash { .. } => false,
        Split::Window { .. } => tree.branch == 0,
        _ => true,
    };
    let scale = (1u64 << 48) as f64 / plan.total_weight().max(f64::MIN_POSITIVE.sqrt());
    let deepest = plan.worst_comparisons();
    let (mut nodes, mut items) = (Vec::new(), Vec::new());
    for tree in plan.trees.iter().filter(as_code) {
        let size = match tree.order {
            Order::Packed(_) => packed_size(tree.branch),
            Order::Text => LARGEST_NODE,
            Order::Ordinal => 1,
        };
        for index in tree.nodes.clone() {
            let node = &plan.nodes[index];
            nodes.push(index);
            items.push((size, (node.traffic * scale) as u64 + (deepest + 1 - node.depth) as u64));
        }
    }

    // Of each size, only the best that could fit together can be part of the answer.
    let mut room = [budget; LARGEST_NODE + 1];
    let mut shortlist = ranked(items.len(), &|a, b| items[b].1.cmp(&items[a].1));
    shortlist.retain(|&item| {
        let size = items[item].0;
        room[size].checked_sub(size).map(|left| room[size] = left).is_some()
    });
    let items: Vec<_> = shortlist.iter().map(|&item| items[item]).collect();
    let chosen = if items.iter().map(|item| item.0).sum::<usize>() <= budget {
        (0..items.len()).collect()
    } else {
        // Were there no memory for the knapsack, a tree that is all data would still be right.
        obst_runtime::knapsack(&items, budget).unwrap_or_default()
    };
    for item in chosen {
        plan.nodes[nodes[shortlist[item]]].hot = true;
    }
}
