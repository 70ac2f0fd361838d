//! The SIMD kernels of `obst::Class`, and the choice of the best kernel for the target.
//!
//! A kernel is inlined into the lexer that calls it, so there is no run-time feature detection: it
//! uses only instructions that the target is known to have at compile time.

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

/// A placeholder kernel that turns SIMD off. With it, a scan looks up each byte in a 256-entry
/// table.
pub struct ByteTable;

impl Kernel for ByteTable {
    const TOO_MANY_TESTS: usize = 0;

    fn first_in_block(_: &[u8; BLOCK], _: &[RangeTest], _: bool) -> Option<usize> {
        unreachable!("no set has fewer than 0 tests")
    }
}

/// The fastest kernel for this build.
#[cfg(not(debug_assertions))]
pub type Fastest = Vector;
/// The fastest kernel for this build. In a debug build every SIMD intrinsic is a function call, so
/// SIMD is slower than looking up each byte in a table.
#[cfg(debug_assertions)]
pub type Fastest = ByteTable;
