//! The bit-parallel recurrence, and its dispatch to an instruction set.
//!
//! Along a row of the classic table, each cell equals its left neighbour or exceeds it by one. So a
//! row fits in one bit a column: `flat` has a one where the row does not grow. With `matches`
//! marking the columns that hold the next row's symbol, the next row is
//!
//! ```text
//! flat = (flat + (flat & matches)) | (flat & !matches)
//! ```
//!
//! The sum's carry out of a column says whether that column grew from the row above. A table can
//! therefore be cut into strips of columns, with one carry a row handed from strip to strip.
#![allow(unsafe_code)]

#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
mod avx2;
#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
mod avx512;
#[cfg(test)]
mod tests;

use super::masks::Masks;
use super::symbol::Symbol;
use crate::cpu::Kernel;

/// Words in a narrow strip, which stays in scalar registers.
pub(super) const NARROW_WORDS: usize = 4;
/// Words in a [`Line`].
pub(super) const LANES: usize = 8;
/// Lines in the widest strip: enough to hide the latency of one, few enough for the cache.
pub(super) const MAX_LINES: usize = 8;

/// What a vector kernel handles in one step: one AVX-512 register, or two of AVX2.
pub(super) type Line = [u64; LANES];

/// Moves `flat` down one row, and returns the carry out of its last column.
#[inline(always)]
pub(super) fn advance<const WORDS: usize>(
    flat: &mut [u64; WORDS],
    matches: &[u64; WORDS],
    mut carry: bool,
) -> bool {
    for word in 0..WORDS {
        let matched = flat[word] & matches[word];
        let sum;
        (sum, carry) = flat[word].carrying_add(matched, carry);
        flat[word] = sum | (flat[word] ^ matched);
    }
    carry
}

/// Runs `rows` through a strip of [`NARROW_WORDS`], replacing each row's carry in by its carry out.
#[inline(never)]
pub(super) fn sweep_narrow<S: Symbol>(masks: &Masks, rows: &[S], carries: &mut [bool]) {
    let (slots, table) = masks.table::<NARROW_WORDS>();
    let table = if S::IS_BYTE { &table[..256] } else { table };
    let mut flat = [u64::MAX; NARROW_WORDS];
    for (symbol, carry) in rows.iter().zip(carries) {
        *carry = advance(&mut flat, &table[symbol.slot(slots)], *carry);
    }
}

/// As [`sweep_narrow`], for a strip of up to [`MAX_LINES`] whole lines.
pub(super) fn sweep_wide<S: Symbol>(
    kernel: Kernel,
    masks: &Masks,
    rows: &[S],
    carries: &mut [bool],
) {
    match kernel {
        // SAFETY: a `Kernel` names only instructions that were detected.
        #[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
        Kernel::Avx2 => unsafe { avx2::sweep(masks, rows, carries) },
        // SAFETY: as above.
        #[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
        Kernel::Avx512 => unsafe { avx512::sweep(masks, rows, carries) },
        _ => sweep_lines(masks, rows, carries, add_lanes, finish_lanes),
    }
}

/// Plain code for the compiler to vectorise, once for each instruction set.
pub(super) trait Vectorised {
    /// Must be `#[inline(always)]`, or it is compiled for the baseline alone.
    fn run(self);
}

/// Runs `job` as compiled for `kernel`.
pub(super) fn run(kernel: Kernel, job: impl Vectorised) {
    match kernel {
        // SAFETY: a `Kernel` names only instructions that were detected.
        #[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
        Kernel::Avx2 => unsafe { avx2::run(job) },
        // SAFETY: as above.
        #[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
        Kernel::Avx512 => unsafe { avx512::run(job) },
        _ => job.run(),
    }
}

/// `flat + (flat & matches)` in each lane alone. The masks have a bit a lane.
struct LaneSums<V> {
    sums: V,
    /// Lanes that carry out by themselves.
    overflowed: u32,
    /// Lanes of all ones, which carry out only if a carry comes in.
    full: u32,
}

/// The vector algorithm. An instruction set supplies [`add_lanes`] and [`finish_lanes`].
///
/// Vector units cannot carry from lane to lane. But the lanes behave as the digits of a small
/// addition, so one scalar sum of the two masks ripples every carry to where it stops. That sum's bit
/// is wrong for a full lane, but a full lane has no match and no zero, and comes out as all ones anyway.
#[inline(always)]
fn sweep_lines<S: Symbol, V>(
    masks: &Masks,
    rows: &[S],
    carries: &mut [bool],
    add: impl Fn(Line, Line) -> LaneSums<V>,
    finish: impl Fn(Line, Line, V, u8) -> Line,
) {
    #[repr(align(64))]
    struct Aligned([Line; MAX_LINES]);

    let (slots, table) = masks.table::<LANES>();
    let lines = masks.words() / LANES;
    let mut strip = Aligned([[u64::MAX; LANES]; MAX_LINES]);
    let strip = &mut strip.0[..lines];
    for (symbol, row_carry) in rows.iter().zip(carries) {
        let row_matches = &table[symbol.slot(slots) * lines..][..lines];
        let mut carry = u32::from(*row_carry);
        for (flat, &matches) in strip.iter_mut().zip(row_matches) {
            let LaneSums { sums, overflowed, full } = add(*flat, matches);
            let rippled = (overflowed << 1) + full + carry;
            *flat = finish(*flat, matches, sums, rippled as u8);
            carry = rippled >> LANES;
        }
        *row_carry = carry != 0;
    }
}

/// The first vector operation, as a plain model.
#[inline]
fn add_lanes(flat: Line, matches: Line) -> LaneSums<Line> {
    let mut lanes = LaneSums { sums: flat, overflowed: 0, full: 0 };
    for lane in 0..LANES {
        let sum = flat[lane].wrapping_add(flat[lane] & matches[lane]);
        lanes.sums[lane] = sum;
        lanes.overflowed |= u32::from(sum < flat[lane]) << lane;
        lanes.full |= u32::from(sum == u64::MAX) << lane;
    }
    lanes
}

/// The second: adds one to each lane in `carried`, and completes the recurrence.
#[inline]
fn finish_lanes(flat: Line, matches: Line, mut sums: Line, carried: u8) -> Line {
    for lane in 0..LANES {
        sums[lane] =
            sums[lane].wrapping_add(u64::from(carried >> lane & 1)) | (flat[lane] & !matches[lane]);
    }
    sums
}
