//! Generates near misses: words that differ only slightly from a key. A faulty search is most
//! likely to mistake these words for the key.

use std::collections::HashMap;

use crate::cases::Case;
use crate::oracle::PlainMap;
use crate::words::{self, Key};

/// Which byte values to try when a near miss replaces a byte of a key, or adds a byte at either
/// end.
#[derive(Clone, Copy)]
pub enum Bytes {
    /// Ten values: the original byte, zero, and the eight bytes that differ from the original in
    /// one bit.
    Flipped,
    All,
}

impl Bytes {
    fn instead_of(self, byte: u8) -> Vec<u8> {
        match self {
            Self::Flipped => (0..8).map(|bit| byte ^ (1 << bit)).chain([0, byte]).collect(),
            Self::All => (0..=255).collect(),
        }
    }
}

/// Calls `visit` with the key itself and with each of its near misses.
pub fn for_each(key: &Key, key_type: &str, bytes: Bytes, visit: &mut dyn FnMut(&Key)) {
    match *key {
        Key::Text(ref text) => near_text(text, bytes, visit),
        Key::Range(least, greatest) => near_range(least, greatest, key_type, visit),
    }
}

fn near_range(least: u128, greatest: u128, key_type: &str, visit: &mut dyn FnMut(&Key)) {
    let flips = (0..128).map(|bit| least ^ (1 << bit));
    let middle = least.midpoint(greatest);
    let edges = [least.wrapping_sub(1), least, middle, greatest, greatest.wrapping_add(1)];
    for ordinal in flips.chain(edges).chain([0, words::last_ordinal(key_type)]) {
        if words::holds(key_type, ordinal) {
            visit(&Key::Range(ordinal, ordinal));
        }
    }
}

fn near_text(text: &[u8], bytes: Bytes, visit: &mut dyn FnMut(&Key)) {
    let mut words = vec![text.to_vec(), text.to_ascii_uppercase(), text.repeat(2)];
    // This word starts and ends with the key, and its length equals the key's length modulo 256. It
    // would fool a search that compared just the ends and the low byte of the length.
    words.push([text, &vec![b'a'; 256 - text.len() % 256][..], text].concat());
    for (at, &byte) in text.iter().enumerate() {
        let (before, after) = (&text[..at], &text[at + 1..]);
        words.extend([before.into(), after.into(), [before, &[byte; 2], after].concat()]);
    }
    words.into_iter().for_each(|word| visit(&Key::Text(word)));

    let mut vary = |word: Vec<u8>, at: usize, like: u8| {
        let mut word = Key::Text(word);
        for other in bytes.instead_of(like) {
            if let Key::Text(text) = &mut word {
                text[at] = other;
            }
            visit(&word);
        }
    };
    for (at, &byte) in text.iter().enumerate() {
        vary(text.to_vec(), at, byte);
    }
    let last = text.last().copied().unwrap_or(b'a');
    vary([text, &[0]].concat(), text.len(), last);
    vary([&[0], text].concat(), 0, last);
}

/// A function that looks a word up in a table. The outer `Option` is `None` if the table's key type
/// cannot hold the word.
pub type Search = fn(&Key) -> Option<Option<usize>>;

/// Checks `search` on every near miss of every key. Returns the number of words that were checked.
pub fn check_all(name: &str, case: &Case, search: Search) -> u64 {
    let map = PlainMap::new(case);
    // String keys are copied into a hash map, which gives the expected answer several times as fast
    // as `map` does.
    let texts = case.keys().filter_map(|(key, _, position)| match key.folded(case.ignore_case) {
        Key::Text(text) => Some((text, position)),
        Key::Range(..) => None,
    });
    let texts: HashMap<_, _> = texts.collect();
    let mut folded = Vec::new();
    let mut count = 0;
    let mut check = |word: &Key| {
        let Some(answer) = search(word) else { return };
        let position = match word {
            Key::Text(text) if case.ignore_case => {
                folded.clone_from(text);
                folded.make_ascii_lowercase();
                texts.get(&folded).copied()
            }
            Key::Text(text) => texts.get(text).copied(),
            Key::Range(..) => map.position(word),
        };
        assert_eq!(answer, position, "{name}, {word:?}");
        count += 1;
    };
    for (key, ..) in case.keys() {
        for_each(key, case.key_type, Bytes::All, &mut check);
    }
    count
}
