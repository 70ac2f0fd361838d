//! Finds near words among long words and numbered ids, which `postings` cannot tell apart.
//!
//! The words of each length form a radix trie, so a shared prefix is compared with the typed word
//! only once. The walk down the trie computes one column of the subsequence table for each letter.
//!
//! The number of unmatched letters never falls along a diagonal of that table: each step keeps it
//! or adds two. So the cell on the diagonal that ends in the last corner is a lower bound for every
//! word below the current node, and the walk turns back once that bound is too high. This is
//! Ukkonen's cut-off.

use alloc::vec::Vec;
use core::ops::Range;

use obst_lexicon::format::{LANES, LONGEST};

use super::index::Index;
use super::lanes::set_bits;
use super::search::{Pass, Searcher};
use super::whole_word::{advance, byte_of};
use crate::ends::common_prefix;

#[derive(Clone)]
struct Node {
    /// The letters on the edge into this node, as a range of [`Trie::labels`].
    label: Range<u32>,
    /// The node's children, as a range of [`Trie::nodes`]. In a leaf, the field holds the leaf's
    /// words instead, as a range of [`Trie::slots`].
    children: Range<u32>,
}

#[derive(Clone)]
pub(super) struct Trie {
    /// Node `n` is the root for the words of `n` letters. The children of a node are adjacent.
    nodes: Vec<Node>,
    /// The first letter of each node's label. Checking this letter is enough to rule out most
    /// nodes.
    first_letters: Vec<u8>,
    labels: Vec<u8>,
    /// The position of each word in the main `Index`. Words that differ only in case share a leaf
    /// of the trie.
    slots: Vec<u32>,
}

/// The typed word as bit masks, for a search of the trie.
pub(super) struct TriePattern {
    /// For each byte value, a mask of the positions in the typed word that hold that byte.
    places: [u128; 256],
    letters: usize,
}

impl TriePattern {
    #[inline]
    pub fn new(typed: &str) -> Self {
        let mut pattern = Self { places: [0; 256], letters: 0 };
        for letter in typed.chars() {
            pattern.places[usize::from(byte_of(letter))] |= 1 << pattern.letters;
            pattern.letters += 1;
        }
        pattern
    }
}

impl Trie {
    /// Builds the trie of the words in `slots`.
    #[inline]
    pub fn new(index: &Index<'_>, slots: &[u32]) -> Self {
        let mut letters = Vec::new();
        let mut words = Vec::with_capacity(slots.len());
        for &slot in slots {
            let start = letters.len();
            let text = index.word(slot as usize).map_or("", |word| word.text);
            letters.extend(text.chars().map(byte_of));
            words.push((start..letters.len(), slot));
        }
        words.sort_unstable_by_key(|(range, _)| (range.len(), &letters[range.clone()]));
        let word = |at: usize| &letters[words[at].0.clone()];

        // The nodes are built breadth first. Each entry of `planned` describes a future node: the
        // range of sorted words below the node, and the number of letters above it.
        let first_of = |len| words.partition_point(|(range, _)| range.len() < len);
        let mut planned: Vec<_> =
            (0..=LONGEST).map(|len| (first_of(len)..first_of(len + 1), 0)).collect();
        let (mut nodes, mut first_letters, mut labels) = (Vec::new(), Vec::new(), Vec::new());
        while let Some((below, depth)) = planned.get(nodes.len()).cloned() {
            let label_start = labels.len();
            let mut children = below.clone();
            if !below.is_empty() {
                let (first, last) = (word(below.start), word(below.end - 1));
                let end = depth + common_prefix(&first[depth..], &last[depth..]);
                labels.extend_from_slice(&first[depth..end]);
                if end < first.len() {
                    children.start = planned.len();
                    let mut start = below.start;
                    for at in below.start + 1..=below.end {
                        if at == below.end || word(at)[end] != word(start)[end] {
                            planned.push((start..at, end));
                            start = at;
                        }
                    }
                    children.end = planned.len();
                }
            }
            first_letters.push(labels.get(label_start).copied().unwrap_or(0));
            let label = label_start as u32..labels.len() as u32;
            nodes.push(Node { label, children: children.start as u32..children.end as u32 });
        }
        nodes.shrink_to_fit();
        labels.shrink_to_fit();
        Self { nodes, first_letters, labels, slots: words.iter().map(|&(_, slot)| slot).collect() }
    }

