//! Counts unmatched letters exactly, for the words that the blocks of the index describe too
//! coarsely.
//!
//! The blocks hold only a word's first 32 letters, and sort the ten digits into four classes. So
//! they cannot tell apart paths that share a long prefix, or numbered ids. For such a word the
//! scorer also counts the unmatched letters of the whole word, and `trie` searches by that count.

use obst_lexicon::alphabet::fold;
use obst_lexicon::format::INDEXED;

/// A word with at least this many digits is treated as a numbered id, such as `item1042`.
const ID_DIGITS: usize = 3;

/// Whether a word has so many letters or digits that the block index cannot tell it from similar
/// words.
#[inline]
pub(super) fn is_coarsely_indexed(letters: usize, digits: usize) -> bool {
    letters >= INDEXED || digits >= ID_DIGITS
}

/// Encodes a folded letter as one byte. All non-ASCII letters share the codes 128 to 255.
#[inline]
pub(super) fn byte_of(letter: char) -> u8 {
    let folded = fold(letter);
    folded as u8 | u8::from(!folded.is_ascii()) << 7
}

/// Updates the bit-parallel state of the longest common subsequence for one letter of the known
/// word. `places` marks where that letter occurs in the typed word, which has up to 128 letters.
/// The module `lanes` explains the formula.
#[inline(always)]
pub(super) fn advance(state: u128, places: u128) -> u128 {
    state.wrapping_add(state & places) | state & !places
}

/// Counts the letters of both words that are outside their longest common subsequence.
#[cold]
pub(super) fn unmatched(typed: &str, known: &str) -> u8 {
    let mut places = [0; 256];
    let mut letters = 0;
    for letter in typed.chars() {
        places[usize::from(byte_of(letter))] |= 1 << letters;
        letters += 1;
    }
    let mut state = u128::MAX;
    for letter in known.chars() {
        state = advance(state, places[usize::from(byte_of(letter))]);
        letters += 1;
    }
    (letters - 2 * state.count_zeros()).min(255) as u8
}
