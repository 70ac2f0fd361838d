//! Estimates the work of prefilters, direct tables and search trees, including the tree of lengths.
//!
//! The model assumes that when words are drawn at random, a branch is mispredicted each time it
//! takes its less likely direction.

use obst_runtime::Tree;

use super::work::{Code, Work, jumps};
use crate::front::direct::DirectTable;
use crate::input::assumptions::Unpredictability;
use crate::input::searches::Searches;
use crate::trees::forest::Forest;

/// Loading three bytes, and then four masks.
const PREFILTER: Code = Code { operations: 14.0, latency: 2.0 };
/// The range check of a direct table, and loading the slot.
const DIRECT: Code = Code { operations: 6.0, latency: 1.5 };
/// A node that is code: one branch for equality, and one for left or right.
const NODE: Code = Code { operations: 4.0, latency: 0.5 };
/// A node that is data: loading its record, and choosing a child without a branch.
const RECORD: Code = Code { operations: 11.0, latency: 2.0 };

/// Adds the work of a prefilter. Every search reaches it, and `passed` are those that get through.
pub fn of_prefilter(work: &mut Work, passed: &Searches<'_>) {
    let passing = passed.workload.share(passed.frequency());
    let latency = work.run(1.0, PREFILTER);
    work.mispredict(passing.min(1.0 - passing), latency);
}

/// Adds the work of a direct table. `searches` reach it, and `past` fall outside its window.
pub fn of_direct(
    work: &mut Work,
    table: &DirectTable,
    searches: &Searches<'_>,
    past: &Searches<'_>,
) {
    let workload = searches.workload;
    let reaching = workload.share(searches.frequency());
    let hits = workload.share(searches.hits() - past.hits());
    let onward = if past.keys.is_empty() { 0.0 } else { workload.share(past.frequency()) };
    let latency = work.run(reaching, DIRECT);
    work.mispredict(onward.min(reaching - onward), NODE.latency);
    work.mispredict(hits.min(reaching - onward - hits), latency);
    work.jumps += jumps(workload, &searches.keys[table.keys.clone()]);
}

/// Adds the work of a forest, whose frequencies must have been computed from `searches`.
pub fn of_trees(work: &mut Work, forest: &Forest, searches: &Searches<'_>) {
    let workload = searches.workload;
    let Forest { partition, shape, .. } = forest;
    let mut unlikely_branches = 0.0;
    let mut cold_keys = Vec::new();
    let mut entering = Vec::new();
    for (group, &root) in partition.groups.iter().zip(&shape.roots) {
        for index in group.members.clone() {
            let member = &partition.members[index];
            let node = &shape.nodes[index];
            let (less, greater) = shape.sides(partition, group, index);
            let passing = workload.share(node.frequency);
            let equal = workload.share(member.weight);
            unlikely_branches += equal.min(passing - equal);
            if !forest.hot[index] {
                work.waits += passing * work.run(passing, RECORD);
                cold_keys.push(member.key);
                continue;
            }
            work.run(passing, NODE);
            if node.left.is_some() || node.right.is_some() {
                unlikely_branches += workload.share(less.min(greater));
            }
        }
        entering.push(workload.share(shape.nodes[root].frequency));
    }
    let reaching = workload.share(searches.frequency());
    let hits = workload.share(searches.hits());
    if let Some(tree) = &forest.lengths {
        let stopped = entering.iter().fold(reaching, |rest, share| rest - share);
        let gap = stopped.max(0.0) / (entering.len() + 1) as f64;
        LengthTree { tree, entering, gap, work, unlikely_branches: &mut unlikely_branches }
            .count(tree.root());
    }

    // In real text, the previous words help to predict which key comes next, but hardly whether the
    // next word is a key at all. So the mispredictions between hit and miss are not discounted.
    let certain = unlikely_branches.min(hits).min(reaching - hits);
    let Unpredictability { in_trees, elsewhere } = workload.assumptions.unpredictability;
    let unpredictability =
        if reaching > 0.0 { elsewhere + (in_trees - elsewhere) * hits / reaching } else { 0.0 };
    work.mispredict(certain + unpredictability * (unlikely_branches - certain), NODE.latency);
    work.jumps += jumps(workload, &cold_keys);
}

/// A lower bound on the work of any trees over these keys: every path except one includes a branch
/// that takes its less likely direction.
pub fn least_for_trees(searches: &Searches<'_>) -> Work {
    let workload = searches.workload;
    let mut work = Work::default();
    let heaviest = workload.hits[workload.heaviest_first[0]];
    let others = workload.share(searches.hits().saturating_sub(heaviest));
    work.mispredict(workload.assumptions.unpredictability.in_trees * others, NODE.latency);
    work
}

/// Adds up the work of searching the tree of lengths.
struct LengthTree<'a> {
    tree: &'a Tree,
    /// For each key length, the fraction of searches that have it.
    entering: Vec<f64>,
    /// The fraction of searches that end in each gap between key lengths.
    gap: f64,
    work: &'a mut Work,
    unlikely_branches: &'a mut f64,
}

impl LengthTree<'_> {
    /// Adds the work of a subtree, and returns the fraction of searches that enter it.
    fn count(&mut self, node: Option<usize>) -> f64 {
        let Some(node) = node else { return self.gap };
        let less = self.count(self.tree.left(node));
        let greater = self.count(self.tree.right(node));
        let equal = self.entering[node];
        self.work.run(less + equal + greater, NODE);
        *self.unlikely_branches += equal.min(less + greater) + less.min(greater);
        less + equal + greater
    }
}