    /// Scores the known words that have from `pass.fewest` to `pass.most` unmatched letters.
    #[inline]
    pub fn find(&self, search: &mut Searcher<'_, '_>, typed: &TriePattern, pass: Pass) {
        for (len, mut pass) in pass.lengths(typed.letters) {
            pass.most = pass.most.min(search.affordable(0));
            if len <= LONGEST && pass.fewest <= pass.most {
                let unmatched = len.abs_diff(typed.letters) as u8;
                let root = Column { state: u128::MAX, depth: 0, unmatched };
                Walk { trie: self, search, typed, len, pass }.enter(len, root);
            }
        }
    }
}

/// One column of the longest-common-subsequence table. It compares the typed word with the first
/// `depth` letters of a known word.
#[derive(Clone, Copy)]
struct Column {
    /// Bit `i` is clear if typed letter `i` makes the common subsequence longer.
    state: u128,
    depth: usize,
    /// A lower bound on the number of unmatched letters, for every known word that starts with
    /// these `depth` letters. The bound is exact once `depth` is the word's length.
    unmatched: u8,
}

/// A depth-first search of the trie that holds the known words of `len` letters.
struct Walk<'w, 'a, 's> {
    trie: &'w Trie,
    search: &'w mut Searcher<'a, 's>,
    typed: &'w TriePattern,
    len: usize,
    pass: Pass,
}

impl Walk<'_, '_, '_> {
    /// Walks the edge into node `number`, and then the node's subtree.
    #[inline]
    fn enter(&mut self, number: usize, mut column: Column) {
        let Node { label, children } = &self.trie.nodes[number];
        for &letter in &self.trie.labels[label.start as usize..label.end as usize] {
            let places = self.typed.places[usize::from(letter)];
            if self.wanted(column).is_some_and(|wanted| places & wanted == 0) {
                column.unmatched += 2;
                if column.unmatched > self.pass.most {
                    return;
                }
            }
            column.state = advance(column.state, places);
            column.depth += 1;
        }
        let children = children.start as usize..children.end as usize;
        if column.depth == self.len {
            if column.unmatched >= self.pass.fewest {
                self.score(children);
            }
            return;
        }
        let wanted = self.wanted(column).filter(|_| column.unmatched + 2 > self.pass.most);
        // Test up to 32 children at once without branching. A branch for each child would be
        // mispredicted whenever a child passes.
        for first in children.clone().step_by(32) {
            let letters = &self.trie.first_letters[first..children.end.min(first + 32)];
            let mut survivors = 0;
            for (child, &letter) in letters.iter().enumerate() {
                let places = self.typed.places[usize::from(letter)];
                survivors |= u32::from(wanted.is_none_or(|wanted| places & wanted != 0)) << child;
            }
            for child in set_bits(survivors) {
                self.enter(first + child, column);
            }
        }
    }

    /// Returns a mask of positions in the typed word. If the known word's next letter equals none
    /// of the letters at those positions, then `column.unmatched` will rise. Returns `None` if
    /// `column.unmatched` will stay the same whatever the next letter is.
    #[inline(always)]
    fn wanted(&self, column: Column) -> Option<u128> {
        // Follow the diagonal of the subsequence table that ends in the last cell. `row` is the
        // index of the typed letter that this diagonal reaches next. If the known word is `n`
        // letters longer than the typed word, the diagonal enters the table after `n` known
        // letters, and until then there is no `row`.
        let row = (column.depth + self.typed.letters).checked_sub(self.len)?;
        let bit = 1u128 << (row % 128);
        if column.state & bit == 0 {
            return None;
        }
        // Compute the typed positions at which the next known letter could lengthen the common
        // subsequence. They start after the last typed letter that the subsequence uses, and end at
        // `row`.
        let in_use = !column.state & (bit - 1);
        let after_last_in_use = u128::MAX << (128 - in_use.leading_zeros());
        Some(after_last_in_use & (bit | (bit - 1)))
    }

    #[inline]
    fn score(&mut self, words: Range<usize>) {
        for &slot in &self.trie.slots[words] {
            let Some(block) = self.search.index.block(slot as usize / LANES) else { return };
            self.search.visit(
                block,
                1 << (slot as usize % LANES),
                Pass { fewest: 0, most: u8::MAX },
            );
        }
        self.pass.most = self.pass.most.min(self.search.affordable(0));
    }
}
