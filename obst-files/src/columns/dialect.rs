//! A dialect is one way to read a file. It consists of a separator, the header row if there is one,
//! and the columns that hold the keys, weights and values.

use super::assign::{Ambiguity, assign};
use super::content::{could_be_weights, widest};
use super::header;
use super::names::{KEYS, exact, mentions_weight};
use super::roles::Roles;
use crate::limits::SAMPLE_ROWS;
use crate::number::is_number;
use crate::options::{Kind, ReadOptions};
use crate::rows::{Row, RowReader, Source, cut_comment_after_tab, without_comment};
use crate::separator::{SPACES, Separator};
use crate::slices::{all, count, first};
use crate::strings::any_of;

pub struct Dialect<'a> {
    pub source: Source<'a>,
    pub kind: Kind,
    pub options: &'a ReadOptions,
    pub separator: Separator,
    /// The first rows of the file, without comment lines and empty rows.
    pub sample: Vec<Row<'a>>,
    /// The index of the header row in `sample`.
    pub header: Option<usize>,
    pub roles: Roles,
    /// The most cells that a row may have.
    pub width: Option<usize>,
    /// The candidate columns, if more than one column could be the key, weight or value column.
    pub ambiguity: Option<Ambiguity>,
    /// Whether a comment after a tab is always removed. If false, a comment is removed only when
    /// the row would otherwise not fit the columns.
    pub cuts_comments_after_tabs: bool,
}

impl<'a> Dialect<'a> {
    /// Reads the file's first rows into `sample`. At first, the file is assumed to have no header,
    /// and to have its columns in the usual order: key, weight, value.
    pub fn new(
        source: Source<'a>,
        separator: Separator,
        kind: Kind,
        options: &'a ReadOptions,
    ) -> Self {
        let mut reader = RowReader::new(source, separator);
        let (mut sample, mut row) = (Vec::new(), Row::default());
        while sample.len() < SAMPLE_ROWS && reader.next(&mut row) {
            if row.width > 0 {
                sample.push(row.clone());
            }
        }
        let (header, roles, width, ambiguity) = (None, Roles::USUAL, Some(3), None);
        Self {
            source,
            kind,
            options,
            separator,
            sample,
            header,
            roles,
            width,
            ambiguity,
            cuts_comments_after_tabs: false,
        }
    }

    pub fn header_row(&self) -> Option<&Row<'a>> {
        Some(&self.sample[self.header?])
    }

    /// The rows of `sample` that come after the header, or all of them if there is no header.
    pub fn body(&self) -> &[Row<'a>] {
        &self.sample[self.header.map_or(0, |index| index + 1)..]
    }

    /// Whether the user chose any column.
    pub fn is_chosen(&self) -> bool {
        self.options.columns.any()
    }

    /// Whether the columns had to be guessed, because the file has no header and the user chose no
    /// column.
    pub fn is_guessed(&self) -> bool {
        self.header.is_none() && !self.is_chosen()
    }

    pub fn is_too_wide(&self, row: &Row<'_>) -> bool {
        matches!(self.width, Some(width) if row.width > width)
    }

    /// Whether the row is not too wide, and its weight is a number or empty.
    pub fn admits(&self, row: &Row<'_>) -> bool {
        let weight = row.at(self.roles.weight).text;
        !self.is_too_wide(row) && (weight.is_empty() || is_number(weight))
    }

    /// The columns that the user chose. If the header lacks a chosen name, returns that name as the
    /// error.
    pub fn choice(&self) -> Result<Roles, &'a str> {
        header::resolve(&self.options.columns, self.header_row().unwrap_or(&Row::default()))
    }

    /// Takes row `index` of the sample as the header, and uses its names to find the key, weight
    /// and value columns.
    pub fn follow_header(&mut self, index: usize) {
        self.header = Some(index);
        let (header, body) = (&self.sample[index], self.body());
        let found = assign(Roles::default(), header.width, header, body, self.options);
        (self.width, (self.roles, self.ambiguity)) = (Some(header.width), found);
    }

    /// Whether the separator is spaces, and the header row is clearly a header and not a key that
    /// contains spaces. The row must have no tab, comma or semicolon. In addition, one of these
    /// must hold: the user chose a column by name, the user chose the weight column, or a cell of
    /// the row is a usual column name such as `word`.
    fn has_clear_header_between_spaces(&self) -> bool {
        let (SPACES, Some(header)) = (self.separator, self.header_row()) else { return false };
        let header = without_comment(header, SPACES).unwrap_or(header.clone());
        let is_chosen_by_name = header::resolve(&self.options.columns, &Row::default()).is_err();
        let is_usual = |name: &str| exact(name, KEYS).is_some() || mentions_weight(name);
        let has_usual_name = count(header.cells(), |cell| is_usual(cell.text)) > 0;
        header.width > 1
            && !header.text.trim_ascii().contains(any_of("\t,;"))
            && (is_chosen_by_name || has_usual_name || self.options.columns.weight.is_some())
    }

    /// Applies the user's choice of columns, finds the header, and infers the columns that the user
    /// did not choose.
    pub fn follow_choice(&mut self) {
        self.header = match self.choice() {
            Ok(numbers) => header::by_cells(&self.sample, numbers, self.options),
            Err(_) => header::by_chosen_names(&self.sample, &self.options.columns),
        };
        self.cuts_comments_after_tabs = self.has_clear_header_between_spaces();
        if self.cuts_comments_after_tabs {
            for row in &mut self.sample {
                cut_comment_after_tab(row);
            }
        }
        let Ok(mut chosen) = self.choice() else { return };
        let (no_header, body) = (Row::default(), self.body());
        let header = self.header_row().unwrap_or(&no_header);
        let is_headed = self.header.is_some();
        let width =
            if is_headed { header.cells().len() } else { widest(body) }.max(chosen.needed());
        let narrowest = first(width, |cells| !all(body, |row| row.width > cells)).unwrap_or(width);
        let is_usual = !is_headed && matches!(chosen.key, Some(0) | None) && chosen.is_free(1);
        if is_usual && chosen.weight.is_none() {
            let mut rows = Vec::new();
            for row in body {
                rows.push(without_comment(row, self.separator).unwrap_or(row.clone()));
            }
            if could_be_weights(body, 1) || could_be_weights(&rows, 1) {
                chosen.weight = Some(1);
            }
        }
        (self.roles, self.ambiguity) = assign(chosen, width, header, body, self.options);
        self.width = match self.separator {
            _ if is_headed => Some(width),
            // If spaces are the separator, a row with more cells than the others may have a space
            // inside its key. Limit the width, so that such a row is reported.
            SPACES => Some(narrowest.max(self.roles.needed())),
            _ => None,
        };
    }

    /// Ignores the value column if the caller has no use for values.
    pub fn drop_unused_values(&mut self) {
        let is_value_chosen = self.options.columns.value.is_some();
        if self.kind == Kind::Profile && !self.is_guessed() {
            // A profile has only words and counts. If no column of counts was found, a column named
            // `value` must hold the counts.
            if self.header.is_some() && !is_value_chosen {
                self.roles.weight = self.roles.weight.or(self.roles.value);
            }
            self.roles.value = None;
        } else if self.is_chosen() && !is_value_chosen && !self.options.needs_values {
            self.roles.value = None;
        }
    }
}
