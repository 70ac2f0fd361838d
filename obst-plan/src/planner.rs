//! From a workload to its plan.

use crate::choose::candidates::{self, Candidate};
use crate::choose::choice::{Choice, Considered, Margin};
use crate::front::hash;
use crate::front::sieve::Sieve;
use crate::front::split::Split;
use crate::input::key_set::KeySet;
use crate::input::options::{Caller, Layout, MOST_CODE_BUDGET, OptionError};
use crate::input::workload::Workload;
use crate::plan::{Plan, Step};
use crate::sort::ranked;
use crate::trees::forest::Forest;

/// Plans the search. The same input gives the same plan on every machine.
pub fn plan(workload: Workload) -> Result<Plan, Vec<OptionError>> {
    let set = &workload.keys;
    let errors = check_options(set);
    if !errors.is_empty() {
        return Err(errors);
    }
    let sieves = set.options.layout != Layout::Textbook && workload.hit_rate() < 1.0;
    let sieve = if sieves { Sieve::new(set) } else { None };
    let candidates = candidates::all(&workload, sieve.as_ref()).map_err(|error| vec![error])?;
    let (best, choice) = choose(candidates, set.options.caller, Margin::of(&workload));

    let mut steps = Vec::new();
    steps.extend(best.direct.map(Step::Direct));
    steps.extend(best.trees.map(Step::Forest));
    if let Some((design, searches)) = &best.hash {
        let forest = Forest::new(Split::Hash(hash::place(design, searches)), searches);
        steps.push(Step::Forest(forest.map_err(|error| vec![error])?));
    }
    Ok(Plan { sieve: best.sieve.cloned(), workload, steps, choice })
}

/// The quickest, but with a margin in favour of those that have no hash.
fn choose(
    mut candidates: Vec<Candidate<'_>>,
    caller: Caller,
    margin: Margin,
) -> (Candidate<'_>, Choice) {
    let time = |index: usize| candidates[index].estimate.nanoseconds(caller);
    let mut by_time = ranked(candidates.len(), &|a, b| time(a).total_cmp(&time(b)));
    let good_trees = |&index: &usize| {
        candidates[index].hash.is_none() && time(index) <= margin.factor() * time(by_time[0])
    };
    let best = by_time.remove(by_time.iter().position(good_trees).unwrap_or(0));
    let considered = |index: usize| Considered {
        name: candidates[index].name(),
        estimate: candidates[index].estimate,
        nanoseconds: time(index),
    };
    let choice = Choice {
        chosen: considered(best),
        others: by_time.into_iter().map(considered).collect(),
        margin,
    };
    (candidates.swap_remove(best), choice)
}

fn check_options(set: &KeySet) -> Vec<OptionError> {
    let (options, text) = (&set.options, set.key_type.is_text());
    let hashed = options.layout == Layout::Hashed;
    let unordered = hashed || (text && options.layout != Layout::Textbook);
    let rules = [
        (options.ignore_case && !text, OptionError::CaseOfScalars),
        (hashed && set.has_ranges(), OptionError::HashOfRanges),
        (options.robust && unordered, OptionError::RobustUnordered),
        (options.robust && options.max_depth.is_some(), OptionError::RobustWithDepth),
        (options.code_budget > Some(MOST_CODE_BUDGET), OptionError::BudgetTooLarge),
    ];
    rules.iter().filter(|rule| rule.0).map(|rule| rule.1).collect()
}
