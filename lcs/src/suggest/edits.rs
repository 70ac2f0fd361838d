//! The cheapest series of mistakes that turns the meant word into the typed one.

use core::ops::Range;

use super::letters::LONGEST;
use super::prices::{
    self, MOVED, OMITTED_NEXT, REPLACED_FIRST, SWAPPED, SWAPPED_ACROSS, SWAPPED_FIRST,
};

/// The longest mistake spans three letters, so a cell looks back three rows.
const ROWS: usize = 4;

/// The price of typing `typed` for `meant`, or any number above `limit` if it is above `limit`.
///
/// What the words start and end with in common counts as typed correctly.
pub(super) fn price(typed: &[u8], meant: &[u8], limit: u16) -> u16 {
    let start = typed.iter().zip(meant).take_while(|(a, b)| a == b).count();
    let ends = typed[start..].iter().rev().zip(meant[start..].iter().rev());
    let end = ends.take_while(|(a, b)| a == b).count();
    let (rows, columns) = (start..typed.len() - end, start..meant.len() - end);
    // Clearing room for the longest word would take longer than pricing a usual one.
    if columns.len() < 16 {
        fill(typed, rows, meant, columns, limit, &mut [[0; ROWS + 1]; 16])
    } else {
        fill(typed, rows, meant, columns, limit, &mut [[0; ROWS + 1]; LONGEST + 1])
    }
}

/// With `cost(i, j)` the price of the first `i` typed letters for the first `j` meant ones:
///
/// ```text
/// cost(i, j) = min  cost(i-1, j-1) + nothing, or a replaced letter
///                   cost(i-1, j)   + an extra letter
///                   cost(i, j-1)   + an omitted letter
///                   cost(i, j-2)   + two omitted letters
///                   cost(i-2, j-2) + a swap
///                   cost(i-3, j-3) + a swap across a letter, or a letter moved by two places
/// ```
///
/// `table[j]` holds column `j` of the last `ROWS` rows, then the price of omitting its letter.
fn fill(
    typed: &[u8],
    rows: Range<usize>,
    meant: &[u8],
    columns: Range<usize>,
    limit: u16,
    table: &mut [[u16; ROWS + 1]],
) -> u16 {
    let start = rows.start;
    let (t, m) = (&typed[rows], &meant[columns]);
    let table = &mut table[..=m.len()];
    let first = |at: usize, price: u16| if start + at == 0 { price } else { 0 };
    let omit = |table: &[[u16; ROWS + 1]], row: usize, j: usize| {
        let one = table[j - 1][row] + table[j][ROWS];
        if j < 2 { one } else { one.min(table[j - 2][row] + table[j - 1][ROWS] + OMITTED_NEXT) }
    };

    for j in 1..=m.len() {
        table[j][ROWS] = prices::omitted(meant, start + j - 1);
        table[j][0] = omit(table, 0, j);
    }
    let mut hopeless_rows = 0;
    for i in 1..=t.len() {
        let back = |rows: usize| i.wrapping_sub(rows) % ROWS;
        let extra = prices::extra(typed, start + i - 1);
        table[0][back(0)] = table[0][back(1)] + extra;
        let mut least = table[0][back(0)];
        for j in 1..=m.len() {
            let mut cost = table[j - 1][back(1)];
            if t[i - 1] != m[j - 1] {
                cost += prices::replaced(t[i - 1], m[j - 1]) + first(i + j - 2, REPLACED_FIRST);
                if i >= 2 && j >= 2 && [t[i - 1], t[i - 2]] == [m[j - 2], m[j - 1]] {
                    cost = cost.min(table[j - 2][back(2)] + SWAPPED + first(j - 2, SWAPPED_FIRST));
                }
                if i >= 3 && j >= 3 {
                    let (three, [a, b, c]) =
                        ([t[i - 3], t[i - 2], t[i - 1]], [m[j - 3], m[j - 2], m[j - 1]]);
                    let before = table[j - 3][back(3)] + first(j - 3, SWAPPED_FIRST);
                    if three == [c, b, a] {
                        cost = cost.min(before + SWAPPED_ACROSS);
                    } else if three == [b, c, a] || three == [c, a, b] {
                        cost = cost.min(before + MOVED);
                    }
                }
            }
            cost = cost.min(table[j][back(1)] + extra).min(omit(table, back(0), j));
            table[j][back(0)] = cost;
            least = least.min(cost);
        }
        hopeless_rows = if least > limit { hopeless_rows + 1 } else { 0 };
        if hopeless_rows == ROWS - 1 {
            return least;
        }
    }
    table[m.len()][t.len() % ROWS]
}
