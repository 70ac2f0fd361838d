//! Reads the metadata lines: a profile's format version, the total count of the words that it left
//! out, and a spreadsheet's `sep=`.
//!
//! A profile stores its metadata in comments of one cell each, so that a spreadsheet saves them
//! unchanged and other tools can skip them.

use obst_plan::Weight;

use super::reader::Row;
use crate::diagnostics::Diagnostics;
use crate::separator::Separator;
use crate::strings::{any_of, digits};

/// The start of a profile's first line. The version number follows it.
pub const VERSION_MARK: &str = "# obst profile version ";
/// The start of the line that gives the total count of the words that a profile left out.
pub const DROPPED_MARK: &str = "# obst dropped ";
/// The newest format version. It is also the first in which a backslash starts an escape.
pub const ESCAPED_VERSION: u64 = 2;

/// The metadata that has been found among a file's rows.
#[derive(Default)]
pub struct Metadata {
    pub dropped: Weight,
    /// The lines at which backslash escapes are turned on or off. Only version 2 of the profile
    /// format has escapes, and a file may be a concatenation of profiles of versions 1 and 2.
    escapes: Vec<(usize, bool)>,
}

impl Metadata {
    /// Whether a backslash starts an escape on this line.
    pub fn has_escapes(&self, line: usize) -> bool {
        if self.escapes.is_empty() {
            return false;
        }
        self.escapes[self.escapes.partition_point(|&(start, _)| start <= line) - 1].1
    }

    /// Records the row if it gives a profile's format version, or the total count of the words that
    /// the profile left out. Returns whether the row gave either.
    pub fn read(&mut self, row: &Row<'_>, diagnostics: &mut Diagnostics) -> bool {
        let mark = row.text.trim_matches(any_of(" \t,;\""));
        if let Some(version) = mark.strip_prefix(VERSION_MARK) {
            let Some(version) = check_version(version, row.line, diagnostics) else { return false };
            let escaped = version == ESCAPED_VERSION;
            match self.escapes.last() {
                // The first `# obst profile version` line also applies to the rows above it,
                // because sorting in a spreadsheet may have moved that line down from the top of
                // the file.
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

/// Whether the first line gives the version of the profile format. Text after the version number is
/// allowed, because a later version of the format may put more on that line.
pub fn is_version(first: &str, diagnostics: &mut Diagnostics) -> bool {
    let first = first.trim_start_matches(any_of(" \""));
    let Some(rest) = first.strip_prefix(VERSION_MARK) else { return false };
    check_version(&rest[..digits(rest.as_bytes())], 1, diagnostics).is_some()
}

fn check_version(version: &str, line: usize, diagnostics: &mut Diagnostics) -> Option<u64> {
    let version = version.parse().ok()?;
    if version > ESCAPED_VERSION {
        let message = format!(
            "this profile has format version {version}, and this obst reads up to version \
             {ESCAPED_VERSION}; update obst, or count the text again with this release of \
             `obst count`"
        );
        diagnostics.error(line, message);
    }
    Some(version)
}

/// The separator that a first line such as `sep=;` names.
pub fn declared_separator(first: &str) -> Option<Separator> {
    let (name, rest) = first.trim_start_matches(any_of(" \"")).split_at_checked(4)?;
    let (sign, rest) = rest.split_at_checked(if rest.starts_with("\\t") { 2 } else { 1 })?;
    // A spreadsheet may have added empty cells to the line.
    let is_all = rest.trim_start_matches(any_of(&format!("{sign}\" \t,;"))).is_empty();
    if is_all && matches!(&*name.to_ascii_lowercase(), "sep=") { sign.parse().ok() } else { None }
}
