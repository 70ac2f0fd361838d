//! Picks one of the candidate plans. Also records the other plans and the reason for the choice, so
//! that `obst explain` can print them.

use crate::choose::candidates::Candidate;
use crate::choose::cost::Work;
use crate::input::assumptions::Assumptions;
use crate::sort::argsort;

/// A plan ties with the fastest plan if its estimated time is within this factor. The cost model is
/// not accurate enough to rank plans that are so close.
pub const TIE: f64 = 1.1;

/// A plan that was considered.
#[derive(Clone, Debug, Default)]
pub struct Considered {
    /// A description of its steps, such as "a prefilter, then a hash".
    pub name: String,
    /// The work of an average search.
    pub work: Work,
    /// The estimated time of an average search, including any mispredicted jumps in the caller.
    pub nanoseconds: f64,
}

/// The plans that were considered.
#[derive(Clone, Debug, Default)]
pub struct Choice {
    /// The plan that was chosen.
    pub chosen: Considered,
    /// The other plans, fastest first. Only [`compare`](crate::compare) is guaranteed to list them
    /// all.
    pub others: Vec<Considered>,
    reason: &'static str,
}

impl Choice {
    /// Picks the candidate with the lowest estimated time. Two rules break ties, where a tie is a
    /// time within 10% of the lowest:
    ///
    /// - Trees win a tie with a hash.
    /// - If the keys have no weights, trees with a prefilter win a tie with plain trees. The
    ///   prefilter halves the search time if most searches turn out to miss.
    pub(crate) fn new<'a>(
        mut candidates: Vec<Candidate<'a>>,
        assumptions: &Assumptions,
    ) -> (Candidate<'a>, Self) {
        let time = |index: usize| candidates[index].work.nanoseconds(assumptions.dispatching);
        let mut by_time = argsort(candidates.len(), &|a, b| time(a).total_cmp(&time(b)));
        let mut place = 0;
        let mut reason = "it is estimated to be the quickest";
        for (rank, &index) in by_time.iter().enumerate() {
            let this = &candidates[index];
            let best = &candidates[by_time[place]];
            if this.design.is_some() || time(index) > TIE * time(by_time[0]) {
                continue;
            }
            if best.design.is_some() {
                place = rank;
                reason = "trees win if they are less than 10% slower";
            } else if !assumptions.weighted && this.prefilter.is_some() && best.prefilter.is_none()
            {
                place = rank;
                reason = "without weights, a prefilter wins if it is less than 10% slower";
            }
        }
        if candidates.len() == 1 {
            reason = "the keys and options allow no other plan";
        }
        let considered = |index: usize| {
            let candidate = &candidates[index];
            Considered { name: candidate.name(), work: candidate.work, nanoseconds: time(index) }
        };
        let best = by_time.remove(place);
        let chosen = considered(best);
        let mut others = Vec::new();
        by_time.iter().for_each(|&index| others.push(considered(index)));
        (candidates.swap_remove(best), Self { chosen, others, reason })
    }

    /// The reason for the choice, as a clause that can follow "because".
    pub fn reason(&self) -> &'static str {
        self.reason
    }
}
