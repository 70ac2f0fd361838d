//! "Did you mean": finds the known word that a mistyped word most probably stands for.
//!
//! This is the noisy-channel model of spelling correction. A known word's *score* is its *edit
//! cost* plus its *rarity*, and the lowest score wins. The edit cost measures the mistakes that
//! would turn the known word into the typed word. The rarity is the logarithm of the highest
//! frequency in the list divided by the word's own frequency.
//!
//! Two more terms recur. The *unmatched* letters of two words are those outside their longest
//! common subsequence, counted in both words; they are cheap to count, and give a lower bound on
//! the edit cost. A *stand-in* is a word that is suggested as another, such as `switch` for
//! `match`.
//!
//! - `lexicon` and `suggester` are the entry points for tables and for run-time lists. `hints` and
//!   `vocabulary` add filters, names and split words on top, and `repair` builds on those.
//! - `search` walks the blocks of the `index`, and `lanes` counts the unmatched letters of 32 words
//!   at once. In a long list, `long_list` chooses which blocks to visit.
//! - `scorer` scores the few words that remain, using `edits`, `mistakes`, `costs` and `limits`.
//!   `ranking` keeps the best.
//! - `partial` adds prefixes, abbreviations and the like, if they were asked for.

// Index loops compile faster than iterator adaptors, and every user of the crate has to compile
// this module.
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
