//! Key and profile files.

use std::fmt;
use std::path::{Path, PathBuf};

use crate::Weight;

/// One row of a key file.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct KeyRow {
    /// Where the row starts, from 1.
    pub line: usize,
    /// The first column.
    pub key: String,
    /// The second column, if it is there and not empty.
    pub weight: Option<Weight>,
    /// The third column, if it is there and not empty.
    pub value: Option<String>,
}

/// How often each word of some text occurs.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Profile {
    /// Each word once, with its count.
    pub words: Vec<(String, Weight)>,
    /// The total count of the rare words that were left out to keep the file small.
    pub dropped: Weight,
}

/// What is wrong with a file, and how to cure it.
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

/// Reads a tab-separated key file. Repeated keys are left for the table to report.
pub fn read_keys(path: &Path) -> Result<Vec<KeyRow>, Vec<FileError>> {
    let fault = |line, message| vec![FileError { path: path.to_owned(), line, message }];
    let text = std::fs::read_to_string(path).map_err(|error| fault(None, error.to_string()))?;
    let row = |(line, text): (usize, &str)| {
        let mut cells = text.split('\t');
        let key = cells.next().unwrap_or_default().to_owned();
        let weight = cells.next().map(str::parse::<Weight>).transpose();
        let weight = weight.map_err(|error| fault(Some(line), error.to_string()))?;
        Ok(KeyRow { line, key, weight, value: cells.next().map(str::to_owned) })
    };
    (1..).zip(text.lines()).map(row).collect()
}

/// Reads a tab-separated profile.
pub fn read_profile(path: &Path) -> Result<Profile, Vec<FileError>> {
    let mut counts = std::collections::BTreeMap::<String, Weight>::new();
    for row in read_keys(path)? {
        *counts.entry(row.key).or_default() += row.weight.unwrap_or(Weight::ONE);
    }
    Ok(Profile { words: counts.into_iter().collect(), dropped: Weight::ZERO })
}
