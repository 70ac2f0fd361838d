//! The separator under which a file's first rows make the most sense, and their columns.

use super::candidate::{Candidate, follow_choice, follow_names};
use super::choices::{advice, check_choice, describe};
use super::places::{ABSENT, Places};
use super::sample::{self, count};
use super::{header, score};
use crate::faults::Faults;
use crate::options::{Columns, Kind, ReadOptions};
use crate::rows::{Row, SPACES, Source};

/// In order of preference. A list of bare words is a tab-separated file of one column.
const SEPARATORS: [u8; 4] = [b'\t', b';', b',', SPACES];

pub struct Layout<'a> {
    pub separator: u8,
    pub header: Option<Row<'a>>,
    pub places: Places,
    /// Whether the user chose columns of this file.
    pub chosen: bool,
    /// What to tell the user if the first row does not fit.
    pub advice: String,
}

impl Layout<'_> {
    pub fn plain(separator: u8, places: Places) -> Self {
        Self { separator, header: None, places, chosen: false, advice: String::new() }
    }
}

pub fn detect<'a>(
    source: Source<'a>,
    kind: Kind,
    options: &ReadOptions,
    faults: &mut Faults,
) -> Layout<'a> {
    let mut options = options.clone();
    if source.marked && kind == Kind::Profile {
        options.columns = Columns::default();
    }
    let (options, hinted) = (&options, [source.separator.unwrap_or_default()]);
    let mut candidates = Vec::new();
    for &separator in if source.separator.is_some() { &hinted[..] } else { &SEPARATORS } {
        let (rows, places) = (sample::take(source, separator), Places::USUAL);
        candidates.push(Candidate { separator, rows, header: None, places, doubt: None, score: 0 });
    }
    let (chosen, mut best) = (options.columns.any(), 0);
    for index in 0..candidates.len() {
        if chosen {
            follow_choice(&mut candidates[index], options);
        } else {
            let header = header::by_usual_names(&candidates[index].rows)
                .filter(|&row| !is_data(&candidates, candidates[index].rows[row].line));
            follow_names(&mut candidates[index], header, options);
        }
        if candidates[index].score > candidates[best].score {
            best = index;
        }
    }
    let found = &candidates[best];
    let mut places = found.places;
    if kind == Kind::Profile && (found.header.is_some() || chosen) {
        // A profile has no values, so a column of that name can only hold counts.
        if places.weight == ABSENT && options.columns.value.is_none() && found.header.is_some() {
            places.weight = places.value;
        }
        places.value = ABSENT;
    }
    if chosen {
        if options.columns.value.is_none() && !options.needs_values {
            places.value = ABSENT;
        }
        check_choice(found, places, kind, options, faults);
    }
    if let (Some(doubt), Some(row)) = (&found.doubt, found.header_row().or(found.rows.first())) {
        faults.add(row.line, &describe(doubt, found, row, options));
    }
    let (separator, header) = (found.separator, found.header_row().cloned());
    Layout { separator, header, places, chosen, advice: advice(found, options) }
}

/// Cut at spaces, the tab-separated row `key`, no weight, `value` would pass for a header.
fn is_data(candidates: &[Candidate<'_>], line: usize) -> bool {
    for Candidate { separator, rows, .. } in candidates {
        if count(rows, &|row| row.line == line && score::fit(row, *separator, Places::USUAL) > 0)
            > 0
        {
            return true;
        }
    }
    false
}
