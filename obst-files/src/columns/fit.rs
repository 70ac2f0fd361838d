//! Choosing the separator.
//!
//! It is the one under which a header is found, or else under which the most rows fit their
//! columns. Of several that do equally well the first is taken, and the user is told of the next.

use super::dialect::Dialect;
use super::header;
use super::places::Places;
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
    /// Two for each row that fits, but one if it is cut oddly; and one for a header that is not.
    points: usize,
    /// Decides where no row fits, or where the user chose only the first column.
    has_columns: bool,
    /// Where the user chose no weights, tells `if,3` among bare keys from a list, and `if,→3,→If`
    /// from cells that end in commas.
    finds_weights: bool,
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
        drop_comments(&mut dialects[index]);
        fits[index] = fit(&dialects[index]);
        if fits[index] > fits[best] {
            best = index;
        }
    }
    let last = dialects.len() - 1;
    if fits[last].has_header && tabs_only_start_comments(&dialects[best], &dialects[last]) {
        best = last;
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

/// Whether the file has words and weights between spaces, and its tabs only set off comments.
fn tabs_only_start_comments(tabs: &Dialect<'_>, spaces: &Dialect<'_>) -> bool {
    tabs.separator == TAB
        && spaces.separator == SPACES
        && all(&tabs.sample, |row| row.width == 1 || starts_comment(row.cell(1).text))
        && count(spaces.body(), |row| is_number(row.at(spaces.places.weight).text)) > 0
}

fn is_data(dialect: &Dialect<'_>, line: usize) -> bool {
    dialect.is_guessed() && count(&dialect.sample, |row| row.line == line && fits(row, dialect)) > 0
}

/// Drops the comment from the cells of each row that fits only without it.
fn drop_comments(dialect: &mut Dialect<'_>) {
    for index in dialect.sample.len() - dialect.body().len()..dialect.sample.len() {
        let row = &dialect.sample[index];
        match if fits(row, dialect) { None } else { without_comment(row, dialect.separator) } {
            Some(mut cut) if fits(&cut, dialect) => {
                cut.text = row.text;
                dialect.sample[index] = cut;
            }
            _ => {}
        }
    }
}

/// Whether the user may have meant the `other` separator, though it fits no better.
fn may_be_meant(other: &Dialect<'_>, best: &Dialect<'_>) -> bool {
    // Quotes that only one separator explains settle the matter.
    if rows_with_quotes(other) < rows_with_quotes(best) {
        return false;
    }
    let fitting = |it: &Dialect<'_>| count(it.body(), |row| fits(row, it));
    let splits = |it: &Dialect<'_>| most(it.body(), |row| is_split(row, it));
    let does_as_well = splits(other)
        && fitting(other) >= fitting(best)
        && rows_with_numbers(other) >= rows_with_numbers(best);
    let is_odd = |it: &Dialect<'_>| all(it.body(), |row| is_cut_oddly(row, it));
    let has_only_numbers = |row: &Row<'_>| !has(cut_first(row.text, ",").1, char::is_alphabetic);
    match (best.separator, other.separator) {
        // `a,x;y` and `Route 66,5`
        (SEMICOLON, COMMA) | (COMMA, SEMICOLON) => does_as_well,
        (SPACES, COMMA) => {
            // A key may end in a number, but then one space and a word come before it.
            let is_phrase = |row: &Row<'_>| {
                let word = cut_last(cut_last(row.cell(0).text, " ").0, " ").1;
                !word.is_empty() && !is_number(word)
            };
            does_as_well && best.places.key == Some(0) && most(other.body(), is_phrase)
        }
        // `red 255,0,0`
        (COMMA, SPACES) => is_odd(best) && all(best.body(), has_only_numbers),
        // `amp;→5` and `&amp; 5`, but `if; 5` is how a semicolon is usually written.
        (SEMICOLON, TAB | SPACES) => {
            let is_unusual = |row: &Row<'_>| row.text.starts_with("&") || has_part(row.text, ";\t");
            let is_entity = |row: &Row<'_>| {
                cut_last(row.cell(0).text, " ").1.starts_with("&") && has_part(row.text, "; ")
            };
            let only_entities_split = other.separator == SPACES
                && count(best.body(), is_entity) > 0
                && all(best.body(), |row| !is_split(row, best) || row.width < 3 && is_entity(row));
            best.header.is_none()
                && (only_entities_split
                    || all(best.body(), |row| row.width < 3 && is_unusual(row)) && is_odd(other))
        }
        // `if,→If`
        (TAB, COMMA) => does_as_well && is_odd(best),
        // `Route 66→Open`
        (SPACES, TAB) => {
            splits(other) && all(other.body(), |row| !starts_comment(row.cell(1).text))
        }
        _ => false,
    }
}

