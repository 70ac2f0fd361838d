//! How far a known word may be from the typed word at each level of confidence.

use obst_lexicon::format::HALVING;

use super::costs::{COSTS, STEPS};
use super::mistakes::most_unmatched;

/// How sure a [`Hint`](super::Hint) is that the typed word is a mistake for the suggested one.
///
/// A confidence level filters the hints, and has no other effect. Asking for a lower level never
/// changes a hint, but may give a hint where there was none. Unlike a score, a level keeps its
/// meaning between releases.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Confidence {
    /// Use this level if the typed word is certainly wrong and few words are legal in its place,
    /// such as the tokens that a parser expects. At this level, `ket` is corrected to `let`.
    Low,
    /// Use this level if the typed word is probably wrong. `suggest` and `Suggester::best` use it.
    #[default]
    Medium,
    /// Use this level if the typed word may well be correct, such as a name in a lexer or jargon in
    /// prose. At this level, `whlie` is corrected to `while`, but `size` is not corrected to
    /// `sizeof`.
    High,
}

/// How different a known word may be from the typed word, and still be found by a search.
#[derive(Clone, Copy)]
pub(super) enum Reach {
    /// Finds the words of `Medium` confidence or higher whose score is at most `highest_score`.
    Medium { highest_score: u32 },
    /// Finds the words of `Low` confidence or higher.
    Low,
    /// Like `Low`, but raises the limit on the edit cost to at least this value. A value above 400
    /// counts as 400.
    #[cfg_attr(not(feature = "alloc"), allow(dead_code, reason = "only `repair` uses it"))]
    Cost(u16),
}

impl Reach {
    /// The `Reach` that `suggest` uses: `Medium` confidence, with no limit on the score.
    pub const MEDIUM: Self = Self::Medium { highest_score: u32::MAX };
}

/// The penalty that is added to the score of a word with `Low` confidence. It makes the word rank
/// below every word with `Medium` or `High` confidence.
pub(super) const LOW_PENALTY: u32 = 1 << 20;

/// A longer typed word may have more mistakes, but the allowance stops growing at this many
/// letters.
const LIMIT_LETTERS: usize = 16;

/// One mistake leaves at most this many letters outside the longest common subsequence, counted in
/// both words.
pub(super) const ONE_MISTAKE: u8 = 2;

/// The most that a known word may differ from the typed word.
#[derive(Clone, Copy)]
pub(super) struct Limit {
    pub cost: u16,
    /// The most letters, counted in both words, that may be outside their longest common
    /// subsequence.
    pub unmatched: u8,
    /// If the typed word and the known word start with different letters, this limit applies
    /// instead of the field `unmatched`.
    pub unmatched_if_wrong_start: u8,
    /// The highest score allowed for a distant word. A word is distant if it and the typed word
    /// together have more than [`ONE_MISTAKE`] letters outside their longest common subsequence.
    pub far_score: u32,
}

impl Limit {
    /// Builds a limit that restricts only the edit cost and the number of unmatched letters.
    #[inline]
    fn new(cost: u16, unmatched: u16) -> Self {
        let unmatched = most_unmatched(cost.into()).min(unmatched.into()) as u8;
        Self { cost, unmatched, unmatched_if_wrong_start: unmatched, far_score: u32::MAX }
    }

    #[inline]
    pub fn allows(&self, cost: u16, score: u32, unmatched: u8, is_wrong_start: bool) -> bool {
        let most = if is_wrong_start { self.unmatched_if_wrong_start } else { self.unmatched };
        cost <= self.cost
            && unmatched <= most
            && (unmatched <= ONE_MISTAKE || score <= self.far_score)
    }
}

/// The limits for one typed word in one list.
#[derive(Clone, Copy)]
pub(super) struct Limits {
    /// The search ignores every word outside this limit.
    pub search: Limit,
    /// The search ignores every word whose score is higher than this value.
    pub search_score: u32,
    /// The limit for `Medium` confidence. A word that is within `search` but outside this limit has
    /// `Low` confidence.
    pub medium: Limit,
    /// The highest edit cost allowed for a typo of a word from `suggest_for` or `stands_for`.
    /// Suppose that typing `switch` suggests `match`. To suggest `match` for `swtich`, the search
    /// must guess twice: that `switch` was meant, and that `match` is wanted. So only the likelier
    /// typos are allowed.
    pub stand_in: u16,
    /// The cost of two extra letters side by side. It grows with the size of the list, because in a
    /// long list some word is more likely to match in this way by chance.
    pub extra_pair: u16,
}

