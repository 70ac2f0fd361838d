//! Saves the work that obst's cost model predicts for each search, beside the measured time. The
//! suite `costs` reads this data to fit the constants of the model.

use obst_plan::{
    KeySet, KeyType, Layout, Options, Plan, Profile, Unpredictability, Weight, WeightedKey,
    Workload,
};

use lookups::Race;
use lookups::callers::{BRANCH, DISPATCH, DISPATCHED_KEYS, VALUE};

/// Returns the search plan that the macro chooses for this race's table, given the word counts of
/// the stream's training text.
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

/// Saves one row for each search plan. A row has the plan's measured times, and the work that the
/// cost model predicts for the same text. The work is predicted three times, with the fields
/// `(in_trees, elsewhere)` of `Unpredictability` set to `(0, 0)`, `(1, 0)` and `(0, 1)`.
pub fn save(races: &[Race<'_>]) {
    let header = "workload stream plan value jump assumed_in_trees assumed_elsewhere work...";
    let mut rows = vec![header.split(' ').map(String::from).collect()];
    for race in races {
        let (mut timed, mut seen) = (weighed(race, Layout::Auto, &race.stream.test), Vec::new());
        let (assumed, keys) =
            (timed.assumptions.unpredictability, timed.keys.keys.iter().zip(&timed.hits));
        let undispatched = keys.filter(|(key, _)| key.position >= DISPATCHED_KEYS);
        let caller_alone = race.best(&["oracle"], VALUE).expect("every race has the oracle");
        // The cost model assumes that a caller runs separate code for every key. The `dispatch`
        // loop has separate code for just the most frequent keys. The loop's time is therefore
        // comparable with the model only if the remaining keys seldom occur in the text.
        let comparable = timed.share(undispatched.map(|(_, hits)| hits).sum()) < 0.05;
        for (name, layout) in
            [("obst", Layout::Auto), ("tree", Layout::Tree), ("hashed", Layout::Hashed)]
        {
            let time = |caller| race.best(&[name], caller);
            let (Some(value), Some(branch), Some(dispatch)) =
                (time(VALUE), time(BRANCH), time(DISPATCH))
            else {
                continue;
            };
            let plan = plan(race, layout);
            let kind = plan.choice.chosen.name.clone();
            if seen.contains(&kind) {
                continue;
            }
            let jump = if comparable { dispatch - branch } else { f64::NAN };
            let mut numbers = vec![value - caller_alone, jump, assumed.in_trees, assumed.elsewhere];
            for (in_trees, elsewhere) in [(0.0, 0.0), (1.0, 0.0), (0.0, 1.0)] {
                timed.assumptions.unpredictability = Unpredictability { in_trees, elsewhere };
                let work = plan.work_on(&timed);
                numbers.extend([
                    work.operations,
                    work.mispredictions,
                    work.waits,
                    work.cache_lines,
                    work.jumps,
                ]);
            }
            let names = [race.workload.name, race.stream.name, &kind].map(String::from);
            rows.push(
                names
                    .into_iter()
                    .chain(numbers.iter().map(|number| format!("{number:.4}")))
                    .collect(),
            );
            seen.push(kind);
        }
    }
    harness::save_result("plans", &rows);
}
