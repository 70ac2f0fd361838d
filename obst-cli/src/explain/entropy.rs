//! A lower bound on the comparisons that a plan's trees could make, whatever their shape.
//!
//! A search ends either at a key or in a gap. Let H be the entropy of that outcome. By the chain
//! rule, H is the sum over all nodes of the probability of reaching the node, times the entropy of
//! its result (less, equal or greater). Gibbs' inequality with the odds 1 : t : 1 bounds a node's
//! entropy by log₂(2 + t) − P(equal) × log₂ t. So if a tree takes C comparisons on average, and P
//! is the probability that a search ends at a key, then
//!
//! ```text
//! C ≥ (H + P × log₂ t) / log₂(2 + t)    for every t > 0
//! ```
//!
//! With t = 1 this is the familiar H / log₂ 3. H itself is not a lower bound, because a comparison
//! has three results and so can yield more than one bit.

use obst_plan::{Forest, Plan};

/// A lower bound on the expected comparisons per search, whatever the shape of the plan's trees.
pub fn bound(plan: &Plan) -> f64 {
    let of_forest = |forest: &Forest| {
        (0..forest.shape.roots.len()).fold(0.0, |sum, group| sum + weighted_bound(forest, group))
    };
    (plan.direct_hits() as f64 + plan.forests().map(of_forest).sum::<f64>())
        / plan.workload.total.max(1) as f64
}

fn weighted_bound(forest: &Forest, group: usize) -> f64 {
    let tree = &forest.partition.groups[group];
    let total = forest.shape.frequency(group) as f64;
    let nodes = &forest.partition.members[tree.members.clone()];
    if nodes.len() == 1 || total == 0.0 {
        return total;
    }
    let chance = |frequency: u64| frequency as f64 / total;
    let endings = nodes.iter().flat_map(|node| [node.gap, node.weight]).chain([tree.last_gap]);
    let entropy: f64 = endings.map(chance).filter(|&p| p > 0.0).map(|p| -p * p.log2()).sum();
    let at_key: f64 = nodes.iter().map(|node| chance(node.weight)).sum();

    // Every t > 0 gives a valid lower bound (see this module's documentation), so the best t need
    // not be found exactly. Try a coarse grid of values, and keep the highest bound.
    let logs_of_t = (-160..=80).map(|eighths| f64::from(eighths) / 8.0);
    let bounds = logs_of_t.map(|log_t| (entropy + at_key * log_t) / (2.0 + log_t.exp2()).log2());
    // Every search makes at least one comparison, with the root.
    total * bounds.fold(1.0, f64::max)
}
