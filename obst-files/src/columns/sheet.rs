//! A file's records, and how they were found.

use super::dialect::Dialect;
use super::places::Places;
use crate::rows::{Cell, Marks};
use crate::separator::TAB;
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

    /// How the file was understood, in words.
    pub fn reading(&self) -> String {
        let (dialect, Places { key, weight, value }) = (&self.dialect, self.filled_places());
        let is_list =
            dialect.is_guessed() && weight.or(value).is_none() && dialect.separator == TAB;
        let mut text = match is_list || dialect.width == Some(1) {
            true => "one key on each line".into(),
            false => format!("separated by {}", dialect.separator),
        };
        text += &match dialect.header_row() {
            Some(header) => format!(", header on line {}", header.line),
            None => ", no header".into(),
        };
        for &(gap, role, place) in
            &[(";", "key", key), (",", "weight", weight), (",", "value", value)]
        {
            text += &match place {
                None => format!("{gap} no {role}s"),
                Some(index) => format!("{gap} {role} in column {}", index + 1),
            };
            if let (Some(index), Some(header)) = (place, dialect.header_row()) {
                text += &format!(" ({:?})", header.cell(index).unescaped());
            }
        }
        text
    }
}
