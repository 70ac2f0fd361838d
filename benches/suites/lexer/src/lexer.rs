//! The step that the handwritten lexers share, and the one that drives logos.

use std::marker::PhantomData;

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

/// A lexer at work on one file.
pub trait Tokens<'a> {
    fn new(text: &'a [u8]) -> Self;
    /// Inlined wherever it is called.
    fn pull(&mut self) -> Option<Token>;
}

/// Appends the tokens of a file.
#[inline(never)]
pub fn collect<'a, T: Tokens<'a>>(text: &'a [u8], tokens: &mut Vec<Token>) {
    let mut lexer = T::new(text);
    while let Some(token) = lexer.pull() {
        tokens.push(token);
    }
}

// The bits of a byte table. Tests of bits stay branches, where a `match` on an enum becomes a jump
// table, which is slower for every contender.
pub const LETTER: u8 = 1;
pub const DIGIT: u8 = 2;
pub const SPACE: u8 = 4;

/// The byte table of a language in which `more` is a letter too.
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

/// The steps in which the handwritten lexers differ.
pub trait Steps {
    const BYTE_TABLE: &[u8; 256];

    /// The length of the white space that `rest` starts with.
    fn space(rest: &[u8]) -> usize;
    /// The length of the word that `rest` starts with.
    fn word(rest: &[u8]) -> usize;
    fn keyword(word: &[u8]) -> Option<u8>;
    /// The kind and the length of the operator, or the opening of a literal, that `rest` starts with.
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
            // One space, or a line end and an indent, is most of what parts tokens.
            match text.get(at) {
                Some(b' ') => at += 1,
                Some(b'\n') => at += S::space(&text[at..]),
                _ => {}
            }
            let Some(rest @ &[first, ..]) = text.get(at..) else { return None };
            let bits = S::BYTE_TABLE[first as usize];
            let (kind, end) = if bits & LETTER != 0 {
                let len = S::word(rest);
                (S::keyword(&rest[..len]).unwrap_or(NAME), at + len)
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

/// The callback of logos for a comment or a string.
#[inline(always)]
pub fn skip_literal<'a, T>(lexer: &mut logos::Lexer<'a, T>, literal: Literal)
where
    T: Logos<'a, Source = [u8]>,
{
    let at = lexer.span().end;
    lexer.bump(literal.end(lexer.source(), at) - at);
}
