//! Choosing the separator.
//!
//! It is the one under which a header is found, or else under which the most rows fit their
//! columns. Of several that do equally well the first is taken, and the user is told of the next.

use super::dialect::Dialect;
use super::header;
use crate::number::is_number;
use crate::options::{Kind, ReadOptions};
use crate::rows::{Cell, Row, Source, starts_comment, without_comment};
use crate::separator::{COMMA, SEMICOLON, SPACES, Separator, TAB};
use crate::slices::{all, count, first, most};
use crate::strings::{any_of, cut_first, cut_last, has, has_byte, has_part};

/// In order of preference. A list of bare keys is a tab-separated file of one column.
const SEPARATORS: [Separator; 4] = [TAB, SEMICOLON, COMMA, SPACES];

/// How well the sample reads in a dialect. An earlier field outweighs all the later ones.
#[derive(Clone, Copy, Default, PartialEq, PartialOrd)]
struct Fit {
    has_header: bool,
    /// Two for each row that fits, but one if its key is cut oddly.
    points: usize,
    /// Decides where no row fits, or where the user chose only the first column.
    has_columns: bool,
    /// Tells `if,3` among bare keys from a list, where the user chose only the first column.
    has_some_weight: bool,
}

/// The dialect that fits best, and another separator that the user may have meant.
pub fn best<'a>(
    source: Source<'a>,
    kind: Kind,
    options: &'a ReadOptions,
) -> (Dialect<'a>, Option<Separator>) {
    let named = options.columns.separator.or(source.hint);
    let mut dialects = Vec::new();
    for &separator in if named.is_some() { named.as_slice() } else { &SEPARATORS } {
        dialects.push(Dialect::new(source, separator, kind, options));
    }
    let (mut fits, mut best) = ([Fit::default(); 4], 0);
    for index in 0..dialects.len() {
        if options.columns.any() {
            dialects[index].follow_choice();
        } else if let Some(header) = header::by_usual_names(&dialects[index].sample) {
            // Cut at spaces, the tab-separated row `key`, no weight, `value` would pass for one.
            let line = dialects[index].sample[header].line;
            if first(dialects.len(), |other| is_data(&dialects[other], line)).is_none() {
                dialects[index].follow_header(header);
            }
        }
        fits[index] = fit(&dialects[index]);
        if fits[index] > fits[best] {
            best = index;
        }
    }
    let rival = first(dialects.len(), |other| {
        fits[other].has_header == fits[best].has_header
            && may_be_meant(&dialects[other], &dialects[best])
    });
    let rival = rival.map(|other| dialects[other].separator);
    let mut dialect = dialects.swap_remove(best);
    dialect.drop_unused_values();
    (dialect, rival)
}

fn is_data(dialect: &Dialect<'_>, line: usize) -> bool {
    dialect.is_guessed() && count(&dialect.sample, |row| row.line == line && fits(row, dialect)) > 0
}

/// Whether the user may have meant the `other` separator, though it fits no better.
fn may_be_meant(other: &Dialect<'_>, best: &Dialect<'_>) -> bool {
    let fitting = |it: &Dialect<'_>| count(it.body(), |row| fits(row, it));
    let splits = |it: &Dialect<'_>| most(it.body(), |row| is_split(row, it));
    let does_as_well = splits(other) && fitting(other) >= fitting(best);
    let is_odd = |it: &Dialect<'_>| all(it.body(), |row| is_cut_oddly(row, it));
    let has_only_numbers = |row: &Row<'_>| !has(cut_first(row.text, ",").1, char::is_alphabetic);
    match (best.separator, other.separator) {
        // `a,x;y` and `Route 66,5`
        (SEMICOLON, COMMA) | (COMMA, SEMICOLON) => does_as_well,
        (SPACES, COMMA) => does_as_well && best.places.key == Some(0),
        // `red 255,0,0`
        (COMMA, SPACES) => is_odd(best) && all(best.body(), has_only_numbers),
        // `&amp;→5` and `if,→If`
        (SEMICOLON, TAB | SPACES) => {
            best.header.is_none() && all(best.body(), |row| row.width < 3) && is_odd(other)
        }
        (TAB, COMMA) => does_as_well && is_odd(best),
        // `Route 66→Open`
        (SPACES, TAB) => {
            splits(other) && all(other.body(), |row| !starts_comment(row.cell(1).text))
        }
        _ => false,
    }
}

