//! What the cost model assumes about the searches, where the user gave no information.

use crate::input::key_set::KeySet;
use crate::input::options::{Caller, Layout};
use crate::input::weight::Weight;

/// The misses to assume for each hit, if a table has weights but no count of misses. The value
/// suits a lexer: in the benchmarks' four programming languages, 73% to 81% of the words are not
/// keywords.
const MISSES_PER_HIT: u64 = 3;
/// If a table of strings has at most this hit rate, the planner assumes that its searches come from
/// real text. Among the benchmarks' languages, SQL has the highest hit rate, at 56%.
const MAX_HIT_RATE_IN_TEXT: f64 = 0.6;
/// The factors by which real text reduces mispredictions, compared with words drawn at random. The
/// command `benches/run costs` fits these values to measured times.
const IN_TEXT: Unpredictability = Unpredictability { in_trees: 0.3, elsewhere: 0.5 };
/// The default fraction of callers that run different code for each key. One of the three callers
/// in the benchmarks is of that kind.
const DISPATCHING: f64 = 1.0 / 3.0;

/// A factor on the number of mispredicted branches. It is 1.0 for words that are drawn at random.
///
/// The factor is lower in real text, where each word helps to predict the next. A tree gains the
/// most from this, because its branches record the recent keys in the processor's branch history.
#[derive(Clone, Copy, Debug)]
pub struct Unpredictability {
    /// The factor for the branches of a successful search in a tree.
    pub in_trees: f64,
    /// The factor for other branches: those of a miss in a tree, those that choose a hash table by
    /// length, and the caller's jump on the result.
    pub elsewhere: f64,
}

/// The assumptions for one workload, derived from its options and weights.
#[derive(Clone, Copy, Debug)]
pub struct Assumptions {
    /// Whether the user gave any weights or counts. If not, the cost model assumes the worst case:
    /// every search is a hit, and any key may be the most common one.
    pub weighted: bool,
    /// The number of misses to assume for each hit, if the user did not say how many there are.
    pub misses_per_hit: u64,
    /// How hard the searches are to predict.
    pub unpredictability: Unpredictability,
    /// The fraction of callers that run different code for each key.
    pub dispatching: f64,
}

impl Assumptions {
    /// Derives the assumptions for a table. `hit_rate` reflects only what the user gave: the
    /// weights, the option `misses` and the profile. It includes no assumed misses.
    pub(crate) fn new(set: &KeySet, profiled: bool, hit_rate: f64) -> Self {
        let counts_misses = profiled || set.options.misses.is_some();
        let weighted = counts_misses || set.keys.iter().any(|key| key.weight != Weight::ONE);
        // `guesses` says whether to assume some misses that the user did not state. No misses are
        // assumed for the textbook layout, which promises the optimal tree for the weights as
        // written.
        let guesses = weighted && !counts_misses && set.options.layout != Layout::Textbook;
        let misses_per_hit = if guesses { MISSES_PER_HIT } else { 0 };

        let hit_rate = hit_rate / (1 + misses_per_hit) as f64;
        let running_text = set.key_type.is_text() && hit_rate <= MAX_HIT_RATE_IN_TEXT;
        let unpredictability =
            if running_text { IN_TEXT } else { Unpredictability { in_trees: 1.0, elsewhere: 1.0 } };
        let dispatching = match set.options.caller {
            Caller::Dispatch => 1.0,
            // A caller that just stores the value does not branch on it, so the fraction is 0. This
            // arm does not apply to searches in real text. There the caller is probably a lexer,
            // and later code may branch on the stored token.
            Caller::Value if !running_text => 0.0,
            Caller::Value | Caller::Unknown => DISPATCHING,
        };
        Self { weighted, misses_per_hit, unpredictability, dispatching }
    }
}
