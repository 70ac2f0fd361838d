//! A `table!` made entry by entry.

use std::fmt;
use std::ops::RangeInclusive;

/// Builds a table from entries that a program computes.
///
/// It prints as a call of `obst::table!`. Give that to [`Generator::generate`](crate::Generator::generate),
/// which checks it; or write it out as it is, for a crate that depends on `obst`.
///
/// ```
/// let mut table = obst_codegen::TableBuilder::new("#[obst(ignore_case)] pub struct Units: str => u32");
/// table.entry("km", "1000").weight(40).alias("kilometre");
/// table.entry("m", "1");
///
/// let source = obst_codegen::Generator::new().generate(&table)?.source;
/// assert!(source.contains("pub struct Units;"));
/// # Ok::<(), obst_codegen::GenerateError>(())
/// ```
#[derive(Clone, Debug)]
pub struct TableBuilder {
    head: String,
    /// The keys with their weights, and the value.
    entries: Vec<(String, Option<String>)>,
}

impl TableBuilder {
    /// `head` is all that `table!` takes in front of the entries: doc comments, options, the name
    /// and the types.
    pub fn new(head: impl Into<String>) -> Self {
        Self { head: head.into(), entries: Vec::new() }
    }

    /// Adds a key, and the Rust source of its value.
    pub fn entry(&mut self, key: impl ToKeyLiteral, value: impl fmt::Display) -> &mut Self {
        self.entries.push((key.to_key_literal(), Some(value.to_string())));
        self
    }

    /// Adds a key to a table of keys alone.
    pub fn key(&mut self, key: impl ToKeyLiteral) -> &mut Self {
        self.entries.push((key.to_key_literal(), None));
        self
    }

    /// Gives the last entry another key.
    pub fn alias(&mut self, key: impl ToKeyLiteral) -> &mut Self {
        self.append(&format!(" | {}", key.to_key_literal()))
    }

    /// Says how often the last key or alias is searched for, as a whole or decimal number.
    pub fn weight(&mut self, weight: impl fmt::Display) -> &mut Self {
        self.append(&format!(": {weight}"))
    }

    fn append(&mut self, text: &str) -> &mut Self {
        match self.entries.last_mut() {
            Some((keys, _)) => keys.push_str(text),
            // An entry with no key, which is reported with the table's other faults.
            None => self.entries.push((text.to_owned(), None)),
        }
        self
    }
}

impl fmt::Display for TableBuilder {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(formatter, "obst::table! {{\n    {} {{", self.head.trim())?;
        for (keys, value) in &self.entries {
            match value {
                Some(value) => writeln!(formatter, "        {keys} => {value},")?,
                None => writeln!(formatter, "        {keys},")?,
            }
        }
        writeln!(formatter, "    }}\n}}")
    }
}

/// What a [`TableBuilder`] takes as a key: strings, bytes, chars, integers, and `..=` ranges of the
/// last two.
pub trait ToKeyLiteral {
    /// The key as Rust source.
    fn to_key_literal(&self) -> String;
}

macro_rules! key_literals {
    ($($($written:ty),+ => |$key:ident| $literal:expr;)*) => {$($(
        impl ToKeyLiteral for $written {
            fn to_key_literal(&self) -> String {
                let $key = self;
                $literal
            }
        }
    )+)*};
}

key_literals! {
    str, String => |text| format!("\"{}\"", text.escape_default());
    [u8], Vec<u8> => |bytes| format!("b\"{}\"", bytes.escape_ascii());
    char => |char| format!("'{}'", char.escape_default());
    u8, u16, u32, u64, u128, usize, i8, i16, i32, i64, i128, isize => |integer| integer.to_string();
}

impl<const N: usize> ToKeyLiteral for [u8; N] {
    fn to_key_literal(&self) -> String {
        self[..].to_key_literal()
    }
}

impl<T: ToKeyLiteral> ToKeyLiteral for RangeInclusive<T> {
    fn to_key_literal(&self) -> String {
        format!("{}..={}", self.start().to_key_literal(), self.end().to_key_literal())
    }
}

impl<T: ToKeyLiteral + ?Sized> ToKeyLiteral for &T {
    fn to_key_literal(&self) -> String {
        T::to_key_literal(self)
    }
}
