//! Whether one known word is close enough to the typed word, and at what price.

use obst_lexicon::format::HALVING;

use super::index::{Index, IndexedWord};
use super::letters::Folded;
use super::mistakes::{self, HALF_AS_FREQUENT, Limits};
use super::{edits, parts};
use crate::prices::PRICES;

/// A score is a price in this many steps, plus the word's rarity, which needs the finer scale.
pub(super) const STEPS: u32 = HALVING / HALF_AS_FREQUENT as u32;

/// Scores known words against one typed word.
pub(super) struct Judge<'t> {
    pub text: &'t str,
    pub typed: &'t Folded,
    /// Room for the word that is being judged.
    pub known: &'t mut Folded,
    pub ignore_case: bool,
    /// False if the typed word is certainly of one part.
    pub has_parts: bool,
    pub limits: Limits,
}

impl<'t> Judge<'t> {
    #[inline]
    pub fn new(word: &'t str, index: &Index<'_>, [typed, known]: &'t mut [Folded; 2]) -> Self {
        typed.fill(word, word);
        let capitals = usize::from(typed.form.capitals);
        let has_humps = capitals > usize::from(matches!(word.as_bytes(), [b'A'..=b'Z', ..]))
            && capitals < typed.letters().len();
        Self {
            has_parts: has_humps || typed.form.separators > 0,
            limits: Limits::new(typed.letters().len(), index.words()),
            ignore_case: index.ignore_case,
            text: word,
            typed,
            known,
        }
    }

    /// The score of `word` as a mistyped word, if it is close enough and at most `budget`.
    ///
    /// `unmatched` counts the letters of both words outside their common subsequence.
    pub fn mistyped(&mut self, word: &IndexedWord<'_>, unmatched: u8, budget: u32) -> Option<u32> {
        self.known.fill(word.text, self.text);
        let (typed, known) = (self.typed.letters(), self.known.letters());
        let form = self.form_price();
        let score = if unmatched == 0 && typed == known {
            // The right letters beat any other word, however frequent.
            let (mut score, mut others) = (u32::from(form), word.text.chars());
            for letter in self.text.chars() {
                score += u32::from(others.next() != Some(letter));
            }
            score
        } else {
            let affordable = budget.checked_sub(word.rarity)? / STEPS;
            let limit = u32::from(self.limits.price).min(affordable) as u16;
            let edits = edits::price(typed, known, limit.checked_sub(form)?);
            let price = (edits + form).max(mistakes::least_price(unmatched));
            (price <= limit).then(|| u32::from(price) * STEPS + word.rarity)?
        };
        let is_close = unmatched <= self.limits.unmatched && score <= budget;
        (is_close && !self.is_typed_word(word.meant)).then_some(score)
    }

    /// The score of `word` if it has the typed word's parts in another order.
    pub fn reordered(&mut self, word: &IndexedWord<'_>) -> Option<u32> {
        self.known.fill(word.text, self.text);
        let is_reordered = self.has_parts
            && self.typed.letters().len() == self.known.letters().len()
            && parts::are_the_same(self.text, word.text)
            && !self.is_typed_word(word.meant);
        is_reordered.then(|| u32::from(PRICES.reordered + self.form_price()) * STEPS + word.rarity)
    }

    pub fn is_typed_word(&self, word: &str) -> bool {
        if self.ignore_case { word.eq_ignore_ascii_case(self.text) } else { word == self.text }
    }

    fn form_price(&self) -> u16 {
        // None, one, or more: a slip elsewhere in `MAX_SIZE` does not change its case.
        let case = |word: &Folded| word.form.capitals.min(2);
        let other_case = !self.ignore_case && case(self.typed) != case(self.known);
        let other_marks = self.typed.form.marks != self.known.form.marks;
        u16::from(other_case) * PRICES.other_case + u16::from(other_marks) * PRICES.other_marks
    }
}
