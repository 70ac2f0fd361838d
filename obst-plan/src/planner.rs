//! The planner's entry points: check the options, choose among the candidates, and build the
//! winner.

use crate::choose::candidates::{self, Candidate};
use crate::choose::choice::{Choice, TIE};
use crate::front::split::Split;
use crate::hash;
use crate::input::key_set::KeySet;
use crate::input::options::{Layout, MAX_CODE_BUDGET, OptionError};
use crate::input::workload::Workload;
use crate::plan::{Plan, Step};
use crate::trees::forest::Forest;

/// Plans the search. The same input gives the same plan on every machine.
pub fn plan(workload: Workload) -> Result<Plan, Vec<OptionError>> {
    plan_within(workload, TIE)
}

/// Like [`plan()`], but also builds the candidates that cannot win, so that [`Choice`] lists them
/// all.
pub fn compare(workload: Workload) -> Result<Plan, Vec<OptionError>> {
    plan_within(workload, f64::INFINITY)
}

fn plan_within(workload: Workload, limit: f64) -> Result<Plan, Vec<OptionError>> {
    let errors = check_options(&workload.keys);
    if !errors.is_empty() {
        return Err(errors);
    }
    let candidates = candidates::all(&workload, limit).map_err(|error| vec![error])?;
    let (best, choice) = Choice::new(candidates, &workload.assumptions);
    let Candidate { prefilter, direct, trees, design, rest, .. } = best;
    let mut steps = Vec::new();
    steps.extend(direct.map(Step::Direct));
    steps.extend(trees.map(Step::Forest));
    if let Some(design) = design {
        let forest = Forest::new(Split::Hash(hash::place(&design, &rest)), &rest);
        steps.push(Step::Forest(forest.map_err(|error| vec![error])?));
    }
    Ok(Plan { workload, prefilter, steps, choice })
}

fn check_options(set: &KeySet) -> Vec<OptionError> {
    let options = &set.options;
    let text = set.key_type.is_text();
    let hashed = options.layout == Layout::Hashed;
    let unordered = hashed || (text && options.layout != Layout::Textbook);
    let rules = [
        (options.ignore_case && !text, OptionError::CaseOfScalars),
        (hashed && set.has_ranges(), OptionError::HashOfRanges),
        (options.robust && unordered, OptionError::RobustUnordered),
        (options.robust && options.max_depth.is_some(), OptionError::RobustWithDepth),
        (options.code_budget > Some(MAX_CODE_BUDGET), OptionError::BudgetTooLarge),
    ];
    rules.iter().filter(|rule| rule.0).map(|rule| rule.1).collect()
}
