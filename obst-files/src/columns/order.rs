//! What all the rows together show about the places of their cells.

use std::mem::swap;

use super::places::{ABSENT, Places};
use super::sheet::{Record, Sheet};
use super::spelling::spell;
use crate::faults::{Faults, shown};
use crate::number::{is_number, whole};
use crate::options::Kind;
use crate::rows::SPACES;
use crate::strings::{cut_last, trim_end};

/// Between spaces, `if 1 200` has the weight 1200, unless the file's rows have values.
pub fn part_values_from_weights(sheet: &mut Sheet<'_>, faults: &mut Faults) {
    let (mut valued, mut unvalued, mut open) = (sheet.is_headed(), false, None);
    for record in &sheet.records {
        if !record.value.text.is_empty() || record.value.quoted {
            valued = true;
        } else if record.weight.quoted || !record.weight.text.contains(' ') {
            unvalued = true;
        } else {
            open = open.or(Some(record));
        }
    }
    let Some(&Record { line, weight, .. }) = open else { return };
    // Nobody gives every key the value `%`.
    if valued == unvalued && (valued || !weight.text.ends_with("%")) {
        let message = format!(
            "{} may be one weight, or a weight and a value; \
             leave the space out of a weight, or separate the columns with tabs",
            shown(weight.text)
        );
        faults.add(line, &message);
    } else if valued {
        for record in &mut sheet.records {
            if record.value.text.is_empty() && record.weight.text.contains(' ') {
                (record.weight.text, record.value.text) = cut_last(record.weight.text, " ");
            }
        }
    }
}

/// With no header and no choice, the cells show whether the columns are in the usual places.
pub fn settle(sheet: &mut Sheet<'_>, faults: &mut Faults) {
    if sheet.layout.separator == b'\t' && is_aligned_with_tabs(sheet) {
        for record in &mut sheet.records {
            if record.weight.text.is_empty() {
                swap(&mut record.weight, &mut record.value);
            }
        }
    }
    let Some(&first) = sheet.records.first() else { return };
    let (rows, spaced) = (sheet.records.len(), sheet.layout.separator == SPACES);
    let Some(words) = words_after_numbers(&sheet.records) else {
        // A profile has no values, so numbers after a rank are its counts.
        if sheet.kind == Kind::Profile && has_ranks(sheet) && has_third_numbers(sheet) {
            faults.add(first.line, &two_readings(sheet, [0, 1, ABSENT], [0, 2, ABSENT]));
        }
        return;
    };
    // A few words among numbers may as well be mistyped weights, and are reported as such.
    if 2 * words + usize::from(spaced) > rows && words > 0 {
        let key_type = sheet.options.key_type;
        if key_type.parse(first.weight.text).is_ok() || key_type.parse(first.key.text).is_err() {
            put_weights_first(sheet, faults);
        }
    } else if words == 0 && spaced && sheet.indented && first.value.text.is_empty() {
        let message = format!(
            "both columns are numbers, so either may be the keys; choose {} or {}",
            spell(Places::of([0, 1, ABSENT]), None, sheet.options),
            spell(Places::of([1, 0, ABSENT]), None, sheet.options)
        );
        faults.add(first.line, &message);
    } else if sheet.options.key_type.is_text()
        && !sheet.options.needs_values
        && !first.value.text.is_empty()
        && !is_number(first.value.text)
        && counts_up(&sheet.records, |record| record.key.text)
    {
        faults.warn(first.line, &two_readings(sheet, [0, 1, ABSENT], [2, 1, ABSENT]));
    }
}

/// How many second cells are no numbers, if every row is a number and a second cell.
fn words_after_numbers(records: &[Record<'_>]) -> Option<usize> {
    let mut words = 0;
    for record in records {
        if !is_number(record.key.text) || record.weight.text.is_empty() {
            return None;
        }
        words += usize::from(!is_number(record.weight.text));
    }
    Some(words)
}

/// Takes the numbers before the words for weights, unless they may be ranks.
fn put_weights_first(sheet: &mut Sheet<'_>, faults: &mut Faults) {
    for record in &mut sheet.records {
        swap(&mut record.key, &mut record.weight);
    }
    sheet.layout.places = Places::of([1, 0, 2]);
    let third = sheet.records[0].value.text;
    let value = if sheet.options.needs_values { 2 } else { ABSENT };
    let other = if has_third_numbers(sheet) && may_be_ids(sheet) {
        [1, 2, ABSENT]
    } else if has_ranks(sheet) {
        [1, ABSENT, if third.is_empty() { ABSENT } else { value }]
    } else {
        return;
    };
    faults.add(sheet.records[0].line, &two_readings(sheet, [1, 0, value], other));
}

fn has_ranks(sheet: &Sheet<'_>) -> bool {
    counts_up(&sheet.records, |record| record.weight.text)
}

/// Whether a column counts 1, 2, 3 or 0, 1, 2.
fn counts_up(records: &[Record<'_>], cell: for<'a> fn(&Record<'a>) -> &'a str) -> bool {
    let number = |record| whole(trim_end(cell(record), "."));
    let [first, _, _, ..] = records else { return false };
    let Some(mut next @ (0 | 1)) = number(first) else { return false };
    for record in records {
        if number(record) != Some(next) {
            return false;
        }
        next += 1;
    }
    true
}

fn has_third_numbers(sheet: &Sheet<'_>) -> bool {
    for record in &sheet.records {
        if !is_number(record.value.text) {
            return false;
        }
    }
    true
}

/// Weights tend to fall from row to row, and ranks rise. Numbers in no order are taken for weights
/// only where the third column is needed for values.
fn may_be_ids(sheet: &Sheet<'_>) -> bool {
    let (mut rises, mut falls, mut last) = (false, false, None);
    for record in &sheet.records {
        let Some(number) = whole(trim_end(record.weight.text, ".")) else { return false };
        rises |= last.map_or(sheet.records.len() == 1 && number <= 1, |last| number > last);
        falls |= last.is_some_and(|last| number < last);
        last = Some(number);
    }
    rises && !(falls && sheet.options.needs_values)
}

fn two_readings(sheet: &Sheet<'_>, taken: [usize; 3], other: [usize; 3]) -> String {
    let column = if taken[0] == other[0] { taken[1] } else { taken[0] };
    format!(
        "column {} may only number the rows; if so choose {}, and if not {}",
        column + 1,
        spell(Places::of(other), None, sheet.options),
        spell(Places::of(taken), None, sheet.options)
    )
}

/// Whether short keys are followed by two tabs, so that their weights only seem to be values.
fn is_aligned_with_tabs(sheet: &Sheet<'_>) -> bool {
    let (mut shifted, mut in_place) = (false, sheet.kind == Kind::Profile);
    for record in &sheet.records {
        if record.value.text.is_empty() {
            in_place |= !record.weight.text.is_empty();
        } else if record.weight.text.is_empty() && is_number(record.value.text) {
            shifted = true;
        } else {
            return false;
        }
    }
    shifted && in_place
}
