//! The checks of a `table!`.

use proc_macro2::TokenStream;

use super::checked::{Checked, Values};
use super::items::{Items, Offers};
use super::key_file;
use super::keys::{Keys, StandIn, WrittenKey};
use crate::report::Report;
use crate::syntax::attributes::{has, lint_levels};
use crate::syntax::generics::Generics;
use crate::syntax::lifetimes::with_static_lifetimes;
use crate::syntax::table::Declaration;

pub fn check(table: Declaration, offers: Offers, report: &mut Report) -> Checked {
    let Declaration { attributes, settings, visibility, name, key_type, .. } = table;
    let first_warning = report.warning_count();
    let value_type = table.value_type.map(with_static_lifetimes);

    // There is a value for each entry, which is empty in a table of keys alone.
    let (mut keys, mut values) = key_file::read(&settings, key_type, value_type.as_ref(), report);
    if let (None, Some((arrow, _))) =
        (&value_type, table.entries.iter().find_map(|entry| entry.value.as_ref()))
    {
        report.error(
            *arrow,
            format!("this table has no value type; declare it as `{key_type} => Type`"),
        );
    }
    let mut stand_ins = Vec::new();
    for entry in table.entries {
        let (position, first) = (values.len(), keys.len());
        for (literal, weight) in &entry.keys {
            if let Some(key) = report.check(literal.key(key_type)) {
                keys.push(WrittenKey::new(key, *weight, position, literal.span));
            }
        }
        if value_type.is_some() && entry.value.is_none() {
            report.error(entry.keys[0].0.span, "this key has no value; add `=> value`");
            keys.truncate(first);
        }
        if keys.len() > first {
            values.push(entry.value.map(|(_, value)| value).unwrap_or_default());
            for (word, span) in entry.stand_ins {
                stand_ins.push(StandIn { word, span, position });
            }
        }
    }
    let levels = |_| TokenStream::new();
    let keys = Keys::new(key_type, keys, stand_ins, &settings, &levels, report);
    let items = Items::new(&settings, key_type, false, offers, report);
    let values = match value_type {
        Some(value_type) => Values::Constants { value_type, values },
        None => Values::Keys,
    };
    report.scope_warnings(first_warning, &lint_levels(&attributes));
    let (deprecated, generics) = (has(&attributes, "deprecated"), Generics::default());
    Checked { attributes, deprecated, visibility, name, generics, settings, items, keys, values }
}
