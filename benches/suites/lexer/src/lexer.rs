//! The loop that all handwritten lexers share, and an adapter that gives logos the same interface.

use std::marker::PhantomData;
use std::ops::Range;

use logos::Logos;

use crate::literals::Literal;

pub const NAME: u8 = Literal::ALL.len() as u8;
pub const NUMBER: u8 = NAME + 1;
const STRAY: u8 = NAME + 2;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Token {
    pub kind: u8,
    pub start: u32,
    pub end: u32,
}

/// A lexer that is reading one file.
pub trait Tokens<'a> {
    fn new(text: &'a [u8]) -> Self;
    /// Reads the next token. Every implementation of this method is inlined into its caller.
    fn pull(&mut self) -> Option<Token>;
}

/// Lexes `text`, and appends its tokens to `tokens`.
#[inline(never)]
pub fn collect<'a, T: Tokens<'a>>(text: &'a [u8], tokens: &mut Vec<Token>) {
    let mut lexer = T::new(text);
    while let Some(token) = lexer.pull() {
        tokens.push(token);
    }
}

// The table from `byte_table` gives the class of each byte as one of these bits. If the classes
// were an enum, a `match` on them would compile to a jump table, which slows every lexer.
pub const LETTER: u8 = 1;
pub const DIGIT: u8 = 2;
pub const SPACE: u8 = 4;

/// Builds a table that classifies each byte as `LETTER`, `DIGIT`, `SPACE` or none of them. `more`
/// may hold one extra char that counts as a letter, such as `$`.
pub const fn byte_table(more: &[char]) -> [u8; 256] {
    let (mut table, mut byte) = ([0; 256], 0);
    while byte < 128 {
        table[byte as usize] = match byte {
            b'a'..=b'z' | b'A'..=b'Z' | b'_' => LETTER,
            b'0'..=b'9' => DIGIT,
            b' ' | b'\t'..=b'\r' => SPACE,
            _ => 0,
        };
        byte += 1;
    }
    if let [letter] = more {
        table[*letter as usize] = LETTER;
    }
    table
}

/// The parts of a handwritten lexer that each contender implements in its own way.
pub trait Steps {
    const BYTE_TABLE: &[u8; 256];

    /// The length of the white space that `rest` starts with.
    fn space(rest: &[u8]) -> usize;
    /// The length of the word that `rest` starts with.
    fn word(rest: &[u8]) -> usize;
    /// Returns the token kind of the word at `span`. If the word is not a keyword, the kind is
    /// `NAME`.
    fn keyword(text: &[u8], span: Range<usize>) -> u8;
    /// Returns the token kind and the length of the operator at the start of `rest`. A mark that
    /// opens a comment or a string, such as `/*`, counts as an operator here.
    fn operator(rest: &[u8]) -> Option<(u8, usize)>;
}

pub struct ByHand<'a, S> {
    text: &'a [u8],
    at: usize,
    steps: PhantomData<S>,
}

impl<'a, S: Steps> Tokens<'a> for ByHand<'a, S> {
    fn new(text: &'a [u8]) -> Self {
        Self { text, at: 0, steps: PhantomData }
    }

    #[inline(always)]
    fn pull(&mut self) -> Option<Token> {
        let Self { text, mut at, .. } = *self;
        loop {
            // Tokens are usually separated by one space, or by a line end and an indent.
            match text.get(at) {
                Some(b' ') => at += 1,
                Some(b'\n') => at += S::space(&text[at..]),
                _ => {}
            }
            let Some(rest @ &[first, ..]) = text.get(at..) else { return None };
            let bits = S::BYTE_TABLE[first as usize];
            let (kind, end) = if bits & LETTER != 0 {
                let len = S::word(rest);
                (S::keyword(rest, 0..len), at + len)
            } else if bits & SPACE != 0 {
                at += S::space(rest);
                continue;
            } else if bits & DIGIT != 0 {
                (NUMBER, at + number::<S>(rest))
            } else {
                let (kind, len) = S::operator(rest).unwrap_or((STRAY, 1));
                match Literal::ALL.get(kind as usize) {
                    Some(literal) => (kind, literal.end(text, at + len)),
                    None => (kind, at + len),
                }
            };
            self.at = end;
            return Some(Token { kind, start: at as u32, end: end as u32 });
        }
    }
}

#[inline(always)]
fn number<S: Steps>(rest: &[u8]) -> usize {
    let len = S::word(rest);
    match &rest[len..] {
        [b'.', fraction @ ..] if fraction.first().is_some_and(u8::is_ascii_digit) => {
            len + 1 + S::word(fraction)
        }
        _ => len,
    }
}

impl<'a, T> Tokens<'a> for logos::Lexer<'a, T>
where
    T: Logos<'a, Source = [u8], Extras = ()> + Into<u8>,
{
    fn new(text: &'a [u8]) -> Self {
        T::lexer(text)
    }

    #[inline(always)]
    fn pull(&mut self) -> Option<Token> {
        let (kind, span) = (self.next()?.map_or(STRAY, Into::into), self.span());
        Some(Token { kind, start: span.start as u32, end: span.end as u32 })
    }
}

/// The callback that logos runs at the start of a comment or a string.
#[inline(always)]
pub fn skip_literal<'a, T>(lexer: &mut logos::Lexer<'a, T>, literal: Literal)
where
    T: Logos<'a, Source = [u8]>,
{
    let at = lexer.span().end;
    lexer.bump(literal.end(lexer.source(), at) - at);
}
