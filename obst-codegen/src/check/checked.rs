//! All that the emitter needs to know of a table.

use proc_macro2::{Ident, TokenStream};

use super::items::Items;
use super::keys::Keys;
use crate::syntax::attributes::Attribute;
use crate::syntax::catch_all::CatchAll;
use crate::syntax::generics::Generics;
use crate::syntax::settings::Settings;
use crate::syntax::visibility::Visibility;

/// A `table!` or a derived enum, checked and planned.
pub struct Checked {
    /// Those of the type, apart from `#[obst(…)]`.
    pub attributes: Vec<Attribute>,
    /// Whether the type or a variant is `#[deprecated]`.
    pub deprecated: bool,
    /// That of the generated items.
    pub visibility: Visibility,
    pub name: Ident,
    pub generics: Generics,
    pub settings: Settings,
    pub items: Items,
    pub keys: Keys,
    pub values: Values,
}

/// What a lookup gives.
pub enum Values {
    /// The entry's first key.
    Keys,
    Constants {
        value_type: TokenStream,
        values: Vec<TokenStream>,
    },
    /// The variant of each entry, and the others.
    Variants {
        keyed: Vec<Ident>,
        skipped: Vec<Skipped>,
        /// One of the skipped.
        catch_all: Option<CatchAll>,
    },
}

/// A variant that has no key.
pub struct Skipped {
    pub variant: Ident,
    /// What it prints as.
    pub word: String,
    /// Under integer keys, the ordinal of its discriminant, if it has no fields and that is known.
    pub number: Option<u128>,
}
