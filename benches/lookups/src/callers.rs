//! What is done with the answers. Which table is fastest depends on it.
//!
//! Each caller returns a checksum of all answers, and is compiled once for each table.

pub const NAMES: [&str; 3] = ["value", "branch", "dispatch"];
/// Their places in `NAMES`.
pub const VALUE: usize = 0;
pub const BRANCH: usize = 1;
pub const DISPATCH: usize = 2;
/// The dispatching caller has code of its own for so many of the commonest keys.
pub const DISPATCHED_KEYS: usize = 30;

/// The words of a stream. Those of a table of integers are in `numbers` too.
pub struct Words<'a> {
    pub texts: Vec<&'a str>,
    pub numbers: Vec<u64>,
}

impl<'a> Words<'a> {
    /// From a word a line.
    pub fn new(text: &'a str) -> Self {
        let texts: Vec<&str> = text.lines().collect();
        Self { numbers: texts.iter().filter_map(|word| word.parse().ok()).collect(), texts }
    }
}

/// Adds the values up.
#[inline(always)]
pub fn value<W: Copy>(words: &[W], lookup: impl Fn(W) -> Option<u32>) -> u64 {
    let mut sum = 0;
    for &word in words {
        sum += lookup(word).map_or(0, |value| u64::from(value) + 1);
    }
    sum
}

/// Does one thing for a hit and another for a miss.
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

/// Does something different for each of the commonest keys, as a parser does.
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

/// A call that the optimiser can neither drop nor merge with another key's.
#[inline(never)]
fn act<const KEY: u64>(state: u64) -> u64 {
    state.rotate_left(5) ^ (KEY * 0x9E37_79B9)
}
