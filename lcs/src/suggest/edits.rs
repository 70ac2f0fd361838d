//! Computes the edit cost of a typo: a weighted Damerau-Levenshtein distance, in which the cost of
//! an edit depends on the letters around it.

use core::ops::Range;

use obst_lexicon::format::LONGEST;

use super::costs::COSTS;
use super::mistakes;
use crate::ends::{common_prefix, common_suffix};

/// The edit cost of typing `typed` for `meant`. If that exceeds `limit`, the result is only some
/// number above `limit`.
///
/// The common prefix and suffix of the two words count as typed correctly.
#[inline]
pub(super) fn cost(typed: &[u8], meant: &[u8], limit: u16) -> u16 {
    let start = common_prefix(typed, meant);
    let end = common_suffix(&typed[start..], &meant[start..]);
    let (t, m) = (&typed[start..typed.len() - end], &meant[start..meant.len() - end]);
    let (rows, columns) = (start..start + t.len(), start..start + m.len());
    let surcharge = u16::from(start == 0) * COSTS.wrong_start;
    let limit = limit.saturating_sub(surcharge);
    let cost = match (t, m) {
        // Most typos are a single extra, omitted or replaced letter, or a single swap. These four
        // cases need no matrix.
        ([_], []) => mistakes::extra(typed, start),
        ([], [_]) => mistakes::omitted(meant, start),
        ([a], [b]) => mistakes::replaced(*a, *b)
            .min(mistakes::extra(typed, start) + mistakes::omitted(meant, start)),
        ([a, b], [c, d]) if *a == *d && *b == *c => COSTS.swapped,
        // A small buffer is enough for most words. Clearing a buffer for the longest possible word
        // would take longer than computing the cost.
        _ if m.len() <= 12 => {
            fill(typed, rows, meant, columns, limit, &mut [ColumnCells::BLANK; 12])
        }
        _ => fill(typed, rows, meant, columns, limit, &mut [ColumnCells::BLANK; LONGEST]),
    };
    cost + surcharge
}

/// Whether `typed` is `meant` with two adjacent letters inserted. The pair must be at least two
/// letters from each end of the word.
#[inline]
pub(super) fn has_extra_pair(typed: &[u8], meant: &[u8]) -> bool {
    if typed.len() != meant.len() + 2 || meant.len() < 4 {
        return false;
    }
    let (start, end) = (common_prefix(typed, meant), common_suffix(typed, meant));
    start >= 2 && end >= 2 && start + end >= meant.len()
}

/// The cost of something impossible. It exceeds every real cost, and adding to it does not
/// overflow.
pub(super) const NEVER: u16 = 0x4000;

/// The values of one column of the matrix that are needed to compute the next row. Each column
/// stands for one letter of the meant word.
#[derive(Clone, Copy)]
struct ColumnCells {
    /// The column's cells in the three rows above, nearest first.
    above: [u16; 3],
    omitted: u16,
}

impl ColumnCells {
    const BLANK: Self = Self { above: [NEVER; 3], omitted: 0 };
}

/// Fills the matrix row by row, and stops early once the result must exceed `limit`. `cost(i, j)`
/// is the cost of typing the first `i` letters of `rows` for the first `j` letters of `columns`:
///
/// ```text
/// cost(i, j) = min  cost(i-1, j-1) + nothing, or a replaced letter
///                   cost(i-1, j)   + an extra letter
///                   cost(i, j-1)   + an omitted letter
///                   cost(i, j-2)   + two omitted letters
///                   cost(i-2, j-2) + a swap
///                   cost(i-3, j-3) + a swap across a letter, or a letter moved by two places
/// ```
fn fill(
    typed: &[u8],
    rows: Range<usize>,
    meant: &[u8],
    columns: Range<usize>,
    limit: u16,
    cells: &mut [ColumnCells],
) -> u16 {
    // `left` is the previous cell of the row. `after_two` is the cost of reaching the next cell by
    // omitting two letters in a row.
    let (mut left, mut after_two) = (0, NEVER);
    let middle = &meant[columns.clone()];
    let cells = &mut cells[..middle.len()];
    for j in 0..middle.len() {
        let column = &mut cells[j];
        column.omitted = mistakes::omitted(meant, columns.start + j);
        (left, after_two) =
            (after_two.min(left + column.omitted), left + column.omitted + COSTS.omitted_next);
        column.above[0] = left;
    }

    // For each of the last three rows, `edge` is its cell in column 0 and `least` is its minimum.
    let mut edge = [0, NEVER, NEVER];
    let mut least = [0, NEVER, NEVER];
    // `typed_tail` and `meant_tail` hold each word's last three letters, the latest in the low
    // byte. One comparison then recognises a swap or a moved letter.
    let mut typed_tail = 0u32;
    for at in rows {
        let letter = typed[at];
        typed_tail = typed_tail << 8 | u32::from(letter);
        let [c, b, a, _] = typed_tail.to_le_bytes();
        let tail_of = |[x, y, z]: [u8; 3]| u32::from_le_bytes([z, y, x, 0]);
        let (across, moved) = (tail_of([c, b, a]), [tail_of([b, c, a]), tail_of([c, a, b])]);
        let swapped = u16::from_le_bytes([b, c]);
        let extra = mistakes::extra(typed, at);

        // `back` holds the three previous columns of the matrix, nearest first. For each column, it
        // has the three cells above the current row.
        let mut back = [edge, [NEVER; 3], [NEVER; 3]];
        edge = [edge[0] + extra, edge[0], edge[1]];
        least = [edge[0], least[0], least[1]];
        (left, after_two) = (edge[0], NEVER);
        let mut meant_tail = 0u32;
        for j in 0..middle.len() {
            let (column, wanted) = (&mut cells[j], middle[j]);
            meant_tail = (meant_tail << 8 | u32::from(wanted)) & 0xFF_FFFF;
            let above = column.above;
            let mut cost = (back[0][0] + mistakes::replaced(letter, wanted))
                .min(above[0] + extra)
                .min(mistakes::only_if(meant_tail as u16 == swapped, back[1][1] + COSTS.swapped));
            if meant_tail == across {
                cost = cost.min(back[2][2] + COSTS.swapped_across);
            } else if meant_tail == moved[0] || meant_tail == moved[1] {
                cost = cost.min(back[2][2] + COSTS.moved);
            }
            let after_one = left + column.omitted;
            (left, after_two) =
                (cost.min(after_one).min(after_two), after_one + COSTS.omitted_next);
            column.above = [left, above[0], above[1]];
            back = [above, back[0], back[1]];
            least[0] = least[0].min(left);
        }
        // Every path to the matrix's last cell passes through this row, or jumps over it. A jump is
        // a swap or a moved letter, and starts one or two rows above. A path's cost never falls, so
        // the cheapest of the three terms below is a lower bound on the result.
        let least_possible = least[0]
            .min(least[1] + COSTS.swapped)
            .min(least[2] + COSTS.swapped_across.min(COSTS.moved));
        if least_possible > limit {
            return least_possible;
        }
    }
    left
}

