//! The textbook dynamic program for the LCS, which stores its whole table.

use super::sequence::Sequence;
use super::tokens::Tokens;
use alloc::{format, string::String, vec::Vec};
use core::fmt::{self, Debug, Display};

/// The full table of subsequence lengths with its traceback, for teaching and for testing.
///
/// Unlike [`len`](crate::len) and [`pairs`](crate::pairs), this type stores one cell for every pair
/// of tokens.
///
/// It prints with `a` down the side and `b` along the top. Arrows mark the traceback, and a
/// diagonal arrow is a match.
///
/// ```
/// let table = obst_lcs::FullTable::new("ABC", "BAC")?;
/// assert_eq!(table.common_len(), 2);
/// assert_eq!(table.get(2, 1), Some(1));
/// assert_eq!(table.pairs(), [(0, 1), (2, 2)]);
/// assert_eq!(
///     table.to_string().lines().collect::<Vec<_>>(),
///     [
///         "      B  A  C",
///         "   0  0  0  0",
///         "A  0  0 ↖1  1",
///         "B  0  1 ↑1  1",
///         "C  0  1  1 ↖2",
///     ]
/// );
/// # Ok::<(), obst_lcs::TableTooLarge>(())
/// ```
#[derive(Clone, Debug)]
pub struct FullTable<T> {
    /// The tokens, each with its index in the caller's sequence.
    a: Vec<(usize, T)>,
    b: Vec<(usize, T)>,
    cells: Vec<u32>,
}

/// The direction in which the traceback leaves a cell.
#[derive(Clone, Copy, PartialEq)]
enum Arrow {
    Match,
    Up,
    Left,
}

impl<T: Eq> FullTable<T> {
    /// Fills the table. `T` is `char` for text, and otherwise a reference to a token.
    ///
    /// # Errors
    ///
    /// Fails if the table would have more than 2²⁸ cells (1 GiB), or cannot be allocated.
    pub fn new<'a, A, B>(a: &'a A, b: &'a B) -> Result<Self, TableTooLarge>
    where
        A: Sequence<Slice: Tokens<Token<'a> = T> + 'a> + ?Sized,
        B: Sequence<Slice = A::Slice> + ?Sized,
    {
        let a = a.as_sequence();
        let b = b.as_sequence();
        let height = a.token_count().saturating_add(1);
        let width = b.token_count().saturating_add(1);
        let mut cells = Vec::new();
        if height.saturating_mul(width) as u64 > 1 << 28
            || cells.try_reserve_exact(height * width).is_err()
        {
            return Err(TableTooLarge { height, width });
        }
        cells.resize(height * width, 0);
        let a: Vec<_> = a.indexed(0..a.end()).collect();
        let b: Vec<_> = b.indexed(0..b.end()).collect();

        // cell(i, j) = cell(i - 1, j - 1) + 1                 if a[i - 1] = b[j - 1]
        //              max(cell(i - 1, j), cell(i, j - 1))    otherwise
        for i in 1..height {
            for j in 1..width {
                cells[i * width + j] = if a[i - 1].1 == b[j - 1].1 {
                    cells[(i - 1) * width + j - 1] + 1
                } else {
                    cells[(i - 1) * width + j].max(cells[i * width + j - 1])
                };
            }
        }
        Ok(Self { a, b, cells })
    }

    /// The LCS length of the first `i` tokens of `a` and the first `j` tokens of `b`. Returns
    /// `None` if `i` or `j` is out of range.
    #[must_use]
    pub fn get(&self, i: usize, j: usize) -> Option<usize> {
        (i <= self.a.len() && j <= self.b.len()).then(|| self.cell(i, j))
    }

    /// The length of a longest common subsequence: the last cell.
    #[must_use]
    pub fn common_len(&self) -> usize {
        self.cell(self.a.len(), self.b.len())
    }

    /// The matches on the traceback, indexed as in [`pairs`](crate::pairs). Where going up and
    /// going left are equally good, the traceback goes up.
    #[must_use]
    pub fn pairs(&self) -> Vec<(usize, usize)> {
        let matches = self.traceback().into_iter().filter(|&(_, _, arrow)| arrow == Arrow::Match);
        matches.rev().map(|(i, j, _)| (self.a[i - 1].0, self.b[j - 1].0)).collect()
    }

    fn cell(&self, i: usize, j: usize) -> usize {
        self.cells[i * (self.b.len() + 1) + j] as usize
    }

    /// The path from the last cell back to an edge of the table.
    fn traceback(&self) -> Vec<(usize, usize, Arrow)> {
        let mut path = Vec::new();
        let mut i = self.a.len();
        let mut j = self.b.len();
        while i > 0 && j > 0 {
            let (arrow, next) = if self.a[i - 1].1 == self.b[j - 1].1 {
                (Arrow::Match, (i - 1, j - 1))
            } else if self.cell(i - 1, j) >= self.cell(i, j - 1) {
                (Arrow::Up, (i - 1, j))
            } else {
                (Arrow::Left, (i, j - 1))
            };
            path.push((i, j, arrow));
            (i, j) = next;
        }
        path
    }
}

impl<T: Eq + Debug> Display for FullTable<T> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let side = labels(&self.a);
        let top = labels(&self.b);
        let widest =
            |labels: &[String]| labels.iter().map(|label| label.chars().count()).max().unwrap_or(0);
        let side_width = widest(&side);
        let width = widest(&top).max(format!("↖{}", self.common_len()).chars().count());

        write!(out, "{:side_width$}", "")?;
        for label in &top {
            write!(out, " {label:>width$}")?;
        }
        let mut path = self.traceback().into_iter().rev().peekable();
        for (i, label) in side.iter().enumerate() {
            write!(out, "\n{label:side_width$}")?;
            for j in 0..top.len() {
                let arrow = match path.next_if(|step| (step.0, step.1) == (i, j)) {
                    Some((_, _, Arrow::Match)) => "↖",
                    Some((_, _, Arrow::Up)) => "↑",
                    Some((_, _, Arrow::Left)) => "←",
                    None => "",
                };
                write!(out, " {:>width$}", format!("{arrow}{}", self.cell(i, j)))?;
            }
        }
        Ok(())
    }
}

/// Returns the row or column labels for printing the table. The first label is empty, because row 0
/// and column 0 have no token. The others are the tokens in `Debug` format, without the quotes
/// around a char.
fn labels<T: Debug>(tokens: &[(usize, T)]) -> Vec<String> {
    let label = |(_, token): &(usize, T)| {
        let shown = format!("{token:?}");
        shown.strip_prefix('\'').and_then(|rest| rest.strip_suffix('\'')).unwrap_or(&shown).into()
    };
    [String::new()].into_iter().chain(tokens.iter().map(label)).collect()
}

/// The error of [`FullTable::new`].
///
/// ```
/// let text = "a".repeat(20_000);
/// assert!(obst_lcs::FullTable::new(&text, &text).is_err());
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct TableTooLarge {
    height: usize,
    width: usize,
}

impl Display for TableTooLarge {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { height, width } = self;
        write!(
            out,
            "a table of {height} by {width} cells is too large; `len`, `pairs` and `diff` need no table"
        )
    }
}

impl core::error::Error for TableTooLarge {}
