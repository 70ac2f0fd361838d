//! What holds for every plan, whatever the planner's thresholds are.

use fastrand::Rng;
use obst_plan::file::Profile;
use obst_plan::{Entry, Key, KeyType, Layout, Options, Order, Plan, Table, Weight};

fn word(rng: &mut Rng) -> String {
    (0..[rng.usize(1..5), rng.usize(1..20)][rng.usize(..2)]).map(|_| rng.char('a'..='d')).collect()
}

fn skewed(rng: &mut Rng) -> Weight {
    (rng.u64(..2) << rng.u32(..50)).into()
}

fn table(rng: &mut Rng, keys: usize, options: Options) -> Table {
    let entry =
        |position| Entry { key: Key::Text(word(rng).into()), weight: skewed(rng), position };
    Table::new(KeyType::Str, options, (0..keys).map(entry).collect()).0
}

#[test]
fn following_the_profile_costs_what_the_plan_expects() {
    let mut rng = Rng::with_seed(1);
    for round in 0..150 {
        let options = Options { layout: Layout::NAMED[round % 3].1, ..Options::default() };
        let table = table(&mut rng, 20 + 3 * round, options);
        let words = (0..300).map(|_| (word(&mut rng), rng.u64(1..1000).into())).collect();
        let profile = Profile { words, ..Profile::default() };
        let plan = Plan::new(table, Some(&profile)).unwrap();
        assert!(!plan.profile_unused);
        assert!((plan.comparisons_on(&profile) - plan.expected_comparisons()).abs() < 1e-9);
    }
}

#[test]
fn no_weights_sink_a_key_past_twice_the_balanced_depth() {
    let halving = |position: usize| Entry {
        key: Key::Text(format!("key{position:02}").into()),
        weight: (1u64 << position).into(),
        position,
    };
    let plan = |layout| {
        let options = Options { layout, misses: Some(Weight::ZERO), ..Options::default() };
        Plan::new(Table::new(KeyType::Str, options, (0..60).map(halving).collect()).0, None)
            .unwrap()
    };
    assert!(plan(Layout::Textbook).worst_comparisons() > 50);
    assert!(plan(Layout::Tree).worst_comparisons() <= 12);
}

#[test]
fn the_hot_part_is_the_busiest_top_of_the_forest_that_fits() {
    let mut rng = Rng::with_seed(2);
    for budget in (0..16).cycle().take(160) {
        let options = Options { code_budget: Some(budget), ..Options::default() };
        let plan = Plan::new(table(&mut rng, 10, options), None).unwrap();
        let mut sizes = Vec::new();
        for tree in &plan.trees {
            let size = if tree.order == Order::Text { 4 } else { tree.branch.div_ceil(8) };
            sizes.extend(tree.nodes.clone().map(|_| size));
        }
        let totals = |set: u32| {
            let members = (0..sizes.len()).filter(|node| set >> node & 1 == 1);
            members
                .fold((0, 0.0), |sum, node| (sum.0 + sizes[node], sum.1 + plan.nodes[node].traffic))
        };
        let hot = plan.nodes.iter().rev().fold(0, |set, node| set << 1 | u32::from(node.hot));
        let fitting = (0..1 << sizes.len()).map(totals).filter(|&(size, _)| size <= budget);
        let best = fitting.map(|(_, traffic)| traffic).fold(0.0, f64::max);
        assert!(totals(hot).0 <= budget && totals(hot).1 >= best - 1e-9 * plan.total_weight());
        for node in plan.nodes.iter().filter(|node| !node.hot) {
            assert!(
                [node.left, node.right].into_iter().flatten().all(|child| !plan.nodes[child].hot)
            );
        }
    }
}
