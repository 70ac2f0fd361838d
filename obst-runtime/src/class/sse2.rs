//! The SSE2 kernel, for x86-64.
#![allow(unsafe_code)]

use core::arch::x86_64::{
    _mm_add_epi8, _mm_cmpeq_epi8, _mm_cmplt_epi8, _mm_loadu_si128, _mm_movemask_epi8, _mm_or_si128,
    _mm_set1_epi8, _mm_setzero_si128,
};

use crate::search::byte_set::{BLOCK, Kernel, RangeTest};

/// Tests a block with SSE2.
pub struct Vector;

impl Kernel for Vector {
    const TOO_MANY_TESTS: usize = usize::MAX;

    #[inline(always)]
    fn first_in_block(block: &[u8; BLOCK], tests: &[RangeTest], inverted: bool) -> Option<usize> {
        // SAFETY: this file is compiled only for targets with SSE2. The one load needs no
        // alignment, and reads the 16 bytes of `block`.
        let passed = unsafe {
            let block = _mm_loadu_si128(block.as_ptr().cast());
            let mut passed = _mm_setzero_si128();
            for &RangeTest { case_mask, least, greatest } in tests {
                let bytes = _mm_or_si128(block, _mm_set1_epi8(case_mask as i8));
                let passes = if least == greatest {
                    _mm_cmpeq_epi8(bytes, _mm_set1_epi8(least as i8))
                } else {
                    // SSE2 compares only signed bytes, so add an offset that makes the tested range
                    // start at -128.
                    let shift = 0x80u8.wrapping_sub(least);
                    let end = greatest.wrapping_add(shift).wrapping_add(1);
                    let moved = _mm_add_epi8(bytes, _mm_set1_epi8(shift as i8));
                    _mm_cmplt_epi8(moved, _mm_set1_epi8(end as i8))
                };
                passed = _mm_or_si128(passed, passes);
            }
            _mm_movemask_epi8(passed) as u32
        };
        let found = if inverted { passed ^ 0xffff } else { passed };
        if found == 0 { None } else { Some(found.trailing_zeros() as usize) }
    }
}
