//! A word as the letters of its parts, without the separators.

use obst_lexicon::format::LONGEST;

use crate::suggest::letters::Folded;

/// The folded letters and digits of a word, and where its parts begin.
///
/// A part ends at ASCII punctuation or a space, between letters and digits, and before a capital
/// that follows or precedes a small letter: `parse`, `HTTP`, `Header`, `2`.
pub(super) struct Name {
    codes: [u8; LONGEST],
    len: usize,
    /// For each letter, whether a part begins with it.
    begins_part: [bool; LONGEST],
}

#[derive(Clone, Copy)]
enum Glyph {
    Separator,
    Digit,
    Capital,
    Small,
}

impl Name {
    pub const EMPTY: Self = Self { codes: [0; LONGEST], len: 0, begins_part: [false; LONGEST] };

    /// `folded` holds `text`.
    #[inline]
    pub fn fill(&mut self, text: &str, folded: &Folded) {
        use Glyph::{Capital, Digit, Separator, Small};

        let (mut len, mut before) = (0, [Separator; 2]);
        let mut letters = text.chars();
        for &code in folded.letters() {
            let glyph = match letters.next() {
                Some('a'..='z') => Small,
                Some('A'..='Z') => Capital,
                Some('0'..='9') => Digit,
                Some('\0'..='\x7f') | None => Separator,
                Some(letter) if letter.is_uppercase() => Capital,
                Some(_) => Small,
            };
            self.codes[len] = code;
            self.begins_part[len] = match (before, glyph) {
                ([Capital, Capital], Small) => {
                    self.begins_part[len - 1] = true;
                    false
                }
                ([_, Small | Capital], Small) | ([_, Capital], Capital) | ([_, Digit], Digit) => {
                    false
                }
                _ => true,
            };
            len += usize::from(!matches!(glyph, Separator));
            before = [before[1], glyph];
        }
        self.len = len;
    }

    #[inline]
    pub fn letters(&self) -> &[u8] {
        &self.codes[..self.len]
    }

    /// Whether a part begins or ends before letter `at`.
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
