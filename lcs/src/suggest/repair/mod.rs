//! [`Hints::repair`]: finds the misspelt keyword behind a syntax error, by asking the parser.
//!
//! This is Burke and Fisher's method of error repair, applied from outside the parser: change one
//! token, parse again, and keep the change that gets furthest. `tokens` splits the source into
//! words, `guesses` ranks their likely corrections, and `trial` parses the text with one of them.
//!
//! The functions are `#[inline]` so that only a crate that calls `repair` compiles them.

mod guesses;
mod tokens;
mod trial;

use alloc::string::String;
use alloc::vec::Vec;

use super::hint::Hint;
use super::hints::{Hints, KeyFilter, Names};
use super::limits::Confidence;
use guesses::{Guess, KnownWords};
use tokens::{Token, WordPunctuation};
use trial::{PARSED, PARSES_PER_GUESS, Parser, Trial, Verdict};

/// The documented limit on calls of the parser.
const MOST_PARSES: usize = 24;
/// The parses that one guess needs on a shortened source, including the parse without the guess.
const PARSES_PER_SHORTENED: usize = 1 + PARSES_PER_GUESS;
/// At most this many guesses are tried again on a shortened source.
const MOST_SHORTENED: usize = 3;
/// A guess is tried again only if its doubt and its rank are at most these.
const SHORTENED_DOUBT: i32 = 100;
const SHORTENED_RANK: i32 = 160;
/// After a guess has moved the error, guesses up to this much worse in rank may try to get further.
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
    ///   have no side effects. Apart from those calls, the time is linear in the length of `source`.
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

/// The search is the same at every level of confidence, so that the level only filters its result.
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
    let tokens = tokens::split(source, &punctuation);
    let guesses = guesses::list(known, &tokens, source.len(), error);
    let trial = Trial { text: source, tokens: &tokens, error };

    // The best hint of at least medium confidence, how far it gets, and its rank.
    let mut best: Option<(Hint<'a>, usize, i32)> = None;
    let mut first_low = None;
    let mut ineffective = Vec::new();
    for guess in &guesses {
        let is_settled = matches!(best, Some((_, reached, rank)) if reached == PARSED || guess.rank > rank + RIVAL_MARGIN);
        if is_settled || parser.calls + PARSES_PER_GUESS + PARSES_PER_SHORTENED > MOST_PARSES {
            break;
        }
        match trial.judge(guess, parser) {
            Verdict::NoEffect if is_worth_shortening(guess) => ineffective.push(guess),
            Verdict::NoEffect | Verdict::Wrong => {}
            Verdict::Helps { confidence: Confidence::Low, .. } => {
                first_low.get_or_insert(guess);
            }
            Verdict::Helps { reached, confidence } => {
                if !matches!(best, Some((_, furthest, _)) if furthest >= reached) {
                    best = Some((guess.hint.with_confidence(confidence), reached, guess.rank));
                }
            }
        }
    }
    if let Some((hint, ..)) = best {
        return Some(hint);
    }

    for guess in ineffective.into_iter().take(MOST_SHORTENED) {
        if parser.calls + PARSES_PER_SHORTENED > MOST_PARSES {
            break;
        }
        if helps_before_later_errors(guess, &trial, known, parser) {
            return Some(guess.hint.with_confidence(Confidence::Medium));
        }
    }
    first_low.map(|guess| guess.hint.with_confidence(Confidence::Low))
}

#[inline]
fn is_worth_shortening(guess: &Guess<'_>) -> bool {
    !guess.is_familiar && guess.doubt <= SHORTENED_DOUBT && guess.rank <= SHORTENED_RANK
}

/// Tries a guess that had no effect again, on a copy of the source that ends soon after its word.
///
/// A later error can mask the effect of a right guess. A parser that backtracks reports the start of
/// a construct whichever error is inside it, and a lexer may report an unmatched bracket before the
/// parser has started. The shortened copy lacks that later error.
#[inline]
fn helps_before_later_errors(
    guess: &Guess<'_>,
    whole: &Trial<'_>,
    known: &KnownWords<'_, '_>,
    parser: &mut Parser<'_>,
) -> bool {
    let Some(count) = tokens_to_keep(whole, guess.hint.span().end, known) else { return false };
    let tokens = &whole.tokens[..count];
    let text = with_brackets_closed(&whole.text[..tokens[count - 1].end()], tokens);
    let error = parser.run(&text);
    error != PARSED
        && matches!(
            Trial { text: &text, tokens, error }.judge(guess, parser),
            Verdict::Helps { reached, confidence } if reached > error && confidence > Confidence::Low
        )
}

/// Finds a place after `offset` where a phrase probably ends: the first comma, keyword or line end
/// that follows a name or a literal. Returns the number of tokens before it.
#[inline]
fn tokens_to_keep(trial: &Trial<'_>, offset: usize, known: &KnownWords<'_, '_>) -> Option<usize> {
    let tokens = trial.tokens;
    let mut has_operand = false;
    for at in tokens.partition_point(|token| token.start < offset)..tokens.len() {
        let token = tokens[at];
        let is_key = token.is_code && token.is_word && known.is_key(token.text);
        let starts_line = trial.text[tokens[at - 1].end()..token.start].contains('\n');
        if has_operand && token.is_code && (is_key || starts_line || token.text == ",") {
            return Some(at);
        }
        has_operand |= token.is_word && !is_key;
    }
    None
}

/// Appends the closing bracket for each bracket that `tokens` leave open.
#[inline]
fn with_brackets_closed(text: &str, tokens: &[Token<'_>]) -> String {
    let mut closers = Vec::new();
    for token in tokens {
        match token.text {
            _ if !token.is_code => {}
            "(" => closers.push(')'),
            "[" => closers.push(']'),
            "{" => closers.push('}'),
            ")" | "]" | "}" => drop(closers.pop()),
            _ => {}
        }
    }
    // The line end closes a comment on the last line.
    let mut closed = [text, "\n"].concat();
    while let Some(closer) = closers.pop() {
        closed.push(closer);
    }
    closed
}
