//! The items that the macros' output refers to. This is not a stable interface.

pub use obst_lcs::__table::{Lexicon, unknown_word};
pub use obst_macro::{configured_table, table};
pub use obst_runtime::prelude as search;

pub mod scalars;
pub mod storage;

/// A table's data, gathered in one constant. The default items of obst's traits read it.
pub struct Description<Listed: 'static> {
    pub keys: &'static [Listed],
    /// For each entry, the index of its first key in `keys`. This is empty if there are no aliases.
    pub firsts: &'static [usize],
    pub comparisons: f64,
    pub lexicon: Option<&'static Lexicon<'static>>,
}

/// The same as `From`, but with a compiler message that explains what the option `error` needs.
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

/// The names that all generated code imports: three short paths, and a dummy function for each
/// variable that the code declares.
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
    // These are the variables of the option `in_place`.
    reserve!(is_hit miss span text);
    // These are the variables of the option `serde`.
    reserve!(access by_tag by_text deserializer has_tag is_other is_text read_word serializer visitor);
}

/// Everything in [`locals`], and short names for the types that most generated signatures use.
pub mod short {
    pub use core::option::Option;
    pub use core::primitive::{bool, str, u8, usize};
    pub use core::result::Result;

    pub use super::locals::*;
}
