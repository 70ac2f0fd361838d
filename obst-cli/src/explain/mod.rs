//! `obst explain`: the plan that the macro would emit, and what it costs.
//!
//! `costs` sets the plan beside other trees and the `entropy` bound, and `drift` tries it on other
//! text. `words` and `json` report that, around a picture from `obst_plan`.

mod costs;
mod drift;
mod entropy;
mod json;
mod options;
mod tables;
mod words;

use obst_plan::Plan;
use obst_plan::picture::Picture;

use self::costs::Costs;
use self::drift::Drift;
use self::options::Format;
pub use self::options::Options;
use crate::failure::Failure;
use crate::key_file::{self, ProfileFile};
use crate::output;

/// All that is found out about a table.
struct Report {
    plan: Plan,
    /// Whether a profile gave the weights.
    profiled: bool,
    costs: Costs,
    drift: Option<Drift>,
}

pub fn run(options: &Options) -> Result<(), Failure> {
    if options.tables && options.format != Format::Text {
        return Err(Failure::usage("`--tables` is only for `--format text`; leave one out"));
    }
    let report = Report::new(options)?;
    let picture = || Picture::new(&report.plan, options.top);
    let result = match options.format {
        Format::Text if options.tables => report.text(&picture()) + &tables::text(&report.plan)?,
        Format::Text => report.text(&picture()),
        Format::Json => report.json()?,
        Format::Dot => picture().dot(&report.caption()),
        Format::Mermaid => picture().mermaid(&report.caption()),
        Format::Svg => picture().svg(&report.caption()),
    };
    output::write(options.output.as_deref(), result)
}

impl Report {
    fn new(options: &Options) -> Result<Self, Failure> {
        let (_, table) = key_file::read(&options.keys, options.key_type, options.of_table())?;
        let profile = ProfileFile::read(options.profile.as_deref())?;
        let against = ProfileFile::read(options.against.as_deref())?;

        let plan = key_file::plan(table, profile.as_ref())?;
        let profile = profile.filter(|_| !plan.profile_unused);
        let costs = Costs::new(&plan, profile.as_ref())?;
        let drift = against.map(|against| Drift::new(&plan, &against)).transpose()?;
        Ok(Self { plan, profiled: profile.is_some(), costs, drift })
    }
}
