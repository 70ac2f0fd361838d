//! A cost that no trees behind the plan's front step can beat.
//!
//! A search ends at a key or in a gap. The entropy H of that ending is the sum, over the nodes, of
//! the chance to get there times the entropy of less, equal or greater. By Gibbs' inequality against
//! the odds 1 : t : 1, a node's entropy is at most log₂(2 + t) − P(equal) × log₂ t. So a tree with C
//! expected comparisons, whose searches end at a key with chance P, has
//!
//! ```text
//! C ≥ (H + P × log₂ t) / log₂(2 + t)    for every t > 0
//! ```
//!
//! At t = 1 this is the familiar H / log₂ 3. H itself is no bound, as a comparison has three results.

use obst_plan::{Forest, Plan};

/// In expected comparisons.
pub fn bound(plan: &Plan) -> f64 {
    let of_forest = |forest: &Forest| {
        (0..forest.shape.roots.len()).fold(0.0, |sum, group| sum + weighted_bound(forest, group))
    };
    (plan.direct_hits() as f64 + plan.forests().map(of_forest).sum::<f64>())
        / plan.workload.total.max(1) as f64
}

fn weighted_bound(forest: &Forest, group: usize) -> f64 {
    let (tree, total) = (&forest.partition.groups[group], forest.shape.frequency(group) as f64);
    let nodes = &forest.partition.members[tree.members.clone()];
    if nodes.len() == 1 || total == 0.0 {
        return total;
    }
    let chance = |frequency: u64| frequency as f64 / total;
    let endings = nodes.iter().flat_map(|node| [node.gap, node.weight]).chain([tree.last_gap]);
    let entropy: f64 = endings.map(chance).filter(|&p| p > 0.0).map(|p| -p * p.log2()).sum();
    let at_key: f64 = nodes.iter().map(|node| chance(node.weight)).sum();

    // Every t gives a true bound, so a coarse search for the best is safe.
    let logs_of_t = (-160..=80).map(|eighths| f64::from(eighths) / 8.0);
    let bounds = logs_of_t.map(|log_t| (entropy + at_key * log_t) / (2.0 + log_t.exp2()).log2());
    // Each search also pays for the root.
    total * bounds.fold(1.0, f64::max)
}
