//! Folds letters by removing case and accents, and sorts them into the 31 classes that the index
//! stores.

/// For each character from U+00C0 to U+017F, the same letter without its accent. Each line covers
/// sixteen characters. A `.` marks a character that has no unaccented form.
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

/// [`fold`] for an ASCII letter.
#[inline]
pub const fn fold_ascii(byte: u8) -> u8 {
    if byte == b'-' { b'_' } else { byte.to_ascii_lowercase() }
}

/// Returns the letter in lower case and without its accent. `-` folds to `_`.
#[inline]
pub fn fold(letter: char) -> char {
    match letter {
        '\0'..='\x7f' => fold_ascii(letter as u8) as char,
        // These are small Greek and Cyrillic letters, and most scripts that have no case. These
        // letters fold to themselves. Returning them here avoids a slow search of Unicode's case
        // tables.
        'ά'..='ώ' | 'а'..='џ' | '\u{560}'..='\u{109f}' | '\u{2d00}'..='\u{a63f}' => letter,
        _ => fold_unicode(letter),
    }
}

fn fold_unicode(letter: char) -> char {
    match UNACCENTED.get((letter as usize).wrapping_sub(0xC0)) {
        Some(&base) if base != b'.' => char::from(base),
        _ => letter.to_lowercase().next().unwrap_or(letter),
    }
}

/// Maps a letter that `fold` returned to its *class*, a number from 1 to 31 that the index stores
/// in place of the letter. Class 0 is padding. There are only 32 classes so that the search can
/// look a class up with two SIMD shuffles, each of which covers 16 entries. The letters `a` to `z`
/// all have different classes. Most other characters share a class.
const fn class(folded: char) -> u8 {
    match folded {
        'a'..='z' => folded as u8 - b'a' + 1,
        '_' => 27,
        '\0'..='\x7f' => 28 + folded as u8 % 4,
        _ => 1 + (folded as u32 % 31) as u8,
    }
}

/// `class(fold(letter))` for each ASCII letter.
pub(crate) static ASCII_CLASSES: [u8; 128] = {
    let mut classes = [0; 128];
    let mut byte = 0;
    while byte < 128 {
        classes[byte as usize] = class(fold_ascii(byte) as char);
        byte += 1;
    }
    classes
};

/// Returns the letter's class, a number from 1 to 31 that the index stores in place of the letter.
/// Letters that differ only in case or accent have the same class.
#[inline]
pub fn class_of(letter: char) -> u8 {
    if letter.is_ascii() { ASCII_CLASSES[letter as usize] } else { class(fold(letter)) }
}
