//! The kinds of work that a processor does in a search, and the cost of each.

use crate::input::workload::Workload;

/// How much of each kind of work an average search takes.
#[derive(Clone, Copy, Debug, Default)]
pub struct Work {
    /// Simple operations, such as comparisons and loads from the L1 cache.
    pub operations: f64,
    /// Mispredicted branches.
    pub mispredictions: f64,
    /// The number of loads or multiplications that the processor has to wait for. For example, the
    /// processor discovers a misprediction only after the loads that the branch's condition needs.
    pub waits: f64,
    /// Cache lines that are loaded from beyond the L1 cache.
    pub cache_lines: f64,
    /// Mispredicted indirect jumps in a caller that does a `match` on the result. If a key's tree
    /// node is emitted as code, finding that key takes no such jump: the optimiser connects the
    /// node directly to the caller's `match` arm.
    pub jumps: f64,
}

/// The cost of each kind of work in nanoseconds. The command `benches/run costs` fits these costs
/// to measured times. One unit of `waits` is four cycles, which is the latency of a load.
pub const NANOSECONDS: Work =
    Work { operations: 0.09, mispredictions: 7.3, waits: 1.2, cache_lines: 7.5, jumps: 19.0 };

/// The cost of a piece of branch-free code, counted from the instructions that it compiles to.
#[derive(Clone, Copy)]
pub(super) struct Code {
    pub operations: f64,
    /// The length of the code's critical path. A load or a multiplication counts as 1, and a simple
    /// operation counts as a third.
    pub latency: f64,
}

impl Work {
    /// Returns the estimated time of a search. `dispatching` is the fraction of callers that run
    /// different code for each key, and so pay for mispredicted jumps. The result is the weighted
    /// harmonic mean of the times with and without those jumps. An arithmetic mean would let the
    /// slower time dominate.
    pub fn nanoseconds(&self, dispatching: f64) -> f64 {
        let value = self.operations * NANOSECONDS.operations
            + self.mispredictions * NANOSECONDS.mispredictions
            + self.waits * NANOSECONDS.waits
            + self.cache_lines * NANOSECONDS.cache_lines;
        let dispatch = value + self.jumps * NANOSECONDS.jumps;
        if value > 0.0 { 1.0 / ((1.0 - dispatching) / value + dispatching / dispatch) } else { 0.0 }
    }

    /// Adds code that runs `times` times in an average search. Returns the code's latency.
    pub(super) fn run(&mut self, times: f64, code: Code) -> f64 {
        self.operations += times * code.operations;
        code.latency
    }

    /// Adds `share` mispredictions to an average search. `latency` is the number of loads that the
    /// processor waits for before it discovers a misprediction.
    pub(super) fn mispredict(&mut self, share: f64, latency: f64) {
        self.mispredictions += share;
        self.waits += share * latency;
    }
}

/// Estimates the mispredicted jumps in a caller that runs different code for each of these keys.
/// The processor predicts that a jump goes where it went last time. Suppose that searches are
/// independent, and that a search finds each key with some probability p. Then the fraction of
/// searches with a correctly predicted jump is Σp² / Σp.
pub(super) fn jumps(workload: &Workload, keys: &[usize]) -> f64 {
    let mut sum = 0.0;
    let mut squares = 0.0;
    for &key in keys {
        let share = workload.share(workload.hits[key]);
        sum += share;
        squares += share * share;
    }
    if sum > 0.0 {
        workload.assumptions.unpredictability.elsewhere * (sum - squares / sum)
    } else {
        0.0
    }
}
