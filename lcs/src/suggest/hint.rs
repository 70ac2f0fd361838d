//! The answer of [`Hints`](super::Hints): a known word, and the text to put in place of the typo.

use core::fmt;
use core::ops::Range;

use obst_lexicon::format::LONGEST;

use super::limits::Confidence;
use crate::ends::floor_boundary;

/// A key or name that the user may have meant to type.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Candidate<'a> {
    /// The suggested word, spelt as in the word list or in `or_names`.
    pub word: &'a str,
    /// The edit cost times `STEPS`, plus the word's rarity. Lower is better.
    pub score: u32,
    pub confidence: Confidence,
    pub is_name: bool,
}

/// A correction for a mistyped word. Its `Display` gives the text to put in place of the
/// [`span`](Self::span).
///
/// ```
/// # #[cfg(feature = "alloc")] {
/// let speller = obst_lcs::Suggester::new(["receive", "in", "the"]).ignore_case();
///
/// let hint = speller.hints().best("Recieve").unwrap();
/// assert_eq!((hint.word(), hint.to_string()), ("receive", "Receive".to_owned()));
///
/// let hint = speller.hints().best("inthe").unwrap();
/// assert_eq!((hint.word(), hint.to_string()), ("in", "in the".to_owned()));
/// # }
/// ```
///
/// If the list ignores case, a key's replacement copies the case of the typed word. If the list
/// does not, or if the word came from `or_names`, the replacement is spelt as listed. A hint does
/// not borrow the typed text, and needs no allocator.
#[derive(Clone, PartialEq, Eq)]
pub struct Hint<'a> {
    word: &'a str,
    span: Range<usize>,
    is_name: bool,
    confidence: Confidence,
    /// The text to put in place of the typo. The array has room for the longest word and a space.
    replacement: [u8; LONGEST + 1],
    replacement_len: usize,
}

impl<'a> Hint<'a> {
    /// Builds a hint that replaces `typed` with `candidate`. `start` is the byte offset of `typed`
    /// in the source text. `ignore_case` says whether the word list ignores case.
    #[inline]
    pub(super) fn replacing(
        typed: &str,
        start: usize,
        candidate: Candidate<'a>,
        ignore_case: bool,
    ) -> Self {
        let mut hint = Self::empty(typed, start, candidate);
        hint.push(candidate.word);
        if ignore_case && !candidate.is_name {
            copy_case(typed, &mut hint.replacement[..hint.replacement_len]);
        }
        hint
    }

    /// Builds a hint that splits `typed` in two, by inserting a space before byte `at`.
    ///
    /// `typed` has at most [`LONGEST`] bytes, and `start` is its byte offset in the source text.
    /// `candidate` is the first half if that is a known word, and otherwise the second half.
    #[inline]
    pub(super) fn splitting(
        typed: &str,
        start: usize,
        candidate: Candidate<'a>,
        at: usize,
    ) -> Self {
        let mut hint = Self::empty(typed, start, candidate);
        let (first, second) = typed.split_at(floor_boundary(typed, at));
        hint.push(first);
        hint.push(" ");
        hint.push(second);
        hint
    }

    #[inline]
    fn empty(typed: &str, start: usize, candidate: Candidate<'a>) -> Self {
        let Candidate { word, confidence, is_name, .. } = candidate;
        let span = start..start + typed.len();
        Self { word, span, is_name, confidence, replacement: [0; LONGEST + 1], replacement_len: 0 }
    }

    #[inline]
    fn push(&mut self, text: &str) {
        let room = &mut self.replacement[self.replacement_len..];
        let len = floor_boundary(text, room.len());
        room[..len].copy_from_slice(&text.as_bytes()[..len]);
        self.replacement_len += len;
    }

    /// A copy of this hint with the confidence that `repair` found for it.
    #[cfg(feature = "alloc")]
    #[inline]
    pub(super) fn with_confidence(&self, confidence: Confidence) -> Self {
        Self { confidence, ..self.clone() }
    }

    /// The text that `Display` writes.
    #[inline]
    pub(super) fn replacement(&self) -> &str {
        core::str::from_utf8(&self.replacement[..self.replacement_len]).unwrap_or_default()
    }

    /// The suggested key or name, spelt as it was listed. If the hint splits the typed word in two,
    /// this is the first of the halves that is a key or a name.
    #[must_use]
    #[inline]
    pub fn word(&self) -> &'a str {
        self.word
    }

    /// The byte range of the text that the hint replaces. For a hint from
    /// [`Hints::best`](super::Hints::best), the range covers the whole typed word.
    #[must_use]
    #[inline]
    pub fn span(&self) -> Range<usize> {
        self.span.clone()
    }

    /// Whether the [`word`](Self::word) came from [`Hints::or_names`](super::Hints::or_names).
    #[must_use]
    #[inline]
    pub fn is_name(&self) -> bool {
        self.is_name
    }

    /// How likely this correction is to be right. A query that asks for a higher confidence does
    /// not give this hint.
    #[must_use]
    #[inline]
    pub fn confidence(&self) -> Confidence {
        self.confidence
    }
}

impl fmt::Display for Hint<'_> {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.replacement())
    }
}

impl fmt::Debug for Hint<'_> {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Hint")
            .field("word", &self.word)
            .field("replacement", &self.replacement())
            .field("span", &self.span)
            .field("is_name", &self.is_name)
            .field("confidence", &self.confidence)
            .finish()
    }
}

/// Gives `word` the case of `typed`: `from`, `From`, `FROM` or `Content-Type`.
///
/// Only ASCII letters change, because a list that ignores case does so only for ASCII letters.
#[inline]
fn copy_case(typed: &str, word: &mut [u8]) {
    let (mut capitals, mut small) = (0, 0);
    let (mut first_is_capital, mut later_part_is_capital, mut is_camel_case) =
        (false, false, false);
    let mut previous = ' ';
    for letter in typed.chars() {
        if letter.is_uppercase() {
            let is_first = capitals + small == 0;
            first_is_capital |= is_first;
            later_part_is_capital |= !is_first && !previous.is_alphabetic();
            is_camel_case |= previous.is_lowercase();
            capitals += 1;
        }
        small += usize::from(letter.is_lowercase());
        previous = letter;
    }
    if capitals > small {
        return word.make_ascii_uppercase();
    }
    // The capitals of a camel-case word cannot be copied by position. So if `typed` is in camel
    // case and `word` has both cases, `word` stays as it was listed.
    let has_both_cases =
        word.iter().any(u8::is_ascii_uppercase) && word.iter().any(u8::is_ascii_lowercase);
    if capitals + small == 0 || is_camel_case && has_both_cases {
        return;
    }
    word.make_ascii_lowercase();
    let mut wants_capital = first_is_capital;
    for byte in word {
        if byte.is_ascii_alphabetic() || !byte.is_ascii() {
            if wants_capital {
                byte.make_ascii_uppercase();
            }
            wants_capital = false;
        } else {
            wants_capital |= later_part_is_capital;
        }
    }
}
