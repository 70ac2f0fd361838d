//! Warns of two kinds of row that fit the columns only by accident. One is a comment whose text
//! lands in the key column. The other is a row with a missing weight in a file separated by spaces.
//! There, the next cell is read as the weight.
//!
//! These are warnings and not errors, because a valid row may also lack its weight or its value.

use std::ops::Range;

use super::content::widest;
use super::dialect::Dialect;
use crate::diagnostics::{Diagnostics, Excerpt};
use crate::number::is_number;
use crate::rows::{Row, without_comment};
use crate::separator::SPACES;
use crate::slices::all;
use crate::strings::{any_of, has_byte};

/// The most lines that one warning lists.
const MAX_LINES: usize = 10;

/// Finds suspicious rows, by comparing each row with the complete rows at the start of the file.
pub struct ShortRows<'a> {
    /// Those of the file's first rows that have every column, with trailing comments removed.
    full: Vec<Row<'a>>,
    /// The number of cells in a full row.
    width: usize,
    /// Whether the first column holds numbers, such as ranks, and not the keys.
    is_numbered: bool,
    comments: Suspects<'a>,
    shifted: Suspects<'a>,
}

/// The rows that one warning is about.
#[derive(Default)]
struct Suspects<'a> {
    first_cell: &'a str,
    lines: Vec<usize>,
}

impl<'a> ShortRows<'a> {
    pub fn new(dialect: &Dialect<'a>) -> Self {
        let mut rows = Vec::new();
        for row in dialect.body() {
            if dialect.roles.key == Some(0) || !starts_with_comment_sign(row) {
                rows.push(without_comment(row, dialect.separator).unwrap_or(row.clone()));
            }
        }
        let width = widest(&rows);
        let mut full = Vec::new();
        for row in &rows {
            if row.width == width {
                full.push(row.clone());
            }
        }
        let is_numbered = dialect.roles.key != Some(0)
            && !full.is_empty()
            && all(&full, |row| is_number(row.cell(0).text));
        let (comments, shifted) = Default::default();
        Self { full, width, is_numbered, comments, shifted }
    }

    /// Records this row for a warning if it may be a comment, or may be missing its weight.
    pub fn check(&mut self, row: &Row<'a>, dialect: &Dialect<'_>) {
        let has_surplus = row.width > self.width && dialect.separator == SPACES;
        let cut = if has_surplus { without_comment(row, SPACES) } else { None };
        let row = cut.as_ref().unwrap_or(row);
        if row.width >= self.width && !self.is_numbered || row.at(dialect.roles.key).quoted {
            return;
        }
        if self.may_be_comment(row, dialect) {
            self.comments.add(row.line, row.at(dialect.roles.key).text);
        } else if let (SPACES, Some(column @ 1..)) = (dialect.separator, dialect.roles.weight) {
            if self.may_be_shifted(row, column) {
                self.shifted.add(row.line, row.cell(column).text);
            }
        }
    }

    pub fn report(&self, diagnostics: &mut Diagnostics) {
        self.comments.warn(
            "was read as a key, but its row is shorter than the others or starts unlike them, and \
             may be a comment; start a comment with `# `, and put a key in double quotes",
            diagnostics,
        );
        self.shifted.warn(
            "was read as a weight, but the gap before it suggests that the weight is missing; \
             write `\"\"` for a missing weight, or put the key in double quotes if the row is right",
            diagnostics,
        );
    }

    fn may_be_comment(&self, row: &Row<'_>, dialect: &Dialect<'_>) -> bool {
        let start = row.cell(0).text;
        let is_short = row.width < self.width && row.at(dialect.roles.weight).text.is_empty();
        if self.is_numbered {
            !start.is_empty() && !is_number(start) && (is_short || starts_with_comment_sign(row))
        } else if dialect.roles.key == Some(0) {
            // The first cell holds the key, so a comment marker such as `//` there is probably a
            // key. Suspect a comment only if the next cell has several words. Rows that start with
            // `#` are left to the `hash_keys` module.
            is_short
                && starts_with_comment_sign(row)
                && !start.starts_with("#")
                && dialect.roles.value != Some(1)
                && has_byte(row.cell(1).text, b' ')
        } else {
            is_short && starts_with_comment_sign(row)
        }
    }

    /// Whether the spaces before the weight are wide enough to hide an empty cell.
    fn may_be_shifted(&self, row: &Row<'_>, column: usize) -> bool {
        let is_short = column < row.width && row.width < self.width;
        if !is_short || row.cell(column).quoted || self.shifted.lines.len() > MAX_LINES {
            return false;
        }
        let (cell, gap) = (span(row, column), gap_before(row, column));
        let usual_gap = gap_before(&self.full[0], column);
        // Some programs put the same number of spaces between all cells. An empty cell then shows
        // up as twice that number of spaces.
        let is_doubled = gap == 2 * usual_gap
            && all(&self.full, |full| {
                gap_before(full, column) == usual_gap && gap_before(full, column + 1) == usual_gap
            });
        // In a file with aligned columns, the cell's position shows whether the weight is missing.
        // If it is missing, the cell that was read as the weight lines up with the next column.
        let overlaps = |other: Range<usize>| other.start < cell.end && cell.start < other.end;
        let is_misaligned = all(&self.full, |full| {
            gap > gap_before(full, column)
                && overlaps(span(full, column + 1))
                && !overlaps(span(full, column))
        });
        is_doubled || is_misaligned
    }
}

impl<'a> Suspects<'a> {
    fn add(&mut self, line: usize, cell: &'a str) {
        if self.lines.is_empty() {
            self.first_cell = cell;
        }
        if self.lines.len() <= MAX_LINES {
            self.lines.push(line);
        }
    }

    fn warn(&self, cause: &str, diagnostics: &mut Diagnostics) {
        let [first, others @ ..] = &self.lines[..] else { return };
        let mut message = format!("{} {cause}", Excerpt(self.first_cell));
        for (index, line) in others.iter().enumerate() {
            message += &match index {
                0 if others.len() == 1 => format!(". The same holds for line {line}"),
                0 => format!(". The same holds for lines {line}"),
                _ if index + 1 == MAX_LINES => " and more".into(),
                _ => format!(", {line}"),
            };
        }
        diagnostics.warn(*first, message);
    }
}

/// Whether the first word of the row is a sign that starts a comment in some common format.
fn starts_with_comment_sign(row: &Row<'_>) -> bool {
    let cell = row.cell(0);
    let rest = cell.text.trim_start_matches(any_of("/*#%;-"));
    let sign = &cell.text[..cell.text.len() - rest.len()];
    !cell.quoted
        && !matches!(sign, "" | "/" | "*" | "-")
        && (rest.is_empty() || rest.starts_with(" ") || sign == "//")
}

/// The range of bytes that a cell occupies in its row, with its quotes. The cell and the row are
/// slices of the same text, so their addresses give the offset.
fn span(row: &Row<'_>, column: usize) -> Range<usize> {
    let cell = row.cell(column);
    let start = cell.text.as_ptr().addr().saturating_sub(row.text.as_ptr().addr());
    let quote = usize::from(cell.quoted);
    start.saturating_sub(quote)..start + cell.text.len() + quote
}

fn gap_before(row: &Row<'_>, column: usize) -> usize {
    span(row, column).start.saturating_sub(span(row, column - 1).end)
}
