//! A key file's rows, and from them a table's entries, for the macro and the program alike.

use obst_plan::{Key, KeyType, Weight, WeightedKey};

use crate::columns::Reading;
use crate::faults::{FileError, Shown};
use crate::separator::SPACES;
use crate::strings::{any_of, cut_first, cut_last, digits};

/// A key file that has been read.
pub struct KeyFile {
    /// The rows, in order. Repeated keys are left for the table to report.
    pub rows: Vec<KeyRow>,
    /// Its separator, its header and its columns.
    pub reading: Reading,
    /// Where another reading is plausible too.
    pub warnings: Vec<FileError>,
}

/// One row of a key file.
#[derive(Debug, PartialEq)]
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

impl KeyFile {
    /// The rows as a table's entries, whose positions are their indices in [`Self::rows`].
    /// A row whose key is not of the type is left out, and its line and fault go to `refuse`.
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

    /// The value of one of this file's rows, or else a message that says where to write it.
    pub fn value<'a>(&self, row: &'a KeyRow) -> Result<&'a str, String> {
        if let Some(value) = &row.value {
            return Ok(value);
        }
        let column = self.reading.places.value.unwrap_or(2);
        let mut message = match ["first", "second", "third"].get(column) {
            Some(ordinal) => format!("this row has no value; put one in its {ordinal} column"),
            None => format!("this row has no value; put one in column {}", column + 1),
        };
        // Spaces cannot mark an empty cell, so the value would slide into an earlier column.
        let filled = 1 + usize::from(row.weight.is_some());
        if self.reading.separator == Some(SPACES) && filled < column {
            message += ", and write `\"\"` for each empty cell before it";
        }
        Err(message)
    }

    /// A key with no weight counts once. Among fractions that would make it the heaviest, so there
    /// it gets half of the lightest weight.
    fn unstated_weight(&self) -> Weight {
        let mut lightest = Weight::ONE;
        for row in &self.rows {
            match row.weight {
                Some(weight) if Weight::ZERO < weight && weight < lightest => lightest = weight,
                _ => {}
            }
        }
        if lightest < Weight::ONE { lightest.shared_by(2) } else { Weight::ONE }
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
                Shown(text)
            ));
        }
    }
    key_type.parse(text)
}

/// Whether the digits are padded as Unicode pads them, and have another value in base 16.
/// Months (`07`), country codes (`036`) and postal codes (`01234`) are padded to other widths.
fn may_be_hexadecimal(text: &str, in_range: bool) -> bool {
    text.starts_with("0")
        && digits(text.as_bytes()) == text.len()
        && text.trim_start_matches(any_of("0")).len() > 1
        && (in_range || matches!(text.len(), 4 | 8))
}
