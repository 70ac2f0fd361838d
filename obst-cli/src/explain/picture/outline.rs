//! The busiest part of a plan as indented lines. The terminal and the drawings all show this.

use std::cmp::Reverse;

use obst_plan::{Forest, Plan, Split, Weight};

use crate::explain::front;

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
        let mut keys = Vec::from_iter(table.keys.clone());
        keys.sort_by_key(|&key| Reverse(plan.workload.hits[key]));
        // The tree behind it may be the busier, and gets up to half of the lines.
        let in_tree = (plan.workload.hits.len() - table.keys.len()).min(limit / 2);
        outlines.extend(keys.iter().take(limit - in_tree).map(|&key| cell(plan, key)));
        limit -= outlines.len();
    }
    for forest in plan.forests() {
        let (shape, nodes) = (&forest.shape, forest.shape.nodes.as_slice());
        // A parent is as busy as its child and less deep, so it always comes before it.
        let mut busiest = Vec::from_iter(0..nodes.len());
        busiest.sort_by_key(|&node| (Reverse(nodes[node].frequency), nodes[node].depth));
        busiest.truncate(limit);
        limit -= busiest.len();
        let mut shown = vec![false; nodes.len()];
        busiest.iter().for_each(|&node| shown[node] = true);
        let mut groups: Vec<usize> = (0..shape.roots.len()).collect();
        groups.retain(|&group| shown[shape.roots[group]]);
        // Lengths read best in order; the numbers of slots mean nothing to a reader.
        if !matches!(forest.partition.split, Split::Length) {
            groups.sort_by_key(|&group| Reverse(shape.frequency(group)));
        }
        outlines.extend(groups.into_iter().map(|group| outline(plan, forest, group, &shown)));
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
    let (group, nodes) = (&forest.partition.groups[index], &forest.shape.nodes);
    let label = front::label(plan, forest, group);
    let lead = label.as_ref().map_or(String::new(), |label| format!("{label}: "));
    let mut lines = Vec::new();
    let mut pending =
        vec![(forest.shape.roots[index], group.members.clone(), None, lead, String::new())];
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
            share: plan.workload.share(node.frequency),
            code: forest.hot[index],
            level: node.depth - 1,
            parent,
            hidden,
        });
    }
    Outline { label, lines }
}
