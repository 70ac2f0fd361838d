//! How far a known word may be from the typed word at each level of confidence.

use super::costs::{COSTS, STEPS};
use super::mistakes::most_unmatched;

/// How sure a [`Hint`](super::Hint) is that the typed word is a mistake for the suggested one.
///
/// A level only filters: lowering it never changes a hint, but may give one where there was none.
/// Unlike a score, a level keeps its meaning between releases.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Confidence {
    /// For a word that is certainly wrong and has few candidates, such as the tokens that a parser
    /// expects. `ket` gets `let`.
    Low,
    /// For a word that is probably wrong. These are the limits of `suggest` and `Suggester::best`.
    #[default]
    Medium,
    /// For a word that may well be meant, such as a name in a lexer or jargon in prose. `whlie`
    /// gets `while`, but `size` does not get `sizeof`.
    High,
}

/// How far a search looks.
#[derive(Clone, Copy)]
pub(super) enum Reach {
    /// Far enough to find every word of this confidence or higher.
    Level(Confidence),
    /// As far as `Low`, or up to this edit cost if that is further.
    #[cfg_attr(not(feature = "alloc"), allow(dead_code, reason = "only `repair` uses it"))]
    Cost(u16),
}

/// What is added to the score of a word that is outside the limits of `Medium`, so that it ranks
/// below every word inside them.
pub(super) const LOW_PENALTY: u32 = 1 << 20;

/// The limits stop growing at this many typed letters.
const LIMIT_LETTERS: usize = 16;

/// The most that a known word may differ from the typed word.
#[derive(Clone, Copy)]
pub(super) struct Limit {
    pub cost: u16,
    /// Letters of both words outside their longest common subsequence.
    pub unmatched: u8,
    /// The edit cost and the word's rarity together.
    pub score: u32,
}

/// The limits for one typed word in one list.
#[derive(Clone, Copy)]
pub(super) struct Limits {
    /// The search ignores every word outside this limit.
    pub search: Limit,
    pub medium: Limit,
    /// The highest edit cost for a mistyped stand-in, such as `swtich` for `match`. Such a
    /// suggestion rests on two guesses, so only the likelier mistakes count.
    pub stand_in: u16,
    letters: u16,
    lenience: u16,
}

impl Limits {
    /// A longer word may have more mistakes. So may any word if the list is so large that it holds
    /// nearly all ordinary words, because a word that such a list lacks is more likely a typo.
    #[inline]
    pub fn new(typed_letters: usize, known_words: usize, reach: Reach) -> Self {
        let letters = typed_letters.min(LIMIT_LETTERS) as u16;
        // This grows from 0 at 4,096 words to 4 at 65,536.
        let lenience = (known_words >> 12).clamp(1, 16).ilog2() as u16;
        let any_mistake = COSTS.replaced + COSTS.wrong_start;
        let by_length = COSTS.limit_base + COSTS.limit_per_letter * letters;
        let cost = if letters >= 4 { by_length.max(any_mistake) } else { by_length }
            + COSTS.limit_lenient * lenience / 4;
        let limit = |cost: u16, unmatched: u16| Limit {
            cost,
            unmatched: most_unmatched(cost.into()).min(unmatched.into()) as u8,
            score: u32::MAX,
        };
        // At most `letters` are unmatched, so that the two words have something in common.
        let medium = limit(cost, letters.min(1 + letters / 2 + lenience / 2));
        let low_cost = cost.max(any_mistake).max(by_length + 40);
        let stand_in = 4 + 11 * letters;
        let mut limits = Self { search: medium, medium, stand_in, letters, lenience };
        match reach {
            Reach::Level(Confidence::High) => limits.search.score = limits.high().score,
            Reach::Level(Confidence::Medium) => {}
            Reach::Level(Confidence::Low) => {
                limits.search = limit(low_cost, letters.min(3 + letters / 2));
            }
            Reach::Cost(cost) => {
                limits.search = limit(low_cost.max(cost.min(400)), 3 + letters / 2);
            }
        }
        limits
    }

    #[inline]
    fn high(&self) -> Limit {
        let cost = 40 + 11 * self.letters + 10 * self.lenience;
        Limit { cost, score: u32::from(156u16.max(cost)) * STEPS, ..self.medium }
    }

    /// The level of a word with this score and edit cost.
    #[inline]
    pub fn confidence(&self, score: u32, cost: u16) -> Confidence {
        let high = self.high();
        if score >= LOW_PENALTY {
            Confidence::Low
        } else if score <= high.score && cost <= high.cost {
            Confidence::High
        } else {
            Confidence::Medium
        }
    }
}
