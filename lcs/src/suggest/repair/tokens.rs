//! Splits a source text into tokens without knowing its language, and counts its words.

use alloc::vec;
use alloc::vec::Vec;

/// A word, or any other single character that is not white space.
#[derive(Clone, Copy)]
pub(super) struct Token<'s> {
    pub text: &'s str,
    pub start: usize,
    /// Whether the token is a keyword, a name or a number.
    pub is_word: bool,
    /// False if the token seems to be inside a comment or a string. The opening delimiter counts as
    /// code. The flag is a guess that is made without knowing the language. So a word is still
    /// tried as a typo if the flag is false, but with a worse rank.
    pub is_code: bool,
}

impl Token<'_> {
    #[inline]
    pub fn end(&self) -> usize {
        self.start + self.text.len()
    }
}

/// The punctuation that counts as part of a word, because some key contains it. For example,
/// `#include` allows a leading `#`, `font-face` an inner `-`, and `defined?` a trailing `?`. Each
/// field is a bit set of ASCII characters.
#[derive(Default)]
pub(super) struct WordPunctuation {
    leading: u128,
    inner: u128,
    trailing: u128,
}

impl WordPunctuation {
    #[inline]
    pub fn add_key(&mut self, key: &str) {
        let (Some(first), Some(last)) = (key.find(is_word_char), key.rfind(is_word_char)) else {
            return;
        };
        for (at, byte) in key.bytes().enumerate() {
            if byte.is_ascii_punctuation() && byte != b'_' {
                let set = match at {
                    _ if at < first => &mut self.leading,
                    _ if at > last => &mut self.trailing,
                    _ => &mut self.inner,
                };
                *set |= 1 << byte;
            }
        }
    }

    /// The length in bytes of the word at the start of `text`, or 0 if no word starts there.
    #[inline]
    fn word_len(&self, text: &str) -> usize {
        // Skip at most two punctuation marks in a row, which is enough for keys such as `--help`,
        // `std::move` and `c++`.
        let skip = |set: u128, mut at: usize| {
            for _ in 0..2 {
                let next = text.as_bytes().get(at);
                at += usize::from(matches!(next, Some(&byte @ ..128) if set >> byte & 1 == 1));
            }
            at
        };
        let mut end = 0;
        let mut at = skip(self.leading, 0);
        while let Some(character) = text[at..].chars().next() {
            if !is_word_char(character) {
                break;
            }
            end = at + character.len_utf8();
            at = skip(self.inner, end);
        }
        if end == 0 { 0 } else { skip(self.trailing, end) }
    }
}

/// Whether `character` can be part of a word. Combining accents and zero-width characters count,
/// because they can occur unseen inside a word.
#[inline]
fn is_word_char(character: char) -> bool {
    character.is_alphanumeric()
        || matches!(character, '_' | '\u{300}'..='\u{36F}' | '\u{200B}'..='\u{200D}')
}

/// The tokens of `source`, in order. The parser failed at the offset `error`.
#[inline]
pub(super) fn split<'s>(
    source: &'s str,
    punctuation: &WordPunctuation,
    error: usize,
) -> Vec<Token<'s>> {
    let mut tokens = Vec::new();
    let mut start = 0;
    // `quoted` is the byte range of the most recent comment or string.
    let mut quoted = 0..0;
    while let Some(first) = source[start..].chars().next() {
        let word_len = punctuation.word_len(&source[start..]);
        let end = start + word_len.max(first.len_utf8());
        if !first.is_whitespace() {
            let is_outside = start >= quoted.end;
            // If the error is inside what looks like a comment or a string, then the parser must
            // have read that text as code.
            let is_code = is_outside || quoted.contains(&error);
            tokens.push(Token { text: &source[start..end], start, is_word: word_len > 0, is_code });
            if is_outside {
                quoted = end..end_of_comment_or_string(source.as_bytes(), start);
            }
        }
        start = end;
    }
    tokens
}

/// Where the comment or string that starts at `start` ends, or `start` if none starts there.
///
/// The function knows the delimiters that many languages share. A string in single or double quotes
/// never extends past the end of its line, so a stray apostrophe hides little code.
#[inline]
fn end_of_comment_or_string(source: &[u8], start: usize) -> usize {
    let (opener_len, closer): (usize, &[u8]) = match source[start..] {
        // In Rust, this apostrophe starts a lifetime and not a string.
        [b'&' | b'<', b'\'', ..] => return start + 2,
        [b'/', b'*', ..] => (2, b"*/"),
        [b'/', b'/', ..] | [b'#', b' ', ..] | [b'-', b'-', b' ', ..] => (2, b"\n"),
        [b'"', b'"', b'"', ..] | [b'\'', b'\'', b'\'', ..] => (3, &source[start..start + 3]),
        [b'"' | b'\'', ..] => (1, &source[start..start + 1]),
        _ => return start,
    };
    let is_short_string = opener_len == 1;
    let mut at = start + opener_len;
    while at < source.len() && !source[at..].starts_with(closer) {
        match source[at] {
            b'\n' if is_short_string => break,
            b'\\' if is_short_string => at += 2,
            _ => at += 1,
        }
    }
    at + closer.len()
}

/// How often each word was added: a hash table with linear probing.
pub(super) struct Counts<'s> {
    /// A slot with the count 0 is empty.
    slots: Vec<(&'s str, u8)>,
}

impl<'s> Counts<'s> {
    /// A lookup in the table gives up after this many slots, so that no text can make counting take
    /// quadratic time. A word that finds no slot keeps the count 0.
    const MOST_PROBES: usize = 32;

    #[inline]
    pub fn with_room_for(words: usize) -> Self {
        Self { slots: vec![("", 0); 2 * words + 1] }
    }

    #[inline]
    pub fn add(&mut self, word: &'s str) {
        if let Some(slot) = self.slot(word) {
            self.slots[slot] = (word, self.slots[slot].1.saturating_add(1));
        }
    }

    #[inline]
    pub fn get(&self, word: &str) -> u8 {
        match self.slot(word) {
            Some(slot) => self.slots[slot].1,
            None => 0,
        }
    }

    /// The slot that holds `word`, or the empty slot where it belongs.
    #[inline]
    fn slot(&self, word: &str) -> Option<usize> {
        // The hash function is FNV-1a.
        let mut hash = 0x811C_9DC5_u32;
        for &byte in word.as_bytes() {
            hash = (hash ^ u32::from(byte)).wrapping_mul(0x0100_0193);
        }
        for probe in 0..Self::MOST_PROBES {
            let slot = (hash as usize).wrapping_add(probe) % self.slots.len();
            let (text, count) = self.slots[slot];
            if count == 0 || text == word {
                return Some(slot);
            }
        }
        None
    }
}
