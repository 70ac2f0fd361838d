#![cfg_attr(all(doc, feature = "alloc"), doc = obst_macro::page!())]
#![cfg_attr(
    not(all(doc, feature = "alloc")),
    doc = "Keyword tables compiled to optimal search trees."
)]
#![cfg_attr(not(feature = "alloc"), allow(rustdoc::broken_intra_doc_links))]
#![no_std]

#[doc(hidden)]
pub mod __private;
mod class;
#[cfg(all(doc, feature = "alloc"))]
pub mod manual;
mod static_key;
mod static_map;
mod suggest;
mod traits;

pub use class::Class;
#[doc(inline)]
pub use obst_lcs as lcs;
#[doc(inline)]
pub use obst_lcs::{Confidence, Hint, Hints};
#[doc(inline)]
pub use obst_runtime::search::unknown_key::UnknownKey;
#[cfg(feature = "alloc")]
pub use obst_runtime::{Error, Map, MapIter, Tree, knapsack, subset_sum};
pub use static_key::StaticKey;
pub use static_map::{StaticLookup, StaticMap, StaticMapIter};
pub use suggest::Suggest;
pub use traits::{Lookup, Table};

/// Turns an enum into a lookup table whose values are its variants. [Enums](manual::enums) lists
/// the options.
///
/// ```
/// #[derive(Debug, PartialEq, obst::Table)]
/// #[obst(rename_all = "lowercase", from_str)]
/// enum Level { #[obst(weight = 9)] Info, Warning }
///
/// assert_eq!(("info".parse(), Level::Warning.as_str()), (Ok(Level::Info), "warning"));
/// ```
pub use obst_macro::Table;

/// Speeds up the `match`es on literals in a function, and keeps their meaning.
/// [Optimising a match](manual::optimize) has the details.
///
/// ```
/// #[obst::optimize]
/// fn is_loop(word: &str) -> bool {
///     matches!(word, "for" | "loop" | "while")
/// }
///
/// assert!(is_loop("for"));
/// ```
pub use obst_macro::optimize;

/// Declares tables of keys, weights and values. [Tables](manual::tables) has the details.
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
