//! The work of a prefilter, a direct table, and trees with the split by length before them.
//!
//! On random draws, a branch is mispredicted whenever it goes its rarer way.

use obst_runtime::Tree;

use super::work::{Code, Work, jumps};
use crate::front::direct::DirectTable;
use crate::input::assumptions::Unpredictability;
use crate::input::searches::Searches;
use crate::trees::forest::Forest;

/// Three bytes, and then four masks.
const PREFILTER: Code = Code { operations: 14.0, latency: 2.0 };
/// The test of a direct table's window, and its cell.
const DIRECT: Code = Code { operations: 6.0, latency: 1.5 };
/// A node as code: a branch on equality, then one on the side.
const NODE: Code = Code { operations: 4.0, latency: 0.5 };
/// A node as data: its record, and the choice of a child with no branch.
const RECORD: Code = Code { operations: 11.0, latency: 2.0 };

/// Adds a prefilter that all searches come to, and these pass.
pub fn of_prefilter(work: &mut Work, passed: &Searches<'_>) {
    let (passing, latency) = (passed.workload.share(passed.frequency()), work.run(1.0, PREFILTER));
    work.mispredict(passing.min(1.0 - passing), latency);
}

/// Adds a direct table that these searches come to, and some get past.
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

/// Adds a forest whose frequency is that of these searches.
pub fn of_trees(work: &mut Work, forest: &Forest, searches: &Searches<'_>) {
    let (workload, Forest { partition, shape, .. }) = (searches.workload, forest);
    let (mut rarer_ways, mut cold_keys, mut entering) = (0.0, Vec::new(), Vec::new());
    for (group, &root) in partition.groups.iter().zip(&shape.roots) {
        for index in group.members.clone() {
            let (member, node) = (&partition.members[index], &shape.nodes[index]);
            let (less, greater) = shape.sides(partition, group, index);
            let (passing, equal) = (workload.share(node.frequency), workload.share(member.weight));
            rarer_ways += equal.min(passing - equal);
            if !forest.hot[index] {
                work.waits += passing * work.run(passing, RECORD);
                cold_keys.push(member.key);
                continue;
            }
            work.run(passing, NODE);
            if node.left.is_some() || node.right.is_some() {
                rarer_ways += workload.share(less.min(greater));
            }
        }
        entering.push(workload.share(shape.nodes[root].frequency));
    }
    let (reaching, hits) = (workload.share(searches.frequency()), workload.share(searches.hits()));
    if let Some(tree) = &forest.lengths {
        let stopped = entering.iter().fold(reaching, |rest, share| rest - share);
        let gap = stopped.max(0.0) / (entering.len() + 1) as f64;
        LengthTree { tree, entering, gap, work, rarer_ways: &mut rarer_ways }.count(tree.root());
    }

    // Running text foretells which word comes, but hardly whether it is a key.
    let certain = rarer_ways.min(hits).min(reaching - hits);
    let Unpredictability { in_trees, elsewhere } = workload.assumptions.unpredictability;
    let unpredictability =
        if reaching > 0.0 { elsewhere + (in_trees - elsewhere) * hits / reaching } else { 0.0 };
    work.mispredict(certain + unpredictability * (rarer_ways - certain), NODE.latency);
    work.jumps += jumps(workload, &cold_keys);
}

/// No trees over these keys take less: all paths but one have a branch that goes its rarer way.
pub fn least_for_trees(searches: &Searches<'_>) -> Work {
    let (workload, mut work) = (searches.workload, Work::default());
    let heaviest = workload.hits[workload.heaviest_first[0]];
    let others = workload.share(searches.hits().saturating_sub(heaviest));
    work.mispredict(workload.assumptions.unpredictability.in_trees * others, NODE.latency);
    work
}

/// The tree of lengths, as it is counted.
struct LengthTree<'a> {
    tree: &'a Tree,
    /// The share of searches that have each length.
    entering: Vec<f64>,
    /// The share that end between two lengths.
    gap: f64,
    work: &'a mut Work,
    rarer_ways: &'a mut f64,
}

impl LengthTree<'_> {
    /// Returns the share of searches that enter the subtree.
    fn count(&mut self, node: Option<usize>) -> f64 {
        let Some(node) = node else { return self.gap };
        let (less, greater) = (self.count(self.tree.left(node)), self.count(self.tree.right(node)));
        let equal = self.entering[node];
        self.work.run(less + equal + greater, NODE);
        *self.rarer_ways += equal.min(less + greater) + less.min(greater);
        less + equal + greater
    }
}
