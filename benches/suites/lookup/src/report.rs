//! The tables that the suite prints, and the ratios that it leaves for the chart.

use harness::{geometric_mean, print_table};
use lookups::callers;

use crate::timing::Race;

const RIVALS: [&str; 7] =
    ["match", "phf", "foldhash", "gperf", "trie_match", "hashify", "hashify_fnc"];
const VALUE: usize = 0;

fn row(first: &str, cells: impl Iterator<Item = String>) -> Vec<String> {
    [first.to_owned()].into_iter().chain(cells).collect()
}

fn cell(number: Option<f64>, places: usize) -> String {
    number.map_or(String::new(), |number| format!("{number:.places$}"))
}

pub fn times(races: &[Race<'_>]) {
    for keywords in [true, false] {
        let races = || races.iter().filter(|race| race.workload.keywords == keywords);
        let mut names = Vec::new();
        for name in races().flat_map(Race::names) {
            names.extend((!names.contains(&name)).then_some(name));
        }
        for (caller, title) in callers::NAMES.iter().enumerate().filter(|_| !names.is_empty()) {
            let mut rows = vec![row("", names.iter().map(|&name| name.to_owned()))];
            for race in races() {
                let cells = names.iter().map(|name| cell(race.best(&[name], caller), 1));
                rows.push(row(&race.label(), cells));
            }
            print_table(&format!("Nanoseconds a word under the {title} caller"), &rows);
        }
    }
}

/// A row for each pair that ran: one of obst's tables, and the others whose best it is set against.
fn summary(title: &str, races: &[&Race<'_>], pairs: &[(&str, &[&str])]) {
    let mut rows = vec![row("", callers::NAMES.map(String::from).into_iter())];
    for &(ours, theirs) in pairs {
        let ratios = |caller| races.iter().filter_map(move |race| race.ratio(ours, theirs, caller));
        let cells = (0..callers::NAMES.len()).filter_map(|caller| {
            let worst = ratios(caller).reduce(f64::min)?;
            Some(format!("{:.2} ({worst:.2})", geometric_mean(ratios(caller))))
        });
        let theirs = if let [only] = theirs { only } else { "the best rival" };
        rows.push(row(&format!("{ours} against {theirs}"), cells));
    }
    rows.retain(|row| row.len() > 1);
    if rows.len() > 1 {
        print_table(
            &format!("{title}: times as fast, as the geometric mean (and the worst)"),
            &rows,
        );
    }
}

fn against_each_rival() -> Vec<(&'static str, &'static [&'static str])> {
    const EACH: &[&str] = &RIVALS;
    EACH.chunks(1).map(|rival| ("obst", rival)).collect()
}

pub fn keywords(races: &[&Race<'_>]) {
    let mut pairs = against_each_rival();
    for ours in ["unweighted", "counts_only", "reversed", "tree", "hashed", "textbook"] {
        pairs.push((ours, &["hashify"]));
    }
    pairs.extend([("obst", &["unweighted"][..]), ("static_map", &["phf"])]);
    summary("Keywords", races, &pairs);
}

pub fn other_tables(races: &[&Race<'_>]) {
    let mut pairs = against_each_rival();
    pairs.extend([("obst", &RIVALS[..]), ("unweighted", &RIVALS), ("obst", &["unweighted"])]);
    summary("Other tables", races, &pairs);
    let some = |keep: fn(&Race<'_>) -> bool| -> Vec<_> {
        races.iter().copied().filter(|race| keep(race)).collect()
    };
    let integers = some(|race| !race.workload.is_text());
    summary("Integers", &integers, &[("obst", &["foldhash"]), ("unweighted", &["foldhash"])]);
    let peaked = some(|race| race.stream.name == "peaked");
    summary("Peaked streams", &peaked, &[("obst", &["unweighted"])]);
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
