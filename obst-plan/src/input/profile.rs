//! A profile: the word counts of a sample of text.

use crate::input::weight::Weight;

/// How often each word of some text occurs.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Profile {
    /// Each word once, with its count.
    pub words: Vec<(String, Weight)>,
    /// The total count of the rare words that were left out to keep the file small.
    pub dropped: Weight,
}
