//! What the planner's model says of the tables that were timed, for the suite `prices`.

use obst_plan::{KeySet, KeyType, Layout, Options, Plan, Profile, Weight, WeightedKey, Workload};

use crate::timing::Race;

/// The plan of a table that has the training text as its profile.
pub fn plan(race: &Race<'_>, layout: Layout) -> Plan {
    obst_plan::plan(weighed(race, layout, &race.stream.train)).expect("the macro planned it")
}

fn weighed(race: &Race<'_>, layout: Layout, text: &str) -> Workload {
    let lookups::Workload { key_type, ignore_case, ref keys, .. } = *race.workload;
    let key_type = KeyType::named(key_type).expect("the macro took this type");
    let key = |(position, key): (usize, &String)| WeightedKey {
        key: key_type.parse(key).expect("the macro took this key"),
        weight: Weight::ONE,
        position,
    };
    let options = Options { layout, ignore_case, ..Options::default() };
    let (keys, _) = KeySet::new(key_type, options, keys.iter().enumerate().map(key).collect());
    let counts = race.workload.counts(text).into_iter();
    let words = counts.map(|(word, count)| (word, count.into())).collect();
    Workload::new(keys, Some(&Profile { words, ..Profile::default() }))
}

/// Each plan's work on the text that was timed, beside its time under the value caller.
pub fn save(races: &[Race<'_>]) {
    let header =
        "workload stream plan nanoseconds comparisons loads mispredictions waits cache_lines";
    let mut rows = vec![header.split(' ').map(String::from).collect()];
    for race in races {
        let (timed, mut seen) = (weighed(race, Layout::Auto, &race.stream.test), Vec::new());
        for (name, layout) in
            [("obst", Layout::Auto), ("tree", Layout::Tree), ("hashed", Layout::Hashed)]
        {
            let Some(time) = race.best(&[name], 0) else { continue };
            let plan = plan(race, layout);
            let (work, kind) = (plan.estimate_on(&timed).search, plan.choice.chosen.name);
            if seen.contains(&kind) {
                continue;
            }
            let numbers = [
                time,
                work.comparisons,
                work.loads,
                work.mispredictions,
                work.waits,
                work.cache_lines,
            ];
            let numbers = numbers.map(|number| format!("{number:.4}"));
            rows.push(
                [race.workload.name, race.stream.name, &kind]
                    .map(String::from)
                    .into_iter()
                    .chain(numbers)
                    .collect(),
            );
            seen.push(kind);
        }
    }
    harness::save_result("plans", &rows);
}
