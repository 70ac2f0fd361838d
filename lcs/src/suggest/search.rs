//! Finds the best words without pricing most of the list.
//!
//! A word scores at least its rarity plus the least price of its unmatched letters. So once some
//! good word is found, most lanes are ruled out by their count, and most blocks by their lengths
//! and rarity alone. Nothing that could win is skipped: the result is that of judging every word.

use obst_lexicon::format::LANES;

use super::index::{Block, Index, IndexedWord, LaneBytes};
use super::judge::{Judge, STEPS};
use super::lanes::{Comparer, set_bits};
use super::mistakes;
use super::ranking::{self, Suggestion};

/// Up to this many blocks, comparing them all is quicker than choosing among them.
const SHORT_LIST: usize = 3;

pub(super) struct Search<'a, 's> {
    pub index: Index<'a>,
    pub comparer: &'s Comparer,
    pub judge: Judge<'s>,
    pub best: &'s mut [Suggestion<'a>],
    /// The highest score that can still enter `best`.
    pub budget: u32,
}

/// The words that a pass is for: those with `fewest` to `most` unmatched letters.
#[derive(Clone, Copy)]
struct Pass {
    fewest: u8,
    most: u8,
}

impl<'a> Search<'a, '_> {
    #[inline(always)]
    pub fn run(&mut self) {
        let reach = self.judge.limits.unmatched;
        let is_short = self.index.blocks() <= SHORT_LIST;
        // Near words first: one of them usually spares the pricing of the many far ones. A single
        // mistake leaves two letters unmatched at most.
        let mut pass = Pass { fewest: 0, most: reach.min(2) };
        while pass.fewest <= self.affordable(0) {
            if is_short {
                let mut number = 0;
                while let Some(block) = self.index.block(number) {
                    self.visit(block, pass.fewest, pass.most);
                    number += 1;
                }
            } else {
                self.sweep(pass);
            }
            pass = Pass {
                fewest: pass.most + 1,
                most: if is_short { reach } else { reach.min(pass.most + 2) },
            };
        }
        if self.judge.has_parts {
            self.find_reordered();
        }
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
            while let Some(block) = self.index.block(up) {
                if block.shortest > letters + gap {
                    break;
                }
                self.visit(block, fewest[usize::from(block.shortest == block.longest)], pass.most);
                up += 1;
            }
            while down > 0 {
                let Some(block) = self.index.block(down - 1) else { break };
                if block.longest.saturating_add(gap) < letters {
                    break;
                }
                self.visit(block, fewest[usize::from(block.shortest == block.longest)], pass.most);
                down -= 1;
            }
            gap += 1;
        }
    }

    /// The most unmatched letters with which a word of this rarity can enter `best`.
    #[inline]
    fn affordable(&self, rarity: u32) -> u8 {
        let price = self.budget.saturating_sub(rarity) / STEPS;
        mistakes::most_unmatched(price).min(self.judge.limits.unmatched.into()) as u8
    }

    #[inline(always)]
    fn visit(&mut self, block: Block, fewest: u8, most: u8) {
        let most = self.affordable(block.least_rarity).min(most);
        if fewest > most {
            return;
        }
        let Some(lanes) = self.index.lanes(block) else { return };
        let mut unmatched = [0; LANES];
        let close = self.comparer.compare(&lanes, most, &mut unmatched);
        if close != 0 {
            self.judge_lanes(block.number, close, &unmatched, fewest);
        }
    }

    fn judge_lanes(&mut self, number: usize, close: u32, unmatched: &LaneBytes, fewest: u8) {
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
            if let Some(score) = self.judge.mistyped(&known, unmatched, self.budget) {
                self.keep(&known, score);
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
                let Some(known) = self.index.word(number * LANES + lane) else { continue };
                if let Some(score) = self.judge.reordered(&known) {
                    self.keep(&known, score);
                }
            }
            number += 1;
        }
    }

    pub fn keep(&mut self, known: &IndexedWord<'a>, score: u32) {
        ranking::insert(self.best, Suggestion::new(known.meant, score, known.order));
        self.budget = self.best.last().map_or(0, Suggestion::score);
    }
}
