//! The finished plan, and what it costs in three-way comparisons with keys.

use crate::forest::Forest;
use crate::front::sieve::Sieve;
use crate::key::Key;
use crate::key_set::WeightedKey;
use crate::profile::Profile;
use crate::workload::Workload;

/// How a table is searched.
#[derive(Clone, Debug)]
pub struct Plan {
    /// What the plan was made for.
    pub workload: Workload,
    /// The filter in front of all else.
    pub sieve: Option<Sieve>,
    /// A search tries each in turn. Every key is in one.
    pub forests: Vec<Forest>,
}

impl Plan {
    /// The key that a node of one of the forests compares with.
    pub fn key(&self, forest: &Forest, node: usize) -> &WeightedKey {
        &self.workload.keys.keys[forest.partition.members[node].key]
    }

    /// The front step in words, such as "a sieve, then a split by length".
    pub fn describe_front(&self) -> Option<String> {
        let split = self.forests.last()?.partition.split.describe(self.workload.keys.key_type)?;
        Some(if self.sieve.is_some() { format!("a sieve, then {split}") } else { split })
    }

    /// Whether every tree is proven the cheapest for its keys, within its bound on depth.
    pub fn is_exact(&self) -> bool {
        self.forests.iter().all(|forest| forest.shape.exact)
    }

    /// The traffic that enters no tree.
    pub fn turned_away(&self) -> u64 {
        let Some((last, earlier)) = self.forests.split_last() else { return self.workload.total };
        let mut traffic = self.workload.total;
        (0..last.shape.roots.len()).for_each(|shard| traffic -= last.shape.traffic(shard));
        for forest in earlier {
            forest
                .partition
                .members
                .iter()
                .for_each(|found| traffic -= self.workload.hits[found.key]);
        }
        traffic
    }

    /// The comparisons of an average search of the workload. The front step counts as none.
    pub fn expected_comparisons(&self) -> f64 {
        let all = self.forests.iter().fold(0.0, |sum, forest| sum + forest.shape.comparisons());
        all / self.workload.total.max(1) as f64
    }

    /// The most comparisons that any search takes.
    pub fn worst_comparisons(&self) -> usize {
        self.forests.iter().map(|forest| forest.shape.height()).sum()
    }

    /// The comparisons of an average search for the words of a profile. The words that it dropped
    /// are taken to cost what its other misses do.
    pub fn comparisons_on(&self, profile: &Profile) -> f64 {
        // Comparisons and searches, for misses and for hits.
        let mut sums = [(0.0, 0.0); 2];
        for (text, count) in &profile.words {
            let Some(word) = self.workload.keys.word(text) else { continue };
            let (comparisons, hit) = self.search(&word);
            let sum = &mut sums[usize::from(hit)];
            sum.0 += count.to_f64() * comparisons as f64;
            sum.1 += count.to_f64();
        }
        let [(miss_cost, misses), (hit_cost, hits)] = sums;
        let all_misses = misses + profile.dropped.to_f64();
        per_search(hit_cost + per_search(miss_cost, misses) * all_misses, hits + all_misses)
    }

    fn search(&self, word: &Key) -> (usize, bool) {
        let mut all = 0;
        if self.sieve.as_ref().is_none_or(|sieve| sieve.passes(word.text())) {
            for forest in &self.forests {
                let (comparisons, hit) = forest.search(&self.workload.keys, word);
                all += comparisons;
                if hit {
                    return (all, true);
                }
            }
        }
        (all, false)
    }
}

fn per_search(sum: f64, searches: f64) -> f64 {
    if sum > 0.0 && searches > 0.0 { sum / searches } else { 0.0 }
}
