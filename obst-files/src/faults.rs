//! Errors and warnings, each with its place.

use std::fmt;
use std::path::{Path, PathBuf};

/// Past this many, more faults would only bury the first.
const MAX_FAULTS: usize = 10;

/// What is wrong or ambiguous in a file, and how to fix it.
#[derive(Clone, Debug, PartialEq, Eq)]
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
}

impl Faults<'_> {
    /// Keeps the errors in the order of their lines, and only the first of each line.
    pub fn add(&mut self, line: usize, message: &str) {
        let later = self.errors.iter().position(|error| error.line >= Some(line));
        if later.is_none_or(|place| self.errors[place].line != Some(line)) {
            self.errors.insert(later.unwrap_or(self.errors.len()), self.fault(line, message));
            self.errors.truncate(MAX_FAULTS);
        }
    }

    /// Keeps only the first warning of each line.
    pub fn warn(&mut self, line: usize, message: &str) {
        if self.warnings.iter().all(|warning| warning.line != Some(line)) {
            self.warnings.push(self.fault(line, message));
        }
    }

    fn fault(&self, line: usize, message: &str) -> FileError {
        FileError { path: self.path.into(), line: Some(line), message: message.into() }
    }

    /// Whether no error from this line on would be kept.
    pub fn is_full_at(&self, line: usize) -> bool {
        self.errors.len() == MAX_FAULTS && self.errors[MAX_FAULTS - 1].line < Some(line)
    }

    /// Ends the reading if there is an error.
    pub fn check(&mut self) -> Result<(), Vec<FileError>> {
        if self.errors.is_empty() { Ok(()) } else { Err(std::mem::take(&mut self.errors)) }
    }
}

/// A cell as a message shows it: short, and with nothing that a terminal would act on.
pub fn shown(text: &str) -> String {
    let mut shown = String::from("`");
    for char in text.chars() {
        if shown.len() > 60 {
            shown.push('…');
            break;
        } else if char.is_control() {
            shown += &format!("\\x{:02X}", char as u32);
        } else {
            shown.push(char);
        }
    }
    shown + "`"
}
