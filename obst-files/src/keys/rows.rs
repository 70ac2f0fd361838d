//! Converts the records to `KeyRow`s, which own their text and have their weights as numbers.

use super::escapes::unescape;
use super::file::KeyRow;
use super::total::check_total;
use super::weights;
use crate::columns::{Roles, Sheet, advice};
use crate::diagnostics::{Diagnostics, Excerpt};
use crate::rows::{Cell, starts_comment};
use crate::slices::first;

const BAD_ESCAPE: &str = "has a `\\` that starts no escape; in this profile, write one as `\\\\`";

pub fn read(sheet: &Sheet<'_>, diagnostics: &mut Diagnostics) -> Vec<KeyRow> {
    let mut formats = None;
    let mut rows: Vec<KeyRow> = Vec::with_capacity(sheet.records.len());
    let has_values = sheet.has_values();
    for record in &sheet.records {
        let (line, mut key, mut weight) = (record.line, record.key.unescaped(), None);
        if sheet.metadata.has_escapes(line) {
            match unescape(&key) {
                Some(word) => key = word,
                None => diagnostics.error(line, format!("{} {BAD_ESCAPE}", Excerpt(&key))),
            }
        }
        if !record.weight.text.is_empty() {
            match weights::read(record.weight.text, sheet, &mut formats) {
                Ok(read) => weight = Some(read),
                Err(_) if diagnostics.is_full_at(line) => break,
                Err(cause) => diagnostics.error(line, advice::for_weight(sheet, record, cause)),
            }
        }
        let has_value = !record.value.text.is_empty() || record.value.quoted && has_values;
        let value = if has_value { Some(record.value.unescaped()) } else { None };
        rows.push(KeyRow { line, key, weight, value });
    }
    check_values(sheet, diagnostics);
    check_total(sheet, &rows, diagnostics);
    rows
}

/// Reports an error if the table has a value type but the file has no values, or the reverse.
fn check_values(sheet @ Sheet { dialect, records, .. }: &Sheet<'_>, diagnostics: &mut Diagnostics) {
    let options = dialect.options;
    if options.needs_values && !records.is_empty() && !sheet.has_values() {
        let cause = "the table has a value type, but no column was read as its values";
        diagnostics.error(records[0].line, format!("{cause}; {}", advice::likely_columns(dialect)));
    } else if options.refuses_values && sheet.has_values() {
        let is_stray = |cell: Cell<'_>| !cell.is_missing() && !starts_comment(cell.text);
        let Some(row) = first(records.len(), |row| is_stray(records[row].value)) else { return };
        // If the user already chose columns, the advice refers to columns by name and not by
        // number. The header may have been recognised only because it contains the names that the
        // user chose. If the user replaced those names with numbers, the header would be read as
        // data.
        let header = if dialect.is_chosen() { dialect.header_row() } else { None };
        let unread = Roles { value: None, ..sheet.filled_roles() };
        let message = format!(
            "this row has the value {:?}, but the table has no value type; remove the column, or \
             declare the table as `{} => Type`, or leave it unread with {}",
            records[row].value.unescaped(),
            options.key_type,
            advice::choice_with_header(header, unread, dialect.separator, dialect)
        );
        diagnostics.error(records[row].line, message);
    }
}
