//! Builds the text of a `table!` from entries that a program computes.

use std::fmt;
use std::ops::RangeInclusive;

/// Builds a table from entries that a program computes.
///
/// Its `Display` output is a call of `obst::table!`. Pass the builder to
/// [`Generator::generate`](crate::Generator::generate), or write it to a crate that uses `obst`.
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
    /// For each entry, the source of its keys and weights, and the source of its value.
    entries: Vec<(String, Option<String>)>,
}

impl TableBuilder {
    /// Starts a table. `head` is everything that `table!` takes before the braces: doc comments,
    /// options, the name and the types.
    pub fn new(head: impl Into<String>) -> Self {
        Self { head: head.into(), entries: Vec::new() }
    }

    /// Adds an entry. `value` is the Rust source of a constant expression.
    pub fn entry(&mut self, key: impl ToKeyLiteral, value: impl fmt::Display) -> &mut Self {
        self.entries.push((key.to_key_literal(), Some(value.to_string())));
        self
    }

    /// Adds an entry to a table that has no values.
    pub fn key(&mut self, key: impl ToKeyLiteral) -> &mut Self {
        self.entries.push((key.to_key_literal(), None));
        self
    }

    /// Adds another key to the most recent entry.
    pub fn alias(&mut self, key: impl ToKeyLiteral) -> &mut Self {
        self.append(&format!(" | {}", key.to_key_literal()))
    }

    /// Sets how often the most recent key or alias is looked up, as an integer or a decimal number.
    pub fn weight(&mut self, weight: impl fmt::Display) -> &mut Self {
        self.append(&format!(": {weight}"))
    }

    fn append(&mut self, text: &str) -> &mut Self {
        match self.entries.last_mut() {
            Some((keys, _)) => keys.push_str(text),
            // There is no entry yet. Add one without a key, which the generator will report.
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

/// A type that a [`TableBuilder`] accepts as a key: a string, bytes, a char, an integer, or a `..=`
/// range of chars or integers.
pub trait ToKeyLiteral {
    /// Returns the key as Rust source.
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
