//! A small recursive-descent parser, which pulls its tokens one at a time.
//!
//! One parser serves all the languages. It matches brackets, tells a call from a name, and runs
//! different code for each keyword. It computes a checksum instead of a syntax tree.

use crate::lexer::{NAME, Token, Tokens};

/// The kinds of token that the parser tells apart in one language.
pub struct Grammar {
    pub opening: [u8; 3],
    pub closing: [u8; 3],
    /// Every token kind that is at least this number is a keyword.
    pub first_keyword: u8,
}

struct Parser<'g, T> {
    tokens: T,
    grammar: &'g Grammar,
    next: Option<Token>,
    sum: u64,
}

pub fn parse<'a, T: Tokens<'a>>(text: &'a [u8], grammar: &Grammar) -> u64 {
    let mut parser = Parser { tokens: T::new(text), grammar, next: None, sum: 0 };
    parser.advance();
    while parser.next.is_some() {
        parser.group();
    }
    parser.sum
}

impl<'a, T: Tokens<'a>> Parser<'_, T> {
    /// Reads the next token. This function is kept out of line to imitate a real parser, which
    /// would call it from too many places to inline it.
    #[inline(never)]
    fn advance(&mut self) {
        self.next = self.tokens.pull();
    }

    /// Parses tokens up to and including the bracket that closes the current group.
    fn group(&mut self) {
        while let Some(token) = self.next {
            self.advance();
            if token.kind == NAME {
                self.name(token);
            } else if token.kind >= self.grammar.first_keyword {
                self.keyword(token);
            } else if is_among(token, self.grammar.opening) {
                self.bracketed(token);
            } else if is_among(token, self.grammar.closing) {
                return;
            } else {
                self.sum = self.sum.wrapping_add(token.kind.into());
            }
        }
    }

    fn bracketed(&mut self, opening: Token) {
        self.group();
        self.node::<100>(opening);
    }

    fn name(&mut self, name: Token) {
        match self.next {
            Some(next) if next.kind == self.grammar.opening[0] => {
                self.advance();
                self.group();
                self.node::<101>(name);
            }
            _ => self.node::<102>(name),
        }
    }

    fn keyword(&mut self, keyword: Token) {
        macro_rules! dispatch_to {
            ($($key:literal)*) => {
                match keyword.kind - self.grammar.first_keyword {
                    $($key => self.node::<$key>(keyword),)*
                    _ => self.node::<103>(keyword),
                }
            };
        }
        dispatch_to!(0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29);
    }

    /// Simulates building a node of a syntax tree. The optimiser cannot remove this call, or merge
    /// it with the call for another `KIND`.
    #[inline(never)]
    fn node<const KIND: u64>(&mut self, token: Token) {
        self.sum =
            self.sum.rotate_left(5) ^ (KIND * 0x9E37_79B9) ^ u64::from(token.end - token.start);
    }
}

/// Whether the token has one of three kinds. The comparisons are written out, because a slice's
/// `contains` would call memchr.
fn is_among(token: Token, [first, second, third]: [u8; 3]) -> bool {
    token.kind == first || token.kind == second || token.kind == third
}
