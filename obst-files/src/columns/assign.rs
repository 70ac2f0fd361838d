//! Finds the key, weight and value columns that the user did not choose, from the columns' names
//! and contents.
//!
//! An exact name such as `count` beats a partial match such as `word count`. A column of row
//! numbers is not taken for the keys.

use obst_plan::KeyType;

use super::content::{Content, distinct};
use super::names::{COUNTS, KEYS, ONLY_VALUES, PARTS_OF_SPEECH, RELATIVE, REMARKS, ROW_NUMBERS};
use super::names::{SHARES, VALUES, contains_name, exact, mentions, mentions_weight, partial};
use super::roles::{Role, Roles};
use crate::options::ReadOptions;
use crate::rows::Row;
use crate::strings::has_byte;

/// Several columns that fit the same role, the most likely first.
pub struct Ambiguity {
    pub role: Role,
    pub columns: Vec<usize>,
    /// Whether the ambiguity is an error. If not, the first column is used and a warning is given.
    pub is_refused: bool,
}

/// Finds a column for each role (key, weight or value) that is `None` in `chosen`. Only the first
/// `width` columns are considered. For a file without a header, `header` is an empty row.
pub fn assign(
    chosen: Roles,
    width: usize,
    header: &Row<'_>,
    body: &[Row<'_>],
    options: &ReadOptions,
) -> (Roles, Option<Ambiguity>) {
    let mut contents = Vec::new();
    for column in 0..width {
        contents.push(Content::of(body, column));
    }
    let mut finder = RoleFinder { header, body, contents, options, roles: chosen, ambiguity: None };
    if chosen.weight.is_none() {
        finder.roles.weight = finder.weight();
    }
    if chosen.key.is_none() {
        finder.roles.key = finder.named_key();
    }
    if chosen.value.is_none() {
        finder.roles.value = finder.named_value();
    }
    if finder.roles.key.is_none() {
        finder.roles.key = finder.unnamed_key();
    }
    if let (None, Some(key)) = (chosen.key, finder.roles.key) {
        finder.check_numeric_key(key);
    }
    let (Roles { key, weight, value }, third) = (finder.roles, finder.name(2));
    let is_usual =
        matches!((key, weight, value), (Some(0), Some(1), None) | (Some(1), Some(0), None));
    if is_usual && width > 2 && !mentions(third, REMARKS) && !mentions_weight(third) {
        finder.roles.value = Some(2);
    }
    (finder.roles, finder.ambiguity)
}

struct RoleFinder<'a> {
    header: &'a Row<'a>,
    body: &'a [Row<'a>],
    contents: Vec<Content>,
    options: &'a ReadOptions,
    roles: Roles,
    ambiguity: Option<Ambiguity>,
}

