//! The options that affect planning, and the errors for invalid combinations of them.

use std::fmt;

use crate::input::weight::Weight;

/// The kind of search.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Layout {
    /// The plan with the lowest estimated time.
    #[default]
    Auto,
    /// Search trees. Strings get one tree for each length, and are compared as integers. Chars and
    /// integers may be looked up in an array first.
    Tree,
    /// One tree over whole keys, in dictionary order.
    Textbook,
    /// A perfect hash table.
    Hashed,
}

impl Layout {
    /// Every layout, paired with the name that selects it, such as `tree` in `layout = tree`.
    pub const NAMED: [(&str, Self); 4] = [
        ("auto", Self::Auto),
        ("tree", Self::Tree),
        ("textbook", Self::Textbook),
        ("hashed", Self::Hashed),
    ];
}

impl fmt::Display for Layout {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(Self::NAMED[*self as usize].0)
    }
}

/// What the calling code does with the result of a search.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Caller {
    /// The caller may or may not branch on the result.
    #[default]
    Unknown,
    /// The caller stores or returns the value, without branching on it.
    Value,
    /// The caller runs different code for each key.
    Dispatch,
}

/// The planning options. They have the same names in the macros and in `obst explain`.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Options {
    /// The kind of search.
    pub layout: Layout,
    /// Whether ASCII letters match in either case.
    pub ignore_case: bool,
    /// The weight of all searches that find nothing.
    pub misses: Option<Weight>,
    /// The maximum number of comparisons in any search.
    pub max_depth: Option<usize>,
    /// Whether to build a tree that stays fast when the weights are wrong.
    pub robust: bool,
    /// How many 64-bit comparisons the search trees may emit as code. Tree nodes beyond this budget
    /// are emitted as data.
    pub code_budget: Option<usize>,
    /// What the caller does with the result. Users cannot set this; `#[optimize]` infers it from
    /// the arms of the `match`.
    pub caller: Caller,
}

/// The upper limit of `code_budget`.
pub(crate) const MAX_CODE_BUDGET: usize = 10_000;

/// An option that conflicts with the table's keys or with another option.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum OptionError {
    /// `ignore_case` is set, but the keys are chars or integers.
    CaseOfScalars,
    /// `layout = hashed` is set, but some keys are ranges.
    HashOfRanges,
    /// `robust` is set, but the layout does not keep the keys in sorted order.
    RobustUnordered,
    /// `robust` and `max_depth` are both set.
    RobustWithDepth,
    /// A `code_budget` over the limit.
    BudgetTooLarge,
    /// `max_depth` is too small for the keys. The field is the smallest depth that would work.
    TooShallow(usize),
    /// The solver does not have enough memory for the tree.
    TooLarge,
}

impl OptionError {
    /// The name of the option that caused the error.
    pub fn option(self) -> &'static str {
        match self {
            Self::CaseOfScalars => "ignore_case",
            Self::HashOfRanges | Self::TooLarge => "layout",
            Self::RobustUnordered | Self::RobustWithDepth => "robust",
            Self::BudgetTooLarge => "code_budget",
            Self::TooShallow(_) => "max_depth",
        }
    }

    /// Describes the error and how to fix it. `spell` formats an option and its value as the user
    /// would type them. The macros and the command line spell options differently.
    pub fn message(self, spell: fn(&str, Option<&str>) -> String) -> String {
        let option = spell(self.option(), None);
        let layout = |name| spell("layout", Some(name));
        match self {
            Self::CaseOfScalars => format!(
                "`{option}` is for `str` and `[u8]` keys; give both cases as aliases instead"
            ),
            Self::HashOfRanges => {
                format!("a hash cannot find a value within a range; use `{}`", layout("tree"))
            }
            Self::RobustUnordered => {
                format!(
                    "`{option}` needs the keys in their own order; add `{}`",
                    layout("textbook")
                )
            }
            Self::RobustWithDepth => format!(
                "`{option}` and `{}` each choose the tree; keep one of them",
                spell("max_depth", None)
            ),
            Self::BudgetTooLarge => {
                format!("`{option}` is at most {MAX_CODE_BUDGET}, as rustc takes minutes over more")
            }
            Self::TooShallow(least) => {
                format!("no tree of these keys is that shallow; the least `{option}` is {least}")
            }
            Self::TooLarge => {
                format!("there is no memory to solve a tree this large; use `{}`", layout("hashed"))
            }
        }
    }
}
