//! The plans for scanning text: a table as a class of chars, and as a trie of prefixes.

pub mod class;
pub mod prefix;
