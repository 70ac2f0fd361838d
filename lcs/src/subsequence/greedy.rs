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
use super::symbol::{self, Symbol};
use alloc::vec::Vec;

/// Whether a search remembers every round, as [`Greedy::trace_back`] needs, or only the last.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Keep {
    Trace,
    LastRound,
}

impl Keep {
    /// The most edits for which such a search beats a sweep, and its trace stays linear in size.
    #[inline]
    pub fn worthwhile_edits(self, total_len: usize) -> usize {
        match self {
            Self::Trace => (2 * total_len.isqrt()).min(2048),
            Self::LastRound => (2 * total_len.isqrt()).max(total_len / 512),
        }
    }
}

#[derive(Default)]
pub(super) struct Greedy {
    /// The rounds, end to end.
    reach: Vec<usize>,
    /// On periodic text every diagonal slides a long way, and a sweep is cheaper.
    slides_left: usize,
}

impl Greedy {
    /// The fewest deletions and insertions that turn `a` into `b`, or `None` if finding them here
    /// does not look worthwhile.
    pub fn edits<S: Symbol>(&mut self, a: &[S], b: &[S], keep: Keep) -> Option<usize> {
        self.search(a.len(), b.len(), keep, |greedy, edits| greedy.symbol_round(a, b, edits, keep))
    }

    /// As [`Self::edits`], for tokens as they are: it can spare hashing them.
    pub fn token_edits<T: Eq>(&mut self, a: &[T], b: &[T], keep: Keep) -> Option<usize> {
        self.search(a.len(), b.len(), keep, |greedy, edits| {
            greedy.round(a, b, edits, keep, |_, _| None, crate::ends::common_prefix)
        })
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

    /// Where in `a` and `b` a shortest path, known to have `edits` edits, is after `edits / 2` of them.
    pub fn midpoint<S: Symbol>(
        &mut self,
        a: &[S],
        b: &[S],
        edits: usize,
    ) -> Option<(usize, usize)> {
        let half = edits / 2;
        let forwards = self.frontier(a, b, half)?.to_vec();
        let backwards = self.frontier(&symbol::reversed(a), &symbol::reversed(b), edits - half)?;
        let all_deleted = (edits + a.len() - b.len()) / 2;
        forwards.iter().enumerate().find_map(|(deleted, &reach)| {
            let reach_back = backwards.get(all_deleted.checked_sub(deleted)?)?;
            (reach + reach_back >= a.len()).then(|| (reach, reach + half - 2 * deleted))
        })
    }

    /// The round for `edits`.
    fn frontier<S: Symbol>(&mut self, a: &[S], b: &[S], edits: usize) -> Option<&[usize]> {
        self.restart(a.len() + b.len());
        (0..=edits).try_for_each(|edits| self.symbol_round(a, b, edits, Keep::LastRound))?;
        Some(self.last_round(edits))
    }

    fn search(
        &mut self,
        a_len: usize,
        b_len: usize,
        keep: Keep,
        next_round: impl Fn(&mut Self, usize) -> Option<()>,
    ) -> Option<usize> {
        let limit = keep.worthwhile_edits(a_len + b_len);
        if a_len.abs_diff(b_len) > limit {
            return None;
        }
        self.restart(a_len + b_len);
        for edits in 0..=limit {
            next_round(self, edits)?;
            let round = self.last_round(edits);
            let deleted_twice = (edits + a_len).wrapping_sub(b_len);
            if deleted_twice % 2 == 0 && round.get(deleted_twice / 2) == Some(&a_len) {
                return Some(edits);
            }
            // The pace so far foretells the total. Early rounds are cheap, so they always run.
            if edits > limit / 5 && edits % 4 == 0 {
                let expected = a_len / limit * (edits / 4 * 3);
                round.iter().find(|&&reach| reach >= expected)?;
            }
        }
        None
    }

    #[inline]
    fn restart(&mut self, total_len: usize) {
        self.reach.clear();
        self.reach.reserve(128);
        self.slides_left = total_len.saturating_mul(16);
    }

    #[inline]
    fn last_round(&self, edits: usize) -> &[usize] {
        &self.reach[self.reach.len() - edits - 1..]
    }

    #[inline(never)]
    fn symbol_round<S: Symbol>(
        &mut self,
        a: &[S],
        b: &[S],
        edits: usize,
        keep: Keep,
    ) -> Option<()> {
        self.round(
            a,
            b,
            edits,
            keep,
            |in_a, in_b| S::brief_prefix(a, in_a, b, in_b),
            S::common_prefix,
        )
    }

    /// Adds the round for `edits`. `None` says that the search has slid too far to be worthwhile.
    #[inline(always)]
    fn round<T>(
        &mut self,
        a: &[T],
        b: &[T],
        edits: usize,
        keep: Keep,
        brief_prefix: impl Fn(usize, usize) -> Option<usize>,
        common_prefix: impl Fn(&[T], &[T]) -> usize,
    ) -> Option<()> {
        let mut far_slides = 0_usize;
        let mut slide_far = |in_a: usize, in_b: usize| {
            let slid = a.get(in_a..).zip(b.get(in_b..)).map_or(0, |(a, b)| common_prefix(a, b));
            far_slides = far_slides.saturating_add(slid);
            slid
        };
        if keep == Keep::LastRound {
            self.reach.drain(..self.reach.len() - edits);
        }
        let start = self.reach.len();
        self.reach.resize(start + edits + 1, 0);
        let (previous, round) = self.reach[start - edits..].split_at_mut(edits);
        let mut by_deleting = 0;
        for (deleted, (reach, &by_inserting)) in round.iter_mut().zip(&*previous).enumerate() {
            let in_a = by_inserting.max(by_deleting);
            let in_b = in_a + edits - 2 * deleted;
            *reach = in_a + brief_prefix(in_a, in_b).unwrap_or_else(|| slide_far(in_a, in_b));
            by_deleting = by_inserting + 1;
        }
        round[edits] = by_deleting + slide_far(by_deleting, by_deleting - edits);
        self.slides_left = self.slides_left.checked_sub(far_slides)?;
        Some(())
    }
}
