//! The loop that every contender runs in.

use std::hint::black_box;

/// A function that looks up every key in a text, and returns a checksum of the answers. In the
/// text, a space follows each key.
pub type Pass<'a> = &'a dyn Fn(&[u8]) -> u64;

/// Looks up every key in `text`. As in a lexer, a search cannot start until the previous search has
/// returned the length of its key.
#[inline(always)]
pub fn pass(text: &[u8], longest_prefix: impl Fn(&[u8]) -> Option<(u16, usize)>) -> u64 {
    let (mut at, mut sum) = (0, 0u64);
    while at < text.len() {
        let Some((value, len)) = longest_prefix(&text[at..]) else { panic!("no key at {at}") };
        sum = sum.wrapping_mul(3).wrapping_add(value as u64);
        at += len + 1;
    }
    sum
}

/// Checks that all contenders give the same answers. Returns each contender's time in nanoseconds
/// per key.
pub fn time<const N: usize>(text: &str, contenders: [Pass<'_>; N]) -> [f64; N] {
    let sums = contenders.map(|pass| pass(text.as_bytes()));
    assert!(sums.iter().all(|&sum| sum == sums[0]), "the answers differ: {sums:?}");
    let mut timed = contenders
        .map(|pass| Box::new(move || pass(black_box(text.as_bytes()))) as Box<dyn FnMut() -> u64>);
    let seconds = harness::race(if cfg!(debug_assertions) { 15 } else { 101 }, &mut timed);
    std::array::from_fn(|index| seconds[index] * 1e9 / text.matches(' ').count() as f64)
}
