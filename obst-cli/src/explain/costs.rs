//! The plan's cost beside that of other shapes, for the same searches.

use obst_plan::{Layout, Options, Plan, Split, Table};
use serde::Serialize;

use super::{entropy, greedy};
use crate::failure::Failure;
use crate::key_file::{self, ProfileFile};

/// Three-way comparisons in a search.
#[derive(Clone, Copy, Debug, Serialize)]
pub struct Cost {
    pub expected: f64,
    pub worst: usize,
}

/// The names of the fields are those of the JSON.
#[derive(Serialize)]
pub struct Costs {
    pub plan: Cost,
    /// Behind the plan's front step, as are `greedy` and `entropy_bound`.
    pub balanced: Cost,
    pub greedy: Cost,
    pub entropy_bound: f64,
    /// One balanced tree over all keys, with no front step.
    pub binary_search: Cost,
}

impl Costs {
    /// `profile` is the one that gave the plan its weights.
    pub fn new(plan: &Plan, profile: Option<&ProfileFile>) -> Result<Self, Failure> {
        let balanced = reshaped(plan, balanced_depths);
        Ok(Self {
            plan: Cost { expected: plan.expected_comparisons(), worst: plan.worst_comparisons() },
            balanced,
            greedy: reshaped(plan, greedy::depths),
            entropy_bound: entropy::bound(plan),
            binary_search: match plan.split {
                Split::None => balanced,
                _ => reshaped(&without_front(plan, profile)?, balanced_depths),
            },
        })
    }
}

/// Among equal weights, the greedy choice is the middle key.
fn balanced_depths(hits: &[u64]) -> Vec<usize> {
    greedy::depths(&vec![0; hits.len()])
}

/// What the plan would cost if the keys of each tree lay at other depths.
fn reshaped(plan: &Plan, depths_for: fn(&[u64]) -> Vec<usize>) -> Cost {
    let (mut sum, mut worst) = (0.0, 0);
    for tree in &plan.trees {
        let mut before = 0;
        let depths = depths_for(&plan.integer_weights(tree).0);
        for (node, depth) in plan.nodes[tree.nodes.clone()].iter().zip(depths) {
            // A miss ends at the deeper of the keys around its gap.
            sum +=
                node.weight.to_f64() * depth as f64 + node.gap.to_f64() * depth.max(before) as f64;
            (before, worst) = (depth, worst.max(depth));
        }
        sum += tree.last_gap.to_f64() * before as f64;
    }
    Cost { expected: sum / plan.total_weight().max(f64::MIN_POSITIVE), worst }
}

/// The same hits and misses, in one tree of any shape.
fn without_front(plan: &Plan, profile: Option<&ProfileFile>) -> Result<Plan, Failure> {
    let Options { ignore_case, mut misses, .. } = plan.table.options;
    if misses.is_none() && profile.is_none() {
        // `textbook` would assume no misses, where the plan assumed many.
        misses = (plan.total_weight() * (1.0 - plan.hit_rate())).to_string().parse().ok();
    }
    // The robust tree is the quickest to build.
    let options = Options {
        layout: Layout::Textbook,
        robust: true,
        ignore_case,
        misses,
        ..Options::default()
    };
    key_file::plan(Table { options, ..plan.table.clone() }, profile)
}

#[cfg(test)]
mod tests {
    use obst_plan::file::Profile;
    use obst_plan::{Entry, Key, KeyType};
    use obst_runtime::Tree;

    use super::*;

    fn word(random: &mut fastrand::Rng) -> String {
        (0..random.usize(1..4)).map(|_| random.char('a'..='e')).collect()
    }

    /// Even, skewed and zero weights, in every layout, with and without a profile.
    fn random_plan(random: &mut fastrand::Rng) -> (Plan, Option<ProfileFile>) {
        let bits = random.u32(1..30);
        let weight = |random: &mut fastrand::Rng| random.u64(..2) << random.u32(..bits);
        let mut entries = Vec::new();
        for position in 0..random.usize(1..40) {
            let key = Key::Text(word(random).into());
            entries.push(Entry { key, weight: weight(random).into(), position });
        }
        let options = Options {
            layout: Layout::NAMED[random.usize(..3)].1,
            misses: random.bool().then(|| weight(random).into()),
            ..Options::default()
        };
        let words = (0..100).map(|_| (word(random), weight(random).into())).collect();
        let profile = Some(Profile { words, dropped: 0.into() }).filter(|_| random.bool());
        let table = Table::new(KeyType::Str, options, entries).0;
        let plan = Plan::new(table, profile.as_ref()).unwrap();
        let profile = profile.filter(|_| !plan.profile_unused);
        (plan, profile.map(|profile| ProfileFile { path: "".into(), profile }))
    }

    type Builder = fn(&[u64], &[u64]) -> Result<Tree, obst_runtime::Error>;

    fn rebuilt(plan: &Plan, build: Builder) -> Plan {
        let mut rebuilt = plan.clone();
        for (index, tree) in plan.trees.iter().enumerate() {
            let (hits, misses) = plan.integer_weights(tree);
            rebuilt.reshape(index, &build(&hits, &misses).unwrap());
        }
        rebuilt
    }

    #[test]
    fn rivals_cost_what_the_solvers_trees_do() {
        let mut random = fastrand::Rng::with_seed(1);
        for _ in 0..300 {
            let (plan, profile) = random_plan(&mut random);
            let costs = Costs::new(&plan, profile.as_ref()).unwrap();
            for (cost, build) in
                [(costs.balanced, Tree::balanced as Builder), (costs.greedy, Tree::greedy)]
            {
                let oracle = rebuilt(&plan, build);
                assert!((cost.expected - oracle.expected_comparisons()).abs() < 1e-9);
                assert_eq!(cost.worst, oracle.worst_comparisons());
            }
        }
    }

    #[test]
    fn the_plain_tree_sees_the_same_searches() {
        let mut random = fastrand::Rng::with_seed(2);
        for _ in 0..300 {
            let (plan, profile) = random_plan(&mut random);
            let plain = without_front(&plan, profile.as_ref()).unwrap();
            assert_eq!(plain.trees.len(), 1);
            assert!((plain.hit_rate() - plan.hit_rate()).abs() < 1e-9);
        }
    }

    #[test]
    fn no_tree_beats_the_entropy_bound_and_the_best_come_close() {
        let mut random = fastrand::Rng::with_seed(3);
        let mut tightness = 0.0;
        for _ in 0..1000 {
            let plan = random_plan(&mut random).0;
            let (bound, best) = (entropy::bound(&plan), rebuilt(&plan, Tree::optimal));
            let least = best.expected_comparisons();
            assert!(bound <= least + 1e-9, "{bound} for {least}");
            tightness += if least > 0.0 { bound / least } else { 1.0 } / 1000.0;
        }
        assert!(tightness > 0.8, "{tightness}");
    }
}
