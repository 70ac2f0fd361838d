//! Represents a common subsequence as runs of matches, and converts those runs to an edit script.

use alloc::vec::Vec;
use core::ops::Range;

/// What an [`Edit`] does.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Op {
    /// The edit's `old` and `new` ranges hold the same tokens.
    Keep,
    /// The tokens in the edit's `old` range are deleted. Its `new` range is empty, and marks the
    /// place of the deletion in the new sequence.
    Delete,
    /// The tokens in the edit's `new` range are inserted. Its `old` range is empty, and marks the
    /// place of the insertion in the old sequence.
    Insert,
}

/// One step of the edit script that [`diff`](crate::diff) returns.
///
/// The ranges can be used to slice the original sequences. For a `str`, they are byte offsets.
///
/// ```
/// let edits = obst_lcs::diff("café", "cafés");
/// assert_eq!((edits[1].op, &"cafés"[edits[1].new.clone()]), (obst_lcs::Op::Insert, "s"));
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Edit {
    /// The kind of edit.
    pub op: Op,
    /// The range in the old sequence.
    pub old: Range<usize>,
    /// The range in the new sequence.
    pub new: Range<usize>,
}

/// Consecutive matches: where they start in each sequence, and how many there are.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Run {
    pub a: usize,
    pub b: usize,
    pub len: usize,
}

/// Runs in ascending order. Empty runs are dropped, and adjacent runs are merged.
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

    /// Converts the runs of matches to an edit script. `old_end` and `new_end` are the lengths of
    /// the two sequences, in bytes for text.
    #[inline]
    pub fn script(&self, old_end: usize, new_end: usize) -> Vec<Edit> {
        let mut edits = Vec::with_capacity(3 * self.0.len() + 2);
        let mut old = 0;
        let mut new = 0;
        for &Run { a, b, len } in self.0.iter().chain(&[Run { a: old_end, b: new_end, len: 0 }]) {
            if old < a {
                edits.push(Edit { op: Op::Delete, old: old..a, new: new..new });
            }
            if new < b {
                edits.push(Edit { op: Op::Insert, old: a..a, new: new..b });
            }
            old = a + len;
            new = b + len;
            if len > 0 {
                edits.push(Edit { op: Op::Keep, old: a..old, new: b..new });
            }
        }
        edits
    }
}
