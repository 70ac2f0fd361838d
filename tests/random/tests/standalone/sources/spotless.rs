//! Source that triggers no lint by itself. It has every kind of generated item, used and unused.
#![no_std]
// These lints fire on this file's own items, not on generated code.
#![allow(variant_size_differences)]
#![allow(clippy::missing_const_for_fn)]
#![allow(clippy::redundant_pub_crate)]

use obst::{Table, table};

table! {
    /// A public table with aliases and a long key.
    #[obst(in_place)]
    pub struct Words: str => Kind { "if": 9 | "a key of more than thirty-two bytes" => Kind::If, "else" | "" => Kind::Else }

    // A comment between tables.
    #[obst(layout = hashed, ignore_case, in_place)]
    pub struct Hashed: [u8] => &str { "if" => "a", "else" => "b" }

    #[obst(layout = textbook, code_budget = 1)]
    pub struct Textbook: str { "a", "b", "\u{202e}", "```", "[link]", "<b>" }

    #[obst(layout = tree, in_place)]
    pub struct Tree: str { "as", "do": 5, "if", "in", "for", "while", "été", "\u{202e}" }

    pub struct Window: char { 'a'..='z', '0', '1', '2', '\u{1F600}' }

    #[obst(code_budget = 1)]
    pub struct Signed: isize { -1, 0, 70_000 }

    pub struct Every: u8 { 0..=99, 100, 101, 102..=255 }

    #[obst(layout = hashed)]
    pub struct Wide: u128 { 0, u128::MAX }

    #[obst(in_place)]
    pub struct Empty: str => Never {}

    #[cfg(test)]
    struct Twice: str { "a" }

    #[cfg(not(test))]
    #[cfg_attr(not(test), derive(Debug))]
    struct Twice: str { "b" }

    #[deprecated = "for the test"]
    pub(crate) struct UnusedInCrate: u8 { 1 }
}

/// The type of the values in `Words`.
#[derive(Clone, Copy, Debug)]
pub enum Kind {
    /// The value for `else`.
    Else,
    /// The value for `if`.
    If,
}

/// An enum that derives its table.
#[derive(Clone, Copy, Debug, Table)]
#[obst(display, in_place)]
pub enum Keyword<'a> {
    /// A variant with aliases.
    #[obst(alias = "elif", hidden_alias = "elsif")]
    Else,
    /// A variant that holds data and has no key.
    #[obst(skip)]
    Number(u8),
    /// The variant for any word that is not a key.
    #[obst(other)]
    Name(&'a str),
}

/// An enum with string keys that enables the conversions to and from a string.
#[derive(Clone, Copy, Debug, obst::Table)]
#[obst(as_ref, into, try_from, iter)]
#[non_exhaustive]
pub enum Converted<'text> {
    /// A variant that has a key.
    Keyed,
    /// The variant for any word that is not a key.
    #[obst(other)]
    Other(&'text str),
}

/// An enum with integer keys that enables the conversions to and from an integer.
#[derive(Clone, Copy, Debug, obst::Table)]
#[obst(key_type = u8, into, try_from, iter, list_keys)]
#[non_exhaustive]
pub enum Numbered {
    /// A variant that has a key.
    Keyed,
}

/// An enum with no variants.
#[derive(Clone, Copy, Debug, obst::Table)]
#[obst(display, into, iter)]
pub enum Never {}

#[cfg(test)]
#[derive(Table)]
enum Absent {
    Gone,
}

/// Checks that `as_str` can be called in a constant on every supported compiler.
pub const ELSE: &str = Keyword::Else.as_str();

mod outer {
    /// Checks that a table can be declared in a nested module.
    pub(super) mod inner {
        obst::table! { pub(crate) struct Nested: str { "if", "do" } }
    }
}

/// Checks that tables can be declared inside a function.
#[must_use]
#[allow(clippy::too_many_lines)]
pub fn local(word: &str) -> bool {
    #[derive(obst::Table)]
    enum Derived {
        If,
    }

    obst::table! { struct Local: str { "if", "do" } }

    Local::contains(word) && Derived::contains(word) && outer::inner::Nested::contains(word)
}

#[cfg(test)]
mod tests {}
