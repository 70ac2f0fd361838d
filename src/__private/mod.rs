//! The items that the macros' output refers to. This is not a stable interface.

pub use obst_lcs::__table::{Lexicon, unknown_word};
pub use obst_macro::{configured_table, table};
pub use obst_runtime::prelude as search;

pub mod scalars;
pub mod storage;

/// A table's data, gathered in one constant. The default methods and constants of obst's traits
/// read their data from here.
pub struct Description<Listed: 'static> {
    pub keys: &'static [Listed],
    /// For each entry, the index of its first key in `keys`. The slice is empty if the table has no
    /// aliases.
    pub firsts: &'static [usize],
    pub comparisons: f64,
    pub lexicon: Option<&'static Lexicon<'static>>,
}

/// The same as `From`. A table's `#[obst(error = ...)]` option converts errors through this trait,
/// so that an unsuitable error type gets a helpful compiler message.
#[diagnostic::on_unimplemented(
    message = "the option `error` needs a type that is `From<{Unknown}>`, and `{Self}` is not",
    label = "implement that for a type of your own, or write `error = Box<dyn std::error::Error>`",
    note = "for a `String`, remove `error` and call `to_string` on obst's error"
)]
pub trait FromUnknown<Unknown> {
    fn from(unknown: Unknown) -> Self;
}

#[diagnostic::do_not_recommend]
impl<Unknown, Error: From<Unknown>> FromUnknown<Unknown> for Error {
    #[inline]
    fn from(unknown: Unknown) -> Self {
        unknown.into()
    }
}

/// The names that all generated code imports: short aliases for three of obst's modules, and a
/// dummy function named after each variable that the generated code declares.
///
/// Macro hygiene does not cover items. So if the user has a constant or unit struct called `key`,
/// `let key` would match against that item and not declare a variable. Importing a function called
/// `key` hides the user's item, and a variable is allowed to shadow a function.
pub mod locals {
    pub use super::search as __obst_search;
    pub use crate::{self as __obst, __private as __obst_private};

    macro_rules! reserve {
        ($($name:ident)*) => { $(pub const fn $name() {})* };
    }
    reserve!(by_slot chunks formatter found hash key len position slot stop word);
    // The code generated for the option `in_place` declares these variables.
    reserve!(is_hit miss span text);
    // The code generated for the option `serde` declares these variables.
    reserve!(access by_tag by_text deserializer has_tag is_other is_text read_word serializer visitor);
}

/// Everything in [`locals`], and short names for the types that most generated signatures use.
pub mod short {
    pub use core::option::Option;
    pub use core::primitive::{bool, str, u8, usize};
    pub use core::result::Result;

    pub use super::locals::*;
}