#[cfg(all(test, feature = "alloc"))]
mod tests {
    use alloc::vec;
    use alloc::vec::Vec;

    use super::*;

    /// Computes the edit cost from the whole matrix, by the recurrence in the comment on `fill`.
    fn plain_cost(typed: &[u8], meant: &[u8]) -> u16 {
        let (mut start, mut t, mut m) = (0, typed, meant);
        while !t.is_empty() && t.first() == m.first() {
            (start, t, m) = (start + 1, &t[1..], &m[1..]);
        }
        while !t.is_empty() && t.last() == m.last() {
            (t, m) = (&t[..t.len() - 1], &m[..m.len() - 1]);
        }
        let mut cost = vec![vec![0; m.len() + 1]; t.len() + 1];
        for (i, j) in (0..=t.len()).flat_map(|i| (0..=m.len()).map(move |j| (i, j))).skip(1) {
            let omitted = |j: usize| mistakes::omitted(meant, start + j - 1);
            let mut ways = Vec::new();
            ways.extend((i > 0).then(|| cost[i - 1][j] + mistakes::extra(typed, start + i - 1)));
            ways.extend((j > 0).then(|| cost[i][j - 1] + omitted(j)));
            ways.extend((j > 1).then(|| cost[i][j - 2] + omitted(j - 1) + COSTS.omitted_next));
            if let ([.., a], [.., x]) = (&t[..i], &m[..j]) {
                ways.push(cost[i - 1][j - 1] + mistakes::replaced(*a, *x));
            }
            if let ([.., a, b], [.., x, y]) = (&t[..i], &m[..j]) {
                ways.extend(([a, b] == [y, x]).then(|| cost[i - 2][j - 2] + COSTS.swapped));
            }
            if let ([.., a, b, c], [.., x, y, z]) = (&t[..i], &m[..j]) {
                let (three, before) = ([a, b, c], cost[i - 3][j - 3]);
                ways.extend((three == [z, y, x]).then_some(before + COSTS.swapped_across));
                ways.extend(
                    (three == [y, z, x] || three == [z, x, y]).then_some(before + COSTS.moved),
                );
            }
            cost[i][j] = ways.into_iter().min().unwrap();
        }
        cost[t.len()][m.len()] + if start == 0 { COSTS.wrong_start } else { 0 }
    }

    #[test]
    fn costs_are_those_of_the_whole_matrix() {
        let mut rng = fastrand::Rng::with_seed(3);
        for round in 0..6000 {
            let alphabet = &b"aesch\0t_\x80"[..rng.usize(2..=9)];
            let longest = if round % 500 == 0 { LONGEST } else { rng.usize(2..16) };
            let [typed, meant]: [Vec<u8>; 2] = [(); 2].map(|()| {
                (0..rng.usize(1..=longest)).map(|_| *rng.choice(alphabet).unwrap()).collect()
            });
            let expected = plain_cost(&typed, &meant);
            assert_eq!(cost(&typed, &meant, expected), expected, "{typed:?} for {meant:?}");
            let limit = rng.u16(..300);
            assert_eq!(cost(&typed, &meant, limit).min(limit + 1), expected.min(limit + 1));
        }
    }
}
