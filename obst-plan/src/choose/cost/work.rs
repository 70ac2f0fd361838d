//! What a processor does in a search, and what that costs.

use crate::input::workload::Workload;

/// How much of each kind of work an average search takes.
#[derive(Clone, Copy, Debug, Default)]
pub struct Work {
    /// Comparisons, loads from the nearest cache, and other operations as simple.
    pub operations: f64,
    /// Mispredicted branches.
    pub mispredictions: f64,
    /// Loads or multiplications that the processor sits out, with nothing else to do. A
    /// misprediction, for one, lasts until all those that lead up to its branch are done.
    pub waits: f64,
    /// Cache lines that come from further away.
    pub cache_lines: f64,
    /// Mispredicted jumps on the position, which only a dispatching caller makes. A key that is
    /// code needs none, as the optimiser joins its leaf to the caller's code for it.
    pub jumps: f64,
}

/// Nanoseconds for one of each, as `benches/run prices` fits them. A wait is a load's four cycles.
pub const NANOSECONDS: Work =
    Work { operations: 0.09, mispredictions: 7.3, waits: 1.2, cache_lines: 7.5, jumps: 19.0 };

/// A piece of a search that has no branch. The numbers of each are counted in its emitted code.
#[derive(Clone, Copy)]
pub(super) struct Code {
    pub operations: f64,
    /// The longest chain of loads and multiplications in it. Three simple operations count as one.
    pub latency: f64,
}

impl Work {
    /// The time at [`NANOSECONDS`], if this share of the callers dispatch. It is that of their mean
    /// speed, so that a slow kind of caller does not outweigh the other.
    pub fn nanoseconds(&self, dispatching: f64) -> f64 {
        let value = self.operations * NANOSECONDS.operations
            + self.mispredictions * NANOSECONDS.mispredictions
            + self.waits * NANOSECONDS.waits
            + self.cache_lines * NANOSECONDS.cache_lines;
        let dispatch = value + self.jumps * NANOSECONDS.jumps;
        if value > 0.0 { 1.0 / ((1.0 - dispatching) / value + dispatching / dispatch) } else { 0.0 }
    }

    /// Adds code that runs so many times in an average search. Returns its latency.
    pub(super) fn run(&mut self, times: f64, code: Code) -> f64 {
        self.operations += times * code.operations;
        code.latency
    }

    /// Adds mispredictions, each of which is noticed after `latency`.
    pub(super) fn mispredict(&mut self, share: f64, latency: f64) {
        self.mispredictions += share;
        self.waits += share * latency;
    }
}

/// The mispredicted jumps on the positions of these keys. A jump is predicted to go where it last
/// went, and on random draws it does so for a share Σp² / Σp of all searches.
pub(super) fn jumps(workload: &Workload, keys: &[usize]) -> f64 {
    let (mut sum, mut squares) = (0.0, 0.0);
    for &key in keys {
        let share = workload.share(workload.hits[key]);
        (sum, squares) = (sum + share, squares + share * share);
    }
    if sum > 0.0 {
        workload.assumptions.unpredictability.elsewhere * (sum - squares / sum)
    } else {
        0.0
    }
}
