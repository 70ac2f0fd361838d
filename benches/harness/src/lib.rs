//! What the benchmark suites share: interleaved timing, data files and result tables.

use std::hint::black_box;
use std::path::{Path, PathBuf};
use std::time::Instant;

/// The languages whose keywords are benchmarked. Each has a folder under `workloads/`.
pub const WORKLOADS: [&str; 8] =
    ["rust", "python", "c", "javascript", "sql", "html", "css", "english"];

/// Runs each contender once per round, and returns the median time of each in seconds.
///
/// Each round starts with a different contender, so a period in which the machine is slow affects
/// them all equally. A contender returns a checksum of its work, so that the compiler cannot
/// optimise the work away.
pub fn race(rounds: usize, contenders: &mut [Box<dyn FnMut() -> u64 + '_>]) -> Vec<f64> {
    let count = contenders.len();
    let mut seconds = vec![Vec::with_capacity(rounds); count];
    for round in 0..rounds {
        for turn in (0..count).map(|turn| (turn + round) % count) {
            let start = Instant::now();
            black_box(contenders[turn]());
            seconds[turn].push(start.elapsed().as_secs_f64());
        }
    }
    seconds.into_iter().map(median).collect()
}

fn median(mut samples: Vec<f64>) -> f64 {
    samples.sort_by(f64::total_cmp);
    samples[samples.len() / 2]
}

pub fn geometric_mean(ratios: impl IntoIterator<Item = f64>) -> f64 {
    let logs: Vec<f64> = ratios.into_iter().map(f64::ln).collect();
    (logs.iter().sum::<f64>() / logs.len() as f64).exp()
}

/// A path under the data folder. That folder is `$OBST_BENCH_DATA` if the variable is set, and
/// otherwise `benches/data`, which `benches/run` fills.
pub fn data_path(relative: &str) -> PathBuf {
    let default = || Path::new(env!("CARGO_MANIFEST_DIR")).with_file_name("data");
    std::env::var_os("OBST_BENCH_DATA").map_or_else(default, PathBuf::from).join(relative)
}

/// The text of a file under the data folder, such as `workloads/rust/test.txt`.
pub fn read_data(relative: &str) -> String {
    let path = data_path(relative);
    std::fs::read_to_string(&path).unwrap_or_else(|error| {
        eprintln!("cannot read {}: {error}; `benches/run` builds the data", path.display());
        std::process::exit(2)
    })
}

fn result_path(name: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).with_file_name(format!("target/results/{name}.tsv"))
}

/// Saves a table of results for another suite to read. The first row is the header.
pub fn save_result(name: &str, rows: &[Vec<String>]) {
    let path = result_path(name);
    let text: String = rows.iter().map(|row| row.join("\t") + "\n").collect();
    let folder = path.parent().expect("the path has a folder");
    if let Err(error) = std::fs::create_dir_all(folder).and_then(|()| std::fs::write(&path, text)) {
        eprintln!("cannot write {}: {error}", path.display());
    }
}

/// Reads a table of results that `suite` saved, and returns its rows without the header.
pub fn read_result(name: &str, suite: &str) -> Vec<Vec<String>> {
    let path = result_path(name);
    let text = std::fs::read_to_string(&path).unwrap_or_else(|error| {
        eprintln!("cannot read {}: {error}; first run `benches/run {suite}`", path.display());
        std::process::exit(2)
    });
    text.lines().skip(1).map(|row| row.split('\t').map(String::from).collect()).collect()
}

/// Prints a Markdown table with aligned columns. The first row is the header.
pub fn print_table(title: &str, rows: &[Vec<String>]) {
    let width = |column: usize| rows.iter().map(|row| row[column].chars().count()).max();
    let widths: Vec<usize> = (0..rows[0].len()).filter_map(width).collect();
    let print_row = |cells: &[String]| {
        let padded = cells.iter().zip(&widths).map(|(cell, &width)| format!("{cell:width$}"));
        println!("| {} |", padded.collect::<Vec<_>>().join(" | "));
    };
    println!("\n{title}\n");
    print_row(&rows[0]);
    print_row(&widths.iter().map(|&width| "-".repeat(width)).collect::<Vec<_>>());
    rows[1..].iter().for_each(|row| print_row(row));
}
