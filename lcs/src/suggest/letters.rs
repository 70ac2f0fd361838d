//! Folds a word into the form that the scorer compares: one byte for each letter, with no case or
//! accents.

use obst_lexicon::alphabet::{fold, fold_ascii};
use obst_lexicon::format::LONGEST;

/// How many capitals, marks (accented letters and hyphens), separators and digits a word has.
#[derive(Clone, Copy)]
pub(super) struct Form {
    pub capitals: u8,
    /// The number of accented letters and hyphens.
    pub marks: u8,
    pub separators: u8,
    pub digits: u8,
}

impl Form {
    const PLAIN: Self = Self { capitals: 0, marks: 0, separators: 0, digits: 0 };
}

/// A packed entry for each ASCII character. The low byte is the character in lower case, with `-`
/// changed to `_`. The next four bytes hold the four counts of a `Form`, for that one character.
/// Summing the entries of a word's characters therefore computes all four counts at once.
static ASCII_FOLDED: [u64; 128] = {
    let mut packed = [0; 128];
    let mut byte = 0u8;
    while byte < 128 {
        let folded = fold_ascii(byte);
        let (capital, mark, separator) = (byte.is_ascii_uppercase(), byte == b'-', folded == b'_');
        packed[byte as usize] = u64::from_le_bytes([
            folded,
            capital as u8,
            mark as u8,
            separator as u8,
            byte.is_ascii_digit() as u8,
            0,
            0,
            0,
        ]);
        byte += 1;
    }
    packed
};

/// A word's folded letters, each a byte.
///
/// An ASCII letter is its own code. For non-ASCII letters, the scorer only needs to know whether
/// two are equal. So the code of such a letter is 128 plus its first position in the typed word.
pub(super) struct Folded {
    codes: [u8; LONGEST],
    len: usize,
    pub form: Form,
}

impl Folded {
    pub const EMPTY: Self = Self { codes: [0; LONGEST], len: 0, form: Form::PLAIN };

    pub fn letters(&self) -> &[u8] {
        &self.codes[..self.len]
    }

    /// Folds `word` for comparison with `typed`. Neither has more than [`LONGEST`] bytes.
    pub fn fill(&mut self, word: &str, typed: &str) {
        let (mut len, mut counts) = (0, 0);
        for &byte in word.as_bytes() {
            if !byte.is_ascii() {
                return self.fill_unicode(word, typed);
            }
            let packed = ASCII_FOLDED[usize::from(byte)];
            self.codes[len] = packed as u8;
            counts += packed >> 8;
            len += 1;
        }
        let [capitals, marks, separators, digits, ..] = counts.to_le_bytes();
        (self.len, self.form) = (len, Form { capitals, marks, separators, digits });
    }

    #[cold]
    fn fill_unicode(&mut self, word: &str, typed: &str) {
        (self.len, self.form) = (0, Form::PLAIN);
        // A non-ASCII letter that is not in `typed` gets the code `A` or `B`, which no folded
        // letter uses. The code alternates whenever the letter changes, so that two different
        // letters side by side do not look like a double letter.
        let mut stranger = ('\0', b'A');
        for letter in word.chars() {
            let folded = fold(letter);
            self.codes[self.len] = if folded.is_ascii() {
                folded as u8
            } else if let Some(at) = typed.chars().position(|other| fold(other) == folded) {
                128 | at as u8
            } else {
                if stranger.0 != folded {
                    stranger = (folded, stranger.1 ^ b'A' ^ b'B');
                }
                stranger.1
            };
            self.len += 1;
            self.form.separators += u8::from(folded == '_');
            self.form.digits += u8::from(letter.is_ascii_digit());
            self.form.capitals += u8::from(letter.is_uppercase());
            self.form.marks += u8::from(letter == '-' || letter.is_ascii() != folded.is_ascii());
        }
    }
}
