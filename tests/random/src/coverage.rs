//! Checks that the random cases cover every kind of plan that the planner can choose.

use std::collections::BTreeSet;

use obst_plan::{Hash, KeySet, KeyType, Layout, Options, Plan, Split, WeightedKey, Workload};

use crate::cases::{self, Case, Way};
use crate::words::Key;

/// Returns the plan that the macro makes for a case. Of the case's options, this function applies
/// only `misses`, `ignore_case` and `layout = hashed`.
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
    let layout = if case.layout == "hashed" { Layout::Hashed } else { Layout::Auto };
    let options = Options { layout, ignore_case: case.ignore_case, misses, ..Options::default() };
    obst_plan::plan(Workload::new(KeySet::new(key_type, options, keys.collect()).0, None)).unwrap()
}

/// Returns labels that say which kind of search `plan` is. One label lists the plan's steps in
/// order, and the others describe its hash tables.
fn kinds(plan: Plan) -> Vec<String> {
    let (mut kinds, mut steps) =
        (Vec::new(), Vec::from_iter(plan.prefilter.as_ref().map(|_| "prefilter")));
    steps.extend(plan.direct().map(|_| "window"));
    for forest in plan.forests() {
        steps.push(match &forest.partition.split {
            Split::None => "tree",
            Split::Length => "lengths",
            Split::Hash(tables) => {
                kinds.push(format!("length ranges: {}", tables.len()));
                kinds.extend(tables.iter().flat_map(|table| forms(&table.hash)));
                if forest.partition.groups.iter().any(|group| group.members.len() > 1) {
                    kinds.push("a shared slot".to_owned());
                }
                "hash"
            }
        });
    }
    kinds.push(steps.join(", "));
    kinds
}

fn forms(hash: &Hash) -> Vec<String> {
    let scheme = ["direct", "indexed", "piloted"][hash.placement().scheme as usize];
    let scheme = if hash.placement().premix { "premixed" } else { scheme };
    let Hash::Text(hash) = hash else { return vec![format!("{scheme} scalars")] };
    let reading = match (hash.chunks, hash.min_len) {
        (0, _) => "loops",
        (_, ..4) => "any length",
        (_, 4..8) => "halves",
        _ => "whole chunks",
    };
    vec![format!("{scheme} text"), reading.to_owned()]
}

#[test]
fn every_kind_of_plan_is_tried() {
    let free = |case: &Case| {
        matches!((case.layout, case.max_depth, case.code_budget), ("auto" | "hashed", None, None))
            && !(case.robust || case.profile.is_some() || case.way == Way::Match)
    };
    let kinds: BTreeSet<_> =
        cases::all().into_iter().filter(free).flat_map(|case| kinds(plan(&case))).collect();
    for wanted in [
        "tree",
        "lengths",
        "prefilter, lengths",
        "window",
        "window, tree",
        "hash",
        "prefilter, hash",
        "lengths, hash",
        "tree, hash",
        "length ranges: 1",
        "length ranges: 2",
        "length ranges: 3",
        "direct scalars",
        "indexed scalars",
        "piloted scalars",
        "premixed scalars",
        "direct text",
        "indexed text",
        "piloted text",
        "loops",
        "any length",
        "halves",
        "whole chunks",
        "a shared slot",
    ] {
        assert!(kinds.contains(wanted), "no case has {wanted:?}, among {kinds:#?}");
    }
}
