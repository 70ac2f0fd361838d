//! Tests properties that every plan must have, whichever one the planner chooses.

use fastrand::Rng;
use obst_plan::{
    Key, KeySet, KeyType, Layout, Options, Order, Plan, Profile, Weight, WeightedKey, Workload,
};

fn word(rng: &mut Rng) -> String {
    (0..[rng.usize(1..5), rng.usize(1..20)][rng.usize(..2)]).map(|_| rng.char('a'..='d')).collect()
}

fn skewed(rng: &mut Rng) -> Weight {
    (rng.u64(..2) << rng.u32(..50)).into()
}

fn keys(rng: &mut Rng, count: usize, options: Options) -> KeySet {
    let key =
        |position| WeightedKey { key: Key::Text(word(rng).into()), weight: skewed(rng), position };
    KeySet::new(KeyType::Str, options, (0..count).map(key).collect()).0
}

fn plan(keys: KeySet, profile: Option<&Profile>) -> Plan {
    obst_plan::plan(Workload::new(keys, profile)).unwrap()
}

#[test]
fn following_the_profile_costs_what_the_plan_expects() {
    let mut rng = Rng::with_seed(1);
    for round in 0..150 {
        let layout = Layout::NAMED[round % Layout::NAMED.len()].1;
        let keys = keys(&mut rng, 20 + 3 * round, Options { layout, ..Options::default() });
        let words = (0..300).map(|_| (word(&mut rng), rng.u64(1..1000).into())).collect();
        let profile = Profile { words, ..Profile::default() };
        let plan = plan(keys, Some(&profile));
        assert!(plan.workload.profiled);
        assert!((plan.comparisons_on(&profile) - plan.expected_comparisons()).abs() < 1e-9);
    }
}

#[test]
fn no_weights_sink_a_key_past_twice_the_balanced_depth() {
    let halving = |position: usize| WeightedKey {
        key: Key::Text(format!("key{position:02}").into()),
        weight: (1u64 << position).into(),
        position,
    };
    let plan = |layout| {
        let options = Options { layout, misses: Some(Weight::ZERO), ..Options::default() };
        plan(KeySet::new(KeyType::Str, options, (0..60).map(halving).collect()).0, None)
    };
    assert!(plan(Layout::Textbook).worst_comparisons() > 50);
    assert!(plan(Layout::Tree).worst_comparisons() <= 12);
}

#[test]
fn the_hot_part_is_the_busiest_top_of_the_forest_that_fits() {
    let mut rng = Rng::with_seed(2);
    for budget in (0..16).cycle().take(160) {
        let options = Options { code_budget: Some(budget), ..Options::default() };
        let plan = plan(keys(&mut rng, 10, options), None);
        let (forest, nodes) =
            (plan.forests().next().unwrap(), &plan.forests().next().unwrap().shape.nodes);
        let mut sizes = Vec::new();
        for group in &forest.partition.groups {
            let size = if group.order == Order::Text { 4 } else { group.label.div_ceil(8) };
            sizes.extend(group.members.clone().map(|_| size));
        }
        let totals = |set: u32| {
            let members = (0..sizes.len()).filter(|node| set >> node & 1 == 1);
            let share = |node: usize| plan.workload.share(nodes[node].frequency);
            members.fold((0, 0.0), |sum, node| (sum.0 + sizes[node], sum.1 + share(node)))
        };
        let hot = forest.hot.iter().rev().fold(0, |set, &hot| set << 1 | u32::from(hot));
        let fitting = (0..1 << sizes.len()).map(totals).filter(|&(size, _)| size <= budget);
        let best = fitting.map(|(_, frequency)| frequency).fold(0.0, f64::max);
        assert!(totals(hot).0 <= budget && totals(hot).1 >= best - 1e-9);
        for (node, _) in nodes.iter().zip(&forest.hot).filter(|(_, hot)| !**hot) {
            assert!([node.left, node.right].into_iter().flatten().all(|child| !forest.hot[child]));
        }
    }
}
