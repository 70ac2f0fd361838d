//! What generated code refers to. Not a stable interface.

pub use obst_lcs::__table::{Lexicon, unknown_word};
pub use obst_macro::{configured_table, table};
pub use obst_runtime::prelude as search;

#[path = "scalars.rs"]
pub mod scalars;
#[path = "storage.rs"]
pub mod storage;

/// The names of generated code's variables.
///
/// Hygiene does not cover items, so a user's constant or unit struct called `key` would turn the
/// binding `key` into a pattern. Importing functions of these names shadows any such item, and a
/// binding may shadow a function.
pub mod locals {
    macro_rules! reserve {
        ($($name:ident)*) => { $(pub const fn $name() {})* };
    }
    reserve!(access deserializer formatter key len position rows serializer stop visit visitor word);
}
