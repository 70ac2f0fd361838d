//! [`Hints::repair`]: finds the misspelt keyword behind a syntax error, by asking the parser.
//!
//! This is Burke and Fisher's method of error repair, applied from outside the parser: change one
//! token, parse again, and keep the change that gets furthest. `tokens` splits the source into
//! words, `guesses` ranks their likely corrections, and `trial` parses the text with one of them.
//! If no guess moves the error, `shorten` checks whether a later error hides the effect of one.
//!
//! The functions are `#[inline]` so that only a crate that calls `repair` compiles them.

mod guesses;
mod shorten;
mod tokens;
mod trial;

use alloc::vec::Vec;

use super::hint::Hint;
use super::hints::{Hints, KeyFilter, Names};
use super::limits::Confidence;
use guesses::{Guess, KnownWords};
use tokens::WordPunctuation;
use trial::{PARSED, Parser, Trial, Verdict};

/// The most times that `repair` calls the parser, as its documentation promises.
const MOST_PARSES: usize = 24;
/// A later syntax error can hide the effect of a correct guess. So up to this many guesses that had
/// no effect are tried again, on a copy of the source that is cut short to remove later errors.
const MOST_SHORTENED: usize = 3;
/// If a guess does not move the parser's error, it may be tried again on a shortened copy of the
/// source. To qualify, its penalty must be at most this value, and its rank must be at most the
/// next constant.
const SHORTENED_PENALTY: i32 = 100;
const SHORTENED_RANK: i32 = 160;
/// Once one guess has moved the parser's error, another guess is tried only if its rank exceeds the
/// successful guess's rank by at most this much.
const RIVAL_MARGIN: i32 = 60;

impl<'a, K: KeyFilter, N: Names<'a>> Hints<'a, K, N> {
    /// Finds the misspelt keyword that keeps `source` from parsing.
    ///
    /// `parse` runs your parser on a text, and returns the byte offset of its first error. `repair`
    /// calls it on `source`, and then on copies with one word corrected. It returns the correction
    /// that lets the parser go on, or `None` if no correction does or if `source` has no error.
    ///
    /// ```
    /// use obst_lcs::Suggester;
    ///
    /// // This parser accepts `select NAME [ALIAS] from NAME`.
    /// fn parse(text: &str) -> Result<(), usize> {
    ///     match text.split(' ').collect::<Vec<_>>()[..] {
    ///         ["select", _, "from", _] | ["select", _, _, "from", _] => Ok(()),
    ///         _ => Err(text.rfind(' ').map_or(0, |space| space + 1)),
    ///     }
    /// }
    ///
    /// let keywords = Suggester::new(["select", "from", "for"]);
    /// let hint = keywords.hints().repair("select a form t", parse).unwrap();
    /// assert_eq!((hint.span(), hint.to_string()), (9..13, "from".to_owned()));
    /// ```
    ///
    /// It also mends a keyword in the wrong case, one with look-alike letters, and one that is run
    /// together with its neighbour, as in `lettotal`.
    ///
    /// - `parse` is called at most 24 times, and about three times for a typical typo. It should
    ///   have no side effects. Apart from those calls, the time is linear in the length of
    ///   `source`.
    /// - Any offset is safe, even one past the end or inside a character. If an error has no
    ///   position, return 0.
    /// - [`among`](Self::among) limits the keys that may be put in, [`or_names`](Self::or_names)
    ///   adds names that may be put in, and [`at_least`](Self::at_least) drops weaker hints.
    #[must_use]
    pub fn repair(
        self,
        source: &str,
        mut parse: impl FnMut(&str) -> Result<(), usize>,
    ) -> Option<Hint<'a>> {
        let Self { vocabulary, filter, names: each_name, least } = self;
        let mut names = Vec::new();
        each_name.for_each(&mut |name| names.push(name));
        let known = KnownWords { vocabulary, is_allowed: &|key| filter.allows(key), names: &names };
        let hint = repair(&known, source, &mut Parser { parse: &mut parse, calls: 0 })?;
        (hint.confidence() >= least).then_some(hint)
    }
}

/// A guess that got the parser further, and that has at least `Medium` confidence.
struct Accepted<'a> {
    hint: Hint<'a>,
    /// The offset of the next error, or [`PARSED`].
    reached: usize,
    rank: i32,
}

/// Tries the guesses in order of rank, and returns the one with which the parser gets furthest.
///
/// The search is the same whichever confidence the caller asks for. The confidence is used
/// afterwards, to filter the result.
#[inline]
fn repair<'a>(
    known: &KnownWords<'a, '_>,
    source: &str,
    parser: &mut Parser<'_>,
) -> Option<Hint<'a>> {
    let error = parser.run(source);
    if error == PARSED {
        return None;
    }
    let mut punctuation = WordPunctuation::default();
    known.vocabulary.for_each_key(&mut |key| punctuation.add_key(key));
    let tokens = tokens::split(source, &punctuation, error);
    let guesses = guesses::list(known, &tokens, source.len(), error);
    let trial = Trial { text: source, tokens: &tokens, error };

    let mut best: Option<Accepted<'a>> = None;
    let mut first_low = None;
    let mut ineffective = Vec::new();
    for guess in &guesses {
        let is_settled = best
            .as_ref()
            .is_some_and(|best| best.reached == PARSED || guess.rank > best.rank + RIVAL_MARGIN);
        // The parser may be called at most `MOST_PARSES` times. Stop early enough to save some
        // calls for the step after this loop, which retries a guess on a shortened copy of the
        // source.
        if is_settled || parser.calls + trial::MOST_PARSES + shorten::MOST_PARSES > MOST_PARSES {
            break;
        }
        match trial.judge(guess, parser) {
            Verdict::NoEffect if is_worth_shortening(guess) => ineffective.push(guess),
            Verdict::NoEffect | Verdict::Wrong => {}
            Verdict::Helps { confidence: Confidence::Low, .. } => {
                first_low.get_or_insert(guess);
            }
            Verdict::Helps { reached, confidence } => {
                if best.as_ref().is_none_or(|best| reached > best.reached) {
                    let hint = guess.hint.with_confidence(confidence);
                    best = Some(Accepted { hint, reached, rank: guess.rank });
                }
            }
        }
    }
    if let Some(best) = best {
        return Some(best.hint);
    }

    for guess in ineffective.into_iter().take(MOST_SHORTENED) {
        for cut in shorten::cuts(&trial, guess.hint.span().end, known) {
            let Some(count) = cut else { continue };
            if parser.calls + shorten::MOST_PARSES <= MOST_PARSES
                && shorten::helps(guess, &trial, count, parser)
            {
                return Some(guess.hint.with_confidence(Confidence::Medium));
            }
        }
    }
    first_low.map(|guess| guess.hint.with_confidence(Confidence::Low))
}

#[inline]
fn is_worth_shortening(guess: &Guess<'_>) -> bool {
    !guess.is_familiar && guess.penalty <= SHORTENED_PENALTY && guess.rank <= SHORTENED_RANK
}
