//! Sweeps the part of the table that a long enough subsequence can pass through.

use super::kernel::{self, LANES, MAX_LINES, NARROW_WORDS};
use super::masks::Masks;
use super::symbol::Symbol;
use crate::cpu::Isa;

/// The diagonals in which the matches of a subsequence of at least some length must lie.
#[derive(Clone, Copy)]
pub(super) struct Band {
    spare_rows: usize,
    spare_columns: usize,
}

impl Band {
    /// The whole table.
    pub const ALL: Self = Self { spare_rows: usize::MAX, spare_columns: usize::MAX };

    /// The band is the same seen from either corner of the table.
    #[inline]
    pub fn new(rows: usize, columns: usize, at_least: usize) -> Self {
        Self { spare_rows: rows - at_least, spare_columns: columns - at_least }
    }

    #[inline]
    pub fn width(self) -> usize {
        self.spare_rows.saturating_add(self.spare_columns)
    }
}

/// An instruction set, and the kernel's working memory.
pub(super) struct Sweeper {
    pub isa: Isa,
    pub masks: Masks,
}

impl Sweeper {
    #[inline]
    pub fn new(isa: Isa) -> Self {
        Self { isa, masks: Masks::default() }
    }

    /// Moves `grows`, which says in which rows a column of the table grows, right across `columns`.
    ///
    /// Matches outside the band may be overlooked. So the result is the length of a real common
    /// subsequence, and the longest if that lies in the band.
    pub fn sweep<S: Symbol>(&mut self, rows: &[S], columns: &[S], band: Band, grows: &mut [bool]) {
        let isa = self.isa;
        let words = strip_words(isa, rows.len(), columns.len(), band);
        let mut start = 0_usize;
        for strip in columns.chunks(64 * words) {
            let end = start + strip.len();
            let bottom = end.saturating_add(band.spare_rows).min(rows.len());
            let top = start.saturating_sub(band.spare_columns).min(bottom);
            let (rows, grows) = (&rows[top..bottom], &mut grows[top..bottom]);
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

/// The cheapest width for strips. A wide one uses vectors well, but sticks out of a narrow band.
#[inline]
fn strip_words(isa: Isa, rows: usize, columns: usize, band: Band) -> usize {
    // Rough times in cycles. A row of a wide strip must wait for the row above.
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

/// The value at the foot of a column.
#[inline]
pub(super) fn total(grows: &[bool]) -> usize {
    // Sums of bytes vectorise far better than sums of words.
    let count = |chunk: &[bool]| usize::from(chunk.iter().map(|&grew| u8::from(grew)).sum::<u8>());
    grows.chunks(128).map(count).sum()
}

/// Calls `pass` with ever wider bands until its result is certain, and returns that result.
///
/// A result below `at_least` only says that the true one is below it too. The bands grow
/// geometrically, so the total work is in proportion to the difference between the sequences.
#[inline]
pub(super) fn widen(
    rows: usize,
    columns: usize,
    at_least: usize,
    pass: &mut dyn FnMut(Band) -> usize,
) -> usize {
    /// What a pass costs even with no band, in diagonals.
    const OVERHEAD: usize = 384;
    /// A guess runs in scalar code, so it may cover only one part in this many of the table.
    const SHARE: usize = 12;

    let (short, long) = (rows.min(columns), rows.max(columns));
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
