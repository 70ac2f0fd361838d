//! Which items a table gets, and under what names.

use obst_plan::KeyType;
use proc_macro2::{Ident, Span};
use syn::ext::IdentExt;

use super::keys::Keys;
use crate::report::Report;
use crate::syntax::items::{ITEMS, SCANS, TRAITS};
use crate::syntax::settings::Settings;

/// The options that call `as_str`.
const PRINTING: [&str; 4] = ["display", "serde", "as_ref", "into"];
/// The options whose errors hold a suggestion.
pub const PARSING: [&str; 3] = ["from_str", "serde", "try_from"];

/// The items of one table.
pub struct Items(Vec<Item>);

struct Item {
    usual: &'static str,
    name: Ident,
    /// `name` as text, which the compiler is slow to give.
    spelled: String,
}

impl Items {
    pub fn new(settings: &Settings, key_type: KeyType, is_enum: bool, report: &mut Report) -> Self {
        let absence = |item: &str| absence(item, key_type, is_enum, settings.target.is_source());
        let mut kept = ITEMS.to_vec();
        if let Some(only) = &settings.only {
            kept.clear();
            for (item, written) in only {
                kept.push(item);
                kept.extend(implied(item));
                if let Some(cause) = absence(item) {
                    report.error(written.span(), format!("`{item}` {cause}; remove it"));
                }
            }
            let mut require = |option: &str, item: &'static str| {
                if !kept.contains(&item) && absence(item).is_none() {
                    report.error(settings.span_of(option), left_out(option, item));
                    kept.push(item);
                }
            };
            for option in PRINTING.into_iter().filter(|option| settings.is_on(option)) {
                require(option, "as_str");
            }
            for (item, _) in &settings.names {
                require("names", item);
            }
        }
        let mut items = Vec::new();
        for usual in kept.into_iter().filter(|item| absence(item).is_none()) {
            let renamed = settings.names.iter().find(|(item, _)| *item == usual);
            // The trait's functions are inherent only where it cannot be named, or to be renamed.
            if !SCANS.contains(&usual) || settings.target.is_source() || renamed.is_some() {
                let own = || Ident::new(usual, Span::call_site());
                let mut name = renamed.map_or_else(own, |(_, name)| name.clone());
                name.set_span(Span::call_site());
                let spelled = renamed.map_or(usual.to_owned(), |_| name.unraw().to_string());
                items.push(Item { usual, name, spelled });
            }
        }
        Self(items)
    }

    /// The name of an item, if the table has it.
    pub fn name(&self, usual: &str) -> Option<&Ident> {
        self.0.iter().find(|item| item.usual == usual).map(|item| &item.name)
    }

    pub fn has(&self, usual: &str) -> bool {
        self.name(usual).is_some()
    }

    /// The usual name of the inherent item that is called `name`.
    pub fn called(&self, name: &str) -> Option<&'static str> {
        let found = self.0.iter().find(|item| item.spelled == name);
        found.map(|item| item.usual).filter(|usual| !TRAITS.contains(usual))
    }

    /// Reports the options for suggestions, if `only` leaves nothing that makes any.
    pub fn check_suggestions(&self, settings: &Settings, keys: &Keys, report: &mut Report) {
        if settings.only.is_none()
            || settings.target.is_source()
            || !keys.plan.workload.keys.key_type.is_text()
            || ["suggest", "suggest_top", "Table"].iter().any(|item| self.has(item))
            || PARSING.iter().any(|option| settings.is_on(option))
        {
            return;
        }
        if settings.suggest_partial {
            report
                .error(settings.span_of("suggest_partial"), left_out("suggest_partial", "suggest"));
        }
        for stand_in in &keys.stand_ins {
            report.error(stand_in.span, left_out("suggest_for", "suggest"));
        }
    }
}

fn left_out(option: &str, item: &str) -> String {
    format!("`{option}` needs the item `{item}`, which `only` leaves out; add it to that list")
}

/// What comes with an item: a trait brings its supertrait, and `Class` is the four scans.
fn implied(item: &str) -> &'static [&'static str] {
    match item {
        "Lookup" | "StaticLookup" => &["Table"],
        "Class" => &["Table", "span", "find", "span_bytes", "find_bytes"],
        _ if SCANS.contains(&item) => &["Table", "Class"],
        _ => &[],
    }
}

/// Why a table cannot have an item, if it cannot.
fn absence(item: &str, key_type: KeyType, is_enum: bool, is_source: bool) -> Option<&'static str> {
    let is_class = matches!(key_type, KeyType::Char | KeyType::Integer { name: "u8", .. });
    match item {
        "span" | "find" | "span_bytes" | "find_bytes" | "Class" => {
            (!is_class).then_some("is for `char` and `u8` keys")
        }
        "suggest" | "suggest_top" | "Table" | "Lookup" | "StaticLookup" if is_source => {
            Some("needs the crate obst, which generated source does without")
        }
        "suggest" | "suggest_top" | "longest_prefix" => {
            (!key_type.is_text()).then_some("is for `str` and `[u8]` keys")
        }
        "as_str" if !is_enum => Some("is for enums"),
        "as_str"
        | "lookup_bytes"
        | "position_bytes"
        | "contains_bytes"
        | "longest_prefix_bytes" => (key_type != KeyType::Str).then_some("is for `str` keys"),
        _ => None,
    }
}
