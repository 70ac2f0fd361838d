//! `obst explain`, which shows the plan that the macro would emit and what it costs.
//!
//! `costs` compares the plan with other trees and with the `entropy` bound, and `drift` measures it
//! on other text. The results form the `report`, which `summary`, `json` and `picture` write out.

mod costs;
mod drift;
mod entropy;
mod front;
mod json;
mod options;
mod picture;
mod report;
mod summary;
mod tables;

use self::options::Format;
pub use self::options::Options;
use self::picture::Picture;
use self::report::Report;
use crate::failure::Failure;
use crate::{guard, key_file, output};

pub fn run(options: &Options) -> Result<(), Failure> {
    let format = options.format()?;
    if options.tables && format != Format::Text {
        return Err(Failure::usage("`--tables` is only for `--format text`; leave one out"));
    }
    let inputs = [Some(&options.keys), options.profile.as_ref(), options.against.as_ref()];
    let inputs = inputs.into_iter().flatten().map(AsRef::as_ref);
    guard::check_standard_input(inputs.clone())?;
    guard::check_output(options.output.as_deref(), inputs)?;
    let report = Report::new(options)?;
    let picture = || Picture::new(&report.plan, options.top);
    let name = key_file::name(&options.keys).display();
    let text = || format!("Read {name}: {}.\n{}", report.how_read(), report.text(&picture()));
    let result = match format {
        Format::Text if options.tables => text() + &tables::text(&report.plan)?,
        Format::Text => text(),
        Format::Json => report.json()?,
        Format::Dot => picture().dot(&report.caption()),
        Format::Mermaid => picture().mermaid(&report.caption()),
        Format::Svg => picture().svg(&report.caption()),
    };
    output::write(options.output.as_deref(), result)
}
