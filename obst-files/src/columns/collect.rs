//! Reading every row in the dialect, and passing over comments.

use super::advice::{likely_columns, spell};
use super::dialect::Dialect;
use super::hash_keys;
use super::places::Places;
use super::sheet::{Record, Sheet};
use super::short_rows::ShortRows;
use crate::faults::{Faults, Shown};
use crate::limits::MAX_ROWS;
use crate::number::is_number;
use crate::rows::{Row, RowReader, cut_comment_after_tab, starts_comment, without_comment};
use crate::separator::SPACES;
use crate::slices::all;

pub fn records(sheet: &mut Sheet<'_>, faults: &mut Faults) {
    let Dialect { source, separator, places, .. } = sheet.dialect;
    let header = sheet.dialect.header_row().cloned().unwrap_or_default();
    // Where two files were joined, the header comes again.
    let may_repeat = header.line > 0 && places.weight.is_some();
    let (mut comment_lines, mut others) = (Vec::new(), OtherComments::default());
    let mut short_rows = ShortRows::new(&sheet.dialect);
    let (mut reader, mut row) = (RowReader::new(source, separator), Row::default());
    while reader.next(&mut row) && sheet.records.len() <= MAX_ROWS {
        let may_be_mark = matches!(row.text.as_bytes(), [b'#' | b'"', ..]);
        if may_be_mark && sheet.marks.read(&row, faults) || row.comment {
            comment_lines.push(row.line);
        } else if row.width == 0 {
            if row.text.trim_ascii().as_bytes() == [separator.0] {
                sheet.lone_separator.get_or_insert(row.line);
            }
        } else if row.line > header.line && !(may_repeat && row.text == header.text) {
            let is_indented = matches!(row.text.as_bytes(), [b' ', ..]);
            if sheet.dialect.cuts_comments_after_tabs() {
                cut_comment_after_tab(&mut row);
            }
            if others.remove(&mut row, &sheet.dialect) {
                sheet.indented |= is_indented;
                short_rows.check(&row, &sheet.dialect);
                add(&row, sheet, faults);
            }
        }
    }
    if places.key == Some(0) && sheet.records.len() <= MAX_ROWS {
        hash_keys::remove_comments(&mut sheet.records, separator, &comment_lines, faults);
    }
    others.report(sheet, faults);
    short_rows.report(faults);
}

fn add<'a>(row: &Row<'a>, sheet: &mut Sheet<'a>, faults: &mut Faults) {
    let (dialect, places) = (&sheet.dialect, sheet.dialect.places);
    let (key, weight) = (row.at(places.key), row.at(places.weight));
    if dialect.is_too_wide(row) {
        let is_prose = dialect.separator == SPACES || !is_number(weight.text);
        if !(is_prose && row.text.trim_ascii().starts_with("#")) {
            report_too_wide(row, sheet, faults);
        }
    } else if let Some(fault) = row.fault {
        faults.add(row.line, fault.into());
    } else if key.is_missing() {
        faults.add(row.line, NO_KEY.into());
    } else {
        sheet.records.push(Record { line: row.line, key, weight, value: row.at(places.value) });
    }
}

fn report_too_wide(row: &Row<'_>, sheet: &Sheet<'_>, faults: &mut Faults) {
    let (found, expected) = (row.width, sheet.dialect.width.unwrap_or_default());
    let cause = format!("the row has {found} cells, where {expected} were expected");
    let quote = "put a cell that holds the separator in double quotes";
    if !sheet.dialect.is_guessed() || !sheet.records.is_empty() {
        faults.add(row.line, format!("{cause}; {quote}"));
    } else if faults.errors.is_empty() {
        // No row has fitted yet, so the guess is at fault, and that is said once.
        faults.add(row.line, format!("{cause}; {}; or {quote}", likely_columns(&sheet.dialect)));
    }
}

const NO_KEY: &str =
    "the row has no key; put a key that is empty, a space or the separator in double quotes";

/// The comments that do not start a line with `# `, each kind by its first line and row.
#[derive(Default)]
struct OtherComments<'a> {
    /// Such as `// loops`.
    whole_line: Option<(usize, &'a str)>,
    /// Such as `else # rare`, which would also do as one key.
    after_key: Option<(usize, &'a str)>,
    /// Whether a row such as `if 10 # common` shows that this file has comments at row ends.
    after_cells: bool,
}

impl<'a> OtherComments<'a> {
    /// Cuts a comment off a row that is one cell, or does not fit with it. False if none is left.
    fn remove(&mut self, row: &mut Row<'a>, dialect: &Dialect<'_>) -> bool {
        let is_one_cell = row.width == 1 && !row.cell(0).quoted;
        if !is_one_cell && dialect.admits(row) {
            return true;
        }
        let (text, key) = (row.text.trim_ascii(), row.at(dialect.places.key).text);
        if let [b'#', ..] = text.as_bytes() {
            return true;
        }
        if starts_comment(text) {
            self.whole_line.get_or_insert((row.line, text));
            return false;
        }
        let Some(cut) = without_comment(row, dialect.separator) else { return true };
        // After a number, the sign may be a key whose weight comes first: `10 # Hash`.
        let has_weight = is_number(cut.at(dialect.places.weight).text);
        if is_one_cell {
            self.after_key.get_or_insert((row.line, text));
        } else if dialect.is_too_wide(row) || has_weight || !is_number(key) && dialect.admits(&cut)
        {
            self.after_cells = true;
        } else {
            return true;
        }
        *row = cut;
        true
    }

    fn report(&self, Sheet { dialect, records, .. }: &Sheet<'_>, faults: &mut Faults) {
        if dialect.is_chosen() || self.whole_line.is_none() && self.after_key.is_none() {
            return;
        }
        let is_list = all(records, Record::is_bare);
        let weight = if is_list { None } else { dialect.places.weight };
        let choice = spell(Places { weight, value: None, ..dialect.places }, dialect);
        let fix =
            format!("put a key in double quotes, or choose {choice} to have comments skipped");
        match self.whole_line {
            Some((line, text)) if is_list => {
                faults.warn(line, format!("{} was read as a comment; {fix}", Shown(text)));
            }
            Some((line, _)) => faults.add(line, format!("a comment starts with `# `; {fix}")),
            None => {}
        }
        if let (Some((line, text)), false) = (self.after_key, self.after_cells) {
            faults.warn(line, format!("{} was read as a key and a comment; {fix}", Shown(text)));
        }
    }
}
