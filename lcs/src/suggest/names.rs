//! Ranks the names of [`Hints::or_names`](super::Hints::or_names) among the keys.
//!
//! Names have no index, and are read one at a time. A prefilter on a few letters rules out most of
//! them. The rest are scored if their longest common subsequence with the typed word is long
//! enough.

use obst_lexicon::alphabet::class_of;
use obst_lexicon::format::{INDEXED, LONGEST};

use super::index::IndexedWord;
use super::letters::Folded;
use super::lexicon::{Lexicon, Query};
use super::lookalike::Skeleton;
use super::ranking::{self, Suggestion};
use super::scorer::Scorer;

/// A function that calls its argument with each name. A query calls this function only once.
pub(super) type EachName<'f, 'a> = &'f mut dyn FnMut(&mut dyn FnMut(&'a str));

/// The `order` of every name, which breaks ties between equal scores. With this value, a name loses
/// a tie to any key and to any earlier name.
pub(super) const NAME_ORDER: u32 = u32::MAX - 1;

/// Inserts into `best` the names that are close to the typed word. Also calls `inspect` with every
/// name.
#[inline]
pub(super) fn rank_names<'a>(
    lexicon: &Lexicon<'a>,
    query: &Query<'_>,
    rarity: &dyn Fn() -> u32,
    each_name: EachName<'_, 'a>,
    mut inspect: impl FnMut(&'a str),
    best: &mut [Suggestion<'a>],
) {
    if query.word.is_empty() || query.word.len() > LONGEST || best.is_empty() {
        return;
    }
    let index = lexicon.index();
    let skeleton = if query.word.is_ascii() { None } else { Skeleton::of(query.word) };
    let mut buffers = [[Folded::EMPTY; 2], [Folded::EMPTY; 2]];
    let mut unused_buffers = Some(&mut buffers);
    let (mut as_typed, mut as_skeleton) = (None, None);
    each_name(&mut |name| {
        // Build the rankers when the first name arrives. Most queries have no names, and never need
        // them.
        if let Some([first, second]) = unused_buffers.take() {
            let ranker = |skeleton, buffer| {
                NameRanker::new(
                    Scorer::new(query.word, skeleton, query.reach, &index, buffer),
                    rarity(),
                    best,
                )
            };
            as_typed = Some(ranker(None, first));
            as_skeleton = skeleton.as_ref().map(|skeleton| ranker(Some(skeleton), second));
        }
        inspect(name);
        if let Some(ranker) = &mut as_typed {
            ranker.rank(name, best);
        }
        if let Some(ranker) = &mut as_skeleton {
            ranker.rank(name, best);
        }
    });
}

/// Scores names one at a time. The ranker holds the typed word as bit masks, from which it computes
/// longest common subsequences with the bit-parallel algorithm of the module `lanes`.
struct NameRanker<'t> {
    scorer: Scorer<'t>,
    rarity: u32,
    /// The most letters that a name and the typed word may have outside their longest common
    /// subsequence. A name with more cannot be among the best suggestions.
    most: u8,
    /// For each letter class, a mask of the positions in the typed word that hold that class.
    places: [u32; 32],
    letters: u8,
    /// For each byte value, whether it is an ASCII character whose letter class does not occur in
    /// the typed word.
    is_foreign: [bool; 256],
}

impl<'t> NameRanker<'t> {
    #[inline]
    fn new(mut scorer: Scorer<'t>, rarity: u32, best: &[Suggestion<'_>]) -> Self {
        scorer.is_case_part_of_word = true;
        let (mut places, mut letters) = ([0; 32], 0);
        for letter in scorer.text.chars().take(INDEXED) {
            places[usize::from(class_of(letter) % 32)] |= 1 << letters;
            letters += 1;
        }
        let mut is_foreign = [false; 256];
        // The entry for byte 0 stays false, because `may_be_close` uses zero bytes as padding.
        for byte in 1..128u8 {
            is_foreign[usize::from(byte)] = places[usize::from(class_of(byte.into()) % 32)] == 0;
        }
        let most = scorer.affordable(scorer.budget(best), rarity);
        Self { scorer, rarity, most, places, letters, is_foreign }
    }

    #[inline(always)]
    fn rank<'a>(&mut self, name: &'a str, best: &mut [Suggestion<'a>]) {
        if name.is_empty() || name.len() > LONGEST {
            return;
        }
        if self.may_be_close(name) {
            self.rank_as_mistyped(name, best);
        }
        if self.scorer.has_parts {
            self.rank_as_reordered(name, best);
        }
    }

    /// A prefilter that reads only the name's first four and last four bytes. Names vary in length,
    /// so a loop over all the letters would end in a mispredicted branch.
    ///
    /// `foreign` counts the letters that are in the name but not in the typed word. None of them
    /// can be in the common subsequence, which gives a lower bound on the number of unmatched
    /// letters.
    #[inline(always)]
    fn may_be_close(&self, name: &str) -> bool {
        let bytes = name.as_bytes();
        let (Some(head), Some(tail)) = (bytes.first_chunk(), bytes.last_chunk()) else {
            return true;
        };
        // In a name of fewer than eight bytes, `head` and `tail` overlap. The shift removes the
        // shared bytes from `tail`.
        let overlap = 8usize.saturating_sub(bytes.len());
        let tail = (u64::from(u32::from_le_bytes(*tail)) >> (8 * overlap)) as u32;
        let mut foreign = 0;
        for four in [*head, tail.to_le_bytes()] {
            for byte in four {
                foreign += usize::from(self.is_foreign[usize::from(byte)]);
            }
        }
        let most = usize::from(self.most);
        // A name of more than `INDEXED` bytes always passes. The full comparison reads only the
        // first `INDEXED` letters, so the last four bytes of such a name must not rule it out.
        (2 * foreign + usize::from(self.letters) <= most + bytes.len()) & (foreign <= most)
            | (bytes.len() > INDEXED)
    }

    #[inline]
    fn rank_as_mistyped<'a>(&mut self, name: &'a str, best: &mut [Suggestion<'a>]) {
        if name.len().min(INDEXED) > usize::from(self.letters + self.most) && name.is_ascii() {
            return;
        }
        let unmatched = self.unmatched(name);
        if unmatched <= self.most {
            let found = self.scorer.mistyped(&self.word(name), unmatched, self.scorer.budget(best));
            self.keep(found, best);
        }
    }

    #[inline]
    fn rank_as_reordered<'a>(&mut self, name: &'a str, best: &mut [Suggestion<'a>]) {
        if name.chars().count() == self.scorer.typed.letters().len() {
            let found = self.scorer.reordered(&self.word(name));
            self.keep(found, best);
        }
    }

    #[inline]
    fn word<'a>(&self, name: &'a str) -> IndexedWord<'a> {
        let rarity = self.rarity;
        IndexedWord { text: name, meant: name, is_stand_in: false, rarity, order: NAME_ORDER }
    }

    #[inline]
    fn keep<'a>(&mut self, found: Option<Suggestion<'a>>, best: &mut [Suggestion<'a>]) {
        if let Some(found) = found.filter(|found| found.score() <= self.scorer.budget(best)) {
            ranking::insert(best, found);
            self.most = self.scorer.affordable(self.scorer.budget(best), self.rarity);
        }
    }

    /// Counts the letters of the typed word and of `name` that are outside their longest common
    /// subsequence. Only the first `INDEXED` letters of each word count.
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
