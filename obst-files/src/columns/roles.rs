//! Finding the columns that the user did not choose, by their names and their cells.
//!
//! An exact name beats a partial one, and a column that only numbers the rows is no key.

use obst_plan::KeyType;

use super::content::{Content, distinct};
use super::names::{COUNTS, KEYS, ONLY_VALUES, PARTS_OF_SPEECH, RELATIVE, REMARKS, ROW_NUMBERS};
use super::names::{SHARES, VALUES, exact, hides, mentions, mentions_weight, partial};
use super::places::{Places, Role};
use crate::options::ReadOptions;
use crate::rows::Row;
use crate::strings::has_byte;

/// Columns that all fit one role, the likeliest first.
pub struct Ambiguity {
    pub role: Role,
    pub columns: Vec<usize>,
    /// Whether the file is refused. If not, the first is taken with a warning.
    pub is_refused: bool,
}

/// Fills the places that `chosen` leaves open, from `width` columns. The header may have no cells.
pub fn assign(
    chosen: Places,
    width: usize,
    header: &Row<'_>,
    body: &[Row<'_>],
    options: &ReadOptions,
) -> (Places, Option<Ambiguity>) {
    let mut contents = Vec::new();
    for column in 0..width {
        contents.push(Content::of(body, column));
    }
    let mut search = Search { header, body, contents, options, places: chosen, ambiguity: None };
    if chosen.weight.is_none() {
        search.places.weight = search.weight();
    }
    if chosen.key.is_none() {
        search.places.key = search.named_key();
    }
    if chosen.value.is_none() {
        search.places.value = search.named_value();
    }
    if search.places.key.is_none() {
        search.places.key = search.unnamed_key();
    }
    if let (None, Some(key)) = (chosen.key, search.places.key) {
        search.check_numeric_key(key);
    }
    let (Places { key, weight, value }, third) = (search.places, search.name(2));
    let is_usual =
        matches!((key, weight, value), (Some(0), Some(1), None) | (Some(1), Some(0), None));
    if is_usual && width > 2 && !mentions(third, REMARKS) && !mentions_weight(third) {
        search.places.value = Some(2);
    }
    (search.places, search.ambiguity)
}

struct Search<'a> {
    header: &'a Row<'a>,
    body: &'a [Row<'a>],
    contents: Vec<Content>,
    options: &'a ReadOptions,
    places: Places,
    ambiguity: Option<Ambiguity>,
}

