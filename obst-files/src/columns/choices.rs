//! Telling the user which columns to choose, and what is wrong with a choice.

use super::candidate::Candidate;
use super::header;
use super::places::{ABSENT, Places};
use super::roles::{Doubt, assign};
use super::sample::{Content, has_number};
use super::spelling::{ROLES, list, list_all, spell};
use crate::faults::{Faults, shown};
use crate::limits::MAX_COLUMNS;
use crate::options::{Kind, ReadOptions};
use crate::rows::Row;

/// Reports a choice that does not fit the file.
pub fn check_choice(
    found: &Candidate<'_>,
    places: Places,
    kind: Kind,
    options: &ReadOptions,
    faults: &mut Faults,
) {
    let Some(mut shown_row) = found.header_row().or(found.rows.first()) else { return };
    let (mut widest, no_header) = (0, Row::default());
    for row in &found.rows {
        widest = widest.max(row.width.min(MAX_COLUMNS));
        if shown_row.width == 1 && found.header.is_none() {
            shown_row = row;
        }
    }
    if widest == 1 {
        shown_row = &found.rows[0];
    }
    let (header, body) = (found.header_row(), found.body());
    let cause = match header::resolve(&options.columns, header.unwrap_or(&no_header)) {
        Err(name) => {
            let name = header::resolve(&options.columns, shown_row).err().unwrap_or(name);
            format!("no column is named {}", shown(name))
        }
        Ok(chosen) if chosen.needed() > widest => {
            "there are fewer columns than the number chosen".into()
        }
        Ok(_) if places.key == ABSENT => "no column is left for the keys".into(),
        Ok(_) if places.key == places.weight => {
            "the keys and the weights are the same column".into()
        }
        Ok(_) => {
            let counts = first_numbers(body, places, widest);
            if kind == Kind::Profile && places.weight == ABSENT && counts != ABSENT {
                let choice = spell(Places { weight: counts, ..places }, header, options);
                format!("the counts have no column, which {choice} would give them")
            } else {
                if header.is_none() && header::stands_out(&body[0], &body[1..]) {
                    let message = format!(
                        "this row was read as data, but may be a header; if so, choose {}",
                        spell(places, Some(&body[0]), options)
                    );
                    faults.warn(body[0].line, &message);
                }
                return;
            }
        }
    };
    faults.add(shown_row.line, &format!("{cause}; the columns are {}", list_all(shown_row)));
}

/// The first free column of numbers that are no row numbers.
fn first_numbers(body: &[Row<'_>], places: Places, width: usize) -> usize {
    let mut column = 0;
    while column < width {
        if places.is_free(column) && Content::of(body, column) == Content::Numbers {
            return column;
        }
        column += 1;
    }
    ABSENT
}

pub fn describe(
    doubt: &Doubt,
    found: &Candidate<'_>,
    row: &Row<'_>,
    options: &ReadOptions,
) -> String {
    let mut example = [ABSENT; 3];
    example[doubt.role] = doubt.columns[0];
    format!(
        "the {}s may be in any of the columns {}; choose one, as in {}",
        ROLES[doubt.role],
        list(&doubt.columns, row),
        spell(Places::of(example), found.header_row(), options)
    )
}

/// A likely choice of columns, for a file whose first row turns out not to fit.
pub fn advice(found: &Candidate<'_>, options: &ReadOptions) -> String {
    let [first, rest @ ..] = &found.rows[found.header.unwrap_or(0)..] else { return String::new() };
    let likely = |header: &Row<'_>, body: &[Row<'_>]| {
        let open = Places { width: first.cells().len(), ..Places::NONE };
        let mut places = assign(open, header, body, options).0;
        if places.key == ABSENT {
            places = Places::of([0, ABSENT, ABSENT]);
        }
        if Content::of(body, places.weight) == Content::Text {
            places.weight = ABSENT;
        }
        if places.weight == ABSENT && (open.width > 2 || !options.needs_values) {
            places.weight = first_numbers(body, places, open.width);
        }
        if !options.needs_values {
            places.value = ABSENT;
        } else if places.value == ABSENT {
            places.value = 0;
            while places.value == places.key || places.value == places.weight {
                places.value += 1;
            }
        }
        spell(places, Some(header), options)
    };
    let (by_name, by_number) = (likely(first, rest), likely(&Row::default(), &found.rows));
    if found.header.is_some() {
        format!("choose among the columns {}, as in {by_name}", list_all(first))
    } else if has_number(first) || first.width == 1 {
        format!("choose the columns, as in {by_number}")
    } else if rest.is_empty() && first.width > 2 {
        "if these are many keys on one line, write one on each line".into()
    } else {
        format!(
            "if this is a header row, choose its columns by name, as in {by_name}, and if not by \
             number, as in {by_number}"
        )
    }
}
