//! Whether one known word is close enough to the typed word, and at what price.

use super::index::Entry;
use super::letters::Spelling;
use super::prices::{Limits, OTHER_CASE, OTHER_MARKS, REORDERED, UNMATCHED};
use super::{edits, parts};

/// A score is a price in this many steps, plus the word's rarity, which needs the finer scale.
pub(super) const STEPS: u32 = 64;

/// Scores known words against one typed word.
pub(super) struct Judge<'t> {
    word: &'t str,
    typed: Spelling,
    known: Spelling,
    ignore_case: bool,
    pub has_parts: bool,
    pub limits: Limits,
}

impl<'t> Judge<'t> {
    #[inline]
    pub fn new(word: &'t str, ignore_case: bool, known_words: usize) -> Self {
        let mut typed = Spelling::new();
        typed.spell(word, word);
        let may_have_parts = typed.form.capitals > 0 || typed.letters().contains(&b'_');
        Self {
            has_parts: may_have_parts && parts::has_several(word),
            limits: Limits::new(typed.letters().len(), known_words),
            known: Spelling::new(),
            word,
            typed,
            ignore_case,
        }
    }

    /// The score of `entry`, if it is close enough and scores at most `budget`.
    ///
    /// `unmatched` counts the letters of both words outside their common subsequence.
    pub fn score(&mut self, entry: &Entry<'_>, unmatched: u8, budget: u32) -> Option<u32> {
        let is_typed_word = if self.ignore_case {
            entry.meant.eq_ignore_ascii_case(self.word)
        } else {
            entry.meant == self.word
        };
        if is_typed_word {
            return None;
        }
        self.known.spell(entry.text, self.word);
        let (typed, known) = (self.typed.letters(), self.known.letters());
        let form = self.form_price();
        if unmatched == 0 && typed == known {
            // The right letters beat any other word, however frequent.
            let pairs = self.word.chars().zip(entry.text.chars());
            let score = u32::from(form) + pairs.filter(|(a, b)| a != b).count() as u32;
            return (score <= budget).then_some(score);
        }

        let affordable = budget.checked_sub(entry.rarity)? / STEPS;
        let limit = u32::from(self.limits.price).min(affordable) as u16;
        let price = if self.has_parts
            && typed.len() == known.len()
            && parts::are_the_same(self.word, entry.text)
        {
            REORDERED
        } else if unmatched <= self.limits.unmatched {
            (edits::price(typed, known, limit) + form).max(UNMATCHED * u16::from(unmatched))
        } else {
            return None;
        };
        (price <= limit).then(|| u32::from(price) * STEPS + entry.rarity)
    }

    fn form_price(&self) -> u16 {
        // None, one, or more: a slip elsewhere in `MAX_SIZE` does not change its case.
        let case = |word: &Spelling| word.form.capitals.min(2);
        let other_case = !self.ignore_case && case(&self.typed) != case(&self.known);
        let other_marks = self.typed.form.marks != self.known.form.marks;
        u16::from(other_case) * OTHER_CASE + u16::from(other_marks) * OTHER_MARKS
    }
}
