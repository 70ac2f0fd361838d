//! The rows of a key file as entries.

use obst_files::read_keys;
use obst_plan::{KeyType, Weight, WeightedKey};
use proc_macro2::TokenStream;

use super::files;
use super::keys::{Origin, WrittenKey};
use super::values::Column;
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
    let Some(file) = &settings.keys else { return (keys, values) };
    let column = value_type.map(Column::of);
    let Some(rows) = files::read(file, &read_keys, report) else { return (keys, values) };
    if rows.is_empty() {
        report
            .warn(file.span, format!("the key file {} has no rows; add the keys to it", file.name));
    }
    let stray = rows.iter().find_map(|row| Some((row.line, row.value.as_ref()?)));
    // It may be the tail of a weight such as `1,200`, so it must not pass unseen.
    if let (None, Some((line, cell))) = (&column, stray) {
        let message = format!(
            "this row has the value {cell:?}, but the table has no value type; \
             remove the column, or declare the table as `{key_type} => Type`"
        );
        Origin { span: file.span, line: Some(line) }.error(settings, &message, report);
    }
    for row in rows {
        let origin = Origin { span: file.span, line: Some(row.line) };
        let value = match &column {
            Some(column) => column.value(row.value.as_deref(), file.span),
            None => Ok(TokenStream::new()),
        };
        match (key_type.parse(&row.key), value) {
            (Ok(key), Ok(value)) => {
                let weighted = WeightedKey {
                    key,
                    weight: row.weight.unwrap_or(Weight::ONE),
                    position: values.len(),
                };
                keys.push(WrittenKey { weighted, origin });
                values.push(value);
            }
            (Err(message), _) | (_, Err(message)) => origin.error(settings, &message, report),
        }
    }
    (keys, values)
}
