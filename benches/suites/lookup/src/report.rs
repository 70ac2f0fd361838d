//! The tables that the suite prints, and the ratios that it leaves for the chart.

use harness::{geometric_mean, print_table};
use lookups::callers::{self, VALUE};
use lookups::{Race, cell, print_ratios, row};

const RIVALS: [&str; 7] =
    ["match", "phf", "foldhash", "gperf", "trie_match", "hashify", "hashify_fnc"];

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
