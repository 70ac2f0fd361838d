//! What generated code refers to. Not a stable interface.

pub use obst_lcs::__table::{Lexicon, unknown_word};
pub use obst_macro::{configured_table, table};
pub use obst_runtime::prelude as search;

pub mod scalars;
pub mod storage;

/// The one constant that describes a table. The traits' items are read from it.
pub struct Description<Listed: 'static> {
    pub keys: &'static [Listed],
    /// For each entry, the index of its first key. Empty if no entry has a second.
    pub firsts: &'static [usize],
    pub comparisons: f64,
    pub lexicon: Option<&'static Lexicon<'static>>,
}

/// `From`, with a message that says what the option `error` needs.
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

/// The names of generated code's variables.
///
/// Hygiene does not cover items, so a user's constant or unit struct called `key` would turn the
/// binding `key` into a pattern. Importing functions of these names shadows any such item, and a
/// binding may shadow a function.
pub mod locals {
    macro_rules! reserve {
        ($($name:ident)*) => { $(pub const fn $name() {})* };
    }
    reserve!(access by_slot chunks deserializer formatter found hash key len position rows serializer);
    reserve!(slot stop visit visitor word);
}

/// The same names, and the types that most signatures have.
pub mod short {
    pub use core::option::Option;
    pub use core::primitive::{bool, str, u8, usize};
    pub use core::result::Result;

    pub use super::locals::*;
}
