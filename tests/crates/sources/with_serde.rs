//! Enums that serde reads and writes.

use obst::lcs::UnknownWord;

/// An enum that serde reads and writes. It rejects unknown words.
#[derive(Clone, Copy, Debug, obst::Table)]
#[obst(serde, from_str, error = Option<UnknownWord>)]
#[non_exhaustive]
pub enum Closed {
    /// A variant that has a key.
    Keyed,
    /// A variant that has no key.
    #[obst(skip)]
    Skipped(u8),
}

/// An enum that borrows a string from serde's input.
#[derive(Clone, Copy, Debug, obst::Table)]
#[obst(serde)]
#[non_exhaustive]
pub enum Lent<'text> {
    /// The variant for any word that is not a key.
    #[obst(other)]
    Other(&'text str),
}

/// An enum with no variants, so serde has nothing to write.
#[derive(Clone, Copy, Debug, obst::Table)]
#[obst(serde)]
#[non_exhaustive]
pub enum Void {}

/// An enum with string keys that enables the conversions to and from a string.
#[derive(Clone, Copy, Debug, obst::Table)]
#[obst(as_ref, into, try_from, iter, serde)]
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
#[obst(key_type = u8, into, try_from, iter, list_keys, serde)]
#[non_exhaustive]
pub enum Numbered {
    /// A variant that has a key.
    Keyed,
}
