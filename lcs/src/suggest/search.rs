//! Finds the best words without scoring most of the list.
//!
//! A word scores at least its rarity plus the least cost of its unmatched letters. So once some
//! good word is found, most lanes are ruled out by their count, and most blocks by their lengths
//! and rarity alone. Nothing that could win is skipped: the result is that of judging every word.

use obst_lexicon::format::LANES;

use super::index::{Block, Index, LaneBytes};
use super::lanes::{Comparer, set_bits};
use super::limits::ONE_MISTAKE;
use super::ranking::{self, Suggestion};
use super::scorer::Scorer;

/// Up to this many blocks, comparing them all is quicker than choosing among them.
const SHORT_LIST: usize = 3;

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

/// Finds mistyped words more quickly than sweeps of the blocks. Behind `dyn`, it costs tables no code.
pub(super) trait CandidateIndex: Sync {
    /// Scores every word that may be close to the typed word.
    fn find_mistyped(&self, search: &mut Searcher<'_, '_>);
    /// Scores every word that may have the typed word's parts in another order.
    fn find_reordered(&self, search: &mut Searcher<'_, '_>);
}

/// The words that a pass is for: those with `fewest` to `most` unmatched letters.
#[derive(Clone, Copy)]
pub(super) struct Pass {
    pub fewest: u8,
    pub most: u8,
}

impl Pass {
    /// The lengths that this pass can reach, outwards from `typed_len`: the same, one more, one
    /// less, and so on. Each comes with the pass narrowed to what a word of that length can have.
    #[cfg(feature = "alloc")]
    #[inline(always)]
    pub fn lengths(self, typed_len: usize) -> impl Iterator<Item = (usize, Self)> {
        (0..2 * self.most + 1).filter_map(move |turn| {
            let gap = turn.div_ceil(2);
            let len = match turn % 2 {
                1 => typed_len + usize::from(gap),
                _ => typed_len.checked_sub(gap.into())?,
            };
            // The number of unmatched letters is at least the gap, and is odd only if the gap is.
            let fewest = gap.max(self.fewest + (self.fewest + gap) % 2);
            (fewest <= self.most).then_some((len, Self { fewest, ..self }))
        })
    }
}

impl<'a> Searcher<'a, '_> {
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

    /// Near words first: one of them usually spares the scoring of the many far ones. A single
    /// mistake leaves two letters unmatched at most, and each later pass allows `step` more.
    #[inline(always)]
    pub fn in_passes(&mut self, step: u8, mut make: impl FnMut(&mut Self, Pass)) {
        let reach = self.scorer.limits.search.unmatched;
        let mut pass = Pass { fewest: 0, most: reach.min(ONE_MISTAKE) };
        while pass.fewest <= self.affordable(0) {
            make(self, pass);
            self.budget = self.budget.min(self.scorer.limits.search.far_score);
            pass = Pass { fewest: pass.most + 1, most: reach.min(pass.most.saturating_add(step)) };
        }
        self.budget = self.scorer.budget(self.best);
    }

    /// Visits the blocks outwards from the typed length. Each letter of difference is unmatched.
    fn sweep(&mut self, pass: Pass) {
        let letters = self.comparer.pattern.letters;
        let mut up = self.index.first_block_reaching(letters);
        let mut down = up;
        let mut gap = 0;
        while gap <= pass.most.min(self.affordable(0)) {
            // In words of one length, the unmatched letters are all odd or all even.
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

    /// The most unmatched letters with which a word of this rarity can enter `best`.
    #[inline]
    pub fn affordable(&self, rarity: u32) -> u8 {
        self.scorer.affordable(self.budget, rarity)
    }

    /// Judges those of the `wanted` lanes that are for this pass and can enter `best`.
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

    /// Reordered parts may leave half the letters unmatched, so their sets of letters find them instead.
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

    pub fn keep(&mut self, found: Suggestion<'a>) {
        if found.score() <= self.budget && self.is_allowed.is_none_or(|allows| allows(found.word()))
        {
            ranking::insert(self.best, found);
            self.budget = self.budget.min(self.scorer.budget(self.best));
        }
    }
}
