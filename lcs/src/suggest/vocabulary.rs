//! The search behind [`Hints`](super::Hints), which ranks keys, names and splits together.
//!
//! The functions are `#[inline]` so that only a crate that asks for hints compiles them.

use obst_lexicon::format::{HALVING, LANES, LONGEST};

use super::costs::{COSTS, STEPS};
use super::hint::{Candidate, Hint};
use super::index::{Index, IndexedWord};
use super::key_set;
use super::lanes::{Comparer, Pattern, set_bits};
use super::lexicon::{Lexicon, Query};
use super::limits::{Confidence, HighLimit, LOW_PENALTY, Reach};
use super::names::{EachName, NAME_ORDER, rank_names};
use super::ranking::Suggestion;
use super::search::CandidateIndex;
use crate::cpu::Isa;

/// The highest score at which splitting a word in two has `High` confidence. `MEDIUM_SPLIT` is the
/// same limit for `Medium`. Much jargon is two ordinary words run together, such as `runtime`, and
/// should not be split. The limit for `High` is therefore so low that both halves must be very
/// frequent words, as in `in the`.
const HIGH_SPLIT: u32 = 140 * STEPS;
const MEDIUM_SPLIT: u32 = 200 * STEPS;

/// A filter that says whether a key may be suggested. It receives the key as spelt in the word
/// list.
pub(super) type IsAllowed<'f> = &'f dyn Fn(&str) -> bool;

/// A word list, with the extra indexes that a `Suggester` has and a table lacks.
#[derive(Clone, Copy)]
pub(super) struct Vocabulary<'a> {
    pub lexicon: Lexicon<'a>,
    pub candidate_index: Option<&'a dyn CandidateIndex>,
    /// The hash table that `key_set` builds, or an empty slice.
    pub key_set: &'a [u32],
    /// The rarity of the list's rarest word, or `None` if it must be computed by reading the list.
    pub rarest: Option<u32>,
}

/// A typed word read as two known words with the space between them missing.
#[derive(Clone, Copy)]
struct Split<'a> {
    first: &'a str,
    is_name: bool,
    /// The rarities of both words together.
    rarity: u32,
}

impl<'a> Vocabulary<'a> {
    /// Whether the list ignores ASCII case.
    #[inline]
    pub fn ignores_case(&self) -> bool {
        self.lexicon.index().ignore_case
    }

    /// Calls `visit` with every word in the list. That includes the words from `suggest_for`, which
    /// are not keys but make the search suggest a key.
    #[cfg(feature = "alloc")]
    #[inline]
    pub fn for_each_key(&self, visit: &mut dyn FnMut(&str)) {
        let index = self.lexicon.index();
        for slot in 0..index.words() {
            if let Some(known) = index.word(slot) {
                visit(known.text);
            }
        }
    }

