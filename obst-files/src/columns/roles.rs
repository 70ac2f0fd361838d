//! Finding the columns that the user did not choose, by their names and their cells.
//!
//! An exact name beats a partial one, and a column that only numbers the rows is no key. Where
//! several columns still fit, none is taken: they are returned as a doubt.

use obst_plan::KeyType;

use super::names::{COUNTS, KEYS, RELATIVE, REMARKS, ROW_NUMBERS, SHARES, VALUES};
use super::names::{exact, hides, mentions, mentions_weight, partial};
use super::places::{ABSENT, Places};
use super::sample::{Content, distinct};
use crate::options::ReadOptions;
use crate::rows::Row;
use crate::strings::has_text;

/// Columns that all fit one role.
pub struct Doubt {
    /// 0 for the key, 1 for the weight, 2 for the value.
    pub role: usize,
    pub columns: Vec<usize>,
}

/// Fills the places that are absent from `chosen`. The header may have no cells.
pub fn assign(
    chosen: Places,
    header: &Row<'_>,
    body: &[Row<'_>],
    options: &ReadOptions,
) -> (Places, Option<Doubt>) {
    let mut contents = Vec::new();
    for column in 0..chosen.width {
        contents.push(Content::of(body, column));
    }
    let mut search = Search { header, body, contents, options, places: chosen, doubt: None };
    if chosen.weight == ABSENT {
        search.places.weight = search.weight();
    }
    if chosen.key == ABSENT {
        search.places.key = search.named_key();
    }
    if chosen.value == ABSENT {
        search.places.value = search.named_value();
    }
    if search.places.key == ABSENT {
        search.places.key = search.unnamed_key();
    }
    if chosen.key == ABSENT {
        search.check_numeric_key();
    }
    let Places { key, weight, value, width } = search.places;
    let third = search.name(2);
    let is_usual = matches!((key, weight), (0, 1) | (1, 0)) && value == ABSENT && width > 2;
    if is_usual && !mentions(third, REMARKS) && !mentions_weight(third) {
        search.places.value = 2;
    }
    (search.places, search.doubt)
}

struct Search<'a> {
    header: &'a Row<'a>,
    body: &'a [Row<'a>],
    contents: Vec<Content>,
    options: &'a ReadOptions,
    places: Places,
    doubt: Option<Doubt>,
}

