//! The NEON kernel, for little-endian AArch64.
#![allow(unsafe_code)]

use core::arch::aarch64::{
    vcleq_u8, vdupq_n_u8, vget_lane_u64, vld1q_u8, vorrq_u8, vreinterpret_u64_u8,
    vreinterpretq_u16_u8, vshrn_n_u16, vsubq_u8,
};

use crate::search::byte_set::{BLOCK, Kernel, RangeTest};

/// Tests a block with NEON.
pub struct Vector;

impl Kernel for Vector {
    const TOO_MANY_TESTS: usize = usize::MAX;

    #[inline(always)]
    fn first_in_block(block: &[u8; BLOCK], tests: &[RangeTest], inverted: bool) -> Option<usize> {
        // SAFETY: this file is compiled only for targets with NEON. The one load needs no
        // alignment, and reads the 16 bytes of `block`.
        let passed = unsafe {
            let block = vld1q_u8(block.as_ptr());
            let mut passed = vdupq_n_u8(0);
            for &RangeTest { case_mask, least, greatest } in tests {
                let offsets = vsubq_u8(vorrq_u8(block, vdupq_n_u8(case_mask)), vdupq_n_u8(least));
                passed = vorrq_u8(passed, vcleq_u8(offsets, vdupq_n_u8(greatest - least)));
            }
            // NEON has no movemask instruction, which would pack the results into one bit for each
            // byte. A narrowing shift packs them into four bits for each byte instead.
            vget_lane_u64::<0>(vreinterpret_u64_u8(vshrn_n_u16::<4>(vreinterpretq_u16_u8(passed))))
        };
        let found = if inverted { !passed } else { passed };
        if found == 0 { None } else { Some(found.trailing_zeros() as usize / 4) }
    }
}
