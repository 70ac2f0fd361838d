//! Rows that own their text, with their weights as numbers.

use obst_plan::Weight;

use super::escapes::unescape;
use super::weights::WeightReader;
use crate::columns::{Record, Sheet};
use crate::faults::{Faults, shown};
use crate::number::is_number;
use crate::rows::SPACES;

/// One row of a key file.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct KeyRow {
    /// Where the row starts, from 1.
    pub line: usize,
    /// The key, as written.
    pub key: String,
    /// The weight, unless its cell is missing or empty.
    pub weight: Option<Weight>,
    /// The value, unless its cell is missing or empty. Among other values, `""` is the empty one.
    pub value: Option<String>,
}

pub fn read(sheet: &Sheet<'_>, faults: &mut Faults) -> Vec<KeyRow> {
    let mut reader = WeightReader::new(&sheet.records, sheet.layout.separator);
    let mut rows: Vec<KeyRow> = Vec::with_capacity(sheet.records.len());
    let (mut escapes, mut escaped) = (&sheet.marks.escapes[..], false);
    let has_values = sheet.reading().value.is_some();
    for record in &sheet.records {
        let (line, mut key, mut weight) = (record.line, record.key.unescaped(), None);
        while let [(start, from_there), later @ ..] = escapes {
            if *start > line {
                break;
            }
            (escaped, escapes) = (*from_there, later);
        }
        if escaped {
            match unescape(&key) {
                Some(word) => key = word,
                None => faults.add(line, &format!("{} {BAD_ESCAPE}", shown(&key))),
            }
        }
        if !record.weight.text.is_empty() {
            match reader.read(record.weight.text) {
                Ok(read) => weight = Some(read),
                Err(cause) => faults.add(line, &(cause + &hint(sheet, record, rows.is_empty()))),
            }
        }
        let has_value = !record.value.text.is_empty() || record.value.quoted && has_values;
        let value = if has_value { Some(record.value.unescaped()) } else { None };
        rows.push(KeyRow { line, key, weight, value });
    }
    if let (Some(first), true) = (rows.first(), sheet.options.needs_values && !has_values) {
        let cause = "the table has a value type, but no column was read as its values";
        let advice = if sheet.layout.advice.is_empty() { "add one" } else { &sheet.layout.advice };
        faults.add(first.line, &format!("{cause}; {advice}"));
    }
    rows
}

const BAD_ESCAPE: &str = "has a `\\` that starts no escape; in this profile, write one as `\\\\`";

/// What else a row may have meant, whose weight is no number.
fn hint(sheet: &Sheet<'_>, record: &Record<'_>, is_first: bool) -> String {
    let first = sheet.records[0].weight.text;
    let hint = if is_number(record.weight.text) {
        ""
    } else if is_first {
        return format!("; {}", sheet.layout.advice);
    } else if !sheet.is_guessed() || !first.is_empty() && !is_number(first) {
        ""
    } else if is_number(record.key.text) {
        "; if the weights come first, say so in a header row: `weight`, `key`"
    } else if sheet.layout.separator == SPACES {
        "; put a key that holds a space in double quotes"
    } else {
        "; a header row names the columns `key`, `weight` or `value` and has no data above it, \
         and a key that holds the separator goes in double quotes"
    };
    hint.into()
}
