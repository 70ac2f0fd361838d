//! Splits text into words.
//!
//! The fast path works on bytes, and treats every non-ASCII byte as a letter. The few words that
//! contain such a byte are then decoded and split again, char by char.

use std::borrow::Cow;

use regex::Regex;

use super::options::Options;
use super::options::WordKind;
use super::tally::Tally;
use crate::failure::Failure;

#[derive(Clone)]
pub struct Splitter {
    kind: WordKind,
    more_letters: String,
    pattern: Option<Regex>,
    /// A table indexed by byte: 1 if the byte may be part of a word, and otherwise 0.
    in_word: [u8; 256],
}

impl Splitter {
    pub fn from_options(options: &Options) -> Result<Self, Failure> {
        let takes_letters = matches!(options.words, WordKind::Identifiers | WordKind::Letters);
        if options.word_chars.is_some() && !takes_letters {
            return Err(Failure::usage("`--word-chars` needs `--words identifiers` or `letters`"));
        }
        let kind = if options.pattern.is_some() { WordKind::Lines } else { options.words };
        let splitter = Self::new(kind, options.word_chars.as_deref().unwrap_or_default());
        Ok(Self { pattern: options.pattern.clone(), ..splitter })
    }

    fn new(kind: WordKind, more_letters: &str) -> Self {
        let more_letters = more_letters.to_owned();
        let mut splitter = Self { kind, more_letters, pattern: None, in_word: [1; 256] };
        for byte in 0..128 {
            splitter.in_word[usize::from(byte)] = splitter.is_in_word(char::from(byte)).into();
        }
        splitter
    }

    /// Whether the text can be cut after this byte without splitting a word.
    pub fn ends_word(&self, byte: u8) -> bool {
        self.in_word[usize::from(byte)] == 0
    }

    pub fn count(&self, text: &[u8], tally: &mut Tally) {
        match (&self.pattern, self.kind) {
            (Some(pattern), _) => {
                self.for_each_run(text, |start, end| {
                    count_matches(pattern, &text[start..end], tally)
                });
            }
            (None, WordKind::Chars) => count_chars(text, tally),
            (None, WordKind::Lines) => self.for_each_run(text, |start, end| {
                tally.add(decode(&text[start..end]).trim().as_bytes());
            }),
            (None, _) if text.is_ascii() => {
                self.for_each_run(text, |start, end| self.count_ascii(text, start, end, tally));
            }
            (None, _) => self.for_each_run(text, |start, end| {
                if text[start..end].is_ascii() {
                    self.count_ascii(text, start, end, tally);
                } else {
                    self.count_plainly(&decode(&text[start..end]), tally);
                }
            }),
        }
    }

    /// Calls `visit` with the start and end of each run of word bytes. To avoid a branch for each
    /// byte, this builds a bit mask for 64 bytes at a time and finds where the bits change.
    fn for_each_run(&self, text: &[u8], mut visit: impl FnMut(usize, usize)) {
        let mut start = None;
        for (index, block) in text.chunks(64).enumerate() {
            let mask = self.mask(block);
            let mut edges = mask ^ (mask << 1 | u64::from(start.is_some()));
            while edges != 0 {
                let at = 64 * index + edges.trailing_zeros() as usize;
                edges &= edges - 1;
                match start.take() {
                    Some(start) => visit(start, at),
                    None => start = Some(at),
                }
            }
        }
        if let Some(start) = start {
            visit(start, text.len());
        }
    }

    /// Sets bit `i` if byte `i` of the block may be part of a word.
    #[inline(always)]
    fn mask(&self, block: &[u8]) -> u64 {
        let bits = |bytes: &[u8]| {
            bytes
                .iter()
                .rev()
                .fold(0, |mask, &byte| 2 * mask + u64::from(self.in_word[usize::from(byte)]))
        };
        match <&[u8; 64]>::try_from(block) {
            // Compute each of the mask's eight bytes independently, so that the processor can
            // overlap the work.
            Ok(block) => {
                (0..8).fold(0, |mask, part| mask | bits(&block[8 * part..][..8]) << (8 * part))
            }
            Err(_) => bits(block),
        }
    }