impl Limits {
    /// Computes the limits. They allow more mistakes in a longer word. They also allow more if the
    /// list is as large as a dictionary. Such a list has nearly every correct word, so a word that
    /// it lacks is more likely to be a typo.
    #[inline]
    pub fn new(typed_letters: usize, known_words: usize, reach: Reach) -> Self {
        let letters = typed_letters.min(LIMIT_LETTERS) as u16;
        let lenience = lenience(known_words);
        let any_mistake = COSTS.replaced + COSTS.wrong_start;
        let by_length = COSTS.limit_base + COSTS.limit_per_letter * letters;
        let cost = if letters >= 4 { by_length.max(any_mistake) } else { by_length }
            + COSTS.limit_lenient * lenience / 4;
        // Unmatched letters are the letters of both words outside their longest common subsequence.
        // The limit on them is at most the typed word's length. A known word that shares no letter
        // with the typed word leaves every letter unmatched, and so exceeds the limit.
        let mut medium = Limit::new(cost, letters.min(1 + letters / 2 + lenience / 2));
        if lenience > 0 {
            // A word that a dictionary lacks is usually a name or jargon, far from every known
            // word. Most of its search time would go into looking for distant words. The tighter
            // limits below save time, and miss fewer than one real typo in a thousand.
            medium.unmatched = medium.unmatched.min(7);
            medium.unmatched_if_wrong_start = medium.unmatched.min(4);
            medium.far_score = u32::from(70 + 19 * letters) * STEPS;
        }
        let low_cost = cost.max(any_mistake).max(by_length + 40);
        let (search, search_score) = match reach {
            Reach::Medium { highest_score } => (medium, highest_score),
            Reach::Low => (Limit::new(low_cost, letters.min(3 + letters / 2)), u32::MAX),
            Reach::Cost(cost) => {
                (Limit::new(low_cost.max(cost.min(400)), 3 + letters / 2), u32::MAX)
            }
        };
        let stand_in = 4 + 11 * letters;
        let extra_pair = COSTS.extra_pair + 4 * (known_words / 32).max(1).ilog2() as u16;
        Self { search, search_score, medium, stand_in, extra_pair }
    }
}

/// Rates from 0 to 4 how much a list of this size is like a dictionary. The result is 0 below 8,192
/// words, and grows by 1 with each doubling until it is 4 at 65,536 words.
#[inline]
fn lenience(known_words: usize) -> u16 {
    (known_words >> 12).clamp(1, 16).ilog2() as u16
}

/// The highest edit cost and the highest score that have `High` confidence.
#[derive(Clone, Copy)]
pub(super) struct HighLimit {
    cost: u16,
    score: u32,
}

impl HighLimit {
    /// Computes the limit. `rarest` returns the rarity of the list's rarest word.
    ///
    /// The limit grows with each typed letter, because a long word is seldom close to a known word
    /// by chance. In a list as large as a dictionary, the limit on the score leaves less room for a
    /// word's rarity. A typed word that resembles nothing but a rare word is more often jargon than
    /// a typo.
    #[inline]
    pub fn new(typed_letters: usize, known_words: usize, rarest: impl FnOnce() -> u32) -> Self {
        let cost = 20 + 16 * typed_letters.min(9) as u16;
        let lenience = lenience(known_words);
        let mut score = u32::from(cost + 58 - 10 * lenience) * STEPS;
        if lenience > 0 {
            // A word's score includes a penalty for being rare, and the limit leaves room for that
            // penalty. If the words are about equally frequent, as in a list without weights, no
            // word gets much of a penalty. Lower the limit to match.
            score -= (9 * HALVING).saturating_sub(rarest() / 2) * u32::from(lenience) / 4;
        }
        Self { cost, score }
    }

    /// How far a search must look to find every word of confidence `least` or higher.
    #[inline]
    pub fn reach(&self, least: Confidence) -> Reach {
        match least {
            Confidence::Low => Reach::Low,
            Confidence::Medium => Reach::MEDIUM,
            Confidence::High => Reach::Medium { highest_score: self.score },
        }
    }

    /// The confidence of a suggestion with this score and edit cost.
    #[inline]
    pub fn confidence(&self, score: u32, cost: u16) -> Confidence {
        if score >= LOW_PENALTY {
            Confidence::Low
        } else if score <= self.score && cost <= self.cost {
            Confidence::High
        } else {
            Confidence::Medium
        }
    }
}
