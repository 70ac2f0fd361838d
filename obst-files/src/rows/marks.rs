//! Lines that speak of the file: a profile's version and dropped total, and a spreadsheet's `sep=`.
//!
//! A profile's marks are comments of one cell each, so a spreadsheet keeps them as they are, and
//! other tools can pass over them.

use obst_plan::Weight;

use super::reader::Row;
use crate::faults::Faults;
use crate::separator::Separator;
use crate::strings::{any_of, digits};

/// How a profile starts. The version follows.
pub const VERSION_MARK: &str = "# obst profile version ";
/// What precedes the total count of the words that a profile leaves out.
pub const DROPPED_MARK: &str = "# obst dropped ";
/// The newest version, and the first in which a backslash starts an escape.
pub const ESCAPED_VERSION: u64 = 2;

/// What the marks among a file's rows have said.
#[derive(Default)]
pub struct Marks {
    pub dropped: Weight,
    /// Each line from which words do or do not have escapes. Joined profiles may differ.
    escapes: Vec<(usize, bool)>,
}

impl Marks {
    /// Whether a backslash starts an escape on this line.
    pub fn has_escapes(&self, line: usize) -> bool {
        if self.escapes.is_empty() {
            return false;
        }
        self.escapes[self.escapes.partition_point(|&(start, _)| start <= line) - 1].1
    }

    /// Takes in the row if it is the version or the dropped total.
    pub fn read(&mut self, row: &Row<'_>, faults: &mut Faults) -> bool {
        let mark = row.text.trim_matches(any_of(" \t,;\""));
        if let Some(version) = mark.strip_prefix(VERSION_MARK) {
            let Some(version) = check_version(version, row.line, faults) else { return false };
            let escaped = version == ESCAPED_VERSION;
            match self.escapes.last() {
                // Sorting in a spreadsheet may have moved the only mark below its words.
                None => self.escapes.push((0, escaped)),
                Some(&(_, before)) if before != escaped => self.escapes.push((row.line, escaped)),
                Some(_) => {}
            }
            true
        } else if let Some(Ok(total)) = mark.strip_prefix(DROPPED_MARK).map(str::parse) {
            self.dropped += total;
            true
        } else {
            false
        }
    }
}

/// Whether the first line is the version mark. A later version may add to that line.
pub fn is_version(first: &str, faults: &mut Faults) -> bool {
    let first = first.trim_start_matches(any_of(" \""));
    let Some(rest) = first.strip_prefix(VERSION_MARK) else { return false };
    check_version(&rest[..digits(rest.as_bytes())], 1, faults).is_some()
}

fn check_version(version: &str, line: usize, faults: &mut Faults) -> Option<u64> {
    let version = version.parse().ok()?;
    if version > ESCAPED_VERSION {
        let message = format!(
            "this profile has format version {version}, and this obst reads up to version \
             {ESCAPED_VERSION}; update obst, or count the text again with this release of \
             `obst count`"
        );
        faults.add(line, message);
    }
    Some(version)
}

/// The separator that a first line such as `sep=;` names.
pub fn separator_hint(first: &str) -> Option<Separator> {
    let (name, rest) = first.trim_start_matches(any_of(" \"")).split_at_checked(4)?;
    let (sign, rest) = rest.split_at_checked(if rest.starts_with("\\t") { 2 } else { 1 })?;
    // Saved again by a spreadsheet, the line may have empty cells after it.
    let is_all = rest.trim_start_matches(any_of(&format!("{sign}\" \t,;"))).is_empty();
    if is_all && matches!(&*name.to_ascii_lowercase(), "sep=") { sign.parse().ok() } else { None }
}
