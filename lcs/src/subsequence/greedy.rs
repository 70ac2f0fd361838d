//! Myers' greedy search, for sequences that are nearly the same.
//!
//! Round `d` finds, for each way to divide `d` edits into deletions and insertions, how far into
//! `a` those edits can reach:
//!
//! ```text
//! reach[d][deleted] = slide(max(reach[d - 1][deleted - 1] + 1, reach[d - 1][deleted]))
//! ```
//!
//! where `slide` passes over equal symbols. A path may run off the end of a sequence; it matches
//! nothing there, so it is never the first to arrive.

use super::edit::Run;
use super::symbol::Symbol;
use alloc::vec::Vec;

/// The most edits for which this search beats a sweep. It also keeps the trace linear in size.
#[inline]
pub(super) fn worthwhile_edits(total_len: usize) -> usize {
    (2 * total_len.isqrt()).min(2048)
}

/// Whether a search remembers every round, as [`Greedy::trace_back`] needs, or only the last.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Keep {
    Trace,
    Nothing,
}

#[derive(Default)]
pub(super) struct Greedy {
    /// The rounds, end to end.
    reach: Vec<usize>,
}

impl Greedy {
    /// The fewest deletions and insertions that turn `a` into `b`, or `None` if finding them here
    /// does not look worthwhile.
    pub fn edits<S: Symbol>(&mut self, a: &[S], b: &[S], keep: Keep) -> Option<usize> {
        let total_len = a.len() + b.len();
        let limit = worthwhile_edits(total_len);
        if a.len().abs_diff(b.len()) > limit {
            return None;
        }
        // On periodic text every diagonal slides a long way, and a sweep is cheaper.
        let mut slides_left = total_len.saturating_mul(16);
        self.reach.clear();
        for edits in 0..=limit {
            let start = self.reach.len();
            self.reach.resize(start + edits + 1, 0);
            let (previous, round) = self.reach[start - edits..].split_at_mut(edits);
            let (mut by_deleting, mut furthest) = (0, 0);
            for (deleted, reach) in round.iter_mut().enumerate() {
                let by_inserting = previous.get(deleted).copied().unwrap_or(0);
                let in_a = by_inserting.max(by_deleting);
                let in_b = in_a + edits - 2 * deleted;
                let slid = match (a.get(in_a..), b.get(in_b..)) {
                    (Some(a), Some(b)) => S::common_prefix(a, b),
                    _ => 0,
                };
                *reach = in_a + slid;
                slides_left = slides_left.saturating_sub(slid);
                furthest = furthest.max(*reach);
                by_deleting = by_inserting + 1;
            }
            let deleted_twice = (edits + a.len()).wrapping_sub(b.len());
            if deleted_twice.is_multiple_of(2) && round.get(deleted_twice / 2) == Some(&a.len()) {
                return Some(edits);
            }
            let is_lagging = edits >= limit / 4 && furthest / (edits + 1) < a.len() / (2 * limit);
            if is_lagging || slides_left == 0 {
                break;
            }
            if keep == Keep::Nothing {
                self.reach.drain(..start);
            }
        }
        None
    }

    /// Reports the runs of the path just found, last first.
    pub fn trace_back(
        &self,
        a_len: usize,
        b_len: usize,
        edits: usize,
        mut report: impl FnMut(Run),
    ) {
        let mut deleted = (edits + a_len - b_len) / 2;
        let mut end = a_len;
        for edits in (1..=edits).rev() {
            let previous = &self.reach[edits * (edits - 1) / 2..][..edits];
            let deletes =
                deleted == edits || (deleted > 0 && previous[deleted - 1] >= previous[deleted]);
            let start = if deletes { previous[deleted - 1] + 1 } else { previous[deleted] };
            report(Run { a: start, b: start + edits - 2 * deleted, len: end - start });
            deleted -= usize::from(deletes);
            end = previous[deleted];
        }
        report(Run { a: 0, b: 0, len: end });
    }
}
