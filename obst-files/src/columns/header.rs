//! Finds the header row. Any rows above the header are a title, and are skipped.

use super::content::Content;
use super::names::{KEYS, VALUES, exact, mentions, mentions_weight};
use super::roles::Roles;
use crate::limits::MAX_COLUMNS;
use crate::number::is_number;
use crate::options::{Column, Columns, ReadOptions};
use crate::rows::Row;
use crate::slices::{all, count, first};
use crate::strings::{has, has_byte};

/// The header must be among this many rows at the top.
const TITLE_ROWS: usize = 20;

/// Finds a header by its usual column names. The row must name the weights (such as `count`), or
/// else both the keys and the values (such as `word` and `value`).
///
/// The search stops at the first row that could be data, so that no key is skipped as part of a
/// title.
pub fn by_usual_names(rows: &[Row<'_>]) -> Option<usize> {
    let (mut found, mut below_title) = (None, true);
    for index in 0..rows.len().min(TITLE_ROWS) {
        let row = &rows[index];
        let second = row.cell(1).text;
        if row.width > 1 && (is_number(row.cell(0).text) || is_number(second) || second.is_empty())
        {
            break;
        }
        // Once a header has been found, a row such as `n,time,50` is data. It must not be taken for
        // another header, although `n` is a usual name for the weights.
        if found.is_some_and(|header: usize| rows[header].width == row.width) && row.has_number() {
            break;
        }
        let names = if (2..=MAX_COLUMNS).contains(&row.width) { row.cells() } else { &[] };
        let named = |test: fn(&str) -> bool| count(names, |cell| test(cell.text));
        let names_keys = named(|name| mentions(name, KEYS)) > 0;
        // In a file whose cells are all words, a row in the middle may happen to contain a column
        // name such as `total`. That row is not a header. If it were taken for one, the rows above
        // it would be skipped as a title.
        let stands_apart = || {
            index == 0
                || rows[index - 1].width != row.width
                || names_keys
                || count(&rows[index..], Row::has_number) > 0
        };
        if named(mentions_weight) > 0 && !lacks_key(row) && stands_apart() {
            // A title such as `Word counts` can look like a header. So keep searching, and let a
            // later match replace this one.
            found = Some(index);
        } else if below_title
            && names_keys
            && named(|name| mentions(name, VALUES)) > 0
            && named(|name| mentions(name, KEYS) || mentions(name, VALUES)) > 1
        {
            return Some(index);
        } else if found.is_some() && row.has_number() {
            break;
        }
        below_title &= row.width == 1;
    }
    found
}

/// Whether this header row names a weight column and a value column, but has no other column that
/// could hold the keys.
pub fn lacks_key(row: &Row<'_>) -> bool {
    let [one, other] = row.cells() else { return false };
    let is_only = |name, weight| {
        mentions_weight(name) == weight && mentions(name, VALUES) != weight && !mentions(name, KEYS)
    };
    let weight_first = mentions_weight(one.text);
    is_only(one.text, weight_first) && is_only(other.text, !weight_first)
}

/// Looks up the user's chosen columns in a header. If the header lacks a chosen name, returns that
/// name as the error.
pub fn resolve<'a>(columns: &'a Columns, header: &Row<'_>) -> Result<Roles, &'a str> {
    let place = |column: &'a Option<Column>| match column {
        None => Ok(None),
        Some(Column::Name(name)) => find(header, name).map(Some).ok_or(name.as_str()),
        // `--key-column 2024` is parsed as a column number, but the header may have a column named
        // `2024`. That column is used if the header has fewer than 2024 columns.
        Some(Column::Number(number)) => match find(header, &format!("{number}")) {
            Some(column) if *number > header.width => Ok(Some(column)),
            _ => Ok(Some((*number).clamp(1, MAX_COLUMNS + 1) - 1)),
        },
    };
    let (key, weight) = (place(&columns.key)?, place(&columns.weight)?);
    Ok(Roles { key, weight, value: place(&columns.value)? })
}

/// Finds a column by its name. If no name matches exactly, letter case and a leading `#` are
/// ignored.
fn find(header: &Row<'_>, name: &str) -> Option<usize> {
    let (cells, name) = (header.cells(), name.trim_ascii());
    let (lower, mut close) = (name.to_ascii_lowercase(), None);
    for column in 0..cells.len() {
        let cell = header.cell(column).unescaped();
        if cell == name {
            return Some(column);
        } else if cell.strip_prefix("#").unwrap_or(&cell).trim_ascii().to_ascii_lowercase() == lower
        {
            close = close.or(Some(column));
        }
    }
    close
}

/// The first row that has all the chosen names.
pub fn by_chosen_names(rows: &[Row<'_>], columns: &Columns) -> Option<usize> {
    first(rows.len().min(TITLE_ROWS), |index| resolve(columns, &rows[index]).is_ok())
}

/// Finds the header, if there is one, when the user chose columns by number and none by name.
pub fn by_cells(rows: &[Row<'_>], chosen: Roles, options: &ReadOptions) -> Option<usize> {
    match by_usual_names(rows) {
        Some(index) if !is_number(rows[index].at(chosen.weight).text) => return Some(index),
        _ => {}
    }
    let index = first(rows.len(), |index| rows[index].width >= chosen.needed().max(2))?;
    let (row, body) = (&rows[index], &rows[index + 1..]);
    // If `row` were the header, the rows above it would be skipped as a title. But if the keys are
    // in the first column and no weight column was chosen, those shorter rows may be keys. In that
    // case `row` is not taken for a header, so that no key is lost.
    let is_below_keys = index > 0 && chosen.key == Some(0) && chosen.weight.is_none();
    if index > TITLE_ROWS || row.has_number() || is_below_keys {
        return None;
    }
    let (key, value) = (row.at(chosen.key).text, row.at(chosen.value).text);
    let names_numbers = |column| {
        Some(column) != chosen.value
            && (Some(column) != chosen.key || options.key_type.parse(key).is_err())
            && has(row.cell(column).text, char::is_alphabetic)
            && !has_byte(row.cell(column).text, b'\t')
            && Content::of(body, column).is_numeric()
    };
    let is_header = exact(key, KEYS).is_some()
        || exact(value, VALUES).is_some()
        || mentions(key, KEYS) && stands_out(row, body)
        || first(row.cells().len(), names_numbers).is_some();
    is_header.then_some(index)
}

/// Whether this is the only row in which every cell is capitalised, which suggests a header.
pub fn stands_out(row: &Row<'_>, body: &[Row<'_>]) -> bool {
    row.width > 1 && !body.is_empty() && is_capitalised(row) && count(body, is_capitalised) == 0
}

fn is_capitalised(row: &Row<'_>) -> bool {
    all(row.cells(), |cell| matches!(cell.text.as_bytes(), [b'A'..=b'Z', b'a'..=b'z', ..]))
}
