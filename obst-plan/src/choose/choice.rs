//! Which plan was chosen, over which others, and why.

use crate::choose::time::Estimate;
use crate::input::workload::Workload;

/// How far from the quickest plan trees may be, and still be chosen.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) enum Margin {
    #[default]
    Usual,
    /// For a language's keywords. A lexer goes on to act on each, and then trees gain.
    Lexer,
}

impl Margin {
    pub fn of(workload: &Workload) -> Self {
        const MOST_HITS: f64 = 0.6;
        let lexer = workload.keys.key_type.is_text() && workload.hit_rate() <= MOST_HITS;
        if lexer { Self::Lexer } else { Self::Usual }
    }

    pub fn factor(self) -> f64 {
        match self {
            Self::Usual => 1.1,
            Self::Lexer => 1.5,
        }
    }
}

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
    pub(crate) margin: Margin,
}

impl Choice {
    /// The reason for the choice, to follow "because".
    pub fn reason(&self) -> &'static str {
        match self.others.first() {
            None => "the keys and options leave no other",
            Some(other) if other.nanoseconds >= self.chosen.nanoseconds => {
                "it is estimated to be the quickest"
            }
            Some(_) => match self.margin {
                Margin::Usual => "trees are preferred within a tenth of the quickest plan",
                Margin::Lexer => "a lexer's keywords stay trees up to 1.5 times the quickest plan",
            },
        }
    }
}