impl Search<'_> {
    fn name(&self, column: usize) -> &str {
        self.header.cell(column).text
    }

    /// The free columns to which `rank` gives the least rank, in order.
    fn best(&self, rank: &dyn Fn(usize, &str) -> Option<usize>) -> Vec<usize> {
        let (mut best, mut least) = (Vec::new(), usize::MAX);
        for column in 0..self.places.width {
            match rank(column, self.name(column)) {
                Some(rank) if rank <= least && self.places.is_free(column) => {
                    if rank < least {
                        best.clear();
                    }
                    least = rank;
                    best.push(column);
                }
                _ => {}
            }
        }
        best
    }

    fn all(&self, fits: &dyn Fn(usize, &str) -> bool) -> Vec<usize> {
        self.best(&|column, name| if fits(column, name) { Some(0) } else { None })
    }

    /// The first of the columns that fit a role, and a doubt if there are more.
    fn take(&mut self, role: usize, columns: Vec<usize>) -> usize {
        let Some(&first) = columns.first() else { return ABSENT };
        if columns.len() > 1 && self.doubt.is_none() {
            self.doubt = Some(Doubt { role, columns });
        }
        first
    }

    fn weight(&mut self) -> usize {
        // Text under a weight's name is reported cell by cell, unless there is a better column.
        let has_numbers = |column: usize| self.contents[column] != Content::Text;
        let numeric = self.all(&|column, name| has_numbers(column) && mentions_weight(name));
        let takes_text = numeric.is_empty() && !self.options.columns.any();
        let named = self.all(&|column, name| has_numbers(column) && mentions(name, COUNTS));
        let best = self.best(&|column, name| {
            if !has_numbers(column) && !takes_text {
                return None;
            }
            // `FreqCount` is not taken by its name, but it does rival `doc_count`.
            let is_count = mentions(name, COUNTS) || !named.is_empty() && hides(name, COUNTS);
            let is_derived = mentions(name, RELATIVE) || has_text(name, "%");
            let is_running = 1000 * usize::from(mentions(name, &["cumulative", "cum"]));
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
        self.take(1, best)
    }

    fn named_key(&mut self) -> usize {
        let may_be_key = |column, name: &str| mentions(name, KEYS) && !self.is_row_number(column);
        let partly = self.best(&|column, name| {
            if may_be_key(column, name) { partial(name, KEYS) } else { None }
        });
        let exactly = self.best(&|_, name| exact(name, KEYS));
        // In `SQL keyword,token`, the exact name is that of the values.
        let yields = matches!((&exactly[..], &partly[..]), (&[token], &[key, ..])
            if token != key && mentions(self.name(token), VALUES) && self.suits_key(key));
        if !exactly.is_empty() && !yields {
            return self.take(0, exactly);
        }
        let Some(&first) = partly.first() else { return ABSENT };
        let fitting = self.all(&|column, name| {
            let is_other = mentions(name, &VALUES[..3]) || mentions(name, REMARKS);
            let is_token =
                partial(name, KEYS) != partial(self.name(first), KEYS) && mentions(name, VALUES);
            column == first
                || may_be_key(column, name) && !is_other && !is_token && self.suits_key(column)
        });
        self.take(0, fitting);
        first
    }

    fn named_value(&mut self) -> usize {
        let exactly = self.best(&|_, name| exact(name, VALUES));
        let (best, fitting) = if exactly.is_empty() {
            (
                self.best(&|_, name| partial(name, VALUES)),
                self.all(&|_, name| mentions(name, VALUES)),
            )
        } else {
            (exactly.clone(), exactly)
        };
        if self.options.needs_values {
            self.take(2, fitting);
        }
        best.first().copied().unwrap_or(ABSENT)
    }

    /// The first other column that is no row number.
    fn unnamed_key(&mut self) -> usize {
        let others = self.all(&|column, _| !self.is_row_number(column));
        let Some(&first) = others.first() else {
            let numbers = self.all(&|_, _| true);
            let (Some(&first), value) = (numbers.first(), self.places.value) else { return ABSENT };
            let is_sure = self.is_named_row_number(first) && value != ABSENT;
            return self.take(0, if is_sure { vec![value, first] } else { vec![first] });
        };
        // A column that repeats itself is more likely a category.
        let variety = distinct(self.body, first);
        let fitting = self.all(&|column, _| {
            column == first
                || 2 * variety <= self.body.len()
                    && self.contents[column] == Content::Text
                    && 2 * variety <= distinct(self.body, column)
                    && self.places.weight != 1
        });
        self.take(0, fitting)
    }

    /// Numbers that were taken for string keys may be the ids of the words beside them.
    fn check_numeric_key(&mut self) {
        let Places { key, weight, .. } = self.places;
        let is_sure =
            key == ABSENT || (key, weight) == (0, 1) || exact(self.name(key), KEYS).is_some();
        if !is_sure && !self.suits_key(key) {
            let mut fitting = self.all(&|column, name| {
                self.contents[column] == Content::Text && !mentions(name, REMARKS)
            });
            fitting.push(key);
            self.take(0, fitting);
        }
    }

    fn has_integer_keys(&self) -> bool {
        matches!(self.options.key_type, KeyType::Integer { .. })
    }

    fn suits_key(&self, column: usize) -> bool {
        let content = self.contents[column];
        content == Content::Empty || content.is_numeric() == self.has_integer_keys()
    }

    /// Two rows that count up may well be chance.
    fn is_counting(&self, column: usize) -> bool {
        self.contents[column] == Content::Counting && self.body.len() > 2
    }

    fn is_row_number(&self, column: usize) -> bool {
        if self.is_named_row_number(column) {
            return true;
        }
        // A table of integers, or one with values, may well have the keys 1, 2, 3.
        let is_usual = (column, self.places.weight) == (0, 1);
        if self.contents[column] != Content::Counting
            || self.has_integer_keys()
            || is_usual && self.options.needs_values
        {
            return false;
        }
        let could_be_key = |other: usize, name: &str| {
            other != column
                && (self.contents[other] == Content::Text || !is_usual)
                && !mentions(name, &VALUES[..3])
                && !(is_usual && mentions(name, REMARKS))
        };
        !self.all(&could_be_key).is_empty()
    }

    fn is_named_row_number(&self, column: usize) -> bool {
        let (name, content) = (self.name(column), self.contents[column]);
        let is_blank = self.header.width > 0 && (name.is_empty() || name == "#");
        let is_usual = (column, self.places.weight) == (0, 1) && self.has_integer_keys();
        !is_usual
            && (is_blank && content == Content::Counting
                || exact(name, ROW_NUMBERS).is_some() && content.is_numeric())
    }
}