impl Search<'_> {
    fn name(&self, column: usize) -> &str {
        self.header.cell(column).text
    }

    /// The free columns to which `rank` gives the least rank, in order.
    fn best(&self, rank: &dyn Fn(usize, &str) -> Option<usize>) -> Vec<usize> {
        let (mut best, mut least) = (Vec::new(), None);
        for column in 0..self.contents.len() {
            let rank =
                if self.places.is_free(column) { rank(column, self.name(column)) } else { None };
            if rank.is_some() && (least.is_none() || rank < least) {
                (best, least) = (Vec::new(), rank);
            }
            if rank.is_some() && rank == least {
                best.push(column);
            }
        }
        best
    }

    fn all(&self, fits: &dyn Fn(usize, &str) -> bool) -> Vec<usize> {
        self.best(&|column, name| fits(column, name).then_some(0))
    }

    /// The first of the columns that fit a role. If there are more, the file is refused.
    fn take(&mut self, role: Role, columns: Vec<usize>) -> Option<usize> {
        let first = columns.first().copied();
        if columns.len() > 1 && !matches!(self.ambiguity, Some(Ambiguity { is_refused: true, .. }))
        {
            self.ambiguity = Some(Ambiguity { role, columns, is_refused: true });
        }
        first
    }

    fn weight(&mut self) -> Option<usize> {
        // Text under a weight's name is reported cell by cell, unless there is a better column.
        let has_numbers = |column| !self.is_text(column);
        let numeric = self.all(&|column, name| has_numbers(column) && mentions_weight(name));
        let takes_text = numeric.is_empty() && !self.options.columns.any();
        let named = self.all(&|column, name| has_numbers(column) && mentions(name, COUNTS));
        let best = self.best(&|column, name| {
            if !has_numbers(column) && !takes_text {
                return None;
            }
            // `FreqCount` is not taken by its name, but it does rival `doc_count`.
            let is_count = mentions(name, COUNTS) || !named.is_empty() && hides(name, COUNTS);
            let is_derived = mentions(name, RELATIVE) || has_byte(name, b'%');
            let is_running = 1000 * usize::from(mentions(name, &["cumulative", "cum"]));
            // The order: exact counts, partial ones, exact shares, partial ones, running totals.
            Some(match (exact(name, COUNTS), exact(name, SHARES)) {
                (Some(rank), _) => rank,
                (_, Some(rank)) if SHARES[rank] == "n" && self.is_counting(column) => 900,
                (_, Some(rank)) if !named.is_empty() && matches!(SHARES[rank], "total" | "n") => {
                    50 + rank
                }
                (_, Some(rank)) => 200 + rank,
                _ if is_count => 100 + usize::from(is_derived) + is_running,
                _ => 300 + partial(name, SHARES)? + is_running,
            })
        });
        self.take(Role::Weight, best)
    }

    fn named_key(&mut self) -> Option<usize> {
        let may_be_key = |column, name: &str| mentions(name, KEYS) && !self.is_row_number(column);
        let partly = self.best(&|column, name| {
            if may_be_key(column, name) { partial(name, KEYS) } else { None }
        });
        let exactly = self.best(&|_, name| exact(name, KEYS));
        // In `SQL keyword,token`, the exact name is that of the values.
        let yields = matches!((&exactly[..], &partly[..]), (&[token], &[key, ..])
            if token != key && mentions(self.name(token), VALUES) && self.suits_key(key));
        if !exactly.is_empty() && !yields {
            return self.take(Role::Key, exactly);
        }
        let first = *partly.first()?;
        let fitting = self.all(&|column, name| {
            let is_other = mentions(name, ONLY_VALUES) || mentions(name, REMARKS);
            let is_token =
                partial(name, KEYS) != partial(self.name(first), KEYS) && mentions(name, VALUES);
            column == first
                || may_be_key(column, name) && !is_other && !is_token && self.suits_key(column)
        });
        self.take(Role::Key, fitting);
        Some(first)
    }

    fn named_value(&mut self) -> Option<usize> {
        let mut fitting = self.best(&|_, name| exact(name, VALUES));
        let mut best = fitting.first().copied();
        if best.is_none() {
            fitting = self.all(&|_, name| mentions(name, VALUES));
            best = self.best(&|_, name| partial(name, VALUES)).first().copied();
        }
        if self.options.needs_values {
            self.take(Role::Value, fitting);
        }
        best
    }

    /// The first other column that is no row number.
    fn unnamed_key(&mut self) -> Option<usize> {
        let Some(&first) = self.all(&|column, _| !self.is_row_number(column)).first() else {
            let first = *self.all(&|_, _| true).first()?;
            return match self.places.value {
                Some(value) if self.is_named_row_number(first) => {
                    self.take(Role::Key, vec![value, first])
                }
                _ => Some(first),
            };
        };
        // A column that repeats itself is more likely a category.
        let variety = distinct(self.body, first);
        let mut rivals = self.all(&|column, _| {
            self.is_text(column)
                && 2 * variety <= self.body.len()
                && 2 * variety <= distinct(self.body, column)
                && self.places.weight != Some(1)
        });
        let mut words = self.all(&|column, name| {
            let is_label = mentions(name, REMARKS) || mentions(name, PARTS_OF_SPEECH);
            self.is_text(column) && !is_label && variety <= distinct(self.body, column)
        });
        if rivals.is_empty() && mentions(self.name(first), PARTS_OF_SPEECH) {
            rivals = std::mem::take(&mut words);
        }
        // After a key and its weight, more text is the value.
        let is_usual =
            self.header.width == 0 || self.places.weight.is_some_and(|weight| weight < 2);
        if words.len() > 1 && words[0] == first && !is_usual && self.ambiguity.is_none() {
            self.ambiguity = Some(Ambiguity { role: Role::Key, columns: words, is_refused: false });
        }
        rivals.push(first);
        self.take(Role::Key, rivals);
        Some(first)
    }

    /// Numbers that were taken for string keys may be the ids of the words beside them.
    fn check_numeric_key(&mut self, key: usize) {
        let is_sure =
            (key, self.places.weight) == (0, Some(1)) || exact(self.name(key), KEYS).is_some();
        if !is_sure && !self.suits_key(key) {
            let mut fitting =
                self.all(&|column, name| self.is_text(column) && !mentions(name, REMARKS));
            fitting.push(key);
            self.take(Role::Key, fitting);
        }
    }

    fn has_integer_keys(&self) -> bool {
        matches!(self.options.key_type, KeyType::Integer { .. })
    }

    fn suits_key(&self, column: usize) -> bool {
        let content = self.contents[column];
        content == Content::Empty || content.is_numeric() == self.has_integer_keys()
    }

    fn is_text(&self, column: usize) -> bool {
        self.contents[column] == Content::Text
    }

    /// Two rows that count up may well be chance.
    fn is_counting(&self, column: usize) -> bool {
        self.contents[column] == Content::Counting && self.body.len() > 2
    }

    fn is_row_number(&self, column: usize) -> bool {
        let is_usual = (column, self.places.weight) == (0, Some(1));
        let could_be_key = |other: usize, name: &str| {
            other != column
                && (self.is_text(other) || !is_usual)
                && !mentions(name, ONLY_VALUES)
                && !(is_usual && mentions(name, REMARKS))
        };
        // A table of integers, or one with values, may well have the keys 1, 2, 3.
        let may_count = self.has_integer_keys() || is_usual && self.options.needs_values;
        self.is_named_row_number(column)
            || self.contents[column] == Content::Counting
                && !may_count
                && !self.all(&could_be_key).is_empty()
    }

    fn is_named_row_number(&self, column: usize) -> bool {
        let (name, content) = (self.name(column), self.contents[column]);
        let is_blank = self.header.width > 0 && (name.is_empty() || name == "#");
        let is_usual = (column, self.places.weight) == (0, Some(1)) && self.has_integer_keys();
        !is_usual
            && (is_blank && content == Content::Counting
                || exact(name, ROW_NUMBERS).is_some() && content.is_numeric())
    }
}
