//! The plan on text that it was not made for.

use obst_plan::{Layout, Plan};
use serde::Serialize;

use crate::failure::Failure;
use crate::key_file::{self, NamedProfile};

/// A re-tuned table is judged on the very text that it is tuned for, which flatters it. So it must
/// save this share of the time.
const WORTHWHILE_TIME: f64 = 0.1;
/// A textbook's tree is judged as a textbook does. It must save this share of the comparisons,
/// and this many in a search.
const WORTHWHILE_COMPARISONS: f64 = 0.05;

/// The costs on the new text. The names of the fields are those of the JSON.
#[derive(Serialize)]
pub struct Drift {
    /// Expected comparisons, as is `retuned`.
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
