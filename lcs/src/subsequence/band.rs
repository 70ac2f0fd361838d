//! Computes only a diagonal band of the LCS table, as in Ukkonen's algorithm.
//!
//! A common subsequence is a path through the table, and each skipped token moves the path to a
//! neighbouring diagonal. A long common subsequence skips few tokens, so its path stays near the
//! main diagonal. A *sweep* covers the band from left to right, in vertical strips that the kernel
//! computes one at a time.

use super::kernel::{self, LANES, MAX_LINES, NARROW_WORDS};
use super::masks::Masks;
use super::symbol::Symbol;
use crate::cpu::Isa;

/// A range of diagonals of the LCS table. A common subsequence is a path through that table. The
/// path stays in the band if it leaves at most `spare_rows` rows and at most `spare_columns`
/// columns unmatched.
#[derive(Clone, Copy)]
pub(super) struct Band {
    spare_rows: usize,
    spare_columns: usize,
}

impl Band {
    /// The whole table.
    pub const ALL: Self = Self { spare_rows: usize::MAX, spare_columns: usize::MAX };

    /// Returns the band that contains every common subsequence of length `at_least` or more. The
    /// band is symmetric, so it is also correct when both sequences are reversed.
    #[inline]
    pub fn new(rows: usize, columns: usize, at_least: usize) -> Self {
        Self { spare_rows: rows - at_least, spare_columns: columns - at_least }
    }

    #[inline]
    pub fn width(self) -> usize {
        self.spare_rows.saturating_add(self.spare_columns)
    }
}

/// Computes a band of the LCS table from left to right. It holds the instruction set to use, and
/// memory that is reused between calls.
pub(super) struct Sweeper {
    pub isa: Isa,
    pub masks: Masks,
}

impl Sweeper {
    #[inline]
    pub fn new(isa: Isa) -> Self {
        Self { isa, masks: Masks::default() }
    }

    /// Computes the LCS table of `rows` and `columns` from left to right, within `band`. On entry,
    /// `grows` describes the column to the left of `columns`. On return, it describes the last
    /// column. `grows[i]` says whether the column's value increases in row `i`.
    ///
    /// Matches outside the band may be missed. The column's last value is still the length of some
    /// common subsequence. It is the LCS length if an LCS lies in the band.
    pub fn sweep<S: Symbol>(&mut self, rows: &[S], columns: &[S], band: Band, grows: &mut [bool]) {
        let isa = self.isa;
        let words = strip_words(isa, rows.len(), columns.len(), band);
        let mut start = 0_usize;
        for strip in columns.chunks(64 * words) {
            let end = start + strip.len();
            let bottom = end.saturating_add(band.spare_rows).min(rows.len());
            let top = start.saturating_sub(band.spare_columns).min(bottom);
            let rows = &rows[top..bottom];
            let grows = &mut grows[top..bottom];
            if strip.len() > 64 * NARROW_WORDS {
                let words = strip.len().div_ceil(64).next_multiple_of(LANES);
                self.masks.with(strip, words, |masks| kernel::sweep_wide(isa, masks, rows, grows));
            } else {
                self.masks
                    .with(strip, NARROW_WORDS, |masks| kernel::sweep_narrow(masks, rows, grows));
            }
            start = end;
        }
    }
}

/// Chooses the fastest width for the vertical strips in which the LCS table is computed. The width
/// is in 64-bit words. A wide strip makes good use of SIMD, but it wastes work on cells outside
/// `band` if the band is narrow.
#[inline]
fn strip_words(isa: Isa, rows: usize, columns: usize, band: Band) -> usize {
    // These constants are approximate times in processor cycles. Each row of the LCS table depends
    // on the row above. That dependency makes a row of a wide strip take at least
    // `WIDE_ROW_LATENCY` cycles, however little work the row has.
    const NARROW_ROW: usize = 7;
    const WIDE_ROW_LATENCY: usize = 32;
    const LINE: usize = 8;
    if isa == Isa::Portable {
        return NARROW_WORDS;
    }
    let cost = |&words: &usize| {
        let row = if words == NARROW_WORDS {
            NARROW_ROW
        } else {
            (words / LANES * LINE + 4).max(WIDE_ROW_LATENCY)
        };
        let rows = band.width().saturating_add(64 * words).min(rows);
        (columns.div_ceil(64 * words) * row) as u64 * rows as u64
    };
    let wide = (3..=MAX_LINES).map(|lines| lines * LANES);
    wide.chain([NARROW_WORDS]).min_by_key(cost).unwrap_or(NARROW_WORDS)
}

/// Returns the value at the bottom of a column of the LCS table. That value is the number of rows
/// in which the column increases.
#[inline]
pub(super) fn total(grows: &[bool]) -> usize {
    // Summing `u8`s vectorises much better than summing `usize`s.
    let count = |chunk: &[bool]| usize::from(chunk.iter().map(|&grew| u8::from(grew)).sum::<u8>());
    grows.chunks(128).map(count).sum()
}

/// Calls `pass` with wider and wider bands until the LCS length that it returns is known to be
/// exact, and returns that length. If the true length is below `at_least`, the result is only some
/// number below `at_least`.
///
/// Each band is a constant factor wider than the one before, so the last band dominates the work.
/// The total width of all bands is therefore proportional to the number of edits.
#[inline]
pub(super) fn widen(
    rows: usize,
    columns: usize,
    at_least: usize,
    pass: &mut dyn FnMut(Band) -> usize,
) -> usize {
    /// The fixed cost of one call of `pass`. It is measured in diagonals: the call's overhead takes
    /// as long as computing this many diagonals of the LCS table.
    const OVERHEAD: usize = 384;
    /// A narrow band of diagonals is not tried if it covers more than 1 / `SHARE` of the LCS table.
    /// A narrow band gets no help from SIMD, so each of its cells costs more than a cell of the
    /// whole table.
    const SHARE: usize = 12;

    let short = rows.min(columns);
    let long = rows.max(columns);
    let mut floor = at_least;
    let mut spare = ((long - short) / 2).max(64);
    while long - short + 2 * spare + OVERHEAD <= long / SHARE && short - floor > 4 * spare {
        let found = pass(Band::new(rows, columns, short - spare));
        if found >= short - spare {
            return found;
        }
        floor = floor.max(found);
        spare *= 4;
    }
    pass(Band::new(rows, columns, floor))
}
