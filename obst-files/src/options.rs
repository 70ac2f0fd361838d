//! What the caller knows about a file before it is read.

use obst_plan::KeyType;

use crate::separator::Separator;

/// How to read a file.
#[derive(Clone)]
pub struct ReadOptions {
    /// The type of the table's keys. A column of numbers is a likelier key for an integer type.
    pub key_type: KeyType,
    /// Whether the table has a value type.
    pub needs_values: bool,
    /// Whether it surely has none. A value may then be the tail of a weight such as `1,200`.
    pub refuses_values: bool,
    /// The columns that the user chose.
    pub columns: Columns,
    /// How a message tells the user to choose columns.
    pub advice: Advice,
}

impl Default for ReadOptions {
    fn default() -> Self {
        Self {
            key_type: KeyType::Str,
            needs_values: false,
            refuses_values: false,
            columns: Columns::default(),
            advice: Advice::MacroOption,
        }
    }
}

/// The columns that the user chose. The reader finds the others as usual.
#[derive(Clone, Default)]
pub struct Columns {
    /// The keys, or a profile's words.
    pub key: Option<Column>,
    /// The weights, or a profile's counts.
    pub weight: Option<Column>,
    /// The values.
    pub value: Option<Column>,
    /// What stands between the columns.
    pub separator: Option<Separator>,
}

impl Columns {
    /// Whether the user chose any column.
    pub fn any(&self) -> bool {
        self.key.is_some() || self.weight.is_some() || self.value.is_some()
    }

    /// Whether the user chose neither a column nor the separator.
    pub fn is_empty(&self) -> bool {
        !self.any() && self.separator.is_none()
    }
}

/// One column of a file.
#[derive(Clone)]
pub enum Column {
    /// Its name in the header row.
    Name(String),
    /// Its number, from 1.
    Number(usize),
}

/// The way in which the user can choose a file's columns.
#[derive(Clone, Copy)]
pub enum Advice {
    /// `columns(key = 2)`
    MacroOption,
    /// `--key-column 2`
    Flags,
    /// `obst count --add FILE --key-column 2`, for a profile that is named where no choice is taken.
    Conversion,
}

/// What a file is read as.
#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    Keys,
    Profile,
}
