//! A search that is quick when the weights are right, and not slow when they are wrong.

use core::ops::Range;

use super::{Fork, Tree, Weights, capacity, middle};
use crate::Error;

/// What the search does next. Round `i` takes 2ⁱ medians, then a probe in from each end.
#[derive(Clone, Copy)]
enum Step {
    Median { round: u32, taken: usize },
    LowProbe { round: u32 },
    HighProbe { round: u32 },
    Bisect,
}

impl Tree {
    /// The search of Dinitz, Im, Lavastida, Moseley, Niaparast and Vassilvitskii, "Binary Search
    /// with Distributional Predictions" (NeurIPS 2024), with the weights as the prediction.
    ///
    /// Round `i` splits 2ⁱ times at the predicted median, then probes 2^(2ⁱ) places in from each
    /// end of what is left. A key within such an end is found by plain bisection. A search costs
    /// O(H + log η) on average, where H is the entropy of the true weights and η their earth
    /// mover's distance from the predicted ones.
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
        let first = Step::Median { round: 0, taken: 0 };
        Ok(Self::from_forks(&weights, first, &mut |keys, step| fork(&weights, &keys, step)))
    }
}

fn fork(weights: &Weights<'_>, keys: &Range<usize>, step: Step) -> Fork<Step> {
    let reach = |round: u32| capacity(1 << round).saturating_add(1).min(keys.len() - 1);
    match step {
        Step::Median { round, taken } => {
            let next = match taken + 1 {
                taken if taken < 1 << round => Step::Median { round, taken },
                _ => Step::LowProbe { round },
            };
            Fork { root: weights.median(keys), left: next, right: next }
        }
        Step::LowProbe { round } => Fork {
            root: keys.start + reach(round),
            left: Step::Bisect,
            right: Step::HighProbe { round },
        },
        Step::HighProbe { round } => Fork {
            root: keys.end - 1 - reach(round),
            left: Step::Median { round: round + 1, taken: 0 },
            right: Step::Bisect,
        },
        Step::Bisect => Fork { root: middle(keys), left: Step::Bisect, right: Step::Bisect },
    }
}
