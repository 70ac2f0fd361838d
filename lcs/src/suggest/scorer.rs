//! Decides whether one known word is close enough to the typed word, and gives its score.

use super::costs::{COSTS, STEPS};
use super::index::{Index, IndexedWord};
use super::letters::Folded;
use super::limits::{LOW_PENALTY, Limits, Reach};
use super::lookalike::Skeleton;
use super::ranking::Suggestion;
use super::{edits, mistakes, parts, whole_word};

/// Scores known words against one typed word.
pub(super) struct Scorer<'t> {
    /// The word to search for: the typed word, or its [`Skeleton`] in Latin letters.
    pub text: &'t str,
    /// The word as it was really typed, if `text` is a copy with look-alike letters replaced by
    /// Latin ones. Otherwise `None`.
    pub disguised: Option<&'t str>,
    pub typed: &'t Folded,
    /// A buffer for the known word that is being scored.
    pub known: &'t mut Folded,
    /// Whether a difference of case costs nothing.
    pub ignore_case: bool,
    /// Whether words that differ only in case are different words. If so, `select` may be suggested
    /// for `SELECT`.
    pub is_case_part_of_word: bool,
    /// Whether the typed word may have several parts, as `debug_assert` and `debugAssert` do.
    pub has_parts: bool,
    pub limits: Limits,
}

impl<'t> Scorer<'t> {
    #[inline]
    pub fn new(
        typed_word: &'t str,
        skeleton: Option<&'t Skeleton>,
        reach: Reach,
        index: &Index<'_>,
        [typed, known]: &'t mut [Folded; 2],
    ) -> Self {
        let word = skeleton.map_or(typed_word, Skeleton::text);
        typed.fill(word, word);
        let capitals = usize::from(typed.form.capitals);
        let is_camel_case = capitals > usize::from(matches!(word.as_bytes(), [b'A'..=b'Z', ..]))
            && capitals < typed.letters().len();
        let mut limits = Limits::new(typed.letters().len(), index.words(), reach);
        if let Some(skeleton) = skeleton {
            limits.search_score = limits.search_score.min(skeleton.budget);
        }
        let ignore_case = index.ignore_case;
        Self {
            has_parts: is_camel_case || typed.form.separators > 0,
            limits,
            ignore_case,
            is_case_part_of_word: !ignore_case,
            text: word,
            disguised: skeleton.map(|_| typed_word),
            typed,
            known,
        }
    }

    /// The highest score with which a word can still enter `best`.
    #[inline]
    pub fn budget(&self, best: &[Suggestion<'_>]) -> u32 {
        self.limits.search_score.min(best.last().map_or(0, Suggestion::score))
    }

    /// Returns how many unmatched letters a word of this rarity can have, and still score at most
    /// `budget`.
    #[inline]
    pub fn affordable(&self, budget: u32, rarity: u32) -> u8 {
        let cost = budget.saturating_sub(rarity) / STEPS;
        mistakes::most_unmatched(cost).min(self.limits.search.unmatched.into()) as u8
    }

    /// Scores the typed word as a typo of `word`. Returns `None` if `word` is outside the limits,
    /// or its score exceeds `budget`.
    ///
    /// `unmatched` counts the letters of both words outside their longest common subsequence.
    pub fn mistyped<'a>(
        &mut self,
        word: &IndexedWord<'a>,
        mut unmatched: u8,
        budget: u32,
    ) -> Option<Suggestion<'a>> {
        self.known.fill(word.text, self.text);
        let (typed, known) = (self.typed.letters(), self.known.letters());
        let Limits { search, medium, stand_in, extra_pair, .. } = self.limits;
        let mut cost = self.form_cost();
        let mut score;
        if unmatched == 0 && typed == known {
            // The known word equals the typed word, apart from case or accents. Its score leaves
            // out its rarity, so that it beats every other word, however frequent. Among such
            // words, the one with the fewest differences wins.
            score = u32::from(cost);
            let mut others = word.text.chars();
            for letter in self.text.chars() {
                score += u32::from(others.next() != Some(letter));
            }
        } else {
            let limit =
                if word.is_stand_in { search.cost.min(stand_in + cost) } else { search.cost };
            let limit = u32::from(limit).min(budget.checked_sub(word.rarity)? / STEPS) as u16;
            let edits = edits::cost(typed, known, limit.checked_sub(cost)?);
            let is_pair = edits > extra_pair && edits::has_extra_pair(typed, known);
            cost += if is_pair { extra_pair } else { edits };
            if cost <= limit
                && whole_word::is_coarsely_indexed(known.len(), self.known.form.digits.into())
            {
                unmatched = unmatched.max(whole_word::unmatched(self.text, word.text));
            }
            cost = cost.max(mistakes::least_cost(unmatched));
            score = u32::from(cost) * STEPS + word.rarity;
            let is_wrong_start = typed[0] != known[0];
            if cost > limit || !search.allows(cost, score, unmatched, is_wrong_start) {
                return None;
            }
            if !medium.allows(cost, score, unmatched, is_wrong_start) {
                score += LOW_PENALTY;
            }
        }
        (score <= budget && !self.is_typed_word(word.meant))
            .then(|| Suggestion::new(word, score, cost))
    }

    /// Scores `word` if it has the typed word's parts in another order.
    pub fn reordered<'a>(&mut self, word: &IndexedWord<'a>) -> Option<Suggestion<'a>> {
        self.known.fill(word.text, self.text);
        let is_reordered = self.has_parts
            && self.typed.letters().len() == self.known.letters().len()
            && parts::are_the_same(self.text, word.text)
            && !self.is_typed_word(word.meant);
        let cost = COSTS.reordered + self.form_cost();
        is_reordered.then(|| Suggestion::new(word, u32::from(cost) * STEPS + word.rarity, cost))
    }

    pub fn is_typed_word(&self, word: &str) -> bool {
        let typed = self.disguised.unwrap_or(self.text);
        if self.is_case_part_of_word { word == typed } else { word.eq_ignore_ascii_case(typed) }
    }

    /// The cost of the differences that folding hides: case, accents and look-alike letters.
    fn form_cost(&self) -> u16 {
        // The case of a word is one of three kinds: no capital, one capital, or several capitals.
        // Comparing kinds and not exact counts means that `MAX_SIE` has the same case as
        // `MAX_SIZE`.
        let case = |word: &Folded| word.form.capitals.min(2);
        let other_case = !self.ignore_case && case(self.typed) != case(self.known);
        let other_marks = self.typed.form.marks != self.known.form.marks;
        u16::from(self.disguised.is_some()) * COSTS.lookalike
            + u16::from(other_case) * COSTS.other_case
            + u16::from(other_marks) * COSTS.other_marks
    }
}
