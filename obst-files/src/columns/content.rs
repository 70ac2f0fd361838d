//! What the first rows show of each column.

use crate::number::{is_number, whole};
use crate::rows::Row;

/// What most of a column's cells are.
#[derive(Clone, Copy, PartialEq)]
pub enum Content {
    Empty,
    Text,
    Numbers,
    /// 1, 2, 3 or 0, 1, 2.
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

/// Whether a column is numbers, and none of them negative.
pub fn could_be_weights(rows: &[Row<'_>], column: usize) -> bool {
    Content::of(rows, column).is_numeric()
        && count(rows, &|row| matches!(row.cell(column).text.as_bytes(), [b'-', b'0'..=b'9', ..]))
            == 0
}

/// How many different cells a column has.
pub fn distinct(rows: &[Row<'_>], column: usize) -> usize {
    let mut cells = Vec::new();
    for row in rows {
        if !cells.contains(&row.cell(column).text) {
            cells.push(row.cell(column).text);
        }
    }
    cells.len()
}

/// How many of the items pass a test. `filter` and `count` would be compiled anew for each test.
pub fn count<T>(items: &[T], test: &dyn Fn(&T) -> bool) -> usize {
    items.iter().fold(0, |count, item| count + usize::from(test(item)))
}

pub fn most<T>(items: &[T], test: &dyn Fn(&T) -> bool) -> bool {
    2 * count(items, test) > items.len()
}

pub fn all<T>(items: &[T], test: &dyn Fn(&T) -> bool) -> bool {
    items.iter().all(test)
}
