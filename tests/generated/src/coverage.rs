//! The cases must come to every kind of plan that the planner can choose.

use std::collections::BTreeSet;

use obst_plan::{Hash, KeySet, KeyType, Options, Plan, Split, WeightedKey, Workload};

use crate::cases::{self, Case, Way};
use crate::words::Key;

/// The plan that the macro makes for a case with no option but `misses` and `ignore_case`.
fn plan(case: &Case) -> Plan {
    let key_type = KeyType::named(case.key_type).unwrap();
    let keys = case.keys().map(|(key, weight, position)| WeightedKey {
        key: match key.clone() {
            Key::Text(text) => obst_plan::Key::Text(text),
            Key::Range(least, greatest) => obst_plan::Key::Range(least, greatest),
        },
        weight: weight.into(),
        position,
    });
    let misses = case.misses.map(Into::into);
    let options = Options { ignore_case: case.ignore_case, misses, ..Options::default() };
    obst_plan::plan(Workload::new(KeySet::new(key_type, options, keys.collect()).0, None)).unwrap()
}

fn kind(plan: &Plan) -> String {
    let steps = plan.forests.iter().map(|forest| match &forest.partition.split {
        Split::None => "tree",
        Split::Length => "lengths",
        Split::Window { .. } if forest.partition.shards[0].label == 0 => "window, tree",
        Split::Window { .. } => "window",
        Split::Hash { hash: Hash::Text(_), pilots } if pilots.is_empty() => "sparse text hash",
        Split::Hash { hash: Hash::Text(_), .. } => "text hash",
        Split::Hash { pilots, .. } if pilots.is_empty() => "sparse scalar hash",
        Split::Hash { .. } => "scalar hash",
    });
    plan.sieve.iter().map(|_| "sieve").chain(steps).collect::<Vec<_>>().join(", ")
}

#[test]
fn every_kind_of_plan_is_tried() {
    let free = |case: &Case| {
        (case.layout, case.max_depth, case.code_budget) == ("auto", None, None)
            && !(case.robust || case.profile.is_some() || case.way == Way::Match)
    };
    let kinds: BTreeSet<_> =
        cases::all().into_iter().filter(free).map(|case| kind(&plan(&case))).collect();
    for wanted in [
        "tree",
        "lengths",
        "sieve, lengths",
        "window",
        "window, tree",
        "text hash",
        "sparse text hash",
        "lengths, text hash",
        "scalar hash",
        "sparse scalar hash",
        "tree, sparse scalar hash",
    ] {
        assert!(kinds.contains(wanted), "no case has {wanted:?}, among {kinds:#?}");
    }
}
