//! Which separator a file uses: the one under which its first rows make the most sense.

use super::cells::{Cell, Row, SPACES, Scanner};
use super::header::{self, Columns};
use super::number::is_number;
use super::text::{contains, cut_first, cut_last, ends_with_any};

/// In order of preference. A list of bare words is a tab-separated file of one column.
const SEPARATORS: [u8; 4] = [b'\t', b';', b',', SPACES];
const SAMPLE_ROWS: usize = 200;

pub(super) struct Layout<'a> {
    pub separator: u8,
    pub header: Option<(Row<'a>, Columns)>,
}

pub(super) fn detect(text: &str, strict: bool) -> Layout<'_> {
    let mut samples = Vec::new();
    for &separator in &SEPARATORS {
        samples.push((separator, sample(text, separator, strict)));
    }
    // Cut at spaces, the tab-separated row `key`, no weight, `value` would pass for a header.
    let is_data = |line| {
        samples.iter().any(|(separator, rows)| {
            rows.iter().any(|row| row.line == line && fit(row, *separator, Columns::UNNAMED) > 0)
        })
    };
    let mut best = (0, Layout { separator: b'\t', header: None });
    for &(separator, ref rows) in &samples {
        let header = header::find(rows).filter(|&(index, _)| !is_data(rows[index].line));
        let score = score(rows, separator, header);
        if score > best.0 {
            let header = header.map(|(index, columns)| (rows[index].clone(), columns));
            best = (score, Layout { separator, header });
        }
    }
    best.1
}

fn sample(text: &str, separator: u8, strict: bool) -> Vec<Row<'_>> {
    let mut scanner = Scanner::new(text, separator, strict);
    let (mut rows, mut row) = (Vec::new(), Row::default());
    while rows.len() < SAMPLE_ROWS && scanner.next(&mut row) {
        if !row.cells.is_empty() {
            rows.push(row.clone());
        }
    }
    rows
}

/// A header outweighs any rows, and one row that fits outweighs the mere sight of a separator.
fn score(rows: &[Row<'_>], separator: u8, header: Option<(usize, Columns)>) -> usize {
    let (body, columns) = match header {
        Some((index, columns)) => (&rows[index + 1..], columns),
        None => (rows, Columns::UNNAMED),
    };
    let (mut fits, mut split, mut full) = (0, 0, 0);
    for row in body {
        fits += fit(row, separator, columns);
        let first = row.cells[0];
        let followed =
            row.cells.len() > 1 || row.text.trim_ascii_end().as_bytes().last() == Some(&separator);
        let is_word = contains(first.text, char::is_alphanumeric);
        split += usize::from(followed && is_word);
        full += usize::from(row.cells.len() == columns.width);
    }
    // Spaces also stand inside the phrases of a bare list, and `word count` may be one of those.
    let headed = header.is_some() && (separator != SPACES || fits > 0 || full == body.len());
    let seen = separator != SPACES && 2 * split > body.len();
    usize::from(headed) * 8 * SAMPLE_ROWS + 2 * fits + usize::from(seen && fits == 0)
}

/// 2 for a row that has the right form, 1 if it has it only by cutting oddly, otherwise 0.
fn fit(row: &Row<'_>, separator: u8, columns: Columns) -> usize {
    let (key, weight) = (row.cell(columns.key), row.cell(columns.weight));
    if row.cells.len() < 2 || row.cells.len() > columns.width {
        return 0;
    }
    if key.text.is_empty() && !key.quoted {
        // Cut at spaces, a row that has lost its key would shift left unnoticed.
        return if separator == b'\t' && row.cells.len() > 2 && is_number(weight.text) {
            2
        } else {
            0
        };
    }
    // Without a number, `a,,b` is a key and a value, but `a,b` could be anything.
    if !(is_number(weight.text) || is_number(key.text) || weight.text.is_empty()) {
        return 0;
    }
    let word = if is_number(weight.text) || weight.text.is_empty() { key } else { weight };
    2 - usize::from(is_cut_oddly(word, separator))
}

/// `if, 120` cut at the space leaves `if,`; `if 0,25` cut at the comma leaves `if 0`.
fn is_cut_oddly(word: Cell<'_>, separator: u8) -> bool {
    let text = word.text;
    match separator {
        _ if word.quoted => false,
        b',' => {
            text.contains(' ')
                && (is_number(cut_last(text, " ").1) || is_number(cut_first(text, " ").0))
        }
        b';' => false,
        _ => text.len() > 1 && ends_with_any(text, ",;"),
    }
}
