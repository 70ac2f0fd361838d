//! Selects the most visited nodes of a plan, and arranges them as indented outlines. Every picture
//! format is drawn from these.

use std::cmp::Reverse;

use obst_plan::{Forest, Plan, Split, Weight};

use crate::explain::front;

/// The most visited nodes of one tree.
#[derive(Clone, Debug)]
pub struct Outline {
    /// A phrase that says which words are searched in this tree, such as "length 4".
    pub label: Option<String>,
    /// The nodes in pre-order.
    pub lines: Vec<Line>,
}

/// One node of an [`Outline`].
#[derive(Clone, Debug, Default)]
pub struct Line {
    /// The text that is printed before the key. For a root, this is the tree's label. For other
    /// nodes, it is the line-drawing characters that connect the node to its parent.
    pub lead: String,
    /// The key as a Rust literal. A literal always fits on one line and has no control characters.
    pub key: String,
    /// The key's weight.
    pub weight: Weight,
    /// The fraction of all searches that visit this node.
    pub share: f64,
    /// Whether the node is emitted as code and not as data.
    pub code: bool,
    /// The node's depth, which is 0 for a root.
    pub level: usize,
    /// The index of the parent's line, and whether this node is its right child.
    pub parent: Option<(usize, bool)>,
    /// The number of keys below this node that are not shown.
    pub hidden: usize,
}

/// Returns the `limit` most visited nodes, grouped by tree.
pub fn outlines(plan: &Plan, mut limit: usize) -> Vec<Outline> {
    let mut outlines = Vec::new();
    if let Some(table) = plan.direct() {
        let mut keys = Vec::from_iter(table.keys.clone());
        keys.sort_by_key(|&key| Reverse(plan.workload.hits[key]));
        // The keys of the direct lookup table must not use up the whole `limit`. Reserve up to half
        // of it for the other keys, which are in a tree.
        let in_tree = (plan.workload.hits.len() - table.keys.len()).min(limit / 2);
        outlines.extend(keys.iter().take(limit - in_tree).map(|&key| direct_key(plan, key)));
        limit -= outlines.len();
    }
    for forest in plan.forests() {
        let shape = &forest.shape;
        let nodes = forest.shape.nodes.as_slice();
        // Sort the nodes by visits and then by depth. A parent is visited at least as often as its
        // child and is less deep, so the parent sorts first. Cutting the list short therefore never
        // leaves a node without its parent.
        let mut busiest = Vec::from_iter(0..nodes.len());
        busiest.sort_by_key(|&node| (Reverse(nodes[node].frequency), nodes[node].depth));
        busiest.truncate(limit);
        limit -= busiest.len();
        let mut shown = vec![false; nodes.len()];
        busiest.iter().for_each(|&node| shown[node] = true);
        let mut groups: Vec<usize> = (0..shape.roots.len()).collect();
        groups.retain(|&group| shown[shape.roots[group]]);
        // If there is a tree for each key length, the trees stay in order of length. If there is a
        // tree for each hash slot, the most visited come first, because the order of the slots
        // means nothing to a reader.
        if !matches!(forest.partition.split, Split::Length) {
            groups.sort_by_key(|&group| Reverse(shape.frequency(group)));
        }
        outlines.extend(groups.into_iter().map(|group| outline(plan, forest, group, &shown)));
    }
    outlines
}

/// The outline for a key that is found by indexing an array, and not by searching a tree. The key
/// is shown as a tree of one node.
fn direct_key(plan: &Plan, key: usize) -> Outline {
    let workload = &plan.workload;
    let weighted = &plan.workload.keys.keys[key];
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
    let group = &forest.partition.groups[index];
    let nodes = &forest.shape.nodes;
    let label = front::label(plan, forest, group);
    let lead = label.as_ref().map_or(String::new(), |label| format!("{label}: "));
    let mut lines = Vec::new();
    let mut pending =
        vec![(forest.shape.roots[index], group.members.clone(), None, lead, String::new())];
    while let Some((index, run, parent, lead, indent)) = pending.pop() {
        let node = &nodes[index];
        let weighted = plan.key(forest, index);
        let mut hidden = 0;
        let mut strokes = ('└', "    ");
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
            share: plan.workload.share(node.frequency),
            code: forest.hot[index],
            level: node.depth - 1,
            parent,
            hidden,
        });
    }
    Outline { label, lines }
}
