//! A file's records, and how they were found.

use super::dialect::Dialect;
use super::places::Places;
use crate::rows::{Cell, Marks};
use crate::separator::{Separator, TAB};
use crate::slices::all;

/// A row whose cells have their roles, but are still text.
#[derive(Clone, Copy)]
pub struct Record<'a> {
    pub line: usize,
    pub key: Cell<'a>,
    pub weight: Cell<'a>,
    pub value: Cell<'a>,
}

impl Record<'_> {
    pub fn is_bare(&self) -> bool {
        self.weight.text.is_empty() && self.value.text.is_empty()
    }
}

pub struct Sheet<'a> {
    pub dialect: Dialect<'a>,
    pub records: Vec<Record<'a>>,
    pub marks: Marks,
    /// Whether a row starts with a space.
    pub indented: bool,
    /// The first line of one separator and nothing else.
    pub lone_separator: Option<usize>,
}

impl<'a> Sheet<'a> {
    pub fn new(dialect: Dialect<'a>) -> Self {
        let (records, marks) = Default::default();
        Self { dialect, records, marks, indented: false, lone_separator: None }
    }

    pub fn has_values(&self) -> bool {
        !all(&self.records, |record| record.value.text.is_empty())
    }

    /// The places of the columns that some row fills.
    pub fn filled_places(&self) -> Places {
        let Places { key, weight, value } = self.dialect.places;
        let has_weights = !all(&self.records, |record| record.weight.text.is_empty());
        let weight = if has_weights { weight } else { None };
        Places { key, weight, value: if self.has_values() { value } else { None } }
    }

    pub fn reading(&self) -> Reading {
        let (dialect, places) = (&self.dialect, self.filled_places());
        let is_list = dialect.is_guessed() && places.needed() == 1 && dialect.separator == TAB;
        let separator =
            if is_list || dialect.width == Some(1) { None } else { Some(dialect.separator) };
        let mut reading = Reading { separator, places, header_line: None, names: Vec::new() };
        if let Some(header) = dialect.header_row() {
            reading.header_line = Some(header.line);
            for cell in header.cells() {
                reading.names.push(cell.unescaped());
            }
        }
        reading
    }
}

/// How a file was understood.
pub struct Reading {
    /// `None` for one key on each line.
    pub separator: Option<Separator>,
    /// The columns that some row fills.
    pub places: Places,
    /// The line of the header, from 1.
    pub header_line: Option<usize>,
    /// The cells of the header.
    pub names: Vec<String>,
}
