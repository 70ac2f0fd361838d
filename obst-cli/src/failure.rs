//! How a command fails.

use std::fmt::Display;
use std::path::Path;

use obst_files::FileError;

/// Messages for standard error, and an exit status.
#[derive(Debug)]
pub struct Failure {
    pub messages: Vec<String>,
    pub status: u8,
}

impl Failure {
    /// The work could not be done.
    pub fn new(message: impl Display) -> Self {
        Self { messages: vec![message.to_string()], status: 1 }
    }

    /// The command line is wrong in a way that clap cannot see.
    pub fn usage(message: impl Display) -> Self {
        Self { status: 2, ..Self::new(message) }
    }

    /// `action` is a verb, such as "read".
    pub fn cannot(action: &str, path: &Path, cause: impl Display) -> Self {
        Self::new(format_args!("cannot {action} {}: {cause}", path.display()))
    }
}

impl From<Vec<FileError>> for Failure {
    fn from(errors: Vec<FileError>) -> Self {
        Self { messages: errors.iter().map(FileError::to_string).collect(), status: 1 }
    }
}
