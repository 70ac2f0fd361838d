//! [`Lexicon`], the word list behind a table's `suggest`, and the set-up of one search in it.

use obst_lexicon::format::LONGEST;

use super::index::Index;
use super::lanes::{Comparer, Pattern};
use super::letters::Folded;
use super::limits::Reach;
use super::lookalike::Skeleton;
use super::partial;
use super::ranking::{Suggestion, Suggestions};
use super::scorer::Scorer;
use super::search::{CandidateIndex, Searcher};
use crate::cpu::Isa;

type WiderSearch = for<'a> fn(&Lexicon<'a>, &Query<'_>, &mut [Suggestion<'a>]);

/// A typed word, with the limits of its search and the indexes that the search may use.
pub(super) struct Query<'s> {
    pub word: &'s str,
    pub isa: Isa,
    pub reach: Reach,
    pub is_allowed: Option<&'s dyn Fn(&str) -> bool>,
    pub candidate_index: Option<&'s dyn CandidateIndex>,
}

impl<'s> Query<'s> {
    /// Builds the query that `suggest` uses. It allows every key, and asks for `Medium` confidence.
    #[inline]
    pub fn new(word: &'s str) -> Self {
        Self {
            word,
            isa: Isa::best(),
            reach: Reach::MEDIUM,
            is_allowed: None,
            candidate_index: None,
        }
    }
}

/// A prepared word list, ready to search.
#[derive(Clone, Copy, Debug)]
pub struct Lexicon<'a> {
    text: &'a str,
    index: &'a [u8],
    /// The search for partial names, if `partial` was called. It is a function pointer so that a
    /// program that never calls `partial` does not link that search.
    wider_search: Option<WiderSearch>,
}

impl<'a> Lexicon<'a> {
    /// Builds a lexicon from the text and the index that `obst_lexicon::prepare` returned.
    #[must_use]
    pub const fn new(text: &'a str, index: &'a [u8]) -> Self {
        Self { text, index, wider_search: None }
    }

    /// Also suggests a name when only part of it was typed, or when it was typed with an extra
    /// part.
    #[must_use]
    #[inline]
    pub const fn partial(self) -> Self {
        let search: WiderSearch =
            |lexicon, query, best| lexicon.set_up(query, None, best, partial::search);
        Self { wider_search: Some(search), ..self }
    }

    /// The word that was most probably meant, if any is close.
    #[must_use]
    pub fn best(&self, word: &str) -> Option<&'a str> {
        self.top::<1>(word).first().map(Suggestion::word)
    }

    /// Returns up to `N` known words that are close to `word`, the best first.
    #[must_use]
    pub fn top<const N: usize>(&self, word: &str) -> Suggestions<'a, N> {
        let mut best = [Suggestion::VACANT; N];
        self.search(&Query::new(word), &mut best);
        Suggestions(best)
    }

    /// The index, or an empty one if its bytes are damaged.
    #[inline]
    pub(super) fn index(&self) -> Index<'a> {
        Index::open(self.text, self.index).unwrap_or(Index::EMPTY)
    }

    /// Writes the best words for `query` to `best`. Every element of `best` must start out as
    /// `Suggestion::VACANT`.
    #[inline]
    pub(super) fn search(&self, query: &Query<'_>, best: &mut [Suggestion<'a>]) {
        match self.wider_search {
            Some(search) => search(self, query, best),
            None => self.search_typos(query, None, best),
        }
        if !query.word.is_ascii() {
            self.search_lookalikes(query, best);
        }
    }

    fn search_lookalikes(&self, query: &Query<'_>, best: &mut [Suggestion<'a>]) {
        if let Some(skeleton) = Skeleton::of(query.word) {
            self.search_typos(query, Some(&skeleton), best);
        }
    }

    fn search_typos(
        &self,
        query: &Query<'_>,
        skeleton: Option<&Skeleton>,
        best: &mut [Suggestion<'a>],
    ) {
        self.set_up(query, skeleton, best, |search| search.run());
    }

    /// Builds a [`Searcher`] and calls `run` with it. `run` is a generic closure, so each kind of
    /// search gets its own copy of this function. The copy for typos then contains no code for
    /// partial names.
    #[inline(always)]
    fn set_up(
        &self,
        query: &Query<'_>,
        skeleton: Option<&Skeleton>,
        best: &mut [Suggestion<'a>],
        run: impl FnOnce(&mut Searcher<'a, '_>),
    ) {
        let &Query { word, isa, is_allowed, candidate_index, .. } = query;
        if word.is_empty() || word.len() > LONGEST || best.is_empty() {
            return;
        }
        let index = self.index();
        // These arrays are filled in place. Copying them would take a tenth of a short search's
        // time.
        let mut comparer = Comparer { pattern: Pattern::EMPTY, isa };
        let mut folded = [Folded::EMPTY; 2];
        let scorer = Scorer::new(query.word, skeleton, query.reach, &index, &mut folded);
        comparer.pattern.fill(scorer.text);
        let budget = scorer.budget(best);
        let comparer = &comparer;
        run(&mut Searcher { index, comparer, scorer, best, budget, is_allowed, candidate_index });
    }
}
