//! Keeps the best few suggestions in order, in a fixed array.

use core::fmt;
use core::ops::Deref;

use super::index::IndexedWord;

/// A known word that may have been meant. See [`Suggestions`].
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Suggestion<'a> {
    word: &'a str,
    score: u32,
    /// Of two words with the same score, the one with the lower `order` wins.
    pub(super) order: u32,
    /// The edit cost that is included in `score`. It is `u16::MAX` for a partial match, such as a
    /// prefix or an abbreviation.
    pub(super) cost: u16,
}

impl<'a> Suggestion<'a> {
    pub(super) const VACANT: Self = Self { word: "", score: u32::MAX, order: u32::MAX, cost: 0 };

    #[inline]
    pub(super) fn new(known: &IndexedWord<'a>, score: u32, cost: u16) -> Self {
        Self { word: known.meant, score, order: known.order, cost }
    }

    /// Builds the suggestion for a partial name. Its edit cost is set to the maximum, so that it
    /// never gets `High` confidence.
    #[inline]
    pub(super) fn partial(known: &IndexedWord<'a>, score: u32) -> Self {
        Self::new(known, score, u16::MAX)
    }

    /// The word, spelt as in the list.
    #[must_use]
    pub const fn word(&self) -> &'a str {
        self.word
    }

    /// How unlikely the word is: the edit cost of the mistakes plus the word's rarity. Lower is
    /// better.
    ///
    /// Use a score only to compare the suggestions for one typed word from one list. Its scale may
    /// change between releases. For a threshold, use a [`Confidence`](super::Confidence).
    #[must_use]
    pub const fn score(&self) -> u32 {
        self.score
    }

    fn beats(&self, other: &Self) -> bool {
        (self.score, self.order, self.cost) < (other.score, other.order, other.cost)
    }
}

impl fmt::Debug for Suggestion<'_> {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Suggestion").field("word", &self.word).field("score", &self.score).finish()
    }
}

/// Inserts `new` into the sorted array `best`. If the word is already there, only its better score
/// stays.
pub(super) fn insert<'a>(best: &mut [Suggestion<'a>], new: Suggestion<'a>) {
    let Some(last) = best.len().checked_sub(1) else { return };
    let mut at = 0;
    while at < last && best[at].word != new.word {
        at += 1;
    }
    if new.beats(&best[at]) {
        while at > 0 && new.beats(&best[at - 1]) {
            best[at] = best[at - 1];
            at -= 1;
        }
        best[at] = new;
    }
}

/// At most `N` suggestions, the best first. It derefs to a slice, and needs no allocator.
///
/// ```
/// # #[cfg(feature = "alloc")] {
/// let speller = obst_lcs::Suggester::new([("form", 10), ("from", 900), ("while", 50)]);
/// let found = speller.top::<3>("fomr");
/// assert_eq!(found.iter().map(|each| each.word()).collect::<Vec<_>>(), ["form", "from"]);
/// assert!(found[0].score() < found[1].score());
/// # }
/// ```
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Suggestions<'a, const N: usize>(pub(super) [Suggestion<'a>; N]);

impl<'a, const N: usize> Deref for Suggestions<'a, N> {
    type Target = [Suggestion<'a>];

    fn deref(&self) -> &Self::Target {
        &self.0[..self.0.partition_point(|each| !each.word.is_empty())]
    }
}

impl<'a, const N: usize> IntoIterator for Suggestions<'a, N> {
    type Item = Suggestion<'a>;
    type IntoIter = core::iter::Take<core::array::IntoIter<Suggestion<'a>, N>>;

    fn into_iter(self) -> Self::IntoIter {
        self.0.into_iter().take(self.len())
    }
}

impl<'s, 'a, const N: usize> IntoIterator for &'s Suggestions<'a, N> {
    type Item = &'s Suggestion<'a>;
    type IntoIter = core::slice::Iter<'s, Suggestion<'a>>;

    fn into_iter(self) -> Self::IntoIter {
        self.iter()
    }
}

impl<const N: usize> fmt::Debug for Suggestions<'_, N> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self).finish()
    }
}
