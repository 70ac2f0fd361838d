//! What all the rows together show about the places of their cells.

use std::mem::swap;

use super::advice::spell;
use super::places::Places;
use super::sheet::{Record, Sheet};
use crate::faults::{Faults, Shown};
use crate::number::{is_number, whole};
use crate::options::Kind;
use crate::rows::{Row, without_comment};
use crate::separator::{SPACES, TAB};
use crate::slices::{all, count};
use crate::strings::{any_of, cut_last, has_byte};

pub fn settle(sheet: &mut Sheet<'_>, faults: &mut Faults) {
    let (dialect, places) = (&sheet.dialect, sheet.dialect.places);
    match places.weight {
        Some(weight) if dialect.separator == SPACES => {
            if places.value != Some(weight + 1) {
                check_unread_column(dialect.body(), weight, faults);
            } else if dialect.kind == Kind::Keys {
                part_values_from_weights(sheet, faults);
            }
        }
        _ => {}
    }
    if sheet.dialect.is_guessed() && !sheet.records.is_empty() {
        close_up_tabs(sheet);
        find_weights(sheet, faults);
    }
}

/// Between spaces, `if 1 200` may have swallowed a cell that all other rows have.
fn check_unread_column(body: &[Row<'_>], column: usize, faults: &mut Faults) {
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
        faults.warn(row.line, one_weight_or_two_cells(row.cell(column).text, "another cell"));
    }
}

fn one_weight_or_two_cells(weight: &str, second: &str) -> String {
    format!(
        "{} may be one weight, or a weight and {second}; \
         leave the space out of a weight, or separate the columns with tabs",
        Shown(weight)
    )
}

/// Between spaces, `if 1 200` has the weight 1200, unless the file's rows have values.
fn part_values_from_weights(sheet: &mut Sheet<'_>, faults: &mut Faults) {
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
    // Nobody gives every key the value `%`.
    if valued == unvalued && (valued || !weight.text.ends_with("%")) {
        faults.add(line, one_weight_or_two_cells(weight.text, "a value"));
    } else if valued {
        for record in &mut sheet.records {
            if record.value.text.is_empty() && has_byte(record.weight.text, b' ') {
                (record.weight.text, record.value.text) = cut_last(record.weight.text, " ");
            }
        }
    }
}

/// Where short keys are followed by two tabs, their weights only seem to be values.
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

/// With no header and no choice, a column of numbers may be the keys, their weights or their ranks.
fn find_weights(sheet: &mut Sheet<'_>, faults: &mut Faults) {
    let Sheet { dialect, records, indented, .. } = &*sheet;
    let (first, options, is_spaced) = (records[0], dialect.options, dialect.separator == SPACES);
    let usual = Places::new(0, Some(1), None);
    if !all(records, |record| is_number(record.key.text) && !record.weight.text.is_empty()) {
        // A profile has no values, so numbers after a rank are its counts.
        if dialect.kind == Kind::Profile && has_ranks(records) && has_third_numbers(records) {
            faults.add(first.line, two_readings(sheet, 2, Places::new(0, Some(2), None), usual));
        }
        return;
    }
    // A few words among numbers may as well be mistyped weights, and are reported as such.
    let words = count(records, |record| !is_number(record.weight.text));
    if words > 0 && 2 * words + usize::from(is_spaced) > records.len() {
        let is_key = |text| options.key_type.parse(text).is_ok();
        if is_key(first.weight.text) || !is_key(first.key.text) {
            put_weights_first(sheet, faults);
        }
    } else if words == 0 && is_spaced && *indented && first.value.text.is_empty() {
        let message = format!(
            "both columns are numbers, so either may be the keys; choose {} or {}",
            spell(usual, dialect),
            spell(Places::new(1, Some(0), None), dialect)
        );
        faults.add(first.line, message);
    } else if options.key_type.is_text()
        && !options.needs_values
        && !first.value.text.is_empty()
        && !is_number(first.value.text)
        && counts_up(records, |record| record.key.text)
    {
        faults.warn(first.line, two_readings(sheet, 1, Places::new(2, Some(1), None), usual));
    }
}

/// Takes the numbers before the words for weights, unless they may be ranks.
fn put_weights_first(sheet: &mut Sheet<'_>, faults: &mut Faults) {
    for record in &mut sheet.records {
        swap(&mut record.key, &mut record.weight);
    }
    sheet.dialect.places = Places::WEIGHT_FIRST;
    let (records, needs_values) = (&sheet.records, sheet.dialect.options.needs_values);
    let value = (needs_values && !records[0].value.text.is_empty()).then_some(2);
    let ranked = if has_third_numbers(records) && may_be_ids(records, needs_values) {
        Places::new(1, Some(2), value)
    } else if has_ranks(records) {
        Places::new(1, None, value)
    } else {
        return;
    };
    faults.add(records[0].line, two_readings(sheet, 1, ranked, Places::new(1, Some(0), value)));
}

fn two_readings(sheet: &Sheet<'_>, column: usize, ranked: Places, unranked: Places) -> String {
    let (ranked, unranked) = (spell(ranked, &sheet.dialect), spell(unranked, &sheet.dialect));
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

/// Weights tend to fall from row to row, and ranks rise. Numbers in no order are taken for weights
/// only where the third column is needed for values.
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
