//! Finds where a typed word and its suggestion differ, for a diagnostic to underline.

use core::ops::Range;

/// How many bytes of the typed word an `UnknownWord` keeps. With this limit, a `u64` has a bit for
/// each letter.
pub(super) const KEPT: usize = 64;

/// A stretch of the typed word, and the stretch of the suggestion that belongs in its place.
///
/// Both are byte ranges, and one of them may be empty. See
/// [`UnknownWord::differences`](super::UnknownWord::differences).
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Difference {
    /// The byte range in the typed word.
    pub typed: Range<usize>,
    /// The byte range in the suggestion.
    pub suggested: Range<usize>,
}

/// An iterator over the places where two words differ. It follows a longest common subsequence of
/// the words, and yields each stretch of letters outside that subsequence.
///
/// The methods are `#[inline]` so that only the few crates that use them compile them.
pub(super) struct Differences<'a> {
    typed: &'a str,
    suggested: &'a str,
    ignore_case: bool,
    /// The current byte offsets in the typed word and in the suggested word.
    at: (usize, usize),
    /// The bit-parallel table of longest common subsequences (LCS). It is built from the ends of
    /// the words, so that it can be traced from their starts.
    ///
    /// Row `j` compares the typed word with the last `j` suggested letters. Bit `i` of the row is
    /// set if the last `i + 1` typed letters give a longer LCS than the last `i` typed letters do.
    needed: [u64; 2 * KEPT + 1],
}

impl<'a> Differences<'a> {
    /// Prepares to compare the two words. `typed` must have at most [`KEPT`] letters.
    #[inline]
    pub fn new(typed: &'a str, suggested: &'a str, ignore_case: bool) -> Self {
        let fold = |letter| folded(letter, ignore_case);
        let mut needed = [0; 2 * KEPT + 1];
        let mut state = u64::MAX;
        for (row, letter) in needed[1..].iter_mut().zip(suggested.chars().rev()) {
            let places = typed
                .chars()
                .fold(0, |bits, other| bits << 1 | u64::from(fold(other) == fold(letter)));
            state = state.wrapping_add(state & places) | state & !places;
            *row = !state;
        }
        Self { typed, suggested, ignore_case, at: (0, 0), needed }
    }

    /// Advances past one letter, or past one pair of swapped letters. Returns `Some(true)` if the
    /// two words agree there, `Some(false)` if they differ, and `None` at the end of both words.
    #[inline]
    fn step(&mut self) -> Option<bool> {
        let fold = |letter| folded(letter, self.ignore_case);
        let mut typed = self.typed[self.at.0..].chars().map(fold);
        let mut suggested = self.suggested[self.at.1..].chars().map(fold);
        let (a, b) = (typed.next(), suggested.next());
        let bytes = |letter: Option<char>| letter.map_or(0, char::len_utf8);
        let is_needed = || {
            let row = self.needed.get(suggested.clone().count() + 1);
            row.is_none_or(|row| row >> typed.clone().count() & 1 == 1)
        };
        let is_swap = || typed.clone().next() == b && suggested.clone().next() == a;
        let (in_typed, in_suggested) = match (a, b) {
            (None, None) => return None,
            (None, _) | (_, None) => (bytes(a), bytes(b)),
            _ if a == b => (bytes(a), bytes(b)),
            // Report two swapped letters as one difference. The longest common subsequence contains
            // one of the two letters, so following it would report a deletion and an insertion.
            _ if is_swap() && typed.clone().count() == suggested.clone().count() => {
                (bytes(a) + bytes(b), bytes(a) + bytes(b))
            }
            _ if is_needed() => (0, bytes(b)),
            _ => (bytes(a), 0),
        };
        self.at = (self.at.0 + in_typed, self.at.1 + in_suggested);
        Some(a == b)
    }
}

#[inline]
fn folded(letter: char, ignore_case: bool) -> char {
    if ignore_case { letter.to_ascii_lowercase() } else { letter }
}

impl Iterator for Differences<'_> {
    type Item = Difference;

    #[inline]
    fn next(&mut self) -> Option<Difference> {
        let mut start = self.at;
        while self.step()? {
            start = self.at;
        }
        let mut end = self.at;
        while self.step() == Some(false) {
            end = self.at;
        }
        Some(Difference { typed: start.0..end.0, suggested: start.1..end.1 })
    }
}
