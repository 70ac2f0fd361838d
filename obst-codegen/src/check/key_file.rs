//! The rows of a key file as entries.

use obst_files::{Advice, ReadOptions};
use obst_plan::{KeyType, WeightedKey};
use proc_macro2::TokenStream;

use super::files;
use super::keys::{Origin, WrittenKey};
use super::values::ValueReader;
use crate::report::Report;
use crate::syntax::settings::Settings;

/// The key and the value of each row.
pub(super) fn read(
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
    let Some(read) = files::keys(file, &options, report) else { return (keys, values) };
    if read.rows.is_empty() {
        report
            .warn(file.span, format!("the key file {} has no rows; add the keys to it", file.name));
    }
    let at = |line| Origin { span: file.span, line: Some(line) };
    let mut reader = value_type.map(ValueReader::of);
    let entries =
        read.entries(key_type, &mut |line, message| at(line).error(settings, &message, report));
    for entry in entries {
        let row = &read.rows[entry.position];
        let value = match &mut reader {
            Some(reader) => read.value(row).and_then(|cell| {
                reader.value(cell, file.span, &|| at(row.line).row(settings).unwrap_or_default())
            }),
            None => Ok(TokenStream::new()),
        };
        match value {
            Ok(value) => {
                let weighted = WeightedKey { position: values.len(), ..entry };
                keys.push(WrittenKey { weighted, origin: at(row.line), is_hidden: false });
                values.push(value);
            }
            Err(message) => at(row.line).error(settings, &message, report),
        }
    }
    (keys, values)
}
