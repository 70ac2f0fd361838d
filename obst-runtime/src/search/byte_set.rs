//! The first byte of a text that is in a set: by blocks while they last, then byte by byte.

use super::hint::cold_path;

/// The bytes that a kernel tests in one step.
pub const BLOCK: usize = 16;

/// Passes the bytes for which `byte | case_mask` is in `least..=greatest`.
#[derive(Clone, Copy)]
pub struct RangeTest {
    /// `0x20` to pass both cases of a range of letters, or else 0.
    pub case_mask: u8,
    /// The first value that passes.
    pub least: u8,
    /// The last value that passes. No range has all 256.
    pub greatest: u8,
}

/// A set of bytes in two forms. It is a constant, so its tests unroll into straight code.
#[derive(Clone, Copy)]
pub struct ByteSet<'a> {
    /// 1 for each byte in the set, and 0 for the others.
    pub table: &'a [u8; 256],
    /// The bytes that pass any of these are the set. A set that needs too many has `None`.
    pub tests: Option<&'a [RangeTest]>,
    /// Whether the set is instead the bytes that pass no test.
    pub inverted: bool,
}

/// A way to test a block of bytes at once.
pub trait Kernel {
    /// From this many tests on, the byte table is quicker.
    const TOO_MANY_TESTS: usize;

    /// The index of the first byte that passes any test, or if `inverted`, that passes none.
    fn first_in_block(block: &[u8; BLOCK], tests: &[RangeTest], inverted: bool) -> Option<usize>;
}

impl ByteSet<'_> {
    /// The index of the first byte from `at` on that is in the set, or else the text's length.
    #[inline(always)]
    pub fn first<K: Kernel>(&self, text: &[u8], mut at: usize) -> usize {
        match self.tests {
            Some(tests) if tests.len() < K::TOO_MANY_TESTS => {
                // Most runs end in the first block. Outside the loop, it has no counter to keep.
                if let Some(block) = block_at(text, at) {
                    if let Some(index) = K::first_in_block(block, tests, self.inverted) {
                        return at + index;
                    }
                    at += BLOCK;
                }
                cold_path();
                while let Some(block) = block_at(text, at) {
                    if let Some(index) = K::first_in_block(block, tests, self.inverted) {
                        return at + index;
                    }
                    at += BLOCK;
                }
            }
            _ => {}
        }
        while at < text.len() && self.table[text[at] as usize] == 0 {
            at += 1;
        }
        at
    }
}

#[inline(always)]
fn block_at(text: &[u8], at: usize) -> Option<&[u8; BLOCK]> {
    core::convert::TryInto::try_into(text.get(at..at + BLOCK)?).ok()
}
