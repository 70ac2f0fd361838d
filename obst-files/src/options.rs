//! The options with which a caller describes a file before it is read.

use obst_plan::KeyType;

use crate::separator::Separator;

/// How to read a file.
#[derive(Clone)]
pub struct ReadOptions {
    /// The type of the table's keys. If it is an integer type, a column of numbers is more likely
    /// to hold the keys.
    pub key_type: KeyType,
    /// Whether the table has a value type.
    pub needs_values: bool,
    /// Whether the table is known to have no value type, so that a value in the file is an error.
    /// Commands such as `obst explain` set neither this nor `needs_values`, because they read a
    /// file without a table definition.
    pub refuses_values: bool,
    /// The columns that the user chose.
    pub columns: Columns,
    /// The syntax in which messages suggest a choice of columns: a macro option, flags or a
    /// command.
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

/// The columns that the user chose. Those that are `None` are detected automatically.
#[derive(Clone, Default)]
pub struct Columns {
    /// The column of the keys, or of a profile's words.
    pub key: Option<Column>,
    /// The column of the weights, or of a profile's counts.
    pub weight: Option<Column>,
    /// The column of the values.
    pub value: Option<Column>,
    /// The separator between the columns.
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

/// How the user refers to a column.
#[derive(Clone)]
pub enum Column {
    /// The column's name in the header row.
    Name(String),
    /// The column's number, counting from 1.
    Number(usize),
}

/// The syntax in which a message tells the user to choose columns.
#[derive(Clone, Copy)]
pub enum Advice {
    /// An option of the macro, such as `columns(key = 2)`.
    MacroOption,
    /// Flags of the `obst` program, such as `--key-column 2`.
    Flags,
    /// A command that converts the file, such as `obst count --add FILE --key-column 2`. This is
    /// for `profile = "…"` and `--profile`, which accept no choice of columns.
    Conversion,
}

/// Whether a file is read as a key file or as a profile.
#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    Keys,
    Profile,
}
