//! Converts the typed word to the bit masks that are compared with each block of known words.

use obst_lexicon::alphabet::class_of;
use obst_lexicon::format::INDEXED;

/// The first [`INDEXED`] letters of the typed word, as bit masks.
pub(in crate::suggest) struct Pattern {
    /// Bit `i` of `places[n][class]` is set if the typed letter at index `8 * n + i` belongs to the
    /// letter class `class`.
    pub places: [[u8; 32]; INDEXED / 8],
    pub letters: u8,
    /// The set of letter classes that occur in the typed word, with one bit for each class.
    pub set: u32,
}

impl Pattern {
    pub const EMPTY: Self = Self { places: [[0; 32]; INDEXED / 8], letters: 0, set: 0 };

    /// Adds the first `INDEXED` letters of `word` to this pattern, which must be empty.
    #[inline]
    pub fn fill(&mut self, word: &str) {
        for letter in word.chars() {
            if usize::from(self.letters) == INDEXED {
                break;
            }
            self.push(class_of(letter));
        }
    }

    /// Adds a letter to a pattern that has room for it.
    #[inline]
    pub fn push(&mut self, class: u8) {
        let (at, class) = (usize::from(self.letters), class % 32);
        self.places[at / 8][usize::from(class)] |= 1 << (at % 8);
        self.set |= 1 << class;
        self.letters += 1;
    }
}
