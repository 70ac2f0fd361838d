//! The report as JSON. `docs/program.md` promises these fields: add to them, and change none.

use obst_plan::{Key, Plan};
use serde::Serialize;

use super::{Costs, Drift, Report};
use crate::failure::Failure;

#[derive(Serialize)]
struct Document<'a> {
    version: u32,
    layout: String,
    front: Option<String>,
    hit_rate: f64,
    optimal: bool,
    comparisons: &'a Costs,
    against: Option<&'a Drift>,
    keys: Vec<Row>,
}

/// A key and its node. Keys refer to each other by their rows in the file.
#[derive(Serialize)]
struct Row {
    key: String,
    weight: f64,
    depth: usize,
    less: Option<usize>,
    greater: Option<usize>,
    code: bool,
}

impl Report {
    pub fn json(&self) -> Result<String, Failure> {
        let plan = &self.plan;
        let mut nodes: Vec<usize> = (0..plan.nodes.len()).collect();
        nodes.sort_by_key(|&node| plan.entry(node).position);
        let document = Document {
            version: 1,
            layout: plan.table.options.layout.to_string(),
            front: plan.describe_front(),
            hit_rate: plan.hit_rate(),
            optimal: plan.exact,
            comparisons: &self.costs,
            against: self.drift.as_ref(),
            keys: nodes.into_iter().map(|node| Row::new(plan, node)).collect(),
        };
        Ok(serde_json::to_string_pretty(&document).map_err(Failure::new)? + "\n")
    }
}

impl Row {
    fn new(plan: &Plan, index: usize) -> Self {
        let (node, entry) = (&plan.nodes[index], plan.entry(index));
        let row = |node| plan.entry(node).position;
        Self {
            key: match &entry.key {
                Key::Text(text) => String::from_utf8_lossy(text).into_owned(),
                key @ Key::Range(..) => plan.table.key_type.show(key),
            },
            weight: entry.weight.to_f64(),
            depth: node.depth,
            less: node.left.map(row),
            greater: node.right.map(row),
            code: node.hot,
        }
    }
}
