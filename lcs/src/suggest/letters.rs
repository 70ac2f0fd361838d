//! Words as the search sees them: one byte a letter, without case or accents.

/// A word of more bytes than this neither draws a suggestion nor is one.
pub(super) const LONGEST: usize = 128;

/// The base letters of U+00C0 to U+017F, sixteen to a group; `.` where there is none.
const UNACCENTED: &[u8; 192] = b"aaaaaa.ceeeeiiii\
    dnooooo.ouuuuy.s\
    aaaaaa.ceeeeiiii\
    dnooooo.ouuuuy.y\
    aaaaaaccccccccdd\
    ddeeeeeeeeeegggg\
    gggghhhhiiiiiiii\
    ii..jjkkklllllll\
    lllnnnnnnnnnoooo\
    oo..rrrrrrssssss\
    ssttttttuuuuuuuu\
    uuuuwwyyyzzzzzzs";

const fn fold_ascii(byte: u8) -> u8 {
    if byte == b'-' { b'_' } else { byte.to_ascii_lowercase() }
}

/// The letter in lower case and without its accent. `-` and `_` are one letter.
pub(super) fn fold(letter: char) -> char {
    if letter.is_ascii() {
        return char::from(fold_ascii(letter as u8));
    }
    match UNACCENTED.get((letter as usize).wrapping_sub(0xC0)) {
        Some(&base) if base != b'.' => char::from(base),
        _ => letter.to_lowercase().next().unwrap_or(letter),
    }
}

/// Sorts folded letters into classes 1 to 31, few enough for a vector shuffle. Class 0 is padding.
pub(super) const fn class(folded: char) -> u8 {
    match folded {
        'a'..='z' => folded as u8 - b'a' + 1,
        '_' => 27,
        '\0'..='\x7f' => 28 + folded as u8 % 4,
        _ => 1 + (folded as u32 % 31) as u8,
    }
}

/// `class(fold(letter))` for each ASCII letter.
pub(super) static ASCII_CLASSES: [u8; 128] = {
    let mut classes = [0; 128];
    let mut byte = 0;
    while byte < 128 {
        classes[byte as usize] = class(fold_ascii(byte) as char);
        byte += 1;
    }
    classes
};

/// The class of any letter.
#[inline]
pub(super) fn class_of(letter: char) -> u8 {
    ASCII_CLASSES.get(letter as usize).copied().unwrap_or_else(|| class(fold(letter)))
}

/// Counts of a word's special letters.
#[derive(Clone, Copy)]
pub(super) struct Form {
    pub capitals: u8,
    /// Accents and hyphens.
    pub marks: u8,
    pub separators: u8,
}

impl Form {
    const PLAIN: Self = Self { capitals: 0, marks: 0, separators: 0 };
}

/// For each ASCII letter, from the low byte up: the folded letter, then the fields of its `Form`.
/// One addition counts all three.
static ASCII_SPELLINGS: [u32; 128] = {
    let mut spellings = [0; 128];
    let mut byte = 0u8;
    while byte < 128 {
        let folded = fold_ascii(byte);
        let (capital, mark, separator) = (byte.is_ascii_uppercase(), byte == b'-', folded == b'_');
        spellings[byte as usize] =
            u32::from_le_bytes([folded, capital as u8, mark as u8, separator as u8]);
        byte += 1;
    }
    spellings
};

/// A word's folded letters, each a byte.
///
/// ASCII letters are themselves. The search only asks whether two other letters are equal, so
/// these are numbered from 128 by where they first stand in the typed word.
pub(super) struct Spelling {
    codes: [u8; LONGEST],
    len: usize,
    pub form: Form,
}

impl Spelling {
    pub const EMPTY: Self = Self { codes: [0; LONGEST], len: 0, form: Form::PLAIN };

    pub fn letters(&self) -> &[u8] {
        &self.codes[..self.len]
    }

    /// Spells `word` for comparison with `typed`. Neither has more than [`LONGEST`] bytes.
    pub fn spell(&mut self, word: &str, typed: &str) {
        let (mut len, mut counts) = (0, 0);
        for &byte in word.as_bytes() {
            if !byte.is_ascii() {
                return self.spell_unicode(word, typed);
            }
            let spelt = ASCII_SPELLINGS[usize::from(byte)];
            self.codes[len] = spelt as u8;
            counts += spelt >> 8;
            len += 1;
        }
        let [capitals, marks, separators, _] = counts.to_le_bytes();
        (self.len, self.form) = (len, Form { capitals, marks, separators });
    }

    #[cold]
    fn spell_unicode(&mut self, word: &str, typed: &str) {
        (self.len, self.form) = (0, Form::PLAIN);
        // Letters that `typed` lacks take turns at two codes that folding has left free. That
        // keeps a doubled one apart from two different ones.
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
            self.form.capitals += u8::from(letter.is_uppercase());
            self.form.marks += u8::from(letter == '-' || letter.is_ascii() != folded.is_ascii());
        }
    }
}