impl RoleFinder<'_> {
    fn name(&self, column: usize) -> &str {
        self.header.cell(column).text
    }

    /// Calls `rank` on each column that is not yet the key, weight or value column. Returns the
    /// columns with the smallest result, which is the best. A result of `None` excludes a column.
    fn best(&self, rank: &dyn Fn(usize, &str) -> Option<usize>) -> Vec<usize> {
        let (mut best, mut least) = (Vec::new(), None);
        for column in 0..self.contents.len() {
            let rank =
                if self.roles.is_free(column) { rank(column, self.name(column)) } else { None };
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

    /// Returns the first of `columns`, which all fit `role`. If there are several, this records an
    /// ambiguity, and the file will be refused.
    fn take(&mut self, role: Role, columns: Vec<usize>) -> Option<usize> {
        let first = columns.first().copied();
        if columns.len() > 1 && !matches!(self.ambiguity, Some(Ambiguity { is_refused: true, .. }))
        {
            self.ambiguity = Some(Ambiguity { role, columns, is_refused: true });
        }
        first
    }

    fn weight(&mut self) -> Option<usize> {
        // Among the columns with a name such as `count`, prefer those that hold numbers. A column
        // of text is taken only as a last resort, and its cells are then reported as bad weights.
        let has_numbers = |column| !self.is_text(column);
        let numeric = self.all(&|column, name| has_numbers(column) && mentions_weight(name));
        let takes_text = numeric.is_empty() && !self.options.columns.any();
        let named = self.all(&|column, name| has_numbers(column) && mentions(name, COUNTS));
        let best = self.best(&|column, name| {
            if !has_numbers(column) && !takes_text {
                return None;
            }
            // A name such as `FreqCount` has `count` only inside a longer word. Such a name is
            // taken to mean counts only if another column has `count` or a synonym as a whole word,
            // as `doc_count` does. Those two columns then tie, and the user is asked to choose.
            let is_count =
                mentions(name, COUNTS) || !named.is_empty() && contains_name(name, COUNTS);
            let is_derived = mentions(name, RELATIVE) || has_byte(name, b'%');
            let is_running = 1000 * usize::from(mentions(name, &["cumulative", "cum"]));
            // Lower ranks win. From best to worst, with an example of each: an exact match in
            // `COUNTS` (`count`), a partial match (`word count`), an exact match in `SHARES`
            // (`percent`), a partial match (`percent used`), and a running total (`cum. percent`).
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
        // A column named exactly `token` or `word` is usually taken for the keys, in preference to
        // a column whose longer name merely contains such a word. The header `SQL keyword,token` is
        // an exception. `token` is also a usual name for the values, so `SQL keyword` holds the
        // keys.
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

    /// Finds the key column when no column has a usual name such as `key` or `word`. It picks the
    /// first column that has no role yet and does not hold row numbers.
    fn unnamed_key(&mut self) -> Option<usize> {
        let Some(&first) = self.all(&|column, _| !self.is_row_number(column)).first() else {
            let first = *self.all(&|_, _| true).first()?;
            return match self.roles.value {
                Some(value) if self.is_named_row_number(first) => {
                    self.take(Role::Key, vec![value, first])
                }
                _ => Some(first),
            };
        };
        // If the column `first` has many repeated cells, it probably holds categories and not keys.
        // Any text column with at least twice as many distinct cells may then hold the keys
        // instead.
        let variety = distinct(self.body, first);
        let mut rivals = self.all(&|column, _| {
            self.is_text(column)
                && 2 * variety <= self.body.len()
                && 2 * variety <= distinct(self.body, column)
                && self.roles.weight != Some(1)
        });
        let mut words = self.all(&|column, name| {
            let is_label = mentions(name, REMARKS) || mentions(name, PARTS_OF_SPEECH);
            self.is_text(column) && !is_label && variety <= distinct(self.body, column)
        });
        if rivals.is_empty() && mentions(self.name(first), PARTS_OF_SPEECH) {
            rivals = std::mem::take(&mut words);
        }
        // In the usual layout, the columns are key, weight and value. A second column of text is
        // then the value, so there is no need to warn that it might hold the keys.
        let is_usual = self.header.width == 0 || self.roles.weight.is_some_and(|weight| weight < 2);
        if words.len() > 1 && words[0] == first && !is_usual && self.ambiguity.is_none() {
            self.ambiguity = Some(Ambiguity { role: Role::Key, columns: words, is_refused: false });
        }
        rivals.push(first);
        self.take(Role::Key, rivals);
        Some(first)
    }

    /// Records an ambiguity if the key column's contents do not suit the key type. For example, if
    /// the keys are strings, a column of numbers may just be ids for the words in another column.
    fn check_numeric_key(&mut self, key: usize) {
        let is_sure =
            (key, self.roles.weight) == (0, Some(1)) || exact(self.name(key), KEYS).is_some();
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

    /// Whether the column holds consecutive numbers such as 1, 2, 3. At least three rows are
    /// required, because two could be consecutive by chance.
    fn is_counting(&self, column: usize) -> bool {
        self.contents[column] == Content::Counting && self.body.len() > 2
    }

    fn is_row_number(&self, column: usize) -> bool {
        let is_usual = (column, self.roles.weight) == (0, Some(1));
        let could_be_key = |other: usize, name: &str| {
            other != column
                && (self.is_text(other) || !is_usual)
                && !mentions(name, ONLY_VALUES)
                && !(is_usual && mentions(name, REMARKS))
        };
        // A column of 1, 2, 3 may hold real keys and not row numbers. That is plausible if the
        // table has integer keys. It is also plausible if the table needs values, which the other
        // column may then hold.
        let may_count = self.has_integer_keys() || is_usual && self.options.needs_values;
        self.is_named_row_number(column)
            || self.contents[column] == Content::Counting
                && !may_count
                && !self.all(&could_be_key).is_empty()
    }

    fn is_named_row_number(&self, column: usize) -> bool {
        let (name, content) = (self.name(column), self.contents[column]);
        let is_blank = self.header.width > 0 && (name.is_empty() || name == "#");
        let is_usual = (column, self.roles.weight) == (0, Some(1)) && self.has_integer_keys();
        !is_usual
            && (is_blank && content == Content::Counting
                || exact(name, ROW_NUMBERS).is_some() && content.is_numeric())
    }
}
