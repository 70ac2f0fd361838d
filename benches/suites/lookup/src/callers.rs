//! What is done with the answers. Which table is fastest depends on it.
//!
//! Each caller returns a checksum of all answers, and is compiled once for each table.

pub const NAMES: [&str; 4] = ["value", "branch", "dispatch", "lexer"];

/// The words of a workload, alone and with punctuation between them.
pub struct Text<'a> {
    pub words: Vec<&'a str>,
    pub source: String,
}

impl<'a> Text<'a> {
    pub fn new(stream: &'a str) -> Self {
        const BETWEEN: [&str; 8] = [" ", " ", " ", ".", "(", ", ", " = ", ");\n    "];
        let words: Vec<_> = stream.lines().collect();
        // As in real source, what follows a word goes with the word.
        let after =
            |word: &str| BETWEEN[word.bytes().map(usize::from).sum::<usize>() % BETWEEN.len()];
        Self { source: words.iter().flat_map(|&word| [word, after(word)]).collect(), words }
    }
}

/// Adds the values up.
#[inline(always)]
pub fn value(text: &Text<'_>, lookup: impl Fn(&str) -> Option<u32>) -> u64 {
    let mut sum = 0;
    for word in &text.words {
        sum += lookup(word).map_or(0, |value| u64::from(value) + 1);
    }
    sum
}

/// Does one thing for a hit and another for a miss.
#[inline(always)]
pub fn branch(text: &Text<'_>, lookup: impl Fn(&str) -> Option<u32>) -> u64 {
    let mut state = 0;
    for word in &text.words {
        state = match lookup(word) {
            Some(value) => act::<1000>(state ^ u64::from(value)),
            None => state.wrapping_add(word.len() as u64),
        };
    }
    state
}

/// Does something different for each of the commonest keys, as a parser does.
#[inline(always)]
pub fn dispatch(text: &Text<'_>, lookup: impl Fn(&str) -> Option<u32>) -> u64 {
    let mut state = 0;
    for word in &text.words {
        macro_rules! dispatch_to {
            ($($key:literal)*) => {
                match lookup(word) {
                    $(Some($key) => act::<$key>(state),)*
                    Some(value) => state ^ u64::from(value),
                    None => state.wrapping_add(word.len() as u64),
                }
            };
        }
        state = include!(concat!(env!("OUT_DIR"), "/actions.rs"));
    }
    state
}

/// Finds the words itself, and makes a token of every word and mark.
#[inline(always)]
pub fn lexer(text: &Text<'_>, lookup: impl Fn(&str) -> Option<u32>) -> u64 {
    let (source, mut at, mut state) = (text.source.as_bytes(), 0, 0u64);
    let in_word = |byte: u8| byte.is_ascii_alphanumeric() || matches!(byte, b'_' | b'-' | b'$');
    while let Some(&first) = source.get(at) {
        let start = at;
        at += 1;
        let kind = if in_word(first) {
            while source.get(at).is_some_and(|&byte| in_word(byte)) {
                at += 1;
            }
            lookup(&text.source[start..at]).map_or(256, |keyword| 257 + keyword)
        } else if first.is_ascii_whitespace() {
            continue;
        } else {
            first.into()
        };
        state = state.rotate_left(5) ^ u64::from(kind) ^ at as u64;
    }
    state
}

/// A call that the optimiser can neither drop nor merge with another key's.
#[inline(never)]
fn act<const KEY: u64>(state: u64) -> u64 {
    state.rotate_left(5) ^ (KEY * 0x9E37_79B9)
}
