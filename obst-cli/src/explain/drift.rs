//! `--against`: measures a plan on other text, and decides whether re-tuning would be worthwhile.

use obst_plan::{Layout, Plan};
use serde::Serialize;

use crate::failure::Failure;
use crate::key_file::{self, NamedProfile};

/// Re-tuning is worthwhile if it saves more than this fraction of the time. A margin is needed
/// because the gain is overstated: the re-tuned table is measured on the text that it was tuned on.
const WORTHWHILE_TIME: f64 = 0.1;
/// The threshold for the textbook layout, which is judged by comparisons and not by time. Re-tuning
/// must save 5% of the comparisons, and at least 0.05 comparisons per search.
const WORTHWHILE_COMPARISONS: f64 = 0.05;

/// The costs of searching for the words of the `--against` profile. The field names are part of the
/// JSON output.
#[derive(Serialize)]
pub struct Drift {
    /// The expected comparisons per search with the current plan. `retuned` is the same figure for
    /// a plan that is tuned on the new text.
    pub current: f64,
    pub retuned: f64,
    pub pays: bool,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub nanoseconds: Option<Times>,
    /// The name of the re-tuned plan's kind of search, if that differs from the current plan's.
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
