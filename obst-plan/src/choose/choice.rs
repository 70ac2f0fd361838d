//! Which plan is chosen, over which others, and why.

use crate::choose::candidates::Candidate;
use crate::choose::cost::Work;
use crate::input::assumptions::Assumptions;
use crate::sort::argsort;

/// A plan within this factor of the quickest is as good, since the model errs by more.
pub const TIE: f64 = 1.1;

/// A plan that was considered.
#[derive(Clone, Debug, Default)]
pub struct Considered {
    /// Its steps in words, such as "a prefilter, then trees".
    pub name: String,
    /// The work of an average search.
    pub work: Work,
    /// The time of that work, for the table's callers.
    pub nanoseconds: f64,
}

/// The plans that were considered.
#[derive(Clone, Debug, Default)]
pub struct Choice {
    /// The one that the table has.
    pub chosen: Considered,
    /// The rest, quickest first. Only [`compare`](crate::compare) is sure to list them all.
    pub others: Vec<Considered>,
    reason: &'static str,
}

impl Choice {
    /// Takes the quickest. A tie goes to trees, and with no weights to those behind a prefilter, which
    /// halves their time if most searches turn out to miss.
    pub(crate) fn new<'a>(
        mut candidates: Vec<Candidate<'a>>,
        assumptions: &Assumptions,
    ) -> (Candidate<'a>, Self) {
        let time = |index: usize| candidates[index].work.nanoseconds(assumptions.dispatching);
        let mut by_time = argsort(candidates.len(), &|a, b| time(a).total_cmp(&time(b)));
        let (mut place, mut reason) = (0, "it is estimated to be the quickest");
        for (rank, &index) in by_time.iter().enumerate() {
            let (this, best) = (&candidates[index], &candidates[by_time[place]]);
            if this.design.is_some() || time(index) > TIE * time(by_time[0]) {
                continue;
            }
            if best.design.is_some() {
                (place, reason) = (rank, "trees are preferred within a tenth of the quickest plan");
            } else if !assumptions.weighted && this.prefilter.is_some() && best.prefilter.is_none()
            {
                (place, reason) = (
                    rank,
                    "with no weights, a prefilter is kept within a tenth of the quickest plan",
                );
            }
        }
        if candidates.len() == 1 {
            reason = "the keys and options leave no other";
        }
        let considered = |index: usize| {
            let candidate = &candidates[index];
            Considered { name: candidate.name(), work: candidate.work, nanoseconds: time(index) }
        };
        let best = by_time.remove(place);
        let (chosen, mut others) = (considered(best), Vec::new());
        by_time.iter().for_each(|&index| others.push(considered(index)));
        (candidates.swap_remove(best), Self { chosen, others, reason })
    }

    /// The reason for the choice, to follow "because".
    pub fn reason(&self) -> &'static str {
        self.reason
    }
}
