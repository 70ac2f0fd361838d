//! From a workload to its plan.

use crate::forest::Forest;
use crate::front::sieve::Sieve;
use crate::front::split::Split;
use crate::front::{hash, window};
use crate::hot;
use crate::key_set::KeySet;
use crate::options::{Layout, MOST_CODE_BUDGET, OptionError};
use crate::plan::Plan;
use crate::searches::Searches;
use crate::workload::Workload;

/// Fewer keys are as quickly compared; more leave so many in each group that most words pass.
const SIEVE_KEYS: std::ops::RangeInclusive<usize> = 3..=512;
/// With more hits than this, they pay more for the sieve than the misses save.
const SIEVE_HIT_RATE: f64 = 0.6;

/// Plans the search. The same input gives the same plan on every machine.
pub fn plan(workload: Workload) -> Result<Plan, Vec<OptionError>> {
    let set = &workload.keys;
    let errors = check_options(set);
    if !errors.is_empty() {
        return Err(errors);
    }
    let sieves = set.key_type.is_text()
        && set.options.layout != Layout::Textbook
        && SIEVE_KEYS.contains(&set.keys.len())
        && workload.hit_rate() <= SIEVE_HIT_RATE;
    let sieve = sieves.then(|| Sieve::new(set)).flatten();
    let all = Searches::all(&workload);
    let searches = sieve.as_ref().map_or(all.clone(), |sieve| all.past(sieve));
    let forest = Forest::new(choose_split(&searches), &searches).map_err(|error| vec![error])?;
    Ok(Plan { workload, sieve, forests: vec![forest] })
}

fn choose_split(searches: &Searches<'_>) -> Split {
    let set = &searches.workload.keys;
    let options = &set.options;
    if set.keys.is_empty() || options.robust {
        return Split::None;
    }
    let split = match options.layout {
        Layout::Textbook => return Split::None,
        Layout::Hashed => return hash::choose(set),
        Layout::Tree if set.key_type.is_text() => Split::Length,
        Layout::Tree => window::choose(searches.workload),
    };
    // Trees win while they are all code. Past that, one probe is as quick or quicker for every
    // caller, whatever the weights, and builds in a fraction of the time.
    let asks_for_trees = options.max_depth.is_some() || options.code_budget.is_some();
    if asks_for_trees || set.has_ranges() || hot::fits_default_budget(searches, &split) {
        split
    } else {
        hash::choose(set)
    }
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
