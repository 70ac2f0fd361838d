//! Asks the parser whether a guess is right.

use alloc::string::String;
use core::ops::Range;

use super::guesses::Guess;
use super::tokens::Token;
use crate::suggest::limits::Confidence;

/// The offset that stands for a parse without an error. It is further than any error.
pub(super) const PARSED: usize = usize::MAX;

/// [`Trial::judge`] parses at most this many times.
pub(super) const MOST_PARSES: usize = 3;

/// The highest penalty that a hint of high confidence may have. `MEDIUM_PENALTY` is the limit for
/// medium confidence.
const HIGH_PENALTY: i32 = 55;
const MEDIUM_PENALTY: i32 = 110;
/// The highest penalty at which a guess can have `Medium` confidence. A guess whose penalty is
/// above `MEDIUM_PENALTY` must also pass a test: correcting the word must get the parser further
/// than deleting the word does.
const MEDIUM_PENALTY_IF_NEEDED: i32 = 165;
/// A corrected word, such as `END`, can hide an error by making the parser stop reading. If the
/// parser seems to have stopped, the guess is rejected unless its penalty is at most this value.
const PENALTY_IF_READING_STOPS: i32 = 80;

/// The caller's parser, and how often it has been called.
pub(super) struct Parser<'p> {
    pub parse: &'p mut dyn FnMut(&str) -> Result<(), usize>,
    pub calls: usize,
}

impl Parser<'_> {
    /// Parses `text`, and returns the offset of the error, or [`PARSED`] if there is none. An
    /// error's offset is clamped to the length of `text`.
    #[inline]
    pub fn run(&mut self, text: &str) -> usize {
        self.calls += 1;
        match (self.parse)(text) {
            Ok(()) => PARSED,
            Err(offset) => offset.min(text.len()),
        }
    }
}

/// The result of parsing the source with one guessed correction applied.
pub(super) enum Verdict {
    /// The error stayed where it was.
    NoEffect,
    /// The guess did not help. The error moved backwards, or moved no further than the corrected
    /// word, or vanished only because the parser stopped reading.
    Wrong,
    /// The parser got further, to the offset `reached` in the original text.
    Helps { reached: usize, confidence: Confidence },
}

/// A text that does not parse, on which guesses are tried.
pub(super) struct Trial<'s> {
    pub text: &'s str,
    pub tokens: &'s [Token<'s>],
    /// The offset at which the parser fails.
    pub error: usize,
}

impl Trial<'_> {
    /// Parses the text with the guess applied. If the guess helps, up to two more parses check
    /// that it did not help by chance.
    #[inline]
    pub fn judge(&self, guess: &Guess<'_>, parser: &mut Parser<'_>) -> Verdict {
        let span = guess.hint.span();
        let mut reached = self.parse_with(span.clone(), guess.hint.replacement(), parser);
        let fails_at_word = span.contains(&self.error);
        if reached == self.error || fails_at_word && reached == span.start {
            return Verdict::NoEffect;
        }

        let mut penalty = guess.penalty;
        if reached != PARSED {
            // The progress is the number of tokens that the parser newly accepted.
            let progress = match fails_at_word {
                // The error moved to before the corrected word. Assume that the parser accepted the
                // word, failed at a second error, and backtracked.
                true if reached < span.start => 1,
                true => self.count_tokens(span.start..reached),
                false => self.count_tokens(self.error.max(span.end)..reached),
            };
            if progress == 0 {
                return Verdict::Wrong;
            }
            // A wrong guess often gets the parser a token or two further, but seldom many. So the
            // less progress a guess makes, the more is added to its penalty, which lowers its
            // confidence.
            penalty += 2 * penalty.max(10) / progress;
        }

        // A text has many words far from the error, and the more words are tried, the likelier it
        // is that one helps by chance. So a distant guess gets an extra penalty: half of
        // `guess.rank - guess.penalty`, which grows with the distance from the error.
        let penalty_here = penalty + (guess.rank - guess.penalty) / 2;

        if reached == PARSED && self.stops_reading(guess, parser) {
            if penalty_here > PENALTY_IF_READING_STOPS {
                return Verdict::Wrong;
            }
            // The parser accepted a stray bracket after the corrected word. The parser may have
            // stopped reading, which would make the guess wrong, or it may just tolerate the
            // bracket. Since either is possible, keep the guess but record the least possible
            // progress. Any guess that gets further then beats this one.
            reached = self.error + 1;
        }

        // `needs_word` tests whether deleting the word is worse than correcting it. A word that is
        // a key or occurs again was probably typed on purpose, so deleting it breaks the parse even
        // if the guess is wrong. For such a word, the test is skipped unless the guess makes the
        // whole text parse.
        let may_be_needed =
            penalty <= MEDIUM_PENALTY_IF_NEEDED && (reached == PARSED || !guess.is_familiar);
        let confidence = if penalty_here <= HIGH_PENALTY {
            Confidence::High
        } else if penalty_here <= MEDIUM_PENALTY
            || may_be_needed && self.needs_word(span, reached, parser)
        {
            Confidence::Medium
        } else {
            Confidence::Low
        };
        Verdict::Helps { reached, confidence }
    }

    /// Whether the parser overlooks a stray bracket after the guessed word.
    ///
    /// A keyword such as `END` can make a parser stop reading, which hides an error without mending
    /// it.
    #[inline]
    fn stops_reading(&self, guess: &Guess<'_>, parser: &mut Parser<'_>) -> bool {
        let with_bracket = [guess.hint.replacement(), " )"].concat();
        self.parse_with(guess.hint.span(), &with_bracket, parser) == PARSED
    }

    /// Whether deleting the word at `span` helps the parser less than the guess did.
    ///
    /// This test detects a guess that helps by chance. Suppose that `f(node x)` lacks a comma. The
    /// guess `f(not x)` parses, but so does `f(x)`. By contrast, `a nad b` parses only if `nad`
    /// becomes a keyword.
    #[inline]
    fn needs_word(&self, span: Range<usize>, reached: usize, parser: &mut Parser<'_>) -> bool {
        // Also delete the spaces after the word, so that the indentation of its line stays the
        // same.
        let end = self.text.len() - self.text[span.end..].trim_start_matches(' ').len();
        let without = self.parse_with(span.start..end, "", parser);
        if reached < self.error { without != reached } else { without < reached }
    }

    /// Parses the text with `span` replaced. Returns `PARSED`, or else the position of the parse
    /// error as an offset in the original text.
    #[inline]
    fn parse_with(&self, span: Range<usize>, replacement: &str, parser: &mut Parser<'_>) -> usize {
        let text: String = [&self.text[..span.start], replacement, &self.text[span.end..]].concat();
        let new_end = span.start + replacement.len();
        match parser.run(&text) {
            PARSED => PARSED,
            // If the parser reports the same offset as before, it has made no progress, even if the
            // replacement has shifted the text.
            offset if offset == self.error => offset,
            offset if offset >= new_end => offset - new_end + span.end,
            offset => offset.min(span.start),
        }
    }

    /// How many tokens of code start in `range`. A comment or a string counts as one.
    #[inline]
    fn count_tokens(&self, range: Range<usize>) -> i32 {
        let first = self.tokens.partition_point(|token| token.start < range.start);
        let mut count = 0_i32;
        for token in &self.tokens[first..] {
            if token.start >= range.end {
                break;
            }
            count = count.saturating_add(i32::from(token.is_code));
        }
        count
    }
}
