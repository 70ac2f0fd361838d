//! "Did you mean": the known word that a mistyped one most probably stands for.
//!
//! `obst_lexicon` writes the words into an `index`. A `search` runs the typed word past that index 32
//! words at a time (`lanes`), has the few that share enough letters with it priced as mistakes
//! (`judge`, `edits`, `mistakes`), and keeps the cheapest (`ranking`). In a long list, `postings`
//! picks the words to run it past. On request, `partial` adds the words that were typed only in
//! part. `lexicon` is the way in.

// Every user compiles this module, and an iterator adaptor costs more to compile than an index.
#![allow(clippy::needless_range_loop)]

mod edits;
mod index;
mod judge;
mod lanes;
mod letters;
mod lexicon;
mod mistakes;
mod partial;
mod parts;
#[cfg(feature = "alloc")]
mod postings;
mod ranking;
mod search;
mod spans;
#[cfg(feature = "alloc")]
mod suggester;
#[cfg(all(test, feature = "alloc"))]
mod tests;
mod unknown;

pub use ranking::{Suggestion, Suggestions};
pub use spans::Difference;
#[cfg(feature = "alloc")]
pub use suggester::{KnownWord, Suggester};
pub use unknown::UnknownWord;

/// The suggestions of obst tables, for generated code and tests. Not a stable interface.
#[doc(hidden)]
pub mod __table {
    #[cfg(feature = "alloc")]
    pub use obst_lexicon::{Prepared, Word, prepare};

    pub use super::lexicon::Lexicon;
    pub use super::unknown::unknown_word;
}
