//! The portable kernel. It uses SWAR (SIMD within a register), treating a `u64` as eight bytes.

use super::byte_set::{BLOCK, Kernel, RangeTest};

const EACH_BYTE: u64 = u64::MAX / 255;
const TOP_BITS: u64 = 0x80 * EACH_BYTE;

/// Tests a block of 16 bytes as two `u64`s.
pub struct Swar;

impl Kernel for Swar {
    const TOO_MANY_TESTS: usize = 5;

    #[inline(always)]
    fn first_in_block(block: &[u8; BLOCK], tests: &[RangeTest], inverted: bool) -> Option<usize> {
        let block = u128::from_le_bytes(*block);
        let mut low = 0;
        let mut high = 0;
        for test in tests {
            low |= passes(block as u64, test);
            high |= passes((block >> 64) as u64, test);
        }
        let flip = if inverted { TOP_BITS } else { 0 };
        let found = ((low & TOP_BITS) ^ flip) as u128 | (((high & TOP_BITS) ^ flip) as u128) << 64;
        if found == 0 { None } else { Some(found.trailing_zeros() as usize / 8) }
    }
}

/// Sets the top bit of each byte that passes the test. The other bits of the result are garbage.
#[inline(always)]
fn passes(chunk: u64, test: &RangeTest) -> u64 {
    let chunk = chunk | (test.case_mask as u64 * EACH_BYTE);
    at_least(chunk, test.least as u64) & !at_least(chunk, test.greatest as u64 + 1)
}

/// Sets the top bit of each byte that is at least `bound`, which is 0 to 256.
#[inline(always)]
fn at_least(chunk: u64, bound: u64) -> u64 {
    // Clear the top bits first, so that the addition cannot carry from one byte into the next.
    let low_bits = chunk & !TOP_BITS;
    if bound <= 128 {
        (low_bits + (128 - bound) * EACH_BYTE) | chunk
    } else {
        (low_bits + (256 - bound) * EACH_BYTE) & chunk
    }
}
