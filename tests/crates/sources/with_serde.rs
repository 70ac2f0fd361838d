//! Enums that serde reads and writes.

use obst::lcs::UnknownWord;

/// Read and written by serde.
#[derive(Clone, Copy, Debug, obst::Table)]
#[obst(serde, from_str, error = Option<UnknownWord>)]
#[non_exhaustive]
pub enum Closed {
    /// With a key.
    Keyed,
    /// Without one.
    #[obst(skip)]
    Skipped(u8),
}

/// Borrowed from serde's input.
#[derive(Clone, Copy, Debug, obst::Table)]
#[obst(serde)]
#[non_exhaustive]
pub enum Lent<'text> {
    /// Any word.
    #[obst(other)]
    Other(&'text str),
}

/// With nothing to write.
#[derive(Clone, Copy, Debug, obst::Table)]
#[obst(serde)]
#[non_exhaustive]
pub enum Void {}

/// With every conversion of words.
#[derive(Clone, Copy, Debug, obst::Table)]
#[obst(as_ref, into, try_from, iter, serde)]
#[non_exhaustive]
pub enum Converted<'text> {
    /// With a key.
    Keyed,
    /// Any word.
    #[obst(other)]
    Other(&'text str),
}

/// With every conversion of numbers.
#[derive(Clone, Copy, Debug, obst::Table)]
#[obst(key_type = u8, into, try_from, iter, list_keys, serde)]
#[non_exhaustive]
pub enum Numbered {
    /// With a key.
    Keyed,
}
