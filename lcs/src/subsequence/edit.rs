//! A subsequence as runs of matches, and the edit script between those runs.

use alloc::vec::Vec;
use core::ops::Range;

/// What an [`Edit`] does.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Op {
    /// Both ranges hold the same tokens.
    Keep,
    /// The old range is dropped. The new range is empty, and says where.
    Delete,
    /// The new range is added. The old range is empty, and says where.
    Insert,
}

/// One step of the script from [`diff`](crate::diff).
///
/// The ranges slice the sequences as they were passed, so for a `str` they are byte offsets.
///
/// ```
/// let edits = obst_lcs::diff("café", "cafés");
/// assert_eq!((edits[1].op, &"cafés"[edits[1].new.clone()]), (obst_lcs::Op::Insert, "s"));
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Edit {
    /// What happens.
    pub op: Op,
    /// The part of the old sequence.
    pub old: Range<usize>,
    /// The part of the new sequence.
    pub new: Range<usize>,
}

/// Consecutive matches: where they start in each sequence, and how many there are.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Run {
    pub a: usize,
    pub b: usize,
    pub len: usize,
}

/// Runs in order, none of them empty and no two adjacent.
#[derive(Debug, Default, PartialEq)]
pub struct Runs(pub Vec<Run>);

impl Runs {
    #[inline]
    pub fn push(&mut self, run: Run) {
        match self.0.last_mut() {
            _ if run.len == 0 => {}
            Some(last) if (last.a + last.len, last.b + last.len) == (run.a, run.b) => {
                last.len += run.len
            }
            _ => self.0.push(run),
        }
    }

    /// The script for sequences that end at `old_end` and `new_end`.
    #[inline]
    pub fn script(&self, old_end: usize, new_end: usize) -> Vec<Edit> {
        let mut edits = Vec::with_capacity(3 * self.0.len() + 2);
        let (mut old, mut new) = (0, 0);
        for &Run { a, b, len } in self.0.iter().chain(&[Run { a: old_end, b: new_end, len: 0 }]) {
            if old < a {
                edits.push(Edit { op: Op::Delete, old: old..a, new: new..new });
            }
            if new < b {
                edits.push(Edit { op: Op::Insert, old: a..a, new: new..b });
            }
            (old, new) = (a + len, b + len);
            if len > 0 {
                edits.push(Edit { op: Op::Keep, old: a..old, new: b..new });
            }
        }
        edits
    }
}
