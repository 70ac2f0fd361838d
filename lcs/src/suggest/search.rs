//! Finds the best words without scoring most of the list, by branch and bound.
//!
//! A word's score is at least its rarity plus the lowest cost of its unmatched letters. So once a
//! good word has been found, most other words are ruled out by their count of unmatched letters,
//! and most blocks by their lengths and rarities alone. No word that could win is skipped, so the
//! result is the same as that of scoring every word.

use obst_lexicon::format::LANES;

use super::index::{Block, Index, LaneBytes};
use super::lanes::{Comparer, set_bits};
use super::limits::ONE_MISTAKE;
use super::ranking::{self, Suggestion};
use super::scorer::Scorer;

/// If a list has at most this many blocks, the search compares the typed word with every block.
/// That is faster than working out which blocks to skip.
const SHORT_LIST: usize = 3;

/// The state of one search.
pub(super) struct Searcher<'a, 's> {
    pub index: Index<'a>,
    pub comparer: &'s Comparer,
    pub scorer: Scorer<'s>,
    pub best: &'s mut [Suggestion<'a>],
    /// The highest score that can still enter `best`.
    pub budget: u32,
    /// If given, only the keys that pass this filter may enter `best`.
    pub is_allowed: Option<&'s dyn Fn(&str) -> bool>,
    pub candidate_index: Option<&'s dyn CandidateIndex>,
}

/// An index that picks the words worth scoring, so that a search need not read every block. Only
/// `Suggester` has such an index. The search calls it through `dyn`, so a program without a
/// `Suggester` does not link the index's code.
pub(super) trait CandidateIndex: Sync {
    /// Scores every word that may be close to the typed word.
    fn find_mistyped(&self, search: &mut Searcher<'_, '_>);
    /// Scores every word that may have the typed word's parts in another order.
    fn find_reordered(&self, search: &mut Searcher<'_, '_>);
}

/// One pass of a search. It handles the words with `fewest` to `most` unmatched letters, which are
/// the letters of both words outside their longest common subsequence.
#[derive(Clone, Copy)]
pub(super) struct Pass {
    pub fewest: u8,
    pub most: u8,
}

impl Pass {
    /// Yields the word lengths that this pass can reach: `typed_len`, one more, one less, two more,
    /// and so on. Each length comes with a copy of the pass, in which `fewest` is raised to the
    /// least number of unmatched letters that is possible at that length.
    #[cfg(feature = "alloc")]
    #[inline(always)]
    pub fn lengths(self, typed_len: usize) -> impl Iterator<Item = (usize, Self)> {
        (0..2 * self.most + 1).filter_map(move |turn| {
            let gap = turn.div_ceil(2);
            let len = match turn % 2 {
                1 => typed_len + usize::from(gap),
                _ => typed_len.checked_sub(gap.into())?,
            };
            // Two words that differ in length by `gap` have `gap`, `gap + 2`, `gap + 4` or more
            // letters outside their longest common subsequence. Round `fewest` up to such a number.
            let fewest = gap.max(self.fewest + (self.fewest + gap) % 2);
            (fewest <= self.most).then_some((len, Self { fewest, ..self }))
        })
    }
}

