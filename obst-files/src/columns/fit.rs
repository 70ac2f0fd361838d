//! Chooses the separator, by reading the file's first rows with each candidate and scoring the
//! result.
//!
//! A separator wins if a header is recognised with it. Otherwise the separator that makes the most
//! rows fit their columns wins. A tie goes to the one that is earlier in `SEPARATORS`. If the user
//! may have meant another separator, the `review` module warns about that.

use super::dialect::Dialect;
use super::header;
use super::roles::Roles;
use crate::number::is_number;
use crate::options::{Kind, ReadOptions};
use crate::rows::{Cell, Row, Source, starts_comment, without_comment};
use crate::separator::{COMMA, SEMICOLON, SPACES, Separator, TAB};
use crate::slices::{all, count, first, most};
use crate::strings::{any_of, cut_first, cut_last, has, has_byte, has_part};

/// The separators to try, in order of preference. A plain list of keys is read as a tab-separated
/// file with one column.
const SEPARATORS: [Separator; 4] = [TAB, SEMICOLON, COMMA, SPACES];

/// How well one way of reading a file fits its rows. Scores are compared field by field, in the
/// order of the fields.
#[derive(Clone, Copy, Default, PartialEq, PartialOrd)]
struct Fit {
    has_header: bool,
    /// The total score of the rows. A row that fits the columns scores two points, and a header
    /// scores one. A row or header may lose one point if its key seems to be cut in the wrong place
    /// (see `is_split_oddly`).
    points: usize,
    /// Whether the separator splits most rows into several cells. This breaks a tie in `points`.
    /// Such a tie happens if no row fits with any separator. It also happens if the user chose the
    /// first column and no other, because every row then fits with every separator.
    has_columns: bool,
    /// Whether this separator yields a column of weights. This is the last tie-breaker, and is
    /// always false unless the user chose columns. For example, if one row is `if,3` and the others
    /// are bare keys, this makes commas win. It can also make commas beat tabs if every row is like
    /// `if,\t3`.
    finds_weights: bool,
}

