//! Estimates the work of prefilters, direct tables and search trees. This covers both the trees of
//! keys and the tree that branches on a word's length.
//!
//! The model assumes that when words are drawn at random, a branch is mispredicted each time it
//! takes its less likely direction.

use obst_runtime::Tree;

use super::work::{Code, Work, jumps};
use crate::front::direct::DirectTable;
use crate::input::assumptions::Unpredictability;
use crate::input::searches::Searches;
use crate::trees::forest::Forest;

/// The cost of the prefilter, which loads three bytes of the word and then four masks.
const PREFILTER: Code = Code { operations: 14.0, latency: 2.0 };
/// The cost of a direct table: one bounds check, and one load from the array.
const DIRECT: Code = Code { operations: 6.0, latency: 1.5 };
/// The cost of a tree node that is emitted as code. It has one branch for equality, and one for
/// left or right.
const NODE: Code = Code { operations: 4.0, latency: 0.5 };
/// The cost of a tree node that is stored as data. A search loads the node, and chooses a child
/// without a branch.
const RECORD: Code = Code { operations: 11.0, latency: 2.0 };

/// Adds the work of a prefilter, which every search runs. `passed` holds the searches that the
/// prefilter does not reject.
pub fn of_prefilter(work: &mut Work, passed: &Searches<'_>) {
    let passing = passed.workload.share(passed.frequency());
    let latency = work.run(1.0, PREFILTER);
    work.mispredict(passing.min(1.0 - passing), latency);
}

/// Adds the work of a direct table. `searches` holds all the searches that reach the table, and
/// `past` holds those for values that the table does not cover.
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

/// Adds the work of searching the trees in `forest`. The frequencies stored in `forest` must have
/// been computed from `searches`.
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

    // In real text, the previous words help the processor to predict which key comes next. They
    // hardly help it to predict whether the next word is a key at all. `certain` is the number of
    // mispredictions that come from guessing hit or miss wrongly, so it counts in full. The other
    // mispredictions are multiplied by `unpredictability`, which is below 1 in real text.
    let certain = unlikely_branches.min(hits).min(reaching - hits);
    let Unpredictability { in_trees, elsewhere } = workload.assumptions.unpredictability;
    let unpredictability =
        if reaching > 0.0 { elsewhere + (in_trees - elsewhere) * hits / reaching } else { 0.0 };
    work.mispredict(certain + unpredictability * (unlikely_branches - certain), NODE.latency);
    work.jumps += jumps(workload, &cold_keys);
}

/// A lower bound on the work of any search trees for these keys. At most one key can be reached by
/// taking the likelier direction at every branch. A search for any other key takes at least one
/// unlikely branch.
pub fn least_for_trees(searches: &Searches<'_>) -> Work {
    let workload = searches.workload;
    let mut work = Work::default();
    let heaviest = workload.hits[workload.heaviest_first[0]];
    let others = workload.share(searches.hits().saturating_sub(heaviest));
    work.mispredict(workload.assumptions.unpredictability.in_trees * others, NODE.latency);
    work
}

/// Adds up the work of searching the tree that branches on a word's length.
struct LengthTree<'a> {
    tree: &'a Tree,
    /// For each length that a key has, the fraction of searches for words of that length.
    entering: Vec<f64>,
    /// The fraction of searches that end in each gap, assumed to be the same for all gaps. A gap is
    /// a range of lengths that no key has.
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
