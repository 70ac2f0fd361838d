//! Tests which plan the planner chooses, and that no set of keys makes a hash much slower or
//! larger.

use fastrand::Rng;
use obst_plan::{
    Caller, Key, KeySet, KeyType, Layout, Options, Plan, Profile, Split, Weight, WeightedKey,
    Workload, data,
};

const GO: &str = "func return if var for range else type case struct package import break \
                  const default switch map continue interface defer go chan select goto fallthrough";
const LUA: &str = "end local then if function return nil not for do and in else or true false \
                   elseif while break repeat until goto";

fn set(keys: Vec<Key>, weight: impl Fn(u64) -> u64, options: Options) -> KeySet {
    let key_type = if matches!(keys[0], Key::Text(_)) { "str" } else { "u64" };
    let weighted =
        |(rank, key)| WeightedKey { key, weight: weight(rank).into(), position: rank as usize };
    let keys = (0..).zip(keys).map(weighted).collect();
    KeySet::new(KeyType::named(key_type).unwrap(), options, keys).0
}

fn plan(keys: Vec<Key>, weight: impl Fn(u64) -> u64, options: Options) -> Plan {
    obst_plan::plan(Workload::new(set(keys, weight, options), None)).unwrap()
}

fn texts<T: Into<String>>(texts: impl IntoIterator<Item = T>) -> Vec<Key> {
    texts.into_iter().map(|text| Key::Text(text.into().into())).collect()
}

fn words(count: usize, longest: usize) -> Vec<Key> {
    let mut rng = Rng::with_seed(count as u64);
    let mut word = || (0..rng.usize(3..=longest)).map(|_| rng.lowercase()).collect::<String>();
    texts((0..count).map(|_| word()))
}

fn zipf(rank: u64) -> u64 {
    1_000_000 / (rank + 1)
}

fn all_hits(caller: Caller) -> Options {
    Options { misses: Some(Weight::ZERO), caller, ..Options::default() }
}

#[test]
fn weighted_keywords_are_trees_for_every_caller() {
    for keys in [texts(GO.split(' ')), texts(LUA.split(' ')), words(90, 12), words(150, 8)] {
        for caller in [Caller::Unknown, Caller::Value, Caller::Dispatch] {
            let plan = plan(keys.clone(), zipf, Options { caller, ..Options::default() });
            assert_eq!(plan.layout(), Layout::Tree, "{:?}", plan.choice);
            assert!(
                plan.prefilter.is_some()
                    && plan.forests().next().unwrap().hot.iter().all(|&hot| hot)
            );
        }
    }
}

/// Returns random tables that are small enough for trees to win. They vary in their size, weights,
/// misses and caller.
fn varied_workloads() -> impl Iterator<Item = Workload> {
    let mut rng = Rng::with_seed(3);
    (0..150).map(move |_| {
        let weight = [|_| 1, zipf, |rank: u64| 1 << (40 - rank.min(40))][rng.usize(..3)];
        let misses =
            [None, None, Some(0.into()), Some((1u64 << rng.u8(..42)).into())][rng.usize(..4)];
        let caller = [Caller::Unknown, Caller::Value, Caller::Dispatch][rng.usize(..3)];
        let count = rng.usize(1..60);
        let numbers = (0..count as u128).map(|n| Key::Range(n * n * n, n * n * n)).collect();
        let keys = if rng.u8(..4) == 0 { numbers } else { words(count, 12) };
        Workload::new(set(keys, weight, Options { misses, caller, ..Options::default() }), None)
    })
}

#[test]
fn the_plan_is_within_a_tenth_of_the_quickest_of_all() {
    for workload in varied_workloads() {
        let chosen = obst_plan::plan(workload.clone()).unwrap().choice.chosen;
        let all = obst_plan::compare(workload).unwrap().choice;
        assert_eq!((&chosen.name, chosen.nanoseconds), (&all.chosen.name, all.chosen.nanoseconds));
        assert!(all.others.iter().all(|other| chosen.nanoseconds <= 1.1 * other.nanoseconds));
    }
}

#[test]
fn asking_for_the_layout_that_was_chosen_changes_nothing() {
    for workload in varied_workloads() {
        let mut keys = workload.keys.clone();
        let free = obst_plan::plan(workload).unwrap();
        keys.options.layout = free.layout();
        let asked = obst_plan::plan(Workload::new(keys, None)).unwrap();
        assert_eq!(asked.workload.hit_rate(), free.workload.hit_rate());
        // Forcing the layout that `auto` chose should give the same plan, with two exceptions. Only
        // `auto` can put a tree in front of a hash. And if the keys have no weights, a slightly
        // slower plan with a prefilter may win a tie.
        if free.steps.len() == 1 && free.workload.assumptions.weighted {
            assert_eq!(asked.choice.chosen.nanoseconds, free.choice.chosen.nanoseconds);
        }
    }
}

#[test]
fn trees_with_no_weights_keep_a_prefilter() {
    let options = Options { layout: Layout::Tree, ..Options::default() };
    let plan = plan(texts(GO.split(' ')), |_| 1, options);
    assert!(plan.prefilter.is_some(), "{:?}", plan.choice);
}

#[test]
fn the_weights_and_the_caller_choose_the_plan() {
    let name = |count, weight: fn(u64) -> u64, caller| {
        plan(words(count, 8), weight, all_hits(caller)).choice.chosen.name
    };
    assert_eq!(name(9, zipf, Caller::Value), "a hash");
    assert_eq!(name(9, zipf, Caller::Dispatch), "a tree for each length");
    assert_eq!(name(1000, zipf, Caller::Dispatch), "a hash");
    let one_heavy = |rank| if rank == 0 { 50_000 } else { 1 };
    assert_eq!(name(1000, one_heavy, Caller::Unknown), "a test for 1 key, then a hash");
}

