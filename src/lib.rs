//! Keyword tables compiled to optimal search trees.
#![no_std]

#[doc(hidden)]
#[path = "private.rs"]
pub mod __private;
mod traits;

pub use obst_lcs as lcs;
pub use obst_lcs::UnknownWord;
pub use obst_macro::{Table, optimize};
#[cfg(feature = "alloc")]
pub use obst_runtime::{Error, Map, Tree, knapsack, subset_sum};
pub use traits::{Lookup, Table};

/// Declares tables.
#[macro_export]
macro_rules! table {
    ($($tables:tt)*) => {
        $crate::__private::table! { $crate; $($tables)* }
    };
}
