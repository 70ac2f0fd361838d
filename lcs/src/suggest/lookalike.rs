//! Respells a word whose letters only look like Latin ones, such as `аnd` with a Cyrillic `а`.
//!
//! The search runs a second time with the respelt word, which Unicode's security report (UTS #39)
//! calls a skeleton. The known words are never respelt, so a Cyrillic or Greek list is unaffected.

use obst_lexicon::format::LONGEST;

use super::costs::{COSTS, STEPS};

/// The Cyrillic and Greek letters that look like Latin ones. `LATIN` has the matching Latin letters
/// in the same order.
const FOREIGN: &str = "аеорсухіјѕԁһԛԝкАВЕКМНОРСТУХІЈЅԚԜαικνορυχΑΒΕΖΗΙΚΜΝΟΡΤΥΧ";
const LATIN: &[u8] = b"aeopcyxijsdhqwkABEKMHOPCTYXIJSQWaikvopuxABEZHIKMNOPTYX";

/// The first character after Unicode's block Latin Extended-B.
const END_OF_LATIN: char = '\u{250}';

/// The typed word, with each look-alike letter replaced by the Latin letter that it resembles.
pub(super) struct Skeleton {
    bytes: [u8; LONGEST],
    len: usize,
    /// The highest score that a suggestion may have when the search uses this respelt word.
    pub budget: u32,
}

impl Skeleton {
    /// Returns the skeleton of `word`. Returns `None` if `word` has no look-alike letter, or has a
    /// letter that is neither Latin nor a look-alike.
    #[cold]
    pub fn of(word: &str) -> Option<Self> {
        let mut skeleton = Self { bytes: [0; LONGEST], len: 0, budget: u32::MAX };
        let (mut has_lookalike, mut is_all_foreign) = (false, true);
        for letter in word.chars() {
            let (styled, foreign) = (unstyled(letter), latin_twin(letter));
            has_lookalike |= styled.is_some() || foreign.is_some();
            is_all_foreign &= foreign.is_some();
            let latin = styled.or(foreign).map_or(letter, char::from);
            if latin >= END_OF_LATIN {
                return None;
            }
            let room = skeleton.bytes.get_mut(skeleton.len..skeleton.len + latin.len_utf8())?;
            skeleton.len += latin.encode_utf8(room).len();
        }
        // A word that is all Cyrillic or Greek is probably meant in that script. Suggest a Latin
        // word for it only if the two words look exactly the same. Any other Latin word needs a
        // typing mistake, so cap the score just below the cost of the cheapest mistake.
        if is_all_foreign {
            skeleton.budget = u32::from(COSTS.omitted_of_double) * STEPS - 1;
        }
        has_lookalike.then_some(skeleton)
    }

    #[inline]
    pub fn text(&self) -> &str {
        core::str::from_utf8(&self.bytes[..self.len]).unwrap_or_default()
    }
}

/// The ASCII character of which `letter` is a full-width, mathematical or typographic form.
fn unstyled(letter: char) -> Option<u8> {
    let code = u32::from(letter);
    match letter {
        '！'..='～' => Some((code - 0xFEE0) as u8),
        // This range holds thirteen styles of the alphabet, such as bold and italic. Each style has
        // A to Z, followed by a to z.
        '\u{1D400}'..='\u{1D6A3}' => {
            let place = ((code - 0x1D400) % 52) as u8;
            Some(if place < 26 { b'A' + place } else { b'a' + place - 26 })
        }
        '\u{2010}'..='\u{2015}' | '\u{2212}' => Some(b'-'),
        '\u{2018}' | '\u{2019}' => Some(b'\''),
        _ => None,
    }
}

/// The Latin letter that a Cyrillic or Greek `letter` looks like.
fn latin_twin(letter: char) -> Option<u8> {
    // Every letter of `FOREIGN` takes two bytes.
    const { assert!(FOREIGN.len() == 2 * LATIN.len()) };
    Some(LATIN[FOREIGN.find(letter)? / 2])
}
