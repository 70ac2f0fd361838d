//! The options that shape a plan.

use std::fmt;

use crate::input::weight::Weight;

/// The kind of search.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Layout {
    /// Whichever plan is estimated to be the quickest.
    #[default]
    Auto,
    /// A split by length or a direct table, then trees over keys packed into integers.
    Tree,
    /// One tree over whole keys, in dictionary order.
    Textbook,
    /// A hash, then a tree for each slot.
    Hashed,
}

impl Layout {
    /// Every layout, with its name as an option.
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

/// What the code that searches does with the answer.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Caller {
    /// It may do either of the two below.
    #[default]
    Unknown,
    /// It stores or returns the value, and so takes no branch on it.
    Value,
    /// It runs other code for each key.
    Dispatch,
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
    /// What is done with the answer. This is no option: `#[optimize]` reads it from the arms.
    pub caller: Caller,
}

/// The most that `code_budget` may be.
pub(crate) const MOST_CODE_BUDGET: usize = 10_000;

/// An option that does not suit the table or another option.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum OptionError {
    /// `ignore_case` on chars or integers.
    CaseOfScalars,
    /// `layout = hashed` on ranges.
    HashOfRanges,
    /// `robust` in a layout that reorders the keys.
    RobustUnordered,
    /// `robust` beside `max_depth`.
    RobustWithDepth,
    /// A `code_budget` over the limit.
    BudgetTooLarge,
    /// A `max_depth` under this least possible one.
    TooShallow(usize),
    /// A tree that the solver has no memory for.
    TooLarge,
}

impl OptionError {
    /// The name of the option at fault.
    pub fn option(self) -> &'static str {
        match self {
            Self::CaseOfScalars => "ignore_case",
            Self::HashOfRanges | Self::TooLarge => "layout",
            Self::RobustUnordered | Self::RobustWithDepth => "robust",
            Self::BudgetTooLarge => "code_budget",
            Self::TooShallow(_) => "max_depth",
        }
    }

    /// The cause and the fix. `spell` writes an option, and its value if it has one, as the
    /// reader would type them.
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
            Self::BudgetTooLarge => format!(
                "`{option}` is at most {MOST_CODE_BUDGET}, as rustc takes minutes over more"
            ),
            Self::TooShallow(least) => {
                format!("no tree of these keys is that shallow; the least `{option}` is {least}")
            }
            Self::TooLarge => {
                format!("there is no memory to solve a tree this large; use `{}`", layout("hashed"))
            }
        }
    }
}