#[test]
fn no_weights_mean_no_guess_at_the_misses() {
    let plan = plan(texts(GO.split(' ')), |_| 1, Options::default());
    assert!(!plan.workload.assumptions.weighted && plan.prefilter.is_none());
    assert_eq!(plan.layout(), Layout::Hashed);
}

#[test]
fn families_of_keys_hash_apart() {
    let families: [fn(u64) -> Key; 7] = [
        |n| Key::Text(format!("https://example.org/api/v2/{n}/settings/profile.json").into()),
        |n| {
            Key::Text(format!("{}/{}/{}/{}", "a".repeat(40), n / 40, "b".repeat(30), n % 40).into())
        },
        |n| Key::Text(format!("{0}{n}{0}", "long/".repeat(30)).into()),
        |n| {
            Key::Text(
                format!("{}{}", char::from(b'0' + (n % 64) as u8), "x".repeat(n as usize / 64))
                    .into(),
            )
        },
        |n| Key::Text(n.to_string().into()),
        |n| Key::Range((n << 40).into(), (n << 40).into()),
        |n| Key::Range((n * 1000).into(), (n * 1000).into()),
    ];
    for (index, family) in families.into_iter().enumerate() {
        for count in [20, 200, 2000, 5000] {
            // With only 20 keys, `auto` might choose trees, so ask for a hash.
            let layout = if count == 20 { Layout::Hashed } else { Layout::Auto };
            let options = Options { layout, ..Options::default() };
            let plan = plan((0..count).map(family).collect(), |_| 1, options);
            assert_eq!(plan.layout(), Layout::Hashed, "family {index}, {count} keys");
            // A few pairs of keys may share a slot by chance, and finding the second key of a pair
            // takes two comparisons. So allow an average of slightly more than one.
            let (expected, worst) = (plan.expected_comparisons(), plan.worst_comparisons());
            assert!(expected < 1.002 && worst <= 2, "family {index}, {count} keys: {expected}");
        }
    }
}

#[test]
fn counters_hash_apart_in_any_word_of_the_digest() {
    let numbers = (0..=112).step_by(28).map(|shift| ("u128", shift, 0));
    let strings = [(0, 8), (0, 16), (32, 16), (32, 24)].map(|(shift, len)| ("[u8]", shift, len));
    for (key_type, shift, len) in numbers.chain(strings) {
        for (count, stride) in [(700, 77), (4200, 1), (4200, 3)] {
            let key = |position: usize| {
                let (counter, mut text) = (stride * position as u128, vec![0; len]);
                let key = if len == 0 {
                    Key::Range(counter << shift, counter << shift)
                } else {
                    text[shift / 8..][..2].copy_from_slice(&counter.to_le_bytes()[..2]);
                    Key::Text(text)
                };
                WeightedKey { key, weight: Weight::ONE, position }
            };
            let options = Options { layout: Layout::Hashed, ..Options::default() };
            let keys = KeySet::new(
                KeyType::named(key_type).unwrap(),
                options,
                (0..count).map(key).collect(),
            );
            let expected =
                obst_plan::plan(Workload::new(keys.0, None)).unwrap().expected_comparisons();
            assert!(
                expected < 1.001,
                "{count} of {key_type}, {len} bytes, {stride} << {shift}: {expected}"
            );
        }
    }
}

#[test]
fn a_large_table_is_compact_and_keeps_its_heavy_keys_together() {
    for count in [300, 5000] {
        let plan = plan(words(count, 16), zipf, all_hits(Caller::Value));
        let (forest, keys) = (plan.forests().next().unwrap(), plan.workload.hits.len());
        let Split::Hash(tables) = &forest.partition.split else { panic!("{:?}", plan.choice) };
        let slots = data::slots(&plan, forest, tables, &mut Vec::new());
        let bytes =
            tables.iter().zip(&slots).map(|(range, slots)| range.buckets.len() + slots.bytes.len());
        assert!(bytes.sum::<usize>() <= 31 * keys);
    }
    let ids = (0..5000).map(|n| Key::Range(n * n * 977, n * n * 977)).collect();
    let plan = plan(ids, zipf, all_hits(Caller::Value));
    let (forest, mut near) = (plan.forests().next().unwrap(), 0);
    for group in &forest.partition.groups {
        near +=
            usize::from(plan.key(forest, group.members.start).position < 200 && group.label < 600);
    }
    assert!(near >= 160, "{near} of the 200 heaviest keys are in the first eighth");
}

#[test]
fn a_plan_on_its_own_workload_takes_the_time_that_it_was_chosen_for() {
    let mut rng = Rng::with_seed(1);
    for count in (1..120).step_by(7) {
        let keys = words(count, 8);
        let spelled = |key: &Key| String::from_utf8(key.text().to_vec()).unwrap();
        let some = keys.iter().chain(&words(rng.usize(1..200), 8)).map(spelled).collect::<Vec<_>>();
        let counted = some.into_iter().map(|word| (word, (1u64 << rng.u8(..24)).into()));
        let profile = Profile { words: counted.collect(), ..Profile::default() };
        let workload = Workload::new(set(keys, |_| 1, Options::default()), Some(&profile));
        let plan = obst_plan::plan(workload).unwrap();
        let again = plan.work_on(&plan.workload).nanoseconds(plan.workload.assumptions.dispatching);
        assert!((again - plan.choice.chosen.nanoseconds).abs() < 1e-9, "{:?}", plan.choice);
    }
}
