//! The first rows as one separator cuts them, with the header and the columns that they then have.

use super::places::{ABSENT, Places};
use super::roles::{Doubt, assign};
use super::sample::Content;
use super::{header, score};
use crate::limits::MAX_COLUMNS;
use crate::options::ReadOptions;
use crate::rows::{Row, SPACES};

pub struct Candidate<'a> {
    pub separator: u8,
    pub rows: Vec<Row<'a>>,
    pub header: Option<usize>,
    pub places: Places,
    pub doubt: Option<Doubt>,
    pub score: usize,
}

impl<'a> Candidate<'a> {
    pub fn body(&self) -> &[Row<'a>] {
        &self.rows[self.header.map_or(0, |index| index + 1)..]
    }

    pub fn header_row(&self) -> Option<&Row<'a>> {
        self.rows.get(self.header?)
    }
}

pub fn follow_names(candidate: &mut Candidate<'_>, header: Option<usize>, options: &ReadOptions) {
    candidate.header = header;
    if let Some(row) = candidate.header_row() {
        let open = Places { width: row.width, ..Places::NONE };
        (candidate.places, candidate.doubt) = assign(open, row, candidate.body(), options);
    }
    let Candidate { separator, places, .. } = *candidate;
    candidate.score = score::guessed(candidate.body(), separator, places, header.is_some());
    // A header that adds nothing to the score is the first phrase of a list.
    if candidate.score == 0 {
        (candidate.header, candidate.places, candidate.doubt) = (None, Places::USUAL, None);
    }
}

pub fn follow_choice(candidate: &mut Candidate<'_>, options: &ReadOptions) {
    let (no_header, separator) = (Row::default(), candidate.separator);
    candidate.header = match header::resolve(&options.columns, &no_header) {
        Ok(numbers) => header::by_cells(&candidate.rows, numbers, options),
        Err(_) => header::by_chosen_names(&candidate.rows, &options.columns),
    };
    let (header, body) = (candidate.header_row().unwrap_or(&no_header), candidate.body());
    let Ok(mut chosen) = header::resolve(&options.columns, header) else {
        // The best of these shows the user which names there are.
        candidate.score = score::splits(body, separator);
        return;
    };
    let (mut narrowest, mut widest) = (MAX_COLUMNS, header.width);
    for row in body {
        (narrowest, widest) = (narrowest.min(row.width), widest.max(row.width));
    }
    chosen.width = (if header.width > 0 { header.width } else { widest })
        .min(MAX_COLUMNS)
        .max(chosen.needed());
    let score = score::chosen(header, body, separator, chosen);
    let is_usual = header.width == 0 && matches!(chosen.key, 0 | ABSENT) && chosen.is_free(1);
    if is_usual && chosen.weight == ABSENT && Content::of(body, 1).is_numeric() {
        chosen.weight = 1;
    }
    let (mut places, doubt) = assign(chosen, header, body, options);
    if header.width == 0 {
        // Between spaces, a longer row may have a space inside its key.
        places.width = if separator == SPACES { narrowest.max(places.needed()) } else { ABSENT };
    }
    (candidate.places, candidate.doubt, candidate.score) = (places, doubt, score);
}
