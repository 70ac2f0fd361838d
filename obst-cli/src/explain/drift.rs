//! `--against`: measures a plan on other text, and decides whether re-tuning would be worthwhile.

use obst_plan::{Layout, Plan};
use serde::Serialize;

use crate::failure::Failure;
use crate::key_file::{self, NamedProfile};

/// Re-tuning must save this fraction of the time. The margin is needed because the re-tuned table
/// is measured on the same text that it was tuned on, which overstates its gain.
const WORTHWHILE_TIME: f64 = 0.1;
/// The textbook layout is judged by comparisons instead. Re-tuning must save this fraction of them,
/// and at least this many in each search.
const WORTHWHILE_COMPARISONS: f64 = 0.05;

/// The costs on the new text. The field names are part of the JSON output.
#[derive(Serialize)]
pub struct Drift {
    /// `current` and `retuned` are expected comparisons.
    pub current: f64,
    pub retuned: f64,
    pub pays: bool,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub nanoseconds: Option<Times>,
    /// The name of the re-tuned plan, if it is of another kind.
    #[serde(skip)]
    pub new_kind: Option<String>,
}

#[derive(Clone, Copy, Serialize)]
pub struct Times {
    pub current: f64,
    pub retuned: f64,
}

impl Drift {
    pub fn new(plan: &Plan, file: &NamedProfile) -> Result<Self, Failure> {
        let new_plan = key_file::plan(key_file::weigh(plan.workload.keys.clone(), Some(file)))?;
        let new_plan = if new_plan.workload.profiled { &new_plan } else { plan };
        let [current, retuned] = [plan, new_plan].map(|plan| plan.comparisons_on(&file.profile));
        let nanoseconds = (plan.layout() != Layout::Textbook).then(|| {
            let workload = &new_plan.workload;
            let time =
                |plan: &Plan| plan.work_on(workload).nanoseconds(workload.assumptions.dispatching);
            Times { current: time(plan), retuned: time(new_plan) }
        });
        let pays = match nanoseconds {
            Some(Times { current, retuned }) => retuned < (1.0 - WORTHWHILE_TIME) * current,
            None => current - retuned >= WORTHWHILE_COMPARISONS * current.max(1.0),
        };
        let kind = &new_plan.choice.chosen.name;
        let new_kind = (*kind != plan.choice.chosen.name).then(|| kind.clone());
        Ok(Self { current, retuned, pays, nanoseconds, new_kind })
    }
}
