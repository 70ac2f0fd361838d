//! What the vector kernels share: the recurrence on lines of eight words.

use crate::subsequence::masks::Masks;
use crate::subsequence::symbol::Symbol;

/// Words in a [`Line`].
pub(in crate::subsequence) const LANES: usize = 8;
/// Lines in the widest strip: enough to hide the latency of one, few enough for the cache.
pub(in crate::subsequence) const MAX_LINES: usize = 8;

/// What a vector kernel handles in one step: one AVX-512 register, or two of AVX2.
pub(super) type Line = [u64; LANES];

/// Plain code for the compiler to vectorise, once for each instruction set.
pub(in crate::subsequence) trait Vectorised {
    /// Must be `#[inline(always)]`, or it is compiled for the baseline alone.
    fn run(self);
}

/// `flat + (flat & matches)` in each lane alone. The masks have a bit a lane.
pub(super) struct LaneSums<V> {
    pub sums: V,
    /// Lanes that carry out by themselves.
    pub overflowed: u32,
    /// Lanes of all ones, which carry out only if a carry comes in.
    pub full: u32,
}

/// The vector algorithm. An instruction set supplies [`add_lanes`] and [`finish_lanes`].
///
/// Vector units cannot carry from lane to lane. But the lanes behave as the digits of a small
/// addition, so one scalar sum of the two masks ripples every carry to where it stops. That sum's bit
/// is wrong for a full lane, but a full lane has no match and no zero, and comes out as all ones anyway.
#[inline(always)]
pub(super) fn sweep_lines<S: Symbol, V>(
    masks: &Masks,
    rows: &[S],
    carries: &mut [bool],
    add: impl Fn(Line, Line) -> LaneSums<V>,
    finish: impl Fn(Line, Line, V, u8) -> Line,
) {
    #[repr(align(64))]
    struct Aligned([Line; MAX_LINES]);

    let (slots, bits) = masks.slots_and_bits();
    let lines = masks.words() / LANES;
    let mut strip = Aligned([[u64::MAX; LANES]; MAX_LINES]);
    let strip = &mut strip.0[..lines];
    for (symbol, row_carry) in rows.iter().zip(carries) {
        let row_matches = &bits[symbol.slot(slots) * lines * LANES..][..lines * LANES];
        let mut carry = u32::from(*row_carry);
        for (flat, words) in strip.iter_mut().zip(row_matches.chunks_exact(LANES)) {
            let mut matches = [0; LANES];
            matches.copy_from_slice(words);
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
pub(super) fn add_lanes(flat: Line, matches: Line) -> LaneSums<Line> {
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
pub(super) fn finish_lanes(flat: Line, matches: Line, mut sums: Line, carried: u8) -> Line {
    for lane in 0..LANES {
        sums[lane] =
            sums[lane].wrapping_add(u64::from(carried >> lane & 1)) | (flat[lane] & !matches[lane]);
    }
    sums
}
