//! How much sense the first rows make under one separator.

use super::places::{ABSENT, Places};
use super::sample::{count, has_number};
use crate::limits::SAMPLE_ROWS;
use crate::number::is_number;
use crate::rows::{Cell, Row, SPACES, without_comment};
use crate::strings::{contains, cut_first, cut_last, ends_with_any, has_text};

/// More than any rows can score.
const HEADER: usize = 16 * SAMPLE_ROWS;

/// A header outweighs any rows, and one row that fits outweighs the mere sight of a separator.
pub fn guessed(body: &[Row<'_>], separator: u8, places: Places, headed: bool) -> usize {
    let fits = fits(body, separator, places);
    // Spaces also stand inside the phrases of a bare list, and `word count` may be one of those.
    let is_full = count(body, &|row| row.width == places.width) == body.len();
    let headed = headed && (separator != SPACES || fits > 0 || is_full);
    let seen = separator != SPACES && is_split(body, separator);
    usize::from(headed) * HEADER + 2 * fits + usize::from(seen && fits == 0)
}

/// The score where the user chose columns: most of all, the rows must have them.
pub fn chosen(header: &Row<'_>, body: &[Row<'_>], separator: u8, chosen: Places) -> usize {
    let usable = count(body, &|row| {
        let weight = row.cell(chosen.weight).text;
        row.width >= chosen.needed()
            && (weight.is_empty() || is_number(weight) || without_comment(row, separator).is_some())
            && (chosen.weight == ABSENT || !is_cut_oddly(row.cell(chosen.key), separator))
    });
    // Cut at spaces, `Method Name,Safe` has a column `Method` that the rows below do not share.
    let is_shared = 2 * count(body, &|row| row.width == header.width) >= body.len();
    if header.width > 0 && separator == SPACES && !is_shared {
        return 0;
    }
    // This outranks every separator under which the chosen names are missing.
    let found = HEADER * (1 + usize::from(header.width > 0));
    found + 8 * usable + if header.width == 1 { 0 } else { splits(body, separator) }
}

/// Whether the rows seem to have columns at all: 2 if most do, 1 if some have a weight.
pub fn splits(body: &[Row<'_>], separator: u8) -> usize {
    if separator == SPACES {
        let has_columns = |row: &Row<'_>| has_number(row) || has_text(row.text.trim_ascii(), "  ");
        2 * usize::from(2 * count(body, &|row| row.width > 1 && has_columns(row)) > body.len())
    } else if is_split(body, separator) {
        2
    } else {
        usize::from(fits(body, separator, Places::USUAL) > 0)
    }
}

/// Whether most rows have the separator after a word.
fn is_split(body: &[Row<'_>], separator: u8) -> bool {
    let split = count(body, &|row| {
        let ends_with_it = row.text.trim_ascii_end().as_bytes().last() == Some(&separator);
        (row.width > 1 || ends_with_it) && contains(row.cell(0).text, char::is_alphanumeric)
    });
    2 * split > body.len()
}

fn fits(body: &[Row<'_>], separator: u8, places: Places) -> usize {
    let mut sum = 0;
    for row in body {
        sum += match fit(row, separator, places) {
            0 => without_comment(row, separator).map_or(0, |cut| fit(&cut, separator, places)),
            fit => fit,
        };
    }
    sum
}

/// 2 for a row that has the right form, 1 if it has it only by cutting oddly, otherwise 0.
pub fn fit(row: &Row<'_>, separator: u8, places: Places) -> usize {
    let (key, weight) = (row.cell(places.key), row.cell(places.weight));
    if row.width < 2 || row.width > places.width {
        return 0;
    }
    if key.text.is_empty() && !key.quoted {
        // Cut at spaces, a row that has lost its key would shift left unnoticed.
        return if separator == b'\t' && row.width > 2 && is_number(weight.text) { 2 } else { 0 };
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
