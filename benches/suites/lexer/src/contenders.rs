//! Defines the competing lexers for each language. `build.rs` supplies the keywords and operators.

use crate::lexer::Token;

/// One lexer, compiled twice: into a loop that collects the tokens, and into a parser.
#[derive(Clone, Copy)]
pub struct Lexer {
    pub collect: fn(&[u8], &mut Vec<Token>),
    pub parse: fn(&[u8]) -> u64,
}

/// The names of the lexers, in the order of each language's `LEXERS`.
pub const NAMES: [&str; 12] = [
    "a byte table and `match`",
    "the same with hashify's `map!`",
    "the same with hashify's `fnc_map!`",
    "logos",
    "`lookup` alone",
    "`span` alone",
    "`span` and `lookup`",
    "`span`, `lookup` and `longest_prefix`",
    "all three, with Unicode identifiers",
    "all three, with no weights",
    "all three, with `layout = hashed`",
    "all three, with `lookup_in`",
];

/// Each rival's name, and the indexes in `NAMES` of the lexers that use it. obst is compared with
/// the fastest of those lexers.
pub const RIVALS: [(&str, &[usize]); 3] = [("match", &[0]), ("hashify", &[1, 2]), ("logos", &[3])];
/// The index in `NAMES` of the obst lexer that the summary compares with the rivals.
pub const OBST: usize = 7;

pub type Lexers = [Lexer; NAMES.len()];

pub const LANGUAGES: [(&str, Lexers); 4] = [
    ("rust", rust::LEXERS),
    ("python", python::LEXERS),
    ("c", c::LEXERS),
    ("javascript", javascript::LEXERS),
];

obst::table! { struct Space: u8 { b' ', b'\t'..=b'\r' } }

macro_rules! lexer {
    ($tokens:ty) => {
        Lexer {
            collect: |text, tokens| collect::<$tokens>(text, tokens),
            parse: |text| parse::<$tokens>(text, &GRAMMAR),
        }
    };
}

