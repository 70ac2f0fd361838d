//! The report as JSON. `docs/program.md` promises that these fields are stable, so new fields may
//! be added but existing ones must not change.

use obst_plan::{Forest, Key, Plan, WeightedKey};
use serde::Serialize;

use super::costs::Costs;
use super::drift::Drift;
use super::front;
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
    plans: Vec<PlanRow>,
    keys: Vec<Row>,
}

/// One of the plans that the planner considered. The chosen plan is listed first.
#[derive(Serialize)]
struct PlanRow {
    /// Programs may select a plan by its name, so the JSON keeps the word "sieve" for a prefilter.
    name: String,
    nanoseconds: f64,
}

/// A key and its tree node. The node's children, `less` and `greater`, are identified by the rows
/// of their keys in the key file.
#[derive(Serialize)]
struct Row {
    #[serde(skip)]
    position: usize,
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
        let direct = plan.direct().map_or(0..0, |table| table.keys.clone());
        let mut rows: Vec<_> =
            plan.workload.keys.keys[direct].iter().map(|key| Row::leaf(plan, key)).collect();
        for forest in plan.forests() {
            rows.extend((0..forest.hot.len()).map(|node| Row::new(plan, forest, node)));
        }
        rows.sort_by_key(|row| row.position);
        let document = Document {
            version: 1,
            layout: plan.layout().to_string(),
            front: front::describe(plan),
            hit_rate: plan.workload.hit_rate(),
            optimal: plan.is_exact(),
            comparisons: &self.costs,
            against: self.drift.as_ref(),
            plans: (self.considered().into_iter())
                .map(|plan| PlanRow {
                    name: plan.name.replace("prefilter", "sieve"),
                    nanoseconds: plan.nanoseconds,
                })
                .collect(),
            keys: rows,
        };
        Ok(serde_json::to_string_pretty(&document).map_err(Failure::new)? + "\n")
    }
}

impl Row {
    fn new(plan: &Plan, forest: &Forest, index: usize) -> Self {
        let node = &forest.shape.nodes[index];
        let weighted = plan.key(forest, index);
        let row = |node| plan.key(forest, node).position;
        Self {
            depth: node.depth,
            less: node.left.map(row),
            greater: node.right.map(row),
            code: forest.hot[index],
            ..Self::leaf(plan, weighted)
        }
    }

    fn leaf(plan: &Plan, weighted: &WeightedKey) -> Self {
        let key = match &weighted.key {
            Key::Text(text) => String::from_utf8_lossy(text).into_owned(),
            key @ Key::Range(..) => plan.workload.keys.key_type.show(key),
        };
        let position = weighted.position;
        let weight = weighted.weight.to_f64();
        Self { position, key, weight, depth: 1, less: None, greater: None, code: false }
    }
}
