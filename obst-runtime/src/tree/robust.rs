//! A tree that is fast when the weights are accurate, and only gradually slower as they get worse.

use core::ops::Range;

use super::{Fork, Tree, Weights, capacity, middle};
use crate::Error;

/// The next step of the search. The search runs in rounds. Round `i` splits the remaining keys at
/// their weighted median 2ⁱ times, and then tests one key near each end of what is left.
#[derive(Clone, Copy)]
enum Phase {
    Median { round: u32, taken: usize },
    LowProbe { round: u32 },
    HighProbe { round: u32 },
    Bisect,
}

impl Tree {
    /// Builds the search of Dinitz, Im, Lavastida, Moseley, Niaparast and Vassilvitskii, "Binary
    /// Search with Distributional Predictions" (NeurIPS 2024), with the weights as the prediction.
    ///
    /// Round `i` splits 2ⁱ times at the predicted median. It then probes the keys that are 2^(2ⁱ)
    /// places from each end of the remaining interval. If the target lies between a probe and its
    /// end, plain binary search finds it. A search costs O(H + log η) on average, where H is the
    /// entropy of the true weights and η is their earth mover's distance from the predicted ones.
    ///
    /// ```
    /// # use obst_runtime as obst;
    /// let predicted: Vec<u64> = (0..60).map(|key| 1 << key).collect();
    /// let robust = obst::Tree::robust(&predicted, &[0; 61])?;
    /// let optimal = obst::Tree::optimal(&predicted, &[0; 61])?;
    /// assert!(robust.depth(0) < 5 && optimal.depth(0) > 50);
    /// # Ok::<(), obst::Error>(())
    /// ```
    pub fn robust(hits: &[u64], misses: &[u64]) -> Result<Self, Error> {
        let weights = Weights::new(hits, misses)?;
        let first = Phase::Median { round: 0, taken: 0 };
        Ok(Self::from_forks(&weights, first, &mut |keys, phase| fork(&weights, &keys, phase)))
    }
}

fn fork(weights: &Weights<'_>, keys: &Range<usize>, phase: Phase) -> Fork<Phase> {
    let reach = |round: u32| capacity(1 << round).saturating_add(1).min(keys.len() - 1);
    match phase {
        Phase::Median { round, taken } => {
            let next = match taken + 1 {
                taken if taken < 1 << round => Phase::Median { round, taken },
                _ => Phase::LowProbe { round },
            };
            Fork { root: weights.median(keys), left: next, right: next }
        }
        Phase::LowProbe { round } => Fork {
            root: keys.start + reach(round),
            left: Phase::Bisect,
            right: Phase::HighProbe { round },
        },
        Phase::HighProbe { round } => Fork {
            root: keys.end - 1 - reach(round),
            left: Phase::Median { round: round + 1, taken: 0 },
            right: Phase::Bisect,
        },
        Phase::Bisect => Fork { root: middle(keys), left: Phase::Bisect, right: Phase::Bisect },
    }
}
