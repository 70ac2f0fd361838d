//! Errors and warnings, each with its place.

use std::fmt;
use std::path::{Path, PathBuf};

use crate::slices::first;

/// Past this many, more faults would only bury the first.
const MAX_FAULTS: usize = 10;

/// What is wrong or ambiguous in a file, and how to fix it.
#[derive(Debug, PartialEq)]
pub struct FileError {
    /// The file, as the caller named it.
    pub path: PathBuf,
    /// The line, from 1, unless the fault is the whole file's.
    pub line: Option<usize>,
    /// The cause and the fix.
    pub message: String,
}

impl fmt::Display for FileError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}", self.path.display())?;
        if let Some(line) = self.line {
            write!(f, ":{line}")?;
        }
        write!(f, ": {}", self.message)
    }
}

impl std::error::Error for FileError {}

/// The first few faults of one file.
pub struct Faults<'a> {
    pub path: &'a Path,
    pub errors: Vec<FileError>,
    pub warnings: Vec<FileError>,
    /// The warning that another separator fits too. It may explain any error, so it follows them.
    pub doubt: Option<FileError>,
}

impl Faults<'_> {
    pub fn add(&mut self, line: usize, message: String) {
        if !self.is_full_at(line) {
            let error = self.at(line, message);
            insert(&mut self.errors, error);
            self.errors.truncate(MAX_FAULTS);
        }
    }

    pub fn warn(&mut self, line: usize, message: String) {
        let warning = self.at(line, message);
        insert(&mut self.warnings, warning);
    }

    /// Warns of a doubt about the whole file. If the file is refused, this warning is shown too.
    pub fn warn_of_root_cause(&mut self, line: usize, message: String) {
        if self.doubt.is_none() {
            self.doubt = Some(self.at(line, message.clone()));
        }
        self.warn(line, message);
    }

    fn at(&self, line: usize, message: String) -> FileError {
        FileError { path: self.path.into(), line: Some(line), message }
    }

    /// Whether no error from this line on would be kept.
    pub fn is_full_at(&self, line: usize) -> bool {
        self.errors.len() == MAX_FAULTS && self.errors[MAX_FAULTS - 1].line < Some(line)
    }

    /// Ends the reading if there is an error.
    pub fn check(&mut self) -> Result<(), Vec<FileError>> {
        if self.errors.is_empty() {
            return Ok(());
        }
        if let Some(doubt) = self.doubt.take() {
            self.errors.push(doubt);
        }
        Err(std::mem::take(&mut self.errors))
    }
}

/// Keeps the faults in the order of their lines, and only the first of each line.
fn insert(faults: &mut Vec<FileError>, fault: FileError) {
    match first(faults.len(), |index| faults[index].line >= fault.line) {
        Some(place) if faults[place].line == fault.line => {}
        place => faults.insert(place.unwrap_or(faults.len()), fault),
    }
}

/// A cell as a message shows it: short, and with nothing that a terminal would act on.
pub struct Shown<'a>(pub &'a str);

impl fmt::Display for Shown<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("`")?;
        for (at, char) in self.0.char_indices() {
            match char {
                _ if at >= 60 => return f.write_str("…`"),
                _ if char.is_control() => write!(f, "\\x{:02X}", char as u32)?,
                _ => write!(f, "{char}")?,
            }
        }
        f.write_str("`")
    }
}
