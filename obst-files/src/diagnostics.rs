//! Collects the errors and warnings about one file, each with its line.

use std::fmt;
use std::path::{Path, PathBuf};

use crate::slices::first;

/// The most errors that are reported for one file. More would only bury the first.
const MAX_ERRORS: usize = 10;

/// An error or a warning about a file.
#[derive(Debug, PartialEq)]
pub struct FileError {
    /// The file, as the caller named it.
    pub path: PathBuf,
    /// The line number, from 1, or `None` if the message is about the whole file.
    pub line: Option<usize>,
    /// The text of the message, which says what is wrong and how to fix it.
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

/// The warnings and the first few errors of one file, in the order of their lines.
pub struct Diagnostics<'a> {
    pub path: &'a Path,
    pub errors: Vec<FileError>,
    pub warnings: Vec<FileError>,
    /// A warning that may explain all the errors, for example "another separator also fits". If the
    /// file is refused, this warning is shown after the errors.
    pub root_cause: Option<FileError>,
}

impl Diagnostics<'_> {
    pub fn error(&mut self, line: usize, message: String) {
        if !self.is_full_at(line) {
            let error = self.at(line, message);
            insert(&mut self.errors, error);
            self.errors.truncate(MAX_ERRORS);
        }
    }

    pub fn warn(&mut self, line: usize, message: String) {
        let warning = self.at(line, message);
        insert(&mut self.warnings, warning);
    }

    /// Adds a warning that may explain later errors. Unlike other warnings, it is shown even if the
    /// file is refused.
    pub fn warn_of_root_cause(&mut self, line: usize, message: String) {
        if self.root_cause.is_none() {
            self.root_cause = Some(self.at(line, message.clone()));
        }
        self.warn(line, message);
    }

    fn at(&self, line: usize, message: String) -> FileError {
        FileError { path: self.path.into(), line: Some(line), message }
    }

    /// Whether the list of errors is full, so that an error on this line or a later one is dropped.
    pub fn is_full_at(&self, line: usize) -> bool {
        self.errors.len() == MAX_ERRORS && self.errors[MAX_ERRORS - 1].line < Some(line)
    }

    /// Returns the errors so far, if there are any, so that the caller can stop with `?`.
    pub fn check(&mut self) -> Result<(), Vec<FileError>> {
        if self.errors.is_empty() {
            return Ok(());
        }
        if let Some(root_cause) = self.root_cause.take() {
            self.errors.push(root_cause);
        }
        Err(std::mem::take(&mut self.errors))
    }
}

/// Inserts a diagnostic, keeping the list sorted by line. Does nothing if that line already has a
/// diagnostic.
fn insert(diagnostics: &mut Vec<FileError>, diagnostic: FileError) {
    match first(diagnostics.len(), |index| diagnostics[index].line >= diagnostic.line) {
        Some(place) if diagnostics[place].line == diagnostic.line => {}
        place => diagnostics.insert(place.unwrap_or(diagnostics.len()), diagnostic),
    }
}

/// Displays a cell in a message: in backticks, cut short, and with control characters escaped.
pub struct Excerpt<'a>(pub &'a str);

impl fmt::Display for Excerpt<'_> {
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
