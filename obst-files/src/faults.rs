//! Errors and warnings, each with its place.

use std::fmt;
use std::path::{Path, PathBuf};

/// Past this many, more faults would only bury the first.
const MAX_FAULTS: usize = 10;

/// What is wrong or doubtful in a file, and how to cure it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct FileError {
    /// The file, as the caller named it.
    pub path: PathBuf,
    /// The line, from 1, unless the fault is the whole file's.
    pub line: Option<usize>,
    /// The cause and the cure.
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

pub fn fault(path: &Path, line: Option<usize>, message: &str) -> FileError {
    FileError { path: path.to_owned(), line, message: message.into() }
}

/// The first few faults of one file.
pub struct Faults<'a> {
    pub path: &'a Path,
    pub errors: Vec<FileError>,
    pub warnings: Vec<FileError>,
}

impl Faults<'_> {
    /// Keeps the errors in the order of their lines, and only the first of each line.
    pub fn add(&mut self, line: usize, message: &str) {
        let (line, mut place) = (Some(line), self.errors.len());
        while place > 0 && self.errors[place - 1].line > line {
            place -= 1;
        }
        if place < MAX_FAULTS && (place == 0 || self.errors[place - 1].line != line) {
            self.errors.insert(place, fault(self.path, line, message));
            self.errors.truncate(MAX_FAULTS);
        }
    }

    pub fn warn(&mut self, line: usize, message: &str) {
        self.warnings.push(fault(self.path, Some(line), message));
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