    #[inline(always)]
    fn count_ascii(&self, text: &[u8], start: usize, end: usize, tally: &mut Tally) {
        if !self.is_number(text[start]) {
            tally.add_prefix(&text[start..], end - start);
        }
    }

    fn count_plainly(&self, text: &str, tally: &mut Tally) {
        for word in text.split(|char| !self.is_in_word(char)) {
            if word.bytes().next().is_some_and(|first| !self.is_number(first)) {
                tally.add(word.as_bytes());
            }
        }
    }

    /// Whether a run of word bytes that starts with `first` is a number, such as `0xFF` or `1e5`.
    /// No part of a number counts as an identifier.
    fn is_number(&self, first: u8) -> bool {
        first.is_ascii_digit()
            && self.kind == WordKind::Identifiers
            && !self.more_letters.as_bytes().contains(&first)
    }

    fn is_in_word(&self, char: char) -> bool {
        // Unicode's XID_Continue property includes combining accents and vowel signs, which
        // `is_alphabetic` can miss.
        let continues = || unicode_ident::is_xid_continue(char);
        self.more_letters.contains(char)
            || match self.kind {
                WordKind::Identifiers => continues(),
                WordKind::Letters => continues() && char != '_' && !char.is_numeric(),
                WordKind::Fields => !char.is_whitespace(),
                WordKind::Lines => char != '\n' && char != '\r',
                WordKind::Chars => false,
            }
    }
}

fn count_chars(text: &[u8], tally: &mut Tally) {
    // Decode each stretch of non-ASCII bytes separately. Invalid UTF-8 then makes only its own
    // stretch fall back to Windows-1252, and not all of the text.
    for run in text.chunk_by(|left, right| !left.is_ascii() && !right.is_ascii()) {
        match run {
            [..0x80] => tally.add(run),
            _ => decode(run)
                .chars()
                .for_each(|char| tally.add(char.encode_utf8(&mut [0; 4]).as_bytes())),
        }
    }
}

fn count_matches(pattern: &Regex, line: &[u8], tally: &mut Tally) {
    let line = decode(line);
    if pattern.captures_len() == 1 {
        pattern.find_iter(&line).for_each(|found| tally.add(found.as_str().as_bytes()));
    } else {
        for groups in pattern.captures_iter(&line) {
            let word = groups.iter().skip(1).flatten().next().unwrap_or(groups.get_match());
            tally.add(word.as_str().as_bytes());
        }
    }
}

/// Decodes UTF-8, and falls back to Windows-1252 as the most likely other encoding.
fn decode(bytes: &[u8]) -> Cow<'_, str> {
    std::str::from_utf8(bytes)
        .map_or_else(|_| encoding_rs::WINDOWS_1252.decode_without_bom_handling(bytes).0, Cow::from)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_quick_pass_agrees_with_the_plain_one() {
        let atoms =
            ["a", "if", "Z_", "1", " ", "-", "\n", "\0", "é", "—", "\u{A0}", "字", "abcdefg"];
        let mut rng = fastrand::Rng::with_seed(1);
        for round in 0..600 {
            let kind = [WordKind::Identifiers, WordKind::Letters, WordKind::Fields][round % 3];
            let splitter = Splitter::new(kind, ["", "-—"][round % 2]);
            let atoms = &atoms[..rng.usize(1..=atoms.len())];
            let text: String =
                (0..rng.usize(..300)).map(|_| atoms[rng.usize(..atoms.len())]).collect();
            let [mut quick, mut plain] = [Tally::default(), Tally::default()];
            splitter.count(text.as_bytes(), &mut quick);
            splitter.count_plainly(&text, &mut plain);
            let sorted =
                |tally: Tally| tally.into_words().collect::<std::collections::BTreeSet<_>>();
            assert_eq!(sorted(quick), sorted(plain), "{kind:?} {text:?}");
        }
    }
}
