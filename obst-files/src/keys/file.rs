//! A parsed key file, and its conversion to a table's entries. The macro and the program both use
//! it.

use obst_plan::{Key, KeyType, Weight, WeightedKey};

use crate::columns::Reading;
use crate::diagnostics::{Excerpt, FileError};
use crate::separator::SPACES;
use crate::strings::{any_of, cut_first, cut_last, digits};

/// A key file that has been read.
pub struct KeyFile {
    /// The rows, in order. Repeated keys are not detected here, but when the table is built.
    pub rows: Vec<KeyRow>,
    /// The file's separator, header and columns.
    pub reading: Reading,
    /// Warnings about places where the file could plausibly be read in another way.
    pub warnings: Vec<FileError>,
}

/// One row of a key file.
#[derive(Debug, PartialEq)]
pub struct KeyRow {
    /// The line on which the row starts, from 1.
    pub line: usize,
    /// The key, as written.
    pub key: String,
    /// The weight, unless its cell is missing or empty.
    pub weight: Option<Weight>,
    /// The value, or `None` if its cell is missing or empty. A quoted empty cell, `""`, gives the
    /// empty string if other rows have values.
    pub value: Option<String>,
}

impl KeyFile {
    /// Converts the rows to a table's entries. An entry's position is its index in [`Self::rows`].
    /// If a key is not of the key type, its row is left out, and `refuse` gets the line and a
    /// message.
    ///
    /// ```
    /// use obst_files::{KeyFile, ReadOptions};
    /// use obst_plan::{Key, KeyType};
    ///
    /// let file = KeyFile::parse("k".as_ref(), b"7\n300", &ReadOptions::default()).unwrap();
    /// let mut refused = Vec::new();
    /// let entries = file.entries(KeyType::named("u8").unwrap(), &mut |line, _| refused.push(line));
    /// assert_eq!((&entries[0].key, refused), (&Key::Range(7, 7), vec![2]));
    /// ```
    pub fn entries(
        &self,
        key_type: KeyType,
        refuse: &mut dyn FnMut(usize, String),
    ) -> Vec<WeightedKey> {
        let (unstated, mut entries) = (self.unstated_weight(), Vec::with_capacity(self.rows.len()));
        for (position, row) in self.rows.iter().enumerate() {
            let weight = row.weight.unwrap_or(unstated);
            match key(&row.key, key_type) {
                Ok(key) => entries.push(WeightedKey { key, weight, position }),
                Err(message) => refuse(row.line, message),
            }
        }
        entries
    }

    /// The value in one of this file's rows. If the row has none, the error says where to write it.
    pub fn value<'a>(&self, row: &'a KeyRow) -> Result<&'a str, String> {
        if let Some(value) = &row.value {
            return Ok(value);
        }
        let column = self.reading.roles.value.unwrap_or(2);
        let mut message = match ["first", "second", "third"].get(column) {
            Some(ordinal) => format!("this row has no value; put one in its {ordinal} column"),
            None => format!("this row has no value; put one in column {}", column + 1),
        };
        // In a file separated by spaces, an empty cell must be written as `""`. Otherwise the value
        // would be read as an earlier column.
        let filled = 1 + usize::from(row.weight.is_some());
        if self.reading.separator == Some(SPACES) && filled < column {
            message += ", and write `\"\"` for each empty cell before it";
        }
        Err(message)
    }

    /// The weight for a key whose row gives no weight. It is normally 1. If the file has weights
    /// between 0 and 1, the result is half of the smallest such weight. A key without a weight then
    /// never outweighs a key with a positive one.
    fn unstated_weight(&self) -> Weight {
        let mut smallest = Weight::ONE;
        for row in &self.rows {
            match row.weight {
                Some(weight) if Weight::ZERO < weight && weight < smallest => smallest = weight,
                _ => {}
            }
        }
        if smallest < Weight::ONE { smallest.shared_by(2) } else { Weight::ONE }
    }
}

fn key(text: &str, key_type: KeyType) -> Result<Key, String> {
    if matches!(key_type, KeyType::Integer { .. }) {
        let (start, end) = cut_first(text, ".");
        let end = end.trim_start_matches(any_of(".="));
        if may_be_hexadecimal(start, !end.is_empty()) || may_be_hexadecimal(end, true) {
            let (start, end) = (cut_last(start, "+").1, cut_last(end, "+").1);
            let fixes = match end {
                "" => format!("`0x{start}` or `U+{start}`"),
                _ => format!("`0x{start}..=0x{end}` or `U+{start}..U+{end}`"),
            };
            return Err(format!(
                "{} may be hexadecimal or decimal; write {fixes}, or leave out the leading zeros",
                Excerpt(text)
            ));
        }
    }
    key_type.parse(text)
}

/// Whether the text may be a Unicode code point in hexadecimal, such as `0041`. The text must start
/// with a zero, and must mean different numbers in base 10 and base 16. Unless it is one end of a
/// range, it must also have 4 or 8 digits. That rule excludes months (`07`), country codes (`036`)
/// and postal codes (`01234`).
fn may_be_hexadecimal(text: &str, in_range: bool) -> bool {
    text.starts_with("0")
        && digits(text.as_bytes()) == text.len()
        && text.trim_start_matches(any_of("0")).len() > 1
        && (in_range || matches!(text.len(), 4 | 8))
}