    /// Finds the allowed key that equals `word`, ignoring ASCII case if `ignore_case` is set. Words
    /// declared with `suggest_for` or `stands_for` are not keys, and are not found.
    #[inline]
    pub fn find_key(
        &self,
        word: &str,
        ignore_case: bool,
        is_allowed: IsAllowed<'_>,
    ) -> Option<IndexedWord<'a>> {
        let index = self.lexicon.index();
        let matching = |slot: usize| {
            let known = index.word(slot)?;
            let is_equal = if ignore_case {
                known.text.eq_ignore_ascii_case(word)
            } else {
                known.text == word
            };
            (is_equal && !known.is_stand_in && is_allowed(known.text)).then_some(known)
        };
        if self.key_set.is_empty() {
            scan_for_key(&index, word, &matching)
        } else {
            key_set::find(self.key_set, word, matching)
        }
    }

    /// The `N` allowed keys and names that are nearest to `word`, never `word` itself.
    ///
    /// Words of `Low` confidence come after all others, and otherwise the order is by score.
    #[cfg_attr(not(feature = "alloc"), allow(dead_code, reason = "only `repair` uses it"))]
    pub fn nearest<const N: usize>(
        &self,
        word: &str,
        reach: Reach,
        is_allowed: IsAllowed<'_>,
        names: &[&'a str],
    ) -> [Option<Candidate<'a>>; N] {
        let mut best = [Suggestion::VACANT; N];
        let query = self.query(word, reach, is_allowed);
        self.lexicon.search(&query, &mut best);
        let each_name: EachName<'_, 'a> = &mut |visit| names.iter().for_each(|name| visit(name));
        rank_names(&self.lexicon, &query, &|| self.name_rarity(), each_name, |_| (), &mut best);
        let high = self.high_limit(word);
        best.map(|found| candidate(found, &high))
    }

    /// The implementation of [`Hints::best`](super::Hints::best).
    #[inline]
    pub fn best(
        &self,
        word: &str,
        least: Confidence,
        is_allowed: IsAllowed<'_>,
        each_name: EachName<'_, 'a>,
    ) -> Option<Hint<'a>> {
        let ignore_case = self.ignores_case();
        if word.len() > LONGEST || self.find_key(word, ignore_case, is_allowed).is_some() {
            return None;
        }
        let high = self.high_limit(word);
        // Try splitting the word in two first. If a split is found, the main search can skip every
        // word with a worse score.
        let mut split = None;
        self.split_into_keys(word, is_allowed, &mut split);
        let mut reach = high.reach(least);
        if let Some(highest_score) = split.map(|split| self.score_split(split)) {
            let is_nearer = match reach {
                Reach::Medium { highest_score: limit } => highest_score < limit.min(LOW_PENALTY),
                _ => highest_score < LOW_PENALTY,
            };
            if is_nearer {
                reach = Reach::Medium { highest_score };
            }
        }
        let query = self.query(word, reach, is_allowed);
        let mut best = [Suggestion::VACANT];
        self.lexicon.search(&query, &mut best);

        // The names from `or_names` can be iterated only once. So while `rank_names` ranks them,
        // `inspect` also checks whether a name equals `word`, or is the start or end of `word`.
        let mut is_name = false;
        let inspect = |name| {
            if may_start_or_end(word.as_bytes(), str::as_bytes(name)) {
                is_name |= name == word;
                self.split_at_name(word, name, is_allowed, &mut split);
            }
        };
        rank_names(&self.lexicon, &query, &|| self.name_rarity(), each_name, inspect, &mut best);
        if is_name {
            return None;
        }

        let hint = match split.map(|split| (split, self.score_split(split))) {
            Some((Split { first, is_name, .. }, score)) if score < best[0].score() => {
                let cost = if score <= HIGH_SPLIT { COSTS.missing_space } else { u16::MAX };
                let confidence = high.confidence(score, cost);
                let candidate = Candidate { word: first, score, confidence, is_name };
                Hint::splitting(word, 0, candidate, first.len())
            }
            _ => Hint::replacing(word, 0, candidate(best[0], &high)?, ignore_case),
        };
        (hint.confidence() >= least).then_some(hint)
    }

    #[inline]
    fn query<'q>(&self, word: &'q str, reach: Reach, is_allowed: IsAllowed<'q>) -> Query<'q>
    where
        'a: 'q,
    {
        let candidate_index = self.candidate_index;
        Query { reach, is_allowed: Some(is_allowed), candidate_index, ..Query::new(word) }
    }

    #[inline]
    fn words(&self) -> usize {
        self.lexicon.index().words()
    }

    #[inline]
    fn high_limit(&self, word: &str) -> HighLimit {
        HighLimit::new(word.chars().count(), self.words(), || self.rarest())
    }

    #[inline]
    fn rarest(&self) -> u32 {
        self.rarest.unwrap_or_else(|| self.lexicon.index().rarest())
    }

    /// The rarity that is given to every name from `or_names`: three fifths of the rarest key's
    /// rarity. In an English dictionary, this makes a name rarer than only about one word in eight.
    #[inline]
    fn name_rarity(&self) -> u32 {
        self.rarest() * 3 / 5
    }

    /// The score of reading the typed word as the two words in `split`. The score includes
    /// `LOW_PENALTY` if the two words are too rare for `Medium` confidence.
    #[inline]
    fn score_split(&self, split: Split<'_>) -> u32 {
        let score =
            u32::from(COSTS.missing_space) * STEPS + split.rarity + self.second_word_rarity();
        if score <= MEDIUM_SPLIT { score } else { score + LOW_PENALTY }
    }

    /// The amount that is added to the score for splitting the typed word into two words, on top of
    /// the rarities of those words.
    ///
    /// Rarity is relative to the most frequent word. In a long list without weights, every word
    /// therefore has rarity 0, and a second word would cost nothing. To make up for that, this
    /// function estimates how rare the most frequent word itself is.
    #[inline]
    fn second_word_rarity(&self) -> u32 {
        ((self.words() / 4).max(1).ilog2() * HALVING).saturating_sub(self.rarest() * 2 / 3)
    }

    /// Finds the best way to read `word` as an allowed key followed by any key.
    #[inline]
    fn split_into_keys(&self, word: &str, is_allowed: IsAllowed<'_>, best: &mut Option<Split<'a>>) {
        let ignore_case = self.ignores_case();
        for at in 1..word.len() {
            let Some((first, second)) = split_between_letters(word, at) else { continue };
            let Some(first) = self.find_key(first, ignore_case, is_allowed) else { continue };
            let Some(second) = self.find_key(second, ignore_case, &|_| true) else { continue };
            Split { first: first.text, is_name: false, rarity: first.rarity + second.rarity }
                .offer(best);
        }
    }

    /// Tries to read `word` as `name` followed by a key, and as an allowed key followed by `name`.
    #[inline]
    fn split_at_name(
        &self,
        word: &str,
        name: &'a str,
        is_allowed: IsAllowed<'_>,
        best: &mut Option<Split<'a>>,
    ) {
        if word.starts_with(name) {
            let second = split_between_letters(word, name.len())
                .and_then(|(_, second)| self.find_key(second, self.ignores_case(), &|_| true));
            if let Some(key) = second {
                let rarity = self.name_rarity() + key.rarity;
                Split { first: name, is_name: true, rarity }.offer(best);
            }
        }
        if word.ends_with(name) {
            let first = split_between_letters(word, word.len() - name.len())
                .and_then(|(first, _)| self.find_key(first, self.ignores_case(), is_allowed));
            if let Some(key) = first {
                let rarity = key.rarity + self.name_rarity();
                Split { first: key.text, is_name: false, rarity }.offer(best);
            }
        }
    }
}

