//! Keys, weights and options in; the plan of a search out. This crate is a part of obst's inside
//! and changes with it; depend on `obst` instead.
//!
//! Each stage has a type that says what is known so far, and is never changed by a later one:
//!
//! | type | what it adds |
//! |---|---|
//! | [`KeySet`] | the keys are in order, and none clashes |
//! | [`Workload`] | the traffic of every key and miss |
//! | [`Partition`] | the shard of every key, and the traffic of every gap |
//! | [`Forest`] | a tree over each shard, and which of its nodes are code |
//! | [`Plan`] | the sieve and the forests of the candidate that the model of time chose |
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
//! let lines = &obst_plan::outlines(&plan, 10)[0].lines;
//! let lines: Vec<_> = lines.iter().map(|line| format!("{}{} {}", line.lead, line.key, line.weight)).collect();
//! assert_eq!(lines, ["\"if\" 3", "└ < \"else\" 1"]);
//! ```

mod candidates;
mod choice;
mod class;
pub mod data;
mod forest;
mod front;
mod hot;
mod key;
mod key_set;
mod options;
mod outline;
mod packing;
mod partition;
mod plan;
mod planner;
mod prefix;
mod profile;
mod searches;
mod shape;
mod size;
mod sort;
mod time;
mod weight;
mod workload;

pub use choice::{Choice, Considered};
pub use class::ClassPlan;
pub use forest::Forest;
pub use front::hash::{Band, Hash};
pub use front::sieve::Sieve;
pub use front::split::Split;
pub use key::{Key, KeyType};
pub use key_set::{Clash, KeySet, WeightedKey};
pub use options::{Caller, Layout, OptionError, Options};
pub use outline::{Line, Outline, outlines};
pub use packing::Packing;
pub use partition::{Member, Order, Partition, Shard};
pub use plan::Plan;
pub use planner::plan;
pub use prefix::PrefixPlan;
pub use profile::Profile;
pub use shape::{Node, Shape, Solver};
pub use sort::ranked;
pub use time::{Estimate, PRICES, Work};
pub use weight::{Weight, WeightError};
pub use workload::Workload;
