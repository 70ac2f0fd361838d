//! Which known words are worth pricing as partial names. Lengths count indexed letters, and letters
//! are compared by their classes.

use obst_lexicon::alphabet::class_of;
use obst_lexicon::format::{INDEXED, LANES, code};

use super::pieces::SHARED_AROUND_OTHER_PART;
use crate::suggest::index::Lanes;

/// The typed word, as this module sees it.
pub(super) struct Outline {
    /// Its indexed letters, as the rows of the index store them.
    codes: [u8; INDEXED],
    pub len: u8,
    /// How many of those separate its parts.
    separators: u8,
    has_parts: bool,
}

impl Outline {
    #[inline]
    pub fn new(word: &str) -> Self {
        let mut outline = Self { codes: [0; INDEXED], len: 0, separators: 0, has_parts: false };
        let mut is_after_letter = false;
        for letter in word.chars() {
            if usize::from(outline.len) == INDEXED {
                break;
            }
            outline.codes[usize::from(outline.len)] = code(class_of(letter));
            outline.len += 1;
            outline.separators += u8::from(letter.is_ascii() && !letter.is_ascii_alphanumeric());
            outline.has_parts |= is_after_letter && !letter.is_lowercase();
            is_after_letter = letter.is_alphabetic();
        }
        outline
    }

    /// A bit for each lane whose word begins with the typed one. The block has words that long.
    #[inline]
    pub fn extensions(&self, lanes: &Lanes<'_>) -> u32 {
        const LOW_BITS: u64 = u64::from_le_bytes([0x7F; 8]);

        // From the end, as flags share their first letters.
        let mut found = u32::MAX;
        let mut at = usize::from(self.len);
        while found != 0 && at > 0 {
            at -= 1;
            let row = &lanes.letters[LANES * at..LANES * (at + 1)];
            let mut equal = 0;
            // Eight lanes at once: a byte's top bit says that it is zero, and the product gathers those.
            for group in 0..LANES / 8 {
                let mut eight = [0; 8];
                eight.copy_from_slice(&row[8 * group..8 * group + 8]);
                let differing = u64::from_le_bytes(eight) ^ u64::from_le_bytes([self.codes[at]; 8]);
                let zeros = !(((differing & LOW_BITS) + LOW_BITS) | differing | LOW_BITS) >> 7;
                equal |= ((zeros.wrapping_mul(0x0102_0408_1020_4080) >> 56) as u32) << (8 * group);
            }
            found &= equal;
        }
        found
    }

    /// The fewest letters that a known word of `len` must have in common with the typed one.
    /// Without `is_mistyped`, the shorter word must be all there.
    #[inline]
    pub fn least_common(&self, len: u8, is_mistyped: bool) -> u8 {
        let letters = self.len - self.separators;
        let (shorter, longer) = if len >= letters { (letters, len) } else { (len, letters) };
        if shorter < 2 || longer > 3 * shorter + 4 {
            return u8::MAX;
        }
        if !is_mistyped {
            return shorter;
        }
        // Few letters, less one, are found in many words by chance.
        let enough = if len < letters && self.has_parts { 4 } else { 5 };
        let mistakes = u8::from(shorter >= enough && longer <= 2 * shorter + 4);
        // The known word's separators may not have been typed.
        let separators = u8::from(len < self.len && len >= 12);
        let around_other_part = if self.has_parts {
            (SHARED_AROUND_OTHER_PART as u8).max(longer / 2) + 1
        } else {
            u8::MAX
        };
        (shorter - mistakes - separators).min(around_other_part)
    }
}
