//! Ranks the names of [`Hints::or_names`](super::Hints::or_names) among the keys.
//!
//! Names have no index, and are read one at a time. A name is scored only if its length and its
//! longest common subsequence with the typed word leave it a chance.

use obst_lexicon::alphabet::class_of;
use obst_lexicon::format::{INDEXED, LONGEST};

use super::index::IndexedWord;
use super::letters::Folded;
use super::lexicon::{Lexicon, Query};
use super::ranking::{self, Suggestion};
use super::scorer::Scorer;
use super::vocabulary::EachName;

/// Every name has this order, so that it loses a tie to any key and to any earlier name.
pub(super) const NAME_ORDER: u32 = u32::MAX - 1;

/// Adds the names that are close to the typed word to `best`.
#[inline]
pub(super) fn rank_names<'a>(
    lexicon: &Lexicon<'a>,
    query: &Query<'_>,
    rarity: &dyn Fn() -> u32,
    each_name: EachName<'_, 'a>,
    best: &mut [Suggestion<'a>],
) {
    if query.word.is_empty() || query.word.len() > LONGEST || best.is_empty() {
        return;
    }
    let (words, ignore_case) =
        lexicon.index().map_or((0, false), |index| (index.words(), index.ignore_case));
    let mut folded = [Folded::EMPTY; 2];
    let mut scorer = Scorer::new(query.word, words, ignore_case, query.reach, &mut folded);
    scorer.is_case_part_of_word = true;
    let pattern = NamePattern::new(query.word);
    let mut known_rarity = None;
    each_name(&mut |name| {
        if name.is_empty() || name.len() > LONGEST {
            return;
        }
        let rarity = *known_rarity.get_or_insert_with(rarity);
        let known =
            IndexedWord { text: name, meant: name, is_stand_in: false, rarity, order: NAME_ORDER };
        let budget = best[best.len() - 1].score().min(scorer.limits.search.score);
        let unmatched = pattern.unmatched(name);
        if unmatched <= scorer.affordable(budget, rarity) {
            if let Some(found) = scorer.mistyped(&known, unmatched, budget) {
                ranking::insert(best, found);
            }
        }
        if scorer.has_parts && name.len() == query.word.len() {
            if let Some(found) = scorer.reordered(&known) {
                ranking::insert(best, found);
            }
        }
    });
}

/// The typed word, ready for the recurrence of `lanes` on one name at a time.
struct NamePattern {
    /// For each letter class, a bit for each typed letter of that class.
    places: [u32; 32],
    letters: u8,
}

impl NamePattern {
    #[inline]
    fn new(word: &str) -> Self {
        let mut pattern = Self { places: [0; 32], letters: 0 };
        for letter in word.chars().take(INDEXED) {
            pattern.places[usize::from(class_of(letter) % 32)] |= 1 << pattern.letters;
            pattern.letters += 1;
        }
        pattern
    }

    /// The indexed letters of both words that are outside their longest common subsequence.
    #[inline]
    fn unmatched(&self, name: &str) -> u8 {
        let (mut state, mut letters) = (u32::MAX, 0);
        for letter in name.chars().take(INDEXED) {
            let places = self.places[usize::from(class_of(letter) % 32)];
            state = state.wrapping_add(state & places) | state & !places;
            letters += 1;
        }
        self.letters + letters - 2 * state.count_zeros() as u8
    }
}
