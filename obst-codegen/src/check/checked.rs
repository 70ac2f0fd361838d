//! Defines `Checked`, a table that has been checked for errors and has a plan for its search.

use proc_macro2::{Ident, TokenStream};

use super::items::{Items, left_out};
use super::keys::Keys;
use crate::report::Report;
use crate::syntax::attributes::{Attribute, Visibility, has};
use crate::syntax::catch_all::CatchAll;
use crate::syntax::generics::Generics;
use crate::syntax::items::Item;
use crate::syntax::settings::Settings;

pub struct Checked {
    /// The type's attributes, apart from `#[obst(…)]`.
    pub attributes: Vec<Attribute>,
    /// Whether the type or one of its variants is `#[deprecated]`.
    pub deprecated: bool,
    pub visibility: Visibility,
    pub name: Ident,
    pub generics: Generics,
    pub settings: Settings,
    pub items: Items,
    pub keys: Keys,
    pub values: Values,
}

/// What a lookup returns.
pub enum Values {
    /// The table has no values, so a lookup returns the entry's first key.
    Keys,
    /// A constant expression for each entry.
    Constants { value_type: TokenStream, values: Vec<TokenStream> },
    Variants {
        /// The variant of each entry.
        keyed: Vec<Keyed>,
        skipped: Vec<Skipped>,
        /// The variant marked `#[obst(other)]`. That variant is also in `skipped`.
        catch_all: Option<CatchAll>,
    },
}

/// A variant that has a key. It has no fields, but it may be written with empty brackets.
pub struct Keyed {
    pub name: Ident,
    pub is_unit: bool,
}

pub struct Skipped {
    pub variant: Ident,
    /// What `as_str` returns for the variant.
    pub word: String,
    /// The discriminant, mapped to an unsigned integer with the same order. It is set only if the
    /// discriminant is known, the keys are integers and the variant has no fields.
    pub number: Option<u128>,
    /// Whether the type of a field could have a destructor.
    pub may_need_drop: bool,
}

impl Checked {
    pub fn is_enum(&self) -> bool {
        matches!(self.values, Values::Variants { .. })
    }

    pub fn catch_all(&self) -> Option<&CatchAll> {
        let Values::Variants { catch_all, .. } = &self.values else { return None };
        catch_all.as_ref()
    }

    pub fn skipped(&self) -> &[Skipped] {
        if let Values::Variants { skipped, .. } = &self.values { skipped } else { &[] }
    }

    /// Returns the doc lines that tell a reader of the table's struct which search it uses.
    pub fn plan_docs(&self) -> Vec<String> {
        let plan = format!(" A table that is searched by {}.", self.keys.plan.choice.chosen.name);
        if has(&self.attributes, "doc") { vec![String::new(), plan] } else { vec![plan] }
    }

    /// Reports the options `suggest_partial` and `suggest_for` if they would have no effect,
    /// because the option `only` leaves out every item that makes suggestions.
    pub fn check_suggestion_options(&self, report: &mut Report) {
        let Self { settings, keys, items, .. } = self;
        let suggests = [Item::Suggest, Item::SuggestTop, Item::TableTrait];
        let suggests = settings.parses() || suggests.iter().any(|&item| items.has(item));
        if suggests || !keys.plan.workload.keys.key_type.is_text() {
            return;
        }
        if settings.suggest_partial {
            let option = "suggest_partial";
            report.error(settings.span_of(option), left_out(option, "suggest"));
        }
        for stand_in in &keys.stand_ins {
            report.error(stand_in.span, left_out("suggest_for", "suggest"));
        }
    }
}