fn fit(dialect: &Dialect<'_>) -> Fit {
    let (body, separator, is_chosen) = (dialect.body(), dialect.separator, dialect.is_chosen());
    let expects_number = !is_chosen || dialect.options.columns.weight.is_some();
    let mut points = 0;
    for row in body {
        let cut = if fits(row, dialect) { None } else { without_comment(row, separator) };
        let row = cut.as_ref().unwrap_or(row);
        if fits(row, dialect) {
            points += if expects_number && is_cut_oddly(row, dialect) { 1 } else { 2 };
        } else if separator == SPACES
            && row.width > 1
            && has_byte(row.text, b'\t')
            && !row.text.starts_with("#")
        {
            // The spaces are text, inside cells that tabs part.
            return Fit::default();
        }
    }
    if let Some(header) = dialect.header_row() {
        let as_wide = count(body, |row| row.width == header.width);
        // Spaces also stand inside the phrases of a list, and `word count` may be one of those.
        let is_shared =
            if is_chosen { 2 * as_wide >= body.len() } else { points > 0 || as_wide == body.len() };
        let has_header =
            (separator != SPACES || is_shared) && !holds_columns(header.cell(0), separator);
        if !has_header || header.width == 1 {
            return Fit { has_header, ..Fit::default() };
        }
    }
    let has_columns = most(body, |row| is_split(row, dialect));
    let has_weight = |row: &Row<'_>| row.width <= 3 && is_number(row.cell(1).text);
    let has_some_weight =
        is_chosen && !has_columns && separator != SPACES && count(body, has_weight) > 0;
    Fit { has_header: dialect.header.is_some(), points, has_columns, has_some_weight }
}

/// Whether the row has its columns: a key, and a number wherever there is a weight.
fn fits(row: &Row<'_>, dialect: &Dialect<'_>) -> bool {
    let (key, weight) = (row.at(dialect.places.key), row.at(dialect.places.weight).text);
    let is_miscut = row.fault.is_some() || holds_columns(key, dialect.separator);
    if dialect.is_chosen() {
        let Ok(chosen) = dialect.choice() else { return false };
        let weight = row.at(chosen.weight).text;
        // A choice of the first column alone fits any row.
        row.width >= chosen.needed()
            && (chosen.needed() == 1 || !is_miscut)
            && (weight.is_empty() || is_number(weight))
    } else if row.width < 2 || is_miscut || dialect.is_too_wide(row) {
        false
    } else if key.is_missing() {
        // Cut at spaces, a row that has lost its key would shift left unnoticed.
        dialect.separator == TAB && row.width > 2 && is_number(weight)
    } else {
        // The weight may come first.
        dialect.admits(row) || is_number(key.text)
    }
}

/// Whether a key is really several cells: cut at commas, `red→255,0,0` has the key `red→255`.
fn holds_columns(key: Cell<'_>, separator: Separator) -> bool {
    let ends_in_weight =
        || has_byte(key.text, b';') && is_number(cut_last(key.text, ";").1.trim_ascii());
    !key.quoted && (has_byte(key.text, b'\t') || separator == COMMA && ends_in_weight())
}

/// `if, 120` cut at the space leaves `if,`, and `if 0,25` cut at the comma leaves `if 0`.
fn is_cut_oddly(row: &Row<'_>, dialect: &Dialect<'_>) -> bool {
    let (key, weight) = (row.at(dialect.places.key), row.at(dialect.places.weight));
    let word = if weight.text.is_empty() || is_number(weight.text) { key } else { weight };
    let Cell { text, quoted: false } = word else { return false };
    match dialect.separator {
        COMMA => {
            has_byte(text, b' ')
                && (is_number(cut_last(text, " ").1) || is_number(cut_first(text, " ").0))
        }
        SEMICOLON => false,
        _ => text.len() > 1 && text.ends_with(any_of(",;")),
    }
}

/// Whether the separator seems to part cells in this row, and not only to stand in its text.
fn is_split(row: &Row<'_>, dialect: &Dialect<'_>) -> bool {
    let (text, start) = (row.text.trim_ascii(), row.cell(0));
    match dialect.separator {
        SPACES if dialect.is_chosen() => {
            row.width > 1 && (row.has_number() || has_part(text, "  "))
        }
        SPACES => {
            row.width > 2
                && all(&dialect.sample, |other| other.width == row.width)
                && is_number(cut_last(text, " ").1)
        }
        Separator(sign) => {
            (row.width > 1 || row.text.trim_ascii_end().as_bytes().last() == Some(&sign))
                && !start.is_missing()
                && start.text != "#"
                && !holds_columns(start, dialect.separator)
                && (sign == b'\t' || has(text, char::is_alphanumeric))
        }
    }
}
