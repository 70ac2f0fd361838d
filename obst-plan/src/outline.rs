//! The busiest part of a plan as indented lines. The rustdoc page, the terminal and the program's
//! drawings all show this.

use crate::front::split::Split;
use crate::input::weight::Weight;
use crate::plan::Plan;
use crate::sort::ranked;
use crate::trees::forest::Forest;

/// The busiest part of one tree.
#[derive(Clone, Debug)]
pub struct Outline {
    /// Which words the tree is for, such as "length 4".
    pub label: Option<String>,
    /// Depth first, the lesser side first.
    pub lines: Vec<Line>,
}

/// One node of an [`Outline`].
#[derive(Clone, Debug, Default)]
pub struct Line {
    /// What stands before the key: the tree's label, or the strokes that lead from the parent.
    pub lead: String,
    /// As Rust spells it, so on one line and free of control characters.
    pub key: String,
    /// The key's weight.
    pub weight: Weight,
    /// Of all searches, the part that comes by here.
    pub share: f64,
    /// Whether it is emitted as code.
    pub code: bool,
    /// 0 for a root.
    pub level: usize,
    /// The parent's line, and whether this key is the greater.
    pub parent: Option<(usize, bool)>,
    /// How many keys hang below it and are left out.
    pub hidden: usize,
}

/// The `limit` nodes that the most searches come by, tree by tree.
pub fn outlines(plan: &Plan, mut limit: usize) -> Vec<Outline> {
    let mut outlines = Vec::new();
    if let Some(table) = plan.direct() {
        let keys = plan.workload.heaviest_first.iter().filter(|key| table.keys.contains(key));
        // The tree behind it may be the busier, and gets up to half of the lines.
        let in_tree = (plan.workload.hits.len() - table.keys.len()).min(limit / 2);
        keys.take(limit - in_tree).for_each(|&key| outlines.push(cell(plan, key)));
        limit -= outlines.len();
    }
    for forest in plan.forests() {
        let (shape, nodes) = (&forest.shape, forest.shape.nodes.as_slice());
        // A parent is as busy as its child and less deep, so it always comes before it.
        let mut busiest = ranked(nodes.len(), &|a, b| {
            (nodes[b].traffic, nodes[a].depth).cmp(&(nodes[a].traffic, nodes[b].depth))
        });
        busiest.truncate(limit);
        limit -= busiest.len();
        let mut shown = vec![false; nodes.len()];
        busiest.iter().for_each(|&node| shown[node] = true);
        let mut shards: Vec<usize> = (0..shape.roots.len()).collect();
        shards.retain(|&shard| shown[shape.roots[shard]]);
        // Lengths read best in order; the numbers of slots mean nothing to a reader.
        let by_length = matches!(forest.partition.split, Split::Length);
        let rank = |index: usize| if by_length { 0 } else { shape.traffic(shards[index]) };
        for index in ranked(shards.len(), &|a, b| rank(b).cmp(&rank(a))) {
            outlines.push(outline(plan, forest, shards[index], &shown));
        }
    }
    outlines
}

/// A key of the direct table, shown as a tree of one node.
fn cell(plan: &Plan, key: usize) -> Outline {
    let (workload, weighted) = (&plan.workload, &plan.workload.keys.keys[key]);
    let line = Line {
        lead: "direct: ".to_owned(),
        key: workload.keys.key_type.show(&weighted.key),
        weight: weighted.weight,
        share: workload.share(workload.hits[key]),
        ..Line::default()
    };
    Outline { label: Some("direct".to_owned()), lines: vec![line] }
}

fn outline(plan: &Plan, forest: &Forest, index: usize, shown: &[bool]) -> Outline {
    let (shard, nodes) = (&forest.partition.shards[index], &forest.shape.nodes);
    let others = plan.direct().map(|_| "other values".to_owned());
    let label = forest.partition.split.describe_label(shard.label).or(others);
    let lead = label.as_ref().map_or(String::new(), |label| format!("{label}: "));
    let mut lines = Vec::new();
    let mut pending =
        vec![(forest.shape.roots[index], shard.members.clone(), None, lead, String::new())];
    while let Some((index, run, parent, lead, indent)) = pending.pop() {
        let (node, weighted) = (&nodes[index], plan.key(forest, index));
        let (mut hidden, mut strokes) = (0, ('└', "    "));
        for (child, run, sign) in
            [(node.right, index + 1..run.end, '>'), (node.left, run.start..index, '<')]
        {
            let Some(child) = child.filter(|&child| shown[child]) else {
                hidden += run.len();
                continue;
            };
            let (arm, rail) = std::mem::replace(&mut strokes, ('├', "│   "));
            let parent = Some((lines.len(), sign == '>'));
            pending.push((
                child,
                run,
                parent,
                format!("{indent}{arm} {sign} "),
                indent.clone() + rail,
            ));
        }
        lines.push(Line {
            lead,
            key: plan.workload.keys.key_type.show(&weighted.key),
            weight: weighted.weight,
            share: plan.workload.share(node.traffic),
            code: forest.hot[index],
            level: node.depth - 1,
            parent,
            hidden,
        });
    }
    Outline { label, lines }
}
