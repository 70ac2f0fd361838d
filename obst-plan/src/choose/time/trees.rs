//! The work of a direct table, and of trees with the split by length before them.

use obst_runtime::Tree;

use super::estimate::{Estimate, Jump, surprise};
use super::work::Work;
use crate::front::direct::DirectTable;
use crate::input::searches::Searches;
use crate::input::workload::Workload;
use crate::trees::forest::Forest;
use crate::trees::partition::{Order, Partition, Shard};

/// For a direct table that these searches come to, and some get past.
pub fn of_direct(table: &DirectTable, searches: &Searches<'_>, past: &Searches<'_>) -> Estimate {
    let (workload, mut work, mut jump) = (searches.workload, Work::default(), Jump::default());
    table.keys.clone().for_each(|key| jump.add(workload.share(workload.hits[key])));
    let reaching = workload.share(searches.traffic());
    let hits = workload.share(searches.hits() - past.hits());
    let in_trees = if past.keys.is_empty() { 0.0 } else { workload.share(past.traffic()) };
    work.run(reaching, 4.0, 1.0);
    work.branch(in_trees, reaching - in_trees, 0.5);
    work.branch(hits, reaching - in_trees - hits, 1.5);
    work.run(hits, 1.0, 1.0);
    Estimate { search: work, jump: jump.work(surprise(workload), 1.5) }
}

/// For a forest under the traffic of `partition`, which is that of these searches.
pub fn of_trees(forest: &Forest, partition: &Partition, searches: &Searches<'_>) -> Estimate {
    let workload = searches.workload;
    let (work, jump) = (Work::default(), Jump::default());
    let mut count = Count { workload, forest, partition, work, jump };
    let (reaching, hits) = (workload.share(searches.traffic()), workload.share(searches.hits()));
    let (mut entering, mut in_trees) = (Vec::new(), 0.0);
    for (shard, &root) in partition.shards.iter().zip(&forest.shape.roots) {
        let share = count.tree(shard, root);
        entering.push(share);
        in_trees += share;
    }

    let stopped = (reaching - in_trees).max(0.0);
    if let Some(lengths) = &forest.lengths {
        count.lengths(lengths, lengths.root(), &entering, stopped / (entering.len() + 1) as f64);
    }
    // The value.
    count.work.run(hits, 1.0, 1.0);

    // Running text foretells which key comes, but hardly whether one does.
    let Count { mut work, jump, .. } = count;
    let avoidable = work.mispredictions - hits.min(reaching - hits);
    if avoidable > 0.0 {
        let spared = avoidable * (1.0 - surprise(workload));
        work.waits *= 1.0 - spared / work.mispredictions;
        work.mispredictions -= spared;
    }
    Estimate { search: work, jump: jump.work(surprise(workload), 1.5) }
}

struct Count<'a> {
    workload: &'a Workload,
    forest: &'a Forest,
    partition: &'a Partition,
    work: Work,
    jump: Jump,
}

impl Count<'_> {
    /// Counts a subtree of the tree of lengths, and returns the share of searches that enter it.
    fn lengths(&mut self, tree: &Tree, node: Option<usize>, shares: &[f64], gap: f64) -> f64 {
        let Some(node) = node else { return gap };
        let less = self.lengths(tree, tree.left(node), shares, gap);
        let greater = self.lengths(tree, tree.right(node), shares, gap);
        self.compare(less, shares[node], greater, 0.5)
    }

    /// The same for the tree of a shard. It is a loop, as a textbook's tree can be very deep.
    fn tree(&mut self, shard: &Shard, root: usize) -> f64 {
        let (nodes, members) = (&self.forest.shape.nodes, &self.partition.members);
        let mut downwards = vec![root];
        for next in 0..shard.members.len() {
            let node = &nodes[downwards[next]];
            node.left.into_iter().chain(node.right).for_each(|child| downwards.push(child));
        }
        let (first, mut shares) = (shard.members.start, vec![0.0; shard.members.len()]);
        for &index in downwards.iter().rev() {
            let last = index + 1 == shard.members.end;
            let gap_after = if last { shard.last_gap } else { members[index + 1].gap };
            let side = |child: Option<usize>, gap| match child {
                Some(child) => shares[child - first],
                None => self.workload.share(gap),
            };
            let less = side(nodes[index].left, members[index].gap);
            let greater = side(nodes[index].right, gap_after);
            shares[index - first] = self.node(shard.order, index, less, greater);
        }
        shares[root - first]
    }

    fn node(&mut self, order: Order, index: usize, less: f64, greater: f64) -> f64 {
        let (member, node) = (self.partition.members[index], &self.forest.shape.nodes[index]);
        let equal = self.workload.share(member.weight);
        let words = self.workload.keys.keys[member.key].key.text().len().div_ceil(8) as f64;
        let passing = less + equal + greater;
        self.work.run(equal, 3.0 * words, 2.0 * words);
        if order == Order::Text {
            // A loop over the bytes that two strings share.
            self.work.run(passing, 10.0 * words, 4.0 * words);
            self.work.mispredict(passing / 4.0, 1.0);
        }
        if self.forest.hot[index] {
            return match (node.left, node.right) {
                (None, None) => self.compare(less + greater, equal, 0.0, 1.0),
                _ => self.compare(less, equal, greater, 1.0),
            };
        }
        // A loop over data picks the child with no branch, and waits for its record.
        self.work.run(passing, 8.0, 3.0);
        self.work.waits += 2.0 * passing;
        self.work.branch(equal, less + greater, 1.0);
        self.jump.add(equal);
        passing
    }

    /// One node as code: a branch on equality, then one on the side.
    fn compare(&mut self, less: f64, equal: f64, greater: f64, delay: f64) -> f64 {
        self.work.run(less + equal + greater, 4.0, 0.0);
        self.work.branch(equal, less + greater, delay);
        self.work.branch(less, greater, delay);
        less + equal + greater
    }
}