/// Returns the way of reading the file that fits best. Also returns a second separator if the user
/// may have meant that one instead.
pub fn best<'a>(
    source: Source<'a>,
    kind: Kind,
    options: &'a ReadOptions,
) -> (Dialect<'a>, Option<Separator>) {
    let named = options.columns.separator.or(source.declared_separator);
    let mut dialects = Vec::new();
    for &separator in if named.is_some() { named.as_slice() } else { &SEPARATORS } {
        dialects.push(Dialect::new(source, separator, kind, options));
    }
    let (mut fits, mut best) = ([Fit::default(); 4], 0);
    for index in 0..dialects.len() {
        if options.columns.any() {
            dialects[index].follow_choice();
        } else if let Some(header) = header::by_usual_names(&dialects[index].sample) {
            // A line is not a header if another separator reads it as valid data. For example,
            // `key\t\tvalue` looks like a header when split at white space. Split at tabs, it is a
            // row with an empty weight.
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

/// Whether the file is separated by spaces, and every tab in it is followed by a comment.
fn tabs_only_start_comments(tabs: &Dialect<'_>, spaces: &Dialect<'_>) -> bool {
    tabs.separator == TAB
        && spaces.separator == SPACES
        && (spaces.cuts_comments_after_tabs || !spaces.is_chosen())
        && all(&tabs.sample, |row| row.width == 1 || starts_comment(row.cell(1).text))
        && count(spaces.body(), |row| is_number(row.at(spaces.roles.weight).text)) > 0
}

/// Whether this line is a valid row of data when the file is read as `dialect` describes. Always
/// false if `dialect` has a header, or if the user chose the columns.
fn is_data(dialect: &Dialect<'_>, line: usize) -> bool {
    dialect.is_guessed() && count(&dialect.sample, |row| row.line == line && fits(row, dialect)) > 0
}

/// Removes a trailing comment from each row of the sample, if that makes the row fit the columns.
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

/// Whether the user may have meant the separator of `other`, although `best` scored at least as
/// high.
fn may_be_meant(other: &Dialect<'_>, best: &Dialect<'_>) -> bool {
    // A quoted cell is recognised only if a separator or a line end is on each side of it. So a
    // separator that finds such cells in fewer rows is not the one that the user meant.
    if rows_with_quotes(other) < rows_with_quotes(best) {
        return false;
    }
    let fitting = |it: &Dialect<'_>| count(it.body(), |row| fits(row, it));
    let splits = |it: &Dialect<'_>| most(it.body(), |row| is_split(row, it));
    let does_as_well = splits(other)
        && fitting(other) >= fitting(best)
        && rows_with_numbers(other) >= rows_with_numbers(best);
    let is_odd = |it: &Dialect<'_>| all(it.body(), |row| is_split_oddly(row, it));
    let has_only_numbers = |row: &Row<'_>| !has(cut_first(row.text, ",").1, char::is_alphabetic);
    match (best.separator, other.separator) {
        // `a,x;y` can be split at either separator.
        (SEMICOLON, COMMA) | (COMMA, SEMICOLON) => does_as_well,
        (SPACES, COMMA) => {
            // Spaces split `Route 66,5` into the key `Route` and the weight 66.5. Commas split it
            // into the key `Route 66` and the weight 5. The second reading is plausible only if a
            // word and exactly one space come before the `66`.
            let is_phrase = |row: &Row<'_>| {
                let word = cut_last(cut_last(row.cell(0).text, " ").0, " ").1;
                !word.is_empty() && !is_number(word)
            };
            does_as_well && best.roles.key == Some(0) && most(other.body(), is_phrase)
        }
        // `red 255,0,0` may be the key `red` with the value `255,0,0`.
        (COMMA, SPACES) => is_odd(best) && all(best.body(), has_only_numbers),
        // The semicolon may belong to the key, and not be the separator, in two cases: a tab
        // follows the semicolon, or the semicolon ends an HTML entity, as in `&amp; 5`. In `if; 5`,
        // the semicolon is an ordinary separator.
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
        // In a row such as `if,\t5`, either the comma or the tab may be the separator.
        (TAB, COMMA) => does_as_well && is_odd(best),
        // In `Route 66\tOpen`, the number may be part of the key and not a weight.
        (SPACES, TAB) => {
            splits(other) && all(other.body(), |row| !starts_comment(row.cell(1).text))
        }
        _ => false,
    }
}

fn rows_with_quotes(dialect: &Dialect<'_>) -> usize {
    count(dialect.body(), |row| !all(row.cells(), |cell| !cell.quoted))
}

/// The number of rows whose key, weight or value is a number.
fn rows_with_numbers(dialect: &Dialect<'_>) -> usize {
    let Roles { key, weight, value } = dialect.roles;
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
            points += if expects_number && is_split_oddly(row, dialect) { 1 } else { 2 };
        } else if separator == SPACES
            && row.width > 1
            && !row.text.starts_with("#")
            && has_byte(without_comment(row, SPACES).as_ref().unwrap_or(row).text, b'\t')
        {
            // This row has tabs between its cells, so spaces cannot be the separator.
            return Fit::default();
        }
    }
    if let Some(header) = dialect.header_row() {
        let as_wide = count(body, |row| {
            row.width == header.width
                || dialect.cuts_comments_after_tabs
                    && without_comment(row, SPACES).is_some_and(|cut| cut.width == header.width)
        });
        // The line `word count` may be a header, or a key that contains a space. It is taken for a
        // header only if spaces also split the rows below it into columns.
        let is_shared =
            if is_chosen { 2 * as_wide >= body.len() } else { points > 0 || as_wide == body.len() };
        // Splitting the data row `count,9,"a b"` at spaces gives a first cell that starts with
        // `count`, like a header's. The number after the comma shows that the row is data.
        let is_row = is_number(cut_first(cut_first(header.cell(0).text, ",;").1, ",;").0);
        let has_header = (separator != SPACES || is_shared && !is_row)
            && !holds_columns(header.cell(0), separator);
        if !has_header || header.width == 1 {
            return Fit { has_header, ..Fit::default() };
        }
        points += usize::from(separator == COMMA || !is_split_oddly(header, dialect));
    }
    let has_columns = most(body, |row| is_split(row, dialect));
    let has_weight = |row: &Row<'_>| row.width <= 3 && is_number(row.cell(1).text);
    let ends_at_tab = |row: &Row<'_>| separator == TAB || has_part(row.text, ",\t");
    let finds_weights = is_chosen
        && separator != SPACES
        && match has_columns {
            true => dialect.roles.weight.is_some() && all(body, ends_at_tab),
            false => count(body, has_weight) > 0,
        };
    Fit { has_header: dialect.header.is_some(), points, has_columns, finds_weights }
}

