//! Corrects the guess of which columns hold the keys, weights and values, once all the rows are
//! known. For example, the weights may turn out to come before the keys.

use std::mem::swap;

use super::advice::choice_of;
use super::roles::Roles;
use super::sheet::{Record, Sheet};
use crate::diagnostics::{Diagnostics, Excerpt};
use crate::number::{is_number, whole};
use crate::options::Kind;
use crate::rows::{Row, without_comment};
use crate::separator::{SPACES, TAB};
use crate::slices::{all, count};
use crate::strings::{any_of, cut_last, has_byte};

pub fn settle(sheet: &mut Sheet<'_>, diagnostics: &mut Diagnostics) {
    let (dialect, roles) = (&sheet.dialect, sheet.dialect.roles);
    match roles.weight {
        Some(weight) if dialect.separator == SPACES => {
            if roles.value != Some(weight + 1) {
                check_unread_column(dialect.body(), weight, diagnostics);
            } else if dialect.kind == Kind::Keys {
                split_values_from_weights(sheet, diagnostics);
            }
        }
        _ => {}
    }
    if sheet.dialect.is_guessed() && !sheet.records.is_empty() {
        close_up_tabs(sheet);
        find_weights(sheet, diagnostics);
    }
}

/// Warns if a row such as `if 1 200` was read with the weight 1200, while other rows have one more
/// cell after their weight. The row may really have the weight 1, followed by the cell `200`.
fn check_unread_column(body: &[Row<'_>], column: usize, diagnostics: &mut Diagnostics) {
    let mut short = None;
    for row in body {
        let weight = row.cell(column);
        if row.width > column + 1 && without_comment(row, SPACES).is_none() {
            continue;
        } else if weight.quoted || !has_byte(weight.text, b' ') || weight.text.ends_with("%") {
            return;
        }
        short = short.or(Some(row));
    }
    if let (Some(row), false) = (short, all(body, |row| row.width <= column + 1)) {
        diagnostics.warn(row.line, one_weight_or_two_cells(row.cell(column).text, "another cell"));
    }
}

fn one_weight_or_two_cells(weight: &str, second: &str) -> String {
    format!(
        "{} may be one weight, or a weight and {second}; \
         leave the space out of a weight, or separate the columns with tabs",
        Excerpt(weight)
    )
}

/// Splits `if 1 200` into the weight 1 and the value 200 if the other rows have values. If they
/// have none, the weight stays 1200.
fn split_values_from_weights(sheet: &mut Sheet<'_>, diagnostics: &mut Diagnostics) {
    let (mut valued, mut unvalued, mut open) = (sheet.dialect.header.is_some(), false, None);
    for record in &sheet.records {
        if !record.value.is_missing() {
            valued = true;
        } else if record.weight.quoted || !has_byte(record.weight.text, b' ') {
            unvalued = true;
        } else {
            open = open.or(Some(record));
        }
    }
    let Some(&Record { line, weight, .. }) = open else { return };
    // `if 1 200` may have the weight 1200, or the weight 1 and the value 200. It is an error if the
    // other rows do not show which is meant. That happens if only some of them have values. It also
    // happens if every row has a space in its weight, unless the weight is like `25 %`, where the
    // `%` is surely not a value.
    if valued == unvalued && (valued || !weight.text.ends_with("%")) {
        diagnostics.error(line, one_weight_or_two_cells(weight.text, "a value"));
    } else if valued {
        for record in &mut sheet.records {
            if record.value.text.is_empty() && has_byte(record.weight.text, b' ') {
                (record.weight.text, record.value.text) = cut_last(record.weight.text, " ");
            }
        }
    }
}

/// Moves weights back from the value column in a file that is aligned with tabs. In such a file a
/// short key is followed by two tabs, so its weight is read as the third cell.
fn close_up_tabs(sheet: &mut Sheet<'_>) {
    let is_shifted = |it: &Record<'_>| it.weight.text.is_empty() && is_number(it.value.text);
    if sheet.dialect.separator == TAB
        && sheet.has_values()
        && all(&sheet.records, |record| record.value.text.is_empty() || is_shifted(record))
        && (sheet.dialect.kind == Kind::Profile
            || !all(&sheet.records, |record| record.weight.text.is_empty()))
    {
        for record in &mut sheet.records {
            if record.weight.text.is_empty() {
                swap(&mut record.weight, &mut record.value);
            }
        }
    }
}

/// Decides whether a first column of numbers holds keys, weights or ranks, in a file with no header
/// and no chosen columns.
fn find_weights(sheet: &mut Sheet<'_>, diagnostics: &mut Diagnostics) {
    let Sheet { dialect, records, indented, .. } = &*sheet;
    let (first, options, is_spaced) = (records[0], dialect.options, dialect.separator == SPACES);
    let usual = Roles::new(0, Some(1), None);
    if !all(records, |record| is_number(record.key.text) && !record.weight.text.is_empty()) {
        // In a profile with rows such as `if,1,500` and `else,2,300`, the second column may be
        // ranks. A profile has no values, so the third column may then hold the real counts.
        if dialect.kind == Kind::Profile && has_ranks(records) && has_third_numbers(records) {
            diagnostics
                .error(first.line, two_readings(sheet, 2, Roles::new(0, Some(2), None), usual));
        }
        return;
    }
    // Every first cell is a number. Take those numbers for the weights only if most second cells
    // are words. If just a few are words, they are probably mistyped weights, and are reported
    // later.
    let words = count(records, |record| !is_number(record.weight.text));
    if words > 0 && 2 * words + usize::from(is_spaced) > records.len() {
        let is_key = |text| options.key_type.parse(text).is_ok();
        if is_key(first.weight.text) || !is_key(first.key.text) {
            put_weights_first(sheet, diagnostics);
        }
    } else if words == 0 && is_spaced && *indented && first.value.text.is_empty() {
        let message = format!(
            "both columns are numbers, so either may be the keys; choose {} or {}",
            choice_of(usual, dialect),
            choice_of(Roles::new(1, Some(0), None), dialect)
        );
        diagnostics.error(first.line, message);
    } else if options.key_type.is_text()
        && !options.needs_values
        && !first.value.text.is_empty()
        && !is_number(first.value.text)
        && counts_up(records, |record| record.key.text)
    {
        diagnostics.warn(first.line, two_readings(sheet, 1, Roles::new(2, Some(1), None), usual));
    }
}

/// Takes the first column as the weights and the second as the keys. Reports an error if the first
/// column could instead be ranks or row numbers.
fn put_weights_first(sheet: &mut Sheet<'_>, diagnostics: &mut Diagnostics) {
    for record in &mut sheet.records {
        swap(&mut record.key, &mut record.weight);
    }
    sheet.dialect.roles = Roles::WEIGHT_FIRST;
    let (records, needs_values) = (&sheet.records, sheet.dialect.options.needs_values);
    let value = (needs_values && !records[0].value.text.is_empty()).then_some(2);
    let ranked = if has_third_numbers(records) && may_be_ids(records, needs_values) {
        Roles::new(1, Some(2), value)
    } else if has_ranks(records) {
        Roles::new(1, None, value)
    } else {
        return;
    };
    diagnostics
        .error(records[0].line, two_readings(sheet, 1, ranked, Roles::new(1, Some(0), value)));
}

fn two_readings(sheet: &Sheet<'_>, column: usize, ranked: Roles, unranked: Roles) -> String {
    let (ranked, unranked) =
        (choice_of(ranked, &sheet.dialect), choice_of(unranked, &sheet.dialect));
    format!(
        "column {column} may only number the rows; if so choose {ranked}, and if not {unranked}"
    )
}

fn row_number(cell: &str) -> Option<u64> {
    whole(cell.trim_end_matches(any_of(".")))
}

fn has_ranks(records: &[Record<'_>]) -> bool {
    counts_up(records, |record| record.weight.text)
}

/// Whether a column counts 1, 2, 3 or 0, 1, 2.
fn counts_up(records: &[Record<'_>], cell: for<'a> fn(&Record<'a>) -> &'a str) -> bool {
    let Some(mut next @ (0 | 1)) = row_number(cell(&records[0])) else { return false };
    for record in records {
        if row_number(cell(record)) != Some(next) {
            return false;
        }
        next += 1;
    }
    records.len() > 2
}

fn has_third_numbers(records: &[Record<'_>]) -> bool {
    all(records, |record| is_number(record.value.text))
}

/// Whether the numbers in the first column may be ids or ranks and not weights. Ids and ranks rise
/// from row to row, whereas weights tend to fall. Unsorted numbers may be ids too, unless the table
/// needs the third column for its values.
fn may_be_ids(records: &[Record<'_>], needs_values: bool) -> bool {
    let (mut rises, mut falls, mut last) = (false, false, None);
    for record in records {
        let Some(number) = row_number(record.weight.text) else { return false };
        rises |= last.map_or(records.len() == 1 && number <= 1, |last| number > last);
        falls |= Some(number) < last;
        last = Some(number);
    }
    rises && !(falls && needs_values)
}
