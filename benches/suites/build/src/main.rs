//! What a table costs a build: `cold` time, time `added` by large tables, and `size`.
//! Name some of these three to run only them.

mod project;

use harness::{print_table, race, read_data};
use project::{Project, Tool};

/// The tables of strings under `tables/` that have 256 keys or more.
const LARGE_TABLES: [&str; 6] = ["media", "zones", "entities", "urls", "unicode", "words"];
/// Past this, a `match` takes minutes to build.
const MOST_ARMS: usize = 2000;
const PROFILES: [&str; 2] = ["dev", "release"];

fn main() {
    let wanted: Vec<String> = std::env::args().skip(1).collect();
    for (name, part) in [("cold", cold as fn()), ("added", added), ("size", size)] {
        if wanted.is_empty() || wanted.iter().any(|wanted| wanted == name) {
            part();
        }
    }
}

fn keys(file: &str) -> Vec<(String, u64)> {
    let row = |row: &str| {
        row.split_once('\t').and_then(|(key, count)| Some((key.to_owned(), count.parse().ok()?)))
    };
    read_data(file).lines().filter_map(row).collect()
}

fn time(rounds: usize, projects: &[Project], build: fn(&Project) -> u64) -> Vec<f64> {
    let mut builds: Vec<_> =
        projects.iter().map(|project| Box::new(move || build(project)) as Box<_>).collect();
    race(rounds, &mut builds)
}

fn header(first: &str, tools: &[Tool]) -> Vec<String> {
    row(first, tools.iter().map(|tool| tool.name().to_owned()))
}

fn row(first: &str, cells: impl Iterator<Item = String>) -> Vec<String> {
    [first.to_owned()].into_iter().chain(cells).collect()
}

/// Seconds, each with its ratio to the first.
fn against_first(seconds: &[f64]) -> impl Iterator<Item = String> {
    seconds.iter().map(|each| format!("{each:.2} ({:.2}×)", each / seconds[0]))
}

fn cold() {
    let (tools, keys) =
        ([Tool::Hashify, Tool::Obst, Tool::Phf, Tool::Strum], keys("workloads/rust/keywords.tsv"));
    let mut rows = vec![header("", &tools)];
    for profile in PROFILES {
        let projects = tools.map(|tool| Project::new(tool, &keys, profile));
        if rows.len() == 1 {
            rows.push(row(
                "outside crates",
                projects.iter().map(|project| project.outside_crates().to_string()),
            ));
        }
        rows.push(row(profile, against_first(&time(5, &projects, Project::build_cold))));
    }
    print_table("Seconds for a cold build of a crate with Rust's keywords", &rows);
}

fn added() {
    let words = keys("typos/dictionary.tsv");
    let tools = [Tool::Nothing, Tool::Hashify, Tool::Obst];
    let mut rows = vec![header("keys", &tools[1..])];
    for (count, rounds) in [(50, 51), (1000, 51), (3000, 21), (10_000, 5), (words.len(), 3)] {
        for profile in PROFILES {
            let projects = tools.map(|tool| Project::new(tool, &words[..count], profile));
            let seconds = time(rounds, &projects, Project::rebuild);
            let added: Vec<_> =
                seconds[1..].iter().map(|with_table| with_table - seconds[0]).collect();
            rows.push(row(&format!("{count}, {profile}"), against_first(&added)));
        }
    }
    print_table("Seconds that a table of dictionary words adds to a build", &rows);
}

fn size() {
    let tools = [Tool::Match, Tool::Phf, Tool::Hashify, Tool::Obst];
    let mut tables = Vec::new();
    for name in harness::WORKLOADS {
        tables.push((name, keys(&format!("workloads/{name}/keywords.tsv"))));
    }
    for name in LARGE_TABLES {
        let text = read_data(&format!("tables/{name}/keys.txt"));
        tables.push((name, text.lines().map(|key| (key.to_owned(), 1)).collect()));
    }
    let mut rows = vec![header("keys", &tools)];
    rows[0].push("obst's data over hashify's".to_owned());
    let nothing = Project::new(Tool::Nothing, &tables[0].1, "release").sizes();
    for (name, keys) in tables {
        let added = tools.map(|tool| {
            let builds = tool != Tool::Match || keys.len() <= MOST_ARMS;
            let sizes = builds.then(|| Project::new(tool, &keys, "release").sizes())?;
            Some([0, 1].map(|part| (sizes[part] - nothing[part]) as f64 / 1024.0))
        });
        let cells = added.map(|kib| kib.map(|[code, data]| format!("{code:.1} + {data:.1}")));
        let [.., hashify, obst] = added;
        let ratio = obst.zip(hashify).map(|(obst, hashify)| format!("{:.2}", obst[1] / hashify[1]));
        let cells = cells.into_iter().chain([ratio]).map(Option::unwrap_or_default);
        rows.push(row(&format!("{name}, {}", keys.len()), cells));
    }
    print_table("KiB of code + data that a table adds to a release program", &rows);
}
