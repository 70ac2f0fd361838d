//! Myers' O(ND) diff algorithm, for sequences that are nearly equal.
//!
//! Round `d` considers every way to divide `d` edits into deletions and insertions, and finds how
//! far into `a` each of them can reach:
//!
//! ```text
//! reach[d][deleted] = slide(max(reach[d - 1][deleted - 1] + 1, reach[d - 1][deleted]))
//! ```
//!
//! `slide` advances over equal symbols (Myers calls this a snake). A path may run past the end of a
//! sequence. That needs no check, because such a path matches nothing more and so never finishes
//! first.

use super::edit::Run;
use super::symbol::{self, Symbol};
use alloc::vec::Vec;

/// Whether Myers' search stores the results of all its rounds, or only of the last round.
/// [`Myers::trace_back`] needs all of them.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum History {
    AllRounds,
    LastRound,
}

impl History {
    /// Returns the most edits for which Myers' algorithm should be used. With more edits, the
    /// bit-parallel algorithm is faster. `AllRounds` also needs memory quadratic in the number of
    /// edits. For `AllRounds` the result is therefore at most twice the square root of `total_len`,
    /// which keeps the memory linear.
    #[inline]
    pub fn worthwhile_edits(self, total_len: usize) -> usize {
        match self {
            Self::AllRounds => (2 * total_len.isqrt()).min(2048),
            Self::LastRound => (2 * total_len.isqrt()).max(total_len / 512),
        }
    }
}

#[derive(Default)]
pub(super) struct Myers {
    /// The stored rounds of the search, one after another. Round `d` has one entry for each way to
    /// divide `d` edits into deletions and insertions: the furthest index that it reaches in `a`.
    reach: Vec<usize>,
    /// How many more matching symbols the search may step over before it gives up. Repetitive text
    /// such as `ababab` has long matches on many diagonals. That makes this search slower than the
    /// bit-parallel algorithm.
    slides_left: usize,
}

impl Myers {
    /// Returns the fewest deletions and insertions that turn `a` into `b`. Gives up and returns
    /// `None` if the bit-parallel algorithm looks cheaper.
    pub fn edits<S: Symbol>(&mut self, a: &[S], b: &[S], history: History) -> Option<usize> {
        self.search(a.len(), b.len(), history, |myers, edits| {
            myers.symbol_round(a, b, edits, history)
        })
    }

    /// Like [`Self::edits`], but compares the tokens directly. If this search succeeds, the tokens
    /// never have to be hashed.
    pub fn token_edits<T: Eq>(&mut self, a: &[T], b: &[T], history: History) -> Option<usize> {
        self.search(a.len(), b.len(), history, |myers, edits| {
            myers.round(a, b, edits, history, |_, _| None, crate::ends::common_prefix)
        })
    }

    /// Reports the runs of matches on the path that was just found, from last to first.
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

    /// Returns the indices in `a` and `b` that a shortest path reaches after half of its edits.
    /// `edits` must be the exact edit distance.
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

    /// Runs the search up to `edits` edits. Returns the furthest index reached in `a` for each
    /// number of deletions, from 0 to `edits`.
    fn frontier<S: Symbol>(&mut self, a: &[S], b: &[S], edits: usize) -> Option<&[usize]> {
        self.restart(a.len() + b.len());
        (0..=edits).try_for_each(|edits| self.symbol_round(a, b, edits, History::LastRound))?;
        Some(self.last_round(edits))
    }

    fn search(
        &mut self,
        a_len: usize,
        b_len: usize,
        history: History,
        next_round: impl Fn(&mut Self, usize) -> Option<()>,
    ) -> Option<usize> {
        let limit = history.worthwhile_edits(a_len + b_len);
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
            // Give up if no path is advancing fast enough to reach the end within `limit` edits.
            // This check is skipped while `edits` is small, because the search is still cheap then.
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
        history: History,
    ) -> Option<()> {
        self.round(
            a,
            b,
            edits,
            history,
            |in_a, in_b| S::short_prefix(a, in_a, b, in_b),
            S::common_prefix,
        )
    }

    /// Computes how far each path with exactly `edits` edits can reach. Returns `None` if the
    /// budget `slides_left` runs out.
    #[inline(always)]
    fn round<T>(
        &mut self,
        a: &[T],
        b: &[T],
        edits: usize,
        history: History,
        short_prefix: impl Fn(usize, usize) -> Option<usize>,
        common_prefix: impl Fn(&[T], &[T]) -> usize,
    ) -> Option<()> {
        let mut far_slides = 0_usize;
        let mut slide_far = |in_a: usize, in_b: usize| {
            let slid = a.get(in_a..).zip(b.get(in_b..)).map_or(0, |(a, b)| common_prefix(a, b));
            far_slides = far_slides.saturating_add(slid);
            slid
        };
        if history == History::LastRound {
            self.reach.drain(..self.reach.len() - edits);
        }
        let start = self.reach.len();
        self.reach.resize(start + edits + 1, 0);
        let (previous, round) = self.reach[start - edits..].split_at_mut(edits);
        let mut by_deleting = 0;
        for (deleted, (reach, &by_inserting)) in round.iter_mut().zip(&*previous).enumerate() {
            let in_a = by_inserting.max(by_deleting);
            let in_b = in_a + edits - 2 * deleted;
            *reach = in_a + short_prefix(in_a, in_b).unwrap_or_else(|| slide_far(in_a, in_b));
            by_deleting = by_inserting + 1;
        }
        round[edits] = by_deleting + slide_far(by_deleting, by_deleting - edits);
        self.slides_left = self.slides_left.checked_sub(far_slides)?;
        Some(())
    }
}
