//! Measures what tables cost in build time and in size. Name some parts to run only those.
//!
//! | part | what it measures |
//! |---|---|
//! | `edits` | the time to rebuild a crate with many small tables |
//! | `calls` | the time to build a large table that is called in many places |
//! | `cold`, `beside` | the time of a first build, alone and beside another macro crate |
//! | `syn` | the time to build syn with and without its feature `full` |
//! | `added` | the time that one large table adds |
//! | `size`, `source` | the size of a program, and of generated source |
//!
//! `OBST_BASELINE` may name another checkout of obst, which then runs beside this one.

mod programs;
mod project;
mod source;

use harness::{print_table, read_data};
use programs::{Row, Tool, baseline};
use project::Project;

/// The tables of strings under `tables/` that have 256 keys or more.
const LARGE_TABLES: [&str; 6] = ["media", "zones", "entities", "urls", "unicode", "words"];
/// A `match` with more arms than this takes minutes to build.
const MOST_ARMS: usize = 2000;
const PROFILES: [&str; 2] = ["dev", "release"];
const DICTIONARY: &str = "typos/dictionary.tsv";

fn main() {
    let wanted: Vec<String> = std::env::args().skip(1).collect();
    let parts: [(_, fn()); 8] = [
        ("edits", edits),
        ("calls", calls),
        ("cold", cold),
        ("beside", beside),
        ("syn", syn),
        ("added", added),
        ("size", size),
        ("source", || source::source(&keys(DICTIONARY))),
    ];
    for (name, part) in parts {
        if wanted.is_empty() || wanted.iter().any(|wanted| wanted == name) {
            part();
        }
    }
}

fn keys(file: &str) -> Vec<Row> {
    let row = |row: &str| {
        row.split_once('\t')
            .and_then(|(key, count)| Some((key.to_owned(), Some(count.parse().ok()?))))
    };
    read_data(file).lines().filter_map(row).collect()
}

fn one_table(tool: Tool, rows: &[Row], profile: &'static str) -> Project {
    Project::new(tool, tool.tables(&[rows.to_vec()]), profile)
}

fn with_baseline(tools: &[Tool]) -> Vec<Tool> {
    tools.iter().copied().chain(baseline().map(|_| Tool::Baseline)).collect()
}

/// Times the projects in interleaved rounds. A project's result is the mean of its times, without
/// the fastest and slowest quarters. A median would be too coarse, because the clock counts only
/// hundredths of a second.
fn time(rounds: usize, projects: &[Project], build: fn(&Project) -> f64) -> Vec<f64> {
    let mut seconds = vec![Vec::new(); projects.len()];
    for round in 0..rounds {
        for turn in (0..projects.len()).map(|turn| (turn + round) % projects.len()) {
            seconds[turn].push(build(&projects[turn]));
        }
    }
    let middle = |mut samples: Vec<f64>| {
        samples.sort_by(f64::total_cmp);
        let kept = &samples[(rounds + 1) / 4..rounds - (rounds + 1) / 4];
        kept.iter().sum::<f64>() / kept.len() as f64
    };
    seconds.into_iter().map(middle).collect()
}

fn header(first: &str, tools: &[Tool]) -> Vec<String> {
    row(first, tools.iter().map(|tool| tool.name().to_owned()))
}

fn row(first: &str, cells: impl Iterator<Item = String>) -> Vec<String> {
    [first.to_owned()].into_iter().chain(cells).collect()
}

/// Formats each time, followed by its ratio to the first time.
fn against_first(seconds: &[f64]) -> impl Iterator<Item = String> {
    seconds.iter().map(|each| format!("{each:.2} ({:.2}×)", each / seconds[0]))
}

fn edits() {
    let is_name =
        |(word, _): &Row| word != "self" && word.bytes().all(|byte| byte.is_ascii_lowercase());
    let mut words = keys(DICTIONARY).into_iter().filter(is_name);
    let weighted: Vec<Vec<Row>> =
        (0..200).map(|index| words.by_ref().take(4 + index * 7 % 37).collect()).collect();
    let without_weights =
        |rows: &Vec<Row>| rows.iter().map(|(word, _)| (word.clone(), None)).collect();
    let plain: Vec<Vec<Row>> = weighted.iter().map(without_weights).collect();

    let mut rows = vec![["", "rival", "obst", "obst with `only`"].map(String::from).to_vec()];
    rows[0].extend(baseline().map(|_| Tool::Baseline.name().to_owned()));
    for (name, rival, tables, item) in [
        ("tables", Tool::Hashify, &plain, "lookup"),
        ("tables with weights", Tool::Hashify, &weighted, "lookup"),
        ("enums", Tool::Strum, &plain, "as_str"),
    ] {
        let spell = if rival == Tool::Strum { Tool::enums } else { Tool::tables };
        let project = |tool| Project::new(tool, spell(tool, tables), "dev");
        let mut projects: Vec<_> =
            with_baseline(&[rival, Tool::Obst]).into_iter().map(project).collect();
        projects.insert(2, Project::new(Tool::Obst, spell(Tool::Obst, tables).only(item), "dev"));
        for (command, build) in
            [("check", Project::check as fn(&Project) -> f64), ("build", Project::build)]
        {
            let label = format!("{name}, against {}: {command}", rival.name());
            rows.push(row(&label, against_first(&time(5, &projects, build))));
        }
    }
    print_table("Processor seconds for a crate with 200 tables of 4 to 40 keys", &rows);
}

