//! The plan's cost beside that of other shapes, for the same searches.

use obst_plan::{Layout, Options, Plan, Split, Table};
use obst_runtime::Tree;
use serde::Serialize;

use super::entropy;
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
        let balanced = Cost::of(&rebuilt(plan, Tree::balanced)?);
        Ok(Self {
            plan: Cost::of(plan),
            balanced,
            greedy: Cost::of(&rebuilt(plan, Tree::greedy)?),
            entropy_bound: entropy::bound(plan),
            binary_search: match plan.split {
                Split::None => balanced,
                _ => Cost::of(&rebuilt(&without_front(plan, profile)?, Tree::balanced)?),
            },
        })
    }
}

impl Cost {
    fn of(plan: &Plan) -> Self {
        Self { expected: plan.expected_comparisons(), worst: plan.worst_comparisons() }
    }
}

type Builder = fn(&[u64], &[u64]) -> Result<Tree, obst_runtime::Error>;

/// The plan with other trees behind the same front step.
fn rebuilt(plan: &Plan, build: Builder) -> Result<Plan, Failure> {
    let mut rebuilt = plan.clone();
    for (index, tree) in plan.trees.iter().enumerate().filter(|(_, tree)| tree.nodes.len() > 1) {
        let (hits, misses) = plan.integer_weights(tree);
        rebuilt.reshape(index, &build(&hits, &misses).map_err(Failure::new)?);
    }
    Ok(rebuilt)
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
            let (bound, best) = (entropy::bound(&plan), rebuilt(&plan, Tree::optimal).unwrap());
            let least = best.expected_comparisons();
            assert!(bound <= least + 1e-9, "{bound} for {least}");
            tightness += if least > 0.0 { bound / least } else { 1.0 } / 1000.0;
        }
        assert!(tightness > 0.8, "{tightness}");
    }
}
