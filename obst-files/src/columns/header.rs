//! Which row is the header. All above it is a title.

use super::names::{KEYS, VALUES, exact, mentions, mentions_weight};
use super::places::{ABSENT, Places};
use super::sample::{Content, count, has_number};
use crate::limits::MAX_COLUMNS;
use crate::number::is_number;
use crate::options::{Column, Columns, ReadOptions};
use crate::rows::Row;
use crate::strings::contains;

/// How far down a header may be.
const TITLE_ROWS: usize = 20;

/// The header that the usual names reveal.
///
/// No row that could be data is ever taken for a header or a title, so no key is lost here.
pub fn by_usual_names(rows: &[Row<'_>]) -> Option<usize> {
    let (mut found, mut below_title) = (None, true);
    for (index, row) in rows[..rows.len().min(TITLE_ROWS)].iter().enumerate() {
        let (first, second) = (row.cell(0).text, row.cell(1).text);
        if row.width > 1 && (is_number(first) || is_number(second) || second.is_empty()) {
            break;
        }
        match names_weight(row) {
            // A title such as `Word counts` can pass for a header, so a later one replaces it.
            Some(true) => found = Some(index),
            Some(false) if below_title => return Some(index),
            _ if found.is_some() && has_number(row) => break,
            _ => {}
        }
        below_title &= row.width == 1;
    }
    found
}

/// `None` unless the row names a weight, or both a key and a value.
fn names_weight(row: &Row<'_>) -> Option<bool> {
    let (mut weights, mut keys, mut values, mut either) = (0, 0, 0, 0);
    if row.width < 2 || row.width > MAX_COLUMNS {
        return None;
    }
    for cell in row.cells() {
        let (key, value) = (mentions(cell.text, KEYS), mentions(cell.text, VALUES));
        weights += usize::from(mentions_weight(cell.text));
        keys += usize::from(key);
        values += usize::from(value);
        either += usize::from(key || value);
    }
    if weights > 0 {
        // `value,weight` leaves no column for the keys.
        let is_keyless = row.width == 2 && weights == 1 && keys == 0 && values == 1;
        let apart = mentions(row.cell(0).text, VALUES) != mentions_weight(row.cell(0).text);
        if is_keyless && apart { None } else { Some(true) }
    } else if keys > 0 && values > 0 && either > 1 {
        Some(false)
    } else {
        None
    }
}

/// The places that a choice means under this header, or else the name that it lacks.
pub fn resolve<'a>(columns: &'a Columns, header: &Row<'_>) -> Result<Places, &'a str> {
    let (mut places, chosen) = ([ABSENT; 3], columns.each());
    for role in 0..3 {
        places[role] = match chosen[role] {
            None => ABSENT,
            Some(Column::Name(name)) => find(header, name).ok_or(name.as_str())?,
            // On a command line, the name `2024` comes as a number.
            Some(Column::Number(number)) => match find(header, &format!("{number}")) {
                Some(column) if *number > header.width => column,
                _ => (*number).clamp(1, MAX_COLUMNS + 1) - 1,
            },
        };
    }
    Ok(Places::of(places))
}

/// The column of this name; failing that, of this name in another letter case or after a `#`.
fn find(header: &Row<'_>, name: &str) -> Option<usize> {
    let (mut close, name) = (None, name.trim_ascii());
    for column in 0..header.cells().len() {
        let cell = header.cell(column).unescaped();
        if cell == name {
            return Some(column);
        }
        let cell = cell.strip_prefix("#").unwrap_or(&cell).trim_ascii();
        if close.is_none() && cell.eq_ignore_ascii_case(name) {
            close = Some(column);
        }
    }
    close
}

/// The first row that has all the chosen names.
pub fn by_chosen_names(rows: &[Row<'_>], columns: &Columns) -> Option<usize> {
    let mut index = 0;
    while index < rows.len().min(TITLE_ROWS) {
        if resolve(columns, &rows[index]).is_ok() {
            return Some(index);
        }
        index += 1;
    }
    None
}

/// The header of a file whose columns were chosen by number alone.
pub fn by_cells(rows: &[Row<'_>], chosen: Places, options: &ReadOptions) -> Option<usize> {
    if let Some(index) = by_usual_names(rows) {
        if !is_number(rows[index].cell(chosen.weight).text) {
            return Some(index);
        }
    }
    let mut index = 0;
    while index < TITLE_ROWS && rows.get(index)?.width < chosen.needed().max(2) {
        index += 1;
    }
    let [row, body @ ..] = &rows[index..] else { return None };
    // Above the first full row of data, single cells are keys that lack a weight.
    if has_number(row) || row.width < 2 || index > 0 && chosen.key == 0 && chosen.weight == ABSENT {
        return None;
    }
    let (key, value) = (row.cell(chosen.key).text, row.cell(chosen.value).text);
    let mut is_header = exact(key, KEYS).is_some()
        || exact(value, VALUES).is_some()
        || mentions(key, KEYS) && stands_out(row, body);
    for column in 0..row.cells().len() {
        is_header |= column != chosen.value
            && (column != chosen.key || options.key_type.parse(key).is_err())
            && contains(row.cell(column).text, char::is_alphabetic)
            && Content::of(body, column).is_numeric();
    }
    if is_header { Some(index) } else { None }
}

/// Whether this row alone has nothing but capitalised words, as a header might.
pub fn stands_out(row: &Row<'_>, body: &[Row<'_>]) -> bool {
    row.width > 1 && !body.is_empty() && is_capitalised(row) && count(body, &is_capitalised) == 0
}

fn is_capitalised(row: &Row<'_>) -> bool {
    for cell in row.cells() {
        if !matches!(cell.text.as_bytes(), [b'A'..=b'Z', b'a'..=b'z', ..]) {
            return false;
        }
    }
    true
}
