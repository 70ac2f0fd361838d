//! Reads all the rows with the separator and columns that were chosen, and skips the comments.

use super::advice::{choice_of, likely_columns};
use super::dialect::Dialect;
use super::hash_keys;
use super::roles::Roles;
use super::sheet::{Record, Sheet};
use super::short_rows::ShortRows;
use crate::diagnostics::{Diagnostics, Excerpt};
use crate::limits::MAX_ROWS;
use crate::number::is_number;
use crate::rows::{Row, RowReader, cut_comment_after_tab, starts_comment, without_comment};
use crate::separator::SPACES;
use crate::slices::all;

pub fn records(sheet: &mut Sheet<'_>, diagnostics: &mut Diagnostics) {
    let Dialect { source, separator, roles, .. } = sheet.dialect;
    let header = sheet.dialect.header_row().cloned().unwrap_or_default();
    // If the file was made by concatenating two files, its header may appear a second time.
    let may_repeat = header.line > 0 && roles.weight.is_some();
    let (mut comment_lines, mut others) = (Vec::new(), OtherComments::default());
    let mut short_rows = ShortRows::new(&sheet.dialect);
    let (mut reader, mut row) = (RowReader::new(source, separator), Row::default());
    while reader.next(&mut row) && sheet.records.len() <= MAX_ROWS {
        let may_be_metadata = matches!(row.text.as_bytes(), [b'#' | b'"', ..]);
        if may_be_metadata && sheet.metadata.read(&row, diagnostics) || row.comment {
            comment_lines.push(row.line);
        } else if row.width == 0 {
            if row.text.trim_ascii().as_bytes() == [separator.0] {
                sheet.lone_separator.get_or_insert(row.line);
            }
        } else if row.line > header.line && !(may_repeat && row.text == header.text) {
            let is_indented = matches!(row.text.as_bytes(), [b' ', ..]);
            if sheet.dialect.cuts_comments_after_tabs {
                cut_comment_after_tab(&mut row);
            }
            if others.remove(&mut row, &sheet.dialect) {
                sheet.indented |= is_indented;
                short_rows.check(&row, &sheet.dialect);
                add(&row, sheet, diagnostics);
            }
        }
    }
    if roles.key == Some(0) && sheet.records.len() <= MAX_ROWS {
        hash_keys::remove_comments(&mut sheet.records, separator, &comment_lines, diagnostics);
    }
    others.report(sheet, diagnostics);
    short_rows.report(diagnostics);
}

fn add<'a>(row: &Row<'a>, sheet: &mut Sheet<'a>, diagnostics: &mut Diagnostics) {
    let (dialect, roles) = (&sheet.dialect, sheet.dialect.roles);
    let (key, weight) = (row.at(roles.key), row.at(roles.weight));
    if dialect.is_too_wide(row) {
        let is_prose = dialect.separator == SPACES || !is_number(weight.text);
        if !(is_prose && row.text.trim_ascii().starts_with("#")) {
            report_too_wide(row, sheet, diagnostics);
        }
    } else if let Some(error) = row.error {
        diagnostics.error(row.line, error.into());
    } else if key.is_missing() {
        diagnostics.error(row.line, NO_KEY.into());
    } else {
        sheet.records.push(Record { line: row.line, key, weight, value: row.at(roles.value) });
    }
}

fn report_too_wide(row: &Row<'_>, sheet: &Sheet<'_>, diagnostics: &mut Diagnostics) {
    let (found, expected) = (row.width, sheet.dialect.width.unwrap_or_default());
    let cause = format!("the row has {found} cells, where {expected} were expected");
    let quote = "put a cell that holds the separator in double quotes";
    if !sheet.dialect.is_guessed() || !sheet.records.is_empty() {
        diagnostics.error(row.line, format!("{cause}; {quote}"));
    } else if diagnostics.errors.is_empty() {
        // No row has fitted so far, so the guessed columns are probably wrong. Report this once for
        // the whole file, and not for each row.
        diagnostics
            .error(row.line, format!("{cause}; {}; or {quote}", likely_columns(&sheet.dialect)));
    }
}

const NO_KEY: &str =
    "the row has no key; put a key that is empty, a space or the separator in double quotes";

/// Tracks non-standard comments, such as `// loops` or a comment at the end of a row. (A standard
/// comment is a whole line that starts with `# `.) For messages, this keeps the line number and
/// text of the first comment of each kind.
#[derive(Default)]
struct OtherComments<'a> {
    /// A comment that fills a whole line, such as `// loops`.
    whole_line: Option<(usize, &'a str)>,
    /// A comment that follows a key in a row with no other cells, such as `else # rare`. Such a
    /// line is ambiguous, because all of it could be one key.
    after_key: Option<(usize, &'a str)>,
    /// Whether a row such as `if 10 # common` has shown that this file has trailing comments.
    after_cells: bool,
}

impl<'a> OtherComments<'a> {
    /// Removes a row's trailing comment if the row has just one cell, or if the row fits the
    /// columns only without the comment. Returns false if the whole row is a comment.
    fn remove(&mut self, row: &mut Row<'a>, dialect: &Dialect<'_>) -> bool {
        let is_one_cell = row.width == 1 && !row.cell(0).quoted;
        if !is_one_cell && dialect.admits(row) {
            return true;
        }
        let (text, key) = (row.text.trim_ascii(), row.at(dialect.roles.key).text);
        if let [b'#', ..] = text.as_bytes() {
            return true;
        }
        if starts_comment(text) {
            self.whole_line.get_or_insert((row.line, text));
            return false;
        }
        let Some(cut) = without_comment(row, dialect.separator) else { return true };
        // In `10 # Hash`, the `#` may be a key that follows its weight, and not the start of a
        // comment.
        let has_weight = is_number(cut.at(dialect.roles.weight).text);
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

    fn report(&self, Sheet { dialect, records, .. }: &Sheet<'_>, diagnostics: &mut Diagnostics) {
        if dialect.is_chosen() || self.whole_line.is_none() && self.after_key.is_none() {
            return;
        }
        let is_list = all(records, Record::has_only_key);
        let weight = if is_list { None } else { dialect.roles.weight };
        let choice = choice_of(Roles { weight, value: None, ..dialect.roles }, dialect);
        let fix =
            format!("put a key in double quotes, or choose {choice} to have comments skipped");
        match self.whole_line {
            Some((line, text)) if is_list => {
                diagnostics.warn(line, format!("{} was read as a comment; {fix}", Excerpt(text)));
            }
            Some((line, _)) => {
                diagnostics.error(line, format!("a comment starts with `# `; {fix}"))
            }
            None => {}
        }
        if let (Some((line, text)), false) = (self.after_key, self.after_cells) {
            diagnostics
                .warn(line, format!("{} was read as a key and a comment; {fix}", Excerpt(text)));
        }
    }
}
