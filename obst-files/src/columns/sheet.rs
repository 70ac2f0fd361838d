//! A file's records, and how they were found.

use super::content::all;
use super::dialect::Dialect;
use crate::rows::{Cell, Marks};
use crate::separator::{Separator, TAB};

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
        !all(&self.records, &|record| record.value.text.is_empty())
    }

    pub fn reading(&self) -> Reading {
        let Dialect { separator, places, width, .. } = self.dialect;
        let header = self.dialect.header_row();
        let column = |index: usize| UsedColumn {
            number: index + 1,
            name: header.map(|header| header.cell(index).unescaped()),
        };
        let has_weights = !all(&self.records, &|record| record.weight.text.is_empty());
        let weight = if has_weights { places.weight.map(column) } else { None };
        let value = if self.has_values() { places.value.map(column) } else { None };
        let is_list =
            self.dialect.is_guessed() && !has_weights && value.is_none() && separator == TAB;
        Reading {
            separator: if is_list || width == Some(1) { None } else { Some(separator) },
            header: header.map(|header| header.line),
            key: column(places.key.unwrap_or(0)),
            weight,
            value,
        }
    }
}

/// How a file was understood.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Reading {
    /// What parts the cells, unless each line is one key.
    pub separator: Option<Separator>,
    /// The line of the header row.
    pub header: Option<usize>,
    /// The column of the keys.
    pub key: UsedColumn,
    /// The column of the weights, if any row has one.
    pub weight: Option<UsedColumn>,
    /// The column of the values, if any row has one.
    pub value: Option<UsedColumn>,
}

/// A column that was read.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct UsedColumn {
    /// Its number, from 1.
    pub number: usize,
    /// Its name, if the file has a header.
    pub name: Option<String>,
}
