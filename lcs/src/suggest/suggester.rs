//! [`Suggester`], which suggests from a list of words that is known only at run time.
//!
//! The methods are `#[inline]` so that a crate that uses only tables does not compile them.

use alloc::borrow::Cow;
use alloc::string::String;
use alloc::vec::Vec;
use core::cmp::Ordering;
use core::fmt;

use obst_lexicon::format::{IGNORE_CASE_AT, LONGEST};
use obst_lexicon::{Prepared, Word, prepare, prepare_clustered};

use super::hints::Hints;
use super::index::Index;
use super::key_set;
use super::lexicon::{Lexicon, Query};
use super::long_list::LongList;
use super::ranking::{Suggestion, Suggestions};
use super::search::CandidateIndex;
use super::unknown::UnknownWord;
use super::vocabulary::Vocabulary;

/// From about this many words, the indexes of a [`LongList`] make a search faster.
const LONG_LIST: usize = 1024;

/// A word for [`Suggester::new`]. Strings and `(string, frequency)` pairs convert to this type.
///
/// You need to name the type only to call `stands_for`. In this example, typing `switch` suggests
/// `match`:
///
/// ```
/// use obst_lcs::{KnownWord, Suggester};
///
/// let speller = Suggester::new([
///     KnownWord::from(("match", 40)),
///     KnownWord::from("switch").stands_for("match"),
/// ]);
/// assert_eq!(speller.best("switch"), Some("match"));
/// assert_eq!(speller.best("swicth"), Some("match"));
/// ```
#[derive(Clone, Debug)]
pub struct KnownWord<'a> {
    text: Cow<'a, str>,
    frequency: u64,
    meant: Option<Cow<'a, str>>,
}

impl<'a> KnownWord<'a> {
    /// Suggests `meant` when this word is typed, either exactly or with one likely mistake.
    #[must_use]
    pub fn stands_for(self, meant: impl Into<Cow<'a, str>>) -> Self {
        Self { meant: Some(meant.into()), ..self }
    }
}

impl<'a, S: AsRef<str> + ?Sized> From<&'a S> for KnownWord<'a> {
    fn from(text: &'a S) -> Self {
        (text.as_ref(), 1).into()
    }
}

impl From<String> for KnownWord<'_> {
    #[inline]
    fn from(text: String) -> Self {
        (text, 1).into()
    }
}

impl<'a, S: Into<Cow<'a, str>>> From<(S, u64)> for KnownWord<'a> {
    fn from((text, frequency): (S, u64)) -> Self {
        Self { text: text.into(), frequency, meant: None }
    }
}

/// Finds the known word that a mistyped one was probably meant to be.
///
/// ```
/// use obst_lcs::Suggester;
///
/// let speller = Suggester::new([("receive", 90), ("relieve", 4), ("recipe", 30)]);
/// assert_eq!(speller.best("recieve"), Some("receive"));
/// assert_eq!(speller.best("banana"), None);
///
/// // Frequencies are optional.
/// assert_eq!(Suggester::new(["build", "check"]).best("biuld"), Some("build"));
///
/// // Pairs are taken by value.
/// let counts = std::collections::BTreeMap::from([(String::from("build"), 7)]);
/// let speller = Suggester::new(counts.iter().map(|(word, &count)| (word, count)));
/// assert_eq!(speller.best("biuld"), Some("build"));
/// ```
///
/// The typed word itself is never suggested. If two words have the same score, the earlier one
/// wins. A word of more than 128 bytes gets no suggestion, and is never suggested.
#[derive(Clone)]
pub struct Suggester {
    prepared: Prepared,
    long_list: Option<LongList>,
    key_set: Vec<u32>,
    /// The words that are empty or too long for the index, sorted without regard to ASCII case.
    /// Only `contains` reads them.
    unindexed: Vec<String>,
    /// The rarity of the rarest word.
    rarest: u32,
    /// The function `Lexicon::partial`, or `None` if `Suggester::partial` was not called. With a
    /// function pointer, a program that never calls `partial` does not link the search for partial
    /// names.
    widen: Option<fn(Lexicon<'_>) -> Lexicon<'_>>,
}

impl Suggester {
    /// Copies and indexes `words`: strings, `(string, frequency)` pairs or [`KnownWord`]s.
    ///
    /// Frequencies may be on any scale. A word without one has frequency 1.
    pub fn new<'a>(words: impl IntoIterator<Item: Into<KnownWord<'a>>>) -> Self {
        Self::index(&words.into_iter().map(Into::into).collect::<Vec<_>>())
    }

