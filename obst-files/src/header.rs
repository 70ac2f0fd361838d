//! The header row, and the columns that it names.

use super::cells::{Cell, Row};
use super::number::is_number;
use super::text::cut_first;

// Where two columns have names from one list, the earlier name wins.
const KEY_NAMES: &str = "key keyword word term lexeme token name identifier text string char";
const WEIGHT_NAMES: &str =
    "weight count frequency freq occurrence hit probability prob percent percentage share total n";
const VALUE_NAMES: &str = "value variant kind token";
const REMARK_NAMES: &str = "note comment remark description";

/// How far down a header may be.
const TITLE_ROWS: usize = 20;

/// The place of a column that the file does not have.
pub(super) const ABSENT: usize = usize::MAX;

#[derive(Clone, Copy)]
pub(super) struct Columns {
    pub key: usize,
    pub weight: usize,
    pub value: usize,
    pub width: usize,
}

impl Columns {
    pub const UNNAMED: Self = Self { key: 0, weight: 1, value: 2, width: 3 };
}

/// Finds the header among the first rows, and returns its index. All above it is a title.
///
/// No row that could be data is ever taken for a header or a title, so no key is lost here.
pub(super) fn find(rows: &[Row<'_>]) -> Option<(usize, Columns)> {
    let mut found = None;
    for index in 0..rows.len().min(TITLE_ROWS) {
        let row = &rows[index];
        let (first, second) = (row.cell(0).text, row.cell(1).text);
        if row.cells.len() > 1 && (is_number(first) || is_number(second) || second.is_empty()) {
            break;
        }
        match columns(row) {
            // A title such as `Word counts` can pass for a header, so a later one replaces it.
            Some(columns) if columns.weight != ABSENT => found = Some((index, columns)),
            Some(columns) if rows[..index].iter().all(|above| above.cells.len() == 1) => {
                return Some((index, columns));
            }
            _ if found.is_some() && row.cells.iter().any(|cell| is_number(cell.text)) => break,
            _ => {}
        }
    }
    found
}

fn columns(row: &Row<'_>) -> Option<Columns> {
    let width = row.cells.len();
    if !(2..=1000).contains(&width) {
        return None;
    }

    let weight = find_named(&row.cells, WEIGHT_NAMES, [ABSENT; 2]);
    let mut key = find_named(&row.cells, KEY_NAMES, [weight, ABSENT]);
    let mut value = find_named(&row.cells, VALUE_NAMES, [weight, key]);
    if weight == ABSENT && (key == ABSENT || value == ABSENT) {
        return None;
    }
    if key == ABSENT {
        key = (0..width).find(|&column| column != weight && column != value)?;
    }
    if value == ABSENT && key + weight == 1 && width > 2 {
        let third = &row.cells[2..3];
        if find_named(third, REMARK_NAMES, [ABSENT; 2]) == ABSENT
            && find_named(third, WEIGHT_NAMES, [ABSENT; 2]) == ABSENT
        {
            value = 2;
        }
    }
    Some(Columns { key, weight, value, width })
}

/// The column, apart from the `taken` ones, that has the earliest of the names.
fn find_named(cells: &[Cell<'_>], mut names: &str, taken: [usize; 2]) -> usize {
    while !names.is_empty() {
        let name;
        (name, names) = cut_first(names, " ");
        for (column, cell) in cells.iter().enumerate() {
            if column != taken[0] && column != taken[1] && mentions(cell.text, name) {
                return column;
            }
        }
    }
    ABSENT
}

/// Whether the cell has the name or its plural as a word: `Count`, `word_counts`, `count (%)`.
fn mentions(cell: &str, name: &str) -> bool {
    // `n` counts only alone, or `n/a` would name a column.
    if name == "n" || cell.len() > 60 {
        return name == "n" && matches!(cell, "n" | "N");
    }
    let mut word = String::new();
    for char in cell.chars() {
        if char.is_alphabetic() {
            word.push(char.to_ascii_lowercase());
        } else if is_name(&word, name) {
            return true;
        } else {
            word.clear();
        }
    }
    is_name(&word, name)
}

fn is_name(word: &str, name: &str) -> bool {
    matches!(word.strip_prefix(name), Some("" | "s"))
}
