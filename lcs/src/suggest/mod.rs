//! "Did you mean": the known word that a mistyped one most probably stands for.
//!
//! `obst_lexicon` writes the words into an `index`. A `search` runs the typed word past that index 32
//! words at a time (`lanes`), has the few that share enough letters with it scored as mistakes
//! (`scorer`, `edits`, `mistakes`), and keeps the cheapest (`ranking`). In a long list, `postings`
//! picks the words to run it past. On request, `partial` adds the words that were typed only in
//! part. `lexicon` is the way in.

// Every user compiles this module, and an iterator adaptor costs more to compile than an index.
#![allow(clippy::needless_range_loop)]

#[allow(missing_docs, reason = "only `__fit` exports any of it")]
mod costs;
mod edits;
mod hint;
mod hints;
mod index;
mod key_set;
mod lanes;
mod letters;
mod lexicon;
mod limits;
#[cfg(feature = "alloc")]
mod long_list;
mod lookalike;
mod mistakes;
mod names;
mod partial;
mod parts;
#[cfg(feature = "alloc")]
mod postings;
mod ranking;
#[cfg(feature = "alloc")]
mod repair;
mod scorer;
mod search;
mod spans;
#[cfg(feature = "alloc")]
mod suggester;
#[cfg(all(test, feature = "alloc"))]
mod tests;
#[cfg(feature = "alloc")]
mod trie;
mod unknown;
mod vocabulary;
mod whole_word;

#[cfg(feature = "__fit")]
#[doc(hidden)]
pub use costs::fit as __fit;
pub use hint::Hint;
pub use hints::Hints;
pub use limits::Confidence;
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

    pub use super::hints::hints;
    pub use super::lexicon::Lexicon;
    pub use super::unknown::unknown_word;
}
