//! Checks a `table!`. The rows of its key file come first, then the entries written in its braces.

use obst_files::{Advice, KeyFile, ReadOptions};
use obst_plan::{KeyType, WeightedKey};
use proc_macro2::TokenStream;

use super::checked::{Checked, Values};
use super::files;
use super::items::{Items, Offers};
use super::keys::{Keys, Origin, StandIn, WrittenKey};
use super::values::ValueReader;
use crate::report::Report;
use crate::syntax::attributes::{has, lint_levels};
use crate::syntax::generics::Generics;
use crate::syntax::lifetimes::with_static_lifetimes;
use crate::syntax::settings::Settings;
use crate::syntax::table::Declaration;

pub fn check(table: Declaration, offers: Offers, report: &mut Report) -> Checked {
    let Declaration { attributes, settings, visibility, name, key_type, .. } = table;
    let first_warning = report.warning_count();
    let value_type = table.value_type.map(with_static_lifetimes);

    // `values` has one element for each entry. In a table without values, those elements are empty.
    let (mut keys, mut values) = read_key_file(&settings, key_type, value_type.as_ref(), report);
    let first_value = table.entries.iter().find_map(|entry| entry.value.as_ref());
    if let (None, Some((arrow, _))) = (&value_type, first_value) {
        let message = format!("this table has no value type; declare it as `{key_type} => Type`");
        report.error(*arrow, message);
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

fn read_key_file(
    settings: &Settings,
    key_type: KeyType,
    value_type: Option<&TokenStream>,
    report: &mut Report,
) -> (Vec<WrittenKey>, Vec<TokenStream>) {
    let (mut keys, mut values) = (Vec::new(), Vec::new());
    let Some(file) = &settings.keys else {
        if !settings.columns.is_empty() {
            let message = "`columns` describes a key file; name one with `keys = \"…\"`";
            report.error(settings.span_of("columns"), message);
        }
        return (keys, values);
    };
    let options = ReadOptions {
        key_type,
        needs_values: value_type.is_some(),
        refuses_values: value_type.is_none(),
        columns: settings.columns.clone(),
        advice: Advice::MacroOption,
    };
    let read = files::read(file, report, &|path, bytes| KeyFile::parse(path, bytes, &options));
    let Some(read) = read else { return (keys, values) };
    read.warnings.iter().for_each(|warning| report.warn(file.span, warning));
    if read.rows.is_empty() {
        let message = format!("the key file {} has no rows; add the keys to it", file.name);
        report.warn(file.span, message);
    }
    let at = |line| Origin { span: file.span, line: Some(line) };
    let mut reader = value_type.map(ValueReader::of);
    let entries =
        read.entries(key_type, &mut |line, message| at(line).error(settings, &message, report));
    for entry in entries {
        let row = &read.rows[entry.position];
        let origin = at(row.line);
        let place = || origin.row(settings).unwrap_or_default();
        let value = match &mut reader {
            Some(reader) => read.value(row).and_then(|cell| reader.value(cell, file.span, &place)),
            None => Ok(TokenStream::new()),
        };
        match value {
            Ok(value) => {
                let weighted = WeightedKey { position: values.len(), ..entry };
                keys.push(WrittenKey { weighted, origin, is_hidden: false });
                values.push(value);
            }
            Err(message) => origin.error(settings, &message, report),
        }
    }
    (keys, values)
}
