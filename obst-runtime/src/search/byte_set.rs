//! Finds the first byte of a text that is in a set, like `memchr` for any set of bytes.
//!
//! A [`Kernel`] tests whole blocks of 16 bytes. The bytes that are left over are looked up one by
//! one in a table.

use super::hint::cold_path;

/// The number of bytes that a kernel tests in one step.
pub const BLOCK: usize = 16;

/// A test of one byte. The byte passes if `byte | case_mask` is in `least..=greatest`.
#[derive(Clone, Copy)]
pub struct RangeTest {
    /// `0x20` to match a range of letters in both cases, and otherwise 0.
    pub case_mask: u8,
    /// The first value that passes.
    pub least: u8,
    /// The last value that passes. The range never covers all 256 values.
    pub greatest: u8,
}

/// A set of bytes, stored both as a lookup table and as range tests. Generated code declares the
/// set as a constant, which lets the optimiser unroll the loop over the tests.
#[derive(Clone, Copy)]
pub struct ByteSet<'a> {
    /// 1 for each byte in the set, and 0 for the others.
    pub table: &'a [u8; 256],
    /// A byte is in the set if it passes any of these tests. `None` if too many would be needed.
    pub tests: Option<&'a [RangeTest]>,
    /// If true, the tests describe the bytes that are not in the set.
    pub inverted: bool,
}

/// A way to test a block of bytes at once.
pub trait Kernel {
    /// If a set needs this many range tests or more, looking up each byte in a table is faster than
    /// this kernel.
    const TOO_MANY_TESTS: usize;

    /// Returns the index of the first byte that passes any test. If `inverted`, it looks for the
    /// first byte that fails every test.
    fn first_in_block(block: &[u8; BLOCK], tests: &[RangeTest], inverted: bool) -> Option<usize>;
}

impl ByteSet<'_> {
    /// Returns the index of the first byte at or after `at` that is in the set, or the length of
    /// the text if there is none.
    #[inline(always)]
    pub fn first<K: Kernel>(&self, text: &[u8], mut at: usize) -> usize {
        match self.tests {
            Some(tests) if tests.len() < K::TOO_MANY_TESTS => {
                // Most scans end in the first block, so it is tested before the loop is set up.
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
