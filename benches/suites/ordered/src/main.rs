//! Benchmarks two searches that need ordered keys, and so cannot use a hash: ranges of chars, and
//! an ordered map that is built at run time.

use std::collections::BTreeMap;
use std::hint::black_box;

use harness::{print_table, race, read_data};

include!("class.rs");
include!(concat!(env!("OUT_DIR"), "/tables.rs"));

const ROUNDS: usize = 31;

type Run<'a> = Box<dyn FnMut() -> u64 + 'a>;

/// Looks every item up, and returns a checksum of the answers.
fn run<'a, T: Copy, V: Into<u64>>(items: &'a [T], lookup: impl Fn(T) -> Option<V> + 'a) -> Run<'a> {
    let add = move |sum: u64, &item| {
        sum.rotate_left(1) ^ lookup(item).map_or(0, |value| value.into() + 1)
    };
    Box::new(move || black_box(items).iter().fold(0, &add))
}

/// Checks and times the contenders in `runs`, and returns a row of results. Each cell shows one
/// contender's nanoseconds per item, and that time divided by the first contender's.
fn row(name: &str, items: usize, right: u64, runs: &mut [Run<'_>]) -> Vec<String> {
    assert!(runs.iter_mut().all(|run| run() == right), "a wrong answer on {name}");
    let seconds = race(ROUNDS, runs);
    let cell = |each: &f64| format!("{:.1} ({:.2}×)", each * 1e9 / items as f64, each / seconds[0]);
    [name.to_owned()].into_iter().chain(seconds.iter().map(cell)).collect()
}

fn by_bisection(char: char) -> Option<u8> {
    let &(first, _, class) = RANGES.get(RANGES.partition_point(|range| range.1 < char))?;
    (first <= char).then_some(class)
}

fn ranges() {
    let mut rows =
        vec![["", "obst", "obst, no weights", "match", "binary search"].map(String::from).to_vec()];
    for language in LANGUAGES {
        let text: Vec<char> = read_data(&format!("prose/{language}/test.txt")).chars().collect();
        let weighted = match language {
            "en" => run(&text, |char| EN::lookup(char).copied()),
            "ja" => run(&text, |char| JA::lookup(char).copied()),
            "ko" => run(&text, |char| KO::lookup(char).copied()),
            _ => run(&text, |char| ZH::lookup(char).copied()),
        };
        let unweighted = run(&text, |char| Unweighted::lookup(char).copied());
        let mut runs = [weighted, unweighted, run(&text, by_match), run(&text, by_bisection)];
        rows.push(row(language, text.len(), run(&text, class)(), &mut runs));
    }
    print_table(&format!("Nanoseconds to classify a char among {} ranges", RANGES.len()), &rows);
}

fn map() {
    let (keys, stream) =
        (read_data("workloads/english/keywords.tsv"), read_data("workloads/english/test.txt"));
    let words: Vec<&str> = stream.lines().collect();
    let entry = |(row, value): (_, u32)| {
        let (key, count) = str::split_once(row, '\t').expect("a row has two cells");
        (key, count.parse().expect("a count is a number"), value)
    };
    let mut entries: Vec<(&str, u64, u32)> = keys.lines().zip(0..).map(entry).collect();
    entries.sort();
    let map = obst::Map::new(entries.iter().copied()).expect("the keys differ");
    let sorted: Vec<(&str, u32)> = entries.iter().map(|&(key, _, value)| (key, value)).collect();
    let btree: BTreeMap<&str, u32> = sorted.iter().copied().collect();

    let mut gets = [
        run(&words, |word| map.get(word).copied()),
        run(&words, |word| btree.get(word).copied()),
        run(&words, |word| {
            sorted.binary_search_by_key(&word, |entry| entry.0).ok().map(|at| sorted[at].1)
        }),
    ];
    let mut floors = [
        run(&words, |word| map.floor(word).map(|(_, &value)| value)),
        run(&words, |word| btree.range(..=word).next_back().map(|(_, &value)| value)),
        run(&words, |word| {
            sorted[..sorted.partition_point(|entry| entry.0 <= word)].last().map(|entry| entry.1)
        }),
    ];
    let rows = [
        ["", "obst::Map", "BTreeMap", "binary search"].map(String::from).to_vec(),
        row("get", words.len(), gets[1](), &mut gets),
        row("floor", words.len(), floors[1](), &mut floors),
    ];
    print_table("Nanoseconds a word of the english workload", &rows);
}

fn main() {
    ranges();
    map();
}
