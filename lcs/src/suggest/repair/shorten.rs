//! Tries a guess on a copy of the source that ends soon after the guessed word.
//!
//! A later error can hide the effect of a correct guess. For example, a parser that backtracks
//! reports the start of a construct for any error inside the construct. And a lexer may report an
//! unmatched bracket before the parser has started. A shortened copy lacks the later error. The
//! best place to cut is unknown without a grammar, so two places are tried.

use alloc::string::String;
use alloc::vec::Vec;

use super::guesses::{Guess, KnownWords};
use super::tokens::Token;
use super::trial::{self, PARSED, Parser, Trial, Verdict};
use crate::suggest::limits::Confidence;

/// Trying a guess on one shortened copy of the source calls the parser at most this many times. One
/// call parses the copy without the guess, and the other calls judge the guess.
pub(super) const MOST_PARSES: usize = 1 + trial::MOST_PARSES;

/// Returns up to two places after the byte `offset` at which to cut the source. Each place is given
/// as the number of tokens to keep.
#[inline]
pub(super) fn cuts(
    whole: &Trial<'_>,
    offset: usize,
    known: &KnownWords<'_, '_>,
) -> [Option<usize>; 2] {
    let next = whole.tokens.partition_point(|token| token.start < offset);
    let phrase = end_of_phrase(whole, next, known);
    let statement = end_of_statement(whole, next);
    [phrase, if statement == phrase { None } else { statement }]
}

/// Cuts the source down to its first `count` tokens, and returns whether the guess gets the parser
/// further in that shorter text.
#[inline]
pub(super) fn helps(
    guess: &Guess<'_>,
    whole: &Trial<'_>,
    count: usize,
    parser: &mut Parser<'_>,
) -> bool {
    let tokens = &whole.tokens[..count];
    let text = with_brackets_closed(&whole.text[..tokens[count - 1].end()], tokens);
    let error = parser.run(&text);
    error != PARSED
        && matches!(
            Trial { text: &text, tokens, error }.judge(guess, parser),
            Verdict::Helps { reached, confidence } if reached > error && confidence > Confidence::Low
        )
}

/// Finds the first name or number at or after token number `next`. Returns the index of the first
/// later token that is a comma, is a key, or starts a line.
#[inline]
fn end_of_phrase(whole: &Trial<'_>, next: usize, known: &KnownWords<'_, '_>) -> Option<usize> {
    let mut has_operand = false;
    for at in next..whole.tokens.len() {
        let token = whole.tokens[at];
        let is_key = token.is_code && token.is_word && known.is_key(token.text);
        if has_operand && token.is_code && (is_key || token.text == "," || starts_line(whole, at)) {
            return Some(at);
        }
        has_operand |= token.is_word && !is_key;
    }
    None
}

/// Finds the first line break after token number `next`, and returns the index of the token that
/// follows the break. A line break does not count if it is inside a bracket that opened at or after
/// `next`.
#[inline]
fn end_of_statement(whole: &Trial<'_>, next: usize) -> Option<usize> {
    let mut depth = 0_usize;
    for at in next..whole.tokens.len() {
        match whole.tokens[at].text {
            _ if !whole.tokens[at].is_code => {}
            _ if depth == 0 && at > next && starts_line(whole, at) => return Some(at),
            "(" | "[" | "{" => depth += 1,
            ")" | "]" | "}" => depth = depth.saturating_sub(1),
            _ => {}
        }
    }
    None
}

#[inline]
fn starts_line(whole: &Trial<'_>, at: usize) -> bool {
    whole.text[whole.tokens[at - 1].end()..whole.tokens[at].start].contains('\n')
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
    // The last line may end in a line comment. Add a line break, so that the closing brackets do
    // not become part of that comment.
    let mut closed = [text, "\n"].concat();
    while let Some(closer) = closers.pop() {
        closed.push(closer);
    }
    closed
}
