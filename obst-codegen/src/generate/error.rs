//! Why no source was generated.

use std::fmt;

/// The faults in a file of tables, or in the files that it names.
///
/// It prints one fault to a line, under `{:?}` too, so a build script can pass it on with `?`.
#[derive(Clone)]
#[non_exhaustive]
pub struct GenerateError {
    /// One for each fault, with its place.
    pub messages: Vec<String>,
}

impl GenerateError {
    pub(super) fn new(message: String) -> Self {
        Self { messages: vec![message] }
    }
}

impl fmt::Display for GenerateError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.messages.join("\n"))
    }
}

impl fmt::Debug for GenerateError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, formatter)
    }
}

impl std::error::Error for GenerateError {}
