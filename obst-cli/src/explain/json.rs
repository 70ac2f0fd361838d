//! The report as JSON. `docs/program.md` promises these fields: add to them, and change none.

use obst_plan::{Forest, Key, Plan};
use serde::Serialize;

use super::costs::Costs;
use super::drift::Drift;
use super::report::Report;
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
    #[serde(skip_serializing_if = "Vec::is_empty")]
    plans: Vec<PlanRow<'a>>,
    keys: Vec<Row>,
}

/// A plan that was considered. The chosen one is the first.
#[derive(Serialize)]
struct PlanRow<'a> {
    name: &'a str,
    nanoseconds: f64,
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
        let mut nodes = Vec::new();
        for forest in &plan.forests {
            nodes.extend((0..forest.hot.len()).map(|node| (forest, node)));
        }
        nodes.sort_by_key(|&(forest, node)| plan.key(forest, node).position);
        let document = Document {
            version: 1,
            layout: plan.layout().to_string(),
            front: plan.describe_front(),
            hit_rate: plan.workload.hit_rate(),
            optimal: plan.is_exact(),
            comparisons: &self.costs,
            against: self.drift.as_ref(),
            plans: (self.considered().into_iter())
                .map(|plan| PlanRow { name: &plan.name, nanoseconds: plan.nanoseconds })
                .collect(),
            keys: nodes.into_iter().map(|(forest, node)| Row::new(plan, forest, node)).collect(),
        };
        Ok(serde_json::to_string_pretty(&document).map_err(Failure::new)? + "\n")
    }
}

impl Row {
    fn new(plan: &Plan, forest: &Forest, index: usize) -> Self {
        let (node, weighted) = (&forest.shape.nodes[index], plan.key(forest, index));
        let row = |node| plan.key(forest, node).position;
        Self {
            key: match &weighted.key {
                Key::Text(text) => String::from_utf8_lossy(text).into_owned(),
                key @ Key::Range(..) => plan.workload.keys.key_type.show(key),
            },
            weight: weighted.weight.to_f64(),
            depth: node.depth,
            less: node.left.map(row),
            greater: node.right.map(row),
            code: forest.hot[index],
        }
    }
}
