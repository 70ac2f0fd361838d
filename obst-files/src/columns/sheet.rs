//! A file's records, and how they were found.

use super::layout::Layout;
use super::places::ABSENT;
use crate::options::{Kind, ReadOptions};
use crate::rows::{Cell, Marks};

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
    pub kind: Kind,
    pub options: &'a ReadOptions,
    pub layout: Layout<'a>,
    pub records: Vec<Record<'a>>,
    pub marks: Marks,
    /// Whether a row starts with a space.
    pub indented: bool,
    /// The first line of one separator and nothing else.
    pub lone_separator: Option<usize>,
}

impl<'a> Sheet<'a> {
    pub fn new(kind: Kind, options: &'a ReadOptions, layout: Layout<'a>) -> Self {
        let (records, marks) = (Vec::new(), Marks::default());
        Self { kind, options, layout, records, marks, indented: false, lone_separator: None }
    }

    pub fn is_headed(&self) -> bool {
        self.layout.header.is_some()
    }

    /// Whether neither a header nor the user said what the columns are.
    pub fn is_guessed(&self) -> bool {
        !self.is_headed() && !self.layout.chosen
    }

    pub fn reading(&self) -> Reading {
        let (mut weighted, mut valued) = (false, false);
        for record in &self.records {
            weighted |= !record.weight.text.is_empty();
            valued |= !record.value.text.is_empty();
        }
        let Layout { separator, ref header, places, .. } = self.layout;
        let column = |index: usize| UsedColumn {
            number: index + 1,
            name: header.as_ref().map(|header| header.cell(index).unescaped()),
        };
        let is_list = self.is_guessed() && !weighted && !valued && separator == b'\t';
        Reading {
            separator: if is_list || places.width == 1 { None } else { Some(separator.into()) },
            header: header.as_ref().map(|header| header.line),
            key: column(if places.key == ABSENT { 0 } else { places.key }),
            weight: if weighted { Some(column(places.weight)) } else { None },
            value: if valued { Some(column(places.value)) } else { None },
        }
    }
}

/// How a file was understood.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Reading {
    /// What parts the cells, unless each line is one key. A space stands for any run of spaces.
    pub separator: Option<char>,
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