impl<'a> Searcher<'a, '_> {
    /// Finds the words that were mistyped, or typed with their parts in another order.
    #[inline(always)]
    pub fn run(&mut self) {
        if self.index.blocks() <= SHORT_LIST {
            self.in_passes(u8::MAX, |search, pass| {
                let mut number = 0;
                while let Some(block) = search.index.block(number) {
                    search.visit(block, u32::MAX, pass);
                    number += 1;
                }
            });
        } else if let Some(candidate_index) = self.candidate_index {
            candidate_index.find_mistyped(self);
        } else {
            self.in_passes(2, Self::sweep);
        }
        if self.scorer.has_parts {
            match self.candidate_index {
                Some(candidate_index) => candidate_index.find_reordered(self),
                None => self.find_reordered(),
            }
        }
    }

    /// Runs the search in passes, by calling `make` once for each pass. The first pass covers the
    /// words that are one mistake away, and each later pass allows `step` more unmatched letters.
    /// Finding a close word lowers `budget`, the highest score that is still useful. The later and
    /// slower passes can then usually be skipped.
    #[inline(always)]
    pub fn in_passes(&mut self, step: u8, mut make: impl FnMut(&mut Self, Pass)) {
        let reach = self.scorer.limits.search.unmatched;
        let mut pass = Pass { fewest: 0, most: reach.min(ONE_MISTAKE) };
        while pass.fewest <= self.affordable(0) {
            make(self, pass);
            // The remaining passes cover words that are more than one mistake away. Such words have
            // a stricter limit on their score.
            self.budget = self.budget.min(self.scorer.limits.search.far_score);
            pass = Pass { fewest: pass.most + 1, most: reach.min(pass.most.saturating_add(step)) };
        }
        self.budget = self.scorer.budget(self.best);
    }

    /// Visits the blocks of the index, starting with words as long as the typed word and moving to
    /// longer and shorter ones. A word that is `gap` letters longer or shorter has at least `gap`
    /// unmatched letters.
    fn sweep(&mut self, pass: Pass) {
        let letters = self.comparer.pattern.letters;
        let mut up = self.index.first_block_reaching(letters);
        let mut down = up;
        let mut gap = 0;
        while gap <= pass.most.min(self.affordable(0)) {
            // Let `gap` be the difference in two words' lengths. The number of letters outside
            // their longest common subsequence is `gap` plus an even number. If all words of a
            // block have the same length, they share one `gap`. For such a block, `fewest` can be
            // rounded up to the parity of `gap`.
            let fewest = gap.max(pass.fewest);
            let fewest = [fewest, fewest + (fewest - gap) % 2];
            let pass_for = |block: Block| Pass {
                fewest: fewest[usize::from(block.shortest == block.longest)],
                ..pass
            };
            while let Some(block) = self.index.block(up) {
                if block.shortest > letters + gap {
                    break;
                }
                self.visit(block, u32::MAX, pass_for(block));
                up += 1;
            }
            while down > 0 {
                let Some(block) = self.index.block(down - 1) else { break };
                if block.longest.saturating_add(gap) < letters {
                    break;
                }
                self.visit(block, u32::MAX, pass_for(block));
                down -= 1;
            }
            gap += 1;
        }
    }

    /// Returns how many unmatched letters a word of this rarity can have, and still enter `best`.
    #[inline]
    pub fn affordable(&self, rarity: u32) -> u8 {
        self.scorer.affordable(self.budget, rarity)
    }

    /// Scores each word of `block` whose bit is set in `wanted`. A word is skipped if its number of
    /// unmatched letters is outside `fewest..=most`, or if its score cannot be good enough for
    /// `best`.
    #[inline(always)]
    pub fn visit(&mut self, block: Block, wanted: u32, Pass { fewest, most }: Pass) {
        let most = self.affordable(block.least_rarity).min(most);
        if fewest > most {
            return;
        }
        let Some(lanes) = self.index.lanes(block) else { return };
        let mut unmatched = [0; LANES];
        let close = wanted & self.comparer.compare(&lanes, most, &mut unmatched);
        if close != 0 {
            self.score_lanes(block.number, close, &unmatched, fewest);
        }
    }

    #[inline]
    fn score_lanes(&mut self, number: usize, close: u32, unmatched: &LaneBytes, fewest: u8) {
        for lane in set_bits(close) {
            let (slot, unmatched) = (number * LANES + lane, unmatched[lane]);
            if unmatched < fewest {
                continue;
            }
            let Some(rarity) = self.index.rarity(slot) else { break };
            if unmatched > self.affordable(rarity) {
                continue;
            }
            let Some(known) = self.index.word(slot) else { continue };
            if let Some(found) = self.scorer.mistyped(&known, unmatched, self.budget) {
                self.keep(found);
            }
        }
    }

    /// Finds the words that have the typed word's parts in another order. Reordering can leave half
    /// the letters outside the longest common subsequence, so the search for typos would reject
    /// such a word. This search instead compares which letters occur, and ignores their order.
    fn find_reordered(&mut self) {
        let letters = self.comparer.pattern.letters;
        let mut number = self.index.first_block_reaching(letters);
        while let Some(block) = self.index.block(number) {
            if block.shortest > letters {
                break;
            }
            let Some(lanes) = self.index.lanes(block) else { break };
            for lane in set_bits(self.comparer.anagrams(&lanes)) {
                self.try_reordered(number * LANES + lane);
            }
            number += 1;
        }
    }

    /// Keeps the word in `slot` if it has the typed word's parts in another order.
    pub fn try_reordered(&mut self, slot: usize) {
        if let Some(found) = self.index.word(slot).and_then(|known| self.scorer.reordered(&known)) {
            self.keep(found);
        }
    }

    /// Adds `found` to `best` if it is allowed and good enough, and lowers the budget to match.
    pub fn keep(&mut self, found: Suggestion<'a>) {
        if found.score() <= self.budget && self.is_allowed.is_none_or(|allows| allows(found.word()))
        {
            ranking::insert(self.best, found);
            self.budget = self.budget.min(self.scorer.budget(self.best));
        }
    }
}
