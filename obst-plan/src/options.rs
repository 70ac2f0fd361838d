//! The options that shape a plan.

use std::fmt;

use crate::Weight;

/// The kind of search.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Layout {
    /// A sieve for misses and a split by length, then trees over keys packed into integers.
    #[default]
    Tree,
    /// One tree over whole keys, in dictionary order.
    Textbook,
    /// A hash, then a tree for each slot.
    Hashed,
}

impl Layout {
    /// Every layout, with its name as an option.
    pub const NAMED: [(&str, Self); 3] =
        [("tree", Self::Tree), ("textbook", Self::Textbook), ("hashed", Self::Hashed)];
}

impl fmt::Display for Layout {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(Self::NAMED[*self as usize].0)
    }
}

/// The options of the macros and of `obst explain`, by the same names.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Options {
    /// The kind of search.
    pub layout: Layout,
    /// Whether ASCII letters match in either case.
    pub ignore_case: bool,
    /// The weight of all searches that find nothing.
    pub misses: Option<Weight>,
    /// The most comparisons that any search may take.
    pub max_depth: Option<usize>,
    /// Whether to build the tree that stays quick when the weights are wrong.
    pub robust: bool,
    /// How much of the trees becomes code, in comparisons of one machine word. The rest is data.
    pub code_budget: Option<usize>,
}

/// An option that does not suit the table or another option.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct OptionError {
    /// The option's name.
    pub option: &'static str,
    /// The cause and the cure.
    pub message: String,
}

impl fmt::Display for OptionError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.message)
    }
}

impl std::error::Error for OptionError {}
