//! From rows to a table's entries, for the macro and the program alike.

use obst_plan::{Key, KeyType, Weight, WeightedKey};

use super::key_rows::KeyRow;
use crate::faults::shown;
use crate::strings::{cut_first, digits, trim_start};

pub fn entries(
    rows: &[KeyRow],
    key_type: KeyType,
    refuse: &mut dyn FnMut(usize, String),
) -> Vec<WeightedKey> {
    let (unstated, mut entries) = (unstated_weight(rows), Vec::with_capacity(rows.len()));
    for (position, row) in rows.iter().enumerate() {
        match key(&row.key, key_type) {
            Ok(key) => {
                entries.push(WeightedKey { key, weight: row.weight.unwrap_or(unstated), position });
            }
            Err(message) => refuse(row.line, message),
        }
    }
    entries
}

/// A key with no weight counts once. Among fractions that would make it the heaviest, so there it
/// gets half of the lightest weight.
fn unstated_weight(rows: &[KeyRow]) -> Weight {
    let mut lightest = Weight::ONE.units();
    for row in rows {
        match row.weight {
            Some(weight) if (1..lightest).contains(&weight.units()) => lightest = weight.units(),
            _ => {}
        }
    }
    if lightest < Weight::ONE.units() { Weight::from_units(lightest / 2) } else { Weight::ONE }
}

fn key(text: &str, key_type: KeyType) -> Result<Key, String> {
    if matches!(key_type, KeyType::Integer { .. }) {
        let (start, end) = cut_first(text, ".");
        let end = trim_start(end, ".=");
        if may_be_hexadecimal(start, !end.is_empty()) || may_be_hexadecimal(end, true) {
            let (start, end) = (trim_start(start, "U+"), trim_start(end, "U+"));
            let cures = match end {
                "" => format!("`0x{start}` or `U+{start}`"),
                _ => format!("`0x{start}..=0x{end}` or `U+{start}..U+{end}`"),
            };
            return Err(format!(
                "{} may be hexadecimal or decimal; write {cures}, or leave out the leading zeros",
                shown(text)
            ));
        }
    }
    key_type.parse(text)
}

/// Whether the digits are padded as Unicode pads them, and have another value in base 16.
/// Months (`07`), country codes (`036`) and postal codes (`01234`) are padded to other widths.
fn may_be_hexadecimal(text: &str, in_range: bool) -> bool {
    let is_padded = text.starts_with("0") && digits(text.as_bytes()) == text.len();
    is_padded && trim_start(text, "0").len() > 1 && (in_range || matches!(text.len(), 4 | 8))
}