    #[inline]
    fn index(known: &[KnownWord<'_>]) -> Self {
        let mut words = Vec::with_capacity(known.len());
        for KnownWord { text, frequency, meant } in known {
            let stands_for = meant.as_ref().map(|_| words.len() + 1);
            words.push(Word { text, weight: *frequency, stands_for });
            if let Some(text) = meant {
                words.push(Word { text, weight: 0, stands_for: None });
            }
        }
        let is_long = known.len() >= LONG_LIST;
        let mut prepared =
            if is_long { prepare_clustered(&words, false) } else { prepare(&words, false) };
        prepared.text.shrink_to_fit();
        let index = Index::open(&prepared.text, &prepared.index);
        let key_set = index.as_ref().map(key_set::build).unwrap_or_default();
        let long_list = index.as_ref().filter(|_| is_long).and_then(LongList::new);
        let rarest = index.map_or(0, |index| index.rarest());
        let mut unindexed = Vec::new();
        for word in &words {
            if word.stands_for.is_none() && !is_indexed(word.text) {
                unindexed.push(String::from(word.text));
            }
        }
        unindexed.sort_unstable_by(|a, b| cmp_ignoring_case(a, b));
        Self { prepared, long_list, key_set, unindexed, rarest, widen: None }
    }

    /// Treats words that differ only in ASCII letter case as the same word.
    ///
    /// By default, the wrong case is a small mistake, so `SELECT` is corrected to `select`. After
    /// this call, `SELECT` counts as correctly typed.
    ///
    /// ```
    /// let speller = obst_lcs::Suggester::new(["select"]);
    /// assert_eq!(speller.best("SELECT"), Some("select"));
    ///
    /// let speller = speller.ignore_case();
    /// assert_eq!(speller.best("SELECT"), None);
    /// assert_eq!(speller.best("SELCT"), Some("select"));
    /// ```
    #[must_use]
    #[inline]
    pub fn ignore_case(mut self) -> Self {
        self.prepared.index[IGNORE_CASE_AT] = 1;
        self
    }

    /// Also suggests a word if the typed text is its prefix or its abbreviation, or if the typed
    /// text has a part missing or added. This option gives more false suggestions, so use it only
    /// where the typed word is certainly wrong.
    ///
    /// ```
    /// let names = obst_lcs::Suggester::new(["run", "rename", "config", "is_empty", "push"]);
    /// assert_eq!(names.best("ren"), Some("run"));
    ///
    /// let names = names.partial();
    /// assert_eq!(names.best("ren"), Some("rename"));
    /// assert_eq!(names.best("cfg"), Some("config"));
    /// assert_eq!(names.best("empty"), Some("is_empty"));
    /// assert_eq!(names.best("push_back"), Some("push"));
    /// ```
    #[must_use]
    #[inline]
    pub fn partial(self) -> Self {
        Self { widen: Some(|lexicon| lexicon.partial()), ..self }
    }

    /// The word that was most probably meant, if any is close.
    #[must_use]
    #[inline]
    pub fn best(&self, word: &str) -> Option<&str> {
        self.top::<1>(word).first().map(Suggestion::word)
    }

    /// Returns up to `N` known words that are close to `word`, the best first, with their scores.
    #[must_use]
    pub fn top<const N: usize>(&self, word: &str) -> Suggestions<'_, N> {
        let mut best = [Suggestion::VACANT; N];
        self.search(word, &mut best);
        Suggestions(best)
    }

