//! The plan on text that it was not made for.

use obst_plan::Plan;
use serde::Serialize;

use crate::failure::Failure;
use crate::key_file::{self, ProfileFile};

/// A re-tuned table is judged on the very text that it is tuned for, which flatters it. So it must
/// save both this share of the comparisons and this many in a search.
const WORTHWHILE_SHARE: f64 = 0.05;
const WORTHWHILE_COMPARISONS: f64 = 0.05;

/// Expected comparisons on the new text. The names of the fields are those of the JSON.
#[derive(Serialize)]
pub struct Drift {
    pub current: f64,
    pub retuned: f64,
    pub pays: bool,
    /// The re-tuned plan's front step, if it is another.
    #[serde(skip)]
    pub new_front: Option<String>,
}

impl Drift {
    pub fn new(plan: &Plan, file: &ProfileFile) -> Result<Self, Failure> {
        let new_plan = key_file::plan(key_file::weigh(plan.workload.keys.clone(), Some(file)))?;
        let new_plan = if new_plan.workload.profiled { &new_plan } else { plan };
        let [current, retuned] = [plan, new_plan].map(|plan| plan.comparisons_on(&file.profile));
        let pays = current - retuned >= WORTHWHILE_COMPARISONS.max(WORTHWHILE_SHARE * current);
        let new_front =
            new_plan.describe_front().filter(|new| Some(new) != plan.describe_front().as_ref());
        Ok(Self { current, retuned, pays, new_front })
    }
}
