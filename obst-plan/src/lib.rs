//! The planner, which decides how a table is searched, given its keys, weights and options. This
//! crate is internal to obst and changes with it; depend on `obst` instead.
//!
//! Planning is a pipeline. Each stage produces a type that later stages only read:
//!
//! | type | what it adds |
//! |---|---|
//! | [`KeySet`] | the keys are sorted, and duplicates are removed |
//! | [`Workload`] | the frequency of every key and miss, and the [`Assumptions`] about the searches |
//! | [`Partition`] | the keys are divided into groups, by length or by hash |
//! | [`Forest`] | a search tree for each group, and which of its nodes are emitted as code |
//! | [`Plan`] | the prefilter and steps of the candidate that the cost model chose |
//!
//! ```
//! use obst_plan::{Key, KeySet, KeyType, Layout, Options, WeightedKey, Workload};
//!
//! let key = |key: &str, weight: u64, position| WeightedKey {
//!     key: Key::Text(key.into()),
//!     weight: weight.into(),
//!     position,
//! };
//! let options = Options { layout: Layout::Textbook, ..Options::default() };
//! let (keys, clashes) = KeySet::new(KeyType::Str, options, vec![key("if", 3, 0), key("else", 1, 1)]);
//! assert!(clashes.is_empty());
//! let plan = obst_plan::plan(Workload::new(keys, None)).unwrap();
//! assert_eq!(plan.expected_comparisons(), 1.25);
//! let forest = plan.forests().next().unwrap();
//! assert_eq!(plan.key(forest, forest.shape.roots[0]).key.text(), b"if");
//! ```

mod choose;
pub mod data;
mod front;
mod hash;
mod input;
mod plan;
mod planner;
mod scan;
mod size;
mod sort;
mod trees;

pub use choose::choice::{Choice, Considered};
pub use choose::cost::{NANOSECONDS, Work};
pub use front::direct::DirectTable;
pub use front::prefilter::Prefilter;
pub use front::split::Split;
pub use hash::{Hash, InPlacePlan, PerfectHash};
pub use input::assumptions::{Assumptions, Unpredictability};
pub use input::key::{Key, KeyType};
pub use input::key_set::{Clash, KeySet, WeightedKey};
pub use input::options::{Caller, Layout, OptionError, Options};
pub use input::profile::Profile;
pub use input::weight::{Weight, WeightError};
pub use input::workload::Workload;
pub use plan::{Plan, Step};
pub use planner::{compare, plan};
pub use scan::class::ClassPlan;
pub use scan::prefix::PrefixPlan;
pub use sort::argsort;
pub use trees::forest::Forest;
pub use trees::packing::Packing;
pub use trees::partition::{KeyGroup, Member, Order, Partition};
pub use trees::shape::{Node, Shape, Solver};
