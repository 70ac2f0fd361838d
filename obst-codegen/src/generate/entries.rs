//! A table's entries as a reviewer reads them: one to a line, each key beside its value.
//!
//! A small `macro_rules!` parts them into a list of keys and a list of values, so that the values
//! lie together, and a program that lists no keys holds none.

use std::fmt::Write;

use obst_plan::{Key, KeyType};
use quote::quote;

use super::print;
use crate::check::checked::{Checked, Values};
use crate::literals::{escaped, quoted};

/// What the emitter writes where the entries go.
pub const PLACE: &str = "obst_entries! {}";

/// The text for [`PLACE`], which is indented by `depth` levels.
pub fn entries(table: &Checked, depth: usize) -> syn::Result<String> {
    let (set, written) = (&table.keys.plan.workload.keys, &table.keys.written);
    // Hidden keys are not in `KEYS`, so a range among them does not change its type.
    let has_ranges = table.keys.listed().iter().any(|(_, listed)| listed.key.is_range());
    let key_type = set.key_type;
    let listed = match key_type {
        KeyType::Str => "&::core::primitive::str".to_owned(),
        KeyType::Bytes => "&[::core::primitive::u8]".to_owned(),
        _ if has_ranges => format!("::core::ops::RangeInclusive<::core::primitive::{key_type}>"),
        _ => format!("::core::primitive::{key_type}"),
    };
    let (key, key_pattern) = match has_ranges {
        true => ("$key..=$last", "$key:literal ..= $last:literal"),
        false => ("$key", "$key:literal"),
    };
    let (mut pattern, mut lists) = (key_pattern.to_owned(), Vec::new());
    if written.len() == set.positions() {
        lists.push(format!("const __OBST_KEYS: &[{listed}] = &[$({key}),*];"));
    } else {
        let mut all = format!("$({key},)+");
        pattern = format!("$({key_pattern})|+");
        if !table.keys.hidden.is_empty() {
            pattern += " $(hidden $hidden:literal $(..= $hidden_last:literal)?)*";
            // They are listed only to fill the slots of a hash, which no table with ranges does.
            all += if set.has_ranges() { "" } else { " $($hidden,)*" };
        }
        lists.push(format!("const __OBST_KEYS: &[{listed}] = &[$($({key},)+)*];"));
        lists.push(format!("const __OBST_ENTRIES: &[&[{listed}]] = &[$(&[{all}]),*];"));
    }

    let (mut lines, mut values) = (Vec::new(), Vec::new());
    match &table.values {
        Values::Keys => {}
        Values::Constants { value_type, values: constants } => {
            lines.push(
                print::item(syn::parse2(quote!(type __ObstValue = #value_type;))?, depth)
                    .trim()
                    .into(),
            );
            // The lint is about `const` blocks, which are in parentheses here.
            lines.push("#[allow(unknown_lints, edition_2024_expr_fragment_specifier)]".into());
            pattern += " => $value:expr";
            lists.push("const __OBST_VALUES: &[__ObstValue] = &[$($value),*];".into());
            for value in constants {
                let text = print::expression(syn::parse2(value.clone())?, depth + 1);
                values.push(if text.starts_with("const ") { format!("({text})") } else { text });
            }
        }
        Values::Variants { keyed, .. } => {
            pattern += " => $variant:ident";
            values.extend(keyed.iter().map(ToString::to_string));
        }
    }
    lines.extend(["macro_rules! obst_entries {".into(), format!("    ($({pattern},)*) => {{")]);
    lines.extend(lists.iter().map(|list| format!("        {list}")));
    lines.extend(["    };", "}", "obst_entries! {"].map(String::from));

    // Each entry's listed keys, and its hidden ones.
    let mut rows = vec![(Vec::new(), String::new()); set.positions()];
    for (index, written) in written.iter().enumerate() {
        let (listed, hidden) = &mut rows[written.weighted.position];
        let key = &written.weighted.key;
        let key = spelled(key_type, key, has_ranges || key.is_range());
        match table.keys.hidden.binary_search(&index) {
            Ok(_) => _ = write!(hidden, " hidden {key}"),
            Err(_) => listed.push(key),
        }
    }
    for (position, (listed, hidden)) in rows.iter().enumerate() {
        let value = values.get(position).map_or(String::new(), |value| format!(" => {value}"));
        lines.push(format!("    {}{hidden}{value},", listed.join(" | ")));
    }
    lines.push("}".into());
    Ok(lines.join(&format!("\n{}", "    ".repeat(depth))))
}

fn spelled(key_type: KeyType, key: &Key, as_range: bool) -> String {
    let scalar = |ordinal: u128| match char::from_u32(ordinal as u32) {
        Some(char) if key_type == KeyType::Char => escaped(&char.to_string(), '\''),
        _ => key_type.show_ordinal(ordinal),
    };
    match *key {
        Key::Text(ref text) if key_type == KeyType::Str => quoted(text),
        Key::Text(ref text) => format!("b\"{}\"", text.escape_ascii()),
        Key::Range(least, greatest) if as_range => {
            format!("{}..={}", scalar(least), scalar(greatest))
        }
        Key::Range(least, _) => scalar(least),
    }
}
