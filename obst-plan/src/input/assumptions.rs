//! What the cost model assumes about the searches, where the user gave no information.

use crate::input::key_set::KeySet;
use crate::input::options::{Caller, Layout};
use crate::input::weight::Weight;

/// A table with weights but no count of misses is assumed to be a lexer's. In the benchmarks' four
/// programming languages, 73% to 81% of the words are not keywords.
const MISSES_PER_HIT: u64 = 3;
/// String searches with a hit rate up to this are assumed to come from real text. The highest rate
/// among the benchmarks' languages is SQL's 56%.
const MAX_HIT_RATE_IN_TEXT: f64 = 0.6;
/// The values for real text, fitted by `benches/run prices`.
const IN_TEXT: Unpredictability = Unpredictability { in_trees: 0.3, elsewhere: 0.5 };
/// The default fraction of callers that branch on the result: one of the benchmarks' three does.
const DISPATCHING: f64 = 1.0 / 3.0;

/// How often branches are mispredicted, relative to words that are drawn at random (1.0).
///
/// In real text, each word helps to predict the next. The processor exploits that best in a tree,
/// because the tree's branches record the recent keys in the branch history.
#[derive(Clone, Copy, Debug)]
pub struct Unpredictability {
    /// For the branches of a successful search in a tree.
    pub in_trees: f64,
    /// For the branches of a miss, the choice of a length range, and the caller's jump on the
    /// result.
    pub elsewhere: f64,
}

/// The assumptions for one workload, derived from its options and weights.
#[derive(Clone, Copy, Debug)]
pub struct Assumptions {
    /// Whether the user gave any weights or counts. If not, the plan is made for the worst case:
    /// any key may be the common one, and no search is rejected early.
    pub weighted: bool,
    /// The number of misses to assume for each hit, if the user did not say how many there are.
    pub misses_per_hit: u64,
    /// How hard the searches are to predict.
    pub unpredictability: Unpredictability,
    /// The fraction of callers that run different code for each key.
    pub dispatching: f64,
}

impl Assumptions {
    /// `hit_rate` comes from the user's weights, `misses` and profile, before any misses are
    /// assumed.
    pub(crate) fn new(set: &KeySet, profiled: bool, hit_rate: f64) -> Self {
        let counts_misses = profiled || set.options.misses.is_some();
        let weighted = counts_misses || set.keys.iter().any(|key| key.weight != Weight::ONE);
        // The textbook layout promises the optimal tree for the weights as written, so it assumes
        // no extra misses.
        let guesses = weighted && !counts_misses && set.options.layout != Layout::Textbook;
        let misses_per_hit = if guesses { MISSES_PER_HIT } else { 0 };

        let hit_rate = hit_rate / (1 + misses_per_hit) as f64;
        let running_text = set.key_type.is_text() && hit_rate <= MAX_HIT_RATE_IN_TEXT;
        let unpredictability =
            if running_text { IN_TEXT } else { Unpredictability { in_trees: 1.0, elsewhere: 1.0 } };
        let dispatching = match set.options.caller {
            Caller::Dispatch => 1.0,
            // In a lexer the value is a token, and the surrounding code may still branch on it.
            Caller::Value if !running_text => 0.0,
            Caller::Value | Caller::Unknown => DISPATCHING,
        };
        Self { weighted, misses_per_hit, unpredictability, dispatching }
    }
}
