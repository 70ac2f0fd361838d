//! Reading every row by the layout, and passing over comments.

use super::hash_keys;
use super::places::{ABSENT, Places};
use super::sheet::{Record, Sheet};
use super::spelling::spell;
use crate::faults::{Faults, shown};
use crate::limits::MAX_ROWS;
use crate::number::is_number;
use crate::rows::{Row, SPACES, Scanner, Source, starts_comment, without_comment};

pub fn records<'a>(source: Source<'a>, sheet: &mut Sheet<'a>, faults: &mut Faults) {
    let (separator, places) = (sheet.layout.separator, sheet.layout.places);
    let header = sheet.layout.header.clone().unwrap_or_default();
    // Only a row that starts with `#` needs to know of the comments beside it.
    let (mut comment_lines, mut last_comment, mut last_hash) = (Vec::new(), None, None);
    let mut others = OtherComments::default();
    let (mut scanner, mut row) = (Scanner::new(source, separator), Row::default());
    while scanner.next(&mut row) && sheet.records.len() <= MAX_ROWS {
        let first = row.text.as_bytes().first().copied();
        let is_mark = matches!(first, Some(b'#' | b'"')) && sheet.marks.read(&row, faults);
        if row.comment || is_mark {
            last_comment = Some(row.line);
            if last_hash == Some(row.line - 1) {
                comment_lines.push(row.line);
            }
        } else if row.width == 0 {
            if separator > SPACES && row.text.trim_ascii().as_bytes() == [separator] {
                sheet.lone_separator.get_or_insert(row.line);
            }
        } else if row.line > header.line
            && !repeats(&row, &header, places)
            && others.remove(&mut row, separator, places)
        {
            sheet.indented |= first == Some(b' ');
            let Some(record) = record(&row, sheet, faults) else { continue };
            if let [b'#', ..] = record.key.text.as_bytes() {
                last_hash = Some(row.line);
                if last_comment == Some(row.line - 1) {
                    comment_lines.push(row.line - 1);
                }
            }
            sheet.records.push(record);
        }
    }
    if last_hash.is_some() && places.key == 0 && sheet.records.len() <= MAX_ROWS {
        let context = hash_keys::Context { separator, comment_lines: &comment_lines };
        hash_keys::remove(&mut sheet.records, &context, faults);
    }
    others.report(sheet, faults);
}

/// Whether the row is the header again, as where two files were joined.
fn repeats(row: &Row<'_>, header: &Row<'_>, places: Places) -> bool {
    header.line > 0 && places.weight != ABSENT && row.text == header.text
}

fn record<'a>(row: &Row<'a>, sheet: &Sheet<'a>, faults: &mut Faults) -> Option<Record<'a>> {
    let places = sheet.layout.places;
    let (key, weight) = (row.cell(places.key), row.cell(places.weight));
    if row.width > places.width {
        let prose = sheet.layout.separator == SPACES || !is_number(weight.text);
        if !(prose && row.text.trim_ascii().starts_with("#")) {
            report_too_wide(row, sheet, faults);
        }
        return None;
    }
    if let Some(fault) = row.fault {
        faults.add(row.line, fault);
        return None;
    }
    if key.text.is_empty() && !key.quoted {
        faults.add(row.line, NO_KEY);
        return None;
    }
    Some(Record { line: row.line, key, weight, value: row.cell(places.value) })
}

fn report_too_wide(row: &Row<'_>, sheet: &Sheet<'_>, faults: &mut Faults) {
    let (found, expected) = (row.width, sheet.layout.places.width);
    let cause = format!("the row has {found} cells, where {expected} were expected");
    let quote = "put a cell that holds the separator in double quotes";
    if !sheet.is_guessed() || !sheet.records.is_empty() {
        faults.add(row.line, &format!("{cause}; {quote}"));
    } else if faults.errors.is_empty() {
        // No row has fitted yet, so the guess is at fault, and that is said once.
        faults.add(row.line, &format!("{cause}; {}; or {quote}", sheet.layout.advice));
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
    fn remove(&mut self, row: &mut Row<'a>, separator: u8, places: Places) -> bool {
        let is_one_cell = row.width == 1 && !row.cell(0).quoted;
        if !is_one_cell && places.admit(row) {
            return true;
        }
        let (text, key) = (row.text.trim_ascii(), row.cell(places.key).text);
        if let [b'#', ..] = text.as_bytes() {
            return true;
        }
        if starts_comment(text) {
            self.whole_line.get_or_insert((row.line, text));
            return false;
        }
        let Some(cut) = without_comment(row, separator) else { return true };
        // After a number, the sign may be a key whose weight comes first: `10 # Hash`.
        let has_weight = is_number(cut.cell(places.weight).text);
        if is_one_cell {
            self.after_key.get_or_insert((row.line, text));
        } else if row.width > places.width || has_weight || !is_number(key) && places.admit(&cut) {
            self.after_cells = true;
        } else {
            return true;
        }
        *row = cut;
        true
    }

    fn report(&self, sheet: &Sheet<'_>, faults: &mut Faults) {
        if sheet.layout.chosen || self.whole_line.is_none() && self.after_key.is_none() {
            return;
        }
        let (mut places, mut is_list) = (sheet.layout.places, true);
        for record in &sheet.records {
            is_list &= record.is_bare();
        }
        places.value = ABSENT;
        if is_list {
            places.weight = ABSENT;
        }
        let agree = spell(places, sheet.layout.header.as_ref(), sheet.options);
        let cure =
            format!("put a key in double quotes, or choose {agree} to have comments skipped");
        match self.whole_line {
            Some((line, text)) if is_list => {
                faults.warn(line, &format!("{} was read as a comment; {cure}", shown(text)));
            }
            Some((line, _)) => faults.add(line, &format!("a comment starts with `# `; {cure}")),
            None => {}
        }
        if let (Some((line, text)), false) = (self.after_key, self.after_cells) {
            faults.warn(line, &format!("{} was read as a key and a comment; {cure}", shown(text)));
        }
    }
}
