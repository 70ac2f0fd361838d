//! Defines the callers: loops that look up a stream of words and use the answers in different ways.
//!
//! Which table is fastest depends on the caller. Each caller is compiled once for each table, and
//! returns a checksum of all answers.

use std::ops::Range;

pub const NAMES: [&str; 3] = ["value", "branch", "dispatch"];
/// This constant and the next two are indexes into `NAMES`, which lists the timing loops.
pub const VALUE: usize = 0;
pub const BRANCH: usize = 1;
pub const DISPATCH: usize = 2;
/// How many keys get their own code in the function `dispatch`. They are the most frequent keys.
pub const DISPATCHED_KEYS: usize = 30;
/// The value that `lookup_in` is told to return for a word that is not a key.
pub const MISS: u32 = u32::MAX;

/// The words to look up, stored once for each type of argument that a lookup may take.
pub struct Words<'a> {
    pub texts: Vec<&'a str>,
    /// The words parsed as integers. Only a table with integer keys uses them.
    pub numbers: Vec<u64>,
    /// The whole text that the words come from, which `lookup_in` needs. The strings in `texts` are
    /// slices of this text.
    pub text: &'a [u8],
    /// The start and end of each word in `text`. A span is the same size as a `&str`, so a loop
    /// over `spans` reads as much memory as a loop over `texts`.
    pub spans: Vec<(usize, usize)>,
}

impl<'a> Words<'a> {
    /// Splits a text that has one word on each line.
    pub fn new(text: &'a str) -> Self {
        let texts: Vec<&str> = text.lines().collect();
        let numbers = texts.iter().filter_map(|word| word.parse().ok()).collect();
        let span = |word: &&str| {
            let start = word.as_ptr().addr() - text.as_ptr().addr();
            (start, start + word.len())
        };
        Self { spans: texts.iter().map(span).collect(), texts, numbers, text: text.as_bytes() }
    }
}

/// Looks up every word, and adds up the values that are found.
#[inline(always)]
pub fn value<W: Copy>(words: &[W], lookup: impl Fn(W) -> Option<u32>) -> u64 {
    let mut sum = 0;
    for &word in words {
        sum += lookup(word).map_or(0, |value| u64::from(value) + 1);
    }
    sum
}

/// Computes the same sum as the function `value`, with a lookup that returns [`MISS`] in place of
/// `None`.
#[inline(always)]
pub fn value_in_place(words: &Words<'_>, lookup: impl Fn(&[u8], Range<usize>) -> u32) -> u64 {
    let mut sum = 0;
    for &(start, end) in &words.spans {
        sum += u64::from(lookup(words.text, start..end).wrapping_add(1));
    }
    sum
}

/// Looks up every word, and branches on whether the word is a key.
#[inline(always)]
pub fn branch<W: Copy>(words: &[W], lookup: impl Fn(W) -> Option<u32>) -> u64 {
    let mut state = 0;
    for &word in words {
        state = match lookup(word) {
            Some(value) => act::<1000>(state ^ u64::from(value)),
            None => state.wrapping_add(3),
        };
    }
    state
}

/// Looks up every word, and runs different code for each of the most frequent keys, as a parser
/// does.
#[inline(always)]
pub fn dispatch<W: Copy>(words: &[W], lookup: impl Fn(W) -> Option<u32>) -> u64 {
    let mut state = 0;
    for &word in words {
        macro_rules! dispatch_to {
            ($($key:literal)*) => {
                match lookup(word) {
                    $(Some($key) => act::<$key>(state),)*
                    Some(value) => state ^ u64::from(value),
                    None => state.wrapping_add(3),
                }
            };
        }
        state = dispatch_to!(0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29);
    }
    state
}

/// Simulates the work that a program does for one key. The optimiser cannot remove this call, or
/// merge it with the call for another key.
#[inline(never)]
fn act<const KEY: u64>(state: u64) -> u64 {
    state.rotate_left(5) ^ (KEY * 0x9E37_79B9)
}
