//! What the model of time takes for granted about the searches, where the user has not said.

use crate::input::key_set::KeySet;
use crate::input::options::{Caller, Layout};
use crate::input::weight::Weight;

/// Weights alone are taken to be a lexer's. In the benchmarks' four programming languages, 73% to
/// 81% of the words are no keyword.
const MISSES_PER_HIT: u64 = 3;
/// Strings that hit no more often than this are taken to be the words of running text. It lies
/// above SQL's 56%, the most among the benchmarks' languages.
const MOST_HITS_IN_TEXT: f64 = 0.6;
/// Fitted by `benches/run prices`.
const IN_TEXT: Unpredictability = Unpredictability { in_trees: 0.3, elsewhere: 0.5 };
/// One of the benchmarks' three callers dispatches.
const DISPATCHING: f64 = 1.0 / 3.0;

/// How often a choice among words is mispredicted, as a part of how often it is on random draws.
///
/// In running text one word foretells the next. The processor learns that best from a tree, whose
/// branches leave a record of which keys came.
#[derive(Clone, Copy, Debug)]
pub struct Unpredictability {
    /// For the branches that a key takes in a tree.
    pub in_trees: f64,
    /// For those that a miss takes, the choice of a hash's range, and the jump on a position.
    pub elsewhere: f64,
}

/// Made once for each workload, from its options and weights.
#[derive(Clone, Copy, Debug)]
pub struct Assumptions {
    /// Whether anything is known of the searches. If not, the plan is for the worst case: any key
    /// may be the common one, and every search goes the whole way to a key.
    pub weighted: bool,
    /// The misses for each hit, beyond those that the user gave.
    pub misses_per_hit: u64,
    /// How regular the searches are.
    pub unpredictability: Unpredictability,
    /// The share of callers that run other code for each key.
    pub dispatching: f64,
}

impl Assumptions {
    /// `hit_rate` is that of the weights, `misses` and profile as they were given.
    pub(crate) fn new(set: &KeySet, profiled: bool, hit_rate: f64) -> Self {
        let counts_misses = profiled || set.options.misses.is_some();
        let weighted = counts_misses || set.keys.iter().any(|key| key.weight != Weight::ONE);
        // A textbook's tree is by definition the optimal one for the weights as written.
        let guesses = weighted && !counts_misses && set.options.layout != Layout::Textbook;
        let misses_per_hit = if guesses { MISSES_PER_HIT } else { 0 };

        let hit_rate = hit_rate / (1 + misses_per_hit) as f64;
        let running_text = set.key_type.is_text() && hit_rate <= MOST_HITS_IN_TEXT;
        let unpredictability =
            if running_text { IN_TEXT } else { Unpredictability { in_trees: 1.0, elsewhere: 1.0 } };
        let dispatching = match set.options.caller {
            Caller::Dispatch => 1.0,
            // A lexer's value is a token, on which the code around it may still dispatch.
            Caller::Value if !running_text => 0.0,
            Caller::Value | Caller::Unknown => DISPATCHING,
        };
        Self { weighted, misses_per_hit, unpredictability, dispatching }
    }
}