fn calls() {
    let mut rows = vec![["", "one call", "ten calls"].map(String::from).to_vec()];
    for tool in with_baseline(&[Tool::Obst]) {
        let projects = [1, 10].map(|calls| Project::new(tool, programs::ranges(calls), "release"));
        rows.push(row(tool.name(), against_first(&time(3, &projects, Project::build))));
    }
    print_table("Processor seconds for a release build with a table of 800 ranges", &rows);
}

fn cold() {
    let tools = with_baseline(&[Tool::Hashify, Tool::Obst, Tool::Phf, Tool::Strum]);
    let keys = keys("workloads/rust/keywords.tsv");
    let projects: Vec<_> = tools.iter().map(|&tool| one_table(tool, &keys, "dev")).collect();
    let crates = projects.iter().map(|project| project.outside_crates().to_string());
    let rows = [
        header("", &tools),
        row("outside crates", crates),
        row("seconds", against_first(&time(3, &projects, Project::build_cold))),
    ];
    print_table("Processor seconds for a cold debug build of a crate with Rust's keywords", &rows);
}

/// Measures what each tool adds to the build of a crate that already depends on another macro. The
/// other macro depends on syn. If a tool uses the same major version of syn, the two share one
/// build of it.
fn beside() {
    let tools = [Tool::Nothing, Tool::Phf, Tool::Obst];
    let tables = [keys("workloads/rust/keywords.tsv")];
    let mut rows = vec![header("", &tools[1..])];
    for (name, version) in [("thiserror 1, with syn 2", 1), ("thiserror 2, with syn 3", 2)] {
        let other = format!("thiserror = '{version}'");
        let projects = tools.map(|tool| Project::beside(&other, tool, tool.tables(&tables), "dev"));
        let seconds = time(3, &projects, Project::build_cold);
        let added: Vec<_> = seconds[1..].iter().map(|with_tool| with_tool - seconds[0]).collect();
        rows.push(row(name, against_first(&added)));
    }
    print_table(
        "Processor seconds added to a cold debug build that has another macro crate",
        &rows,
    );
}

fn syn() {
    let tools = [false, true].map(|full| Tool::Syn { full });
    let projects = tools.map(|tool| one_table(tool, &[("if".into(), None)], "dev"));
    let rows = [
        header("", &tools),
        row("seconds", against_first(&time(3, &projects, Project::build_cold))),
    ];
    print_table("Processor seconds for a cold debug build of syn and its dependencies", &rows);
}

fn added() {
    let (words, tools) = (keys(DICTIONARY), [Tool::Nothing, Tool::Hashify, Tool::Obst]);
    let mut rows = vec![header("keys", &tools[1..])];
    for (count, rounds) in [(1000, 9), (10_000, 3), (words.len(), 1)] {
        for profile in PROFILES {
            let projects = tools.map(|tool| one_table(tool, &words[..count], profile));
            let seconds = time(rounds, &projects, Project::build);
            let added: Vec<_> =
                seconds[1..].iter().map(|with_table| with_table - seconds[0]).collect();
            rows.push(row(&format!("{count}, {profile}"), against_first(&added)));
        }
    }
    print_table("Processor seconds that a table of dictionary words adds to a build", &rows);
}

fn size() {
    let tools = [Tool::Match, Tool::Phf, Tool::Hashify, Tool::Obst];
    let mut tables = Vec::new();
    for name in harness::WORKLOADS {
        tables.push((name, keys(&format!("workloads/{name}/keywords.tsv"))));
    }
    for name in LARGE_TABLES {
        let text = read_data(&format!("tables/{name}/keys.txt"));
        tables.push((name, text.lines().map(|key| (key.to_owned(), Some(1))).collect()));
    }
    let mut rows = vec![header("keys", &tools)];
    rows[0].push("obst's data over hashify's".to_owned());
    let nothing = one_table(Tool::Nothing, &tables[0].1, "release").sizes();
    for (name, keys) in tables {
        let added = tools.map(|tool| {
            let builds = tool != Tool::Match || keys.len() <= MOST_ARMS;
            let sizes = builds.then(|| one_table(tool, &keys, "release").sizes())?;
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
