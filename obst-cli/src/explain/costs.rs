//! Compares the plan's cost with that of other tree shapes, on the same searches.

use obst_plan::{Partition, Plan, Solver, Workload};
use obst_runtime::Tree;
use serde::Serialize;

use super::entropy;
use crate::failure::Failure;

/// The expected and the worst number of three-way comparisons per search.
#[derive(Clone, Copy, Debug, Serialize)]
pub struct Cost {
    pub expected: f64,
    pub worst: usize,
}

/// The costs of the plan and of the alternatives. The field names are part of the JSON output.
#[derive(Serialize)]
pub struct Costs {
    pub plan: Cost,
    /// The cost if the plan's trees were replaced by balanced ones. Any step before the trees, such
    /// as a split by length, is kept. `greedy` and `entropy_bound` keep that step too.
    pub balanced: Cost,
    pub greedy: Cost,
    pub entropy_bound: f64,
    /// The cost of one balanced tree over all keys, with no prefilter or split before it.
    pub binary_search: Cost,
}

impl Costs {
    pub fn new(plan: &Plan, binary_search: Cost) -> Result<Self, Failure> {
        Ok(Self {
            plan: Cost { expected: plan.expected_comparisons(), worst: plan.worst_comparisons() },
            balanced: Cost::behind_front(plan, &Tree::balanced)?,
            greedy: Cost::behind_front(plan, &Tree::greedy)?,
            entropy_bound: entropy::bound(plan),
            binary_search,
        })
    }
}

impl Cost {
    /// The cost of one balanced tree over all keys.
    pub fn of_binary_search(workload: &Workload) -> Result<Self, Failure> {
        Self::under(workload, &[&Partition::whole(workload)], &Tree::balanced)
    }

    /// The cost that the plan would have if `solve` built its trees.
    fn behind_front(plan: &Plan, solve: Solver) -> Result<Self, Failure> {
        let partitions: Vec<_> = plan.forests().map(|forest| &forest.partition).collect();
        let Self { expected, worst } = Self::under(&plan.workload, &partitions, solve)?;
        let expected = expected + plan.workload.share(plan.direct_hits());
        Ok(Self { expected, worst: worst.max(plan.direct().is_some().into()) })
    }

    /// Builds a tree with `solve` for each group of keys in `partitions`, and returns the cost of
    /// searching those trees.
    fn under(
        workload: &Workload,
        partitions: &[&Partition],
        solve: Solver,
    ) -> Result<Self, Failure> {
        let mut comparisons = 0.0;
        let mut worst = 0;
        for partition in partitions {
            let mut height = 0;
            for group in &partition.groups {
                let (hits, gaps) = partition.weights(group);
                let tree = solve(&hits, &gaps).map_err(Failure::new)?;
                comparisons += tree.cost() as f64;
                height = tree.height().max(height);
            }
            worst += height;
        }
        Ok(Self { expected: comparisons / workload.total.max(1) as f64, worst })
    }
}

#[cfg(test)]
mod tests {
    use obst_plan::{Key, KeySet, KeyType, Layout, Options, Profile, WeightedKey};

    use super::*;

    fn word(random: &mut fastrand::Rng) -> String {
        (0..random.usize(1..4)).map(|_| random.char('a'..='e')).collect()
    }

    /// A random plan. Its weights may be even, skewed or zero, it may have any layout, and it may
    /// have a profile.
    fn random_plan(random: &mut fastrand::Rng) -> Plan {
        let bits = random.u32(1..30);
        let weight = |random: &mut fastrand::Rng| random.u64(..2) << random.u32(..bits);
        let mut entries = Vec::new();
        for position in 0..random.usize(1..40) {
            let key = Key::Text(word(random).into());
            entries.push(WeightedKey { key, weight: weight(random).into(), position });
        }
        let options = Options {
            layout: Layout::NAMED[random.usize(..Layout::NAMED.len())].1,
            misses: random.bool().then(|| weight(random).into()),
            ..Options::default()
        };
        let words = (0..100).map(|_| (word(random), weight(random).into())).collect();
        let profile = Some(Profile { words, dropped: 0.into() }).filter(|_| random.bool());
        let table = KeySet::new(KeyType::Str, options, entries).0;
        obst_plan::plan(Workload::new(table, profile.as_ref())).unwrap()
    }

    #[test]
    fn the_plain_tree_sees_the_same_searches() {
        let mut random = fastrand::Rng::with_seed(2);
        for _ in 0..300 {
            let workload = random_plan(&mut random).workload;
            let plain = Partition::whole(&workload);
            assert_eq!(plain.groups.len(), 1);
            let (hits, gaps) = plain.weights(&plain.groups[0]);
            let [hits, misses] = [hits, gaps].map(|part| part.iter().sum::<u64>() as f64);
            assert!((hits / (hits + misses) - workload.hit_rate()).abs() < 1e-9);
        }
    }

    #[test]
    fn no_tree_beats_the_entropy_bound_and_the_best_come_close() {
        let mut random = fastrand::Rng::with_seed(3);
        let mut tightness = 0.0;
        for _ in 0..1000 {
            let plan = random_plan(&mut random);
            let least = Cost::behind_front(&plan, &Tree::optimal).unwrap().expected;
            let bound = entropy::bound(&plan);
            assert!(bound <= least + 1e-9, "{bound} for {least}");
            tightness += if least > 0.0 { bound / least } else { 1.0 } / 1000.0;
        }
        assert!(tightness > 0.8, "{tightness}");
    }
}