impl Split<'_> {
    #[inline]
    fn offer(self, best: &mut Option<Self>) {
        if best.is_none_or(|best| self.rarity < best.rarity) {
            *best = Some(self);
        }
    }
}

/// A quick test of whether `name` may be a prefix or a suffix of `word`. Only the first and last
/// bytes of `name` are compared.
#[inline(always)]
fn may_start_or_end(word: &[u8], name: &[u8]) -> bool {
    let (Some(&first), Some(&last), false) = (name.first(), name.last(), word.is_empty()) else {
        return false;
    };
    let (len, end) = (name.len().min(word.len()), word.len());
    (word[0] == first) & (word[len - 1] == last)
        | (word[end - len] == first) & (word[end - 1] == last)
}

/// The two halves of `word` at byte `at`, if a letter or digit stands on both sides of the cut.
#[inline]
fn split_between_letters(word: &str, at: usize) -> Option<(&str, &str)> {
    let (first, second) = word.split_at_checked(at)?;
    (first.ends_with(char::is_alphanumeric) && second.starts_with(char::is_alphanumeric))
        .then_some((first, second))
}

#[inline]
fn candidate<'a>(found: Suggestion<'a>, high: &HighLimit) -> Option<Candidate<'a>> {
    (found != Suggestion::VACANT).then(|| Candidate {
        word: found.word(),
        score: found.score() % LOW_PENALTY,
        confidence: high.confidence(found.score(), found.cost),
        is_name: found.order == NAME_ORDER,
    })
}

/// Finds a key without using a hash table. It calls `matching` with the index position of each
/// known word that may equal `word`, and returns the first result that is `Some`.
#[inline]
fn scan_for_key<'a>(
    index: &Index<'a>,
    word: &str,
    matching: &dyn Fn(usize) -> Option<IndexedWord<'a>>,
) -> Option<IndexedWord<'a>> {
    let mut comparer = Comparer { pattern: Pattern::EMPTY, isa: Isa::best() };
    comparer.pattern.fill(word);
    let letters = comparer.pattern.letters;
    let mut number = index.first_block_reaching(letters);
    while let Some(block) = index.block(number).filter(|block| block.shortest <= letters) {
        for lane in set_bits(comparer.compare(&index.lanes(block)?, 0, &mut [0; LANES])) {
            if let Some(key) = matching(number * LANES + lane) {
                return Some(key);
            }
        }
        number += 1;
    }
    None
}
