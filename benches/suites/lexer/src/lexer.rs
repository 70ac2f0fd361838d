//! The loop that the handwritten lexers share, and the one that drives logos.

use logos::Logos;

use crate::literals::Literal;

const NAME: u8 = Literal::ALL.len() as u8;
const NUMBER: u8 = NAME + 1;
const STRAY: u8 = NAME + 2;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Token {
    pub kind: u8,
    pub start: u32,
    pub end: u32,
}

/// Appends the tokens of a file.
pub type Lexer = fn(&[u8], &mut Vec<Token>);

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

#[inline(never)]
pub fn by_hand<S: Steps>(text: &[u8], tokens: &mut Vec<Token>) {
    let mut at = 0;
    loop {
        // One space, or a line end and an indent, is most of what parts tokens.
        match text.get(at) {
            Some(b' ') => at += 1,
            Some(b'\n') => at += S::space(&text[at..]),
            _ => {}
        }
        let Some(rest @ &[first, ..]) = text.get(at..) else { return };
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
        tokens.push(Token { kind, start: at as u32, end: end as u32 });
        at = end;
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

#[inline(never)]
pub fn by_logos<T>(text: &[u8], tokens: &mut Vec<Token>)
where
    T: for<'a> Logos<'a, Source = [u8], Extras = ()> + Into<u8>,
{
    for (kind, span) in T::lexer(text).spanned() {
        let kind = kind.map_or(STRAY, Into::into);
        tokens.push(Token { kind, start: span.start as u32, end: span.end as u32 });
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
