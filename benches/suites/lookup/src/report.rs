//! Prints the summary tables, and saves the ratios that the chart shows.

use harness::{geometric_mean, print_table};
use lookups::callers::{self, VALUE};
use lookups::{Race, Workload, cell, print_ratios, row};

const RIVALS: [&str; 8] =
    ["match", "phf", "foldhash", "frozen", "gperf", "trie_match", "hashify", "hashify_fnc"];
const LANGUAGES: [&str; 4] = ["rust", "python", "c", "javascript"];

fn against_each_rival() -> Vec<(&'static str, &'static [&'static str])> {
    const EACH: &[&str] = &RIVALS;
    EACH.chunks(1).map(|rival| ("obst", rival)).collect()
}

pub fn keywords(races: &[&Race<'_>]) {
    let mut pairs = against_each_rival();
    for ours in ["unweighted", "counts_only", "reversed", "tree", "hashed", "textbook"] {
        pairs.push((ours, &["hashify"]));
    }
    pairs.extend([
        ("oracle", &["hashify"][..]),
        ("oracle", &["obst"]),
        ("obst", &["unweighted"]),
        ("static_map", &["phf"]),
        ("in_place_alone", &["unweighted"]),
    ]);
    print_ratios("Keywords", races, &pairs);
}

pub fn other_tables(races: &[&Race<'_>]) {
    let mut pairs = against_each_rival();
    pairs.extend([("obst", &RIVALS[..]), ("unweighted", &RIVALS), ("obst", &["unweighted"])]);
    print_ratios("Other tables", races, &pairs);
    let some = |keep: fn(&Race<'_>) -> bool| -> Vec<_> {
        races.iter().copied().filter(|race| keep(race)).collect()
    };
    let best = [("obst", &RIVALS[..]), ("unweighted", &RIVALS)];
    let draws = some(|race| matches!(race.stream.name, "flat" | "skewed"));
    print_ratios("Flat and skewed draws", &draws, &best);
    let large = some(|race| race.workload.keys.len() >= 20_000);
    print_ratios(
        "From 20,000 keys",
        &large,
        &[("obst", &["hashify"]), ("unweighted", &["hashify"])],
    );
    let integers = some(|race| !race.workload.is_text());
    print_ratios("Integers", &integers, &[("obst", &["foldhash"]), ("unweighted", &["foldhash"])]);
    let peaked = some(|race| race.stream.name == "peaked");
    print_ratios("Peaked streams", &peaked, &[("obst", &["unweighted"])]);
}

/// Prints the speed of `lookup_in` relative to hashify, and that of `lookup` for comparison. The
/// table that `lookup_in` searches has no weights.
pub fn in_place(races: &[Race<'_>]) {
    let pairs =
        [("in_place", &["hashify"][..]), ("unweighted", &["hashify"]), ("obst", &["hashify"])];
    let group = |title: &str, keep: &dyn Fn(&Workload) -> bool| {
        let is_kept = |race: &&Race<'_>| keep(race.workload) && race.stream.name != "peaked";
        print_ratios(title, &Vec::from_iter(races.iter().filter(is_kept)), &pairs);
    };
    group("In place, four programming languages", &|workload| LANGUAGES.contains(&workload.name));
    group("In place, 100 to 30,000 short keys, on prose and random draws", &|workload| {
        let is_source_code = workload.keywords && workload.name != "english";
        workload.has_short_keys()
            && (100..=30_000).contains(&workload.keys.len())
            && !is_source_code
    });

    let header = callers::NAMES.into_iter().chain(["value, `lookup` with a profile"]);
    let mut rows = vec![row("", header.map(String::from))];
    for race in races.iter().filter(|race| race.workload.is_text()) {
        let ratio = |ours, caller| cell(race.ratio(ours, &["hashify"], caller), 2);
        let in_place = (0..callers::NAMES.len()).map(|caller| ratio("in_place", caller));
        rows.push(row(&race.label(), in_place.chain([ratio("obst", VALUE)])));
    }
    print_table("`lookup_in` on each stream: times as fast as hashify", &rows);
}

pub fn choices(races: &[Race<'_>]) {
    let header = ["keys", "plan", "best rival", "the same, no weights", "best forced layout"];
    let mut rows = vec![row("", header.map(String::from).into_iter())];
    for race in races {
        let forced = |layout| {
            let ratios =
                (0..callers::NAMES.len()).map(|caller| race.ratio("obst", &[layout], caller));
            ratios.collect::<Option<Vec<_>>>().map(geometric_mean)
        };
        let cells = [
            race.workload.keys.len().to_string(),
            crate::model::plan(race, obst_plan::Layout::Auto).choice.chosen.name,
            cell(race.ratio("obst", &RIVALS, VALUE), 2),
            cell(race.ratio("unweighted", &RIVALS, VALUE), 2),
            cell(["tree", "hashed", "textbook"].into_iter().filter_map(forced).reduce(f64::min), 2),
        ];
        rows.push(row(&race.label(), cells.into_iter()));
    }
    let title = "The default's speed over its best rival's (value caller), and over the best forced \
                 layout's (the mean of the callers)";
    print_table(title, &rows);
}

pub fn save(keywords: &[&Race<'_>], others: &[&Race<'_>]) {
    for (file, races) in [("keywords", keywords), ("tables", others)] {
        let mut rows = vec![vec!["rival".to_owned(), "ratio".to_owned()]];
        for rival in RIVALS {
            let ratios = || races.iter().filter_map(|race| race.ratio("obst", &[rival], VALUE));
            if ratios().next().is_some() {
                rows.push(vec![rival.to_owned(), geometric_mean(ratios()).to_string()]);
            }
        }
        harness::save_result(file, &rows);
    }
}
