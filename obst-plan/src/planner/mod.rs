//! From a checked table to its plan: weigh, choose the front step, shape the trees, pick the code.

mod forest;
mod hash;
mod hot;
mod sieve;
mod weigh;
mod window;

use crate::file::Profile;
use crate::{Layout, OptionError, Plan, Split, Table, Weight};

const MOST_CODE_BUDGET: usize = 10_000;

impl Plan {
    /// Plans the search. The same input gives the same plan on every machine.
    pub fn new(mut table: Table, profile: Option<&Profile>) -> Result<Self, Vec<OptionError>> {
        let errors = check_options(&table);
        if !errors.is_empty() {
            return Err(errors);
        }
        let misses = weigh::weigh(&mut table, profile);
        let split = choose_split(&table);
        let sieve = sieve::choose(&table, &misses);
        let mut plan =
            Self { sieve, split, profile_unused: misses.profile_unused, ..Self::empty(table) };
        forest::sort_into_trees(&mut plan);
        weigh::place_misses(&mut plan, &misses);
        forest::shape(&mut plan).map_err(|error| vec![error])?;
        hot::choose(&mut plan);
        Ok(plan)
    }

    /// The plan that finds nothing.
    pub fn empty(table: Table) -> Self {
        Self {
            table,
            sieve: None,
            split: Split::None,
            trees: Vec::new(),
            first_length: None,
            nodes: Vec::new(),
            turned_away: Weight::ZERO,
            exact: true,
            profile_unused: false,
        }
    }
}

fn choose_split(table: &Table) -> Split {
    let options = &table.options;
    if table.entries.is_empty() || options.robust {
        return Split::None;
    }
    let split = match options.layout {
        Layout::Textbook => return Split::None,
        Layout::Hashed => return hash::choose(table),
        Layout::Tree if table.key_type.is_text() => Split::Length,
        Layout::Tree => window::choose(table),
    };
    // Trees win while they are all code. Past that, one probe is as quick or quicker for every
    // caller, whatever the weights, and builds in a fraction of the time.
    let asks_for_trees = options.max_depth.is_some() || options.code_budget.is_some();
    if asks_for_trees || has_ranges(table) || hot::fits_default_budget(table, &split) {
        split
    } else {
        hash::choose(table)
    }
}

fn has_ranges(table: &Table) -> bool {
    table.entries.iter().any(|entry| entry.key.is_range())
}

fn check_options(table: &Table) -> Vec<OptionError> {
    let (options, text) = (&table.options, table.key_type.is_text());
    let hashed = options.layout == Layout::Hashed;
    let unordered = hashed || (text && options.layout == Layout::Tree);
    let rules = [
        (
            options.ignore_case && !text,
            "ignore_case",
            "`ignore_case` is for `str` and `[u8]` keys; give both cases as aliases instead",
        ),
        (
            hashed && has_ranges(table),
            "layout",
            "a hash cannot find a value within a range; use `layout = tree`",
        ),
        (
            options.robust && unordered,
            "robust",
            "`robust` needs the keys in their own order; add `layout = textbook`",
        ),
        (
            options.robust && options.max_depth.is_some(),
            "robust",
            "`robust` and `max_depth` each choose the tree; keep one of them",
        ),
        (
            options.code_budget.is_some_and(|budget| budget > MOST_CODE_BUDGET),
            "code_budget",
            "`code_budget` is at most 10000, as rustc takes minutes over more",
        ),
    ];
    let broken = rules.into_iter().filter(|rule| rule.0);
    broken.map(|(_, option, message)| OptionError { option, message: message.into() }).collect()
}
