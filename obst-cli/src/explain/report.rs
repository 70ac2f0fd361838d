//! Collects everything that `obst explain` reports about a table.

use obst_files::Reading;
use obst_plan::{Considered, Layout, Plan};

use super::costs::{Cost, Costs};
use super::drift::Drift;
use super::options::Options;
use crate::failure::Failure;
use crate::key_file::{self, CheckedKeys, NamedProfile};

pub struct Report {
    pub reading: Reading,
    pub plan: Plan,
    pub costs: Costs,
    pub drift: Option<Drift>,
}

impl Report {
    pub fn new(options: &Options) -> Result<Self, Failure> {
        let key_type = options.key_type;
        let columns = options.columns.columns();
        let CheckedKeys { set: keys, reading, spellings } =
            key_file::read(&options.keys, key_type, columns, options.of_table())?;
        drop(spellings);
        let profile = NamedProfile::read(options.profile.as_deref(), key_type)?;
        let against = NamedProfile::read(options.against.as_deref(), key_type)?;

        let workload = key_file::weigh(keys, profile.as_ref());
        // Compute this cost before planning, so that the balanced tree and the plan are never in
        // memory at the same time.
        let binary_search = Cost::of_binary_search(&workload)?;
        let plan = key_file::plan(workload)?;
        let costs = Costs::new(&plan, binary_search)?;
        let drift = against.map(|against| Drift::new(&plan, &against)).transpose()?;
        Ok(Self { reading, plan, costs, drift })
    }

    /// The plans that the planner considered, with the chosen one first. The list is empty for the
    /// textbook layout, which has no alternatives and is judged only by its comparisons.
    pub fn considered(&self) -> Vec<&Considered> {
        let choice = &self.plan.choice;
        let all = [&choice.chosen].into_iter().chain(&choice.others);
        all.filter(|_| self.plan.layout() != Layout::Textbook).collect()
    }
}
