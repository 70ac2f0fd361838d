//! A prepared word list, and the questions that it answers.

use obst_lexicon::format::LONGEST;

use super::index::Index;
use super::lanes::{Comparer, Pattern};
use super::letters::Folded;
use super::limits::{Confidence, Reach};
use super::partial;
use super::ranking::{Suggestion, Suggestions};
use super::scorer::Scorer;
use super::search::{CandidateIndex, Searcher};
use crate::cpu::Isa;

type WiderSearch = for<'a> fn(&Lexicon<'a>, &Query<'_>, &mut [Suggestion<'a>]);

/// A typed word, and the means to search for it.
pub(super) struct Query<'s> {
    pub word: &'s str,
    pub isa: Isa,
    pub reach: Reach,
    pub is_allowed: Option<&'s dyn Fn(&str) -> bool>,
    pub candidate_index: Option<&'s dyn CandidateIndex>,
}

impl<'s> Query<'s> {
    /// The query of `suggest`: all keys, at `Medium` confidence.
    #[inline]
    pub fn new(word: &'s str) -> Self {
        let reach = Reach::Level(Confidence::Medium);
        Self { word, isa: Isa::best(), reach, is_allowed: None, candidate_index: None }
    }
}

/// A prepared word list, ready to search.
#[derive(Clone, Copy, Debug)]
pub struct Lexicon<'a> {
    text: &'a str,
    index: &'a [u8],
    /// A pointer, so that only a program that asks for partial names holds their code.
    wider_search: Option<WiderSearch>,
}

impl<'a> Lexicon<'a> {
    /// Wraps what `prepare` returned.
    #[must_use]
    pub const fn new(text: &'a str, index: &'a [u8]) -> Self {
        Self { text, index, wider_search: None }
    }

    /// Also suggests the words that were typed only in part, or with a part too many.
    #[must_use]
    #[inline]
    pub const fn partial(self) -> Self {
        let search: WiderSearch =
            |lexicon, query, best| lexicon.set_up(query, best, partial::search);
        Self { wider_search: Some(search), ..self }
    }

    /// The word that was most probably meant, if any is close.
    #[must_use]
    pub fn best(&self, word: &str) -> Option<&'a str> {
        self.top::<1>(word).first().map(Suggestion::word)
    }

    /// The `N` best words that are close.
    #[must_use]
    pub fn top<const N: usize>(&self, word: &str) -> Suggestions<'a, N> {
        let mut best = [Suggestion::VACANT; N];
        self.search(&Query::new(word), &mut best);
        Suggestions(best)
    }

    #[inline]
    pub(super) fn index(&self) -> Option<Index<'a>> {
        Index::open(self.text, self.index)
    }

    #[inline]
    pub(super) fn search(&self, query: &Query<'_>, best: &mut [Suggestion<'a>]) {
        match self.wider_search {
            Some(search) => search(self, query, best),
            None => self.search_typos(query, best),
        }
    }

    fn search_typos(&self, query: &Query<'_>, best: &mut [Suggestion<'a>]) {
        self.set_up(query, best, |search| search.run());
    }

    /// Generic, so that the search for typos is compiled as if there were no other.
    #[inline(always)]
    fn set_up(
        &self,
        &Query { word, isa, reach, is_allowed, candidate_index }: &Query<'_>,
        best: &mut [Suggestion<'a>],
        run: impl FnOnce(&mut Searcher<'a, '_>),
    ) {
        if word.is_empty() || word.len() > LONGEST || best.is_empty() {
            return;
        }
        let Some(index) = self.index() else { return };
        // Filled in place: copying these arrays would take a tenth of a short search.
        let mut comparer = Comparer { pattern: Pattern::EMPTY, isa };
        let mut folded = [Folded::EMPTY; 2];
        comparer.pattern.fill(word);
        let scorer = Scorer::new(word, index.words(), index.ignore_case, reach, &mut folded);
        let budget = scorer.limits.search.score;
        run(&mut Searcher {
            index,
            comparer: &comparer,
            scorer,
            best,
            budget,
            is_allowed,
            candidate_index,
        });
    }
}
