//! The header row, and the columns that it names.

use super::cells::Row;
use super::number::is_number;

// Where two columns have names from one list, the earlier name wins.
const KEY_NAMES: &str = "key keyword word term lexeme token name identifier text string char";
const WEIGHT_NAMES: &str =
    "weight count frequency freq occurrence hit probability prob percent percentage share total n";
const VALUE_NAMES: &str = "value variant kind token";
const REMARK_NAMES: &str = "note comment remark description";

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
    for (index, row) in rows.iter().enumerate().take(20) {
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
    let named = |names: &str, taken: [usize; 2]| {
        for name in names.split(' ') {
            for column in 0..width {
                if !taken.contains(&column) && mentions(row.cells[column].text, name) {
                    return column;
                }
            }
        }
        ABSENT
    };
    let weight = named(WEIGHT_NAMES, [ABSENT; 2]);
    let mut key = named(KEY_NAMES, [weight, ABSENT]);
    let mut value = named(VALUE_NAMES, [weight, key]);
    if weight == ABSENT && (key == ABSENT || value == ABSENT) {
        return None;
    }
    if key == ABSENT {
        key = (0..width).find(|&column| column != weight && column != value)?;
    }
    if value == ABSENT && key + weight == 1 && width > 2 {
        let mut others = REMARK_NAMES.split(' ').chain(WEIGHT_NAMES.split(' '));
        if !others.any(|name| mentions(row.cells[2].text, name)) {
            value = 2;
        }
    }
    Some(Columns { key, weight, value, width })
}

/// Whether the cell has the name or its plural as a word: `Count`, `word_counts`, `count (%)`.
fn mentions(cell: &str, name: &str) -> bool {
    // `n` counts only alone, or `n/a` would name a column.
    if name.len() == 1 || cell.len() > 60 {
        return cell.eq_ignore_ascii_case(name);
    }
    cell.split(|char: char| !char.is_alphabetic())
        .any(|word| word.strip_suffix(['s', 'S']).unwrap_or(word).eq_ignore_ascii_case(name))
}
