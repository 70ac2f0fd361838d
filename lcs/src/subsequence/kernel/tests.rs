//! Compares every carry of each kernel with the textbook table.

use super::{LANES, MAX_LINES, NARROW_WORDS, sweep_narrow, sweep_wide};
use crate::cpu::Isa;
use crate::subsequence::masks::Masks;
use alloc::{vec, vec::Vec};
use fastrand::Rng;

/// Computes a strip of the table by the textbook method. `grows[i]` says whether the column to the
/// left of the strip increases in row `i`. The result says the same of the strip's last column.
fn plain_sweep(rows: &[u8], columns: &[u8], grows: &[bool]) -> Vec<bool> {
    let mut row = vec![0; columns.len() + 1];
    let mut sweep_row = |symbol: u8, grew: bool| {
        let last = row[columns.len()];
        let mut diagonal = row[0];
        row[0] += u32::from(grew);
        for j in 1..row.len() {
            let above = row[j];
            row[j] = above.max(row[j - 1]).max(diagonal + u32::from(columns[j - 1] == symbol));
            diagonal = above;
        }
        row[columns.len()] > last
    };
    rows.iter().zip(grows).map(|(&symbol, &grew)| sweep_row(symbol, grew)).collect()
}

fn check(rows: &[u8], columns: &[u8], carries_in: &[bool]) {
    let expected = plain_sweep(rows, columns, carries_in);
    let mut masks = Masks::default();
    if Isa::best() == Isa::Avx2 {
        let mut carries = carries_in.to_vec();
        let words = LANES * columns.len().div_ceil(64 * LANES);
        masks.with(columns, words, |masks| sweep_wide(Isa::Avx2, masks, rows, &mut carries));
        assert!(carries == expected, "wide, {} columns", columns.len());
    }
    let mut carries = carries_in.to_vec();
    for strip in columns.chunks(64 * NARROW_WORDS) {
        masks.with(strip, NARROW_WORDS, |masks| sweep_narrow(masks, rows, &mut carries));
    }
    assert!(carries == expected, "narrow, {} columns", columns.len());
}

#[test]
fn kernels_agree_across_word_and_vector_boundaries() {
    let mut rng = Rng::with_seed(1);
    for width in [1, 63, 64, 65, 255, 256, 257, 511, 512, 513, 1023, 1025, 64 * LANES * MAX_LINES] {
        // `height` is the number of rows in the LCS table. It is large enough that some carries of
        // the bit-parallel addition reach the table's last column.
        for (top_symbol, height) in [(1, width.min(1200) * 5 / 4 + 9), (20, 200), (255, 300)] {
            let rows: Vec<u8> = (0..height).map(|_| rng.u8(..=top_symbol)).collect();
            let columns: Vec<u8> = (0..width).map(|_| rng.u8(..=top_symbol)).collect();
            let carries: Vec<bool> = rows.iter().map(|_| rng.u8(..4) == 0).collect();
            check(&rows, &columns, &carries);
        }
    }
}

/// When matches are rare, many consecutive 64-bit lanes of a row are all ones. A carry must pass
/// through all of those lanes, and stop in the first lane that has a zero bit.
#[test]
fn carries_ripple_through_full_lanes() {
    let mut rng = Rng::with_seed(2);
    for _ in 0..150 {
        let mut columns = vec![0; rng.usize(1..=64 * LANES * MAX_LINES)];
        for _ in 0..24 {
            let near_boundary = 64 * rng.usize(..64) + [0, 1, 62, 63][rng.usize(..4)];
            let column = near_boundary % columns.len();
            columns[column] = rng.u8(1..8);
        }
        let rows: Vec<u8> = (0..32).map(|_| rng.u8(1..8)).collect();
        let carries: Vec<bool> = rows.iter().map(|_| rng.u8(..8) == 0).collect();
        check(&rows, &columns, &carries);
    }
}
