//! What a table costs a build: `cold` time, time `added` by large tables, and `size`.
//! Name some of these three to run only them.

mod project;

use harness::{print_table, race, read_data};
use project::{Project, Tool};

const TREE: Tool = Tool::Obst("");
const HASHED: Tool = Tool::Obst("layout = hashed");
const TEXTBOOK: Tool = Tool::Obst("layout = textbook");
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
    row(first, tools.iter().map(|tool| tool.name()))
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
        ([Tool::Hashify, TREE, Tool::Phf, Tool::Strum], keys("workloads/rust/keywords.tsv"));
    let mut rows = vec![header("", &tools)];
    for profile in PROFILES {
        let projects = tools.map(|tool| Project::new(tool, &keys, profile));
        if rows.len() == 1 {
            rows.push(row(
                "outside crates",
                projects.iter().map(|project| project.outside_crates().to_string()),
            ));
        }
        rows.push(row(profile, against_first(&time(3, &projects, Project::build_cold))));
    }
    print_table("Seconds for a cold build of a crate with Rust's keywords", &rows);
}

fn added() {
    let mut words = keys("typos/dictionary.tsv");
    let dictionary = words.len();
    let compounds: Vec<_> = words
        .iter()
        .take(100_000 - dictionary)
        .map(|(word, _)| (format!("{word}_id"), 1))
        .collect();
    words.extend(compounds);
    let tools = [Tool::Nothing, Tool::Hashify, TREE, HASHED, TEXTBOOK];
    let mut rows = vec![header("keys", &tools[1..])];
    for (count, rounds) in
        [(50, 15), (500, 9), (1000, 15), (10_000, 5), (dictionary, 3), (100_000, 3)]
    {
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
    let tools = [Tool::Nothing, Tool::Match, Tool::Phf, Tool::Hashify, TREE, HASHED];
    let mut rows = vec![header("", &tools[1..])];
    for workload in harness::WORKLOADS {
        let keys = keys(&format!("workloads/{workload}/keywords.tsv"));
        let sizes = tools.map(|tool| Project::new(tool, &keys, "release").sizes());
        let kib = |size: &[i64; 2], part: usize| (size[part] - sizes[0][part]) as f64 / 1024.0;
        rows.push(row(
            workload,
            sizes[1..].iter().map(|size| format!("{:.1} + {:.1}", kib(size, 0), kib(size, 1))),
        ));
    }
    print_table("KiB of code + data that a table adds to a release program", &rows);
}
