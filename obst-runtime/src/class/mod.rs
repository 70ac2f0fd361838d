//! The kernels of `obst::Class` that only some targets have, and the choice among all of them.
//!
//! A kernel is inlined into the lexer that calls it, so it can use only the instructions that the
//! target is known to have at compile time.

#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
mod sse2;
#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
pub use sse2::Vector;

#[cfg(all(target_arch = "aarch64", target_feature = "neon", target_endian = "little"))]
mod neon;
#[cfg(all(target_arch = "aarch64", target_feature = "neon", target_endian = "little"))]
pub use neon::Vector;

#[cfg(not(any(
    all(target_arch = "x86_64", target_feature = "sse2"),
    all(target_arch = "aarch64", target_feature = "neon", target_endian = "little"),
)))]
pub use crate::search::swar::Swar as Vector;

use crate::search::byte_set::{BLOCK, Kernel, RangeTest};

/// Leaves every set to its byte table.
pub struct ByteTable;

impl Kernel for ByteTable {
    const TOO_MANY_TESTS: usize = 0;

    fn first_in_block(_: &[u8; BLOCK], _: &[RangeTest], _: bool) -> Option<usize> {
        unreachable!("no set has fewer than 0 tests")
    }
}

/// The quickest kernel of this build.
#[cfg(not(debug_assertions))]
pub type Quickest = Vector;
/// The quickest kernel of this build. Unoptimised, each vector instruction is a call.
#[cfg(debug_assertions)]
pub type Quickest = ByteTable;