/// Whether the row has all the columns it needs, and a number or nothing as its weight.
fn fits(row: &Row<'_>, dialect: &Dialect<'_>) -> bool {
    let (key, weight) = (row.at(dialect.roles.key), row.at(dialect.roles.weight).text);
    let is_miscut = row.error.is_some() || holds_columns(key, dialect.separator);
    if dialect.is_chosen() {
        let Ok(chosen) = dialect.choice() else { return false };
        let (mut weight, mut width) = (row.at(chosen.weight).text, row.width);
        if dialect.separator == SPACES && width < chosen.needed() && has_byte(weight, b' ') {
            // In `red 9 255,0,0`, the row reader took `9 255,0,0` for one number with a space
            // between its digit groups. Split it into the weight and the value again.
            (weight, width) = (cut_last(weight, " ").0, width + 1);
        } else if chosen.weight == Some(width) && row.has_cell(width) {
            // The last cell may be a weight that is left empty.
            width += 1;
        }
        // The row must have the chosen columns, and a number or nothing as its weight. If the user
        // chose the first column and no other, the row fits even if it was split badly.
        width >= chosen.needed()
            && (chosen.needed() == 1 || !is_miscut)
            && (weight.is_empty() || is_number(weight))
    } else if row.width < 2 || is_miscut || dialect.is_too_wide(row) {
        false
    } else if key.is_missing() {
        // The row's key is empty, as in `\t5\tIf`. Count the row as fitting if the separator is a
        // tab, so that tabs are chosen and the missing key is reported. If spaces were chosen, the
        // other cells would shift left and hide the error.
        dialect.separator == TAB && row.width > 2 && is_number(weight)
    } else {
        // A row such as `120,if` fits too, because the weight may come before the key.
        dialect.admits(row) || is_number(key.text)
    }
}

/// Whether a key contains another separator, and so is really several cells. For example, splitting
/// `red;255,0,0` at commas gives the key `red;255`.
fn holds_columns(key: Cell<'_>, separator: Separator) -> bool {
    let ends_in_weight =
        || has_byte(key.text, b';') && is_number(cut_last(key.text, ";").1.trim_ascii());
    !key.quoted && (has_byte(key.text, b'\t') || separator == COMMA && ends_in_weight())
}

/// Whether the key seems to include a separator or a piece of the next cell. For example, splitting
/// `if, 120` at the space gives the key `if,`. Splitting `if 0,25` at the comma gives the key
/// `if 0`.
fn is_split_oddly(row: &Row<'_>, dialect: &Dialect<'_>) -> bool {
    let (key, weight) = (row.at(dialect.roles.key), row.at(dialect.roles.weight));
    let word = if weight.text.is_empty() || is_number(weight.text) { key } else { weight };
    match (dialect.separator, word, row.cell(0)) {
        (COMMA, Cell { text, quoted: false }, _) => {
            has_byte(text, b' ')
                && (is_number(cut_last(text, " ").1) || is_number(cut_first(text, " ").0))
        }
        // In `if, 120`, the first cell ends with `,`, which is probably the real separator. Only
        // the first cell is tested, because a `,` or `;` at the end of a later cell may belong to
        // the key, as in `5 &amp;`.
        (TAB | SPACES, _, Cell { text, quoted: false }) => {
            text.len() > 1 && text.ends_with(any_of(",;"))
        }
        _ => false,
    }
}

/// Whether the separator really divides this row into cells, and does not just occur in its text.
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
