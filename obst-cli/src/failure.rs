//! The error type of all commands.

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
    /// An error that stopped the work. The exit status is 1.
    pub fn new(message: impl Display) -> Self {
        Self { messages: vec![message.to_string()], status: 1 }
    }

    /// An error in the command line that clap cannot detect. The exit status is 2.
    pub fn usage(message: impl Display) -> Self {
        Self { status: 2, ..Self::new(message) }
    }

    /// A failed file operation. `action` is a verb, such as "read".
    pub fn cannot(action: &str, path: &Path, cause: impl Display) -> Self {
        Self::new(format_args!("cannot {action} {}: {cause}", path.display()))
    }
}

impl From<Vec<FileError>> for Failure {
    fn from(errors: Vec<FileError>) -> Self {
        Self { messages: errors.iter().map(FileError::to_string).collect(), status: 1 }
    }
}
