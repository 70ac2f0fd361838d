// Of two definitions of a link the first counts, so these replace the manual's links to its files.
#![doc = "[enums]: macro@Table\n[optimize]: macro@optimize\n"]
#![cfg_attr(feature = "alloc", doc = include_str!("../docs/tables.md"))]
#![cfg_attr(not(feature = "alloc"), doc = "Keyword tables compiled to optimal search trees.")]
#![no_std]

#[doc(hidden)]
pub mod __private;
mod class;
mod static_key;
mod static_map;
mod traits;

pub use class::Class;
#[doc(inline)]
pub use obst_lcs as lcs;
#[doc(inline)]
pub use obst_runtime::search::unknown_key::UnknownKey;
#[cfg(feature = "alloc")]
pub use obst_runtime::{Error, Map, MapIter, Tree, knapsack, subset_sum};
pub use static_key::StaticKey;
pub use static_map::{StaticLookup, StaticMap, StaticMapIter};
pub use traits::{Lookup, Table};

/// Makes an enum a table of its variants.
///
/// [options]: crate#options
///
#[doc = include_str!("../docs/enums.md")]
pub use obst_macro::Table;

/// Speeds up the `match`es on literals in a function, and keeps their meaning.
///
/// [options]: crate#options
///
#[doc = include_str!("../docs/optimize.md")]
pub use obst_macro::optimize;

/// Declares tables of keys, weights and values. The [front page](crate#pairs) has the details.
///
/// ```
/// obst::table! {
///     struct Digits: str => u8 { "one": 30 => 1, "two": 18 => 2 }
/// }
///
/// assert_eq!(Digits::lookup("two"), Some(&2));
/// ```
#[macro_export]
macro_rules! table {
    ($($tables:tt)*) => {
        $crate::__private::table! { $crate; $($tables)* }
    };
}

/// Runs the examples of the README and the manual as tests.
#[cfg(all(doctest, feature = "alloc"))]
mod manual {
    #[doc = include_str!("../README.md")]
    struct Readme;
    #[doc = include_str!("../docs/generate.md")]
    struct Generate;
    #[doc = include_str!("../docs/layouts.md")]
    struct Layouts;
    #[doc = include_str!("../docs/lexers.md")]
    struct Lexers;
    #[doc = include_str!("../docs/migrating.md")]
    struct Migrating;
    #[doc = include_str!("../docs/subsequences.md")]
    struct Subsequences;
    #[doc = include_str!("../docs/suggestions.md")]
    struct Suggestions;
    #[doc = include_str!("../docs/tuning.md")]
    struct Tuning;
}
