//! Splits a name into its parts, and drops the separators between them.

use obst_lexicon::alphabet::fold_ascii;
use obst_lexicon::format::LONGEST;

use crate::suggest::letters::Folded;

/// The folded letters and digits of a word, and where its parts begin.
///
/// A part ends at ASCII punctuation or a space, and between a letter and a digit. A capital starts
/// a new part if it follows or precedes a small letter. So `parseHTTPHeader2` has the parts
/// `parse`, `HTTP`, `Header` and `2`.
pub(super) struct Name {
    codes: [u8; LONGEST],
    len: usize,
    /// For each letter, whether a part begins with it.
    begins_part: [bool; LONGEST],
}

// Each character of a name is of one of these kinds, which decide where a part begins.
const SEPARATOR: u8 = 0;
const DIGIT: u8 = 1;
const CAPITAL: u8 = 2;
const SMALL: u8 = 3;

/// The folded letter and the kind of each ASCII character.
const ASCII: &[(u8, u8); 128] = &{
    let mut table = [(0, 0); 128];
    let mut byte = 0u8;
    while byte < 128 {
        let kind = match byte {
            b'0'..=b'9' => DIGIT,
            b'A'..=b'Z' => CAPITAL,
            b'a'..=b'z' => SMALL,
            _ => SEPARATOR,
        };
        table[byte as usize] = (fold_ascii(byte), kind);
        byte += 1;
    }
    table
};

#[inline]
fn kind_of(letter: char) -> u8 {
    match ASCII.get(letter as usize) {
        Some(&(_, kind)) => kind,
        None if letter.is_uppercase() => CAPITAL,
        None => SMALL,
    }
}

impl Name {
    pub const EMPTY: Self = Self { codes: [0; LONGEST], len: 0, begins_part: [false; LONGEST] };

    /// Splits `word` for comparison with `typed`, and returns its number of characters.
    #[inline]
    pub fn fill(&mut self, word: &str, typed: &str) -> usize {
        if word.is_ascii() {
            self.take(word.bytes().map(|byte| ASCII[usize::from(byte % 128)]));
            return word.len();
        }
        let mut folded = Folded::EMPTY;
        folded.fill(word, typed);
        self.take(
            word.chars().zip(folded.letters()).map(|(letter, &code)| (code, kind_of(letter))),
        );
        folded.letters().len()
    }

    /// Fills the name from `letters`, which yields a pair for each character: its folded code and
    /// its kind.
    #[inline]
    fn take(&mut self, letters: impl Iterator<Item = (u8, u8)>) {
        let (mut len, mut before, mut last) = (0, SEPARATOR, SEPARATOR);
        for (code, kind) in letters {
            if [before, last, kind] == [CAPITAL, CAPITAL, SMALL] {
                self.begins_part[len - 1] = true;
            }
            self.codes[len] = code;
            self.begins_part[len] = (kind != last) & ((last != CAPITAL) | (kind != SMALL));
            len += usize::from(kind != SEPARATOR);
            (before, last) = (last, kind);
        }
        self.len = len;
    }

    #[inline]
    pub fn letters(&self) -> &[u8] {
        &self.codes[..self.len]
    }

    /// Whether there is a boundary between parts just before letter `at`. The start and the end of
    /// the name count as boundaries.
    #[inline]
    pub fn is_boundary(&self, at: usize) -> bool {
        at >= self.len || self.begins_part[at]
    }

    /// How many parts begin after letter `start` and before letter `end`.
    #[inline]
    pub fn boundaries_inside(&self, start: usize, end: usize) -> u16 {
        let mut count = 0;
        for at in start + 1..end {
            count += u16::from(self.begins_part[at]);
        }
        count
    }
}