fn rows_with_quotes(dialect: &Dialect<'_>) -> usize {
    count(dialect.body(), |row| !all(row.cells(), |cell| !cell.quoted))
}

/// Only the cells that are read count.
fn rows_with_numbers(dialect: &Dialect<'_>) -> usize {
    let Places { key, weight, value } = dialect.places;
    count(dialect.body(), |row| {
        !all(&[key, weight, value], |&place| !is_number(row.at(place).text))
    })
}

fn fit(dialect: &Dialect<'_>) -> Fit {
    let (body, separator, is_chosen) = (dialect.body(), dialect.separator, dialect.is_chosen());
    let expects_number = !is_chosen || dialect.options.columns.weight.is_some();
    let mut points = 0;
    for row in body {
        if fits(row, dialect) {
            points += if expects_number && is_cut_oddly(row, dialect) { 1 } else { 2 };
        } else if separator == SPACES
            && row.width > 1
            && !row.text.starts_with("#")
            && has_byte(without_comment(row, SPACES).as_ref().unwrap_or(row).text, b'\t')
        {
            // The spaces are text, inside cells that tabs part.
            return Fit::default();
        }
    }
    if let Some(header) = dialect.header_row() {
        let as_wide = count(body, |row| {
            row.width == header.width
                || dialect.cuts_comments_after_tabs()
                    && without_comment(row, SPACES).is_some_and(|cut| cut.width == header.width)
        });
        // Spaces also stand inside the phrases of a list, and `word count` may be one of those.
        let is_shared =
            if is_chosen { 2 * as_wide >= body.len() } else { points > 0 || as_wide == body.len() };
        // Cut at spaces, `count,9,"a b"` seems to start with a name.
        let is_row = is_number(cut_first(cut_first(header.cell(0).text, ",;").1, ",;").0);
        let has_header = (separator != SPACES || is_shared && !is_row)
            && !holds_columns(header.cell(0), separator);
        if !has_header || header.width == 1 {
            return Fit { has_header, ..Fit::default() };
        }
        points += usize::from(separator == COMMA || !is_cut_oddly(header, dialect));
    }
    let has_columns = most(body, |row| is_split(row, dialect));
    let has_weight = |row: &Row<'_>| row.width <= 3 && is_number(row.cell(1).text);
    let ends_at_tab = |row: &Row<'_>| separator == TAB || has_part(row.text, ",\t");
    let finds_weights = is_chosen
        && separator != SPACES
        && match has_columns {
            true => dialect.places.weight.is_some() && all(body, ends_at_tab),
            false => count(body, has_weight) > 0,
        };
    Fit { has_header: dialect.header.is_some(), points, has_columns, finds_weights }
}

/// Whether the row has its columns: a key, and a number wherever there is a weight.
fn fits(row: &Row<'_>, dialect: &Dialect<'_>) -> bool {
    let (key, weight) = (row.at(dialect.places.key), row.at(dialect.places.weight).text);
    let is_miscut = row.fault.is_some() || holds_columns(key, dialect.separator);
    if dialect.is_chosen() {
        let Ok(chosen) = dialect.choice() else { return false };
        let (mut weight, mut width) = (row.at(chosen.weight).text, row.width);
        if dialect.separator == SPACES && width < chosen.needed() && has_byte(weight, b' ') {
            // In `red 9 255,0,0`, the value was taken for more of the weight.
            (weight, width) = (cut_last(weight, " ").0, width + 1);
        } else if chosen.weight == Some(width) && row.has_cell(width) {
            // The last cell may be a weight that is left empty.
            width += 1;
        }
        // A choice of the first column alone fits any row.
        width >= chosen.needed()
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
    match (dialect.separator, word, row.cell(0)) {
        (COMMA, Cell { text, quoted: false }, _) => {
            has_byte(text, b' ')
                && (is_number(cut_last(text, " ").1) || is_number(cut_first(text, " ").0))
        }
        // A separator would follow the first cell too, unlike the sign in `5 &amp;`.
        (TAB | SPACES, _, Cell { text, quoted: false }) => {
            text.len() > 1 && text.ends_with(any_of(",;"))
        }
        _ => false,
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
            row.has_cell(1)
                && has_byte(text, sign)
                && !start.is_missing()
                && start.text != "#"
                && !holds_columns(start, dialect.separator)
                && (sign == b'\t' || has(text, char::is_alphanumeric))
        }
    }
}
