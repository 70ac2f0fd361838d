//! Which plan was chosen, over which others, and why.

use crate::time::Estimate;

/// Trees are chosen if their time is at most this many times the least.
pub(crate) const TREES_MARGIN: f64 = 1.1;

/// A plan that was considered.
#[derive(Clone, Debug, Default)]
pub struct Considered {
    /// Its steps in words, such as "a sieve, then trees".
    pub name: String,
    /// The work of an average search.
    pub estimate: Estimate,
    /// The time of that work, for the table's caller.
    pub nanoseconds: f64,
}

/// The plans that were considered.
#[derive(Clone, Debug, Default)]
pub struct Choice {
    /// The one that the table has.
    pub chosen: Considered,
    /// The rest, quickest first.
    pub others: Vec<Considered>,
}

impl Choice {
    /// The reason for the choice, to follow "because".
    pub fn reason(&self) -> &'static str {
        match self.others.first() {
            None => "the keys and options leave no other",
            Some(other) if other.nanoseconds < self.chosen.nanoseconds => {
                "trees are preferred while they are within a tenth of the quickest"
            }
            Some(_) => "it is estimated to be the quickest",
        }
    }
}
