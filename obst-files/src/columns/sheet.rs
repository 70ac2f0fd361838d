//! The result of the `columns` step: a file's records, with the separator, header and columns that
//! were used to read them.

use super::dialect::Dialect;
use super::roles::Roles;
use crate::rows::{Cell, Metadata};
use crate::separator::{Separator, TAB};
use crate::slices::all;

/// The key, weight and value of one row, still as text.
#[derive(Clone, Copy)]
pub struct Record<'a> {
    pub line: usize,
    pub key: Cell<'a>,
    pub weight: Cell<'a>,
    pub value: Cell<'a>,
}

impl Record<'_> {
    pub fn has_only_key(&self) -> bool {
        self.weight.text.is_empty() && self.value.text.is_empty()
    }
}

pub struct Sheet<'a> {
    pub dialect: Dialect<'a>,
    pub records: Vec<Record<'a>>,
    pub metadata: Metadata,
    /// Whether any row starts with a space.
    pub indented: bool,
    /// The first line that holds one separator and nothing else.
    pub lone_separator: Option<usize>,
}

impl<'a> Sheet<'a> {
    pub fn new(dialect: Dialect<'a>) -> Self {
        let (records, metadata) = Default::default();
        Self { dialect, records, metadata, indented: false, lone_separator: None }
    }

    pub fn has_values(&self) -> bool {
        !all(&self.records, |record| record.value.text.is_empty())
    }

    /// The key, weight and value columns. The weight or value column is `None` if it is empty in
    /// every row.
    pub fn filled_roles(&self) -> Roles {
        let Roles { key, weight, value } = self.dialect.roles;
        let has_weights = !all(&self.records, |record| record.weight.text.is_empty());
        let weight = if has_weights { weight } else { None };
        Roles { key, weight, value: if self.has_values() { value } else { None } }
    }

    pub fn reading(&self) -> Reading {
        let (dialect, roles) = (&self.dialect, self.filled_roles());
        let is_list = dialect.is_guessed() && roles.needed() == 1 && dialect.separator == TAB;
        let separator =
            if is_list || dialect.width == Some(1) { None } else { Some(dialect.separator) };
        let mut reading = Reading { separator, roles, header_line: None, names: Vec::new() };
        if let Some(header) = dialect.header_row() {
            reading.header_line = Some(header.line);
            for cell in header.cells() {
                reading.names.push(cell.unescaped());
            }
        }
        reading
    }
}

/// How a file was read: its separator, its header and its columns.
pub struct Reading {
    /// The separator, or `None` if each line is one key.
    pub separator: Option<Separator>,
    /// The key, weight and value columns. A column that is empty in every row is left out.
    pub roles: Roles,
    /// The line of the header, from 1.
    pub header_line: Option<usize>,
    /// The cells of the header.
    pub names: Vec<String>,
}
