//! Rows that can be read, but may not mean what they would be read as.
//!
//! Double quotes around a key say that it is meant, so they silence every doubt about that key.

use super::places::{ABSENT, Places};
use super::sheet::{Record, Sheet};
use super::spelling::spell;
use crate::faults::{Faults, shown};
use crate::number::is_number;
use crate::options::Kind;
use crate::rows::SPACES;
use crate::strings::{contains, cut_last, trim_end};

pub fn check(text: &str, sheet: &Sheet<'_>, faults: &mut Faults) {
    check_fence(text, sheet, faults);
    let (mut bare, mut valued) = (0, 0);
    for record in &sheet.records {
        if !record.value.text.is_empty() {
            valued += 1;
        } else if record.weight.text.is_empty() {
            bare += 1;
        }
    }
    if sheet.records.len() > 1
        && sheet.is_guessed()
        && (sheet.layout.separator == SPACES || bare == sheet.records.len())
        && !any(&sheet.records, is_no_assignment)
    {
        let message = "the rows seem to be `key: weight` or `key=weight`; separate the columns with a tab, \
            a comma, a semicolon or spaces, or put the keys in double quotes";
        faults.add(sheet.records[0].line, message);
    }
    if bare > 0 {
        check_title(sheet, bare, faults);
        check_bare_rows(sheet, bare, faults);
    }
    if valued > 0 && sheet.is_guessed() {
        check_third_cells(sheet, valued, faults);
    }
}

fn is_no_assignment(record: &Record<'_>) -> bool {
    let (name, number) = cut_last(record.key.text, ":=");
    let is_word = contains(name, char::is_alphabetic) && !name.ends_with("..");
    let is_assignment = if record.is_bare() { is_number(number) } else { number.is_empty() };
    record.key.quoted || !(is_word && is_assignment)
}

/// With no header below it, a title has the form of a key without a weight.
fn check_title(sheet: &Sheet<'_>, bare: usize, faults: &mut Faults) {
    let [first, rest @ ..] = &sheet.records[..] else { return };
    let [second, ..] = rest else { return };
    if sheet.is_headed() || first.key.quoted || !first.is_bare() {
        return;
    }
    let key = first.key.text;
    let stands_out = has_capital(first) && !any(rest, has_capital);
    let lower = key.to_ascii_lowercase();
    let last_word = cut_last(trim_end(&lower, "s:"), " ").1;
    let names_keys = has_capital(first) && matches!(last_word, "key" | "keyword" | "word");
    let is_title = if key.starts_with("sep=") {
        true
    } else if bare < sheet.records.len() {
        let above_table = bare == 1 || key.contains(' ') && !any(rest, has_space);
        above_table
            && (stands_out || names_keys || key.contains(' ') || second.line > first.line + 1)
    } else {
        stands_out && names_keys
    };
    if is_title {
        let message = format!(
            "{} may be a title or a key; delete a title or put `# ` before it, \
             and put a key in double quotes",
            shown(key)
        );
        faults.add(first.line, &message);
    }
}

fn any(records: &[Record<'_>], test: fn(&Record<'_>) -> bool) -> bool {
    records.iter().any(test)
}

fn has_capital(record: &Record<'_>) -> bool {
    matches!(record.key.text.chars().next(), Some(first) if first.is_uppercase())
}

fn has_space(record: &Record<'_>) -> bool {
    record.key.text.contains(' ')
}

fn check_bare_rows(sheet: &Sheet<'_>, bare: usize, faults: &mut Faults) {
    let is_list = bare == sheet.records.len();
    let has_counts = sheet.layout.places.weight != ABSENT;
    // In a list, `utf 8` is as likely one key as a key and its weight.
    let mostly_list =
        sheet.is_guessed() && sheet.layout.separator == SPACES && 2 * bare > sheet.records.len();
    for record in &sheet.records {
        let key = record.key.text;
        if !record.is_bare() {
            if mostly_list && !record.key.quoted && is_number(record.weight.text) {
                faults.add(
                    record.line,
                    &one_cell_or_two(sheet, &format!("{key} {}", record.weight.text)),
                );
            }
        } else if !record.key.quoted && hides_weight(key) && !sheet.options.columns.any() {
            faults.add(record.line, &one_cell_or_two(sheet, key));
        } else if !record.key.quoted && key.len() > 7 && key.starts_with("<<<<<<< ") {
            faults.add(record.line, "the file has a merge conflict; resolve it");
        } else if sheet.kind == Kind::Profile && (!is_list || sheet.is_headed() && has_counts) {
            let message = format!("{} has no count; give it one, or delete the row", shown(key));
            faults.add(record.line, &message);
        }
    }
    if let Some(line) = sheet.lone_separator {
        let message = "the separator alone may be a key or an empty row; \
            put a key in double quotes, and delete an empty row";
        faults.add(line, message);
    }
}

/// Whether a key ends in a separator that the file does not use, and a number.
fn hides_weight(key: &str) -> bool {
    let [.., b'0'..=b'9' | b'%' | b'|'] = key.as_bytes() else { return false };
    let (before, after) = cut_last(trim_end(key, " |"), " \t,;|");
    !before.is_empty() && is_number(after)
}

fn one_cell_or_two(sheet: &Sheet<'_>, text: &str) -> String {
    format!(
        "{} may be one key, or a key and its weight; put the key in double quotes, and use one \
         separator throughout: a tab, a comma, a semicolon or spaces. If each line is a key, \
         choose {}",
        shown(text),
        spell(Places::of([0, ABSENT, ABSENT]), None, sheet.options)
    )
}

/// A third cell may be the tail of a weight or a word that held the separator.
fn check_third_cells(sheet: &Sheet<'_>, valued: usize, faults: &mut Faults) {
    let is_profile = sheet.kind == Kind::Profile;
    for record in &sheet.records {
        if record.value.text.is_empty() {
            continue;
        }
        let (weight, value) = (record.weight.text, record.value.text);
        let splits_number = sheet.layout.separator == b','
            && (is_profile || valued < sheet.records.len())
            && !record.value.quoted
            && is_number(&format!("{weight},{value}"));
        if splits_number {
            let message = format!(
                "`{weight},{value}` may be one weight or two cells; put a weight that holds a \
                 comma in double quotes, or name every column in a header row"
            );
            faults.add(record.line, &message);
        } else if is_profile && (weight.is_empty() || sheet.layout.separator == SPACES) {
            let message = "a row of a profile is a word and its count; put a word that holds \
                the separator in double quotes, or name every column in a header row";
            faults.add(record.line, message);
        }
    }
}

/// Text copied from a README or a chat may still be inside its code fence.
fn check_fence(text: &str, sheet: &Sheet<'_>, faults: &mut Faults) {
    let [_, .., last] = &sheet.records[..] else { return };
    if last.key.text == "```"
        && !last.key.quoted
        && last.is_bare()
        && text.trim_ascii().starts_with("```")
    {
        let message = "the file is inside a Markdown code fence; delete its first and last line";
        faults.add(last.line, message);
    }
}
