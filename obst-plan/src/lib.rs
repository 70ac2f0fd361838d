//! Keys, weights and options in; the plan of a search out. The macros of obst turn a [`Plan`]
//! into code, and its program into pictures.
//!
//! This crate is a part of obst's inside and changes with it; depend on `obst` instead.
//!
//! ```
//! use obst_plan::{Entry, Key, KeyType, Layout, Options, Plan, Table};
//!
//! let entry = |key: &str, weight: u64, position| Entry {
//!     key: Key::Text(key.into()),
//!     weight: weight.into(),
//!     position,
//! };
//! let options = Options { layout: Layout::Textbook, ..Options::default() };
//! let (table, clashes) = Table::new(KeyType::Str, options, vec![entry("if", 3, 0), entry("else", 1, 1)]);
//! assert!(clashes.is_empty());
//! let plan = Plan::new(table, None).unwrap();
//! assert_eq!(plan.expected_comparisons(), 1.25);
//! assert_eq!(plan.outline(10), ["\"if\" 3", "└ < \"else\" 1"]);
//! ```

mod cost;
mod data;
pub mod file;
mod key;
mod options;
mod outline;
mod packing;
#[cfg(feature = "pictures")]
pub mod picture;
mod plan;
mod planner;
mod route;
mod table;
mod weight;

pub use key::{Key, KeyType};
pub use options::{Layout, OptionError, Options};
pub use packing::Packing;
pub use plan::{Node, Order, Plan, Sieve, Split, Tree};
pub use table::{Clash, Entry, Table};
pub use weight::{Weight, WeightError};
