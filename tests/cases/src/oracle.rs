//! Computes the results that a table must give. Lookups use a plain map, and the cost of an optimal
//! tree comes from the textbook recurrence.

use std::collections::{BTreeMap, HashMap};

use crate::cases::Case;
use crate::words::Key;

pub struct PlainMap {
    ignore_case: bool,
    /// Maps each key to its weight and to the index of its entry in the declaration.
    keys: BTreeMap<Key, (u64, usize)>,
}

impl PlainMap {
    pub fn new(case: &Case) -> Self {
        let ignore_case = case.ignore_case;
        let keys = case
            .keys()
            .map(|(key, weight, position)| (key.folded(ignore_case), (weight, position)));
        Self { ignore_case, keys: keys.collect() }
    }

    pub fn position(&self, word: &Key) -> Option<usize> {
        Some(self.keys[self.key_for(word)?].1)
    }

    fn key_for(&self, word: &Key) -> Option<&Key> {
        let &Key::Range(value, _) = word else {
            return Some(self.keys.get_key_value(&word.folded(self.ignore_case))?.0);
        };
        let (key, _) = self.keys.range(..=Key::Range(value, u128::MAX)).next_back()?;
        matches!(*key, Key::Range(_, greatest) if value <= greatest).then_some(key)
    }

    pub fn longest_prefix(&self, input: &[u8]) -> Option<(usize, usize)> {
        let found = |len| Some((self.position(&Key::Text(input[..len].into()))?, len));
        (0..=input.len()).rev().find_map(found)
    }

    /// The expected number of comparisons in the optimal binary search tree for this case.
    pub fn least_expected_comparisons(&self, case: &Case) -> f64 {
        let mut hits: Vec<f64> = self.keys.values().map(|&(weight, _)| weight as f64).collect();
        let mut gaps = vec![0.0; hits.len() + 1];
        if let Some(profile) = &case.profile {
            hits.fill(0.0);
            for (word, count) in profile {
                match self.key_for(word) {
                    Some(key) => hits[self.keys.range(..key).count()] += *count as f64,
                    None => {
                        gaps[self.keys.range(..word.folded(self.ignore_case)).count()] +=
                            *count as f64
                    }
                }
            }
        }
        if let Some(misses) = case.misses {
            if gaps.iter().all(|&gap| gap == 0.0) {
                gaps.fill(1.0);
            }
            let scale = misses as f64 / gaps.iter().sum::<f64>();
            gaps.iter_mut().for_each(|gap| *gap *= scale);
        }
        if hits.iter().chain(&gaps).all(|&weight| weight == 0.0) {
            hits.fill(1.0);
        }
        let total = hits.iter().chain(&gaps).sum::<f64>().max(f64::MIN_POSITIVE);
        least_cost(&hits, &gaps, (0, hits.len(), case.max_depth), &mut HashMap::new()) / total
    }
}

/// The start and end of a run of consecutive keys, and the greatest depth allowed for the subtree
/// that holds those keys.
type Subproblem = (usize, usize, Option<usize>);

fn least_cost(
    hits: &[f64],
    gaps: &[f64],
    problem: Subproblem,
    known: &mut HashMap<Subproblem, f64>,
) -> f64 {
    let (start, end, depth) = problem;
    if start == end {
        return 0.0;
    } else if depth == Some(0) {
        return f64::INFINITY;
    } else if let Some(&cost) = known.get(&problem) {
        return cost;
    }
    let mut side =
        |start, end| least_cost(hits, gaps, (start, end, depth.map(|depth| depth - 1)), known);
    let sides = (start..end).map(|root| side(start, root) + side(root + 1, end));
    let cost = sides.fold(f64::INFINITY, f64::min)
        + hits[start..end].iter().chain(&gaps[start..=end]).sum::<f64>();
    known.insert(problem, cost);
    cost
}
