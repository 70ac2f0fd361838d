//! From records to rows that own their text, with their weights as numbers.

use super::escapes::unescape;
use super::file::KeyRow;
use super::total::check_total;
use super::weights::WeightReader;
use crate::columns::{Sheet, advice};
use crate::faults::{Faults, shown};

const BAD_ESCAPE: &str = "has a `\\` that starts no escape; in this profile, write one as `\\\\`";

pub fn read(sheet: &Sheet<'_>, faults: &mut Faults) -> Vec<KeyRow> {
    let mut reader = WeightReader::new(&sheet.records, sheet.dialect.separator);
    let mut rows: Vec<KeyRow> = Vec::with_capacity(sheet.records.len());
    let has_values = sheet.has_values();
    for record in &sheet.records {
        let (line, mut key, mut weight) = (record.line, record.key.unescaped(), None);
        if sheet.marks.has_escapes(line) {
            match unescape(&key) {
                Some(word) => key = word,
                None => faults.add(line, &format!("{} {BAD_ESCAPE}", shown(&key))),
            }
        }
        if !record.weight.text.is_empty() {
            match reader.read(record.weight.text) {
                Ok(read) => weight = Some(read),
                Err(_) if faults.is_full_at(line) => break,
                Err(cause) => faults.add(line, &advice::for_weight(sheet, record, cause)),
            }
        }
        let has_value = !record.value.text.is_empty() || record.value.quoted && has_values;
        let value = if has_value { Some(record.value.unescaped()) } else { None };
        rows.push(KeyRow { line, key, weight, value });
    }
    if let (Some(first), true) = (rows.first(), sheet.dialect.options.needs_values && !has_values) {
        let cause = "the table has a value type, but no column was read as its values";
        faults.add(first.line, &format!("{cause}; {}", advice::likely_columns(&sheet.dialect)));
    }
    check_total(sheet, &rows, faults);
    rows
}
