//! All that is found out about a table.

use obst_plan::{Considered, Layout, Plan};

use super::costs::Costs;
use super::drift::Drift;
use super::options::Options;
use crate::failure::Failure;
use crate::key_file::{self, ProfileFile};

pub struct Report {
    pub plan: Plan,
    pub costs: Costs,
    pub drift: Option<Drift>,
}

impl Report {
    pub fn new(options: &Options) -> Result<Self, Failure> {
        let (_, keys) = key_file::read(&options.keys, options.key_type, options.of_table())?;
        let profile = ProfileFile::read(options.profile.as_deref())?;
        let against = ProfileFile::read(options.against.as_deref())?;

        let plan = key_file::plan(key_file::weigh(keys, profile.as_ref()))?;
        let costs = Costs::new(&plan)?;
        let drift = against.map(|against| Drift::new(&plan, &against)).transpose()?;
        Ok(Self { plan, costs, drift })
    }

    /// The chosen plan and then the others. A textbook's tree is no choice, and is judged by its
    /// comparisons alone.
    pub fn considered(&self) -> Vec<&Considered> {
        let choice = &self.plan.choice;
        let all = [&choice.chosen].into_iter().chain(&choice.others);
        all.filter(|_| self.plan.layout() != Layout::Textbook).collect()
    }
}
