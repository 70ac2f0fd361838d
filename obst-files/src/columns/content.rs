//! Classifies a column as text, numbers and so on, by its cells in the file's first rows.

use crate::number::{is_number, whole};
use crate::rows::Row;
use crate::slices::{count, first};

/// What most of a column's cells are.
#[derive(Clone, Copy, PartialEq)]
pub enum Content {
    Empty,
    Text,
    Numbers,
    /// Consecutive integers that start at 0 or 1.
    Counting,
}

impl Content {
    pub fn of(rows: &[Row<'_>], column: usize) -> Self {
        let (mut filled, mut numbers, mut counts, mut last) = (0, 0, true, None);
        for row in rows {
            let text = row.cell(column).text;
            filled += usize::from(!text.is_empty());
            if is_number(text) {
                numbers += 1;
                counts &= match (last, whole(text)) {
                    (None, Some(first)) => first <= 1,
                    (Some(last), Some(next)) => next == last + 1,
                    (_, None) => false,
                };
                last = whole(text);
            }
        }
        match (filled, 2 * numbers > filled, counts) {
            (0, ..) => Self::Empty,
            (_, false, _) => Self::Text,
            (_, true, false) => Self::Numbers,
            (_, true, true) => Self::Counting,
        }
    }

    pub fn is_numeric(self) -> bool {
        self == Self::Numbers || self == Self::Counting
    }
}

/// Whether a column holds mostly numbers, and no negative one.
pub fn could_be_weights(rows: &[Row<'_>], column: usize) -> bool {
    Content::of(rows, column).is_numeric()
        && count(rows, |row| matches!(row.cell(column).text.as_bytes(), [b'-', b'0'..=b'9', ..]))
            == 0
}

/// The number of cells in the widest row, up to `MAX_COLUMNS`.
pub fn widest(rows: &[Row<'_>]) -> usize {
    let mut widest = 0;
    for row in rows {
        widest = row.cells().len().max(widest);
    }
    widest
}

/// How many different cells a column has.
pub fn distinct(rows: &[Row<'_>], column: usize) -> usize {
    let text = |index: usize| rows[index].cell(column).text;
    count(rows, |row| {
        let twin = first(rows.len(), |index| text(index) == row.cell(column).text);
        twin.is_some_and(|index| rows[index].line == row.line)
    })
}