/// Builds a handwritten lexer from the four functions of `Steps`.
macro_rules! by_hand {
    ($space:path, $word:path, $keyword:path, $operator:path) => {{
        struct Chosen;
        impl Steps for Chosen {
            const BYTE_TABLE: &[u8; 256] = &BYTE_TABLE;
            #[inline(always)]
            fn space(rest: &[u8]) -> usize {
                $space(rest)
            }
            #[inline(always)]
            fn word(rest: &[u8]) -> usize {
                $word(rest)
            }
            #[inline(always)]
            fn keyword(text: &[u8], span: Range<usize>) -> u8 {
                $keyword(text, span)
            }
            #[inline(always)]
            fn operator(rest: &[u8]) -> Option<(u8, usize)> {
                $operator(rest)
            }
        }
        lexer!(ByHand<'_, Chosen>)
    }};
}

macro_rules! language {
    (
        $name:ident,
        more_word_chars { $($more:tt)* }
        keywords { $($keyword:literal => $kind:literal,)* }
        weighted_keywords { $($weighted:tt)* }
        operators { $($operators:tt)* }
        operator_arms { $($operator_arms:tt)* }
        grammar { $($grammar:tt)* }
        logos_variants { $($variants:tt)* }
    ) => {
        mod $name {
            use std::ops::Range;

            use obst::Class;

            use super::{Lexer, Lexers, Space};
            use crate::lexer::*;
            use crate::literals::Literal;
            use crate::parser::{Grammar, parse};

            pub const LEXERS: Lexers = [
                by_hand!(space_loop, word_loop, by_match, by_patterns),
                by_hand!(space_loop, word_loop, by_hashify, by_patterns),
                by_hand!(space_loop, word_loop, by_hashify_fnc, by_patterns),
                lexer!(logos::Lexer<'_, Kind>),
                by_hand!(space_loop, word_loop, by_lookup, by_patterns),
                by_hand!(Space::span_bytes, Word::span_bytes, by_match, by_patterns),
                by_hand!(Space::span_bytes, Word::span_bytes, by_lookup, by_patterns),
                by_hand!(Space::span_bytes, Word::span_bytes, by_lookup, by_prefix),
                by_hand!(Space::span_bytes, UnicodeWord::span_bytes, by_lookup, by_prefix),
                by_hand!(Space::span_bytes, Word::span_bytes, by_unweighted, by_prefix),
                by_hand!(Space::span_bytes, Word::span_bytes, by_hashed, by_prefix),
                by_hand!(Space::span_bytes, Word::span_bytes, by_lookup_in, by_prefix),
            ];
            const GRAMMAR: Grammar = Grammar { $($grammar)* };

            static BYTE_TABLE: [u8; 256] = byte_table(&[$($more)*]);

            obst::table! {
                struct Word: char { 'a'..='z', 'A'..='Z', '0'..='9', '_', $($more)* }
                #[obst(in_place)]
                struct Keywords: str => u8 { $($weighted)* }
                #[obst(layout = hashed)]
                struct Hashed: str => u8 { $($weighted)* }
                struct Unweighted: [u8] => u8 { $($keyword => $kind,)* }
                struct Operators: str => u8 { $($operators)* }
            }
            unicode_class!($($more)*);

            /// The tokens for logos. A variant's discriminant must equal the number that the other
            /// lexers give to the same token. To keep the numbers aligned, the enum has a variant
            /// for every type of comment and string, even those that this language lacks.
            #[allow(dead_code)]
            #[derive(logos::Logos)]
            #[logos(utf8 = false, skip r"[ \t-\r]+")]
            enum Kind { $($variants)* }

            impl From<Kind> for u8 {
                fn from(kind: Kind) -> u8 {
                    kind as u8
                }
            }

            #[inline(always)]
            fn space_loop(rest: &[u8]) -> usize {
                run(rest, SPACE)
            }

            #[inline(always)]
            fn word_loop(rest: &[u8]) -> usize {
                run(rest, LETTER | DIGIT)
            }

            /// Counts the leading bytes of `rest` whose entry in `BYTE_TABLE` has any of the
            /// `bits`. The caller has already checked the first byte.
            #[inline(always)]
            fn run(rest: &[u8], bits: u8) -> usize {
                let mut len = 1;
                while len < rest.len() && BYTE_TABLE[rest[len] as usize] & bits != 0 {
                    len += 1;
                }
                len
            }

            #[inline(always)]
            fn by_match(text: &[u8], span: Range<usize>) -> u8 {
                match &text[span] { $($keyword => $kind,)* _ => NAME }
            }

            #[inline(always)]
            fn by_hashify(text: &[u8], span: Range<usize>) -> u8 {
                let word = &text[span];
                hashify::map! { word, u8, $($keyword => $kind,)* }.copied().unwrap_or(NAME)
            }

            #[inline(always)]
            fn by_hashify_fnc(text: &[u8], span: Range<usize>) -> u8 {
                let word = &text[span];
                hashify::fnc_map!(word, $($keyword => $kind,)* _ => NAME)
            }

            #[inline(always)]
            fn by_lookup(text: &[u8], span: Range<usize>) -> u8 {
                Keywords::lookup_bytes(&text[span]).copied().unwrap_or(NAME)
            }

            #[inline(always)]
            fn by_lookup_in(text: &[u8], span: Range<usize>) -> u8 {
                *Keywords::lookup_in(text, span, &NAME)
            }

            #[inline(always)]
            fn by_hashed(text: &[u8], span: Range<usize>) -> u8 {
                Hashed::lookup_bytes(&text[span]).copied().unwrap_or(NAME)
            }

            #[inline(always)]
            fn by_unweighted(text: &[u8], span: Range<usize>) -> u8 {
                Unweighted::lookup(&text[span]).copied().unwrap_or(NAME)
            }

            #[inline(always)]
            fn by_patterns(rest: &[u8]) -> Option<(u8, usize)> {
                Some(match rest { $($operator_arms)* _ => return None })
            }

            #[inline(always)]
            fn by_prefix(rest: &[u8]) -> Option<(u8, usize)> {
                Operators::longest_prefix_bytes(rest).map(|(&kind, len)| (kind, len))
            }
        }
    };
}

include!(concat!(env!("OUT_DIR"), "/languages.rs"));
