//! Finds the best words without pricing most of the list.
//!
//! A word scores at least its rarity plus a fixed price for each unmatched letter. So once some
//! good word is found, most lanes are ruled out by their count, and most blocks by their lengths
//! and rarity alone. Nothing that could win is skipped: the result is that of judging every word.

use super::index::{Block, Index, LANES};
use super::judge::{Judge, STEPS};
use super::lanes::Pattern;
use super::letters::LONGEST;
use super::prices::UNMATCHED;
use super::ranking::{self, Suggestion, Suggestions};
use crate::cpu::Kernel;

/// A prepared word list, ready to search.
#[derive(Clone, Copy, Debug)]
pub struct Lexicon<'a> {
    text: &'a str,
    index: &'a [u8],
}

impl<'a> Lexicon<'a> {
    /// Wraps what `prepare` returned.
    #[must_use]
    pub const fn new(text: &'a str, index: &'a [u8]) -> Self {
        Self { text, index }
    }

    /// The word that was most probably meant, if any is close.
    #[must_use]
    pub fn best(&self, word: &str) -> Option<&'a str> {
        self.top::<1>(word).first().map(Suggestion::word)
    }

    /// The `N` best words that are close.
    #[must_use]
    pub fn top<const N: usize>(&self, word: &str) -> Suggestions<'a, N> {
        let mut best = [Suggestion::VACANT; N];
        self.search(word, Kernel::best(), &mut best);
        Suggestions(best)
    }

    pub(super) fn search(&self, word: &str, kernel: Kernel, best: &mut [Suggestion<'a>]) {
        if word.is_empty() || word.len() > LONGEST || best.is_empty() {
            return;
        }
        let Some(index) = Index::open(self.text, self.index) else { return };
        let pattern = Pattern::new(word, kernel);
        let judge = Judge::new(word, index.ignore_case, index.words());
        Search { index, judge, best, budget: u32::MAX, waiting: [(0, 0); WAITING], waiting_len: 0 }
            .run(&pattern);
    }
}

/// One mistake leaves at most this many letters unmatched.
const ONE_MISTAKE: u8 = 2;
const WAITING: usize = 32;

struct Search<'a, 's> {
    index: Index<'a>,
    judge: Judge<'s>,
    best: &'s mut [Suggestion<'a>],
    /// The highest score that can still enter `best`.
    budget: u32,
    /// Slots and unmatched letters of words that are more than one mistake away. They wait, as a
    /// closer word usually turns up and spares their pricing.
    waiting: [(u32, u8); WAITING],
    waiting_len: usize,
}

impl Search<'_, '_> {
    fn run(&mut self, pattern: &Pattern) {
        let directory = self.index.directory;
        let letters = pattern.letters;
        let mut up = directory.partition_point(|record| Block::read(record).longest < letters);
        let mut down = up;
        // Outwards from the typed length: each letter of difference is an unmatched one.
        for gap in 0..=self.judge.limits.unmatched {
            if gap > self.affordable(0) {
                break;
            }
            while let Some(block) = directory.get(up).map(Block::read)
                && block.shortest <= letters + gap
            {
                self.visit(pattern, up, block, gap);
                up += 1;
            }
            while let Some(block) = directory.get(down.wrapping_sub(1)).map(Block::read)
                && block.longest.saturating_add(gap) >= letters
            {
                down -= 1;
                self.visit(pattern, down, block, gap);
            }
        }
        self.judge_waiting();
    }

    /// The most unmatched letters with which a word of this rarity can enter `best`.
    #[inline]
    fn affordable(&self, rarity: u32) -> u8 {
        let letters = self.budget.saturating_sub(rarity) / (u32::from(UNMATCHED) * STEPS);
        letters.min(self.judge.limits.unmatched.into()) as u8
    }

    #[inline]
    fn visit(&mut self, pattern: &Pattern, number: usize, block: Block, gap: u8) {
        let most = self.affordable(block.least_rarity);
        if gap > most {
            return;
        }
        let Some((lengths, rows)) = self.index.rows(block) else { return };
        let mut unmatched = [0; LANES];
        let mut close = pattern.compare(lengths, rows, most, &mut unmatched);
        let anagrams =
            if gap == 0 && self.judge.has_parts { pattern.anagrams(lengths, rows) } else { 0 };
        close |= anagrams;
        while close != 0 {
            let lane = close.trailing_zeros() as usize;
            close &= close - 1;
            let (slot, unmatched) = (number * LANES + lane, unmatched[lane]);
            if anagrams >> lane & 1 == 1 {
                self.judge(slot, unmatched);
            } else if unmatched <= ONE_MISTAKE {
                self.judge_if_affordable(slot, unmatched);
            } else {
                self.waiting[self.waiting_len] = (slot as u32, unmatched);
                self.waiting_len += 1;
                if self.waiting_len == WAITING {
                    self.judge_waiting();
                }
            }
        }
    }

    fn judge_waiting(&mut self) {
        for at in 0..core::mem::take(&mut self.waiting_len) {
            let (slot, unmatched) = self.waiting[at];
            self.judge_if_affordable(slot as usize, unmatched);
        }
    }

    #[inline]
    fn judge_if_affordable(&mut self, slot: usize, unmatched: u8) {
        if self.index.rarity(slot).is_some_and(|rarity| unmatched <= self.affordable(rarity)) {
            self.judge(slot, unmatched);
        }
    }

    fn judge(&mut self, slot: usize, unmatched: u8) {
        if let Some(entry) = self.index.entry(slot)
            && let Some(score) = self.judge.score(&entry, unmatched, self.budget)
        {
            ranking::insert(self.best, Suggestion::new(entry.meant, score, entry.order));
            self.budget = self.best.last().map_or(0, Suggestion::score);
        }
    }
}
