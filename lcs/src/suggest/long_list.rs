//! The indexes by which a `Suggester` searches a long list without reading most of it.
//!
//! Each word is in one of two indexes. `postings` has the ordinary words, and `trie` has the long
//! words and the numbered ids. A third index finds the names whose parts were typed in another
//! order.
//!
//! Only a `Suggester` has these indexes. The functions are `#[inline]` so that only a crate that
//! uses a `Suggester` compiles them.

use alloc::vec::Vec;

use obst_lexicon::format::INDEXED;

use super::index::Index;
use super::parts;
use super::postings::{Postings, TypedLetters};
use super::search::{CandidateIndex, Searcher};
use super::trie::{Trie, TriePattern};
use super::whole_word::is_coarsely_indexed;

#[derive(Clone)]
pub(super) struct LongList {
    postings: Postings,
    trie: Option<Trie>,
    /// A sorted list with an entry for each word that has several parts, such as `debug_assert`.
    /// The high 32 bits of an entry are the hash of the word's parts. The low 32 bits are the
    /// word's position in the index.
    by_parts: Vec<u64>,
}

impl LongList {
    #[inline]
    pub fn new(index: &Index<'_>) -> Option<Self> {
        let (mut trie_slots, mut by_parts) = (Vec::new(), Vec::new());
        for slot in 0..index.words() {
            let word = index.word(slot)?.text;
            if is_plain(word) {
                continue;
            }
            let digits = word.bytes().filter(u8::is_ascii_digit).count();
            if is_coarsely_indexed(word.chars().count(), digits) {
                trie_slots.push(slot as u32);
            }
            if let Some(hash) = parts::unordered_hash(word) {
                by_parts.push(u64::from(hash) << 32 | slot as u64);
            }
        }
        by_parts.sort_unstable();
        by_parts.shrink_to_fit();
        let trie = (!trie_slots.is_empty()).then(|| Trie::new(index, &trie_slots));
        Some(Self { postings: Postings::new(index, &trie_slots)?, trie, by_parts })
    }
}

impl CandidateIndex for LongList {
    #[inline]
    fn find_mistyped(&self, search: &mut Searcher<'_, '_>) {
        let typed = TypedLetters::new(search, &self.postings);
        let Some(trie) = &self.trie else {
            return search.in_passes(1, |search, pass| self.postings.find(search, &typed, pass));
        };
        let pattern = TriePattern::new(search.scorer.text);
        search.in_passes(1, |search, pass| {
            self.postings.find(search, &typed, pass);
            trie.find(search, &pattern, pass);
        });
    }

    #[inline]
    fn find_reordered(&self, search: &mut Searcher<'_, '_>) {
        let Some(hash) = parts::unordered_hash(search.scorer.text) else { return };
        let first = self.by_parts.partition_point(|entry| entry >> 32 < hash.into());
        for &entry in self.by_parts[first..].iter().take_while(|&entry| entry >> 32 == hash.into())
        {
            search.try_reordered(entry as u32 as usize);
        }
    }
}

/// Whether `word` is an ordinary dictionary word: short, and with no digit, separator or inner
/// capital. The test recognises only Latin, Greek and Cyrillic letters. Wrongly returning `false`
/// for another script costs some time, but changes no suggestion.
#[inline]
fn is_plain(word: &str) -> bool {
    let mut letters = 0;
    for letter in word.chars() {
        let is_small = matches!(letter, 'a'..='z' | 'ß'..='ö' | 'ά'..='ώ' | 'а'..='џ');
        if !(is_small || letters == 0 && letter.is_alphabetic()) {
            return false;
        }
        letters += 1;
    }
    letters < INDEXED
}
