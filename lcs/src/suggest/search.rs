//! Finds the best words without pricing most of the list.
//!
//! A word scores at least its rarity plus the least price of its unmatched letters. So once some
//! good word is found, most lanes are ruled out by their count, and most blocks by their lengths
//! and rarity alone. Nothing that could win is skipped: the result is that of judging every word.

use super::index::{Block, Entry, Index, LANES, Row};
use super::judge::{Judge, STEPS};
use super::lanes::{Pattern, set_bits};
use super::letters::{LONGEST, Spelling};
use super::prices;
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
        // Filled in place: copying these arrays would take a tenth of a short search.
        let (mut pattern, mut spellings) = (Pattern::new(kernel), [Spelling::EMPTY; 2]);
        pattern.fill(word);
        let judge = Judge::new(word, &index, &mut spellings);
        Search { index, pattern: &pattern, judge, best, budget: u32::MAX }.run();
    }
}

/// Up to this many blocks, comparing them all is quicker than choosing among them.
const SHORT_LIST: usize = 3;

struct Search<'a, 's> {
    index: Index<'a>,
    pattern: &'s Pattern,
    judge: Judge<'s>,
    best: &'s mut [Suggestion<'a>],
    /// The highest score that can still enter `best`.
    budget: u32,
}

/// The words that a pass is for: those with `fewest` to `most` unmatched letters.
#[derive(Clone, Copy)]
struct Pass {
    fewest: u8,
    most: u8,
}

impl<'a> Search<'a, '_> {
    fn run(&mut self) {
        let reach = self.judge.limits.unmatched;
        let directory = self.index.directory;
        let is_short = directory.len() <= SHORT_LIST;
        // Near words first: one of them usually spares the pricing of the many far ones. A single
        // mistake leaves two letters unmatched at most.
        let mut pass = Pass { fewest: 0, most: reach.min(2) };
        while pass.fewest <= self.affordable(0) {
            if is_short {
                for number in 0..directory.len() {
                    self.visit(number, Block::read(&directory[number]), pass.fewest, pass.most);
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

    /// The first block with a word as long as the typed one.
    fn middle(&self) -> usize {
        self.index
            .directory
            .partition_point(|record| Block::read(record).longest < self.pattern.letters)
    }

    /// Visits the blocks outwards from the typed length. Each letter of difference is unmatched.
    fn sweep(&mut self, pass: Pass) {
        let (directory, letters) = (self.index.directory, self.pattern.letters);
        let mut up = self.middle();
        let mut down = up;
        let mut gap = 0;
        while gap <= pass.most.min(self.affordable(0)) {
            // In words of one length, the unmatched letters are all odd or all even.
            let fewest = gap.max(pass.fewest);
            let fewest = [fewest, fewest + (fewest - gap) % 2];
            while let Some(block) = directory.get(up).map(Block::read)
                && block.shortest <= letters + gap
            {
                self.visit(
                    up,
                    block,
                    fewest[usize::from(block.shortest == block.longest)],
                    pass.most,
                );
                up += 1;
            }
            while let Some(block) = directory.get(down.wrapping_sub(1)).map(Block::read)
                && block.longest.saturating_add(gap) >= letters
            {
                down -= 1;
                self.visit(
                    down,
                    block,
                    fewest[usize::from(block.shortest == block.longest)],
                    pass.most,
                );
            }
            gap += 1;
        }
    }

    /// The most unmatched letters with which a word of this rarity can enter `best`.
    #[inline]
    fn affordable(&self, rarity: u32) -> u8 {
        let price = self.budget.saturating_sub(rarity) / STEPS;
        prices::most_unmatched(price).min(self.judge.limits.unmatched.into()) as u8
    }

    #[inline(always)]
    fn visit(&mut self, number: usize, block: Block, fewest: u8, most: u8) {
        let most = self.affordable(block.least_rarity).min(most);
        if fewest <= most
            && let Some(lanes) = self.index.lanes(number, block)
        {
            let mut unmatched = [0; LANES];
            let close = self.pattern.compare(&lanes, most, &mut unmatched);
            if close != 0 {
                self.judge_lanes(number, close, &unmatched, fewest);
            }
        }
    }

    fn judge_lanes(&mut self, number: usize, close: u32, unmatched: &Row, fewest: u8) {
        for lane in set_bits(close) {
            let (slot, unmatched) = (number * LANES + lane, unmatched[lane]);
            if unmatched >= fewest
                && self
                    .index
                    .rarity(slot)
                    .is_some_and(|rarity| unmatched <= self.affordable(rarity))
                && let Some(entry) = self.index.entry(slot)
                && let Some(score) = self.judge.mistyped(&entry, unmatched, self.budget)
            {
                self.keep(&entry, score);
            }
        }
    }

    /// Reordered parts may leave half the letters unmatched, so their sets of letters find them instead.
    fn find_reordered(&mut self) {
        for number in self.middle()..self.index.directory.len() {
            let block = Block::read(&self.index.directory[number]);
            if block.shortest > self.pattern.letters {
                break;
            }
            let Some(lanes) = self.index.lanes(number, block) else { break };
            for lane in set_bits(self.pattern.anagrams(&lanes)) {
                if let Some(entry) = self.index.entry(number * LANES + lane)
                    && let Some(score) = self.judge.reordered(&entry)
                {
                    self.keep(&entry, score);
                }
            }
        }
    }

    fn keep(&mut self, entry: &Entry<'a>, score: u32) {
        ranking::insert(self.best, Suggestion::new(entry.meant, score, entry.order));
        self.budget = self.best.last().map_or(0, Suggestion::score);
    }
}
