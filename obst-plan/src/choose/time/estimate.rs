//! The time of a search, for each kind of caller.

use super::work::Work;
use crate::input::options::Caller;
use crate::input::workload::Workload;

/// The least share of its mispredictions that running text leaves to a choice among keys.
const LEAST_SURPRISE: f64 = 0.4;

/// The work of a plan, or of one of its steps.
#[derive(Clone, Copy, Debug, Default)]
pub struct Estimate {
    /// Up to the answer.
    pub search: Work,
    /// What a dispatching caller adds: a jump on the position. A key that is code needs none, as
    /// the optimiser joins its leaf to the caller's code for it.
    pub jump: Work,
}

impl Estimate {
    /// The time that plans are judged by.
    pub fn nanoseconds(&self, caller: Caller) -> f64 {
        let value = self.search.nanoseconds();
        let dispatch = value + self.jump.nanoseconds();
        match caller {
            Caller::Value => value,
            Caller::Dispatch => dispatch,
            // The mean of the speeds, if one caller in three dispatches.
            Caller::Unknown if value > 0.0 => 3.0 / (2.0 / value + 1.0 / dispatch),
            Caller::Unknown => 0.0,
        }
    }

    pub(crate) fn and(self, other: Self) -> Self {
        Self { search: self.search.and(other.search), jump: self.jump.and(other.jump) }
    }
}

/// The keys that are told apart by a jump on their position.
#[derive(Default)]
pub(super) struct Jump {
    sum: f64,
    squares: f64,
}

impl Jump {
    pub fn add(&mut self, share: f64) {
        self.sum += share;
        self.squares += share * share;
    }

    /// A jump is predicted to go where it last went. The position comes `delay` loads after the
    /// start of the search; then the value and the jump's target are loaded.
    pub fn work(&self, surprise: f64, delay: f64) -> Work {
        let mut work = Work::default();
        if self.sum > 0.0 {
            work.run(self.sum, 3.0, 1.0);
            work.mispredict(surprise * (self.sum - self.squares / self.sum), delay + 2.0);
        }
        work
    }
}

/// How often the choice among keys is mispredicted, beside how often it would be on random draws.
///
/// In running text, one word foretells the next. The mark of such text is that many searches miss.
pub(super) fn surprise(workload: &Workload) -> f64 {
    if workload.keys.key_type.is_text() { workload.hit_rate().max(LEAST_SURPRISE) } else { 1.0 }
}