    /// The error to report for `word`, with the best suggestion.
    ///
    /// ```
    /// let error = obst_lcs::Suggester::new(["build"]).unknown("biuld").with_noun("command");
    /// assert_eq!(error.to_string(), "unknown command `biuld`; did you mean `build`?");
    /// ```
    #[must_use]
    #[inline]
    pub fn unknown(&self, word: &str) -> UnknownWord<String> {
        let error = UnknownWord::holding(word, self.best(word).map(String::from));
        if self.vocabulary().ignores_case() { error.ignoring_case() } else { error }
    }

    /// Whether `word` is in the list. Case counts unless [`ignore_case`](Self::ignore_case) was
    /// called.
    ///
    /// The test is a hash lookup, so you need not keep your own set of the words. The result is
    /// false for a word that was declared only with [`stands_for`](KnownWord::stands_for).
    ///
    /// ```
    /// let speller = obst_lcs::Suggester::new(["receive"]);
    /// assert!(speller.contains("receive") && !speller.contains("Receive"));
    /// assert!(speller.ignore_case().contains("Receive"));
    /// ```
    #[must_use]
    #[inline]
    pub fn contains(&self, word: &str) -> bool {
        let ignore_case = self.prepared.index[IGNORE_CASE_AT] != 0;
        if is_indexed(word) {
            return self.vocabulary().find_key(word, ignore_case, &|_| true).is_some();
        }
        let first = self.unindexed.partition_point(|other| cmp_ignoring_case(other, word).is_lt());
        self.unindexed[first..]
            .iter()
            .take_while(|other| other.eq_ignore_ascii_case(word))
            .any(|other| ignore_case || other == word)
    }

    /// Starts a query that can filter the words, add names, and ask for a level of confidence.
    ///
    /// ```
    /// use obst_lcs::{Confidence, Suggester};
    ///
    /// let speller = Suggester::new(["receive", "sizeof"]).ignore_case();
    /// let hints = speller.hints().or_names(["serde"]).at_least(Confidence::High);
    /// assert_eq!(hints.best("Recieve").unwrap().to_string(), "Receive");
    /// assert_eq!(hints.best("sedre").unwrap().to_string(), "serde");
    /// assert_eq!(hints.best("size"), None);
    /// ```
    #[inline]
    pub fn hints(&self) -> Hints<'_> {
        Hints::new(self.vocabulary())
    }

    #[inline]
    fn vocabulary(&self) -> Vocabulary<'_> {
        let lexicon = Lexicon::new(&self.prepared.text, &self.prepared.index);
        Vocabulary {
            lexicon: self.widen.map_or(lexicon, |widen| widen(lexicon)),
            candidate_index: self.long_list.as_ref().map(|index| index as &dyn CandidateIndex),
            key_set: &self.key_set,
            rarest: Some(self.rarest),
        }
    }

    #[inline]
    fn search<'a>(&'a self, word: &str, best: &mut [Suggestion<'a>]) {
        let Vocabulary { lexicon, candidate_index, .. } = self.vocabulary();
        lexicon.search(&Query { candidate_index, ..Query::new(word) }, best);
    }
}

/// Whether `word` has a length that the index accepts.
#[inline]
fn is_indexed(word: &str) -> bool {
    (1..=LONGEST).contains(&word.len())
}

#[inline]
fn cmp_ignoring_case(a: &str, b: &str) -> Ordering {
    let fold = |byte: u8| byte.to_ascii_lowercase();
    a.bytes().map(fold).cmp(b.bytes().map(fold))
}

impl fmt::Debug for Suggester {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Suggester").finish_non_exhaustive()
    }
}
