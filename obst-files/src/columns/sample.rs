//! The first rows of a file, and what they show of each column.

use crate::limits::SAMPLE_ROWS;
use crate::number::{is_number, whole};
use crate::rows::{Row, Scanner, Source};

/// The first rows that have cells.
pub fn take(source: Source<'_>, separator: u8) -> Vec<Row<'_>> {
    let mut scanner = Scanner::new(source, separator);
    let (mut rows, mut row) = (Vec::new(), Row::default());
    while rows.len() < SAMPLE_ROWS && scanner.next(&mut row) {
        if row.width > 0 {
            rows.push(row.clone());
        }
    }
    rows
}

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

/// How many different cells a column has.
pub fn distinct(rows: &[Row<'_>], column: usize) -> usize {
    let mut count = 0;
    for index in 0..rows.len() {
        let (text, mut first) = (rows[index].cell(column).text, 0);
        while rows[first].cell(column).text != text {
            first += 1;
        }
        count += usize::from(first == index);
    }
    count
}

pub fn has_number(row: &Row<'_>) -> bool {
    for cell in row.cells() {
        if is_number(cell.text) {
            return true;
        }
    }
    false
}

/// How many of the rows pass a test.
pub fn count(rows: &[Row<'_>], test: &dyn Fn(&Row<'_>) -> bool) -> usize {
    let mut count = 0;
    for row in rows {
        count += usize::from(test(row));
    }
    count
}
